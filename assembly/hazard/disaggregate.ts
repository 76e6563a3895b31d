// The hazard integrand at one level, summed by scenario, by pulse period and by epsilon.
import { addTo, at, from, set } from '../math/array';
import { densityAt, tailAt } from './scatter';
import { PERIOD_ROW, TERM_ROW, weighPeriods } from './terms';

/**
 * Takes the rows of terms.ts; motions without a pulse pass one neutral period row.
 * `byScenario` gets (weight, weight × ε) rows. `byEpsilon` has 2·epsilonBins + 2 bins of `epsilonWidth`,
 * symmetric about zero, the outer two open. Outputs must be zeroed.
 */
export function disaggregate(
  scenarios: usize,
  count: i32,
  periods: usize,
  periodCount: i32,
  weights: usize,
  level: f64,
  byExceedance: bool,
  epsilonWidth: f64,
  epsilonBins: i32,
  byScenario: usize,
  byPeriod: usize,
  byEpsilon: usize,
): void {
  const lnLevel = Math.log(level);
  const outermost = <f64>epsilonBins;
  let previous: usize = 0;
  for (let i = 0; i < count; i++) {
    const scenario = from(scenarios, TERM_ROW * i);
    if (at(scenario, 0) == 0) continue;
    weighPeriods(scenario, previous, periods, periodCount, weights);
    previous = scenario;
    let total = 0.0;
    let moment = 0.0;
    for (let j = 0; j < periodCount; j++) {
      if (at(weights, j) == 0) continue;
      const precision = 1 / (at(scenario, 2) * at(periods, PERIOD_ROW * j + 2));
      const epsilon = (lnLevel - at(scenario, 1) - at(periods, PERIOD_ROW * j + 1)) * precision;
      const kernel = byExceedance ? tailAt(epsilon) : densityAt(epsilon) * precision;
      const weight = at(scenario, 0) * at(weights, j) * kernel;
      total += weight;
      moment += weight * epsilon;
      addTo(byPeriod, j, weight);
      const bin = max(-outermost - 1, min(outermost, floor(epsilon / epsilonWidth)));
      addTo(byEpsilon, <i32>bin + epsilonBins + 1, weight);
    }
    set(byScenario, 2 * i, total);
    set(byScenario, 2 * i + 1, moment);
  }
}
