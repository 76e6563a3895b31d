// What must be said, and rescaled, where the listed sources stand for only a part of an official hazard.
import { rounded } from '../../common/format.js';
import { assumption, type Warning } from '../../common/warnings.js';
import type { OfficialComparison } from '../integrals/on-official.js';

/** Of the sources' classical Sa to the official one. */
const [LEAST_RATIO, MOST_RATIO] = [0.7, 1.4];

/** For the ordinates of one return period. */
export function comparisonWarnings(
  returnPeriod: number,
  ordinates: readonly { period: number; official?: OfficialComparison }[],
): Warning[] {
  const compared = ordinates.flatMap(({ period, official }) => (official ? [{ period, ...official }] : []));
  if (compared.some(({ ratio }) => ratio === null)) {
    const message = `Earthquakes on the listed sources are rarer than once in ${returnPeriod} years, so they say little of directivity there. The near-source values stay at or near the official ones, and may be too low.`;
    return [assumption('sources-rarer-than-official', message, 'caution')];
  }
  const poor = compared.filter(({ ratio }) => ratio && (ratio < LEAST_RATIO || ratio > MOST_RATIO));
  const ratios = poor.map(({ period, ratio }) => `${rounded(ratio ?? 0, 2)} at ${period} s`).join(', ');
  const message = `At ${returnPeriod} years the listed sources explain the official hazard poorly, so the effect of directivity is uncertain. Their Sa over the official one is ${ratios}.`;
  return poor.length > 0 ? [assumption('official-poorly-explained', message, 'caution')] : [];
}
