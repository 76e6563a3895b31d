// The peaks of a linear oscillator under a motion of two components, which lie side by side in each sample.
// The length of the response vector is its largest projection, so its peak is RotD100 with no search over angles.
import { at, from, set } from '../math/array';
import { beginScratch, scratch } from '../math/scratch';
import { A1, A2, B1, B2, NEXT, startElastic, UNIT } from '../oscillator/elastic';
import { field, laneWorkspace, setField } from '../oscillator/lanes';

export const DAMPING = 0.05;
/** For each period: the largest, and three more that exceed the target. */
export const MOST_PEAKS = 4;

/** A peak's pseudo-acceleration is (X, Y), of length `Value`. `Period` is the number of its period. */
export enum Peak {
  X,
  Y,
  Value,
  Sample,
  Period,
  Size,
}

export function peakAt(peaks: usize, index: i32): usize {
  return from(peaks, Peak.Size * index);
}

/** A lane whose UNIT turns the filter's output into pseudo-acceleration. */
export function startOscillator(lane: usize, period: f64, dt: f64): void {
  const omega = (2 * Math.PI) / period;
  startElastic(lane, omega * dt, DAMPING, dt, 1);
  setField(lane, UNIT, field(lane, UNIT) * omega * omega);
}

/** Writes the response to a lone unit sample, latest first, so that a convolution is a plain dot product. */
export function reversedImpulse(lane: usize, count: i32, response: usize): void {
  let last: f64 = 0;
  let before: f64 = 0;
  for (let m = 0; m < count; m++) {
    const load = m == 0 ? 1 : m == 1 ? field(lane, B1) : m == 2 ? field(lane, B2) : 0;
    const y = load + field(lane, A1) * last + field(lane, A2) * before;
    set(response, count - 1 - m, y * field(lane, UNIT));
    before = last;
    last = y;
  }
}

function squaredLength(vector: v128): f64 {
  const squares = f64x2.mul(vector, vector);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

/** Lists the local maxima that exceed the target or all before them. Returns their count, which is at least 1. */
function listMaxima(lane: usize, motion: usize, length: i32, target: f64, list: usize): i32 {
  const a1 = f64x2.splat(field(lane, A1));
  const a2 = f64x2.splat(field(lane, A2));
  const b1 = f64x2.splat(field(lane, B1));
  const b2 = f64x2.splat(field(lane, B2));
  const unit = field(lane, UNIT);
  const limit = (target / unit) * (target / unit);
  let before = f64x2.splat(0);
  let last = f64x2.add(v128.load(motion, 16), f64x2.mul(f64x2.splat(field(lane, NEXT)), v128.load(motion)));
  let size = squaredLength(last);
  let earlier: f64 = 0;
  let floor: f64 = -1;
  let count = 0;
  // The step after the last sample reads beyond the motion, and is not used.
  for (let n = 1, ground = motion; n < length; n++, ground += 16) {
    const forced = f64x2.add(
      f64x2.add(f64x2.mul(b2, v128.load(ground)), f64x2.mul(b1, v128.load(ground, 16))),
      v128.load(ground, 32),
    );
    const next = f64x2.add(f64x2.add(forced, f64x2.mul(a2, before)), f64x2.mul(a1, last));
    const later = squaredLength(next);
    if (size > floor && size >= earlier && (size > later || n == length - 1)) {
      const peak = peakAt(list, count++);
      v128.store(peak, f64x2.mul(last, f64x2.splat(unit)));
      set(peak, Peak.Value, Math.sqrt(size) * unit);
      set(peak, Peak.Sample, n);
      floor = min(limit, size);
    }
    before = last;
    last = next;
    earlier = size;
    size = later;
  }
  return count;
}

/** Writes up to MOST_PEAKS, largest first and `gap` samples apart, and returns how many. `list` has room for `length`. */
export function findPeaks(
  lane: usize,
  motion: usize,
  length: i32,
  target: f64,
  gap: f64,
  list: usize,
  peaks: usize,
): i32 {
  const count = listMaxima(lane, motion, length, target, list);
  let found = 0;
  for (let floor: f64 = -1; found < MOST_PEAKS; floor = target) {
    let best: usize = 0;
    for (let i = 0; i < count; i++) {
      const candidate = peakAt(list, i);
      let isFree = at(candidate, Peak.Value) > floor;
      for (let k = 0; isFree && k < found; k++)
        isFree = abs(at(candidate, Peak.Sample) - at(peakAt(peaks, k), Peak.Sample)) >= gap;
      if (!isFree) continue;
      best = candidate;
      floor = at(candidate, Peak.Value);
    }
    if (!best) break;
    memory.copy(peakAt(peaks, found++), best, (<usize>Peak.Size) << 3);
  }
  return found;
}

/** Writes the peak pseudo-acceleration at each of `count` periods. The step must be at most T/4. */
export function resultantPeaks(
  motion: usize,
  length: i32,
  dt: f64,
  periods: usize,
  count: i32,
  spectrum: usize,
  free: usize,
): void {
  beginScratch(free);
  const lane = scratch(laneWorkspace(1));
  const list = scratch(Peak.Size * length);
  for (let i = 0; i < count; i++) {
    startOscillator(lane, at(periods, i), dt);
    set(spectrum, i, at(peakAt(list, listMaxima(lane, motion, length, Infinity, list) - 1), Peak.Value));
  }
}
