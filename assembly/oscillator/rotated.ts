// The peak of a linear oscillator in every horizontal direction. The two components share one vector.
// The farthest points along 0°, 45°, 90° and 135°, with their opposites, make an octagon. A point inside it can raise
// no peak, and one beyond a side can raise only those between that side's two directions.
import { at, from, set } from '../math/array';
import { A1, A2, B1, B2, LATER, NEXT, startElastic, UNIT } from './elastic';
import { field } from './lanes';

const ANGLES = 180;
const SIDES = 4;
const BLOCK = memory.data(640, 64);
const COSINES = memory.data(ANGLES * 8, 16);
const SINES = memory.data(ANGLES * 8, 16);

enum Point {
  X,
  Y,
  Size,
}

/** How far a corner lies along (1, 0), (0, 1), (1, 1) and (−1, 1). */
enum Reach {
  X,
  Y,
  Sum,
  Difference,
}

/** The path is traced this many points at a time. */
const PATH_POINTS = 16384;
const PATH = memory.data(PATH_POINTS * 16, 64);
/** The corners as (x, y), then the opposite of the first. */
const CORNERS = memory.data((SIDES + 1) * 16, 16);
const REACHES = memory.data(SIDES * 8, 16);
/** Every side's outward normal x, then y, then its distance along that normal. */
const EDGES = memory.data(3 * SIDES * 8, 16);
const NORMAL_X = 0;
const NORMAL_Y = SIDES;
const DISTANCE = 2 * SIDES;

/** Raises the peaks from angle `first` to before `end`, or a little more, to those of one point. */
function include(point: usize, first: i32, end: i32, peaks: usize): void {
  const x = v128.load64_splat(point);
  const y = v128.load64_splat(point, 8 * Point.Y);
  for (let i = first & ~1; i < end; i += 2) {
    const along = f64x2.add(
      f64x2.mul(x, v128.load(from(COSINES, i))),
      f64x2.mul(y, v128.load(from(SINES, i))),
    );
    v128.store(from(peaks, i), f64x2.pmax(v128.load(from(peaks, i)), f64x2.abs(along)));
  }
}

function pushCorner(corner: i32, reach: usize, along: f64, point: usize): void {
  if (abs(along) <= at(reach, 0)) return;
  set(reach, 0, abs(along));
  v128.store(from(CORNERS, Point.Size * corner), along > 0 ? v128.load(point) : f64x2.neg(v128.load(point)));
}

function findCorners(end: usize): void {
  for (let point = PATH; point < end; point += 16) {
    const x = at(point, Point.X);
    const y = at(point, Point.Y);
    const slanted = f64x2.add(
      v128.load64_splat(point, 8 * Point.Y),
      f64x2.mul(v128.load64_splat(point), f64x2(1, -1)),
    );
    const isFarther = v128.or(
      f64x2.gt(f64x2.abs(v128.load(point)), v128.load(REACHES)),
      f64x2.gt(f64x2.abs(slanted), v128.load(REACHES, 8 * Reach.Sum)),
    );
    if (!v128.any_true(isFarther)) continue;
    pushCorner(0, from(REACHES, Reach.X), x, point);
    pushCorner(2, from(REACHES, Reach.Y), y, point);
    pushCorner(1, from(REACHES, Reach.Sum), y + x, point);
    pushCorner(3, from(REACHES, Reach.Difference), y - x, point);
  }
  v128.store(CORNERS, f64x2.neg(v128.load(CORNERS)), 16 * SIDES);
}

/** One bit for each of two sides that a point, or its opposite, lies beyond. */
function beyond(point: usize, edges: usize): i32 {
  const along = f64x2.add(
    f64x2.mul(v128.load64_splat(point), v128.load(edges)),
    f64x2.mul(v128.load64_splat(point, 8 * Point.Y), v128.load(edges, 8 * NORMAL_Y)),
  );
  return i64x2.bitmask(f64x2.gt(f64x2.abs(along), v128.load(edges, 8 * DISTANCE)));
}

