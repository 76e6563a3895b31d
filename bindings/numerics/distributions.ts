import { pow } from '../kernel/math.js';

/** The x between `low` and `high` at which a rising function reaches `target`, by bisection. */
export function invertRising(f: (x: number) => number, target: number, low: number, high: number): number {
  for (let i = 0; i < 60; i++) {
    const middle = (low + high) / 2;
    if (f(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The incomplete beta integral up to x, by its hypergeometric series. */
function betaIntegral(x: number, a: number, b: number): number {
  let total = 1;
  for (let k = 0, term = 1; term > 1e-17 * total; k++) total += term *= (x * (a + b + k)) / (a + 1 + k);
  return (pow(x, a) * pow(1 - x, b) * total) / a;
}

/** For shapes up to a few hundred. */
export function betaQuantile(probability: number, a: number, b: number): number {
  // Each side of the mean is summed from its own end, where the series converges fast.
  const split = a / (a + b);
  const whole = betaIntegral(split, a, b) + betaIntegral(1 - split, b, a);
  const cdf = (x: number): number =>
    x <= split ? betaIntegral(x, a, b) / whole : 1 - betaIntegral(1 - x, b, a) / whole;
  return invertRising(cdf, probability, 0, 1);
}
