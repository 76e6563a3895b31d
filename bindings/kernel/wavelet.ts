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

export interface Candidate extends Wavelet {
  /** Its coefficient in each component. */
  coefficients: [number, number];
}

/**
 * The wavelets with the largest coefficients over these scales and all samples, in one component or two of equal
 * length. Each lies at least 0.4 of an earlier one's scale away from it.
 */
export function strongestWavelets(
  components: readonly Float64Array[],
  scales: Scales,
  count: number,
): Candidate[] {
  const { length } = components[0];
  return withKernel((core, heap) => {
    const [first, second = 0] = components.map((component) => heap.put(component));
    const out = heap.zeros(4 * count);
    core.strongestWavelets(
      first,
      second,
      length,
      scales.first,
      scales.step,
      scales.count,
      count,
      out,
      heap.free(),
    );
    const rows = heap.take(out, 4 * count);
    return Array.from({ length: count }, (_, i) => ({
      scale: rows[4 * i],
      centre: rows[4 * i + 1],
      coefficients: [rows[4 * i + 2], rows[4 * i + 3]],
    }));
  });
}

export function strongestWavelet(velocity: Float64Array, scales: Scales): Wavelet {
  const [{ scale, centre }] = strongestWavelets([velocity], scales, 1);
  return { scale, centre };
}

/** The scale with the largest coefficient at one sample. */
export function strongestScale(
  velocity: Float64Array,
  { first, step, count }: Scales,
  centre: number,
): number {
  return withKernel((core, heap) =>
    core.strongestScale(
      heap.put(velocity),
      velocity.length,
      first,
      step,
      count,
      centre,
      heap.zeros(velocity.length + 1),
    ),
  );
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
