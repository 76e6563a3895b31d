// The layouts are those of assembly/hysteresis/ and assembly/oscillator/nonlinear.ts.
import type { Kernel } from './instance.js';
import { withKernel, type Heap } from './memory.js';

const RULES = [
  'bilinear',
  'bilinear-elastic',
  'flag',
  'menegotto-pinto',
  'imk-bilinear',
  'peak-oriented',
  'pinching',
] as const;

/** One spring in physical units. `own` holds its rule's further parameters. */
export interface Spring {
  rule: (typeof RULES)[number];
  stiffness: number;
  strength: number;
  hardening: number;
  own: readonly number[];
}

export function putSprings(core: Kernel, heap: Heap, springs: readonly Spring[]): number {
  const size = core.springSize();
  const blocks = new Float64Array(size * springs.length);
  springs.forEach(({ rule, stiffness, strength, hardening, own }, i) =>
    blocks.set([RULES.indexOf(rule), stiffness, strength, hardening, ...own], i * size),
  );
  return heap.put(blocks);
}

/** The force of springs in parallel at each displacement, reached in its own number of `steps`. */
export function driveSprings(
  springs: readonly Spring[],
  displacements: ArrayLike<number>,
  steps: ArrayLike<number>,
): Float64Array {
  return withKernel((core, heap) => {
    const forces = heap.zeros(displacements.length);
    core.driveSprings(
      putSprings(core, heap, springs),
      springs.length,
      heap.put(displacements),
      heap.put(steps),
      displacements.length,
      forces,
    );
    return heap.take(forces, displacements.length);
  });
}

/** An oscillator of unit mass, in SI units. */
export interface NonlinearRun {
  springs: readonly Spring[];
  period: number;
  damping: number;
  geometricStiffness: number;
  damper: { coefficient: number; exponent: number };
  /** From the record's unit to m/s². */
  scale: number;
  collapseDisplacement: number;
  /** The swing, as a share of the peak, at which free vibration ends. */
  settled: number;
  substeps: number;
}

export interface NonlinearResult {
  peak: number;
  residual: number;
  collapsed: boolean;
  steps: number;
  /** Rows of (displacement, spring force, damper force), one for each step; empty unless asked for. */
  history: Float64Array;
}

export function nonlinearRuns(
  samples: Float64Array,
  dt: number,
  runs: readonly NonlinearRun[],
  withHistory = false,
): NonlinearResult[] {
  return withKernel((core, heap) => {
    const [record, out] = [heap.put(samples), heap.zeros(4)];
    return runs.map(
      ({
        springs,
        period,
        damping,
        geometricStiffness,
        damper,
        scale,
        collapseDisplacement,
        settled,
        substeps,
      }) => {
        const settings = heap.put([
          period,
          damping,
          geometricStiffness,
          damper.coefficient,
          damper.exponent,
          scale,
          collapseDisplacement,
          settled,
        ]);
        const trace = withHistory ? heap.zeros(3 * core.mostSteps(samples.length, dt, substeps, period)) : 0;
        core.nonlinearResponse(
          record,
          samples.length,
          dt,
          substeps,
          settings,
          putSprings(core, heap, springs),
          springs.length,
          trace,
          out,
        );
        const [peak, residual, collapsed, steps] = heap.take(out, 4);
        return {
          peak,
          residual,
          collapsed: collapsed === 1,
          steps,
          history: heap.take(trace, withHistory ? 3 * steps : 0),
        };
      },
    );
  });
}
