import { describe, expect, it } from 'vitest';
import { chiSquareOfNormal } from '../../bindings/calibration/errors.js';
import {
  calibrationSuite,
  measureRatios,
  modelErrors,
  predictRatios,
  pulsePeriodRegressions,
  ratioStatistics,
  readRecordList,
  refitRatios,
} from '../../bindings/index.js';
import { noise, pulseRecord, uniform } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { describeWithShared, sharedCsv } from '../support/shared.js';
import { codes, referenceSuite, sd } from '../demand/support.js';

const GRID = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 1.75, 2];
const { exp, log } = Math;

/** Ratios made by a formula, each motion's times its own factor. */
function made(
  formula,
  { normalisedBy = 'Tp', strengthRatios = [2, 4, 6], factors = [1], grid = GRID, pulsePeriod = 2 } = {},
) {
  const motions = factors.map((factor, n) => ({
    name: `made-${n}`,
    pulsePeriod,
    ratios: grid.map((x) => strengthRatios.map((r) => factor * formula(r, x))),
  }));
  return { normalisedBy, grid, strengthRatios, oscillator: 'made up', motions };
}

const twoBumps =
  ([a, b, c, d, e]) =>
  (r, x) =>
    1 +
    (a * (r - 1)) / x ** 2 +
    (b / x) * exp(c * log(x - 0.08) ** 2) +
    (d / x) * exp(e * log(x + 0.5 + 0.02 * r) ** 2);
const yazgan = (r, a, b) => ((r ** a - 1) / b + 1) / r;
const polynomial = (theta, x) => theta.reduce((sum, value) => sum * x + value, 0);
const THETA = [0.03, -0.2, -3.5, 0.3, -22];

describe('a refit', () => {
  it.each([
    ['iervolino-2012', THETA, twoBumps, {}],
    [
      'esfahanian-2015',
      [40, -60, 24, -3, 2, -1, 6, -15, 20, -13, 4],
      (c) => (r, x) =>
        polynomial(x <= 0.6 ? c.slice(0, 5) : c.slice(5), x) *
        (2 * x <= 1 ? 1 + (r - 1) / 90 / Math.max(0.2, 2 * x) ** 2 : 1),
      {},
    ],
    [
      'yazgan-2003-pulse',
      [0.55, 1.1, 0.2, 1.1, 1.6],
      (c) => (r, t) => yazgan(r, 1 / (1 - c[0] * exp(-c[1] * t)), 1 / (1 + c[2] / t - c[3] * exp(-c[4] * t))),
      { normalisedBy: null },
    ],
    [
      'yazgan-2003-no-pulse',
      [0.6, 1.4, 0.75, 0.014, 0.4, 1.1],
      (c) => (r, t) =>
        yazgan(r, 1 / (1 - c[0] * exp(-c[1] * t ** c[2])), 1 / (1 + c[3] / t ** 2 - c[4] * exp(-c[5] * t))),
      { normalisedBy: null, pulsePeriod: null },
    ],
    [
      'yazgan-2003-normalised',
      [1.2, 2, 2.9, 1, 0.08, 3],
      (c) => (r, y) =>
        yazgan(r, 1 + (c[0] - c[1] * y ** 3) * exp(-c[2] * y), exp((c[3] - c[4] / y) * exp(-c[5] * y))),
      {},
    ],
  ])(
    'of %s recovers the coefficients that made its data, and is then a model',
    (form, coefficients, formulaOf, options) => {
      const formula = formulaOf(coefficients);
      const { fit } = refitRatios({ data: made(formula, options), form, vs30: 400 });
      expect(fit.converged).toBe(true);
      for (const set of fit.coefficients)
        set.forEach((value, i) => expect(value).toBeWithin(coefficients[i], 1e-6));
      const period = fit.normalisedBy ? 0.9 : 0.45;
      const predicted = predictRatios({
        model: JSON.parse(JSON.stringify(fit)),
        periods: [period],
        strengthRatios: [4],
        pulsePeriod: 2,
        vs30: 400,
      });
      expect(predicted.ratios[0][0]).toBeWithin(formula(4, 0.45), 1e-6);
      expect(codes(predicted)).toEqual(['own-fit']);
    },
  );

  it('has a band as wide as the standard error of the mean, which the seed fixes', () => {
    const factors = Array.from({ length: 64 }, (_, n) => (n % 2 ? 0.8 : 1.2));
    const options = {
      data: made((r, x) => 2 - x / 2, { factors, strengthRatios: [4], pulsePeriod: 20 }),
      form: 'esfahanian-2015',
      vs30: 400,
      bootstrap: 400,
    };
    const { band, intervals } = refitRatios(options).fit;
    expect((band[5][0][1] - band[5][0][0]) / 2).toBeWithin((1.96 * 0.2) / 8, 0.15);
    expect(intervals[0][4][0] < 2 && intervals[0][4][1] > 2).toBe(true);
    expect(refitRatios(options).fit.band).toEqual(band);
  });

  it('that does not converge says so, and is refused as a model', () => {
    // Without the bumps, nothing fixes their widths.
    const result = refitRatios({
      data: made((r, x) => 1 + (0.02 * (r - 1)) / x ** 2),
      form: 'iervolino-2012',
    });
    expect([result.fit.converged, result.fit.intervals, codes(result)[0]]).toEqual([
      false,
      null,
      'not-converged',
    ]);
    expect(() =>
      predictRatios({ model: result.fit, periods: [1], strengthRatios: [4], pulsePeriod: 2 }),
    ).toFailWith('invalid-input', 'converged');
  });

  it('refuses data that cannot fix it', () => {
    const refit = (form, options) => () => refitRatios({ data: made(() => 1, options), form });
    expect(refit('iervolino-2012', { grid: [0.5, 1] })).toFailWith('invalid-input', 'at least 5 points');
    expect(refit('esfahanian-2015', { grid: GRID.slice(0, 12) })).toFailWith('invalid-input', '6 more');
    expect(refit('yazgan-2003-pulse')).toFailWith('invalid-input', 'against periods');
    expect(refit('yazgan-2003-no-pulse', { normalisedBy: null })).toFailWith('invalid-input', 'no-pulse');
  });
});

