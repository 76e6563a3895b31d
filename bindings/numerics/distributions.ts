import { exp, log } from '../kernel/math.js';

/** The x between `low` and `high` at which a rising function reaches `target`, by bisection. */
export function invertRising(
  f: (x: number) => number,
  target: number,
  low: number,
  high: number,
  halvings = 60,
): number {
  for (let i = 0; i < halvings; i++) {
    const middle = (low + high) / 2;
    if (f(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Stirling's series, after stepping the argument up to where it is exact. */
function logGamma(x: number): number {
  let product = 1;
  for (; x < 20; x++) product *= x;
  const inverse = 1 / (x * x);
  const series = (1 / 12 - inverse * (1 / 360 - inverse * (1 / 1260 - inverse / 1680))) / x;
  return (x - 0.5) * log(x) - x + 0.5 * log(2 * Math.PI) + series - log(product);
}

/** 1 + r(0) + r(0)·r(1) + … */
function series(ratio: (k: number) => number): number {
  let total = 1;
  for (let k = 0, term = 1; term > 1e-17 * total && total < Infinity; k++) total += term *= ratio(k);
  return total;
}

export function betaQuantile(probability: number, a: number, b: number): number {
  const scale = logGamma(a + b) - logGamma(a) - logGamma(b);
  const tail = (x: number, p: number, q: number): number =>
    (exp(scale + p * log(x) + q * log(1 - x)) * series((k) => (x * (p + q + k)) / (p + 1 + k))) / p;
  // Each side of the mean is summed from its own end, where the series converges fast.
  return invertRising(
    (x) => (x < (a + 1) / (a + b + 2) ? tail(x, a, b) : 1 - tail(1 - x, b, a)),
    probability,
    0,
    1,
  );
}

/** The t within ±t of which Student's distribution has this probability. */
export function studentBound(probability: number, degrees: number): number {
  const share = betaQuantile(probability, 0.5, degrees / 2);
  return Math.sqrt((degrees * share) / (1 - share));
}

const chiSquareCeiling = (degrees: number): number => degrees + 12 * Math.sqrt(2 * degrees) + 80;

export function chiSquareCdf(value: number, degrees: number): number {
  const [a, x] = [degrees / 2, value / 2];
  if (value >= chiSquareCeiling(degrees)) return 1;
  return Math.min(1, exp(a * log(x) - x - logGamma(a + 1)) * series((k) => x / (a + 1 + k)));
}

export function chiSquareQuantile(probability: number, degrees: number): number {
  return invertRising((value) => chiSquareCdf(value, degrees), probability, 0, chiSquareCeiling(degrees));
}
