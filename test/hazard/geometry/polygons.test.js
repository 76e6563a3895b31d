import { expect, it } from 'vitest';
import { beside, crossesItself } from '../../../bindings/hazard/geometry/plane.js';
import { distanceRings, encloses, ringEpicentres } from '../../../bindings/hazard/geometry/polygon.js';
import { close } from '../../support/close.js';
import { points, total } from '../worked.js';

const SQUARE = points(-10, -10, 10, -10, 10, 10, -10, 10);

it('encloses the points under a slanting edge, and none beside a corner', () => {
  // At y = 5 the triangle runs from x = 3 to x = 7.
  const triangle = points(1, 1, 9, 1, 5, 9);
  const inside = (x, y) => encloses(triangle, [x, y]);
  expect([2.9, 3.1, 6.9, 7.1].map((x) => inside(x, 5))).toEqual([false, true, true, false]);
  expect([inside(0, 1), inside(0, 9), encloses(points(0, -1, 1, 0, 0, 1, -1, 0), [0, 0])]).toEqual([
    false,
    false,
    true,
  ]);
});

it('finds a crossing of the first and third segments, but no crossing in a touch', () =>
  expect([-1, 0, 1].map((y) => crossesItself(points(0, 0, 4, 0, 4, 3, 2, y)))).toEqual([true, false, false]));

it('turns a longitude only when it is over half a turn away', () =>
  expect([179, 181].map((east) => beside(east, 0, true))).toEqual([179, -179]));

it('weighs rings by their area, and widens them with distance', () => {
  // From 0, each ring is 0.5·(r + 3) wide: they end at 1.5 and 3.75 km.
  const [first, second] = distanceRings(SQUARE, 0.5, []);
  expect([first.weight, second.weight]).toEqual(
    close([(Math.PI * 2.25) / 400, (Math.PI * (3.75 ** 2 - 2.25)) / 400]),
  );
});

it('spends its rings on the distances that a remote area spans', () => {
  // From 100 km to the far corner at 101 km.
  const rings = distanceRings(points(100, 0, 100.5, 0, 99, 20), 0.26, []);
  expect(rings.length).toBeGreaterThanOrEqual(4);
  expect(total(rings.map(({ weight }) => weight))).toBeWithin(1, 1e-9);
});

it('spreads a whole ring evenly, and turns each by the golden ratio of a step', () => {
  // Each quarter from due south takes 22/4 epicentres, rounded up, which makes steps of 15°.
  const epicentres = ringEpicentres(
    SQUARE,
    [2, 3].map((value) => ({ value, weight: 0.5 })),
    22,
  );
  const steps = epicentres.map(({ east, north }) => (Math.atan2(north, east) * 12) / Math.PI + 6);
  expect([steps.length, steps[0], steps[1], steps[24], epicentres[0].weight]).toEqual(
    close([48, 0.5, 1.5, (Math.sqrt(5) - 2) / 2, 1 / 48]),
  );
});

it('keeps to the arcs inside the polygon', () => {
  // A circle of 10.1 km leaves the square for 2·acos(10/10.1) = 16.1° on each side, so each arc spans 73.9°.
  const epicentres = ringEpicentres(SQUARE, [{ value: 10.1, weight: 1 }], 36);
  expect(epicentres).toHaveLength(4 * 8);
  expect(epicentres.filter(({ east, north }) => Math.max(Math.abs(east), Math.abs(north)) > 10)).toEqual([]);
});
