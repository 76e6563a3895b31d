import { describe, expect, it } from 'vitest';
import { chiSquareOfNormal } from '../../bindings/calibration/errors.js';
import { fitLine } from '../../bindings/calibration/pulse-periods.js';
import { modelErrors, pulsePeriodRegressions, ratioStatistics } from '../../bindings/index.js';
import { pulseVelocity, withVelocity } from '../support/motions.js';
import { messages, near } from '../support/worked.js';
import { codes } from '../demand/support.js';

/** One measured ratio for each motion, at every point of the grid. */
const data = (motions, grid = [0.25], strengthRatios = [3], normalisedBy = null) => ({
  normalisedBy,
  grid,
  strengthRatios,
  oscillator: 'made up',
  motions: motions.map(({ ratio = 1, ...known }, i) => ({
    name: `m${i}`,
    pulsePeriod: 1,
    ...known,
    ratios: grid.map(() => strengthRatios.map(() => ratio)),
  })),
});
const judge = (model, given, more) => modelErrors({ data: given, models: [model], ...more });

describe('the errors of a model', () => {
  it('are summarised by their geometric mean for a model of the median', () => {
    // Eq. 3.23a gives 2.3246946 here, so the errors are 4 and 1.
    const [{ cells, overall }] = judge(
      'yazgan-2003-pulse',
      data([{ ratio: 2.3246946 / 4 }, { ratio: 2.3246946 }]),
    ).errors;
    const expected = near({
      count: 2,
      bias: 2,
      mean: 2.5,
      median: 2,
      standardDeviation: 3 / Math.SQRT2,
      rmsError: 3 / Math.SQRT2,
    });
    expect([cells[0][0], overall]).toMatchObject([expected, expected]);
  });

  it('leave refused points out of the cells, and flagged ones out of the whole', () => {
    const [{ cells, overall }] = judge('yazgan-2003-pulse', data([{}], [0.05, 0.25, 4])).errors;
    expect(cells.map(([cell]) => cell?.count)).toEqual([undefined, 1, 1]);
    expect(overall).toMatchObject(
      near({ count: 1, mean: 2.3246946, standardDeviation: null, dispersion: null }),
    );
    expect(judge('yazgan-2003-pulse', data([{}], [4])).errors[0].overall).toBeNull();
  });

  it("take each motion's Vs30, then the given one, then 400 m/s", () => {
    // C1 = 1 + 32/a at R = 3 and 0.25 s.
    const results = [[300, 800], [undefined, 800], [], [300]].map(([own, vs30]) =>
      judge('fema-440', data([{ vs30: own }]), { vs30 }),
    );
    expect(results.map(({ errors }) => errors[0].overall.mean)).toEqual(
      near([60, 130, 90, 60].map((a) => 1 + 32 / a)),
    );
    expect(results.map(codes)).toEqual([[], [], ['assumed-input'], []]);
    expect(results[2].warnings).toMatchObject([{ count: 1, message: expect.stringContaining('400 m/s') }]);
  });

  it('divide by Tv only for the model that wants it', () => {
    const both = data([{ pulsePeriod: 2, pulseDuration: 0.5 }], [0.25], [3], 'Tv');
    expect(judge('yazgan-2003-normalised', both)).toMatchObject({
      errors: [{ overall: near({ mean: 1.6509481 }) }],
      warnings: [],
    });
    expect(judge('iervolino-2012', { ...both, normalisedBy: 'Tp' }).errors[0].overall.mean).toBeWithin(
      1.7629583,
      1e-6,
    );
    expect(codes(judge('yazgan-2003-normalised', data([{}])))).toEqual(['different-measure']);
  });

  it('are given for each group that a model is meant for', () => {
    const mixed = data([{ mechanism: 'oblique' }, { pulsePeriod: null }]);
    const judged = modelErrors({ data: mixed }).errors.map(({ model, group }) => `${model} ${group}`);
    expect(judged.filter((name) => /refit|fema|ierv/.test(name))).toEqual([
      'iervolino-2012 pulse',
      'esfahanian-refit-oblique oblique',
      'fema-440 no-pulse',
      'fema-440 pulse',
    ]);
    expect(() => judge('esfahanian-refit-dip-slip', mixed)).toFailWith('invalid-input', 'group dip-slip');
    expect(() => judge('fema-356', mixed)).toFailWith('invalid-input', 'cornerPeriod');
    expect(judge('fema-356-uncapped', data([{ cornerPeriod: 0.5 }])).errors[0].overall.mean).toBeWithin(
      5 / 3,
      1e-12,
    );
  });

  it('leave out collapses, and say so', () => {
    const result = judge('iervolino-2012', data([{}, { ratio: null }]));
    expect([result.errors[0].overall.count, codes(result)]).toEqual([1, ['dynamic-instability']]);
  });

  it('are tested for their distribution from 25 values on', () => {
    // The squares of 1 to 25 fall 7, 6, 3, 3 and 6 into the classes.
    const squares = Array.from({ length: 25 }, (_, i) => (i + 1) ** 2);
    expect(chiSquareOfNormal(squares)).toEqual(near({ statistic: 2.8, pValue: Math.exp(-1.4) }));
    expect([squares.slice(1), Array(30).fill(1)].map(chiSquareOfNormal)).toEqual([null, null]);
    // One value lies so far out that its probability rounds to 1: 100 share the middle class.
    expect(chiSquareOfNormal([...Array(100).fill(0), 1]).statistic).toBeWithin(10001 / 20.2 - 101, 1e-9);
  });
});

