// Map coordinates, and the plane in km on which all geometry is done.
import { atan2, cos, hypot, sin } from '../../kernel/math.js';
import { RADIANS } from '../models/terms.js';
import type { Site } from '../site.js';

/** [x, y] in km, or [longitude, latitude] in degrees. */
export type Point = readonly [number, number];

export const EARTH_RADIUS = 6371;

export const isGeographic = (site: Site): boolean => site.lon !== undefined;

export const sitePosition = ({ x = 0, y = 0, lon = x, lat = y }: Site): Point => [lon, lat];

/** Km east and north of `origin`. On the sphere this is azimuthal equidistant, so distances from there are exact. */
export function planeAbout(origin: Point, geographic: boolean): (point: Point) => Point {
  if (!geographic) return ([x, y]) => [x - origin[0], y - origin[1]];
  const [sin0, cos0] = [sin(origin[1] * RADIANS), cos(origin[1] * RADIANS)];
  return ([lon, lat]) => {
    const [turn, sin1, cos1] = [(lon - origin[0]) * RADIANS, sin(lat * RADIANS), cos(lat * RADIANS)];
    const [east, north] = [cos1 * sin(turn), cos0 * sin1 - sin0 * cos1 * cos(turn)];
    const sine = hypot(east, north);
    const distance = EARTH_RADIUS * atan2(sine, sin0 * sin1 + cos0 * cos1 * cos(turn));
    return sine > 0 ? [(distance * east) / sine, (distance * north) / sine] : [0, distance];
  };
}

export const sitePlane = (site: Site): ((point: Point) => Point) =>
  planeAbout(sitePosition(site), isGeographic(site));

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const norm = ([x, y]: Point): number => hypot(x, y);

export const segmentVectors = (line: readonly Point[]): Point[] =>
  line.slice(1).map((point, i) => minus(point, line[i]));

/** From the origin to the segment between two points. */
export function distanceToSegment(a: Point, b: Point): number {
  const step = minus(b, a);
  const t = norm(step) > 0 ? Math.max(0, Math.min(1, -dot(a, step) / dot(step, step))) : 0;
  return hypot(a[0] + t * step[0], a[1] + t * step[1]);
}

export function distanceToLine(line: readonly Point[]): number {
  return line.reduce(
    (least, point, i) => Math.min(least, distanceToSegment(line[Math.max(0, i - 1)], point)),
    Infinity,
  );
}

export function crossesItself(line: readonly Point[]): boolean {
  const steps = segmentVectors(line);
  const separates = (i: number, j: number): boolean =>
    cross(steps[i], minus(line[j], line[i])) * cross(steps[i], minus(line[j + 1], line[i])) < 0;
  return steps.some((_, i) => steps.some((_, j) => j > i + 1 && separates(i, j) && separates(j, i)));
}

/** Drops the points that lie within `tolerance` of the line without them (Douglas & Peucker 1973). */
export function simplified(line: readonly Point[], tolerance: number): Point[] {
  const [first, last] = [line[0], line[line.length - 1]];
  let [farthest, most] = [0, tolerance];
  for (let i = 1; i < line.length - 1; i++) {
    const distance = distanceToSegment(minus(first, line[i]), minus(last, line[i]));
    if (distance > most + 1e-9) [farthest, most] = [i, distance];
  }
  if (farthest === 0) return [first, last];
  return [
    ...simplified(line.slice(0, farthest + 1), tolerance),
    ...simplified(line.slice(farthest), tolerance).slice(1),
  ];
}

/** A longitude within half a turn of another, so that a map can span the date line. */
export const beside = (east: number, other: number, geographic: boolean): number =>
  geographic ? east - 360 * Math.round((east - other) / 360) : east;
