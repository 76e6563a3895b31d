import fc from 'fast-check';
import { expect, it } from 'vitest';
import { termsFromRows } from '../../../bindings/kernel/hazard-terms.js';
import { levelsAtRates, mergeTerms } from '../../../bindings/kernel/hazard.js';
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
