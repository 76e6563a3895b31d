import { takeColumns, withKernel } from './memory.js';

export function powerOfTwoAtLeast(count: number): number {
  let size = 2;
  while (size < count) size *= 2;
  return size;
}

export interface ComplexSeries {
  real: Float64Array;
  imaginary: Float64Array;
}

/** The forward transform of a series whose length is a power of two. */
export function fft(series: ComplexSeries): ComplexSeries {
  const { length } = series.real;
  const pairs = new Float64Array(2 * length);
  for (let i = 0; i < length; i++) {
    pairs[2 * i] = series.real[i];
    pairs[2 * i + 1] = series.imaginary[i];
  }
  return withKernel((core, heap) => {
    const data = heap.put(pairs);
    core.fft(data, length, heap.zeros(length));
    const [real, imaginary] = takeColumns(heap, data, length, 2);
    return { real, imaginary };
  });
}

/** The coefficients of (b0 + b1/z + b2/z²)/(1 + a1/z + a2/z²). */
export type Biquad = Record<'b0' | 'b1' | 'b2' | 'a1' | 'a2', number>;

export function applyBiquads(
  signal: Float64Array,
  sections: readonly Biquad[],
  bothWays: boolean,
): Float64Array {
  return withKernel((core, heap) => {
    const data = heap.put(signal);
    for (const backwards of bothWays ? [false, true] : [false]) {
      for (const { b0, b1, b2, a1, a2 } of sections)
        core.biquad(data, signal.length, b0, b1, b2, a1, a2, backwards);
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
