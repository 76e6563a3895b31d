import { expect, it } from 'vitest';
import { seededRandom } from '../../bindings/numerics/random.js';
import { bestUnused } from '../../bindings/selection/best-subset.js';
import { columnMoments, matchSpectrum } from '../../bindings/selection/jayaram-2011.js';
import { expectNear, total } from '../hazard/worked.js';

it('takes the moments of each column with divisor n', () => {
  // Offsets −3, −3 and 6: variance 18, third moment 54.
  expectNear(
    columnMoments([
      [2, 7],
      [2, 7],
      [11, 7],
    ]),
    [
      { centre: 5, spread: Math.sqrt(18), skew: Math.SQRT1_2 },
      { centre: 7, spread: 0, skew: 0 },
    ],
  );
});

it('takes the first of the best unused candidates', () => {
  expect(bestUnused(5, [1], (i) => [4, 1, 2, 2, 3, 0][i])).toBe(2);
});

// The covariance is FACTOR times its transpose. The second period is the conditioning one.
const FACTOR = [
  [0.5, 0, 0, 0],
  [0, 0, 0, 0],
  [0.24, 0, 0.32, 0],
  [0.2, 0, 0.4, 0.4],
];
const MEANS = [-0.4, -1, -1.5, -2.3];
const product = (a, b) => total(a.map((value, j) => value * b[j]));
const TARGET = {
  median: MEANS.map(Math.exp),
  sigma: [0.5, 0, 0.4, 0.6],
  covariance: FACTOR.map((a) => FACTOR.map((b) => product(a, b))),
};
const drawSpectrum = (random, widening = 1) => {
  const normals = MEANS.map(() => widening * random.normal());
  return MEANS.map((mean, j) => mean + product(FACTOR[j], normals));
};
const least = (items, of) => items.map((item) => [item, of(item)]).reduce((a, b) => (b[1] < a[1] ? b : a))[0];

/** The three steps of Jayaram, Lin & Baker (2011), with the defaults of their program. */
function plainSelection(spectra, count, random) {
  const error = (set, skewWeight) =>
    total(
      [0, 2, 3].map((j) => {
        const mean = total(set.map((row) => row[j])) / count;
        const moment = (power) => total(set.map((row) => (row[j] - mean) ** power)) / count;
        return (
          (mean - MEANS[j]) ** 2 +
          2 * (Math.sqrt(moment(2)) - TARGET.sigma[j]) ** 2 +
          (skewWeight * moment(3) ** 2) / moment(2) ** 3
        );
      }),
    );
  const sets = Array.from({ length: 20 }, () => Array.from({ length: count }, () => drawSpectrum(random)));
  const unused = (used) => spectra.map((_, i) => i).filter((i) => !used.includes(i));
  const chosen = [];
  for (const drawn of least(sets, (set) => error(set, 0.3)))
    chosen.push(least(unused(chosen), (i) => Math.hypot(...drawn.map((value, j) => value - spectra[i][j]))));
  for (let step = 0; step < 2 * count; step++) {
    const others = chosen.filter((_, slot) => slot !== step % count);
    chosen[step % count] = least(unused(others), (i) =>
      error(
        [...others, i].map((k) => spectra[k]),
        0,
      ),
    );
  }
  return chosen;
}

it('chooses the records that the published steps choose', () => {
  for (let seed = 1; seed <= 80; seed++) {
    const library = seededRandom(seed, 1);
    const spectra = Array.from({ length: 30 }, () => drawSpectrum(library, 1.4));
    expect(matchSpectrum(TARGET, spectra, 4, seededRandom(seed))).toEqual(
      plainSelection(spectra, 4, seededRandom(seed)),
    );
  }
});

it('mends a covariance whose least eigenvalue is down to −0.01, and no worse one', () => {
  const match = (cross) =>
    matchSpectrum(
      {
        median: [1, 1],
        sigma: [0.5, 0.5],
        covariance: [
          [0.25, cross],
          [cross, 0.25],
        ],
      },
      [
        [1, 1],
        [0.1, 0],
      ],
      1,
      seededRandom(1),
    );
  expect(match(0.2599)).toEqual([1]);
  expect(() => match(0.2601)).toFailWith('out-of-range', 'not positive definite');
});
