// The analyses behind the risk of collapse and of the other limit states.
import { percent, rounded } from '../../common/format.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import { fixed } from '../answer.js';
import { demandHazardFigure, weightsFigure } from '../figures/demand-hazard.js';
import {
  backboneFigure,
  breakdownFigures,
  capacityFigure,
  comparisonFigure,
  fragilityFigure,
  idaFigures,
} from '../figures/risk.js';
import { markup, type Content } from '../html.js';
import { limitText } from '../limits.js';
import { methodDemands, statesWithCollapse } from '../risk-files.js';
import { WHY_RISKS_DIFFER } from '../risk-words.js';
import { demandTable } from '../summary/demand.js';
import { chanceTable, riskRows } from '../summary/risk.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';
import type { Chapter } from './chapters.js';
import { figures, paragraph, textWithFigures } from './layout.js';

const IDA_WORDS =
  'In an incremental dynamic analysis (IDA), each motion is scaled up until the structure collapses. Grey curves are single motions, and each runs flat from its collapse. The fractiles count a collapse as infinite demand.';

export const NEAR_SOURCE_FRAGILITY =
  "Kamaris' near-source fragility mixes that of the records without a pulse with the pulses' capacities, by the probability of each pulse period at each Sa.";

function ruleWords({
  demand,
  settings: { rule, limit, slope, step, tolerance },
}: CollapseAssessment): string {
  if (rule === 'slope')
    return `Collapse is where the IDA curve, traced in steps of ${percent(step)}, flattens to ${percent(slope)} of its initial slope.`;
  const noun = demand === 'displacement' ? 'displacement' : 'storey drift';
  return `Collapse is the lowest Sa that causes dynamic instability${rule === 'demand' ? ` or a ${noun} of ${limitText(demand, limit ?? 0)}` : ''}, found to ${percent(tolerance)}.`;
}

function modelWords({ oscillator }: CollapseAssessment): string {
  if (!oscillator)
    return 'The whole frame is shaken, and is unstable once a storey reaches its drift limit. ';
  const { period, yieldSa = 0, hysteresis, pDelta } = oscillator;
  if (!hysteresis || !('cappingDuctility' in hysteresis)) return 'An equivalent oscillator is shaken. ';
  const { type, hardening, cappingDuctility = 1, postCapSlope = 0, deterioration } = hysteresis;
  return `The equivalent oscillator has a period of ${rounded(period)} s, yields at ${rounded(yieldSa)} g, hardens by ${percent(hardening)} up to a ductility of ${rounded(cappingDuctility)}, and then falls at ${percent(-postCapSlope)} of its stiffness. Its loops are ${type}, ${deterioration ? 'with' : 'without'} cyclic deterioration. ${pDelta ? `P-Delta takes a further ${percent(pDelta)} of its stiffness. ` : ''}`;
}

function fragilityWords({ recordFragility, ordinary, settings }: CollapseAssessment): string | undefined {
  if (!recordFragility || !ordinary) return undefined;
  const { median, dispersion, medianInterval, confidence } = recordFragility;
  const [low, high] = medianInterval.map((end) => (end === null ? 'no bound' : rounded(end)));
  const shape = settings.spectralShape
    ? `Spectral shape multiplies that median by ${rounded(ordinary.fragility.median / median)}.`
    : 'No adjustment is made for spectral shape.';
  return `Without a pulse, the records give a median of ${rounded(median)} g (${percent(confidence)} interval ${low} to ${high}) and a dispersion of ${dispersion.toFixed(2)}, which modelling uncertainty brings to ${ordinary.fragility.dispersion.toFixed(2)}. ${shape}`;
}

