// The answer in plain words, shared by the terminal summary and the report.
import { percent, rounded } from '../common/format.js';
import { inShownUnit, unitName } from '../common/shown-units.js';
import { exp } from '../kernel/math.js';
import type { AssessedTarget, Assessment } from '../study/assessment.js';
import { tabulate, type Table } from './tables/table.js';
import { allTargets, type NamedTarget } from './tables/assessment.js';

/** In cm or inches, without the unit. */
export function displacementText(metres: number | null | undefined): string | null {
  if (metres === null || metres === undefined) return null;
  const value = inShownUnit('displacement', metres);
  return value.toFixed(value < 1 ? 2 : 1);
}

export const displacementWords = (metres: number): string =>
  `${displacementText(metres)} ${unitName('displacement')}`;

export function fixed(value: number | null | undefined, decimals: number): string | null {
  return value?.toFixed(decimals) ?? null;
}

/** How much more `value` is than `base`, signed. */
export function increase(value: number | null, base: number | null): string | null {
  return value === null || !base ? null : `${value >= base ? '+' : ''}${percent(value / base - 1)}`;
}

export function returnPeriodWords(returnPeriod: number): string {
  return `${returnPeriod} years (${percent(1 - exp(-50 / returnPeriod))} in 50 years)`;
}

/** What the ordinary results rest on. */
export function baselineWords({ hazard }: Assessment['study']): string {
  return hazard.officialCurves ? 'under the official hazard' : 'without directivity';
}

export const baselineHeading = ({ hazard }: Assessment['study']): string =>
  hazard.officialCurves ? 'Official' : 'Ordinary';

/** What follows a structure's name. */
export function targetWords(
  { nearSource, ordinary, pulseProbability, outsideModel }: AssessedTarget,
  study: Assessment['study'],
): string {
  const baseline = baselineWords(study);
  if (pulseProbability === null && ordinary !== null)
    return `moves ${displacementWords(ordinary)} ${baseline}; directivity is not assessed.`;
  if (pulseProbability === null) return 'has no target; the warnings say why.';
  if (nearSource === null) {
    const without = ordinary === null ? '' : ` It would move ${displacementWords(ordinary)} ${baseline}.`;
    const cause = outsideModel
      ? 'lies outside the chosen model of the displacement ratio'
      : 'is pushed beyond the end of its capacity curve';
    return `${cause}, so it has no near-source target.${without}`;
  }
  const moves = `moves ${displacementWords(nearSource)}`;
  if (ordinary === null) return `${moves}.`;
  const change = nearSource / ordinary - 1;
  if (Math.abs(change) < 0.005) return `${moves}, the same as ${baseline}.`;
  return `${moves}, ${percent(Math.abs(change))} ${change > 0 ? 'more' : 'less'} than the ${displacementWords(ordinary)} ${baseline}.`;
}

/** A plain statement of how many motions are synthetic, if any are. */
export function syntheticWords({ records }: Assessment): string | undefined {
  const count = records.filter(({ synthetic }) => synthetic).length;
  if (count === 0) return undefined;
  const share = count === records.length ? 'All the motions' : `${count} of the ${records.length} motions`;
  return `${share} are synthetic, not recorded. The coefficient method's targets do not depend on them; response histories and risks do.`;
}

export function answerTable(assessment: Assessment): Table {
  return tabulate(allTargets(assessment), {
    Structure: (row) => row.structure,
    Years: (row) => row.returnPeriod,
    'Near-source': (row) => displacementText(row.nearSource),
    Ordinary: (row) => displacementText(row.ordinary),
    Change: (row) => increase(row.nearSource, row.ordinary),
    'P[pulse]': (row) => (row.pulseProbability === null ? null : percent(row.pulseProbability)),
    Pulse: (row) => displacementText(row.pulse),
    'No pulse': (row) => displacementText(row.noPulse),
    ...(assessment.records.length > 0 && {
      Simulated: (row: NamedTarget) => displacementText(row.simulated?.nearSource),
    }),
  });
}

/** A small probability as a percentage with two digits. */
export function chance(probability: number | undefined): string | null {
  if (probability === undefined) return null;
  return probability > 0 && probability < 1e-6 ? '<0.0001 %' : `${rounded(100 * probability, 2)} %`;
}
