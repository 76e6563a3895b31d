import { expect, it } from 'vitest';
import { interpolate } from '../../bindings/numerics/interpolate.js';
import { gaussNodes } from '../../bindings/numerics/quadrature.js';

const integrate = (nodes, f) => nodes.reduce((total, { value, weight }) => total + weight * f(value), 0);

it.each([
  [undefined, 4],
  [3, 12],
])('integrates degree seven exactly with %s splits', (splits, count) => {
  const nodes = gaussNodes(1, 3, [], (x) => x * x, splits);
  expect(nodes).toHaveLength(count);
  // (3⁸ − 1)/8.
  expect(integrate(nodes, (x) => x ** 5)).toBeWithin(820, 1e-14);
});

it('makes one panel between each pair of breaks inside, in any order', () => {
  const nodes = gaussNodes(1, 5, [4, 9, 2, 1, 5, 2, -3], (x) => (x < 4 ? 1 : 2));
  expect(nodes).toHaveLength(12);
  // |x − 2| has areas of 0.5, 2 and 2.5 over the panels, and the last counts twice.
  expect(integrate(nodes, (x) => Math.abs(x - 2))).toBeWithin(7.5, 1e-14);
  expect([gaussNodes(2, 2, [], () => 1), gaussNodes(2, 1, [], () => 1)]).toEqual([[], []]);
});

it('gives a minor panel two nodes, which integrate degree three exactly', () => {
  const nodes = gaussNodes(
    1,
    5,
    [3],
    (x) => x,
    1,
    (middle) => middle === 2,
  );
  expect(nodes.map(({ value }) => value < 3)).toEqual([true, true, false, false, false, false]);
  // (5⁴ − 1)/4.
  expect(integrate(nodes, (x) => x * x)).toBeWithin(156, 1e-14);
});

it('gives a minor panel its whole weight, however steep the density', () => {
  const nodes = gaussNodes(
    0,
    1,
    [],
    (x) => x ** 7,
    1,
    () => true,
  );
  expect([nodes.length, integrate(nodes, () => 1)]).toEqual([2, expect.closeTo(1 / 8, 14)]);
});

it('interpolates linearly, and holds the ends', () => {
  const at = (x) => interpolate([1, 2, 4, 8, 10], [10, 30, 20, 40, 35], x);
  expect([0, 1, 1.5, 2, 3, 5, 8, 9, 10, 11].map(at)).toEqual([10, 10, 20, 30, 25, 25, 40, 37.5, 35, 35]);
});

it('is exact at a point beside an infinite one, and takes the later value at a jump', () => {
  expect([1, 2, 3].map((x) => interpolate([1, 2, 3], [5, 7, -Infinity], x))).toEqual([5, 7, -Infinity]);
  expect([0, 1, 2].map((x) => interpolate([0, 0, 1, 1, 2, 2], [1, 2, 3, 4, 5, 6], x))).toEqual([1, 4, 6]);
});
