// Earthquakes on no known fault: point ruptures, at one place or spread evenly over a polygon. They bring no pulses.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rule } from '../../common/validate.js';
import { assumption } from '../../common/warnings.js';
import { atan2, hypot } from '../../kernel/math.js';
import type { Node } from '../../numerics/quadrature.js';
import { sum } from '../../numerics/statistics.js';
import { depthSchema, sourceKeys } from './fault.js';
import { HAZARD_LIMITS } from '../limits.js';
import { magnitudeRange, magnitudeRates, usesSlip } from './magnitudes.js';
import {
  cross,
  crossesItself,
  distanceToLine,
  dot,
  minus,
  norm,
  sitePlane,
  type Point,
} from '../geometry/plane.js';
import { scenariosFrom } from './scenarios.js';
import { pointSchema, type Site } from '../site.js';
import { DISTANCE_EDGES, magnitudeSplits, type Source } from './source.js';

export const backgroundSchema = z
  .strictObject({
    ...sourceKeys,
    point: pointSchema.optional().describe('The epicentre, in the coordinates of the site.'),
    polygon: z
      .array(pointSchema)
      .min(3)
      .max(HAZARD_LIMITS.polygonPoints)
      .optional()
      .describe('The corners of an area, in order.'),
    depth: depthSchema.default(10).describe('Of the hypocentres, km.'),
  })
  .check(
    rule(({ point, polygon, magnitudes }) => {
      if (!point === !polygon)
        return `expected one of point and polygon, found ${point ? 'both' : 'neither'}`;
      return usesSlip(magnitudes)
        ? [['magnitudes'], 'expected a rate, found a slip rate, which needs a fault']
        : undefined;
    }),
  );

/** Seismicity without pulses: a `point` or a `polygon`, with its `depth` in km and the `magnitudes` of the whole. */
export type BackgroundSource = z.input<typeof backgroundSchema>;
export type ResolvedBackground = z.output<typeof backgroundSchema>;

export const backgroundCorners = ({ point, polygon }: ResolvedBackground): Point[] =>
  polygon ?? (point ? [point] : []);

/** The signed area of the triangle from the origin to an edge that lies within `radius` of the origin. */
function areaWithin(a: Point, b: Point, radius: number): number {
  const step = minus(b, a);
  const size = dot(step, step);
  if (size === 0 || cross(a, b) === 0) return 0;
  const middle = -dot(a, step) / size;
  const half = Math.sqrt(Math.max(0, middle * middle - (dot(a, a) - radius * radius) / size));
  const [enters, leaves] = [middle - half, middle + half]
    .map((t) => Math.max(0, Math.min(1, t)))
    .map((t): Point => [a[0] + t * step[0], a[1] + t * step[1]]);
  const angle = (from: Point, to: Point): number => atan2(cross(from, to), dot(from, to));
  return (radius * radius * (angle(a, enters) + angle(leaves, b)) + cross(enters, leaves)) / 2;
}

/** The distribution of distance from the origin, by the exact area of the polygon in each ring. */
function rings(corners: readonly Point[], growth: number): Node[] {
  const ring = [...corners, corners[0]];
  const within = (radius: number): number =>
    Math.abs(sum(corners.map((corner, i) => areaWithin(corner, ring[i + 1], radius))));
  const [nearest, farthest] = [distanceToLine(ring), Math.max(...corners.map(norm))];
  const area = within(farthest);
  if (!(area > 0.01) || crossesItself(ring))
    throw new NearfaultError(
      'invalid-input',
      'polygon: expected corners in order around an area, found edges that cross or enclose nothing',
    );
  const nodes: Node[] = [];
  const start = within(nearest) > 1e-9 * area ? 0 : nearest;
  for (let inner = start, inside = 0; inner < farthest;) {
    const edge = DISTANCE_EDGES.find((distance) => distance > inner) ?? Infinity;
    const outer = Math.min(farthest, edge, inner + growth * Math.min(inner + 3, farthest - start));
    const total = within(outer);
    // The mean radius of a whole ring.
    const value = ((2 / 3) * (inner * inner + inner * outer + outer * outer)) / (inner + outer);
    if (total > inside) nodes.push({ value, weight: (total - inside) / area });
    [inner, inside] = [outer, Math.max(inside, total)];
  }
  return nodes;
}

/** Above this magnitude a rupture is tens of km long. */
const LARGEST_POINT = 6.5;

export function backgroundSource(source: ResolvedBackground, site: Site): Source {
  const { name, branch, dip, rake, depth, magnitudes } = source;
  const corners = backgroundCorners(source).map(sitePlane(site));
  const range = magnitudeRange(magnitudes);
  const message = `${name}: its ruptures are points, which overstates their distance, and so understates the shaking, above magnitude ${LARGEST_POINT}.`;
  return {
    name,
    branch,
    magnitudeRange: range,
    directive: false,
    models: [],
    reduce(context) {
      const growth = (context.medianOnly ? 0.005 : 0.025) / context.refinement;
      const distances = source.polygon ? rings(corners, growth) : [{ value: norm(corners[0]), weight: 1 }];
      const scenarios = magnitudeRates(
        magnitudes,
        0,
        context.hingeMagnitudes,
        magnitudeSplits(context),
      ).flatMap(({ value: magnitude, weight: rate }) =>
        distances.map(({ value: rjb, weight }) => ({
          magnitude,
          rake,
          dip,
          rjb,
          rrup: hypot(rjb, depth),
          // A point has no hanging wall.
          rx: -Math.max(rjb, 1e-6),
          ry0: 0,
          ztor: depth,
          width: 0,
          hypocentreDepth: depth,
          rate: rate * weight,
          pulseRate: 0,
        })),
      );
      return {
        scenarios: scenariosFrom(scenarios),
        warnings: range[1] > LARGEST_POINT ? [assumption('large-point-ruptures', message, 'caution')] : [],
      };
    },
  };
}
