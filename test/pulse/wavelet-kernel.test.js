import fc from 'fast-check';
import { expect, it } from 'vitest';
import { approximationEnergy, strongestScale, strongestWavelets } from '../../bindings/kernel/wavelet.js';
import { uniform } from '../support/motions.js';
import { transform } from '../support/reference.js';
import { energy } from '../verification/sources/classifiers.js';

function white(seed, length) {
  const random = uniform(seed);
  return Float64Array.from({ length }, () => random() - 0.5);
}

it('mirrors the ends of a signal of any length for its energy', () => {
  for (let length = 1; length < 24; length++) {
    const signal = white(length, length);
    expect(approximationEnergy(signal), `${length}`).toBeWithin(energy(signal), 1e-12);
  }
});

it('gives the signed coefficient of each component', () => {
  fc.assert(
    fc.property(fc.nat(1e6), fc.integer({ min: 1, max: 60 }), (seed, first) => {
      const pair = [white(seed, 150), white(seed + 1, 150)];
      for (const components of [pair, [pair[0]]]) {
        const [{ scale, centre, coefficients }] = strongestWavelets(
          components,
          { first, step: 3, count: 2 },
          1,
        );
        const [a, b = 0] = components.map((v) => transform(v, scale, centre, centre)[0]);
        expect(coefficients).toEqual([expect.closeTo(a, 10), expect.closeTo(b, 10)]);
      }
    }),
  );
});

it('falls back on the first scale and sample where nothing is left', () => {
  const nothing = { scale: 40, centre: 0, coefficients: [0, 0] };
  const scales = { first: 40, step: 5, count: 3 };
  expect(strongestWavelets([new Float64Array(50)], scales, 2)).toEqual([nothing, nothing]);
  expect(strongestScale(new Float64Array(50), scales, 9)).toBe(40);
  // The first candidate closes all ten samples.
  expect(strongestWavelets([white(1, 10)], scales, 2)[1]).toEqual(nothing);
});

it('finds the same wavelets in a motion of any size', () => {
  const found = (size) =>
    strongestWavelets([white(3, 900).map((v) => size * v)], { first: 5, step: 60, count: 5 }, 5).map(
      ({ scale, centre }) => [scale, centre],
    );
  expect([found(2 ** -40), found(2 ** 40)]).toEqual([found(1), found(1)]);
});
