import { withKernel } from './memory.js';

/** Whole scales, in samples: `count` of them from `first` in steps of `step`. */
export interface Scales {
  first: number;
  step: number;
  count: number;
}

export interface Wavelet {
  scale: number;
  /** The sample at its middle. */
  centre: number;
}

/** The wavelet with the largest coefficient over these scales and all samples. */
export function strongestWavelet(velocity: Float64Array, scales: Scales): Wavelet {
  return withKernel((core, heap) => {
    const signal = heap.put(velocity);
    const out = heap.zeros(4);
    core.strongestWavelet(
      signal,
      1,
      velocity.length,
      scales.first,
      scales.step,
      scales.count,
      out,
      heap.free(),
    );
    const [scale, centre] = heap.take(out, 2);
    return { scale, centre };
  });
}

/** The sum of ten wavelets of one scale, and the centre of the first. */
export function extractPulse(
  velocity: Float64Array,
  { scale, centre }: Wavelet,
): { pulse: Float64Array; centre: number } {
  return withKernel((core, heap) => {
    const signal = heap.put(velocity);
    const pulse = heap.zeros(velocity.length);
    const first = core.extractPulse(signal, velocity.length, scale, centre, pulse, heap.free());
    return { pulse: heap.take(pulse, velocity.length), centre: first };
  });
}

export function approximationEnergy(signal: Float64Array): number {
  return withKernel((core, heap) => core.approximationEnergy(heap.put(signal), signal.length));
}
