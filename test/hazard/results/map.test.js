import { expect, it } from 'vitest';
import { mapRow, planMap } from '../../../bindings/hazard/results/map.js';
import { hazardMap, mapGeoJson } from '../../../bindings/index.js';
import {
  density,
  expectNear,
  flat,
  ownModel,
  points,
  said,
  single,
  steadyPulses,
  tail,
  wholeFault,
} from '../worked.js';

const options = {
  site: { x: -7, y: 9, vs30: 400 },
  faults: [wholeFault()],
  groundMotionModel: flat(),
  pulseModel: 'none',
  period: 2,
  returnPeriod: 100,
  columns: 1,
  rows: 1,
};
const mapWith = (changes) => hazardMap({ ...options, ...changes });
const onEarth = (lat) => ({
  site: { lon: 10, lat, vs30: 400 },
  faults: [wholeFault({ trace: points(10.2, lat, 10.5, lat * 0.999) })],
});

it('gives the hazard at the centre of each cell, row by row', () => {
  // Every second earthquake exceeds its median, here 1/(Rjb + 2).
  const groundMotionModel = ownModel(({ rjb }) => [1 / (rjb + 2), 0.6]);
  const expected = [3, 9].flatMap((y) =>
    [-10, -6, -2].map((x) => ({ position: [x, y], classical: 1 / (Math.hypot(x, y) + 2) })),
  );
  expectNear(mapWith({ groundMotionModel, bounds: [-12, 0, 0, 12], columns: 3, rows: 2 }).points, expected);
});

it('gives the ratio, and the share of pulses given that Sa equals the level', () => {
  const [pulse, ordinary] = [Math.log(0.6 / 0.5) / 0.6, Math.log(3) / 0.6];
  const returnPeriod = 1 / (0.006 * tail(pulse) + 0.014 * tail(ordinary));
  const [point] = mapWith({ pulseModel: steadyPulses(0.3, 2.5), returnPeriod }).points;
  const pulseProbability = 1 / (1 + (0.7 * density(ordinary)) / (0.3 * density(pulse)));
  expectNear(point, { nearSource: 0.6, ratio: 0.6 / point.classical, pulseProbability });
});

it('reaches 35 km beyond the site and the faults, or else the background sources', () => {
  const background = [{ name: 'B', point: [-20, 100], magnitudes: single(6) }];
  expectNear(mapWith({ background }), {
    bounds: [-42, -35, 95, 44],
    site: [-7, 9],
    geographic: false,
    faults: [{ trace: points(0, 0, 60, 0) }],
  });
  expectNear(mapWith({ background, faults: [] }).bounds, [-55, -26, 28, 135]);
  // 35 km is 0.31476256° of latitude, twice that of longitude at 60°, and at most 20 times that.
  const step = 0.31476256;
  expectNear(mapWith(onEarth(60)).bounds, [10 - 2 * step, 59.94 - step, 10.5 + 2 * step, 60 + step], 1e-8);
  expectNear(mapWith(onEarth(89.9)).bounds, [10 - 20 * step, 89.8101 - step, 10.5 + 20 * step, 90], 1e-7);
  expect(mapWith(onEarth(-89.9)).bounds[1]).toBe(-90);
  expect(mapWith({ columns: undefined }).points).toHaveLength(30);
});

it('gives one warning of each kind, naming the first site that has it', () => {
  const ranges = { rjb: { label: 'Distance', min: 0, max: 10 }, vs30: { label: 'Vs30', min: 500, max: 900 } };
  const map = mapWith({
    groundMotionModel: flat(0.2, 0.6, { ranges, inputs: [] }),
    bounds: [10.125, 0, 20, 48],
    rows: 3,
  });
  expect(map.warnings.map(({ message }) => message.replace(/ the limit.*/, ''))).toEqual([
    'Vs30 400 is below',
    'At 15.0625, 24, for one: Distance 24 is above',
  ]);
});

it('refuses what it cannot map', () => {
  expect(() => mapWith({ bounds: [3, 0, 3, 5] })).toFailWith('invalid-input', 'west, south');
  expect(() => mapWith({ bounds: [0, 5, 3, 5] })).toFailWith('invalid-input', 'west, south');
  expect(() => mapWith({ ...onEarth(60), bounds: [9, 59, 11, 91] })).toFailWith(
    'invalid-input',
    'bounds: expected a longitude',
  );
  expect(() => mapWith({ ...onEarth(60), bounds: [9, -91, 11, 61] })).toFailWith(
    'invalid-input',
    'bounds: expected a longitude',
  );
  expect(() => mapWith({ faults: [] })).toFailWith('invalid-input', 'for a map');
  expect(() => mapWith({ returnPeriod: 20 })).toFailWith('out-of-range', 'in 50 years');
});

it('is written as GeoJSON, with longitudes from −180 to 180', () => {
  const map = mapWith({ bounds: [240, 30, 260, 40] });
  const written = (geographic) => mapGeoJson({ map: { ...map, geographic } });
  const feature = (x) => [
    { geometry: { coordinates: [x, 35] }, properties: { period: 2, returnPeriod: 100, classical: 0.2 } },
  ];
  expectNear(JSON.parse(written(true).text).features, feature(-110));
  expectNear(JSON.parse(written(false).text).features, feature(250));
  expect([said(written(true)), said(written(false))]).toEqual(['', expect.stringContaining('in km')]);
});

it('gives each row as a job of its own, from row 0', () => {
  const plan = planMap({ ...options, bounds: [0, 2, 8, 14], rows: 2 });
  expectNear(
    [0, 1].map((row) => mapRow({ plan, row }).points),
    [5, 11].map((y) => [{ position: [4, y], classical: 0.2 }]),
  );
  expect(() => mapRow({ plan, row: -1 })).toFailWith('invalid-input', 'at least 0');
});

it('spans the date line from either side, and from bounds that cross it', () => {
  const across = (lon, bounds) =>
    mapWith({
      site: { lon, lat: -40, vs30: 400 },
      faults: [wholeFault({ trace: points(179.6, -40.1, -179.6, -40) })],
      groundMotionModel: ownModel(({ rjb }) => [2 / (rjb + 10), 0.6]),
      columns: 2,
      bounds,
    });
  // 35 km is 0.41089° of longitude at 40° south.
  for (const lon of [-179.95, 179.95]) {
    const plan = planMap({
      ...options,
      site: { lon, lat: -40, vs30: 400 },
      faults: [wholeFault({ trace: points(179.6, -40.1, -179.6, -40) })],
    });
    expectNear([plan.bounds[0], plan.bounds[2]], [179.18911, 180.81089], 1e-7);
    expect(mapRow({ plan, row: 0 }).points).toHaveLength(1);
  }
  const map = across(-179.95, [179, -41, -179, -39]);
  expect(map).toEqual(across(-179.95, [179, -41, 181, -39]));
  expectNear(map.site, [180.05, -40]);
  const places = JSON.parse(mapGeoJson({ map }).text).features.map(({ geometry }) => geometry.coordinates[0]);
  expect(places).toEqual([179.5, -179.5]);
  expect(() => across(179, [179, -41, 178, -39])).toFailWith('invalid-input', 'west, south, east and north');
});
