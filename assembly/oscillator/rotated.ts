// The peak of a linear oscillator in every horizontal direction. The two components share one vector.
import { at, from, set } from '../math/array';
import { A1, A2, B1, B2, LATER, NEXT, startElastic, UNIT } from './elastic';
import { field } from './lanes';

const ANGLES = 180;
const BLOCK = memory.data(640, 64);
const COSINES = memory.data(ANGLES * 8, 16);
const SINES = memory.data(ANGLES * 8, 16);

/** Raises the peaks to those of one point, and returns the square of the least. */
function include(point: v128, peaks: usize): f64 {
  const x = f64x2.splat(f64x2.extract_lane(point, 0));
  const y = f64x2.splat(f64x2.extract_lane(point, 1));
  let least = f64x2.splat(Infinity);
  for (let i = 0; i < ANGLES; i += 2) {
    const along = f64x2.add(
      f64x2.mul(x, v128.load(from(COSINES, i))),
      f64x2.mul(y, v128.load(from(SINES, i))),
    );
    const peak = f64x2.pmax(v128.load(from(peaks, i)), f64x2.abs(along));
    v128.store(from(peaks, i), peak);
    least = f64x2.pmin(least, peak);
  }
  const radius = min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  return radius * radius;
}

/** One run. A point inside the circle of the least peak can raise none, so most are passed over. */
function trace(
  first: usize,
  second: usize,
  length: i32,
  substeps: i32,
  extremesOnly: bool,
  inside: f64,
  peaks: usize,
): f64 {
  const share = f64x2.splat(1 / <f64>substeps);
  let next = v128.load(BLOCK, NEXT);
  let later = v128.load(BLOCK, LATER);
  let start = f64x2(at(first, 0), at(second, 0));
  let widest = f64x2.splat(0);
  let tallest = f64x2.splat(0);
  for (let n = 1; n < length; n++) {
    const end = f64x2(at(first, n), at(second, n));
    const slope = f64x2.mul(f64x2.sub(end, start), share);
    for (let left = substeps - 1; left >= 0; left--) {
      const x = f64x2.sub(end, f64x2.mul(slope, f64x2.splat(<f64>left)));
      const y = f64x2.add(x, next);
      next = f64x2.add(
        f64x2.add(f64x2.mul(x, v128.load(BLOCK, B1)), later),
        f64x2.mul(y, v128.load(BLOCK, A1)),
      );
      later = f64x2.add(f64x2.mul(x, v128.load(BLOCK, B2)), f64x2.mul(y, v128.load(BLOCK, A2)));
      const a = f64x2.extract_lane(y, 0);
      const b = f64x2.extract_lane(y, 1);
      if (extremesOnly) {
        if (abs(a) > abs(f64x2.extract_lane(widest, 0))) widest = y;
        if (abs(b) > abs(f64x2.extract_lane(tallest, 1))) tallest = y;
      } else if (a * a + b * b > inside) {
        inside = include(y, peaks);
      }
    }
    start = end;
  }
  include(widest, peaks);
  return include(tallest, peaks);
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
  // The extremes of each component give a first circle.
  trace(
    first,
    second,
    length,
    substeps,
    false,
    trace(first, second, length, substeps, true, 0, peaks),
    peaks,
  );
  for (let i = 0; i < ANGLES; i++) set(peaks, i, at(peaks, i) * field(BLOCK, UNIT));
}
