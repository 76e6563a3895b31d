// The hazard integrand at one level, summed by scenario, by pulse period and by epsilon.
import { addTo, at, from, set } from '../math/array';
import { normalDensity, tailFromDensity } from '../math/normal';
import { PERIOD_ROW, SCENARIO_ROW, weighPeriods } from './pulse-terms';

/**
 * Takes the rows of pulse-terms.ts; motions without a pulse pass one neutral period row.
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
  for (let i = 0; i < count; i++) {
    const scenario = from(scenarios, SCENARIO_ROW * i);
    weighPeriods(
      scenario,
      i > 0 ? from(scenarios, SCENARIO_ROW * (i - 1)) : 0,
      periods,
      periodCount,
      weights,
    );
    let total = 0.0;
    let moment = 0.0;
    for (let j = 0; j < periodCount; j++) {
      if (at(weights, j) == 0) continue;
      const precision = 1 / (at(scenario, 2) * at(periods, PERIOD_ROW * j + 2));
      const epsilon = (lnLevel - at(scenario, 1) - at(periods, PERIOD_ROW * j + 1)) * precision;
      const density = normalDensity(epsilon);
      const kernel = byExceedance ? tailFromDensity(epsilon, density) : density * precision;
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
