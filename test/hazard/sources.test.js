import { describe, expect, it } from 'vitest';
import { GROUND_MOTION_MODELS } from '../../bindings/hazard/models/index.js';
import { disaggregate, hazardCurves } from '../../bindings/index.js';
import { normalTail } from '../support/reference.js';
import { CHARACTERISTIC } from '../support/studies.js';
import { at, curveOf, expectSame, levels, STRAIGHT } from './faults.js';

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
