// Spreads each pulse-like scenario over the pulse period.
// A scenario row is (rate, mean of ln Sa, σ, mean of ln Tp, σ of ln Tp).
// A period row is (ln Tp, shift of the mean, factor on σ), evenly spaced and covering every scenario.
import { at, from, set } from '../math/array';
import { normalDensity } from '../math/normal';

export const SCENARIO_ROW = 5;
export const PERIOD_ROW = 3;
const SPAN = 6.0;

/** Writes the probability of each period node for a scenario: normal weights out to ±6σ, summing to 1. */
export function weighPeriods(
  scenario: usize,
  previous: usize,
  periods: usize,
  count: i32,
  weights: usize,
): void {
  const mean = at(scenario, 3);
  const sigma = at(scenario, 4);
  // Scenarios of one magnitude follow one another and share their weights.
  if (previous != 0 && at(previous, 3) == mean && at(previous, 4) == sigma) return;
  let total = 0.0;
  for (let j = 0; j < count; j++) {
    const z = (at(periods, PERIOD_ROW * j) - mean) / sigma;
    const weight = abs(z) <= SPAN ? normalDensity(z) : 0;
    set(weights, j, weight);
    total += weight;
  }
  for (let j = 0; j < count; j++) set(weights, j, at(weights, j) / total);
}

/** Writes the mixture rows of the pulse-like hazard and returns their number. */
export function pulseTerms(
  scenarios: usize,
  count: i32,
  periods: usize,
  periodCount: i32,
  weights: usize,
  terms: usize,
): i32 {
  let written = 0;
  for (let i = 0; i < count; i++) {
    const scenario = from(scenarios, SCENARIO_ROW * i);
    weighPeriods(
      scenario,
      i > 0 ? from(scenarios, SCENARIO_ROW * (i - 1)) : 0,
      periods,
      periodCount,
      weights,
    );
    for (let j = 0; j < periodCount; j++) {
      if (at(weights, j) == 0) continue;
      const term = from(terms, 3 * written++);
      set(term, 0, at(scenario, 0) * at(weights, j));
      set(term, 1, at(scenario, 1) + at(periods, PERIOD_ROW * j + 1));
      set(term, 2, at(scenario, 2) * at(periods, PERIOD_ROW * j + 2));
    }
  }
  return written;
}
