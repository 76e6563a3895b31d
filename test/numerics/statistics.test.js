import { expect, it } from 'vitest';
import { seededRandom, seedSchema } from '../../bindings/numerics/random.js';
import {
  absolutePeak,
  logSpaced,
  mean,
  quantile,
  standardDeviation,
  sum,
} from '../../bindings/numerics/statistics.js';

it('summarises a sample', () => {
  // The squared deviations from 7 are 25, 1, 16, 4 and 4.
  const values = [12, 6, 3, 9, 5];
  expect([sum(values), mean(values), standardDeviation(values)]).toEqual([35, 7, Math.sqrt(50 / 4)]);
  expect([0, 0.125, 0.5, 0.875, 1].map((share) => quantile(values, share))).toEqual([3, 4, 6, 10.5, 12]);
  expect([[-0.5, 0.2], [0.1, 0.3], []].map(absolutePeak)).toEqual([0.5, 0.3, 0]);
});

it('spaces values evenly in the logarithm, to four digits', () => {
  expect(logSpaced(0.2, 20, 5)).toEqual([0.2, 0.6325, 2, 6.325, 20]);
});

// A stored seed must keep its motions. The words are sfc32's after 20 rounds, worked in Python's integers.
it.each([
  [1, undefined, [2974955572, 3943464883, 3388641160, 502823136]],
  [2 ** 32 - 1, 7, [2269151563, 88332712, 2147961568]],
])('draws the stream of seed %i', (seed, stream, words) => {
  const { uniform } = seededRandom(seed, stream);
  expect(words.map(() => uniform() * 2 ** 32 - 0.5)).toEqual(words);
});

it("turns that stream into normals by Marsaglia's polar method, passing over two pairs outside the circle", () => {
  const { normal } = seededRandom(1);
  for (const expected of [0.240377844008952, 0.2450752656815469, -0.4296170956351327, 1.9203128354743844])
    expect(normal()).toBeWithin(expected, 1e-13);
});

it('takes any 32-bit seed', () => {
  expect([-1, 0, 2 ** 32 - 1, 2 ** 32].map((seed) => seedSchema.safeParse(seed).success)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
