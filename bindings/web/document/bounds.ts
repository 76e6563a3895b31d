// The part of the map that the plan shows, in the study's coordinates.
import { RADIANS } from '../../hazard/models/terms.js';
import { beside, EARTH_RADIUS, type Point } from '../../hazard/geometry/plane.js';
import { cos } from '../../kernel/math.js';

/** West, south, east and north. */
export type Bounds = readonly [number, number, number, number];

/** Width over height, on the ground. */
export const PLAN_SHAPE = 2.2;
/** Km around the sources, which holds most of what directivity adds. */
const MARGIN = 24;

/** Km for each unit east and north. */
export function scaleAt(north: number, geographic: boolean): Point {
  const degree = EARTH_RADIUS * RADIANS;
  return geographic ? [degree * Math.max(0.05, cos(north * RADIANS)), degree] : [1, 1];
}

/** A plan `height` km tall about a point. */
export function boundsAbout([east, north]: Point, height: number, geographic: boolean): Bounds {
  const scale = scaleAt(north, geographic);
  const [dx, dy] = [(PLAN_SHAPE * height) / 2 / scale[0], height / 2 / scale[1]];
  if (!geographic) return [east - dx, north - dy, east + dx, north + dy];
  const x = beside(east, 0, true);
  const middle = x - dx < -180 ? x + 360 : x;
  return [
    Math.max(-180, middle - dx),
    Math.max(-90, north - dy),
    Math.min(360, middle + dx),
    Math.min(90, north + dy),
  ];
}

export function boundsAround(points: readonly Point[], geographic: boolean): Bounds {
  const [west, south, east, north] = points
    .map(([x, y]) => [beside(x, points[0][0], geographic), y])
    .reduce(
      ([w, s, e, n], [x, y]) => [Math.min(w, x), Math.min(s, y), Math.max(e, x), Math.max(n, y)],
      [Infinity, Infinity, -Infinity, -Infinity],
    );
  const middle: Point = [(west + east) / 2, (south + north) / 2];
  const scale = scaleAt(middle[1], geographic);
  const height = Math.max(
    (north - south) * scale[1] + 2 * MARGIN,
    ((east - west) * scale[0] + 2 * MARGIN) / PLAN_SHAPE,
  );
  return boundsAbout(middle, height, geographic);
}

export const heightInKm = ([, south, , north]: Bounds, geographic: boolean): number =>
  (north - south) * scaleAt(0, geographic)[1];

/** Where a point lies, as shares of the plan from its left and from its top. */
export function planShares([x, y]: Point, [west, south, east, north]: Bounds, geographic: boolean): Point {
  return [(beside(x, (west + east) / 2, geographic) - west) / (east - west), (north - y) / (north - south)];
}

/** The point at those shares, kept on the plan and rounded to about what a pointer can tell apart. */
export function pointAt(shares: Point, [west, south, east, north]: Bounds): Point {
  const decimals = Math.max(0, -Number(((north - south) / 400).toExponential().split('e')[1]));
  const [right, down] = shares.map((share) => Math.max(0.005, Math.min(0.995, share)));
  const tidy = (value: number): number => Number(value.toFixed(decimals)) + 0;
  return [tidy(west + right * (east - west)), tidy(north - down * (north - south))];
}

/** More faults than this come from a database. The plan then opens about the site, and shading it would take minutes. */
export const MANY_FAULTS = 30;
