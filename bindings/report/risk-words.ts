// What a structure does at a return period, and its risk, in plain words. Each sentence follows the structure's name.
import { percent, rounded } from '../common/format.js';
import type { DemandAtReturnPeriod, DemandHazard } from '../risk/consistent/demand-hazard.js';
import type { HazardConsistentRisk, RiskEstimate } from '../risk/consistent/limit-state.js';
import { rateToRisk } from '../risk/integral.js';
import type { DemandMeasure } from '../risk/subject.js';
import type { AssessedStructure, Assessment } from '../study/assessment.js';
import { countCollapses } from '../study/stages/collapse-alarms.js';
import type { AssessedDrifts } from '../study/stages/frame.js';
import type { CollapseAssessment, LimitStateRisk } from '../study/stages/limit-states.js';
import { baselineWords, chance, displacementWords, targetWords } from './answer.js';

type Study = Assessment['study'];

export const WHY_RISKS_DIFFER =
  "Kamaris' procedure measures capacity in Sa at one period, so its risk takes on the spectral shape of whichever records were run, and by default it widens collapse to a dispersion of 0.8. The hazard-consistent risk, which is nearfault's own method, measures capacity in an average of Sa over the periods that the structure responds to, and takes the spectral shape from the site's hazard.";

/** For the terminal, wherever it gives an interval. */
export function riskNote({ structures }: Assessment): string | undefined {
  if (!structures.some(({ demandHazard }) => demandHazard)) return undefined;
  return "The hazard-consistent risk, our own method, takes the shape of the spectrum from the site's hazard, and Kamaris' procedure takes it from the records. The intervals cover only the choice of records, and not the larger uncertainty of the hazard and of the structure's model.";
}

export const leadsWithConsistentRisk = ({ conventions }: Study): boolean =>
  conventions.leadingRisk === 'hazard-consistent';

/** The risk that the study's conventions put first; Kamaris' where there is no other. */
export function leadingRisk(state: LimitStateRisk, study: Study): HazardConsistentRisk | LimitStateRisk {
  return (leadsWithConsistentRisk(study) && state.hazardConsistent) || state;
}

export function demandText(measure: DemandMeasure, demand: number): string {
  return measure === 'displacement' ? displacementWords(demand) : `${rounded(100 * demand, 2)} %`;
}

/** "4.1 to 5.2 cm", where an end may lie beyond the curve. */
export function demandRange(measure: DemandMeasure, [low, high]: readonly (number | null)[]): string | null {
  if (low === null) return high === null ? null : `up to ${demandText(measure, high)}`;
  const from = demandText(measure, low);
  return high === null ? `${from} or more` : `${from.split(' ')[0]} to ${demandText(measure, high)}`;
}

/** The 90 % interval of a risk, as its probability. */
export function chanceRange({ interval, years }: RiskEstimate): string {
  return chancesBetween(interval, years);
}

export function chancesBetween(rates: readonly number[], years: number): string {
  const [low, high] = [Math.min(...rates), Math.max(...rates)].map((rate) =>
    chance(rateToRisk(rate, years).probability),
  );
  return `${low?.replace(' %', '')} to ${high}`;
}

function curveWords(curve: DemandHazard, at: DemandAtReturnPeriod, study: Study): string | undefined {
  const { demand, collapseRates } = curve;
  const baseline = baselineWords(study);
  const verb = demand === 'displacement' ? 'moves' : 'drifts';
  if (at.nearSource !== null) {
    const against =
      at.ordinary !== null
        ? `, against ${demandText(demand, at.ordinary)} ${baseline}`
        : at.beyondCollapse.ordinary
          ? `; it collapses more often than that ${baseline}`
          : '';
    const interval = demandRange(demand, at.intervals.nearSource);
    return `${verb} ${demandText(demand, at.nearSource)} by response history${interval ? ` (90 % interval ${interval})` : ''}${against}.`;
  }
  if (!at.beyondCollapse.nearSource || !collapseRates) return undefined;
  const without = at.ordinary === null ? '' : ` It ${verb} ${demandText(demand, at.ordinary)} ${baseline}.`;
  return `collapses more often than that, once in ${rounded(1 / collapseRates.nearSource, 2)} years.${without}`;
}

/** Clauses that each follow a name, as sentences. */
const sentences = (clauses: readonly (string | false | undefined)[]): string =>
  clauses.filter(Boolean).join(' It ');