it('gives statistics for all motions only where both kinds are present', () => {
  const { groups } = ratioStatistics({
    data: data([{ ratio: 1 }, { ratio: 3 }, { ratio: 4 }, { ratio: null }]),
  });
  expect(groups).toMatchObject([{ group: 'pulse', median: [[3.5]], mean: [[null]] }]);
});

it('refuses data whose parts do not agree', () => {
  const statistics = (given) => () => ratioStatistics({ data: given });
  expect(statistics(data([{ pulsePeriod: null }], [1], [3], 'Tp'))).toFailWith(
    'invalid-input',
    'expected its Tp',
  );
  expect(statistics({ ...data([{}]), grid: [1, 2] })).toFailWith('invalid-input', '2 rows of 1');
  expect(statistics({ ...data([{}]), strengthRatios: [2, 3] })).toFailWith('invalid-input', '1 rows of 2');
  for (const strength of [1, 1000.1])
    expect(statistics(data([{}], [1], [strength]))).toFailWith('invalid-input', 'strengthRatios');
  expect(statistics(data([{}], [1], [1.01, 1000]))).not.toThrow();
});

describe('a regression', () => {
  it("matches SciPy's linregress", () =>
    expect(
      fitLine([
        [1, 2],
        [2, 5],
        [4, 6],
        [7, 13],
      ]),
    ).toEqual(
      near({
        count: 4,
        intercept: 0.5,
        slope: 1.7142857,
        correlation: 0.97439753,
        sigma: 1.2817399,
        interceptInterval: [-4.5343751, 5.5343751],
        slopeInterval: [0.51083988, 2.9177315],
      }),
    ));

  it('needs three points that differ on both axes, and has no scatter on a line', () => {
    expect(
      [
        [
          [1, 1],
          [2, 2],
        ],
        [
          [1, 1],
          [1, 2],
          [1, 3],
        ],
        [
          [1, 1],
          [2, 1],
          [3, 1],
        ],
      ].map(fitLine),
    ).toEqual([undefined, undefined, undefined]);
    expect(
      fitLine([
        [1, 2],
        [2, 4],
        [3, 6],
      ]).sigma,
    ).toBe(0);
  });

  it('says which pulses and groups it leaves out', () => {
    const record = withVelocity((t) => pulseVelocity(t, { period: 1, centre: 1 }), 0.02, 100);
    const motions = [[1, 6, 'oblique'], [2, 6.5], [4, 7], [3], [null, 5]].map(
      ([pulsePeriod, magnitude, mechanism]) => ({ record, pulsePeriod, magnitude, mechanism }),
    );
    const result = pulsePeriodRegressions({ motions });
    expect(result.onMagnitude).toMatchObject([near({ group: 'pulse', count: 3, slope: 2 * Math.LN2 })]);
    expect(messages(result)).toMatch(
      /^Left out of the regression for having no listed magnitude: 1 of 4 pulses.*\nthe group oblique has no line[^\n]*$/,
    );
    expect(pulsePeriodRegressions({ motions: motions.slice(0, 3) }).warnings).toHaveLength(1);
    expect(() => pulsePeriodRegressions({ motions: motions.slice(2) })).toFailWith(
      'invalid-input',
      'found 2',
    );
  });
});
