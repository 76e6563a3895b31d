import { describe, expect, it } from 'vitest';
import { disaggregate, hazardCurves } from '../../../bindings/index.js';
import {
  average,
  expectNear,
  flat,
  ORIGIN,
  ownModel,
  points,
  said,
  single,
  tail,
  wholeFault,
} from '../worked.js';

const setting = { site: ORIGIN, groundMotionModel: flat(), pulseModel: 'none' };
const split = (sources) => disaggregate({ ...setting, ...sources, period: 1, level: 0.2 });
const rateOf = (sources, level = 1e-9) =>
  hazardCurves({ ...setting, ...sources, periods: [1], levels: [level] }).curves[0].classical[0];
const onFault = (magnitudes) => ({ faults: [wholeFault({ lowerDepth: 12, magnitudes })] });
const shares = (magnitudes) =>
  split(onFault({ ...magnitudes, rate: 0.03 })).magnitude.map(({ noPulse }) => noPulse);
const between = (edges, above) =>
  edges.slice(1).map((edge, i) => (above(edges[i]) - above(edge)) / (above(edges[0]) - above(edges.at(-1))));

describe('magnitudes', () => {
  it('fall off exponentially', () => {
    expectNear(
      shares({ type: 'gutenberg-richter', min: 5.2, max: 6.8, b: 0.8 }),
      between([5.2, 5.5, 6, 6.5, 6.8], (m) => 10 ** (-0.8 * m)),
      1e-8,
    );
  });

  it('spread normally, to 2σ unless told', () => {
    const normal = { type: 'characteristic', magnitude: 6.9, sigma: 0.24 };
    const above = (m) => tail((m - 6.9) / 0.24);
    expectNear(shares(normal), between([6.42, 6.5, 7, 7.38], above), 1e-5);
    expectNear(shares({ ...normal, min: 6.2, max: 7.2 }), between([6.2, 6.5, 7, 7.2], above), 1e-5);
    // Narrow against its limits, it keeps its mean and its variance.
    const narrow = onFault({ ...normal, magnitude: 6.75, sigma: 0.03, min: 6.6, max: 6.9, rate: 0.03 });
    const groundMotionModel = ownModel(({ magnitude }) => [Math.exp(10 * (magnitude - 6.75)), 0.4]);
    expect(rateOf({ ...narrow, groundMotionModel }, Math.exp(0.5))).toBeWithin(0.03 * tail(1), 2e-4);
  });

  it('of Youngs & Coppersmith end in a box as dense as the exponential one unit below it', () => {
    // The box is from 6.65 to 7.15.
    const above = (m) =>
      10 ** (-0.8 * Math.min(m, 6.65)) - 0.8 * Math.LN10 * 10 ** (-0.8 * 5.65) * Math.max(0, m - 6.65);
    expectNear(
      shares({ type: 'youngs-coppersmith', min: 5.2, magnitude: 6.9, b: 0.8 }),
      between([5.2, 5.5, 6, 6.5, 7, 7.15], above),
      1e-8,
    );
  });

  it('release the moment of a slip rate, with the earthquakes from M 0', () => {
    const momentRate = 3e10 * 720e6 * 0.004;
    const exponential =
      (10 ** (-0.8 * 5.2) - 10 ** (-0.8 * 6.8)) / ((0.8 / 0.7) * 10 ** 9.05 * (10 ** (0.7 * 6.8) - 1));
    expect(
      rateOf(onFault({ type: 'gutenberg-richter', min: 5.2, max: 6.8, b: 0.8, slipMmPerYear: 4 })),
    ).toBeWithin(momentRate * exponential, 1e-8);
    const s = 1.5 * Math.LN10 * 0.2;
    const moment =
      (10 ** (9.05 + 1.5 * 6.9) * Math.exp((s * s) / 2) * (tail(-2 - s) - tail(2 - s))) / (1 - 2 * tail(2));
    expect(
      rateOf(onFault({ type: 'characteristic', magnitude: 6.9, sigma: 0.2, slipMmPerYear: 4 })),
    ).toBeWithin(momentRate / moment, 2e-5);
  });

  it("are integrated up to a model's hinge, and finely for the median alone", () => {
    const sources = onFault({ type: 'gutenberg-richter', min: 6, max: 6.5, b: 0.8, rate: 0.03 });
    const [, share] = between([6, 6.17, 6.5], (m) => 10 ** (-0.8 * m));
    const step = (rest) => ownModel(({ magnitude }) => [magnitude > 6.17 ? 9 : 1e-4, 0.3], rest);
    expect(rateOf({ ...sources, groundMotionModel: step({ hingeMagnitudes: [6.17] }) }, 0.1)).toBeWithin(
      0.03 * share,
      1e-8,
    );
    expect(rateOf({ ...sources, groundMotionModel: step(), truncation: 0 }, 0.1)).toBeWithin(
      0.03 * share,
      0.01,
    );
  });

  it.each([
    [{ type: 'gutenberg-richter', min: 6, max: 6, b: 1, rate: 1 }, 'above min (6)'],
    [{ type: 'gutenberg-richter', min: 5, max: 6, b: 1 }, 'give rate or slipMmPerYear'],
    [{ ...single(7), min: 6 }, 'sigma: expected a number beside'],
    [{ ...single(7), max: 8 }, 'sigma: expected a number beside'],
    [{ ...single(7), sigma: 0.2, min: 7 }, 'above min (7)'],
    [{ ...single(7), sigma: 0.2, max: 7 }, 'above the mean (7)'],
    [{ type: 'youngs-coppersmith', min: 6, magnitude: 6.25, b: 1, rate: 1 }, 'min + 0.25 (6.25)'],
  ])('%j are refused', (magnitudes, message) => {
    expect(() => rateOf(onFault(magnitudes))).toFailWith('invalid-input', message);
  });

  it('in a table have the range of the table', () => {
    const groundMotionModel = flat(0.2, 0.6, { ranges: { magnitude: { label: 'M', min: 6, max: 6.5 } } });
    const table = onFault({ type: 'tabulated', magnitudes: [6.2, 7.1, 5.4, 6.3], rates: [1, 2, 3, 4] });
    expect(said(split({ ...table, groundMotionModel }))).toMatch(/5.4 is below[^]*7.1 is above/);
  });
});

