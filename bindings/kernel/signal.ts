import { withKernel } from './memory.js';

export function powerOfTwoAtLeast(count: number): number {
  let size = 2;
  while (size < count) size *= 2;
  return size;
}

/** The forward transform of (real, imaginary) pairs, whose number is a power of two. */
export function fft(pairs: Float64Array): Float64Array {
  return withKernel((core, heap) => {
    const data = heap.put(pairs);
    core.fft(data, pairs.length / 2, heap.zeros(pairs.length / 2));
    return heap.take(data, pairs.length);
  });
}

/** The coefficients of (b0 + b1/z + b2/z²)/(1 + a1/z + a2/z²). */
export type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

export function applyBiquads(
  signal: Float64Array,
  sections: readonly Biquad[],
  bothWays: boolean,
): Float64Array {
  return withKernel((core, heap) => {
    const data = heap.put(signal);
    for (const backwards of bothWays ? [false, true] : [false]) {
      for (const section of sections) core.biquad(data, signal.length, ...section, backwards);
    }
    return heap.take(data, signal.length);
  });
}

/** `count` band-limited values at intervals of `ratio` old steps. */
export function resample(signal: Float64Array, ratio: number, count: number): Float64Array {
  return withKernel((core, heap) => {
    const out = heap.zeros(count);
    core.resample(heap.put(signal), signal.length, ratio, count, heap.zeros(core.resampleWorkspace()), out);
    return heap.take(out, count);
  });
}

export function filteredNoise(
  impulses: Float64Array,
  omegas: Float64Array,
  dt: number,
  damping: number,
): Float64Array {
  return withKernel((core, heap) => {
    const { length } = impulses;
    const out = heap.zeros(length + 4);
    core.filteredNoise(
      heap.put(impulses),
      heap.put(omegas),
      length,
      dt,
      damping,
      heap.zeros(length + 4),
      out,
    );
    return heap.take(out, length);
  });
}
