import { describe, expect, it } from 'vitest';
import { faultOutline } from '../../../bindings/hazard/geometry/fault-surface.js';
import {
  beside,
  crossesItself,
  distanceToLine,
  planeAbout,
  simplified,
} from '../../../bindings/hazard/geometry/plane.js';
import { hazardCurves, scenarioSpectra } from '../../../bindings/index.js';
import { expectNear, flat, ORIGIN, points, said, single, wholeFault } from '../worked.js';

const setting = {
  site: ORIGIN,
  groundMotionModel: flat(0.2, 0.6, { inputs: [] }),
  pulseModel: 'none',
  periods: [1],
};
const run = (fault, rest) =>
  hazardCurves({ ...setting, faults: [wholeFault(fault)], levels: [1e-9], ...rest });
const suspect = (...given) => said(run(...given), 'suspect-geometry');

describe('the plane', () => {
  it('keeps distance and azimuth from its origin on the sphere', () => {
    // From 30° N to 60° N, 90° further east: cos c = √3/4 and tan azimuth = 2/3.
    const km = 6371 * Math.acos(Math.sqrt(3) / 4);
    expectNear(planeAbout([20, 30], true)([110, 60]), [(2 * km) / Math.sqrt(13), (3 * km) / Math.sqrt(13)]);
    // 20° east along the parallel of 45°, by the haversine.
    const chord = 2 * 6371 * Math.asin(Math.SQRT1_2 * Math.sin(Math.PI / 18));
    expect(Math.hypot(...planeAbout([20, 45], true)([40, 45]))).toBeWithin(chord, 1e-12);
    expectNear(planeAbout([20, 30], true)([20, 30]), [0, 0]);
    expect([
      beside(-170, 175, true),
      beside(170, -175, true),
      beside(100, 20, true),
      beside(-170, 175, false),
    ]).toEqual([190, -190, 100, -170]);
  });

  it('measures to the nearest part of a line', () => {
    expect(distanceToLine(points(-20, 30, -1, 7, 7, 1, 30, 9))).toBeCloseTo(5, 12);
    expect(distanceToLine(points(3, 4, 9, 5))).toBeCloseTo(5, 12);
    expect(distanceToLine(points(9, 5, 3, 4))).toBeCloseTo(5, 12);
    expect(distanceToLine(points(-0.3, 2, 0.3, 2))).toBeCloseTo(2, 12);
  });

  it('finds a line that crosses itself, and not one that only comes near', () => {
    expect(crossesItself(points(1, 1, 9, 2, 9, 5, 5, -1))).toBe(true);
    expect(crossesItself(points(1, 1, 9, 2, 9, 5, 5, 1.6))).toBe(false);
    expect(crossesItself(points(1, 1, 9, 2, 12, 5, 11, -4))).toBe(false);
  });

  it('drops only the points that do not bend a line', () => {
    expect(simplified(points(0, 0, 2, 1.1, 4, 2, 6, 1.5, 8, 0), 0.3)).toEqual(
      points(0, 0, 4, 2, 6, 1.5, 8, 0),
    );
  });
});

