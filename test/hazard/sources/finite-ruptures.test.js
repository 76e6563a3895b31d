import fc from 'fast-check';
import { expect, it } from 'vitest';
import { siteHazard } from '../../../bindings/index.js';
import { expectNear, ORIGIN, ownModel, points, said, single, total } from '../worked.js';

const INPUTS = ['rake', 'dip', 'rjb', 'rrup', 'rx', 'ry0', 'ztor', 'width', 'hypocentreDepth'];

function hazard(source, motionAt, { site = ORIGIN, levels = [1e-9], inputs = INPUTS } = {}) {
  return siteHazard({
    site,
    background: [{ name: 'B', magnitudes: single(6.5), ...source }],
    groundMotionModel: ownModel(motionAt, { inputs }),
    periods: [],
    measures: ['pga'],
    returnPeriods: [1e4],
    levels,
  });
}

/** The ruptures that the ground-motion model is asked about. */
function ruptures(source, options) {
  const seen = [];
  hazard(source, (rupture) => (seen.push({ ...rupture }), [0.2, 0.6]), options);
  return seen;
}

const plane = (strike, dip, rake, more) => ({ strike, dip, rake, weight: 1, ...more });

// OpenQuake 3.12, on the sphere.
it.each([
  [5.55, { width: 4.33, ztor: 0.92, rjb: 4.35, rrup: 5.14, rx: 3.91, ry0: 4.35 }],
  [6.95, { width: 19.99, ztor: 0, rjb: 0, rrup: 2.77, rx: 5.5, ry0: 0 }],
])('places the rupture of M %s as OpenQuake does', (magnitude, expected) => {
  const [found, ...others] = ruptures(
    {
      point: [179.5, 0],
      depth: 2,
      magnitudes: single(magnitude),
      ruptures: { lowerDepth: 10, planes: [plane(30, 30, 90)] },
    },
    { site: { lon: 179.55, lat: 0.05, vs30: 760 } },
  );
  expect(others).toEqual([]);
  expect(found).toMatchObject({ magnitude, dip: 30, rake: 90, hypocentreDepth: 2 });
  for (const [key, value] of Object.entries(expected))
    expect(Math.abs(found[key] - value), key).toBeLessThan(0.03);
});

// 200 km², so 20 by 10 km, striking north and 45° down to the east. It is 7.07 km high, and slides up to end at 12 km.
const HALF = 5 / Math.SQRT2;
const known = (point, dip = 45) => ({
  point,
  depth: 11,
  magnitudes: single(6),
  ruptures: {
    upperDepth: 2,
    lowerDepth: 12,
    aspectRatio: 2,
    planes: [plane(0, dip, 90, { area: { a: Math.log10(200) - 6, b: 1 } })],
  },
});

it('slides a deep rupture up its dip, and measures to its top and bottom edges', () => {
  // The bottom edge lies 1 km east of the epicentre.
  const ztor = 12 - 2 * HALF;
  expectNear(ruptures(known([-31, 14])), [
    { ztor, width: 10, ry0: 4, rx: 30 + 2 * HALF, rjb: Math.hypot(4, 30), rrup: Math.hypot(4, 30, 12) },
  ]);
  const west = 11 - 2 * HALF;
  expectNear(ruptures(known([10, -3])), [{ ry0: 0, rx: -west, rjb: west, rrup: Math.hypot(west, ztor) }]);
});

it('gives a vertical rupture no hanging wall, and lengthens one that fills the layer', () => {
  const source = known([-6, 28], 90);
  source.ruptures.lowerDepth = 7;
  expectNear(ruptures(source), [{ ztor: 2, width: 5, ry0: 8, rx: -6, rjb: 10, rrup: Math.hypot(10, 2) }]);
});

it('keeps depths apart only for a model that reads them', () => {
  const depths = [4, 9].map((depth) => ({ depth, weight: 0.5 }));
  const source = {
    point: [0, 9],
    magnitudes: single(5),
    ruptures: { lowerDepth: 15, planes: [plane(90, 90, 0)], depths },
  };
  expect(ruptures(source, { inputs: ['rjb', 'ztor'] }).map(({ hypocentreDepth }) => hypocentreDepth)).toEqual(
    [4, 9],
  );
  expect(ruptures(source, { inputs: ['rjb', 'rrup'] })).toHaveLength(2);
  expectNear(ruptures(source, { inputs: ['rjb'] }), [{ hypocentreDepth: 6.5, rjb: 9 }]);
});

