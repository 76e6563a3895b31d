// How a map's view follows the user, and where a pointer puts the site.
import { beside, distanceToLine, minus, type Point } from '../../hazard/geometry/plane.js';
import {
  groundAt,
  projectLine,
  viewBounds,
  type Bounds,
  type Viewport,
} from '../../report/figures/ground/viewport.js';

/** The heights that zooming may give the map, km. */
const [CLOSEST, WIDEST] = [5, 6000];
const FARTHEST_LATITUDE = 80;

/** Moves the ground under `from` to `to`, both in pixels, and draws it `factor` times as large. */
export function moveView(view: Viewport, from: Point, to: Point, factor = 1): Viewport {
  const km = Math.max(CLOSEST, Math.min(WIDEST, (view.kmPerPixel * view.height) / factor));
  const scaled = { ...view, kmPerPixel: km / view.height };
  const [held, now] = [groundAt(view, from), groundAt(scaled, to)];
  const [x, y] = [0, 1].map((axis) => view.centre[axis] + held[axis] - now[axis]);
  const north = view.geographic ? Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, y)) : y;
  return { ...scaled, centre: [beside(x, 0, view.geographic), north] };
}

/** The point under a pixel, kept on the map and rounded to about what a pointer can tell apart. */
export function pointAt(view: Viewport, [right, down]: Point): Point {
  const [, south, , north] = viewBounds(view);
  const decimals = Math.max(0, -Number(((north - south) / view.height).toExponential().split('e')[1]));
  const within = (pixel: number, side: number): number => Math.max(2, Math.min(side - 2, pixel));
  const [x, y] = groundAt(view, [within(right, view.width), within(down, view.height)]);
  const tidy = (value: number): number => Number(value.toFixed(decimals)) + 0;
  return [tidy(beside(x, 0, view.geographic)), tidy(y)];
}

/** What is in view, as a hazard map takes it. */
export function shadedBounds(view: Viewport): Bounds {
  const [west, south, east, north] = viewBounds(view);
  if (!view.geographic) return [west, south, east, north];
  const turn = west < -180 ? 360 : 0;
  return [west + turn, Math.max(-90, south), east + turn, Math.min(90, north)];
}

/** The fault whose trace passes nearest to a pixel, if any is within `reach` pixels. */
export function faultNear<Fault extends { trace: readonly Point[] }>(
  view: Viewport,
  faults: readonly Fault[],
  pixel: Point,
  reach: number,
): Fault | undefined {
  let [nearest, least]: [Fault | undefined, number] = [undefined, reach];
  for (const fault of faults) {
    const distance = distanceToLine(projectLine(view, fault.trace).map((point) => minus(point, pixel)));
    if (distance < least) [nearest, least] = [fault, distance];
  }
  return nearest;
}
