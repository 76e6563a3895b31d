import { describe, expect, it } from 'vitest';
import { wellsCoppersmith1994 } from '../../../bindings/hazard/models/wells-coppersmith-1994.js';
import { classifyRake } from '../../../bindings/hazard/sources/mechanism.js';
import { disaggregate, hazardCurves, scenarioSpectra } from '../../../bindings/index.js';
import {
  average,
  density,
  expectNear,
  flat,
  occurrence,
  ownModel,
  points,
  said,
  single,
  steadyPulses,
  tail,
  wholeFault,
} from '../worked.js';

/** From a site in line with the fault and 1 km before it, the mean Ry0 is 1 km plus half of what does not rupture. */
function meanSize(fault, length = 60) {
  const { ry0, width } = disaggregate({
    site: { x: -1, y: 0, vs30: 400 },
    faults: [wholeFault({ trace: points(0, 0, length, 0), lowerDepth: 12, ...fault })],
    groundMotionModel: flat(0.2, 0.6, { inputs: [] }),
    pulseModel: 'none',
    period: 1,
    level: 0.2,
  }).mean.all;
  return [length - 2 * (ry0 - 1), width];
}

/** The mean of a lognormal that is cut at ±3σ, renormalised and limited to `most`. σ is in log10. */
function limitedMean(median, sigma, most) {
  const s = sigma * Math.LN10;
  const z = Math.min(3, Math.log(most / median) / s);
  return (
    (median * Math.exp((s * s) / 2) * (tail(-3 - s) - tail(z - s)) + most * (tail(z) - tail(3))) /
    (1 - 2 * tail(3))
  );
}

describe('Wells & Coppersmith (1994)', () => {
  // Table 2A at M 6.4: log10 of the subsurface length with its σ, of the width, and of the area.
  it.each([
    [0, 1.398, 0.15, 0.968, 2.34, [0.14, 0.22]],
    [90, 1.292, 0.16, 1.014, 2.282, [0.15, 0.26]],
    [-90, 1.32, 0.17, 1.1, 2.378, [0.12, 0.22]],
  ])('size ruptures of rake %s', (rake, length, sigma, width, area, sigmas) => {
    const fault = { rake, scaling: 'wells-coppersmith-1994', magnitudes: single(6.4) };
    expectNear(
      meanSize({ ...fault, lowerDepth: 20 }, 90),
      [limitedMean(10 ** length, sigma, 90), 10 ** width],
      2e-6,
    );
    expectNear(meanSize({ ...fault, lowerDepth: 8 }, 27), [limitedMean(10 ** length, sigma, 27), 8], 2e-6);
    expectNear(meanSize({ ...fault, lowerDepth: 8 }, 5), [5, 8]);
    const own = wellsCoppersmith1994[classifyRake(rake)];
    expectNear([own.area.a + 6.4 * own.area.b, own.width.sigma, own.area.sigma], [area, ...sigmas]);
  });
});

describe('a relation of your own', () => {
  it.each([
    ['area', 98, undefined, [14, 7]],
    ['area', 147, 3, [21, 7]],
    ['area', 480, 2, [40, 12]],
    ['area', 540, 15, [60, 9]],
    ['area', 900, 2, [60, 12]],
    ['length', 21, 3, [21, 7]],
    ['length', 45, 3, [45, 12]],
    ['length', 80, 10, [60, 8]],
  ])('of %s %s and aspect ratio %s gives %j on a fault of 60 by 12 km', (of, size, aspectRatio, expected) => {
    expectNear(meanSize({ scaling: { of, a: Math.log10(size) - 3.4, b: 0.5, aspectRatio } }), expected, 1e-8);
  });

  it('scatters up to the whole fault', () => {
    const scaling = (of, size, aspectRatio) => ({
      scaling: { of, a: Math.log10(size), b: 0, sigma: 0.1, aspectRatio },
    });
    expectNear(meanSize(scaling('area', 600, 1)), [limitedMean(50, 0.1, 60), 12], 2e-6);
    expectNear(meanSize(scaling('length', 50, 1.5)), [limitedMean(50, 0.1, 60), 12], 2e-6);
    expectNear(meanSize(scaling('length', 150, 15)), [60, limitedMean(10, 0.1, 12)], 2e-6);
  });

  const scattered = { scaling: { of: 'length', a: 1.4, b: 0, sigma: 0.12, aspectRatio: 3 } };
  const overSizes = (f) =>
    (6 * average(-3, 3, 3000, (z) => density(z) * f(10 ** (1.4 + 0.12 * z)))) / (1 - 2 * tail(3));
  const options = { site: { x: -1, y: -4, vs30: 400 }, periods: [1], levels: [0.2] };

  it('is integrated on both sides of the longest length that brings a pulse', () => {
    const pulseModel = { ...steadyPulses(0.5), occurrence: occurrence({ largestLength: 28 }) };
    const faults = [wholeFault(scattered)];
    const { pulse } = hazardCurves({
      ...options,
      faults,
      groundMotionModel: flat(),
      pulseModel,
      conventions: 'paper',
    }).curves[0];
    expect(pulse[0]).toBeWithin(0.005 * overSizes((length) => Math.min(1, 28 / length)), 2e-6);
  });

  it('is told apart by width, on the hanging wall', () => {
    const groundMotionModel = ownModel(({ width }) => [width / 60, 0.6], { inputs: ['width'] });
    const faults = [wholeFault({ ...scattered, dip: 80, lowerDepth: 20 })];
    const { classical } = hazardCurves({ ...options, faults, groundMotionModel, pulseModel: 'none' })
      .curves[0];
    expect(classical[0]).toBeWithin(0.02 * overSizes((length) => tail(Math.log(36 / length) / 0.6)), 2e-3);
  });
});

it('warns of likely pulses beyond 30 km from a model that has no largest distance', () => {
  const warns = (y, pulseModel) =>
    said(
      scenarioSpectra({
        site: { x: 9, y, vs30: 400 },
        faults: [wholeFault()],
        groundMotionModel: flat(),
        pulseModel,
      }),
    ).includes('beyond 30 km a pulse probability above 10 %');
  const limited = { ...steadyPulses(0.5), occurrence: occurrence({ largestDistance: 90 }) };
  expect([
    warns(30.1, steadyPulses(0.101)),
    warns(30, steadyPulses(0.101)),
    warns(30.1, steadyPulses(0.099)),
    warns(40, limited),
  ]).toEqual([true, false, false, false]);
});