const shaking = ({ rrup, rjb, rx, ry0, ztor }) => [
  (3 / (rrup + rjb + 8)) * (1 + ztor / 20) * (rx > 0 ? 1 + Math.exp(-(rx + ry0) / 10) : 1),
  0.5,
];
const rates = (source) => hazard(source, shaking, { levels: [0.03, 0.2, 0.6] }).measures[0].classical;
const added = (sources) => sources.map(rates).reduce((a, b) => a.map((rate, i) => rate + b[i]));

it.each([
  ['inside', 0],
  ['in the notch of', -22],
])('integrates over epicentres from %s an L-shaped area', (_, shift) => {
  const finite = { lowerDepth: 14, planes: [plane(20, 40, 90)] };
  const polygon = points(-10, -10, 40, -10, 40, 10, 10, 10, 10, 30, -10, 30).map(([x, y]) => [
    x + shift,
    y + shift,
  ]);
  const grid = [];
  for (let x = -9.75; x < 40; x += 0.5)
    for (let y = -9.75; y < (x < 10 ? 30 : 10); y += 0.5) grid.push({ point: [x + shift, y + shift] });
  const expected = rates({ points: grid, ruptures: finite });
  for (const corners of [polygon, polygon.toReversed()])
    expectNear(rates({ polygon: corners, ruptures: finite }), expected, 0.006);
});

it('shares each magnitude among its points, as separate sources would', () => {
  const table = (...own) => ({ type: 'tabulated', magnitudes: [5, 5.5, 6], rates: own });
  for (const finite of [undefined, { lowerDepth: 14, planes: [plane(20, 40, 90)] }]) {
    const grid = [
      { point: [3, 4], weight: [9, 3, 0] },
      { point: [-20, 9], weight: 1 },
    ];
    expectNear(
      rates({ points: grid, magnitudes: table(0, 0.04, 0.02), ruptures: finite }),
      added([
        { point: [3, 4], magnitudes: table(0, 0.03, 0), ruptures: finite },
        { point: [-20, 9], magnitudes: table(0, 0.01, 0.02), ruptures: finite },
      ]),
    );
  }
});

it('turns a plane without a strike through all directions', () => {
  const planes = Array.from({ length: 180 }, (_, i) => plane(2 * i, 40, 90, { weight: 1 / 180 }));
  const source = { point: [7, 9], dip: 40, rake: 90 };
  expectNear(
    rates({ ...source, ruptures: { lowerDepth: 14 } }),
    rates({ ...source, ruptures: { lowerDepth: 14, planes } }),
    0.005,
  );
});

it('loses no earthquake, whatever the area and the planes', () => {
  const km = fc.integer({ min: -60, max: 60 });
  fc.assert(
    fc.property(
      km,
      km,
      fc.integer({ min: 1, max: 90 }),
      fc.integer({ min: 1, max: 90 }),
      (x, y, size, dip) => {
        const polygon = points(x, y, x + size, y, x + size, y + 5, x + 0.5, y + 1, x, y + 40);
        const planes = [plane(x + 60, dip, 0, { weight: 0.25 }), plane(y + 60, 90, 90, { weight: 0.75 })];
        const { measures } = hazard({ polygon, ruptures: { lowerDepth: 15, planes } }, () => [0.2, 0.6]);
        expect(total(measures[0].classical)).toBeWithin(0.02, 1e-9);
      },
    ),
    { numRuns: 25, seed: 13 },
  );
});

it('warns of large earthquakes only where they are points, and refuses what cannot be shared out', () => {
  const run = (source) => hazard({ magnitudes: single(7), ...source }, shaking);
  expect(said(run({ point: [1, 1] }))).toContain('are points');
  expect(said(run({ point: [1, 1], ruptures: { lowerDepth: 15 } }))).not.toContain('are points');
  for (const [source, message] of [
    [{ point: [1, 1], points: [{ point: [1, 1] }] }, 'found more'],
    [{ points: [{ point: [1, 1], weight: 0 }] }, 'a weight above 0'],
    [{ points: [{ point: [1, 1], weight: [1] }] }, 'one for each tabulated magnitude'],
    [{ point: [1, 1], ruptures: { upperDepth: 9, lowerDepth: 5 } }, 'below upperDepth'],
    [{ point: [1, 1], ruptures: { lowerDepth: 5, depths: [{ depth: 3, weight: 0.9 }] } }, 'sum to 1'],
  ])
    expect(() => run(source)).toFailWith('invalid-input', message);
});
