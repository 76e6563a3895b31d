// Quantiles and tails are SciPy 1.17's, unless a closed form is named.
import { expect, it } from 'vitest';
import { normalCdf } from '../../bindings/kernel/math.js';
import {
  betaQuantile,
  chiSquareCdf,
  chiSquareQuantile,
  invertRising,
  studentBound,
} from '../../bindings/numerics/distributions.js';

it('bisects to the middle of the last bracket, and to the start of a level stretch', () => {
  // 0.3 lies in [0, 0.5], then [0.25, 0.5], then [0.25, 0.375].
  expect(invertRising((x) => x, 0.3, 0, 1, 3)).toBe(0.3125);
  expect(invertRising((x) => x * x, 2, 1, 3)).toBeWithin(Math.SQRT2, 1e-15);
  expect(invertRising(Math.floor, 2, 0, 5)).toBeWithin(2, 1e-15);
});

it.each([
  [0.5, 5.33552, 3.82955, 0.588379298240429],
  [0.02, 1.30326, 3.96858, 0.013867736575420384],
  [0.99, 40, 25, 0.7481992920605538],
  // The distribution function is x² here, and (2/π)·asin √x below.
  [0.81, 2, 1, 0.9],
  [1 / 3, 0.5, 0.5, 0.25],
])('has the %f quantile of beta(%f, %f)', (probability, a, b, expected) => {
  expect(betaQuantile(probability, a, b)).toBeWithin(expected, 1e-12);
});

it.each([
  [0.95, 1, 12.706204736174694],
  [0.95, 10, 2.228138851986274],
  [0.9, 200, 1.6525081009108769],
])("has Student's two-sided %f bound for %i degrees", (probability, degrees, expected) => {
  expect(studentBound(probability, degrees)).toBeWithin(expected, 1e-10);
});

it.each([
  [0.95, 1, 3.841458820694124],
  [0.025, 10, 3.2469727802368413],
  [0.975, 10, 20.483177350807388],
  [0.999999, 3, 30.66484970615427],
  [0.05, 1000, 927.594363020979],
])('has the %f quantile of χ² for %i degrees', (probability, degrees, expected) => {
  expect(chiSquareQuantile(probability, degrees)).toBeWithin(expected, 1e-8);
  expect(chiSquareCdf(expected, degrees)).toBeWithin(probability, 1e-11);
});

it('has 1 − exp(−x/2) for χ² of two degrees, and never more than 1', () => {
  for (let x = 0.5; x < 3000; x *= 1.2) {
    expect(chiSquareCdf(x, 2)).toBeWithin(-Math.expm1(-x / 2), 5e-14);
    expect(chiSquareCdf(x, 2)).toBeLessThanOrEqual(1);
  }
});

it.each([
  [-8, 0.9999999999999993],
  [-1.96, 0.9750021048517795],
  [0.06, 0.47607781734589316],
  [0.7, 0.24196365222307303],
  [1.44, 0.07493369953432708],
  [1.57, 0.058207555638553],
  [2.3, 0.010724110021675809],
  [4.06, 2.4536357966409746e-5],
  [7.94, 1.0109062700763254e-15],
  [8, 6.22096057427174e-16],
  [9, 1.1285884059538324e-19],
  [20, 2.7536241186061556e-89],
])('has the normal tail beyond %f', (x, expected) => {
  expect(normalCdf(-x)).toBeWithin(expected, x < 5 ? 1e-14 : 1e-13);
});
