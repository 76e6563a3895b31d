import fc from 'fast-check';
import { expect, it } from 'vitest';
import { termsFromRows, totalRate } from '../../../bindings/kernel/hazard-terms.js';
import {
  levelsAtRates,
  mergeTerms,
  pulseTermsByNode,
  sumIntegrand,
  UNCUT,
} from '../../../bindings/kernel/hazard.js';
import { expectNear, total } from '../worked.js';

/** Rows of a rate, the mean and σ of ln Sa, and those of ln Tp. */
const merged = (rows, changes) => {
  const likeness = { width: 0.1, cellsPerOctave: 50, periodWidth: 0, weakFactor: 1, ...changes };
  const terms = mergeTerms(termsFromRows(Float64Array.from(rows.flat())), likeness);
  return Array.from({ length: terms.count }, (_, i) => [...terms.rows.subarray(5 * i, 5 * i + 5)]);
};

it('merges nearby pulse periods only if asked, and keeps their variance', () => {
  const rows = [1.01, 1.09, 1.11].map((lnPeriod) => [1, 0.05, 0.6, lnPeriod, 0.5]);
  expect(merged(rows)).toHaveLength(3);
  // Cells are 0.2 × 0.5 wide, and √(0.5² + 0.04²) = 0.501597448.
  expectNear(merged(rows, { periodWidth: 0.2 }), [[2, 0.05, 0.6, 1.05, 0.501597448], rows[2]], 1e-8);
});

it('widens only the cells below the mean of all', () => {
  const rows = [-2.95, -2.75, -2.65, 0.05, 0.25].map((mean) => [mean > 0 ? 2 : 1, mean, 0.6, 0, 1]);
  expectNear(
    merged(rows, { weakFactor: 3 }).map(([, mean]) => mean),
    [-2.85, -2.65, 0.05, 0.25],
    1e-12,
  );
});

it('keeps the rate, means and variances of any terms', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const row = fc.tuple(
    between(1e-6, 1),
    between(-4, -3),
    between(0.5, 0.55),
    between(1, 2),
    between(0.5, 0.5),
  );
  const moments = (rows) =>
    [
      () => 1,
      ([, mean]) => mean,
      ([, mean, sigma]) => mean ** 2 + sigma ** 2,
      ([, , , mean]) => mean,
      ([, , , mean, sigma]) => mean ** 2 + sigma ** 2,
    ].map((f) => total(rows.map((own) => own[0] * f(own))));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 60, size: 'max' }), (rows) =>
      expectNear(moments(merged(rows, { periodWidth: 0.4, weakFactor: 3 })), moments(rows), 1e-12),
    ),
    { seed: 3, numRuns: 30 },
  );
});

it('finds the levels of rates in any order', () => {
  // The tails at 3, −1, 0 and 2 σ.
  const rates = [1.349898031630095e-3, 0.841344746068543, 0.5, 0.02275013194817921];
  const terms = termsFromRows(Float64Array.of(1, 0, Math.LN2, 0, 1));
  expectNear(levelsAtRates(terms, { least: -Infinity, most: Infinity }, rates), [8, 0.5, 1, 4], 1e-10);
});

it('spreads each term over the pulse periods within 6 σ, by the normal density', () => {
  const nodes = Array.from({ length: 30 }, (_, j) => ({ lnPeriod: j / 4 - 3, shift: 0, sigmaFactor: 1 }));
  const rows = [
    [2, 0, 0.6, 0.3, 0.4],
    [3, 0, 0.6, 0.3, 0.5],
    [5, 0, 0.6, 1.1, 0.5],
  ];
  const likeness = { width: 0.1, cellsPerOctave: 50, periodWidth: 0, weakFactor: 1 };
  const found = pulseTermsByNode(termsFromRows(Float64Array.from(rows.flat())), nodes, likeness);
  const share = (z) => (Math.abs(z) > 6 ? 0 : Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI));
  const expected = nodes.map(({ lnPeriod }) =>
    total(rows.map(([rate, , , mean, sigma]) => (rate * share((lnPeriod - mean) / sigma)) / (4 * sigma))),
  );
  expectNear(found.map(totalRate), expected, 1e-7);
  expect(found.map(({ count }) => count > 0)).toEqual(expected.map((rate) => rate > 0));
});

it('has the normal density to nine digits, between the nodes of its table and beyond it', () => {
  const epsilons = [-13, -8.03, -2.97, 0.031, 1.47, 5.03, 11.53, 11.97, 12, 14];
  const terms = termsFromRows(Float64Array.from(epsilons.flatMap((epsilon) => [1, -epsilon, 1, 0, 1])));
  const { byTerm } = sumIntegrand(terms, [{ lnPeriod: 0, shift: 0, sigmaFactor: 1 }], UNCUT, 1, false);
  const densities = epsilons.map((epsilon) => Math.exp((-epsilon * epsilon) / 2) / Math.sqrt(2 * Math.PI));
  expectNear([...byTerm], densities, 1e-9);
});
