import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GROUND_MOTION_MODELS } from '../../bindings/hazard/models/index.js';
import { disaggregate, hazardCurves, scenarioSpectra, siteHazard } from '../../bindings/index.js';
import { normalTail } from '../support/reference.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';
import { monteCarlo } from './monte-carlo.js';

const levels = [0.05, 0.2, 0.6];
const curveOf = (setting) => hazardCurves({ periods: [1], levels, ...setting }).curves[0];
const expectSame = (a, b, tolerance) =>
  ['classical', 'nearSource', 'pulse'].forEach((key) =>
    a[key].forEach((rate, i) => expect(rate, `${key} ${i}`).toBeWithin(b[key][i], tolerance)),
  );
const at = (x, y) => ({ x, y, vs30: 400 });

const BENT = {
  name: 'bent',
  trace: [
    [0, 0],
    [18, 7],
    [35, 5],
    [60, -8],
  ],
  dip: 45,
  rake: 90,
  upperDepth: 1,
  lowerDepth: 17,
  magnitudes: { type: 'gutenberg-richter', min: 5.5, max: 7.3, b: 1, rate: 0.05 },
};
const STRAIGHT = {
  ...BENT,
  trace: [
    [0, 0],
    [60, 0],
  ],
  magnitudes: CHARACTERISTIC,
};

describe('a bent, dipping fault', () => {
  it.each([
    ['campbell-bozorgnia-2014', at(25, -6), {}],
    ['abrahamson-2014', at(66, -20), { dip: 30 }],
    ['chiou-youngs-2014', at(12, 12), { rake: 0, dip: 70 }],
    ['boore-2014', at(-24, 2), { rake: 180, dip: 90 }],
  ])('agrees with Monte Carlo under %s at %o', (groundMotionModel, site, changes) => {
    const fault = { ...BENT, ...changes };
    const curve = curveOf({ site, faults: [fault], groundMotionModel });
    const predict = GROUND_MOTION_MODELS[groundMotionModel].predictor(1, site);
    const draws = 100_000;
    for (const { key, i, mean, error } of monteCarlo({ site, fault, predict, levels, draws })) {
      expect(error / mean).toBeLessThan(0.015);
      expect(Math.abs(curve[key][i] - mean), `${key} ${i}`).toBeLessThan(3 * error + 0.005 * mean);
    }
  });

  it('does not change when moved, turned and cut into collinear pieces', () => {
    const setting = { groundMotionModel: 'chiou-youngs-2014' };
    const fault = { ...BENT, magnitudes: CHARACTERISTIC };
    const base = curveOf({ ...setting, site: at(25, -6), faults: [fault] });
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 359 }),
        fc.integer({ min: -900, max: 900 }),
        fc.integer({ min: 1, max: 9 }),
        (turn, shift, tenths) => {
          const move = ([x, y]) => [
            shift + x * Math.cos(turn) - y * Math.sin(turn),
            x * Math.sin(turn) + y * Math.cos(turn) - shift,
          ];
          const trace = fault.trace.toSpliced(1, 0, [1.8 * tenths, 0.7 * tenths]).map(move);
          expectSame(
            curveOf({ ...setting, site: at(...move([25, -6])), faults: [{ ...fault, trace }] }),
            base,
            1e-6,
          );
        },
      ),
    );
  });

  it('never gives NaN, wherever the site stands', () => {
    const km = fc.constantFrom(-30, -5, 0, 5, 7, 18, 35, 60);
    fc.assert(
      fc.property(
        km,
        km,
        fc.constantFrom(5, 45, 90),
        fc.constantFrom(-90, 0, 90),
        fc.constantFrom('shahi-baker-2011', 'shahi-baker-2014', 'iervolino-cornell-2008'),
        (x, y, dip, rake, pulseModel) => {
          const faults = [
            {
              ...BENT,
              trace: [
                [0, 0],
                [18, 0],
                [18, 7],
                [60, 7],
              ],
              upperDepth: 0,
              dip,
              rake,
              magnitudes: CHARACTERISTIC,
            },
          ];
          const { curves, uniformHazard } = siteHazard({
            site: at(x, y),
            faults,
            pulseModel,
            groundMotionModel: 'abrahamson-2014',
            periods: [2],
            levels,
          });
          expect(
            JSON.stringify([
              curves,
              uniformHazard.map(({ nearSource, pulseProbability }) => [nearSource, pulseProbability]),
            ]),
          ).not.toContain('null');
        },
      ),
    );
  });
});

