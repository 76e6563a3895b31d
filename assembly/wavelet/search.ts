// The largest wavelet coefficient over a range of scales and all positions, by best-first branch and bound.
// The tile with the highest bound is split into finer ones, down to the transform itself at level 0. An exact value
// that leads the queue is above every bound left, so the answer is that of the full transform.
import { at, from, set } from '../math/array';
import { beginScratch, zeros } from '../math/scratch';
import { RUN } from './correlate';
import { INTEGRAL, lead, tableStride, tabulateWavelet } from './daubechies';
import { clearQueue, dequeue, enqueue, topBound } from './queue';
import { blockSteps, CELLS, fineScreenLevel, roughScreenLevel, screenTile } from './screen';
import { COEFFICIENTS, blockLevel, loadSignal, sampleCount, SIZES, transformRun } from './signal';

enum Candidate {
  Scale,
  Centre,
  FirstCoefficient,
  SecondCoefficient,
  Size,
}

/** A tile may start before the record, by less than this. */
const EARLIEST = 1 << 30;

let candidates: usize = 0;
let found = 0;
let smallestScale = 0;
let scaleStride = 0;
/** For each scale, the addresses of the steps of its three screens; 0 until needed. */
let screenSteps: usize = 0;

/** Whether the samples from `first` to `last` all lie within 0.4 of one earlier candidate's scale from it. */
function isClosed(first: i32, last: i32): bool {
  for (let i = 0; i < found; i++) {
    const centre = <i32>at(candidates, Candidate.Size * i + Candidate.Centre);
    const reach = (2 * <i32>at(candidates, Candidate.Size * i + Candidate.Scale) - 1) / 5;
    if (first >= centre - reach && last <= centre + reach) return true;
  }
  return false;
}

/** On a tie the smaller scale wins, then the earlier sample. */
function tieBreakKey(scale: i32, first: i32, level: i32): i64 {
  return ((<i64>scale) << 40) | ((<i64>(first + EARLIEST)) << 8) | level;
}

/** Queues the tiles of the next screen that make up this one. */
function split(scale: i32, first: i32, level: i32): void {
  const screen = level > blockLevel(scale) ? 0 : level == blockLevel(scale) ? 1 : 2;
  const finer = screen == 0 ? blockLevel(scale) : screen == 1 ? fineScreenLevel(scale) : 0;
  const slot = screenSteps + 4 * (4 * ((scale - smallestScale) / scaleStride) + screen);
  if (load<usize>(slot) == 0) store<usize>(slot, blockSteps(scale, level));
  const margin = screenTile(scale, level, first, load<usize>(slot));
  const width = CELLS << finer;
  for (let offset = 0; offset < CELLS << level && first + offset < sampleCount; offset += width) {
    if (first + offset + width <= 0) continue;
    let size = 0.0;
    for (let edge = offset >> level; edge <= ((offset + width - 1) >> level) + 1; edge++)
      if (at(SIZES, edge) > size) size = at(SIZES, edge);
    if (size + margin > 0) enqueue(size + margin, tieBreakKey(scale, first + offset, finer));
  }
}

/** Computes the transform over a tile. Returns the place in it of the largest open value, or −1 if all are zero. */
function evaluate(scale: i32, first: i32): i32 {
  // Above a scale of 1024 the table's steps are fewer than the samples, and the taps between them are zero.
  const perUnit = min(scale, 1024);
  const root = Math.sqrt(<f64>scale);
  transformRun(
    INTEGRAL,
    tableStride(perUnit),
    7 * perUnit + 1,
    max(scale, 1024),
    root,
    0,
    first - lead(scale),
  );
  let best = -1;
  for (let j = max(0, -first), largest = 0.0; j < min(CELLS, sampleCount - first); j++) {
    if (at(SIZES, j) <= largest || isClosed(first + j, first + j)) continue;
    largest = at(SIZES, j);
    best = j;
  }
  return best;
}

/** Writes the next candidate. Where nothing is left, that is a coefficient of zero at the start. */
function search(row: usize): void {
  memory.fill(row, 0, 8 * Candidate.Size);
  set(row, Candidate.Scale, <f64>smallestScale);
  for (let bound = topBound(); bound > 0; bound = topBound()) {
    const key = dequeue();
    const scale = <i32>(key >> 40);
    const first = <i32>(key >> 8) - EARLIEST;
    const level = (<i32>key) & 0xff;
    if (isClosed(first, first + (CELLS << level) - 1)) continue;
    if (level > 0) {
      split(scale, first, level);
      continue;
    }
    const best = evaluate(scale, first);
    if (best < 0) continue;
    const size = at(SIZES, best);
    const leads = size == bound || size > topBound();
    // Even a winner goes back, for what its zone leaves open.
    enqueue(size, key);
    if (!leads) continue;
    set(row, Candidate.Scale, <f64>scale);
    set(row, Candidate.Centre, <f64>(first + best));
    set(row, Candidate.FirstCoefficient, at(COEFFICIENTS, best));
    set(row, Candidate.SecondCoefficient, at(COEFFICIENTS, RUN + best));
    return;
  }
}

/**
 * Finds the largest √(C1² + C2²) over `rows` scales from `smallest` in steps of `stride`, `count` times. Each
 * candidate closes the samples within 0.4 of its scale to later ones. Writes Candidate rows.
 * `secondVelocity` is 0 for one component. Memory from `free` upwards is overwritten.
 */
export function strongestWavelets(
  velocity: usize,
  secondVelocity: usize,
  length: i32,
  smallest: i32,
  stride: i32,
  rows: i32,
  count: i32,
  results: usize,
  free: usize,
): void {
  const largest = smallest + stride * (rows - 1);
  tabulateWavelet();
  beginScratch(free);
  loadSignal(velocity, secondVelocity, length, roughScreenLevel(largest));
  smallestScale = smallest;
  scaleStride = stride;
  screenSteps = zeros(2 * rows);
  candidates = results;
  clearQueue();
  for (let scale = smallest; scale <= largest; scale += stride) {
    const level = roughScreenLevel(scale);
    // The sum at a cell's edge must start on the edge of a block.
    for (let first = -(-lead(scale) & ((1 << level) - 1)); first < length; first += CELLS << level) {
      if (level > 0) split(scale, first, level);
      else enqueue(Infinity, tieBreakKey(scale, first, 0));
    }
  }
  for (found = 0; found < count; found++) search(from(results, Candidate.Size * found));
}