describe('measured ratios', () => {
  const record = pulseRecord(2);

  it('agree with a plain integrator, at the period that T/Tp sets', () => {
    const motions = [
      { record, pulsePeriod: 2 },
      { record: noise(1), pulsePeriod: null },
    ];
    const data = measureRatios({
      motions,
      periodRatios: [0.4],
      strengthRatios: [4],
      hysteresis: { type: 'bilinear', hardening: 0.03 },
    });
    const { peak } = newmark(record, { period: 0.8 });
    expect(data.motions[0].ratios[0][0]).toBeWithin(
      newmark(record, { period: 0.8, hardening: 0.03, yieldSa: peak / sd(4, 0.8) }).peak / peak,
      0.005,
    );
    expect([data.motions.length, codes(data), data.oscillator]).toEqual([
      1,
      ['record-skipped'],
      'bilinear with 3 % hardening, 5 % damping',
    ]);
  });

  it('have no mean and no refit where the oscillator collapses', () => {
    const data = measureRatios({
      motions: [{ record, pulsePeriod: 2 }],
      periodRatios: GRID,
      strengthRatios: [6],
      pDelta: 0.2,
    });
    expect([codes(data), ratioStatistics({ data }).groups[0].mean[0][0]]).toEqual([
      ['dynamic-instability'],
      null,
    ]);
    expect(() => refitRatios({ data, form: 'iervolino-2012' })).toFailWith('invalid-input', 'collapses');
  });

  it('are summarised by pulse and by mechanism', () => {
    const data = made(() => 1, { normalisedBy: null, grid: [1], strengthRatios: [4], factors: [1, 2, 4, 9] });
    for (const motion of data.motions) motion.mechanism = 'oblique';
    data.motions[3].pulsePeriod = null;
    const { groups } = ratioStatistics({ data });
    expect(groups.map(({ group, count }) => `${group} ${count}`)).toEqual([
      'all 4',
      'pulse 3',
      'no-pulse 1',
      'oblique 3',
    ]);
    const cell = (value) => [[expect.closeTo(value, 12)]];
    expect(groups[1]).toMatchObject({
      mean: cell(7 / 3),
      median: cell(2),
      geometricMean: cell(2),
      dispersion: cell(Math.LN2),
      coefficientOfVariation: cell(Math.sqrt(3 / 7)),
    });
    expect(groups[2].dispersion).toEqual([[null]]);
  });
});

describe('the errors of a model', () => {
  const errorsOf = (factors) =>
    modelErrors({
      data: made(() => 1.838181, { grid: [0.4], strengthRatios: [4], factors }),
      models: ['iervolino-2012'],
    }).errors[0];

  it('are its value over the measured one', () => {
    const near = (value) => expect.closeTo(value, 5);
    expect(errorsOf([0.5, 2]).cells[0][0]).toMatchObject({
      mean: near(1.25),
      median: near(1),
      bias: near(0.8),
      dispersion: near(Math.SQRT2 * Math.LN2),
      rmsError: near(Math.sqrt(0.625)),
      normal: null,
    });
  });

  it('tell a lognormal scatter from a normal one', () => {
    const random = uniform(5);
    const factors = Array.from({ length: 300 }, () =>
      exp(0.7 * Math.sqrt(-2 * log(random())) * Math.cos(2 * Math.PI * random())),
    );
    const { normal, lognormal } = errorsOf(factors).cells[0][0];
    expect([normal.pValue < 0.001, lognormal.pValue > 0.05]).toEqual([true, true]);
    // Values of ±1 fill the two outer classes: 2·9²/6 + 3·6 = 45, and with two degrees of freedom p = exp(−χ²/2).
    const split = chiSquareOfNormal(Array.from({ length: 30 }, (_, i) => (i % 2 ? 1 : -1)));
    expect(split.statistic).toBe(45);
    expect(split.pValue).toBeWithin(exp(-22.5), 1e-4);
  });
});