describe('geometry', () => {
  const nearestOn = (fault, site, rest) =>
    scenarioSpectra({ site, faults: [fault], periods: [1], ...rest }).scenarios[0];

  it('gives the distances of a dipping plane, to the right of its trace', () => {
    const fault = {
      ...STRAIGHT,
      dip: 60,
      upperDepth: 2,
      lowerDepth: 2 + 5 * Math.sqrt(3),
      scaling: 'whole-fault',
    };
    const expected = { rjb: 5, rrup: Math.hypot(4, 4 * Math.sqrt(3) + 1), rx: 8, ry0: 4, ztor: 2, width: 10 };
    const { rupture } = nearestOn(fault, at(64, -8));
    for (const [key, value] of Object.entries(expected)) expect(rupture[key], key).toBeCloseTo(value, 8);
    expect(nearestOn({ ...fault, traceAt: 'surface' }, at(30, 3)).rupture.rx).toBeCloseTo(
      -3 - 2 / Math.sqrt(3),
      8,
    );
  });

  it.each([
    ['shahi-baker-2011', (s) => 0.67 / (1 + Math.exp(0.642 + 0.167 * 5 - 0.075 * s))],
    [
      { occurrence: 'shahi-baker-2011', orientation: 0 },
      (s) => (0.67 - 0.0041 * 77.5) / (1 + Math.exp(0.642 + 0.167 * 5 - 0.075 * s)),
    ],
    ['shahi-baker-2014', (s) => 1 / (1 + Math.exp(0.457 + 0.126 * 5 - 0.244 * Math.sqrt(s)))],
    ['shahi-baker-2014-directivity', (s) => 1 / (1 + Math.exp(0.7897 + 0.1378 * 5 - 0.3533 * Math.sqrt(s)))],
  ])('averages %j over the epicentres', (pulseModel, probability) => {
    const fault = { name: 'f', trace: STRAIGHT.trace, scaling: 'whole-fault', magnitudes: CHARACTERISTIC };
    const expected = Array.from({ length: 6000 }, (_, i) => probability((i + 0.5) / 100) / 6000).reduce(
      (a, b) => a + b,
    );
    expect(nearestOn(fault, at(-5, 0), { pulseModel }).pulseProbability).toBeWithin(expected, 0.001);
  });

  it('is the same in degrees as in km, across the date line too', () => {
    const degrees = ([x, y]) => [((179.8 + x / 111.19493 + 180) % 360) - 180, y / 111.19493];
    const [lon, lat] = degrees([25, -6]);
    const fault = { ...BENT, magnitudes: CHARACTERISTIC };
    const onSphere = curveOf({
      site: { lon, lat, vs30: 400 },
      faults: [{ ...fault, trace: fault.trace.map(degrees) }],
    });
    expectSame(onSphere, curveOf({ site: at(25, -6), faults: [fault] }), 0.001);
  });

  it('is within 0.5 % of converged at site A', () => {
    const options = { ...paperSetting(), periods: [0.5, 0.75, 1] };
    const fine = hazardCurves({ ...options, refinement: 4 }).curves;
    hazardCurves(options).curves.forEach((curve, i) => expectSame(curve, fine[i], 0.005));
  });
});

