// The layouts are those of assembly/hazard/rectangles.ts.
import type { RuptureGeometry } from './hazard-geometry.js';
import { withKernel } from './memory.js';

/** Km from the site. */
export interface Epicentre {
  east: number;
  north: number;
  weight: number;
}

/** A rupture about an epicentre, km. */
export interface Rectangle {
  sinStrike: number;
  cosStrike: number;
  cosDip: number;
  sinDip: number;
  length: number;
  width: number;
  ztor: number;
  hypocentreDepth: number;
  /** From the epicentre to the rectangle's centre, towards the dip. */
  offset: number;
  probability: number;
  /** Rectangles of different kinds are never merged. */
  kind: number;
}

export interface PlacedRectangles {
  epicentres: readonly Epicentre[];
  rectangles: readonly Rectangle[];
  distanceEdges: readonly number[];
  /** Cells to an octave. Zero ignores a distance. */
  resolution: Record<'rjb' | 'rrup' | 'rx', number>;
}

type Cell = RuptureGeometry & { probability: number };

const CELL_SIZE = 8;

/** Every rectangle about every epicentre, with those that look alike from the site merged into their mean. */
export function placeRectangles({
  epicentres,
  rectangles,
  distanceEdges,
  resolution,
}: PlacedRectangles): Cell[] {
  const places = new Float64Array(3 * epicentres.length);
  epicentres.forEach(({ east, north, weight }, i) => {
    places[3 * i] = east;
    places[3 * i + 1] = north;
    places[3 * i + 2] = weight;
  });
  const shapes = rectangles.flatMap((shape) => [
    shape.sinStrike,
    shape.cosStrike,
    shape.cosDip,
    shape.sinDip,
    shape.length,
    shape.width,
    shape.ztor,
    shape.hypocentreDepth,
    shape.offset,
    shape.probability,
    shape.kind,
  ]);
  const rows = withKernel((core, heap) => {
    const count = core.placeRectangles(
      heap.put(places),
      epicentres.length,
      heap.put(shapes),
      rectangles.length,
      heap.put(distanceEdges),
      distanceEdges.length,
      resolution.rjb,
      resolution.rrup,
      resolution.rx,
      heap.free(),
    );
    return heap.take(core.cellRows(), CELL_SIZE * count);
  });
  const cells: Cell[] = [];
  for (let row = 0; row < rows.length; row += CELL_SIZE) {
    const probability = rows[row];
    if (!(probability > 0)) continue;
    cells.push({
      probability,
      rjb: rows[row + 1] / probability,
      rrup: rows[row + 2] / probability,
      rx: rows[row + 3] / probability,
      ry0: rows[row + 4] / probability,
      ztor: rows[row + 5] / probability,
      width: rows[row + 6] / probability,
      hypocentreDepth: rows[row + 7] / probability,
    });
  }
  return cells;
}