it('regresses the pulse period on magnitude and on Tg', () => {
  const motions = [
    [6, 0.1],
    [6.5, -0.2],
    [7, 0.1],
  ].map(([magnitude, residual]) => {
    const pulsePeriod = exp(-6 + magnitude + residual);
    return { magnitude, pulsePeriod, record: pulseRecord(pulsePeriod) };
  });
  const {
    onMagnitude: [line],
    onPredominantPeriod,
  } = pulsePeriodRegressions({ motions });
  expect([line.intercept, line.slope, line.sigma]).toEqual(
    [-6, 1, Math.sqrt(0.06)].map((value) => expect.closeTo(value, 9)),
  );
  expect(line.slopeInterval[1]).toBeWithin(1 + 12.7062 * Math.sqrt(0.06 / 0.5), 1e-5);
  // The pulses differ only in their time scale.
  expect(onPredominantPeriod.correlation).toBeGreaterThan(0.995);
});

describe('a list of records', () => {
  const read = (data) => readRecordList({ name: 'list.csv', data }).listings;

  it('gives metadata to classified motions, and takes listed pulses as they are', () => {
    const listings = read(
      'File;Mw;Fault type;Tp (s);Note\nfolder/pulse-2.AT2;6,5;Reverse Oblique;;x\nnoise-1;n/a;normal;1,5;\n',
    );
    const { motions } = calibrationSuite({ records: [pulseRecord(2), noise(1), noise(2)], listings });
    expect(motions).toMatchObject([
      { pulsePeriod: 1.5, mechanism: 'dip-slip' },
      { pulsePeriod: expect.closeTo(2.058, 3), magnitude: 6.5, mechanism: 'oblique' },
      { pulsePeriod: null },
    ]);
  });

  it('names the line of a fault', () => {
    expect(() => read('file,mechanism\na,sideways')).toFailWith('invalid-input', /line 2: mechanism/);
    expect(() => read('file,magnitude\na,6,5')).toFailWith('invalid-input', /line 2: expected 2 cells/);
    expect(() => read('name,size\na,6')).toFailWith('invalid-input', 'headings');
  });
});

describeWithShared('on the 116 motions of the reference suite', () => {
  it('the mean ratio is within 1.5 % of the reference and 12 % of Iervolino et al., for T/Tp from 0.3', () => {
    const motions = referenceSuite();
    expect(motions).toHaveLength(116);
    for (const hardening of [0, 0.03]) {
      const rows = sharedCsv('reference/demand/pulse-cr-bilinear.csv').filter(
        (row) => row.alpha_h === hardening && row.T_over_Tp >= 0.3,
      );
      const data = measureRatios({
        motions,
        periodRatios: rows.map((row) => row.T_over_Tp),
        strengthRatios: rows.map((row) => row.R),
        hysteresis: { type: 'bilinear', hardening },
      });
      const [{ mean }] = ratioStatistics({ data }).groups;
      expect(rows).toHaveLength(88);
      for (const row of rows)
        expect(mean[data.grid.indexOf(row.T_over_Tp)][data.strengthRatios.indexOf(row.R)]).toBeWithin(
          row.mean,
          0.015,
        );
      if (hardening === 0) continue;
      const { ratios } = predictRatios({
        model: 'iervolino-2012',
        periods: data.grid,
        strengthRatios: data.strengthRatios,
        pulsePeriod: 1,
      });
      mean.forEach((row, i) => row.forEach((value, j) => expect(value).toBeWithin(ratios[i][j], 0.12)));
    }
  });

  it('the shipped refits are unbiased for their own mechanisms', () => {
    const data = measureRatios({
      motions: referenceSuite(),
      periodRatios: [0.22, 0.42, 0.75, 1.4],
      strengthRatios: [3, 5.5],
    });
    const models = ['strike-slip', 'dip-slip', 'oblique'].map((mechanism) => `esfahanian-refit-${mechanism}`);
    for (const { cells } of modelErrors({ data, models }).errors)
      for (const { bias } of cells.flat()) expect(bias).toBeWithin(1, 0.1);
  });
});
