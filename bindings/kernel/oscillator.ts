import { withKernel } from './memory.js';

export interface Lane {
  period: number;
  damping: number;
  /** Steps to each interval of the record. */
  substeps: number;
}

export interface BilinearLane extends Lane {
  /** In the record's unit times s², as the results are. */
  yieldDisplacement: number;
  hardening: number;
}

/** Runs the oscillators that share a step together. `read` names each one's two results. */
function runLanes<L extends Lane, Result>(
  name: 'elasticPeaks' | 'bilinearResponses',
  samples: Float64Array,
  dt: number,
  lanes: readonly L[],
  row: (lane: L) => number[],
  read: (first: number, second: number) => Result,
): Result[] {
  const groups = new Map<number, number[]>();
  lanes.forEach(({ substeps }, index) => {
    if (!groups.get(substeps)?.push(index)) groups.set(substeps, [index]);
  });
  const results = new Array<Result>(lanes.length);
  if (lanes.length === 0) return results;
  withKernel((core, heap) => {
    const record = heap.put(samples);
    for (const [substeps, members] of groups) {
      const count = members.length;
      const given: number[] = [];
      for (const index of members) for (const value of row(lanes[index])) given.push(value);
      const rows = heap.put(given);
      const out = heap.zeros(2 * count);
      core[name](
        record,
        samples.length,
        dt,
        substeps,
        rows,
        count,
        heap.zeros(core.laneWorkspace(count)),
        out,
      );
      const values = heap.take(out, 2 * count);
      members.forEach((index, i) => (results[index] = read(values[2 * i], values[2 * i + 1])));
    }
  });
  return results;
}

/** Each oscillator's peak displacement while the record lasts, and with the free vibration after it. */
export function elasticLanes(
  samples: Float64Array,
  dt: number,
  lanes: readonly Lane[],
): { during: number; overall: number }[] {
  return runLanes(
    'elasticPeaks',
    samples,
    dt,
    lanes,
    (lane) => [lane.period, lane.damping],
    (during, overall) => ({ during, overall }),
  );
}

export function bilinearLanes(
  samples: Float64Array,
  dt: number,
  lanes: readonly BilinearLane[],
): { peak: number; residual: number }[] {
  return runLanes(
    'bilinearResponses',
    samples,
    dt,
    lanes,
    (lane) => [lane.period, lane.damping, lane.yieldDisplacement, lane.hardening],
    (peak, residual) => ({ peak, residual }),
  );
}

/** For each oscillator, the peak displacement along 0° to 179°, from the first component towards the second. */
export function rotatedLanes(
  first: Float64Array,
  second: Float64Array,
  dt: number,
  lanes: readonly Lane[],
): Float64Array[] {
  return withKernel((core, heap) => {
    const [a, b, peaks] = [heap.put(first), heap.put(second), heap.zeros(180)];
    return lanes.map(({ period, damping, substeps }) => {
      core.rotatedPeaks(a, b, first.length, dt, substeps, period, damping, peaks);
      return heap.take(peaks, 180);
    });
  });
}
