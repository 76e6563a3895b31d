// Upper bounds on |C| from block sums, so that the search can skip most of the transform and still be exact.
// A cell is one block of positions; a tile is 15 cells, whose 16 edges are estimated in one run.
import { at, from, set } from '../math/array';
import { correlateRun, RUN } from './correlate';
import { lead, measureTableError, smoothIntegral } from './daubechies';
import {
  bendEnergy,
  blockEnergy,
  blockSums,
  componentCount,
  levelOf,
  origin,
  sampleCount,
  slopeEnergy,
} from './signal';

export const CELLS = RUN - 1;

// By Cauchy-Schwarz, each error is at most the norm of a kernel's error times that of the signal. With ρ = block/scale,
// the kernels' norms are below these at every scale; the kernel specs check them.
/** × ρ × the signal less its block means: the kernel is replaced by its block means. */
export const BLOCK_ERROR = 1.7;
/** × ρ^1.5 × the signal: a position inside a cell is interpolated between its edges. */
export const CELL_ERROR = 1.7;
/** × the signal, on top of that: cells of the fine screen are small enough to feel the table's steps. */
export const STEP_ERROR = 0.003;
/** × scale × the signal's differences: the table look-up is replaced by interpolation. */
export const TABLE_ERROR = 1.05 / 2048;

/** Cells that pass are bounded again on blocks this many levels finer, before the exact transform. */
const REFINEMENT = 3;
const MOST_TAPS = (7 * 32 + 4) << REFINEMENT;

// The coarse and the fine screen each keep the taps of the last scale.
const BLOCK_TAPS = memory.data(2 * MOST_TAPS * 8, 8);
const TAPS_SCALES = memory.data(8, 4);
const KEPT_SCALES = 509;
const TABLE_ERRORS = memory.data(KEPT_SCALES * 4 * 8, 8);
const EDGES = memory.data(2 * RUN * 8, 16);

export function fineLevelOf(scale: i32): i32 {
  return max(0, levelOf(scale) - REFINEMENT);
}

function blockTapCount(scale: i32, level: i32): i32 {
  return ((7 * scale + 1) >> level) + 1;
}

function blockTaps(scale: i32, level: i32): usize {
  const slot = level == levelOf(scale) ? 0 : 1;
  const taps = from(BLOCK_TAPS, slot * MOST_TAPS);
  if (load<i32>(TAPS_SCALES + 4 * slot) == scale) return taps;
  const block = 1 << level;
  const factor = Math.sqrt(<f64>scale) / <f64>block;
  const share = 1 / <f64>scale;
  for (let b = 0, previous = 0.0, count = blockTapCount(scale, level); b < count; b++) {
    const value = smoothIntegral(<f64>((b + 1) * block - 1) * share);
    set(taps, b, factor * (value - previous));
    previous = value;
  }
  store<i32>(TAPS_SCALES + 4 * slot, scale);
  return taps;
}

/** The sample at which a tile's first cell starts; that of tile 0 may lie just before the record. */
export function tileStart(scale: i32, tile: i32): i32 {
  const level = levelOf(scale);
  return ((tile * CELLS) << level) - ((origin - lead(scale)) & ((1 << level) - 1));
}

export function tileCount(scale: i32): i32 {
  return (sampleCount - 1 - tileStart(scale, 0)) / (CELLS << levelOf(scale)) + 1;
}

/** The look-up's error is a fast sawtooth, so summing by parts once more usually bounds it far lower. */
function measuredTableError(scale: i32, slopes: f64, bends: f64): f64 {
  const row = from(TABLE_ERRORS, 4 * (scale % KEPT_SCALES));
  if (at(row, 3) != <f64>scale) measureTableError(scale, row);
  set(row, 3, <f64>scale);
  return min(at(row, 0) * slopes, at(row, 1) * bends + at(row, 2) * slopes);
}

function errorBound(scale: i32, level: i32, start: i32): f64 {
  const end = start + ((blockTapCount(scale, level) + RUN) << level);
  const ratio = <f64>(1 << level) / <f64>scale;
  // Running sums lose the last digits of everything before them.
  const rounding = 1e-13 * blockEnergy(0, 0, end);
  const energy = blockEnergy(0, start, end) + rounding;
  const slopes = Math.sqrt(slopeEnergy(start, end) + rounding);
  const table =
    level == levelOf(scale)
      ? TABLE_ERROR * <f64>scale * slopes
      : measuredTableError(scale, slopes, Math.sqrt(bendEnergy(start, end) + 16 * rounding));
  if (level == 0) return table;
  const detail = max(0, energy - blockEnergy(level, start, end));
  const cell = CELL_ERROR * ratio * Math.sqrt(ratio) + (level == levelOf(scale) ? 0 : STEP_ERROR);
  return table + BLOCK_ERROR * ratio * Math.sqrt(detail) + cell * Math.sqrt(energy);
}

/** Writes a bound on √(C1² + C2²) for each of CELLS cells of 2^level samples, from a sample on a cell's edge. */
export function boundCells(scale: i32, level: i32, first: i32, bounds: usize): void {
  const taps = blockTaps(scale, level);
  const start = first + origin - lead(scale);
  for (let c = 0; c < componentCount; c++) {
    correlateRun(
      taps,
      blockTapCount(scale, level),
      from(blockSums(level, c), start >> level),
      from(EDGES, c * RUN),
    );
  }
  const error = errorBound(scale, level, start);
  for (let edge = 0, previous = 0.0; edge < RUN; edge++) {
    const first = at(EDGES, edge);
    const second = componentCount == 2 ? at(EDGES, RUN + edge) : 0;
    const size = Math.sqrt(first * first + second * second);
    if (edge > 0) set(bounds, edge - 1, (size > previous ? size : previous) + error);
    previous = size;
  }
}