/** The rates behind the chances, and the fragilities behind the hazard-consistent ones. */
function ratesTable(structures: readonly AssessedStructure[]): Content {
  const rows = riskRows(structures).filter((row) => row.hazardConsistent ?? row.nearSource);
  const table = tabulate(rows, {
    Structure: (row) => row.structure,
    'Limit state': (row) => row.state,
    'Hazard-consistent: Motions reaching it': ({ hazardConsistent: risk }) =>
      risk && `${risk.fragility.reached} of ${risk.fragility.reached + risk.fragility.censored}`,
    'Hazard-consistent: Median (g)': (row) => fixed(row.hazardConsistent?.fragility.median, 3),
    'Hazard-consistent: β of records': (row) => fixed(row.hazardConsistent?.fragility.recordDispersion, 2),
    'Hazard-consistent: β in all': (row) => fixed(row.hazardConsistent?.fragility.dispersion, 2),
    'Hazard-consistent: Rate (1/yr)': (row) => row.hazardConsistent?.nearSource.annualRate.toExponential(2),
    'Hazard-consistent: From pulses': ({ hazardConsistent: risk }) => risk && percent(risk.pulseShare),
    "Kamaris' procedure: Rate (1/yr)": (row) => row.nearSource?.annualRate.toExponential(2),
    "Kamaris' procedure: From pulses": (row) => row.nearSource && percent(row.nearSource.pulseShare),
  });
  return (
    rows.length > 0 && [
      paragraph(
        'Rates are near-source. ',
        rows.some((row) => row.hazardConsistent) &&
          'The hazard-consistent fragility is in a weighted average of Sa over periods. Its dispersion β is that between records, and then with modelling uncertainty.',
      ),
      htmlTable(withoutEmptyColumns(table), undefined, { labels: 2, grouped: true }),
    ]
  );
}

function analysisContent({ collapse, capacity }: AssessedStructure, isFitted: boolean): Content {
  if (!collapse) return undefined;
  const states = statesWithCollapse(collapse).flatMap(({ name, hazardConsistent: risk }) =>
    risk ? { name, risk } : [],
  );
  return textWithFigures(paragraph(isFitted && modelWords(collapse), ruleWords(collapse)), [
    isFitted && backboneFigure(capacity, collapse),
    ...idaFigures(collapse),
    states.length > 0 && weightsFigure(states),
  ]);
}

export function kamarisContent(collapse: CollapseAssessment): Content {
  const words = fragilityWords(collapse);
  const panels = [fragilityFigure(collapse), capacityFigure(collapse), ...breakdownFigures(collapse)];
  return words && textWithFigures(paragraph(words), panels);
}

export function collapseChapter({ study, structures }: Assessment): Chapter {
  return {
    id: 'collapse',
    title: 'Collapse and other limit states',
    content: structures.some(({ collapse }) => collapse) && [paragraph(IDA_WORDS), ratesTable(structures)],
    parts: structures.map((structure, i) => ({
      title: structure.name,
      content: analysisContent(structure, !study.structures[i].oscillator),
    })),
  };
}

/** All of that for one structure, with the chances and demands that the summary would give, for the workbench. */
export function collapseBlock(structure: AssessedStructure, isFitted: boolean): Content {
  const { collapse, collapseNote, demandHazard, targetDisplacements } = structure;
  const heading = markup`<h3>Collapse</h3>`;
  if (!collapse) return [heading, paragraph(collapseNote)];
  const look = { labels: 1, grouped: true };
  const indices = targetDisplacements.map((_, i) => i);
  return [
    heading,
    paragraph(IDA_WORDS),
    analysisContent(structure, isFitted),
    markup`<h3>Risk and demand</h3>`,
    paragraph(WHY_RISKS_DIFFER),
    htmlTable(
      chanceTable(riskRows([structure]), 'Ordinary', true),
      `Probability in ${collapse.settings.years} years`,
      look,
    ),
    ratesTable([structure]),
    demandHazard && [
      htmlTable(demandTable([structure], indices, 'Ordinary'), 'Demand at each return period', look),
      figures([demandHazardFigure(demandHazard, methodDemands(structure))]),
    ],
    markup`<h3>Kamaris' procedure</h3>`,
    paragraph(NEAR_SOURCE_FRAGILITY),
    kamarisContent(collapse),
  ];
}

/** The near-source fragilities of several structures together. */
export const comparisonSection = ({ structures }: Assessment): Content =>
  figures([comparisonFigure(structures)]);
