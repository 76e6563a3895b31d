// The layouts are those of assembly/hazard/: surface.ts, directivity.ts, rupture-table.ts and float.ts.
import { withKernel } from './memory.js';

/** The start and direction of a piece of a fault's top edge, about the site: x along the mean strike, y towards the dip. */
export interface EdgeSegment {
  x: number;
  y: number;
  /** km along the edge. */
  u: number;
  cos: number;
  sin: number;
}

export interface RuptureSize {
  length: number;
  width: number;
  probability: number;
}

/** P[pulse] = factor · logistic(constant + distance·R + length·s + rootLength·√s + angle·θ). */
export interface PulseOccurrence {
  constant: number;
  distance: number;
  length: number;
  rootLength: number;
  angle: number;
  largestDistance: number;
  largestLength: number;
  /** Holds s at its largest, where otherwise there is no pulse beyond it. */
  holdsLength: boolean;
  factor: number;
  /** Otherwise d and φ, along dip, take the place of s and θ. */
  alongStrike: boolean;
}

/** A rupture as the site sees it, km. */
export type RuptureGeometry = Record<
  'rjb' | 'rrup' | 'rx' | 'ry0' | 'ztor' | 'width' | 'hypocentreDepth',
  number
>;

export interface FloatingRuptures {
  /** The last marks the end of the edge. */
  segments: readonly EdgeSegment[];
  section: { upperDepth: number; cosDip: number; sinDip: number; width: number };
  sizes: readonly RuptureSize[];
  pulse: PulseOccurrence;
  distanceEdges: readonly number[];
  /** Cells to an octave of each distance and of width, and to a km of depth. Zero ignores an input. */
  resolution: RuptureGeometry;
  /** The parts of each panel; 0 places ruptures as near the site as they can be. */
  splits: number;
}

/** Ruptures that look alike from the site, with their mean geometry. */
export interface RuptureCell extends RuptureGeometry {
  probability: number;
  /** The part of `probability` that brings a pulse. */
  pulseProbability: number;
}

export interface RuptureTable {
  count: number;
  /** Skips cells of no probability. There can be millions, so one object serves for all: do not keep it. */
  forEach(visit: (cell: Readonly<RuptureCell>) => void): void;
}

const COLUMN = {
  probability: 0,
  pulseProbability: 1,
  rjb: 2,
  rrup: 3,
  rx: 4,
  ry0: 5,
  ztor: 6,
  width: 7,
  hypocentreDepth: 8,
};
const CELL_SIZE = 9;

function visitCells(rows: Float64Array, visit: (cell: RuptureCell) => void): void {
  const cell = {
    probability: NaN,
    pulseProbability: NaN,
    rjb: NaN,
    rrup: NaN,
    rx: NaN,
    ry0: NaN,
    ztor: NaN,
    width: NaN,
    hypocentreDepth: NaN,
  };
  for (let row = 0; row < rows.length; row += CELL_SIZE) {
    const probability = rows[row + COLUMN.probability];
    if (!(probability > 0)) continue;
    cell.probability = probability;
    cell.pulseProbability = rows[row + COLUMN.pulseProbability];
    cell.rjb = rows[row + COLUMN.rjb] / probability;
    cell.rrup = rows[row + COLUMN.rrup] / probability;
    cell.rx = rows[row + COLUMN.rx] / probability;
    cell.ry0 = rows[row + COLUMN.ry0] / probability;
    cell.ztor = rows[row + COLUMN.ztor] / probability;
    cell.width = rows[row + COLUMN.width] / probability;
    cell.hypocentreDepth = rows[row + COLUMN.hypocentreDepth] / probability;
    visit(cell);
  }
}

function pulseRow(pulse: PulseOccurrence): number[] {
  return [
    pulse.constant,
    pulse.distance,
    pulse.length,
    pulse.rootLength,
    pulse.angle,
    pulse.largestDistance,
    pulse.largestLength,
    Number(pulse.holdsLength),
    pulse.factor,
    Number(pulse.alongStrike),
  ];
}

export function floatRuptures(input: FloatingRuptures): RuptureTable {
  const { segments, section, sizes, pulse, distanceEdges, splits } = input;
  const { rjb, rrup, rx, ry0, ztor, width, hypocentreDepth } = input.resolution;
  const segmentRows: number[] = [];
  for (const { x, y, u, cos, sin } of segments) segmentRows.push(x, y, u, cos, sin);
  const sizeRows: number[] = [];
  for (const size of sizes) sizeRows.push(size.length, size.width, size.probability);
  return withKernel((core, heap) => {
    const count = core.floatRuptures(
      heap.put(segmentRows),
      segments.length - 1,
      heap.put([section.upperDepth, section.cosDip, section.sinDip, section.width]),
      heap.put(sizeRows),
      sizes.length,
      heap.put(pulseRow(pulse)),
      heap.put(distanceEdges),
      distanceEdges.length,
      heap.put([rjb, rrup, rx, ry0, ztor, width, hypocentreDepth]),
      splits,
      heap.free(),
    );
    const rows = heap.take(core.cellRows(), CELL_SIZE * count);
    return { count, forEach: (visit) => visitCells(rows, visit) };
  });
}
