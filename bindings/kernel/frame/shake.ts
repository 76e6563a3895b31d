// A frame's response history. The layouts are those of assembly/frame/.
import { takeColumns, withKernel, type Heap } from '../memory.js';
import { putFrame, splitRows, strainCount, type PackedFrame } from './mesh.js';

/** The ground's motion, which falls to rest in its last interval. */
export interface Shaking {
  samples: Float64Array;
  /** The time of the first, s. */
  start: number;
  /** Runs of equal intervals, one interval for each sample. Free vibration goes on as the last does. */
  spans: readonly { intervals: number; dt: number; substeps: number }[];
}

export interface ShakeRun {
  /** From the record's unit to m/s². */
  scale: number;
  collapseDrift: number;
  /** Free vibration is watched in windows of this many intervals. */
  window: number;
  /** The swing, over the peak, at which it ends. */
  settled: number;
  /** The same, if no hinge turned a corner in the window. */
  settledIfLinear: number;
  keepsHistory: boolean;
  /** The steps in a window that follows one with no yielding and no new peak; 0 to go on as before. */
  quietSteps: number;
  /** The factor on the tolerances of fibre sections. */
  fineness: number;
  /** Whether elastic spans may be crossed by the floors alone. Not with fibres, nor with a history. */
  leaps: boolean;
  /** If not, the hinges' peak rotations miss what happens in those spans. */
  keepsRotations: boolean;
  /** With a history: at most `count` snapshots of the damage, from time 0 and `rows` of it apart. */
  snapshots?: { count: number; rows: number };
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

/** The peaks so far. */
export interface ShakeDamage {
  rotations: Float64Array;
  strains: Float64Array;
}

export interface ShakeResult extends ShakeDamage {
  status: (typeof STATUSES)[number];
  time: number;
  steps: number;
  storeys: Record<'peakDrift' | 'driftAtRest' | 'peakDisplacement' | 'peakAcceleration', number>[];
  snapshots: ShakeDamage[];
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

export function shakeFrame(
  frame: PackedFrame,
  { samples, start, spans }: Shaking,
  run: ShakeRun,
): ShakeResult {
  return withKernel((core, heap) => {
    const { scale, collapseDrift, window, settled, settledIfLinear, keepsHistory } = run;
    const { snapshots = { count: 0, rows: 1 } } = run;
    const settings = heap.put([
      scale,
      collapseDrift,
      window,
      settled,
      settledIfLinear,
      Number(keepsHistory),
      run.quietSteps,
      run.fineness,
      snapshots.count,
      snapshots.rows,
      Number(run.leaps),
      Number(run.keepsRotations),
      ...spans.flatMap(({ intervals, dt, substeps }) => [intervals, dt, substeps]),
    ]);
    const hingesAt = RESULT_SIZE + STOREY_RESULT_SIZE * frame.storeys;
    const damageSize = frame.hinges + strainCount(frame);
    const size = hingesAt + damageSize * (1 + snapshots.count);
    const [record, out] = [heap.put(samples), heap.zeros(size)];
    const history = core.frameResponse(
      ...putFrame(heap, frame),
      heap.free(),
      record,
      samples.length,
      settings,
      out,
    );
    const result = heap.take(out, size);
    const [status, time, steps, rows] = result;
    const damage = (index: number): ShakeDamage => {
      const own = result.subarray(hingesAt + index * damageSize, hingesAt + (index + 1) * damageSize);
      return { rotations: own.subarray(0, frame.hinges), strains: own.subarray(frame.hinges) };
    };
    const taken = Math.min(snapshots.count, Math.ceil(rows / snapshots.rows));
    return {
      status: STATUSES[status],
      time: start + time,
      steps,
      storeys: splitRows(result.subarray(RESULT_SIZE, hingesAt), STOREY_RESULT_SIZE).map(
        ([peakDrift, driftAtRest, peakDisplacement, peakAcceleration]) => ({
          peakDrift,
          driftAtRest,
          peakDisplacement,
          peakAcceleration,
        }),
      ),
      ...damage(0),
      snapshots: Array.from({ length: taken }, (_, i) => damage(i + 1)),
      history: takeHistory(heap, history, rows, frame.storeys),
    };
  });
}
