// The record cut into substeps, a cache-sized chunk at a time. All oscillators with one step share a chunk.
// Acceleration is linear between samples and falls to zero one interval after the last.
import { at, from, set } from '../math/array';

export const CHUNK_STEPS = 1024;
export const CHUNK = memory.data(CHUNK_STEPS * 8, 64);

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

/** Fills CHUNK with the acceleration at the end of each step up to sample `last`. Returns the steps filled. */
export function fillInstants(last: i32): i32 {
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

/** The commonest case of fillAverages, two steps at a time and to the same bits: whole intervals, away from the ends. */
function fillInterior(): i32 {
  const count = min(CHUNK_STEPS, length - 1 - sample) & ~1;
  for (let i = 0, source = from(record, sample - 1); i < count; i += 2, source += 16) {
    const start = v128.load(source, 8);
    const corner = f64x2.sub(f64x2.sub(v128.load(source, 16), start), f64x2.sub(start, v128.load(source)));
    v128.store(from(CHUNK, i), f64x2.add(start, f64x2.mul(corner, f64x2.splat(1.0 / 6))));
  }
  sample += count;
  return count;
}

/**
 * Fills CHUNK with the acceleration averaged (1, 4, 1)/6 about the start of each step, until the ground is at
 * rest. With these weights, central differences move a free mass exactly. Returns the steps filled.
 */
export function fillAverages(): i32 {
  if (parts == 1 && sample > 0 && sample + 2 < length) return fillInterior();
  const share = 1 / <f64>parts;
  let n = sample;
  let k = part;
  let filled = 0;
  while (n <= length && filled < CHUNK_STEPS) {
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
