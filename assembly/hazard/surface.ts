// A fault surface as the site, at the origin, sees it. x runs along the mean strike and y towards the dip.
// The surface is its top edge swept down dip: u is km along that edge and w km down dip.
import { upperAngle } from '../math/arctangent';
import { at, from } from '../math/array';

/** The start and direction of a piece of the top edge. A last row holds the end of the edge. */
enum Segment {
  X,
  Y,
  U,
  Cos,
  Sin,
  Size,
}

/** The fault in section. */
export enum Shape {
  TopDepth,
  CosDip,
  SinDip,
  Width,
}

let edge: usize = 0;
export let segmentCount = 0;
export let topDepth = 0.0;
export let cosDip = 0.0;
export let sinDip = 1.0;

/** Where the last search for the nearest point ended. */
export let nearestU = 0.0;
export let nearestW = 0.0;
/** Set by `locate`. */
export let edgeX = 0.0;
export let edgeY = 0.0;
/** Set by `strikeCoordinates`. */
export let rx = 0.0;
export let ry0 = 0.0;
export let siteU = 0.0;

export function setSurface(rows: usize, count: i32, top: f64, cosine: f64, sine: f64): void {
  edge = rows;
  segmentCount = count;
  topDepth = top;
  cosDip = cosine;
  sinDip = sine;
}

export function setSection(rows: usize, count: i32, shape: usize): void {
  setSurface(rows, count, at(shape, Shape.TopDepth), at(shape, Shape.CosDip), at(shape, Shape.SinDip));
}

export function clamp(value: f64, least: f64, most: f64): f64 {
  return value < least ? least : value > most ? most : value;
}

export function segmentStart(segment: i32): f64 {
  return at(edge, Segment.Size * segment + Segment.U);
}

function segmentAt(u: f64): i32 {
  let low = 0;
  let high = segmentCount - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (segmentStart(middle) <= u) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The point of the top edge at u. */
export function locate(u: f64): void {
  const row = from(edge, Segment.Size * segmentAt(u));
  edgeX = at(row, Segment.X) + (u - at(row, Segment.U)) * at(row, Segment.Cos);
  edgeY = at(row, Segment.Y) + (u - at(row, Segment.U)) * at(row, Segment.Sin);
}

/** The squared distance to [u0, u1] × [w0, w1] on one segment, or to its surface projection if `flat`. */
export function nearestOnSegment(segment: i32, u0: f64, u1: f64, w0: f64, w1: f64, flat: bool): f64 {
  const row = from(edge, Segment.Size * segment);
  const sine = flat ? 0 : sinDip;
  const top = flat ? 0 : topDepth;
  const start = at(row, Segment.U);
  const along = at(row, Segment.X) * at(row, Segment.Cos) + at(row, Segment.Y) * at(row, Segment.Sin);
  let w = w0;
  let skew = 0.0;
  const size = cosDip * cosDip + sine * sine;
  if (size > 0) {
    // Minimise over t, then w, then t again: exact for a convex quadratic on a box.
    skew = at(row, Segment.Sin) * cosDip;
    const down = at(row, Segment.Y) * cosDip + top * sine;
    const determinant = size - skew * skew;
    const free = determinant > 1e-12 * size ? (skew * down - along * size) / determinant : 0;
    w = clamp(-(down + skew * clamp(free, u0 - start, u1 - start)) / size, w0, w1);
  }
  const t = clamp(-(along + skew * w), u0 - start, u1 - start);
  nearestU = start + t;
  nearestW = w;
  const x = at(row, Segment.X) + t * at(row, Segment.Cos);
  const y = at(row, Segment.Y) + t * at(row, Segment.Sin) + w * cosDip;
  const z = top + w * sine;
  return x * x + y * y + z * z;
}

/** The distance to a rupture: Rjb if `flat`, otherwise Rrup. */
export function distanceTo(u0: f64, u1: f64, w0: f64, w1: f64, flat: bool): f64 {
  if (segmentCount == 1) return sqrt(nearestOnSegment(0, u0, u1, w0, w1, flat));
  let least = Infinity;
  let bestU = u0;
  let bestW = w0;
  for (let i = segmentAt(u0); i < segmentCount && segmentStart(i) <= u1; i++) {
    const squared = nearestOnSegment(i, max(u0, segmentStart(i)), min(u1, segmentStart(i + 1)), w0, w1, flat);
    if (squared >= least) continue;
    least = squared;
    bestU = nearestU;
    bestW = nearestW;
  }
  nearestU = bestU;
  nearestW = bestW;
  return sqrt(least);
}

/** The u at which the strip [w0, w1] of a segment's plane is `radius` away, going from `inside` to one `side`. */
export function crossing(
  segment: i32,
  inside: f64,
  side: f64,
  radius: f64,
  w0: f64,
  w1: f64,
  flat: bool,
): f64 {
  const row = from(edge, Segment.Size * segment);
  let u = inside;
  // Each step solves exactly on the line of the nearest w, which cannot overshoot.
  for (let step = 0; step < 30; step++) {
    nearestOnSegment(segment, u, u, w0, w1, flat);
    const offset = nearestOnSegment(segment, -Infinity, Infinity, nearestW, nearestW, flat);
    const next = nearestU + side * sqrt(max(0, radius * radius - offset));
    if (at(row, Segment.Sin) * cosDip == 0 || abs(next - u) < 1e-6) return next;
    u = next;
  }
  return u;
}

/** Rx, Ry0 and the site's u, from the rupture's top edge, in the generalised coordinates GC2 (Spudich & Chiou 2015). */
export function strikeCoordinates(u0: f64, u1: f64, w0: f64): void {
  let total = 0.0;
  let across = 0.0;
  let along = 0.0;
  for (let i = segmentAt(u0); i < segmentCount && segmentStart(i) < u1; i++) {
    const row = from(edge, Segment.Size * i);
    const y = at(row, Segment.Y) + w0 * cosDip;
    const t = at(row, Segment.X) * at(row, Segment.Sin) - y * at(row, Segment.Cos);
    const u = at(row, Segment.U) - at(row, Segment.X) * at(row, Segment.Cos) - y * at(row, Segment.Sin);
    let weight = 1.0;
    if (segmentCount > 1) {
      const first = max(u0, at(row, Segment.U));
      const last = min(u1, segmentStart(i + 1));
      const offset = max(abs(t), 1e-9);
      weight = upperAngle((last - first) * offset, offset * offset + (u - first) * (u - last)) / offset;
    }
    total += weight;
    across += weight * t;
    along += weight * u;
  }
  rx = across / total;
  siteU = along / total;
  ry0 = max(0, max(u0 - siteU, siteU - u1));
}
