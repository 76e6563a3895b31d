import fc from 'fast-check';
import { expect, it } from 'vitest';
import { strongestScale, strongestWavelets } from '../../bindings/kernel/wavelet.js';
import { uniform } from '../support/motions.js';
import { largestAt, transform } from '../support/reference.js';

function walk(seed, length, memory) {
  const random = uniform(seed);
  let value = 0;
  return Float64Array.from({ length }, () => (value = memory * value + random() - 0.5));
}

const signals = fc.tuple(fc.nat(1e6), fc.integer({ min: 2, max: 1200 }), fc.constantFrom(0, 0.9, 0.999));
const scales = fc.record({
  first: fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1000, max: 3000 })),
  step: fc.integer({ min: 1, max: 90 }),
  count: fc.integer({ min: 1, max: 4 }),
});

it('finds five candidates of two components as the full transform does, at any scale', () => {
  fc.assert(
    fc.property(signals, scales, ([seed, length, memory], { first, step, count }) => {
      const pair = [walk(seed, length, memory), walk(seed + 1, length, memory)];
      const rows = Array.from({ length: count }, (_, i) => pair.map((v) => transform(v, first + i * step)));
      const sizes = rows.flatMap(([a, b]) => a.map((value, n) => Math.hypot(value, b[n])));
      for (const { scale, centre, coefficients } of strongestWavelets(pair, { first, step, count }, 5)) {
        const best = largestAt(sizes);
        expect([scale, centre]).toEqual([first + step * Math.floor(best / length), best % length]);
        expect(Math.hypot(...coefficients)).toBeCloseTo(sizes[best], 10);
        sizes.forEach((_, i) => 5 * Math.abs((i % length) - centre) < 2 * scale && (sizes[i] = 0));
      }
    }),
    { numRuns: 60 },
  );
});

it('finds the strongest scale at one sample', () => {
  fc.assert(
    fc.property(signals, scales, fc.nat(), (signal, { first, step, count }, place) => {
      const v = walk(...signal);
      const centre = place % v.length;
      const values = Array.from(
        { length: count },
        (_, i) => transform(v, first + i * step, centre, centre)[0],
      );
      expect(strongestScale(v, { first, step, count }, centre)).toBe(first + step * largestAt(values));
    }),
  );
});

it('takes the first of equal wavelets', () => {
  const v = new Float64Array(4000);
  for (const start of [512, 1536, 2560]) v.set(walk(1, 40, 0.9), start);
  const [a, b, c] = strongestWavelets([v], { first: 20, step: 20, count: 3 }, 3);
  expect([a.centre < 1000, b.centre - a.centre, c.centre - a.centre]).toEqual([true, 1024, 2048]);
});