describe('magnitudes', () => {
  const totalRate = (magnitudes) =>
    curveOf({ site: at(0, 5), faults: [{ ...STRAIGHT, dip: 90, magnitudes }], levels: [1e-9] }).classical[0];
  const momentRate = 3e10 * 60e3 * 16e3 * 0.004;
  const moment = (magnitude) => 10 ** (9.05 + 1.5 * magnitude);

  it('balance a slip rate', () => {
    const slip = { slipMmPerYear: 4 };
    expect(totalRate({ type: 'characteristic', magnitude: 7, ...slip })).toBeWithin(
      momentRate / moment(7),
      1e-9,
    );
    // Youngs & Coppersmith (1985), eq. 11, and eqs. 16 and 17.
    expect(totalRate({ type: 'gutenberg-richter', min: 5, max: 7, b: 1, ...slip })).toBeWithin(
      (momentRate * 0.5 * 99) / moment(7),
      1e-3,
    );
    const tail = 10 ** -1.75;
    const exponential =
      (momentRate * (1 - tail)) /
      (tail * moment(7.25) * (10 ** -0.75 / 0.5 + (10 * (1 - 10 ** -0.75)) / 1.5));
    const characteristic = (exponential * Math.LN10 * 10 ** -0.75) / (2 * (1 - tail));
    expect(totalRate({ type: 'youngs-coppersmith', min: 5, magnitude: 7, b: 1, ...slip })).toBeWithin(
      exponential + characteristic,
      1e-3,
    );
  });

  it('add when tabulated', () => {
    const withMagnitudes = (...list) =>
      curveOf({ site: at(0, 5), faults: list.map((magnitudes) => ({ ...STRAIGHT, magnitudes })) });
    const apart = withMagnitudes(CHARACTERISTIC, { ...CHARACTERISTIC, magnitude: 6, rate: 0.02 });
    expectSame(
      withMagnitudes({ type: 'tabulated', magnitudes: [7, 6, 5], rates: [0.005, 0.02, 0] }),
      apart,
      1e-4,
    );
  });
});

describe('background sources', () => {
  const magnitudes = { type: 'characteristic', magnitude: 6, rate: 0.1 };
  const predict = GROUND_MOTION_MODELS['sadigh-1997'].predictor(1, { vs30: 400 });
  const rateFrom = (x, y) => {
    const { lnMedian, sigma } = predict({ magnitude: 6, rake: 0, rrup: Math.hypot(x, y, 8) });
    return 0.1 * normalTail((Math.log(0.2) - lnMedian) / sigma);
  };
  const curveFor = (place, site) =>
    curveOf({
      site,
      groundMotionModel: 'sadigh-1997',
      background: [{ name: 'b', depth: 8, magnitudes, ...place }],
    });

  it('are a lognormal at a point, without pulses', () => {
    const { classical, pulse } = curveFor({ point: [3, 4] }, at(0, 0));
    expect(classical[1]).toBeWithin(rateFrom(3, 4), 1e-5);
    expect(pulse).toEqual([0, 0, 0]);
  });

  it.each([
    [10, 10],
    [45, 45],
    [0, 0],
    [30, 40],
    [-20, 5],
  ])('agree with a sum over an L-shaped area from %s, %s', (x, y) => {
    let expected = 0;
    for (let east = 0.25; east < 60; east += 0.5) {
      for (let north = 0.25; north < (east < 30 ? 60 : 30); north += 0.5)
        expected += rateFrom(east - x, north - y) / 10800;
    }
    const polygon = [
      [0, 0],
      [60, 0],
      [60, 30],
      [30, 30],
      [30, 60],
      [0, 60],
    ];
    expect(curveFor({ polygon }, at(x, y)).classical[1]).toBeWithin(expected, 0.003);
  });

  it('have their share of the disaggregation', () => {
    const setting = {
      site: at(25, -6),
      faults: [STRAIGHT],
      background: [{ name: 'b', point: [20, 0], magnitudes }],
    };
    const { sources, mean } = disaggregate({ ...setting, period: 1, level: 0.6, given: 'exceedance' });
    const alone = curveOf({ ...setting, faults: [] }).nearSource[2];
    expect(sources[1]).toEqual({
      name: 'b',
      pulse: 0,
      noPulse: expect.closeTo(alone / curveOf(setting).nearSource[2], 4),
    });
    expect(mean.pulse).toMatchObject({ rake: 90, dip: 45 });
    expect(mean.pulse.rrup).toBeGreaterThan(mean.pulse.ztor);
    expect(mean.pulse.ztor).toBeGreaterThan(1);
  });
});

