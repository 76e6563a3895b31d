// The row layouts are those of assembly/hazard/: surface.ts, directivity.ts, rupture-table.ts and float.ts.
import { withKernel } from './memory.js';

export const RUPTURE_ROW = 9;

export interface FloatingRuptures {
  /** Rows of (x, y, u, cos, sin), then the end of the top edge. */
  segments: readonly number[];
  /** Top depth, cos dip, sin dip and width. */
  shape: readonly number[];
  /** Rows of (length, width, probability). */
  sizes: readonly number[];
  /** The logistic's five coefficients, the largest R and s, 1 to hold s there, a factor, and 1 for strike-slip. */
  pulseModel: readonly number[];
  distanceEdges: readonly number[];
  /** Of Rjb, Rrup, Rx, Ry0, Ztor, width and hypocentre depth. */
  resolution: readonly number[];
  /** The parts of each panel; 0 places ruptures as near the site as they can be. */
  splits: number;
}

/** Rows of (probability, probability of a pulse), then the probability-weighted sums of what `resolution` lists. */
export function floatRuptures(input: FloatingRuptures): Float64Array {
  const { segments, shape, sizes, pulseModel, distanceEdges, resolution, splits } = input;
  return withKernel((core, heap) => {
    const count = core.floatRuptures(
      heap.put(segments),
      segments.length / 5 - 1,
      heap.put(shape),
      heap.put(sizes),
      sizes.length / 3,
      heap.put(pulseModel),
      heap.put(distanceEdges),
      distanceEdges.length,
      heap.put(resolution),
      splits,
      heap.free(),
    );
    return heap.take(core.cellRows(), RUPTURE_ROW * count);
  });
}
