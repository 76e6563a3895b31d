// Each published equation, worked in NumPy from the printed tables with the errata of docs/validation.md.
import { expect, it } from 'vitest';
import { pulseDisplacementRatio } from '../../bindings/demand/models/iervolino-2012.js';
import { predictRatios, RATIO_MODELS } from '../../bindings/index.js';
import { near } from '../support/worked.js';

/** With Tp = 20 s every period here is beyond 1 s, where C1 is 1. */
const against = (model, ratios, strengthRatios, more) =>
  predictRatios({
    model,
    periods: ratios.map((x) => 20 * x),
    strengthRatios,
    pulsePeriod: 20,
    vs30: 400,
    ...more,
  });
const at = (model, strength, period, more) =>
  predictRatios({ model, periods: [period], strengthRatios: [strength], ...more }).ratios[0][0];

it('gives the mean and σ of Iervolino et al. for every row of their tables', () => {
  const result = against('iervolino-2012', [0.25, 0.55, 1.2], [2, 3, 4, 5, 6, 7, 8]);
  expect(result.ratios).toEqual(
    near([
      [1.2599362, 1.7629583, 2.2602122, 2.6900201, 3.067853, 3.3658011, 3.60331],
      [1.0825166, 1.1991781, 1.2870085, 1.3384168, 1.3736546, 1.3992103, 1.4147658],
      [0.89323457, 0.84308369, 0.80713011, 0.77798964, 0.75387853, 0.73438017, 0.71748309],
    ]),
  );
  expect(result.standardDeviation).toEqual(
    near([
      [0.38970855, 1.043899, 1.653253, 2.0822966, 2.3334235, 2.480766, 2.5693957],
      [0.237074, 0.38121028, 0.47676927, 0.54393906, 0.58900293, 0.61254924, 0.62322053],
      [0.11180558, 0.13861125, 0.16375104, 0.18167027, 0.19099551, 0.19673387, 0.2012076],
    ]),
  );
  expect(result).toMatchObject({ cornerPeriod: null, intervals: null });
});

it('interpolates their coefficients under the conventions of the paper, from R = 2 to 8', () => {
  const paper = (x, strengths) =>
    against('iervolino-2012', [x], strengths, { conventions: 'paper' }).ratios[0];
  expect(paper(0.3, [3.25])).toEqual(near([1.7521456]));
  expect(paper(0.25, [1.5, 2, 10])).toEqual(near([1.1299681, 1.2599362, 3.60331]));
});

it('gives their bare ratio, held at R = 8 and at T/Tp = 0.1', () => {
  const hold = { longPulses: 'hold', strengthInterpolation: 'results' };
  const paper = { longPulses: 'extrapolate', strengthInterpolation: 'coefficients' };
  expect(
    [
      [0.5, 0.25, hold],
      [1.5, 0.25, hold],
      [4, 0.05, hold],
      [10, 0.25, hold],
      [10, 0.25, paper],
    ].map((args) => pulseDisplacementRatio(...args)),
  ).toEqual(near([1, 1.1299681, 7.344911, 3.60331, 3.60331]));
  expect(pulseDisplacementRatio(4, 0.05, paper)).toBeGreaterThan(25);
});

it('has no scatter while elastic', () =>
  expect(against('iervolino-2012', [0.5], [0.5, 1])).toMatchObject({
    ratios: [[1, 1]],
    standardDeviation: [[0, 0]],
    dispersion: [[0, 0]],
  }));

it("leaves the second bump out of Ruiz-García's form", () =>
  expect(against('ruiz-garcia-2011', [0.3], [6])).toMatchObject({
    ratios: near([[2.0175035]]),
    standardDeviation: null,
    dispersion: null,
  }));

it("gives both branches of Esfahanian's C_N for every column of Table 6, and 1 beyond them", () =>
  expect(against('esfahanian-2015', [0.35, 0.6, 0.61, 1.3, 2, 2.01], [2, 3, 4, 5, 6]).ratios).toEqual(
    near([
      [1.2386423, 1.596945, 1.8128316, 1.8870985, 1.8811922],
      [0.9996936, 1.0217016, 1.0367168, 1.0465688, 1.0502184],
      [0.99379949, 1.0072795, 1.0138854, 1.0187051, 1.0185093],
      [0.91966804, 0.88865183, 0.87293861, 0.85795543, 0.84021977],
      [1.0168, 1.0604, 1.0436, 1.0066, 0.978],
      [1, 1, 1, 1, 1],
    ]),
  ));

it.each([
  [3, 0.25, [2.3246946, 2.2825955, 1.6509481]],
  [6, 1.7, [1.3372132, 1.1205552, 0.72015309]],
])("gives Yazgan's three equations at R = %s and %s s", (strength, period, expected) =>
  expect(
    ['pulse', 'no-pulse', 'normalised'].map((kind) =>
      at(`yazgan-2003-${kind}`, strength, period, { pulseDuration: 1 }),
    ),
  ).toEqual(near(expected)),
);

it.each([
  // [1 + (R − 1)·Ts/T]/R with Ts = 0.5 s, under a line from 1.5 at 0.1 s to 1 at Ts.
  [4, 0.05, 1.5, 7.75],
  [4, 0.2, 1.375, 2.125],
  [1.25, 0.4, 1.05, 1.05],
  [4, 0.8, 1, 1],
])("gives FEMA 356's C1 at R = %s and %s s", (strength, period, ...expected) =>
  expect(
    ['fema-356', 'fema-356-uncapped'].map((model) => at(model, strength, period, { cornerPeriod: 0.5 })),
  ).toEqual(near(expected)),
);

it("gives FEMA 440's C1 just past yield, and on the softest site of class C", () =>
  expect(at('fema-440', 1.5, 0.5, { vs30: 361 })).toBeWithin(1 + 0.5 / 22.5, 1e-12));

it.each([
  ['iervolino-2012', 'Tp', { strengthRatio: { min: 2, max: 8 }, periodRatio: { min: 0.1, max: 2 } }],
  ['esfahanian-2015', 'Tp', { strengthRatio: { min: 2, max: 6 }, periodRatio: { min: 0.3, max: 2 } }],
  [
    'esfahanian-refit-oblique',
    'Tp',
    { strengthRatio: { min: 2, max: 6 }, periodRatio: { min: 0.2, max: 2 } },
  ],
  [
    'yazgan-2003-pulse',
    null,
    { strengthRatio: { min: 1.5, max: 8 }, period: { min: 0.1, max: 3, unit: 's' } },
  ],
  ['yazgan-2003-normalised', 'Tv', { periodRatio: { label: 'T/Tv', min: 0.1, max: 3 } }],
])('declares the range of %s', (id, normalisedBy, ranges) =>
  expect(RATIO_MODELS[id]).toMatchObject({ normalisedBy, ranges }),
);