describe('bad input', () => {
  const run = (changes, site = at(0, 5)) =>
    hazardCurves({ site, faults: [{ ...STRAIGHT, ...changes }], periods: [1], levels });
  const italy = { lon: 13.4, lat: 42.3, vs30: 400 };

  it.each([
    [{ dip: 0 }, 'dip'],
    [{ dip: 120 }, 'dip'],
    [{ upperDepth: 20 }, 'below upperDepth (20), found 17'],
    [
      {
        trace: [
          [0, 0],
          [50, 0],
          [20, 0.5],
        ],
      },
      'faults[0]: trace: expected points in order',
    ],
    [
      {
        trace: [
          [0, 0],
          [30, 0],
          [30, 10],
          [20, 10],
          [20, -10],
          [60, -10],
        ],
      },
      'crosses itself',
    ],
    [
      {
        trace: [
          [0, 0],
          [0.01, 0],
        ],
      },
      '0.1 to 2000 km',
    ],
    [{ magnitudes: { ...CHARACTERISTIC, slipMmPerYear: 1 } }, 'found both'],
    [{ magnitudes: { type: 'tabulated', magnitudes: [6, 7], rates: [1] } }, 'expected 2 rates'],
    [{ branch: 'high' }, 'sourceBranches'],
  ])('%j is refused', (changes, message) => expect(() => run(changes)).toFailWith('invalid-input', message));

  it('in coordinates is refused or flagged', () => {
    expect(() => run({}, { lon: 38, lat: -122, vs30: 400 })).toFailWith('invalid-input', 'swapped');
    expect(() => run({}, { x: 1, lat: 2, vs30: 400 })).toFailWith('invalid-input', 'found x, lat');
    expect(() =>
      run(
        {
          trace: [
            [38, -122],
            [38.2, -122],
          ],
        },
        italy,
      ),
    ).toFailWith('invalid-input', 'swapped');
    expect(() =>
      run(
        {
          trace: [
            [-166.7, -42.4],
            [-166.5, -42.2],
          ],
        },
        italy,
      ),
    ).toFailWith('invalid-input', 'far side');
    const suspect = (...args) =>
      run(...args).warnings.find(({ code }) => code === 'suspect-geometry')?.message;
    expect(
      suspect(
        {
          trace: [
            [42.2, 13.5],
            [42.5, 13.2],
          ],
        },
        italy,
      ),
    ).toContain('swapped');
    expect(
      suspect(
        {
          trace: [
            [13.5, 42.2],
            [13.2, 42.5],
          ],
        },
        italy,
      ),
    ).toBeUndefined();
    expect(
      suspect({
        trace: [
          [13.5, 42.2],
          [13.2, 42.5],
        ],
      }),
    ).toContain('far too short');
    const bowTie = {
      name: 'b',
      polygon: [
        [0, 0],
        [20, 10],
        [20, 0],
        [0, 30],
      ],
      magnitudes: CHARACTERISTIC,
    };
    expect(() => hazardCurves({ site: at(0, 0), background: [bowTie] })).toFailWith(
      'invalid-input',
      'edges that cross',
    );
    expect(() => hazardCurves({ site: at(0, 0) })).toFailWith('invalid-input', 'found none');
  });

  it('warns of depths that it assumes', () => {
    expect(run({ upperDepth: undefined, lowerDepth: undefined }).warnings[0].message).toContain(
      'surface to 15 km',
    );
  });
});
