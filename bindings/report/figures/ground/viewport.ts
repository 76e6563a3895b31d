// The part of the ground that a map shows, and how its points fall on the page.
import { beside, EARTH_RADIUS, type Point } from '../../../hazard/geometry/plane.js';
import { RADIANS } from '../../../hazard/models/terms.js';
import { cos } from '../../../kernel/math.js';

/** West, south, east and north, in the study's coordinates. */
export type Bounds = readonly [number, number, number, number];

/** Degrees are drawn equirectangular, true to scale at the latitude of the centre. */
export interface Viewport {
  centre: Point;
  kmPerPixel: number;
  /** Pixels. */
  width: number;
  height: number;
  geographic: boolean;
}

/** Km for each unit east and north. */
export function scaleAt(north: number, geographic: boolean): Point {
  const degree = EARTH_RADIUS * RADIANS;
  return geographic ? [degree * Math.max(0.05, cos(north * RADIANS)), degree] : [1, 1];
}

/** From the study's coordinates to pixels right of and below the top left corner. Longitudes are taken as they come. */
export function projection({
  centre,
  kmPerPixel,
  width,
  height,
  geographic,
}: Viewport): (at: Point) => Point {
  const [across, up] = scaleAt(centre[1], geographic).map((km) => km / kmPerPixel);
  return ([x, y]) => [width / 2 + (x - centre[0]) * across, height / 2 - (y - centre[1]) * up];
}

/** A line in pixels, on the side of the date line that is in view. */
export function projectLine(view: Viewport, line: readonly Point[]): Point[] {
  const project = projection(view);
  const start = beside(line[0][0], view.centre[0], view.geographic);
  return line.map(([x, y]) => project([beside(x, start, view.geographic), y]));
}

export function groundAt({ centre, kmPerPixel, width, height, geographic }: Viewport, pixel: Point): Point {
  const [across, up] = scaleAt(centre[1], geographic).map((km) => km / kmPerPixel);
  return [centre[0] + (pixel[0] - width / 2) / across, centre[1] - (pixel[1] - height / 2) / up];
}

export const viewBounds = (view: Viewport): Bounds => [
  ...groundAt(view, [0, view.height]),
  ...groundAt(view, [view.width, 0]),
];

export const isInView = ({ width, height }: Viewport, [x, y]: Point): boolean =>
  x >= 0 && x <= width && y >= 0 && y <= height;

/** The closest view that holds the points with `margin` km about them. */
export function viewAround(
  points: readonly Point[],
  margin: number,
  frame: Pick<Viewport, 'width' | 'height' | 'geographic'>,
): Viewport {
  const [west, south, east, north] = points
    .map(([x, y]) => [beside(x, points[0][0], frame.geographic), y])
    .reduce(
      ([w, s, e, n], [x, y]) => [Math.min(w, x), Math.min(s, y), Math.max(e, x), Math.max(n, y)],
      [Infinity, Infinity, -Infinity, -Infinity],
    );
  const centre: Point = [(west + east) / 2, (south + north) / 2];
  const [across, up] = scaleAt(centre[1], frame.geographic);
  const kmPerPixel = Math.max(
    ((east - west) * across + 2 * margin) / frame.width,
    ((north - south) * up + 2 * margin) / frame.height,
  );
  return { ...frame, centre, kmPerPixel };
}

/** Pixels beyond the frame, so that no cut end of a thick line shows. */
const BLEED = 4;
/** Pixels: closer points add nothing that can be seen. */
const GRAIN = 0.8;

/**
 * The SVG path of a line in pixels. A point goes where it and both its neighbours lie beyond one edge, which changes
 * neither the line nor its fill within the frame.
 */
export function visiblePath({ width, height }: Viewport, line: readonly Point[]): string {
  const beyond = ([x, y]: Point): number =>
    +(x < -BLEED) | (+(x > width + BLEED) << 1) | (+(y < -BLEED) << 2) | (+(y > height + BLEED) << 3);
  const kept = [line[0]];
  for (let i = 1; i < line.length; i++) {
    const [last, point, next] = [kept[kept.length - 1], line[i], line.at(i + 1)];
    const isClose = Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < GRAIN;
    if (!next || !(isClose || beyond(last) & beyond(point) & beyond(next))) kept.push(point);
  }
  if (kept.reduce((edges, point) => edges & beyond(point), 15)) return '';
  return `M${kept.map(([x, y]) => `${+x.toFixed(1)},${+y.toFixed(1)}`).join(' ')}`;
}

/** The largest of 1, 2 or 5 times a power of ten that is no more than `most`. */
export function roundStep(most: number): number {
  const [digits, power] = most.toExponential().split('e');
  return Number(`${[5, 2, 1].find((digit) => digit <= Number(digits))}e${power}`);
}
