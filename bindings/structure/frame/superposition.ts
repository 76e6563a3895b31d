// Elastic response history, as the sum of modes that are each exact for acceleration linear between samples.
import { GRAVITY } from '../../common/units.js';
import { modalPeaks, packSums, type ModalStep, type ModalSum } from '../../kernel/modal.js';
import { sum } from '../../numerics/statistics.js';
import type { Accelerogram } from '../../record/record.js';
import { substepsFor } from '../oscillator/time-step.js';
import { storeyDrifts } from './flexibility.js';
import { circularFrequency, type FrameModel, type FrameMode } from './model.js';

/** Free vibration is followed for at most this many fundamental periods. */
const LONGEST_TAIL = 20;

/**
 * The exact step of ü + 2ζωu̇ + ω²u = p in (u, u̇/ω). It is a power series over a short part of the step, doubled up,
 * so it holds for modes that are very stiff or more than critically damped.
 */
function exactStep(mode: FrameMode, step: number): ModalStep {
  const omega = circularFrequency(mode);
  let [theta, doublings] = [omega * step, 0];
  for (; theta * (1 + 2 * mode.damping) > 0.25; theta /= 2) doublings++;
  const series = (start: number[], oldLoad: number, newLoad: number): number[] => {
    let [u, v] = start;
    let [totalU, totalV] = start;
    for (let k = 1; k < 14; k++) {
      const load = k === 1 ? oldLoad : k === 2 ? newLoad - oldLoad : 0;
      const rise = (theta * (load / (omega * omega) - u - 2 * mode.damping * v)) / k;
      u = (theta * v) / k;
      v = rise;
      totalU += u;
      totalV += v;
    }
    return [totalU, totalV];
  };
  let columns = [series([1, 0], 0, 0), series([0, 1], 0, 0), series([0, 0], 1, 0), series([0, 0], 0, 1)];
  for (; doublings > 0; doublings--) {
    const [a, b, c, d] = columns;
    const advance = ([u, v]: number[], from: number, to: number): number[] =>
      [0, 1].map((i) => a[i] * u + b[i] * v + c[i] * from + d[i] * to);
    columns = [
      advance(a, 0, 0),
      advance(b, 0, 0),
      advance(advance([0, 0], 1, 0.5), 0.5, 0),
      advance(advance([0, 0], 0, 0.5), 0.5, 1),
    ];
  }
  const [displacement, velocity, oldLoad, newLoad] = columns;
  return { displacement, velocity, oldLoad, newLoad };
}

/** The floors' displacements when a mode's oscillator moves by 1. */
export const participation = ({ shape, participationFactor }: FrameMode): number[] =>
  shape.map((value) => participationFactor * value);

export function driftSums(modes: readonly FrameMode[], heights: readonly number[]): ModalSum[] {
  const drifts = modes.map((mode) => storeyDrifts(participation(mode), heights));
  return heights.map((_, i) => ({ displacement: drifts.map((row) => row[i]) }));
}

/** The peaks of sums under any record, in SI units. Only the sampling of a peak depends on `longestStep`. */
export function superposer(
  modes: readonly FrameMode[],
  sums: readonly ModalSum[],
  longestStep = Math.min(modes[0].period / 100, (modes[1]?.period ?? Infinity) / 20, 0.005),
): (record: Accelerogram) => number[] {
  const packed = packSums(sums);
  const tables = new Map<number, ModalStep[]>();
  return (record) => {
    const substeps = substepsFor(record, longestStep);
    const step = record.dt / substeps;
    const steps = tables.get(step) ?? modes.map((mode) => exactStep(mode, step));
    tables.set(step, steps);
    const run = { steps, substeps, tail: (LONGEST_TAIL * modes[0].period) / step };
    return Array.from(modalPeaks(record.acceleration, packed, run), (peak) => GRAVITY * peak);
  };
}

/** Peak drifts, displacements (m) and absolute accelerations (g), from the first `count` modes. */
export function superpose(
  { modes: all, heights }: FrameModel,
  record: Accelerogram,
  { scale, count, step }: { scale: number; count?: number; step?: number },
): Record<'peakDrifts' | 'peakDisplacements' | 'peakAccelerations', number[]> {
  const modes = all.slice(0, count);
  const shapes = modes.map(participation);
  const floors = heights.map((_, i) => shapes.map((shape) => shape[i]));
  const accelerations = floors.map((weights): ModalSum => {
    const displacement = weights.map(
      (weight, n) => weight * circularFrequency(modes[n]) * circularFrequency(modes[n]),
    );
    // The modes that are left out move with the ground.
    return {
      displacement,
      velocity: displacement.map((weight, n) => 2 * modes[n].damping * weight),
      load: 1 - sum(weights),
    };
  });
  const sums = [
    ...driftSums(modes, heights),
    ...floors.map((displacement) => ({ displacement })),
    ...accelerations,
  ];
  const peaks = superposer(modes, sums, step)(record).map((peak) => Math.abs(scale) * peak);
  const size = heights.length;
  return {
    peakDrifts: peaks.slice(0, size),
    peakDisplacements: peaks.slice(size, 2 * size),
    peakAccelerations: peaks.slice(2 * size).map((peak) => peak / GRAVITY),
  };
}
