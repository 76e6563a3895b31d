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

export interface FloatingFault {
  /** The last marks the end of the edge. */
  segments: readonly EdgeSegment[];
  section: { upperDepth: number; cosDip: number; sinDip: number; width: number };
  pulse: PulseOccurrence;
  hypocentres: Hypocentres;
  distanceEdges: readonly number[];
  /** Cells to an octave of each distance and of width, and to a km of depth. Zero ignores an input. */
  resolution: RuptureGeometry;
  /** Whether each part has one node, which moves from magnitude to magnitude, in place of Gauss's. */
  isStaggered: boolean;
}

/** The ruptures of one magnitude. */
export interface FloatingRuptures {
  sizes: readonly RuptureSize[];
  /** Its place among the fault's magnitudes. */
  index: number;
  /** Divides the resolution, and above 1 leaves fewer nodes. */
  coarseness: number;
  /** The parts of each panel; 0 places ruptures as near the site as they can be. */
  splits: number;
}

/** The columns of a scenario: ruptures that look alike from the site, with their mean geometry. */
export const COLUMN = {
  rate: 0,
  pulseRate: 1,
  rjb: 2,
  rrup: 3,
  rx: 4,
  ry0: 5,
  ztor: 6,
  width: 7,
  hypocentreDepth: 8,
  magnitude: 9,
  rake: 10,
  dip: 11,
} as const;

export const SCENARIO_ROW = 12;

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
  { segments, section, hypocentres }: FloatingFault,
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

/** Gives the rows of each magnitude to `keep`, which must not call the core. */
function tabulate<Ruptures extends FloatingRuptures>(
  fault: FloatingFault,
  magnitudes: readonly Ruptures[],
  linkFineness: number,
  keep: (rows: Float64Array, ruptures: Ruptures) => void,
): void {
  const { pulse, distanceEdges, isStaggered } = fault;
  const { rjb, rrup, rx, ry0, ztor, width, hypocentreDepth } = fault.resolution;
  const resolution = [rjb, rrup, rx, ry0, ztor, width, hypocentreDepth];
  withKernel((core, heap) => {
    const [segments, segmentCount, shape, hypocentres] = putFault(heap, fault);
    const [model, edges] = [heap.put(pulseRow(pulse)), heap.put(distanceEdges)];
    for (const ruptures of magnitudes) {
      const { sizes, index, coarseness, splits } = ruptures;
      const sizeRows: number[] = [];
      for (const size of sizes) sizeRows.push(size.length, size.width, size.probability);
      const count = core.floatRuptures(
        segments,
        segmentCount,
        shape,
        hypocentres,
        heap.put(sizeRows),
        sizes.length,
        model,
        edges,
        distanceEdges.length,
        heap.put(resolution.map((cells) => cells / coarseness)),
        heap.put([splits, coarseness, isStaggered ? index : -1]),
        linkFineness,
        heap.free(),
      );
      keep(heap.take(core.cellRows(), (linkFineness > 0 ? LINK_SIZE : SCENARIO_ROW) * count), ruptures);
    }
  });
}

/** The scenarios of each magnitude, at its annual rate. `check` is told how many there are so far. */
export function floatRuptures(
  fault: FloatingFault,
  magnitudes: readonly (FloatingRuptures & Record<'rate' | 'magnitude', number>)[],
  { rake, dip }: Record<'rake' | 'dip', number>,
  check: (count: number) => void,
): Float64Array[] {
  const tables: Float64Array[] = [];
  let count = 0;
  tabulate(fault, magnitudes, 0, (rows, { rate, magnitude }) => {
    check((count += rows.length / SCENARIO_ROW));
    for (let row = 0; row < rows.length; row += SCENARIO_ROW) {
      for (let k: number = COLUMN.rjb; k <= COLUMN.hypocentreDepth; k++)
        rows[row + k] /= rows[row + COLUMN.rate];
      rows[row + COLUMN.rate] *= rate;
      rows[row + COLUMN.pulseRate] *= rate;
      rows[row + COLUMN.magnitude] = magnitude;
      rows[row + COLUMN.rake] = rake;
      rows[row + COLUMN.dip] = dip;
    }
    tables.push(rows);
  });
  return tables;
}

/** Where on the fault the ruptures of each cell lie. Only the core reads them. */
export interface RuptureLinks {
  readonly rows: Float64Array;
}

const LINK_SIZE = 7;

export function linkRuptures(
  fault: FloatingFault,
  ruptures: FloatingRuptures,
  fineness: number,
): RuptureLinks {
  let rows: Float64Array = new Float64Array(0);
  tabulate(fault, [ruptures], fineness, (found) => (rows = found));
  return { rows };
}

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
  fault: FloatingFault,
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
