// Sources and models simple enough for their hazard to be worked by hand, and ways to compare with it.
import { expect } from 'vitest';

export const ORIGIN = { x: 0, y: 0, vs30: 400 };
export const total = (values) => values.reduce((a, b) => a + b, 0);
export const clamp = (x, least, most) => Math.max(least, Math.min(most, x));
export const density = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** 1 − Φ(z) to about 1e-13 of itself: Abramowitz & Stegun 26.2.11 and 26.2.14. */
export function tail(z) {
  if (z < 0) return 1 - tail(-z);
  let [value, term] = [z, z];
  if (z > 2) {
    for (let k = 200; k > 0; k--) value = z + k / value;
    return density(z) / value;
  }
  for (let k = 3; k < 99; k += 2) value += term *= (z * z) / k;
  return 0.5 - density(z) * value;
}

/** The mean of `f` from one end to the other, by Simpson's rule on `steps` pairs of intervals. */
export function average(from, to, steps, f) {
  let sum = f(from) + f(to);
  for (let i = 1; i < 2 * steps; i++) sum += (i % 2 ? 4 : 2) * f(from + ((to - from) * i) / (2 * steps));
  return sum / (6 * steps);
}

/** Points from their coordinates, in pairs. */
export const points = (...values) => values.flatMap((x, i) => (i % 2 ? [] : [[x, values[i + 1]]]));
export const single = (magnitude, rate = 0.02) => ({ type: 'characteristic', magnitude, rate });

/** A vertical fault along the x axis, 60 km long, that always ruptures whole. */
export const wholeFault = (changes) => ({
  name: 'F',
  trace: points(0, 0, 60, 0),
  scaling: 'whole-fault',
  magnitudes: single(6.8),
  ...changes,
});

/** A ground-motion model from a function of the rupture and the measure that gives [median, σ]. */
export const ownModel = (motionAt, rest) => ({
  name: 'Own',
  evidence: 'checked',
  measures: ['pga', 'pgv'],
  predictor: (measure) => (rupture) => {
    const [median, sigma] = motionAt(rupture, measure);
    return { lnMedian: Math.log(median), sigma };
  },
  ...rest,
});
export const flat = (median = 0.2, sigma = 0.6, rest = {}) => ownModel(() => [median, sigma], rest);

export function occurrence(changes, rest) {
  const logistic = { constant: 0, distance: 0, length: 0, rootLength: 0, angle: 0, ...changes };
  return { name: 'Chance', evidence: 'checked', strikeSlip: logistic, dipSlip: logistic, ...rest };
}

/** Pulses of a fixed probability that multiply the median by `gain`. Their median period is 2 s at M 6.8. */
export const steadyPulses = (probability, gain = 1, sigmaFactor = 1, amplification = {}) => ({
  occurrence: occurrence({ constant: Math.log(probability / (1 - probability)) }),
  period: { name: 'Tp', evidence: 'checked', intercept: Math.LN2 - 3.4, slope: 0.5, sigma: 0.4 },
  amplification: {
    name: 'Gain',
    evidence: 'checked',
    adjust: () => ({ shift: Math.log(gain), sigmaFactor }),
    ...amplification,
  },
});

/** Every number of `expected` within a relative tolerance (absolute for zero); lists whole, objects in the keys given. */
export function expectNear(actual, expected, tolerance = 1e-9, path = 'value') {
  if (typeof expected === 'number' && expected !== 0) expect(actual, path).toBeWithin(expected, tolerance);
  else if (expected === 0) expect(Math.abs(actual ?? NaN), path).toBeLessThanOrEqual(tolerance);
  else if (expected === null || typeof expected !== 'object') expect(actual, path).toBe(expected);
  else {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    for (const [key, value] of Object.entries(expected))
      expectNear(actual?.[key], value, tolerance, `${path}.${key}`);
  }
}

/** The text of a result's warnings, or of those with one code. */
export const said = ({ warnings }, code) =>
  warnings
    .filter((warning) => !code || warning.code === code)
    .map(({ message }) => message)
    .join('\n');
