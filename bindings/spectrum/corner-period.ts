// The periods that characterise the shape of a spectrum.
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { assumption, type Warning } from '../common/warnings.js';
import { interpolate } from '../numerics/interpolate.js';
import { logSpaced } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import { responseSpectrum } from './elastic.js';

const SHARE_OF_PEAK = 0.9;

/**
 * Ts = SX1/SXS, after FEMA 356's rule for a site-specific spectrum: SXS is Sa at 0.2 s but at least 90 % of the peak,
 * and SX1/T lies nowhere below 90 % of the spectrum.
 */
export function fitCornerPeriod(periods: readonly number[], sa: readonly number[]): number {
  const short = Math.max(interpolate(periods, sa, 0.2), SHARE_OF_PEAK * Math.max(...sa));
  return (SHARE_OF_PEAK * Math.max(...periods.map((period, i) => period * sa[i]))) / short;
}

/** A plateau stays this near the peak, which allows for rounding, over periods in at least this ratio. */
const [FLAT, LEAST_SPAN] = [0.995, 1.25];

/** Where a table's plateau meets the 1/T branch through the next point; undefined if it has no plateau that ends. */
export function plateauCorner(periods: readonly number[], sa: readonly number[]): number | undefined {
  const peak = Math.max(...sa);
  const isFlat = (value: number): boolean => value >= FLAT * peak;
  const [first, last] = [sa.findIndex(isFlat), sa.findLastIndex(isFlat)];
  const isPlateau =
    first < last && sa.slice(first, last).every(isFlat) && periods[last] >= LEAST_SPAN * periods[first];
  if (!isPlateau || last === sa.length - 1) return undefined;
  return Math.max((periods[last] * sa[last]) / peak, (periods[last + 1] * sa[last + 1]) / peak);
}

export function cornerPeriodWarning(cornerPeriod: number, source: string): Warning {
  const message = `the corner period of ${rounded(cornerPeriod)} s is derived from ${source}, by a rule after FEMA 356 that was not checked against the standard.`;
  return assumption('derived-corner-period', message);
}

/** Ts, and the predominant period Tg at which the pseudo-velocity peaks, at 5 % damping; both in s. */
export function spectralPeriods(record: Accelerogram): { cornerPeriod: number; predominantPeriod: number } {
  const { periods, psa, psv } = responseSpectrum({ record, periods: logSpaced(0.05, 20, 160) });
  const peak = Math.max(...psv);
  if (peak < 1e-100)
    throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
  return { cornerPeriod: fitCornerPeriod(periods, psa), predominantPeriod: periods[psv.indexOf(peak)] };
}
