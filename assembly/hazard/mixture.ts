// A hazard curve is a mixture of lognormals: the term rows of terms.ts. Call `setScatter` first.
import { at, from, set } from '../math/array';
import { addTails, densityAt, tailAt } from './scatter';
import { TABLE_END, TABLE_START } from '../math/tail-table';
import { Term } from './terms';

let exceedance = 0.0;
/** −dλ/d ln x. */
let occurrence = 0.0;

function integrate(terms: usize, count: i32, lnLevel: f64): void {
  let exceeding = 0.0;
  let occurring = 0.0;
  for (let i = 0; i < count; i++) {
    const term = from(terms, Term.Size * i);
    const precision = 1 / at(term, Term.Sigma);
    const epsilon = (lnLevel - at(term, Term.Mean)) * precision;
    const weight = at(term, Term.Rate);
    // Beyond the table the tail is below 2e-33, which would not change a larger sum.
    if (epsilon >= TABLE_END && exceeding > 1e-16 * weight) continue;
    exceeding += weight * tailAt(epsilon);
    if (epsilon > TABLE_START) occurring += weight * densityAt(epsilon) * precision;
  }
  exceedance = exceeding;
  occurrence = occurring;
}

/** `levels` is overwritten. Terms go last to first, since the strongest come last and make the far tails of the rest needless. */
export function exceedanceRates(
  terms: usize,
  count: i32,
  levels: usize,
  levelCount: i32,
  rates: usize,
): void {
  for (let i = 0; i < levelCount; i++) {
    set(levels, i, Math.log(at(levels, i)));
    set(rates, i, 0);
  }
  for (let term = from(terms, Term.Size * count); term > terms;) {
    term = from(term, -Term.Size);
    addTails(at(term, Term.Rate), at(term, Term.Mean), at(term, Term.Sigma), levels, levelCount, rates);
  }
}

/** The level exceeded at `rate`, which must be below the sum of the rates. Newton on ln λ from `near`, kept inside a bracket. */
export function levelAtRate(terms: usize, count: i32, rate: f64, near: f64): f64 {
  let low = -60.0;
  let high = 20.0;
  let lnLevel = Math.log(near);
  for (let iteration = 0; iteration < 200 && high - low > 1e-12; iteration++) {
    integrate(terms, count, lnLevel);
    if (exceedance > rate) low = lnLevel;
    else high = lnLevel;
    const step = (Math.log(exceedance / rate) * exceedance) / occurrence;
    if (abs(step) < 1e-6) return Math.exp(lnLevel + step);
    lnLevel += step;
    if (!(lnLevel > low && lnLevel < high)) lnLevel = 0.5 * (low + high);
  }
  return Math.exp(lnLevel);
}
