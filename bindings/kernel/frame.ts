// The layouts are those of assembly/frame/.
import { putSprings, type Spring } from './hysteresis.js';
import type { Kernel } from './instance.js';
import { takeColumns, withKernel, type Heap } from './memory.js';

/** An unknown that is held at zero. */
export const SUPPORT = -1;
/** The stiffness of a member's end that has no hinge, N·m/rad. */
export const RIGID = 1e40;

export interface MeshMember {
  /** At end A then B: the rotations, the movements across the member, and those along it. */
  unknowns: Record<'turn' | 'across' | 'along', readonly [number, number]>;
  /** Negative where movement across the member at B turns its chord clockwise. */
  length: number;
  /** 4EI/L and EA/L. */
  bending: number;
  axial: number;
  /** Its share of Rayleigh's coefficient on the stiffness. */
  dampingFactor: number;
  /** The rotational stiffness of each end that has no hinge: RIGID, or 0 for a pin. */
  ends: readonly [number, number];
}

export interface MeshStorey {
  unknown: number;
  height: number;
  mass: number;
  geometricStiffness: number;
  damper: { coefficient: number; exponent: number };
}

/** Two that follow one another at the same end act in series. */
export interface MeshHinge {
  member: number;
  end: number;
  yieldMoment: number;
  springs: readonly Spring[];
}

export interface Mesh {
  unknowns: number;
  members: readonly MeshMember[];
  storeys: readonly MeshStorey[];
  hinges: readonly MeshHinge[];
}

/** Rayleigh's coefficients, 1/s and s. */
export interface Rayleigh {
  mass: number;
  stiffness: number;
}

/** A mesh as the kernel reads it. */
export interface PackedFrame {
  values: Float64Array;
  springs: readonly Spring[];
  storeys: number;
  hinges: number;
}

export function packFrame(
  { unknowns, members, storeys, hinges }: Mesh,
  damping: Rayleigh = { mass: 0, stiffness: 0 },
): PackedFrame {
  const values = [unknowns, members.length, storeys.length, hinges.length, damping.mass];
  for (const member of members) {
    const { turn, across, along } = member.unknowns;
    values.push(
      ...[...turn, ...across, ...along].map((unknown) => (unknown === SUPPORT ? unknowns : unknown)),
    );
    values.push(
      member.length,
      member.bending,
      member.axial,
      member.dampingFactor * damping.stiffness,
      ...member.ends,
    );
  }
  for (const { unknown, height, mass, geometricStiffness, damper } of storeys)
    values.push(unknown, height, mass, geometricStiffness, damper.coefficient, damper.exponent);
  for (const { member, end, springs, yieldMoment } of hinges)
    values.push(member, end, springs.length, yieldMoment);
  return {
    values: Float64Array.from(values),
    springs: hinges.flatMap(({ springs }) => springs),
    storeys: storeys.length,
    hinges: hinges.length,
  };
}

function putFrame(core: Kernel, heap: Heap, frame: PackedFrame): [model: number, springs: number] {
  return [heap.put(frame.values), putSprings(core, heap, frame.springs)];
}

function splitRows(values: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: values.length / width }, (_, i) => values.subarray(i * width, (i + 1) * width));
}

/** The floors' elastic flexibility, m/N, and the least pivot over its diagonal, which is above 0 for a stable frame. */
export function floorFlexibility(frame: PackedFrame): { flexibility: number[][]; leastPivot: number } {
  return withKernel((core, heap) => {
    const size = frame.storeys * frame.storeys;
    const out = heap.zeros(size);
    const leastPivot = core.frameFlexibility(...putFrame(core, heap, frame), heap.free(), out);
    return { flexibility: splitRows(heap.take(out, size), frame.storeys).map((row) => [...row]), leastPivot };
  });
}

export interface PushRun {
  /** The floor loads for a base shear of 1. */
  pattern: readonly number[];
  /** Any stiffness well above the frame's at the roof, N/m. */
  restraint: number;
  targets: readonly number[];
  collapseDrift: number;
}

export interface PushState {
  shear: number;
  displacements: Float64Array;
  rotations: Float64Array;
}

