import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GROUND_MOTION_MODELS } from '../../bindings/hazard/models/index.js';
import { hazardCurves, scenarioSpectra, siteHazard } from '../../bindings/index.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';
import { at, BENT, curveOf, expectSame, levels, STRAIGHT } from './faults.js';
import { monteCarlo } from './monte-carlo.js';

describe('a bent, dipping fault', () => {
  it.each([
    ['campbell-bozorgnia-2014', at(25, -6), {}],
    ['abrahamson-2014', at(66, -20), { dip: 30 }],
    ['chiou-youngs-2014', at(12, 12), { rake: 0, dip: 70 }],
    ['boore-2014', at(-24, 2), { rake: 180, dip: 90 }],
  ])('agrees with Monte Carlo under %s at %o', (groundMotionModel, site, changes) => {
    const fault = { ...BENT, ...changes };
    const curve = curveOf({ site, faults: [fault], groundMotionModel, pulseModel: 'iervolino-cornell-2008' });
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
