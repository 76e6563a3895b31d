// The distribution of ε: standard normal, cut to [least, most] and renormalised.
import { addTo, at } from '../math/array';
import { normalDensity, normalTail } from '../math/normal';
import { TABLE_END, TABLE_START, tabulatedDensity, tabulatedTail, tabulateTail } from '../math/tail-table';

let least = -Infinity;
let most = Infinity;
let beyond = 0.0;
let scale = 1.0;

export function setScatter(lower: f64, upper: f64): void {
  tabulateTail();
  least = lower;
  most = upper;
  beyond = normalTail(upper);
  scale = 1 / (normalTail(lower) - beyond);
}

function isTabulated(epsilon: f64): bool {
  return epsilon > TABLE_START && epsilon < TABLE_END;
}

export function densityAt(epsilon: f64): f64 {
  if (epsilon <= least || epsilon >= most) return 0;
  return scale * (isTabulated(epsilon) ? tabulatedDensity(epsilon) : normalDensity(epsilon));
}

/** The probability of exceeding ε. */
export function tailAt(epsilon: f64): f64 {
  if (epsilon <= least || epsilon <= TABLE_START) return 1;
  if (epsilon >= most) return 0;
  return scale * max(0, (epsilon < TABLE_END ? tabulatedTail(epsilon) : normalTail(epsilon)) - beyond);
}

/** Adds `rate` times the probability of exceeding each ln level to its sum. It is `tailAt` made quick. */
export function addTails(rate: f64, mean: f64, sigma: f64, lnLevels: usize, count: i32, sums: usize): void {
  const precision = 1 / sigma;
  const first = max(least, TABLE_START);
  const end = min(most, TABLE_END);
  const weight = rate * scale;
  const cut = beyond;
  for (let i = 0; i < count; i++) {
    const epsilon = (at(lnLevels, i) - mean) * precision;
    if (epsilon <= first) {
      addTo(sums, i, rate);
    } else if (epsilon < end) {
      const tail = tabulatedTail(epsilon) - cut;
      if (tail > 0) addTo(sums, i, weight * tail);
    } else if (epsilon < most && at(sums, i) < 1e-16 * weight) {
      // Beyond the table the tail is below 2e-33, which would not change a larger sum.
      addTo(sums, i, rate * tailAt(epsilon));
    }
  }
}
