// Where the ruptures lie that stand for all the others.
import { describe, expect, it } from 'vitest';
import { COLUMN, floatRuptures, SCENARIO_ROW } from '../../../bindings/kernel/hazard-geometry.js';
import { close } from '../../support/close.js';

/** One column for each rupture of a vertical fault, 50 km long from (x, y), in rising order. */
function placed(column, { x = 5, y = 0, depth = 15, sizes, isStaggered = false, ...sampling }) {
  const logistic = { constant: 0, distance: 0, length: 0, rootLength: 0, angle: 0, factor: 1 };
  const fault = {
    segments: [0, 50].map((u) => ({ x: x + u, y, u, cos: 1, sin: 0 })),
    section: { upperDepth: 0, cosDip: 0, sinDip: 1, width: depth },
    pulse: { ...logistic, largestDistance: 1e4, largestLength: 1e4, holdsLength: true, alongStrike: true },
    hypocentres: 'uniform',
    distanceEdges: [],
    resolution: { rjb: 1e4, rrup: 0, rx: 0, ry0: 0, ztor: 1e4, width: 0, hypocentreDepth: 0 },
    isStaggered,
  };
  const ruptures = {
    ...{ rate: 1, magnitude: 6, index: 0, coarseness: 1, splits: 1, ...sampling },
    sizes: sizes.map(([length, width]) => ({ length, width, probability: 1 / sizes.length })),
  };
  const [rows] = floatRuptures(fault, [ruptures], { rake: 0, dip: 90 }, () => {});
  const values = (key) => [...rows.filter((_, i) => i % SCENARIO_ROW === COLUMN[key])];
  expect(values('rate').reduce((sum, rate) => sum + rate)).toBeWithin(1, 1e-12);
  return values(column).sort((a, b) => a - b);
}

describe('Gauss’s nodes', () => {
  it('are four along strike, and two once the cells are coarse', () => {
    // Starts fill 40 km, from 5 km away.
    const distances = (coarseness) => placed('rjb', { sizes: [[10, 15]], coarseness });
    const at = (...nodes) =>
      close(
        nodes.map((node) => 25 + 20 * node),
        1e-6,
      );
    expect(distances(1)).toEqual(at(-0.8611363, -0.339981, 0.339981, 0.8611363));
    expect(distances(2)).toEqual(at(-0.5773503, 0.5773503));
  });

  it.each([
    [100, 1, 16],
    [101, 1, 20],
    [100, 2, 8],
    [100, 4, 4],
    [101, 4, 6],
    [100, 8, 2],
    [4.9, 1, 2],
    [5, 1, 4],
  ])('down %d km of dip, 40 km away and at a coarseness of %d, are %d', (slack, coarseness, count) =>
    // A panel is at most 15 km and a quarter of the distance wide.
    expect(placed('ztor', { x: 40, depth: 5 + slack, sizes: [[50, 5]], coarseness })).toHaveLength(count),
  );
});

describe('staggered nodes', () => {
  const [GOLDEN, ROOT_2, ROOT_3] = [(1 + Math.sqrt(5)) / 2, Math.SQRT2, Math.sqrt(3)];
  const places = (start, span, ...phases) =>
    close(phases.map((phase) => start + span * (phase % 1)).sort((a, b) => a - b));
  const staggered = (column, size, more) =>
    placed(column, { sizes: [size, size], isStaggered: true, index: 3, ...more });

  it('move by irrational steps from size to size and from magnitude to magnitude', () => {
    const [along, down] = [0.5 + 3 * GOLDEN, 0.5 + 3 * ROOT_2];
    expect(staggered('rjb', [10, 15])).toEqual(places(5, 40, along, along + ROOT_3));
    expect(staggered('ztor', [50, 5])).toEqual(places(0, 10, down, down + GOLDEN));
  });

  it('are cut down dip alone where they float both ways, and move on along strike', () =>
    expect(staggered('rjb', [], { sizes: [[10, 5]], index: 0, splits: 2 })).toEqual(
      places(5, 40, 0.5, 0.5 + GOLDEN),
    ));

  it('lie as far from a site at the other end', () =>
    expect(staggered('rjb', [10, 15], { x: -55 })).toEqual(close(staggered('rjb', [10, 15]))));
});
