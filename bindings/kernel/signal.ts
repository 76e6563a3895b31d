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

/** One series, or two of one length, as pairs of values. */
function interleave(series: readonly Float64Array[]): Float64Array {
  const pairs = new Float64Array(2 * series[0].length);
  series.forEach((values, k) => {
    for (let i = 0; i < values.length; i++) pairs[2 * i + k] = values[i];
  });
  return pairs;
}

/** The forward transform of a series whose length is a power of two. */
export function fft(series: ComplexSeries): ComplexSeries {
  const { length } = series.real;
  return withKernel((core, heap) => {
    const data = heap.put(interleave([series.real, series.imaginary]));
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

export interface MatchEffort {
  /** The largest |Sa/target − 1| at which to stop. */
  tolerance: number;
  iterations: number;
  /** The iteration from which wavelets are long, whatever the misfit. */
  longFrom: number;
}

/** Adds wavelets to one component, or to two at right angles, until its Sa or their RotD100 meets the targets. */
export function addMatchingWavelets(
  components: readonly Float64Array[],
  dt: number,
  periods: readonly number[],
  targets: readonly number[],
  { tolerance, iterations, longFrom }: MatchEffort,
): { components: Float64Array[]; spectrum: number[]; iterations: number } {
  const { length } = components[0];
  return withKernel((core, heap) => {
    const [motion, spectrum] = [heap.put(interleave(components)), heap.zeros(periods.length)];
    const given = [heap.put(periods), heap.put(targets), periods.length] as const;
    const done = core.matchMotion(
      motion,
      length,
      dt,
      ...given,
      tolerance,
      iterations,
      longFrom,
      spectrum,
      heap.free(),
    );
    return {
      components: takeColumns(heap, motion, length, 2).slice(0, components.length),
      spectrum: Array.from(heap.take(spectrum, periods.length)),
      iterations: done,
    };
  });
}

/** The 5 %-damped RotD100 of two components at right angles, read at their own samples. */
export function resultantPeaks(
  components: readonly Float64Array[],
  dt: number,
  periods: readonly number[],
): number[] {
  return withKernel((core, heap) => {
    const [motion, spectrum] = [heap.put(interleave(components)), heap.zeros(periods.length)];
    core.resultantPeaks(
      motion,
      components[0].length,
      dt,
      heap.put(periods),
      periods.length,
      spectrum,
      heap.free(),
    );
    return Array.from(heap.take(spectrum, periods.length));
  });
}