export function pushFrame(
  frame: PackedFrame,
  { pattern, restraint, targets, collapseDrift }: PushRun,
): PushState[] {
  return withKernel((core, heap) => {
    const width = 1 + frame.storeys + frame.hinges;
    const [loads, roofs, out] = [heap.put(pattern), heap.put(targets), heap.zeros(width * targets.length)];
    const model = putFrame(core, heap, frame);
    const count = core.framePushover(
      ...model,
      heap.free(),
      loads,
      restraint,
      roofs,
      targets.length,
      collapseDrift,
      out,
    );
    return splitRows(heap.take(out, width * count), width).map((row) => ({
      shear: row[0],
      displacements: row.subarray(1, 1 + frame.storeys),
      rotations: row.subarray(1 + frame.storeys),
    }));
  });
}

export interface ShakeRun {
  dt: number;
  substeps: number;
  /** From the record's unit to m/s². */
  scale: number;
  collapseDrift: number;
  /** Free vibration is watched in windows of this many of the record's intervals. */
  window: number;
  /** The swing, over the peak, at which it ends. */
  settled: number;
  /** The same, if no hinge turned a corner in the window. */
  settledIfLinear: number;
  keepsHistory: boolean;
}

const STATUSES = ['completed', 'collapsed', 'not-converged'] as const;
const [RESULT_SIZE, STOREY_RESULT_SIZE, ENERGY_COUNT] = [4, 4, 6];

/** At the record's interval, in SI units. */
export interface ShakeHistory {
  /** Of each floor. */
  displacements: Float64Array[];
  /** Of each floor, absolute. */
  accelerations: Float64Array[];
  energy: Record<'input' | 'kinetic' | 'damping' | 'damper' | 'spring' | 'pDelta', Float64Array>;
}

export interface ShakeResult {
  status: (typeof STATUSES)[number];
  time: number;
  steps: number;
  storeys: Record<'peakDrift' | 'driftAtRest' | 'peakDisplacement' | 'peakAcceleration', number>[];
  rotations: Float64Array;
  /** Its series are empty unless it was kept. */
  history: ShakeHistory;
}

function takeHistory(heap: Heap, address: number, rows: number, storeys: number): ShakeHistory {
  const columns = takeColumns(heap, address, rows, 2 * storeys + ENERGY_COUNT);
  const [input, kinetic, damping, damper, spring, pDelta] = columns.slice(2 * storeys);
  return {
    displacements: columns.slice(0, storeys),
    accelerations: columns.slice(storeys, 2 * storeys),
    energy: { input, kinetic, damping, damper, spring, pDelta },
  };
}

export function shakeFrame(frame: PackedFrame, samples: Float64Array, run: ShakeRun): ShakeResult {
  return withKernel((core, heap) => {
    const { dt, substeps, scale, collapseDrift, window, settled, settledIfLinear, keepsHistory } = run;
    const settings = heap.put([
      dt,
      substeps,
      scale,
      collapseDrift,
      window,
      settled,
      settledIfLinear,
      Number(keepsHistory),
    ]);
    const hingesAt = RESULT_SIZE + STOREY_RESULT_SIZE * frame.storeys;
    const [record, out] = [heap.put(samples), heap.zeros(hingesAt + frame.hinges)];
    const history = core.frameResponse(
      ...putFrame(core, heap, frame),
      heap.free(),
      record,
      samples.length,
      settings,
      out,
    );
    const result = heap.take(out, hingesAt + frame.hinges);
    const [status, time, steps, rows] = result;
    return {
      status: STATUSES[status],
      time,
      steps,
      storeys: splitRows(result.subarray(RESULT_SIZE, hingesAt), STOREY_RESULT_SIZE).map(
        ([peakDrift, driftAtRest, peakDisplacement, peakAcceleration]) => ({
          peakDrift,
          driftAtRest,
          peakDisplacement,
          peakAcceleration,
        }),
      ),
      rotations: result.subarray(hingesAt),
      history: takeHistory(heap, history, rows, frame.storeys),
    };
  });
}
