// The largest wavelet coefficient over a range of scales and all positions, by branch and bound.
// The answer is that of the full transform: a tile is skipped only when its bound is below a value already found.
import { at, from, set } from '../math/array';
import { beginScratch, scratch } from '../math/scratch';
import { correlateRun, RUN } from './correlate';
import { lead, tabulateWavelet, tapCount, writeTaps } from './daubechies';
import { boundCells, CELLS, fineLevelOf, tileCount, tileStart } from './screen';
import { blockSums, componentCount, levelOf, loadSignal, origin, sampleCount } from './signal';

const CELL_BOUNDS = memory.data(CELLS * 8, 8);
const FINE_BOUNDS = memory.data(CELLS * 8, 8);
const VALUES = memory.data(2 * RUN * 8, 16);

let candidates: usize = 0;
let found = 0;
let taps: usize = 0;
let tapsScale = 0;
let bestSize = 0.0;
let bestScale = 0;
let bestCentre = 0;
let bestFirst = 0.0;
let bestSecond = 0.0;

function zoneCentre(candidate: i32): i32 {
  return <i32>at(candidates, 4 * candidate + 1);
}

/** The largest whole number below 0.4 of the candidate's scale. */
function zoneReach(candidate: i32): i32 {
  return (2 * <i32>at(candidates, 4 * candidate) - 1) / 5;
}

/** Whether the samples from `first` to `last` all lie in the zone of one earlier candidate. */
function isClosed(first: i32, last: i32): bool {
  for (let i = 0; i < found; i++) {
    if (first >= zoneCentre(i) - zoneReach(i) && last <= zoneCentre(i) + zoneReach(i)) return true;
  }
  return false;
}

function boundOpenCells(scale: i32, level: i32, first: i32, bounds: usize): void {
  boundCells(scale, level, first, bounds);
  const block = 1 << level;
  for (let cell = 0, start = first; cell < CELLS; cell++, start += block) {
    if (start >= sampleCount || isClosed(start, start + block - 1)) set(bounds, cell, -1);
  }
}

function consider(scale: i32, centre: i32, first: f64, second: f64): void {
  const size = Math.sqrt(first * first + second * second);
  if (size < bestSize || isClosed(centre, centre)) return;
  // On a tie the smaller scale wins, then the earlier sample, whatever the order of the search.
  if (size == bestSize && (scale > bestScale || (scale == bestScale && centre >= bestCentre))) return;
  bestSize = size;
  bestScale = scale;
  bestCentre = centre;
  bestFirst = first;
  bestSecond = second;
}

/** Computes the exact transform from `first` until at least `end`, and returns the sample that it stopped at. */
function evaluate(scale: i32, first: i32, end: i32): i32 {
  if (tapsScale != scale) writeTaps(scale, taps);
  tapsScale = scale;
  let next = max(0, first);
  for (; next < min(end, sampleCount); next += RUN) {
    for (let c = 0; c < componentCount; c++) {
      const signal = from(blockSums(0, c), origin + next - lead(scale));
      correlateRun(taps, tapCount(scale), signal, from(VALUES, c * RUN));
    }
    for (let j = 0; j < min(RUN, sampleCount - next); j++) {
      consider(scale, next + j, at(VALUES, j), componentCount == 2 ? at(VALUES, RUN + j) : 0);
    }
  }
  return next;
}

/** Screens the samples from `first` again, more finely, and evaluates what passes. Returns the sample that it stopped at. */
function refine(scale: i32, first: i32): i32 {
  const level = fineLevelOf(scale);
  boundOpenCells(scale, level, first, FINE_BOUNDS);
  for (let cell = 0, next = first; cell < CELLS; cell++) {
    const start = first + (cell << level);
    if (at(FINE_BOUNDS, cell) >= bestSize) next = evaluate(scale, max(next, start), start + (1 << level));
  }
  return first + (CELLS << level);
}

/** Looks into those cells of a tile that could hold a new maximum. */
function visit(scale: i32, tile: i32, threshold: f64): void {
  const level = levelOf(scale);
  const first = tileStart(scale, tile);
  boundOpenCells(scale, level, first, CELL_BOUNDS);
  for (let cell = 0, next = first; cell < CELLS; cell++) {
    if (at(CELL_BOUNDS, cell) < max(threshold, bestSize)) continue;
    const end = first + ((cell + 1) << level);
    next = max(next, end - (1 << level));
    // With blocks of one sample, a second screen would cost as much as the transform.
    if (fineLevelOf(scale) == 0) next = evaluate(scale, next, end);
    else while (next < end) next = refine(scale, next);
  }
}

function tileBound(scale: i32, tile: i32): f64 {
  boundOpenCells(scale, levelOf(scale), tileStart(scale, tile), CELL_BOUNDS);
  let bound = 0.0;
  for (let cell = 0; cell < CELLS; cell++) if (at(CELL_BOUNDS, cell) > bound) bound = at(CELL_BOUNDS, cell);
  return bound;
}

/** Whether a tile meets the zone of the latest candidate, which makes its bound stale. */
function isStale(scale: i32, tile: i32): bool {
  const latest = found - 1;
  return (
    tileStart(scale, tile) <= zoneCentre(latest) + zoneReach(latest) &&
    tileStart(scale, tile + 1) > zoneCentre(latest) - zoneReach(latest)
  );
}

function search(smallest: i32, stride: i32, largest: i32, bounds: usize): void {
  bestSize = bestFirst = bestSecond = 0;
  bestScale = smallest;
  bestCentre = 0;
  let topBound = -1.0;
  let topScale = 0;
  let topTile = 0;
  for (let scale = smallest, index = 0; scale <= largest; scale += stride) {
    for (let tile = 0, count = tileCount(scale); tile < count; tile++, index++) {
      if (found == 0 || isStale(scale, tile)) set(bounds, index, tileBound(scale, tile));
      if (at(bounds, index) <= topBound) continue;
      topBound = at(bounds, index);
      topScale = scale;
      topTile = tile;
    }
  }
  // The most promising cell goes first, so that the rest meet a high bar.
  visit(topScale, topTile, topBound);
  for (let scale = smallest, index = 0; scale <= largest; scale += stride) {
    for (let tile = 0, count = tileCount(scale); tile < count; tile++) {
      if (at(bounds, index++) > bestSize) visit(scale, tile, 0);
    }
  }
}

/**
 * Finds the largest √(C1² + C2²) over `rows` scales from `smallest` in steps of `stride`, `count` times. Each
 * candidate closes the samples within 0.4 of its scale to later ones. Writes (scale, centre, C1, C2) rows.
 * Memory from `free` upwards is overwritten.
 */
export function strongestWavelets(
  velocities: usize,
  components: i32,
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
  loadSignal(velocities, components, length, largest);
  taps = scratch(tapCount(largest));
  tapsScale = 0;
  let tiles = 0;
  for (let scale = smallest; scale <= largest; scale += stride) tiles += tileCount(scale);
  const bounds = scratch(tiles);
  candidates = results;
  for (found = 0; found < count; found++) {
    search(smallest, stride, largest, bounds);
    set(results, 4 * found, <f64>bestScale);
    set(results, 4 * found + 1, <f64>bestCentre);
    set(results, 4 * found + 2, bestFirst);
    set(results, 4 * found + 3, bestSecond);
  }
}
