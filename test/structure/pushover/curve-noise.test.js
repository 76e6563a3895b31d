import { describe, expect, it } from 'vitest';
import { withoutNoise } from '../../../bindings/structure/pushover/curve-noise.js';
import { close } from '../../support/close.js';
import { uniform } from '../../support/motions.js';
import { dot, solveDense } from '../linear-algebra.js';

/** The least-squares fit of some functions of displacement, by dense normal equations. */
function leastSquares(curve, functions) {
  const columns = functions.map((at) => curve.map(([d]) => at(d)));
  const shears = curve.map(([, shear]) => shear);
  const weights = solveDense(
    columns.map((a) => columns.map((b) => dot(a, b))),
    columns.map((a) => dot(a, shears)),
  );
  const at = (d) =>
    dot(
      weights,
      functions.map((part) => part(d)),
    );
  return { at, error: curve.reduce((total, [d, shear]) => total + (shear - at(d)) ** 2, 0) };
}
const LINE = [() => 1, (d) => d];
const hinge = (at) => (d) => Math.max(0, d - at);

/** The inner point at which one corner fits best, by trying all, and the squared error that it saves. */
function bestCorner(curve) {
  const fits = curve
    .slice(1, -1)
    .map(([at]) => ({ at, error: leastSquares(curve, [...LINE, hinge(at)]).error }));
  const { at, error } = fits.reduce((a, b) => (b.error < a.error ? b : a));
  return { at, gain: leastSquares(curve, LINE).error - error };
}

const sample = (count, shearAt) => Array.from({ length: count }, (_, i) => [i, i && shearAt(i)]);
const zigzag = (i) => (-1) ** i;
/** A zigzag of ±1 lies 2 from its chords, of deviation √1.5; and the median of |z| is 0.6745. */
const ZIGZAG = 2.4210425;
const peakShear = (curve) => Math.max(...curve.map(([, shear]) => shear));
const scatter = (curve) => (withoutNoise(curve)?.scatter ?? 0) * peakShear(curve);
const corners = (curve) =>
  withoutNoise(curve)
    .curve.slice(1, -1)
    .map(([d]) => d);

describe('scatter', () => {
  it('is measured from the chords, on any spacing', () => {
    expect(scatter(sample(30, (i) => 9 * i + 0.3 * zigzag(i)))).toBeWithin(0.3 * ZIGZAG, 1e-7);
    // Each point lies a quarter along its chord, one way or the other: 2/√(1 + 1/16 + 9/16)/0.6745.
    const uneven = sample(30, zigzag).map(([i, offset]) => [2 * i + (i % 2), 9 * (2 * i + (i % 2)) + offset]);
    expect(scatter(uneven)).toBeWithin(2.326062, 1e-6);
  });

  it('needs 12 points, and over 0.02 % of the peak', () => {
    expect([11, 12].map((count) => scatter(sample(count, (i) => 9 * i + zigzag(i))) > 0)).toEqual([
      false,
      true,
    ]);
    expect(
      [1.95e-4, 2.05e-4].map(
        (share) => scatter(sample(21, (i) => 50 * i + (1000 * share * zigzag(i)) / ZIGZAG)) > 0,
      ),
    ).toEqual([false, true]);
  });

  it('needs the bend to turn at 45 % of the points', () => {
    // 40 bends of one size, whose sign turns at the last few.
    const turning = (turns) => {
      const shears = [0, 50];
      for (let i = 0; i < 40; i++)
        shears.push(2 * shears[i + 1] - shears[i] - (i < 40 - turns ? 1 : zigzag(i + turns + 1)));
      return scatter(shears.map((shear, i) => [i, shear]));
    };
    expect([turning(17), turning(18)]).toEqual([0, close(ZIGZAG / 4, 1e-7)]);
  });

  it('on the first branch alone is that of its bends the wrong way', () => {
    // Point 21 is the first above 70 % of 3000. Of the 20 before it, the ten odd ones lie 4 below their chords, and the first 3.
    const curve = sample(90, (i) => (i < 24 ? 102 * i + 2 * zigzag(i) : 3000 - (89 - i) ** 2 / 8));
    expect(scatter(curve)).toBeWithin(Math.sqrt((2 * (9 * 16 + 9)) / 1.5 / 20), 1e-9);
  });
});

describe('a corner', () => {
  it.each([13, 22, 31])('near point %s is kept if it saves 14 variances, where it fits best', (place) => {
    const kinked = (kink) => sample(41, (i) => 90 * i - kink * Math.max(0, i - place) + zigzag(i));
    const kinkFor = (variances) => {
      let kink = 1;
      for (let i = 0; i < 4; i++)
        kink *= Math.sqrt((variances * ZIGZAG ** 2) / bestCorner(kinked(kink)).gain);
      return kink;
    };
    const [slight, clear] = [13.8, 14.2].map((variances) => kinked(kinkFor(variances)));
    expect([corners(slight), corners(clear)]).toEqual([[], [bestCorner(clear).at]]);
  });

  it.each([
    ['30 deviations', 1000, 30 * ZIGZAG],
    ['30 % of the peak', 160, 48],
  ])('is left out below %s', (_, peak, least) => {
    const bent = (shear) =>
      corners(
        sample(
          41,
          (i) => zigzag(i) - 1 + (i <= 4 ? (shear * i) / 4 : shear + ((peak - shear) * (i - 4)) / 36),
        ).map(([i, v]) => [i <= 4 ? i : 3 * i - 8, v]),
      );
    expect([bent(0.98 * least), bent(1.02 * least)]).toEqual([[], [4]]);
  });

  it('is found beside either end', () =>
    expect(corners(sample(30, (i) => zigzag(i) + (i < 29 ? 500 + 3 * i : 200)))).toEqual([1, 28]));
});

it.each([1, 2, 3, 4, 5, 6])('noisy curve %s becomes the best broken line through settled corners', (seed) => {
  const random = uniform(seed);
  let d = 0;
  const curve = sample(60, () => 0).map(([i]) => {
    if (i > 0) d += 0.002 + 0.006 * random();
    return [
      d,
      i && Math.min(6e4 * d, 1800 + 1.5e4 * d, 3700 + 1e3 * d, 7500 - 1.6e4 * d) + 30 * (random() - 0.5),
    ];
  });
  const found = withoutNoise(curve).curve;
  const places = found.map(([at]) => at);
  const { at } = leastSquares(curve, places.slice(0, -1).map(hinge));
  expect(found).toEqual(
    close(
      places.map((place) => [place, at(place)]),
      1e-8,
    ),
  );
  for (const corner of [0.04, 0.1357, 0.2235])
    expect(Math.min(...places.map((place) => Math.abs(place - corner)))).toBeLessThan(0.006);
  expect(places.length).toBeLessThan(9);
  for (let i = 1; i < places.length - 1; i++)
    expect(bestCorner(curve.filter(([x]) => x >= places[i - 1] && x <= places[i + 1])).at).toBe(places[i]);
});