describe('a fault', () => {
  it('has an outline to the right of its trace', () => {
    // The dip is towards (0.8, −0.6), and the projection reaches from 5 to 15 km.
    expectNear(
      faultOutline(points(1, 2, 31, 42), { setBack: 5, width: 20, cosDip: 0.5 }),
      points(5, -1, 35, 39, 43, 33, 13, -7, 5, -1),
    );
  });

  it('is bent by a point more than 10 m off its line', () => {
    const rjb = (off) =>
      scenarioSpectra({ ...setting, faults: [wholeFault({ trace: points(-30, 2, 0, 2 - off, 30, 2) })] })
        .scenarios[0].rupture.rjb;
    expectNear([rjb(0.0099), rjb(0.0101)], [2, 1.9899]);
  });

  it('has the area that its trace sweeps down dip', () => {
    // Two parallelograms, each with sides (40, ±30, 0) and 20 (0, −cos 30°, sin 30°): |a × b| = 20 √1825.
    const magnitudes = { type: 'characteristic', magnitude: 7.3, slipMmPerYear: 4, rigidity: 2e10 };
    const fault = { trace: points(5, 1, 45, 31, 85, 1), dip: 30, upperDepth: 3, lowerDepth: 13, magnitudes };
    expect(run(fault).curves[0].classical[0]).toBeWithin(
      (2e10 * 40e6 * Math.sqrt(1825) * 0.004) / 1e20,
      1e-9,
    );
  });

  it('is a line unless something needs its depth', () => {
    expect(said(run({}))).toBe('');
    for (const change of [
      { dip: 89 },
      { rake: 31 },
      { magnitudes: { type: 'characteristic', magnitude: 7, slipMmPerYear: 1 } },
      { scaling: { of: 'area', a: -4, b: 1 } },
    ])
      expect(said(run(change))).toContain('from the surface to 15 km');
    for (const input of ['rrup', 'ztor']) {
      const reads = { groundMotionModel: flat(0.2, 0.6, { inputs: [input] }) };
      expect(said(run({}, reads))).toContain('it has no depths');
      expect(said(run({ lowerDepth: 0.5 }, reads))).toBe('');
    }
  });

  it('is from 0.1 to 2000 km long, and at least 0.1 km deep', () => {
    for (const fault of [
      { trace: points(0, 0, 0.1, 0) },
      { trace: points(0, 0, 2000, 0) },
      { upperDepth: 0.2, lowerDepth: 0.3 },
      { lowerDepth: 0.1 },
    ])
      expect(run(fault).curves).toHaveLength(1);
    for (const [fault, message] of [
      [{ trace: points(0, 0, 0.0999, 0) }, 'found 0.0999 km'],
      [{ trace: points(0, 0, 2000.1, 0) }, 'taking its points as km'],
      [{ trace: points(2, 3, 9, 9, 2, 3) }, 'two different ends'],
      [{ upperDepth: 0.2, lowerDepth: 0.2999 }, 'below upperDepth (0.2)'],
      [{ lowerDepth: 0.0999 }, 'below upperDepth (0)'],
      [{ upperDepth: 0 }, 'found nothing'],
    ])
      expect(() => run(fault)).toFailWith('invalid-input', message);
  });

  it('may turn back, with a warning, by up to 150°', () => {
    const turning = (degrees) => {
      const [x, y] = [40 + 5 * Math.cos((degrees * Math.PI) / 180), 5 * Math.sin((degrees * Math.PI) / 180)];
      return { trace: points(0, 0, 40, 0, x, y, x, 20, 80, 20, 90, 0) };
    };
    // 5 km at 101.5° runs back by 1 km.
    expect(suspect(turning(101))).toBe('');
    expect(suspect(turning(102))).toContain('against its mean strike');
    expect(suspect(turning(150))).toContain('against its mean strike');
    expect(() => run(turning(151))).toFailWith('invalid-input', 'doubles back');
  });

  it('is suspect under a fifth of the length of its largest rupture', () => {
    // 10^(−2.57 + 0.62·7) = 58.88 km.
    const magnitudes = { type: 'gutenberg-richter', min: 5, max: 7, b: 1, rate: 0.1 };
    expect(suspect({ magnitudes, trace: points(0, 0, 11.8, 0) })).toBe('');
    expect(suspect({ magnitudes, trace: points(0, 0, 11.7, 0) })).toContain(
      '11.7 km long, far too short for magnitude 7',
    );
  });
});

describe('coordinates', () => {
  const at = (site, ...places) =>
    said(
      hazardCurves({
        ...setting,
        site: { ...site, vs30: 400 },
        background: places.map((point) => ({ name: 'B', point, magnitudes: single(6) })),
      }),
    );

  it('are suspect when every source is over 500 km away', () => {
    expect(at({ x: 900, y: 0 }, [1400, 0])).toBe('');
    expect(at({ x: 900, y: 0 }, [1400.1, 0], [0, 900])).toMatch(/^Every .* 500 km .*\[x, y\] in km.$/);
    expect(at({ x: 900, y: 0 }, [1400.1, 0], [900, 9])).toBe('');
    expect(at({ lon: 10, lat: 40 }, [10, 45])).toContain('[longitude, latitude]');
  });

  it('are suspect when swapping those of either the site or the source brings them together', () => {
    // 20° of longitude is 386 km at 80° N, and 20° of latitude is 2224 km.
    expect(at({ lon: 80, lat: 10 }, [30, 80], [80, 10])).toMatch(/^B: .* swapped.$/);
    expect(at({ lon: 10, lat: 80 }, [80, 30])).toMatch(/^B: .* swapped.$/);
  });

  it('in degrees have their limits', () => {
    for (const [lon, lat] of points(-180, 90, 360, -90)) expect(at({ lon, lat }, [lon, lat])).toBe('');
    for (const [lon, lat, end] of [
      [-180.1, 0, /and 0$/],
      [360.1, 0, /and 0$/],
      [90, 90.1, /swapped\?$/],
      [-90, -180, /swapped\?$/],
      [-90.1, 100, /and 100$/],
      [0, -180.1, /and -180.1$/],
    ])
      expect(() => at({ lon, lat }, [0, 0])).toFailWith('invalid-input', end);
    expect(() => at({}, [0, 0])).toFailWith('invalid-input', 'found neither');
    expect(() => at({ lon: 1, lat: 2, x: 3 }, [0, 0])).toFailWith('invalid-input', 'found x, lon, lat');
  });
});
