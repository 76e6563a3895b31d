// The layouts are those of assembly/modal/.
import { withKernel } from './memory.js';

/** A weighted sum of the modes' displacements and, optionally, of their velocities over ω and of the record itself. */
export interface ModalSum {
  displacement: readonly number[];
  velocity?: readonly number[];
  load?: number;
}

export interface PackedSums {
  /** The number of modes, made even. */
  lanes: number;
  weights: Float64Array;
  plain: number;
  count: number;
}

/** Sums of displacements alone must come first. */
export function packSums(sums: readonly ModalSum[]): PackedSums {
  const lanes = 2 * Math.ceil(sums[0].displacement.length / 2);
  const width = 2 * lanes + 2;
  const weights = new Float64Array(width * sums.length);
  sums.forEach(({ displacement, velocity = [], load = 0 }, i) => {
    weights.set(displacement, i * width);
    weights.set(velocity, i * width + lanes);
    weights[i * width + 2 * lanes] = load;
  });
  return { lanes, weights, plain: sums.filter(({ velocity }) => !velocity).length, count: sums.length };
}

/** One step of a mode: what a unit of each of these adds to its new (displacement, velocity over ω). */
export type ModalStep = Record<'displacement' | 'velocity' | 'oldLoad' | 'newLoad', readonly number[]>;

/** Modes go two to a vector: for each pair, the four weights in the new displacement, then those in the new velocity. */
function packSteps(steps: readonly ModalStep[], lanes: number): Float64Array {
  const coefficients = new Float64Array(8 * lanes);
  steps.forEach(({ displacement, velocity, oldLoad, newLoad }, mode) =>
    [displacement, velocity, oldLoad, newLoad].forEach(([inDisplacement, inVelocity], k) => {
      const place = 16 * (mode >> 1) + 2 * k + (mode & 1);
      coefficients[place] = inDisplacement;
      coefficients[place + 8] = inVelocity;
    }),
  );
  return coefficients;
}

export interface ModalRun {
  /** One for each mode. */
  steps: readonly ModalStep[];
  substeps: number;
  /** The most steps of free vibration. */
  tail: number;
}

export function modalPeaks(
  samples: Float64Array,
  { lanes, weights, plain, count }: PackedSums,
  { steps, substeps, tail }: ModalRun,
): Float64Array {
  return withKernel((core, heap) => {
    const [record, table, rows, peaks] = [
      heap.put(samples),
      heap.put(packSteps(steps, lanes)),
      heap.put(weights),
      heap.zeros(count),
    ];
    core.modalPeaks(
      record,
      samples.length,
      substeps,
      tail,
      table,
      lanes,
      rows,
      plain,
      count,
      peaks,
      heap.free(),
    );
    return heap.take(peaks, count);
  });
}
