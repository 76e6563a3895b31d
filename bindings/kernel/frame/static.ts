// A frame's static analyses. The layouts are those of assembly/frame/.
import { withKernel } from '../memory.js';
import { putFrame, splitRows, strainCount, type PackedFrame } from './mesh.js';

export interface FloorFlexibility {
  /** m/N. */
  flexibility: number[][];
  /** The least pivot over its diagonal, which is above 0 for a stable frame. */
  leastPivot: number;
}

const matrixRows = (values: Float64Array, size: number): number[][] =>
  splitRows(values, size).map((row) => [...row]);

/** Of the unloaded frame. */
export function floorFlexibility(frame: PackedFrame): FloorFlexibility {
  return withKernel((core, heap) => {
    const size = frame.storeys * frame.storeys;
    const out = heap.zeros(size);
    const leastPivot = core.frameFlexibility(...putFrame(heap, frame), heap.free(), out);
    return { flexibility: matrixRows(heap.take(out, size), frame.storeys), leastPivot };
  });
}

export interface PushState {
  shear: number;
  displacements: Float64Array;
  rotations: Float64Array;
  /** The peaks so far, for `gaugeStrains`. */
  strains: Float64Array;
}

const stateSize = (frame: PackedFrame): number => frame.storeys + frame.hinges + strainCount(frame);

function readState({ storeys, hinges }: PackedFrame, shear: number, row: Float64Array): PushState {
  return {
    shear,
    displacements: row.subarray(0, storeys),
    rotations: row.subarray(storeys, storeys + hinges),
    strains: row.subarray(storeys + hinges),
  };
}

export interface GravityResult extends FloorFlexibility {
  /** If not, the rest is of the last step that was solved, and there is no flexibility. */
  stands: boolean;
  /** Of the loads, in that step. */
  share: number;
  state: PushState;
  /** Of the elastic members and then the fibre ones. Tension and anticlockwise moments are positive. */
  forces: { axial: number; moments: [number, number] }[];
}

const [GRAVITY_HEAD, FORCES_SIZE] = [3, 3];

/** The frame under its gravity loads, with its tangent flexibility. */
export function loadFrame(frame: PackedFrame): GravityResult {
  return withKernel((core, heap) => {
    const forcesAt = GRAVITY_HEAD + stateSize(frame);
    const flexibilityAt = forcesAt + FORCES_SIZE * (frame.members + frame.fibreMembers);
    const size = flexibilityAt + frame.storeys * frame.storeys;
    const out = heap.zeros(size);
    core.frameGravity(...putFrame(heap, frame), heap.free(), out);
    const values = heap.take(out, size);
    const [stands, share, leastPivot] = values;
    return {
      stands: stands === 1,
      share,
      leastPivot,
      state: readState(frame, 0, values.subarray(GRAVITY_HEAD, forcesAt)),
      forces: splitRows(values.subarray(forcesAt, flexibilityAt), FORCES_SIZE).map(([axial, a, b]) => ({
        axial,
        moments: [a, b],
      })),
      flexibility: matrixRows(values.subarray(flexibilityAt), frame.storeys),
    };
  });
}

export interface PushRun {
  /** The floor loads for a base shear of 1. */
  pattern: readonly number[];
  /** Any stiffness well above the frame's at the roof, N/m. */
  restraint: number;
  /** The roof's displacements, from the unloaded frame. */
  targets: readonly number[];
}

/** Rows of `width` values after the shear. Without a drift of collapse, the roof goes to and fro. */
function moveRoof(
  frame: PackedFrame,
  { pattern, restraint, targets }: PushRun,
  width: number,
  collapseDrift?: number,
): Float64Array[] {
  return withKernel((core, heap) => {
    const [loads, roofs, out] = [
      heap.put(pattern),
      heap.put(targets),
      heap.zeros((1 + width) * targets.length),
    ];
    const run = [...putFrame(heap, frame), heap.free(), loads, restraint, roofs, targets.length] as const;
    const count =
      collapseDrift === undefined
        ? core.frameCycles(...run, out)
        : core.framePushover(...run, collapseDrift, out);
    return splitRows(heap.take(out, (1 + width) * count), 1 + width);
  });
}

export function pushFrame(frame: PackedFrame, run: PushRun, collapseDrift: number): PushState[] {
  return moveRoof(frame, run, stateSize(frame), collapseDrift).map((row) =>
    readState(frame, row[0], row.subarray(1)),
  );
}

/** A laboratory's cyclic test, by which members are verified: the shear and every unknown at each target. */
export function cycleFrame(frame: PackedFrame, run: PushRun): { shear: number; unknowns: Float64Array }[] {
  return moveRoof(frame, run, frame.unknowns).map((row) => ({ shear: row[0], unknowns: row.subarray(1) }));
}
