// The distribution of ε: standard normal, cut to [least, most] and renormalised.
import { normalDensity, normalTail, tailFromDensity } from '../math/normal';

let least = -Infinity;
let most = Infinity;
let beyond = 0.0;
let scale = 1.0;

/** The density at the ε last given to `tailAt`. */
export let density = 0.0;

export function setScatter(lower: f64, upper: f64): void {
  least = lower;
  most = upper;
  beyond = normalTail(upper);
  scale = 1 / (normalTail(lower) - beyond);
}

export function densityAt(epsilon: f64): f64 {
  return epsilon <= least || epsilon >= most ? 0 : scale * normalDensity(epsilon);
}

/** The probability of exceeding ε. */
export function tailAt(epsilon: f64): f64 {
  // Below −8.5 the tail is 1 to the last bit.
  if (epsilon <= least || epsilon < -8.5 || epsilon >= most) {
    density = 0;
    return epsilon >= most ? 0 : 1;
  }
  const uncut = normalDensity(epsilon);
  density = scale * uncut;
  return scale * max(0, tailFromDensity(epsilon, uncut) - beyond);
}
