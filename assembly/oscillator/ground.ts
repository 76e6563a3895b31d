// The record cut into substeps, a cache-sized chunk at a time. All oscillators with one step share a chunk.
// Acceleration is linear between samples and falls to zero one interval after the last.
import { at, from, set } from '../math/array';

export const CHUNK_STEPS = 1024;
/** There is room before it for the end of the previous chunk. */
export const CHUNK = memory.data(64 + CHUNK_STEPS * 8, 64) + 64;

let record: usize = 0;
let length = 0;
let parts = 1;
let sample = 0;
let part = 0;

export function rewind(samples: usize, count: i32, substeps: i32): void {
  record = samples;
  length = count;
  parts = substeps;
  sample = 0;
  part = 0;
}

function valueAt(n: i32): f64 {
  return n < length ? at(record, n) : 0;
}

/** With more substeps than this, the general loops are as quick as `fillIntervals`. */
const FEW_PARTS = 16;

/** How many whole intervals before sample `last` `fillIntervals` can take: a multiple of 64 or, at the end, of 2. */
function wholeIntervals(last: i32): i32 {
  return part > 0 || parts > FEW_PARTS ? 0 : max(0, min((CHUNK_STEPS / parts) & ~63, last - sample) & ~1);
}

/** The usual case of both fills, two intervals at a time and to the same bits. */
function fillIntervals(count: i32, averages: bool): i32 {
  const share = f64x2.splat(1 / <f64>parts);
  const gap = <usize>parts * 8;
  for (let k = 0; k < parts; k++) {
    const along = f64x2.splat(<f64>(averages ? k : k + 1 - parts));
    let target = from(CHUNK, k);
    for (
      let source = from(record, sample), stop = from(source, count);
      source < stop;
      source += 16, target += 2 * gap
    ) {
      const start = v128.load(source);
      const end = v128.load(source, 8);
      const slope = f64x2.mul(f64x2.sub(end, start), share);
      let values = f64x2.mul(slope, along);
      if (averages && k == 0) {
        const before = f64x2.mul(f64x2.sub(start, v128.load(source - 8)), share);
        values = f64x2.mul(f64x2.sub(slope, before), f64x2.splat(1.0 / 6));
      }
      values = f64x2.add(averages ? start : end, values);
      v128.store64_lane(target, values, 0);
      v128.store64_lane(target + gap, values, 1);
    }
  }
  sample += count;
  return count * parts;
}

/** Fills CHUNK with the acceleration at the end of each step up to sample `last`. Returns the steps filled. */
export function fillInstants(last: i32): i32 {
  const whole = wholeIntervals(min(last, length - 1));
  if (whole > 0) return fillIntervals(whole, false);
  const share = 1 / <f64>parts;
  let n = sample;
  let k = part;
  let filled = 0;
  while (n < last && filled < CHUNK_STEPS) {
    const end = valueAt(n + 1);
    const slope = (end - valueAt(n)) * share;
    while (k < parts && filled < CHUNK_STEPS) set(CHUNK, filled++, end - slope * <f64>(parts - ++k));
    if (k == parts) {
      k = 0;
      n++;
    }
  }
  sample = n;
  part = k;
  return filled;
}

/**
 * Fills CHUNK with the acceleration averaged (1, 4, 1)/6 about the start of each step, until the ground is at
 * rest. With these weights, central differences move a free mass exactly. Returns the steps filled.
 */
export function fillAverages(): i32 {
  const whole = sample > 0 ? wholeIntervals(length - 1) : 0;
  if (whole > 0) return fillIntervals(whole, true);
  // The first interval has no sample before it, and goes alone.
  const last = sample == 0 ? 0 : length;
  const share = 1 / <f64>parts;
  let n = sample;
  let k = part;
  let filled = 0;
  while (n <= last && filled < CHUNK_STEPS) {
    const start = valueAt(n);
    const slope = (valueAt(n + 1) - start) * share;
    if (k == 0) {
      const corner = n == 0 ? slope - 3 * start : slope - (start - valueAt(n - 1)) * share;
      set(CHUNK, filled++, start + corner * (1.0 / 6));
      k = 1;
    }
    while (k < parts && filled < CHUNK_STEPS) set(CHUNK, filled++, start + slope * f64(k++));
    if (k == parts) {
      k = 0;
      n++;
    }
  }
  sample = n;
  part = k;
  return filled;
}

/** Writes all (count + 1)·substeps averages at once, for runs that take turns with them. */
export function writeAverages(samples: usize, count: i32, substeps: i32, averages: usize): void {
  rewind(samples, count, substeps);
  for (let filled = fillAverages(); filled > 0; averages = from(averages, filled), filled = fillAverages())
    memory.copy(averages, CHUNK, (<usize>filled) << 3);
}