describe('a background source', () => {
  const source = (place) => ({ background: [{ name: 'B', magnitudes: single(6), ...place }] });
  const square = (x, y, side) => ({ polygon: points(x, y, x + side, y, x + side, y + side, x, y + side) });

  it('is a point 10 km deep, on no hanging wall', () => {
    expectNear(split(source({ point: [-24, 0] })).mean.all, {
      distance: 24,
      rrup: 26,
      rx: -24,
      ry0: 0,
      ztor: 10,
      width: 0,
      hypocentreDepth: 10,
      dip: 90,
      rake: 0,
    });
    expect(split(source({ point: [0, 0] })).mean.all.rx).toBeWithin(-1e-6, 1e-9);
  });

  it('has in each ring its share of the area', () => {
    const { distance, mean } = split(source(square(-20, -20, 40)));
    expectNear(
      distance.slice(0, 4).map(({ noPulse }) => noPulse),
      [25, 75, 125, 175].map((ring) => (Math.PI * ring) / 1600),
    );
    // The mean distance from the centre of a square of side a is a (√2 + asinh 1)/6.
    expect(mean.all.distance).toBeWithin((40 * (Math.SQRT2 + Math.asinh(1))) / 6, 2e-4);
  });

  it.each([
    [7, 3, 30],
    [200, -1, 4],
    [-0.5, -0.2, 0.9],
  ])('from %s, %s and %s km square is summed over its area', (x, y, side) => {
    const groundMotionModel = ownModel(({ rjb }) => [(x + 9) / (rjb + 3), 0.6]);
    const exceeds = (east, north) => tail(Math.log((Math.hypot(east, north) + 3) / (x + 9)) / 0.6);
    const expected = average(x, x + side, 30, (east) =>
      average(y, y + side, 30, (north) => exceeds(east, north)),
    );
    const { polygon } = square(x, y, side);
    for (const corners of [polygon, [...polygon, polygon[0]].reverse()])
      expect(rateOf({ ...source({ polygon: corners }), groundMotionModel }, 1)).toBeWithin(
        0.02 * expected,
        2.5e-4,
      );
  });

  it('has rings fine enough for the median alone', () => {
    const groundMotionModel = ownModel(({ rjb }) => [1 / rjb, 0.6]);
    for (const km of [11.3, 13.9, 17.2])
      expect(
        rateOf({ ...source(square(-20, -20, 40)), groundMotionModel, truncation: 0 }, 1 / km),
      ).toBeWithin((0.02 * Math.PI * km * km) / 1600, 0.007);
  });

  it('warns above magnitude 6.5, and needs one place, an area and a rate', () => {
    const upTo = (max) =>
      said(
        split(
          source({ point: [5, 5], magnitudes: { type: 'gutenberg-richter', min: 5, max, b: 1, rate: 1 } }),
        ),
      );
    expect([upTo(6.5), upTo(6.51)]).toEqual(['', expect.stringContaining('above magnitude 6.5')]);
    expect(rateOf(source(square(1, 1, 0.101)))).toBeWithin(0.02, 1e-9);
    for (const [place, message] of [
      [square(1, 1, 0.099), 'enclose nothing'],
      [{}, 'found neither'],
      [{ point: [1, 1], ...square(1, 1, 5) }, 'found both'],
      [
        { point: [1, 1], magnitudes: { type: 'characteristic', magnitude: 6, slipMmPerYear: 1 } },
        'needs a fault',
      ],
    ])
      expect(() => rateOf(source(place))).toFailWith('invalid-input', message);
  });
});
