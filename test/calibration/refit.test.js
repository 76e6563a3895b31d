// Esfahanian's form holds a constant exactly, so a refit to constants can be worked by hand.
import { expect, it } from 'vitest';
import { predictRatios, refitRatios } from '../../bindings/index.js';
import { expectRange, messages, near } from '../support/worked.js';
import { codes } from '../demand/support.js';

const GRID = [0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 1.8, 2];
/** With Tp = 20 s, C1 is 1 throughout. */
const data = (values, { grid = GRID, strengthRatios = [4], ...known } = {}) => ({
  normalisedBy: 'Tp',
  grid,
  strengthRatios,
  oscillator: 'made up',
  motions: values.map((value, i) => ({
    name: `m${i}`,
    pulsePeriod: 20,
    ...known,
    ratios: grid.map((_, j) => strengthRatios.map(() => (typeof value === 'function' ? value(j) : value))),
  })),
});
const refit = (given, more) =>
  refitRatios({ data: given, form: 'esfahanian-2015', vs30: 400, bootstrap: 0, ...more });

it('fits the mean, with a band from resampled motions', () => {
  // A quarter of the resamples hold the lower motion twice, and a quarter the upper.
  const { fit, measured, fitted } = refit(data([1, 3]), { bootstrap: 40 });
  expect([measured, fitted]).toEqual(near(Array(2).fill(GRID.map(() => [2]))));
  expect([fit.band[3][0], fit.intervals[0][4]]).toEqual(
    near(
      [
        [0.5, 1.5],
        [1, 3],
      ],
      1e-4,
    ),
  );
  expect(fit).toMatchObject({ name: 'esfahanian-2015-refit', records: 2, converged: true });
});

it('resamples from seed 1 by default, and not a single motion', () => {
  const given = data([1, 1.3, 2.9, 3.6]);
  const band = (more) => refit(given, more).fit.band;
  expect(band({ bootstrap: 5 })).toEqual(band({ bootstrap: 5, seed: 1 }));
  expect(band({ bootstrap: 5 })).not.toEqual(band({ bootstrap: 5, seed: 2 }));
  expect([1, 2].map((bootstrap) => band({ bootstrap }) === null)).toEqual([true, false]);
  const single = refit(data([2]), { bootstrap: 20 });
  expect([single.fit.band, codes(single)]).toEqual([null, ['few-records']]);
  expectRange((bootstrap) => refit(data([2]), { bootstrap }), 0, 10_000, 1);
});

it("fits the geometric mean for Yazgan's forms", () => {
  const [grid, strengthRatios] = [
    [0.2, 0.5, 1],
    [2, 4],
  ];
  const { ratios } = predictRatios({ model: 'yazgan-2003-pulse', periods: grid, strengthRatios });
  const motions = [0.5, 2].map((factor) => ({
    name: 'm',
    pulsePeriod: 1,
    ratios: ratios.map((row) => row.map((ratio) => factor * ratio)),
  }));
  const result = refitRatios({
    data: { normalisedBy: null, grid, strengthRatios, oscillator: '', motions },
    form: 'yazgan-2003-pulse',
    bootstrap: 0,
  });
  expect([result.measured, result.fitted]).toEqual(near([ratios, ratios]));
  expect(codes(result)).toEqual(['few-records']);
});

it("divides by C1 at each motion's Vs30", () => {
  // At T/Tp = 0.5 of 1 s, C1 = 1 + 12/a.
  const results = [[300, 800], [undefined, 800], []].map(([own, vs30]) =>
    refit(data([2], { pulsePeriod: 1, vs30: own }), { vs30 }),
  );
  expect(results.map(({ measured }) => measured[3][0])).toEqual(
    near([60, 130, 90].map((a) => 2 / (1 + 12 / a))),
  );
  expect(results.map((result) => codes(result).includes('assumed-input'))).toEqual([false, false, true]);
});

it('reports its relative error, and warns above 15 %', () => {
  // One point is doubled with another value, b. The best single value then leaves a cost of (b − 1)²/(b² + 1).
  const grid = [0.2, 0.2 + 1e-9, ...GRID.slice(1)];
  const [fair, poor] = [2.2, 2.4].map((b) =>
    refit(data([(j) => (j === 1 ? b : 1)], { grid, strengthRatios: [3, 4] })),
  );
  expect([fair, poor].map(({ fit }) => fit.rmsError)).toEqual(
    near([Math.sqrt(1.44 / 5.84 / 12), Math.sqrt(1.96 / 6.76 / 12)], 1e-4),
  );
  expect([fair, poor].map(codes)).toEqual([['few-records'], ['poor-match', 'few-records']]);
});

it('advises 20 motions', () =>
  expect([19, 20].map((count) => codes(refit(data(Array(count).fill(2)))))).toEqual([['few-records'], []]));

it('needs rising axes and as many points as coefficients, and names the R at which it fails', () => {
  expect(() => refit(data([2], { grid: GRID.with(1, 0.2) }))).toFailWith('invalid-input', 'rising');
  expect(() => refit(data([2], { strengthRatios: [4, 3] }))).toFailWith('invalid-input', 'rising');
  const bumps = (grid) => refit(data([1], { grid, strengthRatios: [3, 4] }), { form: 'iervolino-2012' });
  expect(() => bumps(GRID.slice(0, 4))).toFailWith('invalid-input', 'found 4');
  expect(messages(bumps(GRID))).toMatch(/at R = 3, .*\n.*at R = 4, /);
  expect(() => refit({ ...data([2]), normalisedBy: null })).toFailWith('invalid-input', 'found periods');
});