function includePath(end: usize, peaks: usize): void {
  findCorners(end);
  for (let side = 0; side < SIDES; side++) {
    const corner = from(CORNERS, Point.Size * side);
    include(corner, 0, ANGLES, peaks);
    const x = at(corner, Point.Size + Point.Y) - at(corner, Point.Y);
    const y = at(corner, Point.X) - at(corner, Point.Size + Point.X);
    // Without this allowance, rounding would put half of a straight path outside.
    const rounding = 1e-15 * (abs(x) + abs(y)) * (at(REACHES, Reach.X) + at(REACHES, Reach.Y));
    set(EDGES, NORMAL_X + side, x);
    set(EDGES, NORMAL_Y + side, y);
    set(EDGES, DISTANCE + side, x * at(corner, Point.X) + y * at(corner, Point.Y) + rounding);
  }
  for (let point = PATH; point < end; point += 16) {
    for (let sides = beyond(point, EDGES) | (beyond(point, EDGES + 16) << 2); sides != 0; sides &= sides - 1)
      include(point, 45 * ctz(sides), 45 * ctz(sides) + 45, peaks);
  }
}

/** Traces the path on from `step`, and returns the address of its end. */
function trace(first: usize, second: usize, length: i32, substeps: i32, step: i32): usize {
  const share = f64x2.splat(1 / <f64>substeps);
  let next = v128.load(BLOCK, NEXT);
  let later = v128.load(BLOCK, LATER);
  let point = PATH;
  let left = substeps - (step % substeps);
  for (let n = step / substeps + 1; n < length && point < PATH + 16 * PATH_POINTS; n++, left = substeps) {
    const end = f64x2(at(first, n), at(second, n));
    const slope = f64x2.mul(f64x2.sub(end, f64x2(at(first, n - 1), at(second, n - 1))), share);
    for (; left > 0 && point < PATH + 16 * PATH_POINTS; point += 16) {
      const x = f64x2.sub(end, f64x2.mul(slope, f64x2.splat(f64(--left))));
      const y = f64x2.add(x, next);
      next = f64x2.add(
        f64x2.add(f64x2.mul(x, v128.load(BLOCK, B1)), later),
        f64x2.mul(y, v128.load(BLOCK, A1)),
      );
      later = f64x2.add(f64x2.mul(x, v128.load(BLOCK, B2)), f64x2.mul(y, v128.load(BLOCK, A2)));
      v128.store(point, y);
    }
  }
  v128.store(BLOCK, next, NEXT);
  v128.store(BLOCK, later, LATER);
  return point;
}

/** Writes the peak displacement along each whole degree from the first component towards the second. */
export function rotatedPeaks(
  first: usize,
  second: usize,
  length: i32,
  dt: f64,
  substeps: i32,
  period: f64,
  damping: f64,
  peaks: usize,
): void {
  if (at(COSINES, 0) == 0) {
    for (let i = 0; i < ANGLES; i++) {
      set(COSINES, i, Math.cos((<f64>i * Math.PI) / 180));
      set(SINES, i, Math.sin((<f64>i * Math.PI) / 180));
    }
  }
  const step = dt / <f64>substeps;
  const theta = (2 * Math.PI * step) / period;
  startElastic(BLOCK, theta, damping, step, at(first, 0));
  startElastic(BLOCK + 8, theta, damping, step, at(second, 0));
  memory.fill(peaks, 0, ANGLES * 8);
  memory.fill(CORNERS, 0, SIDES * 16);
  memory.fill(REACHES, 0, SIDES * 8);
  for (let done = 0; done < (length - 1) * substeps; done += PATH_POINTS)
    includePath(trace(first, second, length, substeps, done), peaks);
  for (let i = 0; i < ANGLES; i++) set(peaks, i, at(peaks, i) * field(BLOCK, UNIT));
}
