// An area of uniform epicentres, as the site at the origin sees it.
import { NearfaultError } from '../../common/errors.js';
import { atan2, cos, sin } from '../../kernel/math.js';
import type { Epicentre } from '../../kernel/rectangles.js';
import type { Node } from '../../numerics/quadrature.js';
import { sum } from '../../numerics/statistics.js';
import { cross, crossesItself, distanceToLine, dot, minus, norm, type Point } from './plane.js';

const closed = (corners: readonly Point[]): Point[] => [...corners, corners[0]];

const between = (a: Point, b: Point, t: number): Point => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

/** Where the line through two points enters and leaves a circle about the origin, as fractions from one to the other. */
function circleCrossings(a: Point, b: Point, radius: number): [number, number] {
  const step = minus(b, a);
  const size = dot(step, step);
  const middle = -dot(a, step) / size;
  const half = Math.sqrt(Math.max(0, middle * middle - (dot(a, a) - radius * radius) / size));
  return [middle - half, middle + half];
}

/** The signed area of the triangle from the origin to an edge that lies within `radius` of the origin. */
function areaWithin(a: Point, b: Point, radius: number): number {
  if (cross(a, b) === 0) return 0;
  const [enters, leaves] = circleCrossings(a, b, radius).map((t) =>
    between(a, b, Math.max(0, Math.min(1, t))),
  );
  const angle = (from: Point, to: Point): number => atan2(cross(from, to), dot(from, to));
  return (radius * radius * (angle(a, enters) + angle(leaves, b)) + cross(enters, leaves)) / 2;
}

export function encloses(corners: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  corners.forEach((a, i) => {
    const b = corners[(i + 1) % corners.length];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  });
  return inside;
}

export function checkPolygon(corners: readonly Point[]): void {
  const ring = closed(corners);
  const area = Math.abs(sum(corners.map((corner, i) => cross(corner, ring[i + 1])))) / 2;
  if (!(area > 0.01) || crossesItself(ring))
    throw new NearfaultError(
      'invalid-input',
      'polygon: expected corners in order around an area, found edges that cross or enclose nothing',
    );
}

/** The distribution of distance, by the exact area of the polygon in each ring. No ring straddles one of `edges`. */
export function distanceRings(corners: readonly Point[], growth: number, edges: readonly number[]): Node[] {
  checkPolygon(corners);
  const ring = closed(corners);
  const within = (radius: number): number =>
    Math.abs(sum(corners.map((corner, i) => areaWithin(corner, ring[i + 1], radius))));
  const [nearest, farthest] = [distanceToLine(ring), Math.max(...corners.map(norm))];
  const area = within(farthest);
  const nodes: Node[] = [];
  const start = within(nearest) > 1e-9 * area ? 0 : nearest;
  for (let inner = start, inside = 0; inner < farthest;) {
    const edge = edges.find((distance) => distance > inner) ?? Infinity;
    const outer = Math.min(farthest, edge, inner + growth * Math.min(inner + 3, farthest - start));
    const total = within(outer);
    // The mean radius of a whole ring.
    const value = ((2 / 3) * (inner * inner + inner * outer + outer * outer)) / (inner + outer);
    if (total > inside) nodes.push({ value, weight: (total - inside) / area });
    [inner, inside] = [outer, Math.max(inside, total)];
  }
  return nodes;
}

/** The parts of a circle about the origin that lie inside the polygon: where each starts, and its angle. */
function arcsInside(corners: readonly Point[], radius: number): { start: number; span: number }[] {
  const ring = closed(corners);
  // A cut that is no true crossing only parts an arc in two.
  const cuts = corners
    .flatMap((a, i) =>
      circleCrossings(a, ring[i + 1], radius)
        .filter((t) => t >= 0 && t <= 1)
        .map((t) => between(a, ring[i + 1], t)),
    )
    .map(([x, y]) => atan2(y, x))
    .sort((a, b) => a - b);
  const starts = cuts.length > 0 ? cuts : [0];
  const arcs = starts
    .map((start, i) => ({ start, span: (starts[i + 1] ?? starts[0] + 2 * Math.PI) - start }))
    .filter(({ span }) => span > 0);
  const inside = arcs.filter(({ start, span }) =>
    encloses(corners, [radius * cos(start + span / 2), radius * sin(start + span / 2)]),
  );
  // A circle that only grazes the polygon still carries its ring's weight.
  return inside.length > 0 ? inside : [{ start: starts[0], span: 1e-9 }];
}

const GOLDEN_RATIO = 0.6180339887498949;

/** Spreads each ring along its arcs inside the polygon. The rings are staggered, so that no direction is favoured. */
export function ringEpicentres(
  corners: readonly Point[],
  rings: readonly Node[],
  perTurn: number,
): Epicentre[] {
  return rings.flatMap(({ value: radius, weight }, k) => {
    const arcs = arcsInside(corners, radius);
    const whole = sum(arcs.map(({ span }) => span));
    const stagger = (0.5 + k * GOLDEN_RATIO) % 1;
    return arcs.flatMap(({ start, span }) => {
      const count = Math.max(4, Math.ceil((perTurn * span) / (2 * Math.PI)));
      return Array.from({ length: count }, (_, i) => {
        const angle = start + (span * (i + stagger)) / count;
        return {
          east: radius * cos(angle),
          north: radius * sin(angle),
          weight: (weight * span) / whole / count,
        };
      });
    });
  });
}
