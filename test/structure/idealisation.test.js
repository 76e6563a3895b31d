import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bilinearFit } from '../../bindings/index.js';

it('gives the check values', () => {
  const curve = [
    [0, 0],
    [0.01, 400],
    [0.03, 800],
    [0.06, 1000],
    [0.15, 1100],
    [0.25, 1150],
  ];
  const fit = bilinearFit({ curve, displacement: 0.1 });
  expect(fit.yieldShear).toBeWithin(877.5194, 1e-6);
  expect(fit.stiffness).toBeWithin(32250.71, 1e-6);
  expect(fit.hardening).toBeWithin(0.07110602, 1e-6);
});

it('returns a bilinear curve as it is, and a straight one as elastic', () => {
  const curve = [
    [0.01, 100],
    [0.11, 150],
  ];
  const fit = bilinearFit({ curve, displacement: 0.07 });
  expect([fit.yieldShear, fit.hardening]).toEqual([expect.closeTo(100, 9), expect.closeTo(0.05, 12)]);
  expect(bilinearFit({ curve, displacement: 0.005 })).toMatchObject({ elastic: true, stiffness: 10000 });
  expect(
    bilinearFit({
      curve: [
        [0.01, 100],
        [0.02, 200.02],
        [0.03, 299.97],
      ],
      displacement: 0.03,
    }).elastic,
  ).toBe(true);
});

it('takes a slight early kink for no yielding', () => {
  const fitWith = (slope) =>
    bilinearFit({
      curve: [
        [1, 100],
        [11, 100 + 1000 * slope],
      ],
      displacement: 11,
    });
  expect(fitWith(0.95)).toMatchObject({ elastic: true, stiffness: 1050 / 11 });
  expect(fitWith(0.85)).toMatchObject({ elastic: false, yieldShear: expect.closeTo(100, 9) });
});

it('balances the areas and passes through the curve at 60 % of yield', () => {
  const slopes = fc.uniqueArray(fc.integer({ min: 1, max: 100 }), { minLength: 3, maxLength: 8 });
  fc.assert(
    fc.property(slopes, (given) => {
      let [shear, area] = [0, 0];
      const curve = given
        .sort((a, b) => b - a)
        .map((slope, i) => ((area += shear + slope / 2), [i + 1, (shear += slope)]));
      const fit = bilinearFit({ curve, displacement: curve.length });
      fc.pre(given.at(-1) < 0.8 * given[1]);
      expect((fit.yieldShear * curve.length + shear * (curve.length - fit.yieldDisplacement)) / 2).toBeWithin(
        area,
        1e-9,
      );
      expect(bilinearFit({ curve, displacement: 0.6 * fit.yieldDisplacement }).endShear).toBeWithin(
        0.6 * fit.yieldShear,
        1e-9,
      );
    }),
  );
});

it('keeps the yield shear within the peak of a softening curve', () => {
  expect(
    bilinearFit({
      curve: [
        [1, 100],
        [5, 100],
        [6, 10],
      ],
      displacement: 6,
    }),
  ).toMatchObject({ yieldShear: 100, yieldDisplacement: 1 });
});

it('refuses a displacement beyond the curve, and a curve that turns back', () => {
  expect(() => bilinearFit({ curve: [[1, 1]], displacement: 2 })).toFailWith(
    'out-of-range',
    'where the curve ends',
  );
  expect(() =>
    bilinearFit({
      curve: [
        [0, 0],
        [2, 1],
        [1, 2],
      ],
      displacement: 1,
    }),
  ).toFailWith('invalid-input', 'curve[2][0]');
});
