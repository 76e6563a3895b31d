// A fault's surface: its trace swept down dip, at right angles to the line between the trace's ends.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import type { EdgeSegment } from '../../kernel/hazard-geometry.js';
import { cos, sin } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { ResolvedFault } from '../sources/fault.js';
import { usesSlip } from '../sources/magnitudes.js';
import { classifyRake } from '../sources/mechanism.js';
import { RADIANS } from '../models/terms.js';
import {
  cross,
  crossesItself,
  dot,
  minus,
  norm,
  planeAbout,
  simplified,
  segmentVectors,
  type Point,
} from './plane.js';

/** The lower depth of a fault that needs one and has none, km. */
export const ASSUMED_DEPTH = 15;

/** Km. Points this near a straight line do not bend it. */
const STRAIGHT = 0.01;

/** Km. A mapped trace may run this far backwards at a step-over or a curved end. */
const STEP_OVER = 1;

/** What does not depend on the site. Km. */
export interface FaultSize {
  length: number;
  /** Down dip. Zero for a line at the surface, as in Baltzopoulos et al. (2015). */
  width: number;
  upperDepth: number;
  lowerDepth: number;
  cosDip: number;
  sinDip: number;
  /** From the trace to the top edge, towards the dip. */
  setBack: number;
  /** Whether the trace runs against its mean strike by more than mapped faults do. */
  turnsBack: boolean;
}

/** The line of Baltzopoulos et al. (2015) serves a vertical strike-slip fault whose ruptures and rate need no area. */
function isLine({ lowerDepth, dip, rake, scaling, magnitudes }: ResolvedFault): boolean {
  const needsArea = usesSlip(magnitudes) || (typeof scaling === 'object' && scaling.of === 'area');
  return lowerDepth === undefined && dip === 90 && classifyRake(rake) === 'strike-slip' && !needsArea;
}

/** Measures a fault, and refuses a trace that no fault can have. */
export function faultSize(fault: ResolvedFault, geographic: boolean): FaultSize {
  const refuse = (message: string): NearfaultError =>
    new NearfaultError('invalid-input', `trace: ${message}`);
  const trace = simplified(fault.trace.map(planeAbout(fault.trace[0], geographic)), STRAIGHT);
  const [steps, chord] = [segmentVectors(trace), trace[trace.length - 1]];
  const length = sum(steps.map(norm));
  if (norm(chord) < 0.1 || length > 2000) {
    const found = `${rounded(length)} km with ends ${rounded(norm(chord))} km apart`;
    throw refuse(
      `expected a trace of 0.1 to 2000 km, found ${found}, taking its points as ${geographic ? 'longitude and latitude' : 'km'}`,
    );
  }
  const backwards = sum(steps.map((step) => Math.max(0, -dot(step, chord)))) / norm(chord);
  const reverses = (step: Point, i: number): boolean =>
    i > 0 && dot(step, steps[i - 1]) < -0.87 * norm(step) * norm(steps[i - 1]);
  if (backwards > 0 && (steps.some(reverses) || crossesItself(trace)))
    throw refuse(
      'expected points in order along the fault, found a trace that doubles back or crosses itself',
    );
  const { dip, upperDepth = 0, lowerDepth = isLine(fault) ? 0 : ASSUMED_DEPTH, traceAt } = fault;
  const [cosDip, sinDip] = dip === 90 ? [0, 1] : [cos(dip * RADIANS), sin(dip * RADIANS)];
  const setBack = traceAt === 'surface' ? (upperDepth * cosDip) / sinDip : 0;
  return {
    length,
    width: (lowerDepth - upperDepth) / sinDip,
    upperDepth,
    lowerDepth,
    cosDip,
    sinDip,
    setBack,
    turnsBack: backwards > Math.min(STEP_OVER, 0.05 * norm(chord)),
  };
}

/** Km². A part of the trace that is oblique to the mean strike sweeps less than its length times the width. */
export function faultArea(fault: ResolvedFault, size: FaultSize, geographic: boolean): number {
  const trace = fault.trace.map(planeAbout(fault.trace[0], geographic));
  const towards = dipDirection(trace);
  const swept = (step: Point): number => norm([size.sinDip * norm(step), size.cosDip * cross(step, towards)]);
  return size.width * sum(segmentVectors(trace).map(swept));
}

function dipDirection(trace: readonly Point[]): Point {
  const chord = minus(trace[trace.length - 1], trace[0]);
  return [chord[1] / norm(chord), -chord[0] / norm(chord)];
}

/** The surface projection of a fault, as a closed line, from its trace on a plane. */
export function faultOutline(trace: readonly Point[], { setBack, width, cosDip }: FaultSize): Point[] {
  const [dx, dy] = dipDirection(trace);
  const moved = (km: number): Point[] => trace.map(([x, y]) => [x + km * dx, y + km * dy]);
  return [...moved(setBack), ...moved(setBack + width * cosDip).reverse(), moved(setBack)[0]];
}

/** The segments of the top edge, and then its end, from a trace on the plane about the site. */
export function edgeSegments(
  trace: readonly Point[],
  { setBack, length: trueLength }: FaultSize,
): EdgeSegment[] {
  // The projection stretches without bound towards the site's antipode, and could draw a trace through the site.
  if (segmentVectors(trace).some((step) => norm(step) > 5 * trueLength))
    throw new NearfaultError(
      'invalid-input',
      'trace: expected a fault in the region of the site, found one on the far side of the Earth',
    );
  const towards = dipDirection(trace);
  // To a micrometre, so that turning the map cannot move a site across the edge of a distance class.
  const snap = (km: number): number => Math.round(km * 1e9) / 1e9;
  const edge = simplified(trace, STRAIGHT).map((point): Point => [
    snap(cross(towards, point)),
    snap(dot(towards, point) + setBack),
  ]);
  let u = 0;
  return [...segmentVectors(edge), [0, 0] as const].map((step, i) => {
    const length = norm(step);
    const [x, y] = edge[i];
    const segment = { x, y, u, cos: step[0] / (length || 1), sin: step[1] / (length || 1) };
    u += length;
    return segment;
  });
}

/** About the least Rjb of a fault, km: to the nearest of three lines along its surface projection, less their reach. */
export function roughDistance(segments: readonly EdgeSegment[], { width, cosDip }: FaultSize): number {
  const across = width * cosDip;
  let least = Infinity;
  for (let i = 1; i < segments.length; i++) {
    const { x, y, u, cos: east, sin: north } = segments[i - 1];
    for (const shifted of [y + across / 6, y + across / 2, y + (5 * across) / 6]) {
      const along = Math.min(Math.max(-x * east - shifted * north, 0), segments[i].u - u);
      least = Math.min(least, norm([x + along * east, shifted + along * north]));
    }
  }
  return Math.max(0, least - across / 6);
}
