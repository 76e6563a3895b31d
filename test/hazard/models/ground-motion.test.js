import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { GROUND_MOTION_MODELS } from '../../../bindings/hazard/models/index.js';
import { groundMotion } from '../../../bindings/index.js';
import { expectNear, said } from '../worked.js';
import { meanMotion } from './earthquakes.js';

const { data: worked } = Papa.parse(readFileSync(new URL('worked-means.csv', import.meta.url), 'utf8'), {
  header: true,
  dynamicTyping: true,
  skipEmptyLines: true,
});

// The means are those of equations.js, which work-means.js writes. Every term and every row of coefficients counts in them.
it.each([...new Set(worked.map(({ model }) => model))])(
  '%s follows its equations at every tabulated measure',
  (id) => {
    for (const { measure, lnMedian, tau, phi, sigma } of worked.filter(({ model }) => model === id)) {
      const means = meanMotion(measure, (earthquake) => {
        const motion = GROUND_MOTION_MODELS[id].predictor(measure, earthquake)(earthquake);
        return [motion.lnMedian, motion.tau ?? 0, motion.phi ?? 0, motion.sigma];
      });
      [lnMedian, tau, phi, sigma].forEach((mean, k) => expect(means[k], `${measure}`).toBeCloseTo(mean, 9));
    }
  },
);

const motionAt = (groundMotionModel, measure, { vs30, vs30Measured, z1, z2p5, ...rupture }) =>
  groundMotion({ groundMotionModel, rupture, site: { vs30, vs30Measured, z1, z2p5 }, measures: [measure] });

// One value each from OpenSHA, Boore's Fortran, Chiou & Youngs' tool, the Matlab of Hua, of Abrahamson et al. and of
// Baker, and OpenQuake, as the GEM Foundation's verification tables give them.
// prettier-ignore
it.each([
  ['boore-atkinson-2008', 4, { magnitude: 6, rake: 0, rjb: 10, vs30: 525 }, 0.011, 6e-3],
  ['boore-2014', 6.5, { magnitude: 7, rake: -90, rjb: 0, vs30: 400, z1: 0.5 }, 0.0452098, 2e-4],
  ['chiou-youngs-2014', 10, { magnitude: 6, dip: 90, rake: -70, ztor: 5, rrup: 100, rjb: 99.87, rx: 99.87, vs30: 180, z1: 0.005 }, 5.1588e-5, 2e-4],
  ['campbell-bozorgnia-2014', 4, { magnitude: 6, rake: 0, width: 6.91, hypocentreDepth: 0, rjb: 60, rx: 60, vs30: 300, z2p5: 4 }, 0.004842709, 1e-4],
  ['abrahamson-2014', 0.03, { magnitude: 6.75, rake: -90, dip: 45, ztor: 1, width: 10, rrup: 50, rx: 1, ry0: 10, vs30: 810, vs30Measured: true, z1: 0.048 }, 0.05000468, 1e-4],
  ['boore-joyner-fumal-1997', 0.5, { magnitude: 6, rake: 90, rjb: 1, vs30: 760 }, 0.5139083, 1e-4],
  ['sadigh-1997', 0.1, { magnitude: 6, rake: 90, rrup: 0.01950523, vs30: 800 }, 1.613426, 5e-3],
  ['sadigh-1997', 1, { magnitude: 6, rake: 90, rrup: 0.01950523, vs30: 600 }, 0.521619, 5e-3],
  ['travasarou-2003', 'arias', { magnitude: 6.5, rake: 0, rrup: 50, vs30: 300 }, 0.07622621, 1e-4],
])('%s at %s gives the median of another program', (id, measure, earthquake, median, tolerance) => {
  expect(motionAt(id, measure, earthquake).motions[0].median).toBeWithin(median, tolerance);
});

const NEAR = { magnitude: 6.6, rake: 90, dip: 50, rjb: 2, rrup: 7, rx: 9, ztor: 3, width: 12, vs30: 330 };

it.each([
  ['boore-2014', 3, 3.2],
  ['chiou-youngs-2014', 0.01, 0.02],
  ['abrahamson-2014', 7.5, 10],
])('%s is linear in ln T from %s to %s s', (id, from, to) => {
  const [a, b, between] = [from, to, from ** 0.7 * to ** 0.3].map((T) => motionAt(id, T, NEAR).motions[0]);
  const blend = (key) => 0.7 * a[key] + 0.3 * b[key];
  expectNear(between, {
    median: a.median ** 0.7 * b.median ** 0.3,
    sigma: blend('sigma'),
    tau: blend('tau'),
    phi: blend('phi'),
  });
});

it('gives no τ or φ between the periods of a model that has none', () => {
  expect(motionAt('sadigh-1997', 1.2, NEAR).motions[0]).toMatchObject({ tau: null, phi: null });
});

it("keeps nothing of one rupture for the next in Chiou & Youngs' model", () => {
  const predictor = () => GROUND_MOTION_MODELS['chiou-youngs-2014'].predictor(1, NEAR);
  const reused = predictor();
  const rupture = { ...NEAR };
  for (const change of [{}, { magnitude: 5 }, { rake: -90 }, { dip: 30 }, { rrup: 20 }]) {
    Object.assign(rupture, change);
    expect(reused(rupture)).toEqual(predictor()(rupture));
  }
});

// The papers' ranges of magnitude, distance, Vs30 and period.
it.each([
  ['boore-atkinson-2008', [5, 8], 200, [180, 1300], '0.01 to 10'],
  ['boore-2014', [3, 8.5], 300, [150, 1500], '0.01 to 10'],
  ['chiou-youngs-2014', [3.5, 8.5], 300, [180, 1500], '0.01 to 10'],
  ['campbell-bozorgnia-2014', [3.3, 8.5], 300, [150, 1500], '0.01 to 10'],
  ['abrahamson-2014', [3, 8.5], 300, [180, 1000], '0.01 to 10'],
  ['boore-joyner-fumal-1997', [5.5, 7.5], 80, [], '0.1 to 2'],
  ['sadigh-1997', [4, 8], 100, [], '0.075 to 4'],
  ['travasarou-2003', [4.7, 7.6], undefined, [], undefined],
])('%s warns just outside its ranges, and not on them', (id, magnitudes, distance, speeds, periods) => {
  const warned = (changes) =>
    said(
      motionAt(id, periods ? 1 : 'arias', { magnitude: 6, rjb: 0, vs30: 400, ...changes }),
      'outside-model-range',
    );
  for (const [key, limits] of Object.entries({
    magnitude: magnitudes,
    rjb: [undefined, distance],
    vs30: speeds,
  })) {
    limits.forEach((limit, upper) => {
      if (limit === undefined) return;
      expect(warned({ [key]: limit })).toBe('');
      // No magnitude below 3 can be asked for.
      if (limit === 3) return;
      expect(warned({ [key]: limit + (upper ? 0.01 : -0.01) })).toContain(
        `${upper ? 'above' : 'below'} the limit of ${limit} `,
      );
    });
  }
  if (periods) expect(() => motionAt(id, 'arias', NEAR)).toFailWith('out-of-range', `from ${periods} s`);
});

it('names the magnitudes at which the scaling of each model has a kink', () => {
  // Mh of Boore & Atkinson; m1 of Abrahamson et al.; Mh of Boore et al. at 0.15 s, 0.2 s and from 0.4 s.
  expect(
    ['boore-atkinson-2008', 'abrahamson-2014', 'boore-2014'].map(
      (id) => GROUND_MOTION_MODELS[id].hingeMagnitudes,
    ),
  ).toEqual([[6.75], [6.75], [5.74, 5.92, 6.2]]);
});
