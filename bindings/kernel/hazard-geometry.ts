// The layouts are those of assembly/hazard/: surface.ts, directivity.ts, hypocentres.ts, rupture-table.ts, float.ts and broadband/.
import { withKernel, type Heap } from './memory.js';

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

/** Where ruptures start: anywhere, in the tapered way of a mechanism, or at fractions of their length and width. */
export type Hypocentres =
  'uniform' | 'strike-slip' | 'dip-slip' | 'oblique' | { along: number; down: number };

const SPREADS = ['uniform', 'fixed', 'strike-slip', 'dip-slip', 'oblique'];

export interface FloatingRuptures {
  /** The last marks the end of the edge. */
  segments: readonly EdgeSegment[];
  section: { upperDepth: number; cosDip: number; sinDip: number; width: number };
  sizes: readonly RuptureSize[];
  pulse: PulseOccurrence;
  hypocentres: Hypocentres;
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
  /** There can be millions, so one object serves for all: do not keep it. */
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

/** The arguments with which both kernels start. */
function putFault(
  heap: Heap,
  { segments, section, hypocentres }: FloatingRuptures,
): [number, number, number, number] {
  const rows: number[] = [];
  for (const { x, y, u, cos, sin } of segments) rows.push(x, y, u, cos, sin);
  const isFixed = typeof hypocentres === 'object';
  return [
    heap.put(rows),
    segments.length - 1,
    heap.put([section.upperDepth, section.cosDip, section.sinDip, section.width]),
    heap.put(
      isFixed
        ? [SPREADS.indexOf('fixed'), hypocentres.along, hypocentres.down]
        : [SPREADS.indexOf(hypocentres), 0, 0],
    ),
  ];
}

function tabulate(input: FloatingRuptures, linkFineness: number, rowSize: number): Float64Array {
  const { sizes, pulse, distanceEdges, splits } = input;
  const { rjb, rrup, rx, ry0, ztor, width, hypocentreDepth } = input.resolution;
  const sizeRows: number[] = [];
  for (const size of sizes) sizeRows.push(size.length, size.width, size.probability);
  return withKernel((core, heap) => {
    const count = core.floatRuptures(
      ...putFault(heap, input),
      heap.put(sizeRows),
      sizes.length,
      heap.put(pulseRow(pulse)),
      heap.put(distanceEdges),
      distanceEdges.length,
      heap.put([rjb, rrup, rx, ry0, ztor, width, hypocentreDepth]),
      splits,
      linkFineness,
      heap.free(),
    );
    return heap.take(core.cellRows(), rowSize * count);
  });
}

export function floatRuptures(input: FloatingRuptures): RuptureTable {
  const rows = tabulate(input, 0, CELL_SIZE);
  return { count: rows.length / CELL_SIZE, forEach: (visit) => visitCells(rows, visit) };
}

/** Where on the fault the ruptures of each cell lie. Only the core reads them. */
export interface RuptureLinks {
  readonly rows: Float64Array;
}

const LINK_SIZE = 7;

export const linkRuptures = (input: FloatingRuptures, fineness: number): RuptureLinks => ({
  rows: tabulate(input, fineness, LINK_SIZE),
});

const FORMS = ['bayless-2024', 'bayless-2020', 'bayless-somerville-2013', 'chiou-spudich-2013'] as const;

/** The part of a directivity model that does not depend on the period. */
export interface DirectivityGeometry {
  form: (typeof FORMS)[number];
  /** Of its predictors, at the period where they shift ln Sa most. */
  largestCoefficients: readonly number[];
}

/** Hypocentres that shift ln Sa alike, each class within one cell of `floatRuptures`. */
export interface HypocentreClasses {
  count: number;
  scenario(index: number): number;
  share(index: number): number;
  /** Writes each class's shift, and `explained` for those that the model reaches. */
  writeShifts(
    coefficients: readonly number[],
    explained: number,
    shifts: Float64Array,
    parts: Float64Array,
  ): void;
}

const CLASS = { scenario: 0, share: 1, reached: 2, predictors: 3 };

/** `obliquity` is the rake's distance from pure strike-slip, degrees; `leastWidth` is for a fault that is a line. */
type Earthquake = Record<
  'magnitude' | 'cosRake' | 'sinRake' | 'obliquity' | 'leastWidth' | 'fineness' | 'classWidth',
  number
>;

export function classifyHypocentres(
  fault: FloatingRuptures,
  links: RuptureLinks,
  { form, largestCoefficients }: DirectivityGeometry,
  { magnitude, cosRake, sinRake, obliquity, leastWidth, fineness, classWidth }: Earthquake,
): HypocentreClasses {
  const size = CLASS.predictors + largestCoefficients.length;
  const row = [
    FORMS.indexOf(form),
    magnitude,
    cosRake,
    sinRake,
    obliquity,
    leastWidth,
    fineness,
    largestCoefficients.length,
  ];
  row.push(...largestCoefficients.map((coefficient) => coefficient / classWidth));
  const rows = withKernel((core, heap) => {
    const inputs = [...putFault(heap, fault), heap.put(links.rows), links.rows.length / LINK_SIZE] as const;
    const count = core.classifyHypocentres(...inputs, heap.put(row), heap.free());
    return heap.take(core.cellRows(), size * count);
  });
  const count = rows.length / size;
  return {
    count,
    scenario: (i) => rows[size * i + CLASS.scenario],
    share: (i) => rows[size * i + CLASS.share],
    writeShifts(coefficients, explained, shifts, parts) {
      for (let i = 0; i < count; i++) {
        let shift = 0;
        for (let k = 0; k < coefficients.length; k++)
          shift += coefficients[k] * rows[size * i + CLASS.predictors + k];
        shifts[i] = shift;
        parts[i] = explained * rows[size * i + CLASS.reached];
      }
    },
  };
}
