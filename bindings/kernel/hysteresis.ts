// The layouts are those of assembly/hysteresis/ and assembly/oscillator/nonlinear.ts.
import { NearfaultError } from '../common/errors.js';
import type { EnumMember, Kernel, KernelEnum } from './instance.js';
import { takeColumns, withKernel, type Heap } from './memory.js';

/** One spring in physical units. The names of rules and parameters are those of assembly/hysteresis/rules.ts. */
export interface Spring {
  rule: EnumMember<'Rule'>;
  stiffness: number;
  strength: number;
  hardening: number;
  /** Its rule's further parameters. */
  own?: Partial<Record<EnumMember<'Parameter'>, number>>;
  /** The same spring as it is under negative force, if its strength or the corners of its backbone differ. */
  negative?: Spring;
}

const [RULE, STIFFNESS, STRENGTH, HARDENING] = [0, 1, 2, 3];
/** Where the parameters for negative force lie, and how many they are. */
const [NEGATIVE, NEGATIVE_COUNT] = [16, 8];

function readEnum(core: Kernel, name: KernelEnum): Record<string, number> {
  const globals = core as unknown as Record<string, { value: number }>;
  const members = Object.keys(core).filter((key) => key.startsWith(`${name}.`));
  if (members.length === 0)
    throw new NearfaultError(
      'kernel-unavailable',
      'The core is older than its bindings. Rebuild it with `npx asc`.',
    );
  return Object.fromEntries(members.map((key) => [key.slice(name.length + 1), globals[key].value]));
}

let rules: Record<string, number> | undefined;
let parameters: Record<string, number> | undefined;

export function packSprings(core: Kernel, springs: readonly Spring[]): number[] {
  const codes = (rules ??= readEnum(core, 'Rule'));
  const places = (parameters ??= readEnum(core, 'Parameter'));
  const size = core.springSize();
  // A plain array, since a typed one of this size is slow to allocate.
  const blocks = new Array<number>(size * springs.length).fill(0);
  const write = (spring: Spring, start: number, room: number): void => {
    const own: Readonly<Record<string, number>> = spring.own ?? {};
    blocks[start + RULE] = codes[spring.rule];
    blocks[start + STIFFNESS] = spring.stiffness;
    blocks[start + STRENGTH] = spring.strength;
    blocks[start + HARDENING] = spring.hardening;
    for (const name in own) if (places[name] < room) blocks[start + places[name]] = own[name];
  };
  springs.forEach((spring, i) => {
    write(spring, i * size, NEGATIVE);
    if (spring.negative) write(spring.negative, i * size + NEGATIVE, NEGATIVE_COUNT);
  });
  return blocks;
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
      heap.put(packSprings(core, springs)),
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
  /** At each step; empty unless asked for. */
  history: Record<'displacement' | 'springForce' | 'damperForce', Float64Array>;
}

const [RESULT_SIZE, TRACE_SIZE] = [4, 3];

const NO_STEPS = new Float64Array();
const NO_HISTORY = { displacement: NO_STEPS, springForce: NO_STEPS, damperForce: NO_STEPS };

function takeHistory(heap: Heap, trace: number, steps: number): NonlinearResult['history'] {
  const [displacement, springForce, damperForce] = takeColumns(heap, trace, steps, TRACE_SIZE);
  return { displacement, springForce, damperForce };
}

/** Runs in a row with one step share its ground motion, if that has no more steps than this. */
const MOST_SHARED_STEPS = 1e6;

export function nonlinearRuns(
  samples: Float64Array,
  dt: number,
  runs: readonly NonlinearRun[],
  withHistory = false,
): NonlinearResult[] {
  const { length } = samples;
  const isShared = runs.map(
    ({ substeps }, i) =>
      (length + 1) * substeps <= MOST_SHARED_STEPS &&
      (runs[i - 1]?.substeps === substeps || runs[i + 1]?.substeps === substeps),
  );
  const finest = runs.reduce((most, { substeps }, i) => (isShared[i] ? Math.max(most, substeps) : most), 0);
  return withKernel((core, heap) => {
    const [record, averages, out] = [
      heap.put(samples),
      heap.zeros((length + 1) * finest),
      heap.zeros(RESULT_SIZE * runs.length),
    ];
    const histories = runs.map((run, i) => {
      const {
        springs,
        period,
        damping,
        geometricStiffness,
        damper,
        scale,
        collapseDisplacement,
        settled,
        substeps,
      } = run;
      if (isShared[i] && runs[i - 1]?.substeps !== substeps)
        core.writeAverages(record, length, substeps, averages);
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
      const trace = withHistory ? heap.zeros(TRACE_SIZE * core.mostSteps(length, dt, substeps, period)) : 0;
      core.nonlinearResponse(
        record,
        length,
        dt,
        substeps,
        isShared[i] ? averages : 0,
        settings,
        heap.put(packSprings(core, springs)),
        springs.length,
        trace,
        out + 8 * RESULT_SIZE * i,
      );
      return trace;
    });
    const [peaks, residuals, collapses, steps] = takeColumns(heap, out, runs.length, RESULT_SIZE);
    return histories.map((trace, i) => ({
      peak: peaks[i],
      residual: residuals[i],
      collapsed: collapses[i] === 1,
      steps: steps[i],
      history: withHistory ? takeHistory(heap, trace, steps[i]) : NO_HISTORY,
    }));
  });
}
