// What a rival is given: three lists of numbers, each led by its length. It answers with its best time in seconds and
// then its results. Coefficients are worked out here in closed form, not by the kernel, and are not in a rival's time.
import type { Accelerogram } from '../../bindings/index.js';

export type Task = 'elastic' | 'ratios' | 'pinching' | 'pulse' | 'hazard';

export interface Job {
  task: Task;
  /** g. Both components of a pair, one after the other. */
  samples: readonly number[];
  /** Those with the same substeps follow one another. */
  rows: readonly Row[];
  parameters: readonly number[];
}

/** One oscillator. Displacements are in g·s². The keys are in the order in which they are sent. */
export interface Row {
  substeps: number;
  /** The exact elastic step: y[n] = b0·x[n] + b1·x[n−1] + b2·x[n−2] + a1·y[n−1] + a2·y[n−2]. */
  b0: number;
  b1: number;
  b2: number;
  a1: number;
  a2: number;
  /** The inelastic step, in units of `unit`: Δu ← decay·Δu + x − kappa·force. */
  decay: number;
  kappa: number;
  unit: number;
  yieldDisplacement: number;
}

const DAMPING = 0.05;

export function oscillatorRow({ dt }: Accelerogram, period: number, substeps: number, yieldSa = 0): Row {
  const [omega, step, root] = [(2 * Math.PI) / period, dt / substeps, Math.sqrt(1 - DAMPING ** 2)];
  const fade = Math.exp(-DAMPING * omega * step);
  const [cos, sin] = [fade * Math.cos(root * omega * step), (fade * Math.sin(root * omega * step)) / root];
  const [uu, uv, vu, vv] = [cos + DAMPING * sin, sin / omega, -omega * sin, cos - DAMPING * sin];
  /** Displacement and velocity after one step from rest, under a load that runs from `start` to `end`. */
  const ramp = (start: number, end: number): [number, number] => {
    const rate = (end - start) / step / omega ** 2;
    const offset = start / omega ** 2 - (2 * DAMPING * rate) / omega;
    return [offset + rate * step - uu * offset - uv * rate, rate - vu * offset - vv * rate];
  };
  const [[oldU, oldV], [newU, newV]] = [ramp(1, 0), ramp(0, 1)];
  const kappa = 1 + fade ** 2 - 2 * cos;
  return {
    substeps,
    b0: newU,
    b1: oldU + uv * newV - vv * newU,
    b2: uv * oldV - vv * oldU,
    a1: 2 * cos,
    a2: -(fade ** 2),
    decay: fade ** 2,
    kappa,
    unit: kappa / omega ** 2,
    yieldDisplacement: yieldSa / omega ** 2,
  };
}

export function jobText({ samples, rows, parameters }: Job): string {
  return [samples, rows.flatMap((row) => Object.values(row)), parameters]
    .map((list) => `${list.length} ${list.join(' ')}\n`)
    .join('');
}
