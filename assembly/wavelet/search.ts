// The largest wavelet coefficient over a range of scales and all positions, by branch and bound.
// The answer is that of the full transform: a tile is skipped only when its bound is below a value already found.
import { at, from, set } from '../math/array';
import { beginScratch, scratch } from '../math/scratch';
import { correlateRun, RUN } from './correlate';
import { lead, tabulateWavelet, tapCount, writeTaps } from './daubechies';
import { boundCells, CELL_BOUNDS, CELLS, tileCount, tileStart } from './screen';
import { blockSums, componentCount, levelOf, loadSignal, origin, sampleCount } from './signal';

const VALUES = memory.data(2 * RUN * 8, 16);

let taps: usize = 0;
let tapsScale = 0;
let bestSize = 0.0;
let bestScale = 0;
let bestCentre = 0;
let bestFirst = 0.0;
let bestSecond = 0.0;

function consider(scale: i32, centre: i32, first: f64, second: f64): void {
  const size = Math.sqrt(first * first + second * second);
  if (size < bestSize) return;
  // On a tie the smaller scale wins, then the earlier sample, whatever the order of the search.
  if (size == bestSize && (scale > bestScale || (scale == bestScale && centre >= bestCentre))) return;
  bestSize = size;
  bestScale = scale;
  bestCentre = centre;
  bestFirst = first;
  bestSecond = second;
}

/** Computes the exact transform in those cells of a tile that could hold a new maximum. */
function visit(scale: i32, tile: i32, threshold: f64): void {
  if (tapsScale != scale) writeTaps(scale, taps);
  tapsScale = scale;
  boundCells(scale, tile);
  const block = 1 << levelOf(scale);
  let next = 0;
  for (let cell = 0; cell < CELLS; cell++) {
    if (at(CELL_BOUNDS, cell) < max(threshold, bestSize)) continue;
    const start = tileStart(scale, tile) + cell * block;
    for (next = max(next, start); next < min(start + block, sampleCount); next += RUN) {
      for (let c = 0; c < componentCount; c++) {
        const signal = from(blockSums(0, c), origin + next - lead(scale));
        correlateRun(taps, tapCount(scale), signal, from(VALUES, c * RUN));
      }
      for (let j = 0; j < min(RUN, sampleCount - next); j++) {
        consider(scale, next + j, at(VALUES, j), componentCount == 2 ? at(VALUES, RUN + j) : 0);
      }
    }
  }
}

function tileBound(scale: i32, tile: i32): f64 {
  boundCells(scale, tile);
  let bound = 0.0;
  for (let cell = 0; cell < CELLS; cell++) if (at(CELL_BOUNDS, cell) > bound) bound = at(CELL_BOUNDS, cell);
  return bound;
}

function search(smallest: i32, stride: i32, rows: i32): void {
  const largest = smallest + stride * (rows - 1);
  let tiles = 0;
  for (let scale = smallest; scale <= largest; scale += stride) tiles += tileCount(scale);
  const bounds = scratch(tiles);

  let topBound = -1.0;
  let topScale = 0;
  let topTile = 0;
  for (let scale = smallest, index = 0; scale <= largest; scale += stride) {
    for (let tile = 0, count = tileCount(scale); tile < count; tile++) {
      const bound = tileBound(scale, tile);
      set(bounds, index++, bound);
      if (bound <= topBound) continue;
      topBound = bound;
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
 * Finds the largest √(C1² + C2²) over `rows` scales from `smallest` in steps of `stride`.
 * Writes (scale, centre, C1, C2). Memory from `free` upwards is overwritten.
 */
export function strongestWavelet(
  velocities: usize,
  components: i32,
  length: i32,
  smallest: i32,
  stride: i32,
  rows: i32,
  result: usize,
  free: usize,
): void {
  const largest = smallest + stride * (rows - 1);
  tabulateWavelet();
  beginScratch(free);
  loadSignal(velocities, components, length, largest);
  taps = scratch(tapCount(largest));
  tapsScale = 0;
  bestSize = bestFirst = bestSecond = 0;
  bestScale = smallest;
  bestCentre = 0;
  search(smallest, stride, rows);
  set(result, 0, <f64>bestScale);
  set(result, 1, <f64>bestCentre);
  set(result, 2, bestFirst);
  set(result, 3, bestSecond);
}
