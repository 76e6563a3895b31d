import { percent, rounded } from '../../common/format.js';
import { withUnit } from '../../common/shown-units.js';
import type { Risk } from '../../risk/integral.js';
import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import { displacementText, chance, fixed } from '../answer.js';
import {
  backboneFigure,
  breakdownFigures,
  capacityFigure,
  comparisonFigure,
  fragilityFigure,
  idaFigures,
} from '../figures/risk.js';
import { markup, type Content, type Markup } from '../html.js';
import { statesWithCollapse } from '../risk-files.js';
import { leadsWithConsistentRisk } from '../risk-words.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { consistentRiskBlock } from './consistent-risk.js';
import { figures, paragraph, section } from './layout.js';

function ruleWords({ settings: { rule, limit, slope, step, tolerance } }: CollapseAssessment): string {
  if (rule === 'slope')
    return `Collapse is where the IDA curve, traced in steps of ${percent(step)}, flattens to ${percent(slope)} of its initial slope.`;
  return `Collapse is the lowest Sa that causes dynamic instability${rule === 'demand' ? ` or a demand of ${rounded(limit ?? 0, 4)}` : ''}, found to ${percent(tolerance)}.`;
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
  return `Without a pulse, the records give a median of ${rounded(median)} g (${percent(confidence)} interval ${low} to ${high}) and a dispersion of ${dispersion.toFixed(2)}, which modelling uncertainty brings to ${ordinary.fragility.dispersion.toFixed(2)}. ${shape} The near-source fragility mixes this with the pulses' capacities, by the probability of each pulse period at each Sa.`;
}

type Risks = Record<'nearSource' | 'ordinary', Risk | null>;

function ratio({ nearSource, ordinary }: Risks): string | null {
  return nearSource && ordinary?.annualRate ? fixed(nearSource.annualRate / ordinary.annualRate, 2) : null;
}

export function collapseBlock(structure: AssessedStructure, isFitted: boolean): Content {
  const { collapse, collapseNote, capacity } = structure;
  const heading = markup`<h3>Collapse</h3>`;
  if (!collapse) return [heading, paragraph(collapseNote)];
  const table = tabulate(statesWithCollapse(collapse), {
    'Limit state': (row) => row.name,
    'Near-source': (row) => chance(row.nearSource?.probability),
    Ordinary: (row) => chance(row.ordinary?.probability),
    'Ratio of rates': ratio,
    'From pulses': (row) => row.nearSource && percent(row.nearSource.pulseShare),
    'Near-source rate (1/yr)': (row) => row.nearSource?.annualRate.toExponential(2),
  });
  return [
    heading,
    paragraph(isFitted && modelWords(collapse), ruleWords(collapse)),
    figures(
      idaFigures(collapse),
      'Grey curves are single records; each runs flat from its collapse. The fractiles count a collapse as infinite demand.',
    ),
    consistentRiskBlock(structure),
    markup`<h3>Kamaris' procedure</h3>`,
    htmlTable(table, `Probability in ${collapse.settings.years} years`),
    figures([capacityFigure(collapse), fragilityFigure(collapse)], fragilityWords(collapse)),
    figures([...breakdownFigures(collapse), isFitted && backboneFigure(capacity, collapse)]),
  ];
}

export function comparisonSection({ study, structures }: Assessment): Markup | undefined {
  if (structures.length < 2) return undefined;
  const rarest = Math.max(...study.hazard.returnPeriods);
  const consistent =
    leadsWithConsistentRisk(study) && structures.some(({ collapse }) => collapse?.hazardConsistent);
  // One method for every row, so that they can be compared.
  const risks = ({ collapse }: AssessedStructure): Risks =>
    (consistent ? collapse?.hazardConsistent : collapse) ?? { nearSource: null, ordinary: null };
  const table = tabulate(structures, {
    Structure: (row) => row.name,
    'Period (s)': (row) => fixed(row.capacity.period, 2),
    [withUnit(`Target, ${rarest} yr`, 'displacement')]: (row) =>
      displacementText(row.targetDisplacements[study.hazard.returnPeriods.indexOf(rarest)].nearSource),
    'Median collapse Sa (g)': (row) => fixed(row.collapse?.nearSource?.medianSa, 2),
    'Collapse in 50 yr': (row) => chance(risks(row).nearSource?.probabilityIn50Years),
    'Without directivity': (row) => chance(risks(row).ordinary?.probabilityIn50Years),
    'Ratio of rates': (row) => ratio(risks(row)),
  });
  return section(
    'comparison',
    'The structures compared',
    htmlTable(table, consistent ? 'With the hazard-consistent risk' : "With Kamaris' risk"),
    figures([comparisonFigure(structures)]),
  );
}
