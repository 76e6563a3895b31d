import { expect, it } from 'vitest';
import { adjustFragility } from '../../bindings/index.js';
import { close } from '../support/close.js';

const adjusted = (options) => adjustFragility({ fragility: { median: 1.7, dispersion: 0.36 }, ...options });
const haselton = (storeys, roofDrift, targetEpsilon, recordEpsilon) => ({
  method: 'haselton-2011',
  storeys,
  roofDrift,
  targetEpsilon,
  recordEpsilon,
});
const p695 = (period, ductility, targetEpsilon) => ({
  method: 'fema-p695',
  period,
  ductility,
  targetEpsilon,
});

it.each([
  // β1 = 0.4·9^0.35·0.03^0.38 = 0.2276937, over 1.9 − 0.4.
  [haselton(4, 0.03, 1.9, 0.4), 1.407114, ['unconfirmed-model']],
  // The drift counts up to 0.04: β1 = 0.4·17^0.35·0.04^0.38 = 0.3173218. A target below the records weakens.
  [haselton(12, 0.07, -0.5, 0.3), 0.7758024, ['unconfirmed-model']],
  // β1 = 0.14·3^0.42 = 0.2220849, and the far-field set has ε = 0.6 up to 0.5 s, 0.36 at 0.9 s and 0 from 1.5 s.
  [p695(0.2, 4, 1.5), 1.221252, []],
  [p695(0.9, 4, 1.5), 1.288111, []],
  [p695(2.5, 4, 1.5), 1.395325, []],
  // The ductility counts up to 8: β1 = 0.14·7^0.42 = 0.3170073.
  [p695(2.5, 13, 1.2), 1.462882, []],
  // About their mean of 1.5, the slope is Σ(ε − 1.5)·log2(Sa)/Σ(ε − 1.5)² = 3/6, so 3 more of ε give 2^1.5.
  [
    { method: 'regression', epsilons: [0.5, 0.5, 3.5], capacities: [1, 2, 4], targetEpsilon: 4.5 },
    2.828427,
    ['unconfirmed-model'],
  ],
  [{ method: 'factor', factor: 1.3 }, 1.3, []],
  [undefined, 1, []],
])('moves the median for %j by %s', (spectralShape, factor, codes) =>
  expect(adjusted({ spectralShape })).toMatchObject(
    close(
      {
        spectralShapeFactor: factor,
        median: 1.7 * factor,
        dispersion: 0.36,
        warnings: codes.map((code) => ({ code })),
      },
      1e-6,
    ),
  ),
);

it.each([
  [{ modelDispersion: 0.48 }, 0.6, 0],
  [{ totalDispersion: 0.55 }, 0.55, 0],
  [{ totalDispersion: 0.36 }, 0.36, 0],
  [{ totalDispersion: 0.35 }, 0.36, 1],
  [{ fragility: { median: 2, dispersion: 0 }, modelDispersion: 0.2 }, 0.2, 0],
])('widens the dispersion for %j to %s', (options, dispersion, warnings) => {
  const found = adjusted(options);
  expect([found.dispersion, found.warnings.length]).toEqual([close(dispersion), warnings]);
});

it('refuses two dispersions, and a regression with no slope to find', () => {
  expect(() => adjusted({ totalDispersion: 0.6, modelDispersion: 0.2 })).toFailWith(
    'invalid-input',
    'found both',
  );
  const regression = { method: 'regression', capacities: [1, 2, 4], targetEpsilon: 1 };
  for (const epsilons of [
    [0.3, 0.3, 0.3],
    [0.3, 0.9],
  ])
    expect(() => adjusted({ spectralShape: { ...regression, epsilons } })).toFailWith(
      'invalid-input',
      'not all equal',
    );
});
