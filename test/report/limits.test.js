import fc from 'fast-check';
import { expect, it } from 'vitest';
import { showingUnits } from '../../bindings/common/shown-units.js';
import { checkWords } from '../../bindings/report/checks.js';
import { demandBesideLimit, limitText } from '../../bindings/report/limits.js';

it.each([
  ['storey-drift', 0.0204, 0.02, '2.04 % drift is 102 % of its limit of 2 % drift'],
  ['storey-drift', 0.0126, 0.0125, '1.3 % drift is 101 % of its limit of 1.25 % drift'],
  ['storey-drift', 0.0249, 0.025, '2.49 % drift is 100 % of its limit of 2.5 % drift'],
  ['displacement', 0.12004, 0.12, '>12.0 cm is 101 % of its limit of 12.0 cm'],
  ['displacement', 0.05, 0.0825, '5.0 cm is 61 % of its limit of 8.25 cm'],
])('words a %s of %d against %d', (measure, demand, limit, words) => {
  const check = { measure, demand, limit, ratio: demand / limit, returnPeriod: null, notes: [] };
  expect(checkWords({ ...check, demands: [{ basis: 'near-source' }] })).toContain(`${words};`);
});

it('prints a demand above its limit if, and only if, it is', () => {
  const kinds = [fc.constantFrom('si', 'us'), fc.constantFrom('displacement', 'storey-drift')];
  const sizes = [fc.integer({ min: 1, max: 50_000 }), fc.integer({ min: -300, max: 300 })];
  fc.assert(
    fc.property(...kinds, ...sizes, (units, measure, size, excess) => {
      const [limit, demand] = [size / 1e5, (size / 1e5) * (1 + excess / 1e4)];
      const [shown, bound] = showingUnits(units, () => [
        demandBesideLimit(measure, demand, limit),
        limitText(measure, limit),
      ]);
      expect(shown === `>${bound}` || parseFloat(shown) > parseFloat(bound)).toBe(excess > 0);
    }),
    { seed: 19, numRuns: 300 },
  );
});
