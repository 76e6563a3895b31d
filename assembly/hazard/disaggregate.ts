// The hazard integrand at one level, summed by scenario, by pulse period and by epsilon.
import { addTo, at, from, set } from '../math/array';
import { densityAt, tailAt } from './scatter';
import { endNode, firstNode, PeriodNode, Term, weighPeriods } from './terms';

/** What one scenario adds: its weight, and its weight × ε. */
enum Share {
  Weight,
  Moment,
  Size,
}

/**
 * Takes the rows of terms.ts; motions without a pulse pass one neutral period row.
 * `byScenario` gets a Share for each. `byEpsilon` has 2·epsilonBins + 2 bins of `epsilonWidth`,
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
    const scenario = from(scenarios, Term.Size * i);
    if (at(scenario, Term.Rate) == 0) continue;
    weighPeriods(scenario, previous, periods, periodCount, weights);
    previous = scenario;
    let total = 0.0;
    let moment = 0.0;
    for (let j = firstNode; j < endNode; j++) {
      const precision =
        1 / (at(scenario, Term.Sigma) * at(periods, PeriodNode.Size * j + PeriodNode.SigmaFactor));
      const epsilon =
        (lnLevel - at(scenario, Term.Mean) - at(periods, PeriodNode.Size * j + PeriodNode.Shift)) * precision;
      const kernel = byExceedance ? tailAt(epsilon) : densityAt(epsilon) * precision;
      const weight = at(scenario, Term.Rate) * at(weights, j) * kernel;
      total += weight;
      moment += weight * epsilon;
      addTo(byPeriod, j, weight);
      const bin = max(-outermost - 1, min(outermost, floor(epsilon / epsilonWidth)));
      addTo(byEpsilon, <i32>bin + epsilonBins + 1, weight);
    }
    set(byScenario, Share.Size * i + Share.Weight, total);
    set(byScenario, Share.Size * i + Share.Moment, moment);
  }
}
