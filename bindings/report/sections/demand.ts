// The working behind each structure's demand.
import { percent } from '../../common/format.js';
import { withUnit } from '../../common/shown-units.js';
import { iervolino2012 } from '../../demand/models/iervolino-2012.js';
import type { AssessedStructure, AssessedTarget, Assessment } from '../../study/assessment.js';
import { baselineHeading, displacementText, fixed } from '../answer.js';
import { demandHazardFigure } from '../figures/demand-hazard.js';
import { BRANCHES, pushoverFigure, simulationFigure } from '../figures/demand.js';
import type { Content } from '../html.js';
import { methodDemands } from '../risk-files.js';
import { AGREEMENT, demandTable, otherReturnPeriods } from '../summary/demand.js';
import { htmlTable, tabulate, withoutEmptyColumns, type Table } from '../tables/table.js';
import type { Chapter } from './chapters.js';
import { checksContent } from './checks.js';
import { driftsContent } from './frame.js';
import { figures, paragraph } from './layout.js';
import { staticContent } from './static.js';

function workingTable(targets: readonly AssessedTarget[]): Table {
  const rows = targets.flatMap(({ returnPeriod, estimates, simulated }) =>
    BRANCHES.flatMap(({ key, label }) =>
      estimates[key]
        ? { returnPeriod, label, simulated: key === 'ordinary' ? null : simulated?.[key], ...estimates[key] }
        : [],
    ),
  );
  const table = tabulate(rows, {
    Years: (row) => row.returnPeriod,
    Case: (row) => row.label,
    'Te (s)': (row) => fixed(row.period, 3),
    'Sa (g)': (row) => fixed(row.sa, 3),
    'Yield Sa (g)': (row) => (row.fit.elastic ? null : fixed(row.yieldSa, 3)),
    Hardening: (row) => (row.fit.elastic ? null : percent(row.fit.hardening)),
    R: (row) => fixed(row.strengthRatio, 2),
    'CR or C1': (row) => fixed(row.displacementRatio, 3),
    'Pulses outside CR': ({ outsideRange: outside }) =>
      outside && percent(outside.longPulses + outside.shortPulses),
    [withUnit('Target', 'displacement')]: (row) => displacementText(row.displacement),
    [withUnit('Simulated', 'displacement')]: (row) => displacementText(row.simulated),
  });
  return withoutEmptyColumns(table);
}

/** Says how the simulation compares with the method, and why where they part. */
function comparisonWords(
  { returnPeriod, simulated, pulse, estimates, spread }: AssessedTarget,
  longPulses: string,
): string | undefined {
  if (!simulated?.pulse || !pulse || !estimates.pulse) return undefined;
  const ratio = simulated.pulse / pulse;
  const counts = simulated.bins.map(({ records }) => records).join(', ');
  const opening = `At ${returnPeriod} years the simulated mean with a pulse is ${ratio.toFixed(2)} of the method's estimate, from bins of ${counts} records`;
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

function structureContent({ study }: Assessment, structure: AssessedStructure, index: number): Content {
  const { capacity, targetDisplacements: targets, demandHazard } = structure;
  if (targets.length === 0) return undefined;
  // The figures are of the longest return period that has something to draw.
  const rarestFirst = targets.toSorted((a, b) => b.returnPeriod - a.returnPeriod);
  const drawn = rarestFirst.find(({ disaggregation, estimates }) => disaggregation ?? estimates.ordinary);
  if (!drawn) return paragraph('There is no target; the warnings say why.');
  const checked = rarestFirst.find(({ simulated, pulse }) => simulated && pulse !== null);
  const working = workingTable(targets);
  const comparisons = targets.flatMap(
    (target) => comparisonWords(target, study.conventions.longPulses) ?? [],
  );
  return [
    working.rows.length > 0 && htmlTable(working, undefined, { labels: 1 }),
    comparisons.length > 0 && paragraph(comparisons.join(' ')),
    figures([
      pushoverFigure(capacity, drawn),
      checked && simulationFigure(checked),
      demandHazard ? demandHazardFigure(demandHazard, methodDemands(structure)) : undefined,
    ]),
    driftsContent(study.structures[index].frame, structure.frame),
  ];
}

function methodContent(assessment: Assessment): Content {
  const { study, structures, records } = assessment;
  if (!structures.some(({ targetDisplacements }) => targetDisplacements.length > 0)) return undefined;
  const others = otherReturnPeriods(assessment);
  return [
    paragraph(
      'By the coefficient method, the target is C0 · C · C2 · C3 · Sa · g · Te²/4π². Without a pulse C is C1; with one it is the mean of CR over the pulse period, and the tables give the share of pulses that lie outside the range of its regression. The curve is idealised after FEMA 356 at each target, separately for each case, and R is the strength ratio. The near-source target mixes those with and without a pulse, by the probability of a pulse at that Sa. ',
      records.length > 0 &&
        "Simulated values check it: they are C0 times the mean peak of each case's bilinear oscillator, with its own hardening and 5 % damping. The records with a pulse are averaged in five bins of equally probable pulse period.",
    ),
    structures.some(({ demandHazard }) => demandHazard) &&
      paragraph(
        'The demand against return period comes from the response histories of the collapse analysis, and includes their scatter. Its curve turns straight up at the return period of collapse.',
      ),
    structures.some(({ frame }) => frame) &&
      paragraph(
        "A frame's drifts are found in three ways. The pushover's are those at the target displacement. The spectrum analysis is elastic, combines all modes by CQC, and leaves out any dampers. Those of the histories are medians of the whole frame's response, with each motion scaled to the near-source Sa and weighted equally.",
      ),
    others.length > 0 &&
      htmlTable(
        demandTable(structures, others, baselineHeading(study)),
        'At the return periods that the summary leaves out',
        {
          labels: 1,
          grouped: true,
        },
      ),
  ];
}

export function demandChapter(assessment: Assessment): Chapter {
  return {
    id: 'demand',
    title: 'Demand',
    parts: [
      { title: 'The estimates behind each check', content: checksContent(assessment) },
      { title: 'Static procedures on the code spectrum', content: staticContent(assessment) },
      { title: "Methods under the site's hazard", content: methodContent(assessment) },
      ...assessment.structures.map((structure, i) => ({
        title: structure.name,
        content: structureContent(assessment, structure, i),
      })),
    ],
  };
}
