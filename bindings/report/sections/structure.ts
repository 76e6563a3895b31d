import { percent, rounded } from '../../common/format.js';
import { show, withUnit } from '../../common/shown-units.js';
import { resolveRatioModel } from '../../demand/models/index.js';
import { iervolino2012 } from '../../demand/models/iervolino-2012.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import type { AssessedStructure, AssessedTarget, Assessment } from '../../study/assessment.js';
import { loadedChoice } from '../../study/demand-models.js';
import { displacementText, fixed, returnPeriodWords } from '../answer.js';
import { BRANCHES, pushoverFigure, simulationFigure } from '../figures/demand.js';
import { disaggregationFigures, pulsePeriodFigure } from '../figures/hazard.js';
import { markup, type Content, type Markup } from '../html.js';
import { htmlTable, tabulate, type Table } from '../tables/table.js';
import { checksBlock } from './checks.js';
import { collapseBlock } from './collapse.js';
import { figures, paragraph, section } from './layout.js';
import { predictedIdaBlock, spreadBlock, staticBlock } from './models.js';

function workingTable({ estimates, simulated }: AssessedTarget): Table {
  const rows = BRANCHES.flatMap(({ key, label }) =>
    estimates[key] ? [{ key, label, ...estimates[key] }] : [],
  );
  return tabulate(rows, {
    Case: (row) => row.label,
    'Te (s)': (row) => fixed(row.period, 3),
    'Sa (g)': (row) => fixed(row.sa, 3),
    'Yield Sa (g)': (row) => (row.fit.elastic ? null : fixed(row.yieldSa, 3)),
    Hardening: (row) => (row.fit.elastic ? null : percent(row.fit.hardening)),
    R: (row) => fixed(row.strengthRatio, 2),
    'CR or C1': (row) => fixed(row.displacementRatio, 3),
    [withUnit('Target', 'displacement')]: (row) => displacementText(row.displacement),
    ...(simulated && {
      [withUnit('Simulated', 'displacement')]: ({ key }: (typeof rows)[number]) =>
        key === 'ordinary' ? null : displacementText(simulated[key]),
    }),
  });
}

function causeWords({ pulseProbability, mean }: Disaggregation): string {
  const earthquake = `The design shaking comes on average from magnitude ${mean.all.magnitude.toFixed(1)} at ${rounded(mean.all.distance, 2)} km, with ε = ${mean.all.epsilon.toFixed(1)}.`;
  if (!mean.pulse) return `${earthquake} No rupture can bring a pulse to this site.`;
  return `${earthquake} It brings a pulse with a probability of ${percent(pulseProbability)}, from magnitude ${mean.pulse.magnitude.toFixed(1)} at ${rounded(mean.pulse.distance, 2)} km on average.`;
}

/** Simulation and regression closer than this agree, given the scatter between records. */
const AGREEMENT = 0.15;

/** Says how the simulation compares with the method, and why where they part. */
function comparisonWords(
  { simulated, pulse, estimates, spread }: AssessedTarget,
  longPulses: string,
): string | undefined {
  if (!simulated?.pulse || !pulse || !estimates.pulse) return undefined;
  const ratio = simulated.pulse / pulse;
  const counts = simulated.bins.map(({ records }) => records).join(', ');
  const opening = `The five bins of equally probable pulse period hold ${counts} records. Their mean is ${ratio.toFixed(2)} of the method's estimate`;
  if (Math.abs(ratio - 1) <= AGREEMENT) return `${opening}.`;
  const { outsideRange, fit, c2, c3 } = estimates.pulse;
  const long = outsideRange?.longPulses ?? 0;
  const model = spread.find(({ chosen, branch }) => chosen && branch === 'pulse');
  const usual = model?.model === iervolino2012.id;
  const causes = [
    model?.statistic === 'median' && ratio > 1 && 'the model gives a median, which lies below the mean',
    !usual &&
      `the model was fitted to an oscillator that is ${model?.oscillator}, and this one has ${percent(fit.hardening)} hardening`,
    usual &&
      ratio < 1 &&
      long > 0.01 &&
      `${percent(long)} of the pulses are more than ten times as long as the structure's period, where the regression is ${longPulses === 'hold' ? 'held at its largest value' : 'extrapolated'} and rises well above what most records give`,
    usual &&
      (ratio < 1 ? fit.hardening > 0.05 : fit.hardening < 0.02) &&
      `the regression was fitted to oscillators with 3 % hardening, and this one has ${percent(fit.hardening)}`,
    ratio < 1 && c2 * c3 > 1 && 'the oscillator leaves out the effects that C2 and C3 stand for',
    simulated.bins.some(({ records }) => records < 4) && 'some bins hold too few records for a steady mean',
  ].filter(Boolean);
  const why =
    causes.length > 0
      ? `Likely causes: ${causes.join('; ')}.`
      : 'The regression is a mean over its own records, and single sets scatter widely about it.';
  return `${opening}. ${why}${ratio > 1 ? ' The method may underestimate this structure.' : ''}`;
}

function targetBlock(
  { capacity }: AssessedStructure,
  target: AssessedTarget,
  study: Assessment['study'],
): Content {
  const heading = markup`<h3>${returnPeriodWords(target.returnPeriod)}</h3>`;
  const split = target.disaggregation;
  if (!split && target.estimates.ordinary)
    return [heading, figures([pushoverFigure(capacity, target)]), htmlTable(workingTable(target))];
  if (!split) return [heading, paragraph('There is no target; the warnings say why.')];
  const outside = target.estimates.pulse?.outsideRange;
  const range = resolveRatioModel(loadedChoice(study.demand.pulseRatio)).ranges.periodRatio;
  const working = workingTable(target);
  return [
    heading,
    figures(
      [pushoverFigure(capacity, target), pulsePeriodFigure(split)],
      outside &&
        range &&
        `Outside the range of the displacement ratio's regression lie ${percent(outside.longPulses)} of pulses with T/Tp below ${range.min} and ${percent(outside.shortPulses)} with T/Tp above ${range.max}.`,
    ),
    working.rows.length > 0 && htmlTable(working),
    spreadBlock(target),
    figures(disaggregationFigures(split), causeWords(split)),
    figures([simulationFigure(target)], comparisonWords(target, study.conventions.longPulses)),
  ];
}

export function structureSection({ study, structures }: Assessment, index: number): Markup {
  const structure = structures[index];
  const { period, weight, c0, cm, c2, c3 } = structure.capacity;
  const description = study.structures[index].oscillator
    ? `An oscillator with a period of ${rounded(period, 4)} s${study.structures[index].oscillator?.pDelta ? ', P-Delta included' : ''}.`
    : `Period ${rounded(period, 4)} s, weight ${show('force', weight, 5)}, C0 = ${rounded(c0, 4)}, Cm = ${rounded(cm, 4)}, C2 = ${c2}, C3 = ${c3}.`;
  return section(
    `structure-${index + 1}`,
    `Structure: ${structure.name}`,
    paragraph(description),
    checksBlock(structure),
    structure.targetDisplacements.map((target) => targetBlock(structure, target, study)),
    staticBlock(study, structure),
    collapseBlock(structure, !study.structures[index].oscillator),
    predictedIdaBlock(structure),
  );
}
