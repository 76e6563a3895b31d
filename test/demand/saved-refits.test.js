// A refit as a model. The made-up coefficients give straight lines, so the expected values are plain arithmetic.
import { describe, expect, it } from 'vitest';
import { isFitFile } from '../../bindings/demand/models/fitted.js';
import { FORMS } from '../../bindings/demand/models/forms.js';
import { MECHANISM_REFITS } from '../../bindings/demand/models/mechanism-refits.js';
import { coefficientMethod, predictRatios } from '../../bindings/index.js';
import { accepts, messages, near } from '../support/worked.js';
import { codes, plastic } from './support.js';

/** C_N = a − x on both branches. */
const line = (a) => [0, 0, 0, -1, a, 0, 0, 0, 0, -1, a];
const FIT = {
  version: 1,
  name: 'lines',
  form: 'esfahanian-2015',
  converged: true,
  oscillator: 'made up',
  records: 1,
  normalisedBy: 'Tp',
  grid: [0.5, 1.5],
  strengthRatios: [3, 5],
  coefficients: [line(3), line(4)],
  intervals: null,
  band: [
    [
      [0.9, 1.1],
      [0.8, 1.3],
    ],
    [
      [0.7, 1.5],
      [0.6, 1.7],
    ],
  ],
  rmsError: 0,
};
const BY_PERIOD = {
  form: 'yazgan-2003-pulse',
  normalisedBy: null,
  coefficients: [[0, 1, 1, 0, 1]],
  band: null,
};
const predict = (changes, strength = 4, period = 10) =>
  predictRatios({
    model: { ...FIT, ...changes },
    periods: [period],
    strengthRatios: [strength],
    pulsePeriod: 10,
    vs30: 400,
  });

describe('a saved refit', () => {
  it('interpolates its curve and its band', () => {
    expect(predict({})).toMatchObject(near({ ratios: [[2.5]], intervals: [[[2.5 * 0.75, 2.5 * 1.4]]] }));
    expect(predict({}, 2)).toMatchObject(near({ ratios: [[1.5]], intervals: [[[1.5 * 0.9, 1.5 * 1.15]]] }));
    expect(predict({}, 1).intervals).toEqual([[[1, 1]]]);
    expect(predict({}).model.ranges).toMatchObject({
      strengthRatio: { min: 3, max: 5 },
      periodRatio: { min: 0.5, max: 1.5 },
    });
  });

  it('is held at the edges of its grid, unless C_N is 1 beyond it', () => {
    const [low, high, open] = [predict({}, 3, 2), predict({}, 3, 30), predict({ grid: [0.5, 2] }, 3, 30)];
    expect([low, high, open].map(({ ratios }) => ratios[0][0])).toEqual(near([2.5, 1.5, 1]));
    expect([low, high, open].map(codes)).toEqual([
      ['own-fit', 'held-at-limit'],
      ['own-fit', 'held-at-limit'],
      ['own-fit'],
    ]);
    expect(messages(low)).toContain('may be too low');
    // Yazgan's form with a = 1 and 1/b = 1 + 1/T, held at 2 s.
    expect(predict({ ...BY_PERIOD, grid: [0.5, 2] }, 4, 3).ratios).toEqual(near([[(3 * 1.5 + 1) / 4]]));
  });

  it('refuses a larger R, a shorter period, and a ratio that is not positive', () => {
    expect(() => predict({}, 5.01)).toFailWith('out-of-range', 'limit of 5');
    expect(() => predict(BY_PERIOD, 4, 0.4)).toFailWith('out-of-range', 'limit of 0.5 s');
    for (const a of [0.5, 1])
      expect(() => predict({ coefficients: [line(a), line(a)] }, 3)).toFailWith(
        'out-of-range',
        'no positive ratio',
      );
    expect(predict({ coefficients: [line(1.5), line(1.5)] }, 3).ratios).toEqual(near([[0.5]]));
  });

  const bumps = (t3, t5) => ({
    form: 'iervolino-2012',
    strengthRatios: [4],
    band: null,
    coefficients: [[0, 0, t3, 0, t5]],
  });
  it.each([
    [{ grid: [0.5, 0.5] }, 'rising'],
    [{ grid: [0, 1] }, 'grid'],
    [{ strengthRatios: [1, 5] }, 'strengthRatios'],
    [{ coefficients: [line(3)] }, '2 sets of 11'],
    [{ coefficients: [line(3), [1]] }, '2 sets of 11'],
    [{ band: [FIT.band[0]] }, 'band'],
    [{ normalisedBy: null }, 'expected Tp'],
    [{ records: 0 }, 'records'],
    [{ rmsError: -0.1 }, 'rmsError'],
    [bumps(0, -1), 'without bound'],
    [bumps(-1, 0), 'without bound'],
  ])('is refused with %j', (changes, words) =>
    expect(() => predict(changes)).toFailWith('invalid-input', words),
  );

  it('may have up to 1000 values on an axis', () => {
    const grid = (length) => Array.from({ length }, (_, i) => 0.5 + i / 1000);
    expect(
      [0, 1, 1000, 1001].map((length) => accepts(() => predict({ grid: grid(length), band: null }))),
    ).toEqual([false, true, true, false]);
    expect(accepts(() => predict({ strengthRatios: [1.01, 5] }))).toBe(true);
  });

  it('serves only for its own kind of motion', () => {
    const target = (choice) => () =>
      coefficientMethod({ pushover: plastic(1), sa: 0.4, vs30: 400, ...choice });
    expect(target({ ordinaryRatio: FIT })).toFailWith('invalid-input', 'for ordinary motion');
    expect(accepts(target({ pulseRatio: FIT }))).toBe(true);
    expect(['a.JSON', 'fema-440', FIT].map(isFitFile)).toEqual([true, false, false]);
  });
});

it('starts a refit from the nearest published row, and asks for enough points on each branch', () => {
  expect([1.2, 2.6, 4.4, 20].map((strength) => FORMS['iervolino-2012'].start(strength)[0])).toEqual([
    0.0151, 0.0209, 0.0211, 0.0157,
  ]);
  const { gridFault } = FORMS['esfahanian-2015'];
  const grid = [0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 1.8, 2];
  expect(gridFault(grid)).toBeUndefined();
  expect(gridFault(grid.slice(1))).toContain('found 4 and 6');
  expect(gridFault(grid.with(10, 2.1))).toContain('found 5 and 5');
});

it.each(Object.keys(MECHANISM_REFITS))(
  'ships a refit for %s faults that lies inside its own intervals',
  (mechanism) => {
    const { coefficients, intervals, band } = MECHANISM_REFITS[mechanism];
    const inside = (value, [low, high]) => low < value && value < high;
    expect(coefficients.every((set, j) => set.every((value, k) => inside(value, intervals[j][k])))).toBe(
      true,
    );
    expect(band.flat().every((pair) => inside(1, pair))).toBe(true);
  },
);
