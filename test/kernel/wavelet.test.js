import fc from 'fast-check';
import { expect, it } from 'vitest';
import { extractPulse, strongestWavelet } from '../../bindings/kernel/wavelet.js';
import { pulseVelocity, uniform } from '../support/motions.js';
import { extractedPulse, largestAt, transform } from '../support/reference.js';

/** From a smooth random walk to white noise. */
const signals = fc
  .record({
    seed: fc.nat(1e6),
    length: fc.integer({ min: 2, max: 900 }),
    memory: fc.constantFrom(0, 0.9, 0.995),
  })
  .map(({ seed, length, memory }) => {
    const random = uniform(seed);
    let value = 0;
    return Float64Array.from({ length }, () => (value = memory * value + random() - 0.5));
  });

it('has a reference transform that gives the check values', () => {
  const v = Float64Array.from({ length: 3000 }, (_, n) => pulseVelocity(0.01 * n));
  expect(transform(v, 150, 1000, 1000)[0]).toBeCloseTo(-479.301004, 5);
  expect(transform(v, 151, 990, 990)[0]).toBeCloseTo(-257.063957, 5);
});

it('finds what the full transform finds', () => {
  const scales = fc.record({
    first: fc.integer({ min: 1, max: 150 }),
    step: fc.integer({ min: 1, max: 200 }),
    count: fc.integer({ min: 1, max: 6 }),
  });
  fc.assert(
    fc.property(signals, scales, (v, { first, step, count }) => {
      const all = Array.from({ length: count }, (_, i) => transform(v, first + i * step)).flat();
      const best = largestAt(all);
      expect(strongestWavelet(v, { first, step, count })).toEqual({
        scale: first + step * Math.floor(best / v.length),
        centre: best % v.length,
      });
    }),
  );
});

it('extracts what ten plain passes extract, also at the ends of a record', () => {
  fc.assert(
    fc.property(signals, fc.integer({ min: 1, max: 200 }), fc.nat(), (v, scale, place) => {
      const expected = extractedPulse(v, scale, place % v.length);
      const { pulse } = extractPulse(v, { scale, centre: place % v.length });
      expect(Math.max(...pulse.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(1e-8);
    }),
  );
});