/** For a frame with no curve of drift against return period. A median that is a collapse comes first. */
function medianDriftWords({ simulated }: AssessedDrifts): string {
  const kinds = Object.entries({ 'with a pulse': simulated?.pulse, 'without a pulse': simulated?.noPulse });
  const fallen = kinds.flatMap(([words, runs]) => (runs && !runs.peakDrifts ? words : []));
  const medians = kinds.flatMap(([words, runs]) =>
    runs?.peakDrifts ? `${demandText('storey-drift', Math.max(...runs.peakDrifts))} ${words}` : [],
  );
  return sentences([
    fallen.length > 0 && `collapses under half or more of the motions ${fallen.join(' and ')}.`,
    medians.length > 0 && `drifts ${medians.join(' and ')}, as medians of its response histories.`,
  ]);
}

function collapseShareWords({ simulated }: AssessedDrifts): string | undefined {
  if (!simulated) return undefined;
  const { collapsed, records } = countCollapses(simulated);
  if (records === 0) return undefined;
  return `collapses under ${collapsed || 'none'} of the ${records} motions scaled to this level, ${rounded(simulated.sa)} g.`;
}

function staticWords({ targetDisplacements, frame }: AssessedStructure, index: number, study: Study): string {
  const target = targetDisplacements[index];
  const profile = frame?.drifts[index].pushover.nearSource;
  const largest = Math.max(...(profile ?? []));
  return [
    targetWords(target, study),
    profile && `Its largest drift is then ${percent(largest)}, in storey ${profile.indexOf(largest) + 1}.`,
    target.strengthLost &&
      `That target is on the descending branch, where ${percent(target.strengthLost)} of its strength is gone.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** At the study's return period of that index. A frame's own response histories always lead, and a curve of demand under `recommended`. */
export function demandWords(structure: AssessedStructure, index: number, study: Study): string {
  const { demandHazard, frame } = structure;
  const fromCurve = demandHazard
    ? curveWords(demandHazard, demandHazard.returnPeriods[index], study)
    : undefined;
  const drifts = frame?.drifts[index];
  const histories = drifts
    ? sentences([
        (demandHazard?.demand === 'storey-drift' && fromCurve) || medianDriftWords(drifts),
        structure.collapse !== null && collapseShareWords(drifts),
      ])
    : leadsWithConsistentRisk(study) && fromCurve;
  const fromMethod = staticWords(structure, index, study);
  return histories ? `${histories} By the coefficient method it ${fromMethod}` : fromMethod;
}

function kamarisWords({ nearSource, ordinary }: CollapseAssessment, baseline: string): string {
  if (!ordinary)
    return "has no collapse risk by Kamaris' procedure: the records cannot define its fragility.";
  const without = `${chance(ordinary.probability)} ${baseline}`;
  if (!nearSource)
    return `has a chance of collapse in ${ordinary.years} years of ${without}. Its near-source risk is not known.`;
  const opening = `has a ${chance(nearSource.probability)} chance of collapse in ${nearSource.years} years`;
  if (nearSource.pulseShare === 0) return `${opening}, and no pulse can reach it.`;
  return `${opening}, against ${without}. Pulses bring ${percent(nearSource.pulseShare)} of it.`;
}

function consistentWords({ nearSource, ordinary, spread }: HazardConsistentRisk, baseline: string): string {
  const { probability, years } = nearSource;
  const rates = spread.map(({ annualRate }) => annualRate);
  const models =
    rates.length > 0 ? ` The directivity models range from ${chancesBetween(rates, years)}.` : '';
  return `has a ${chance(probability)} chance of collapse in ${years} years (90 % interval ${chanceRange(nearSource)}), against ${chance(ordinary.probability)} ${baseline}.${models}`;
}

export function collapseWords({ collapse, collapseNote }: AssessedStructure, study: Study): string {
  if (!collapse) return (collapseNote ?? '').replace(/^There is/, 'has');
  const { hazardConsistent: consistent, nearSource, ordinary } = collapse;
  const baseline = baselineWords(study);
  const states = collapse.limitStates
    .flatMap((state) => {
      const risk = leadingRisk(state, study).nearSource;
      return risk ? ` The chance of ${state.name} is ${chance(risk.probability)}.` : [];
    })
    .join('');
  if (consistent && leadsWithConsistentRisk(study)) {
    const other = nearSource ? ` Kamaris' procedure gives ${chance(nearSource.probability)}.` : '';
    return `${consistentWords(consistent, baseline)}${other}${states}`;
  }
  if (consistent) {
    const own = consistent.nearSource;
    return `${kamarisWords(collapse, baseline)} The hazard-consistent chance is ${chance(own.probability)} (90 % interval ${chanceRange(own)}).${states}`;
  }
  if (!ordinary) return `has no collapse risk: the records cannot define a fragility.${states}`;
  const rough = leadsWithConsistentRisk(study)
    ? " This is by Kamaris' procedure alone, which has no interval and depends much on the records."
    : '';
  return `${kamarisWords(collapse, baseline)}${rough}${states}`;
}
