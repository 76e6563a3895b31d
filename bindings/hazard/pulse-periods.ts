import * as z from 'zod';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { rule } from '../common/validate.js';
import { exp, log } from '../kernel/math.js';
import { sum } from '../numerics/statistics.js';

/** A distribution of the pulse period, as probabilities at rising periods. */
export interface PulsePeriods {
  /** s. */
  periods: readonly number[];
  /** These sum to 1. */
  probabilities: readonly number[];
}

export const pulsePeriodsSchema = z
  .object({
    periods: z.array(z.number().min(1e-6).max(1e6)).min(1).max(LIMITS.periods),
    probabilities: z.array(z.number().min(0)),
  })
  .check(
    rule(({ periods, probabilities }) => {
      if (probabilities.length !== periods.length)
        return `expected ${periods.length} probabilities, found ${probabilities.length}`;
      if (periods.some((period, i) => i > 0 && period <= periods[i - 1])) return 'expected rising periods';
      const total = sum(probabilities);
      return Math.abs(total - 1) > 1e-6
        ? `expected probabilities that sum to 1, found ${rounded(total, 7)}`
        : undefined;
    }),
  );

/** Each probability is spread evenly in ln Tp, halfway to the neighbouring periods. These are the cells' edges. */
function cellEdges(periods: readonly number[]): number[] {
  const logs = periods.map(log);
  return [logs[0], ...logs.slice(1).map((value, i) => (value + logs[i]) / 2), logs[logs.length - 1]];
}

/** The period, s, below which `fraction` of the probability lies. */
export function pulsePeriodQuantile({ periods, probabilities }: PulsePeriods, fraction: number): number {
  const edges = cellEdges(periods);
  let below = 0;
  for (const [i, probability] of probabilities.entries()) {
    if (below + probability > fraction)
      return exp(edges[i] + ((edges[i + 1] - edges[i]) * (fraction - below)) / probability);
    below += probability;
  }
  return periods[periods.length - 1];
}

/** The probability of a pulse longer than `period`. */
export function probabilityAbove({ periods, probabilities }: PulsePeriods, period: number): number {
  const edges = cellEdges(periods);
  const limit = log(period);
  const shareAbove = (i: number): number =>
    edges[i + 1] <= limit ? 0 : edges[i] >= limit ? 1 : (edges[i + 1] - limit) / (edges[i + 1] - edges[i]);
  return sum(probabilities.map((probability, i) => probability * shareAbove(i)));
}
