// Upper bounds on |C| from block sums, so that the search can skip most of the transform and still be exact.
// A cell is one block of positions; a tile is 15 cells, whose 16 edges are estimated in one run.
import { at, from, set } from '../math/array';
import { correlateRun, RUN } from './correlate';
import { lead, smoothIntegral } from './daubechies';
import { blockEnergy, blockSums, componentCount, levelOf, origin, sampleCount, slopeEnergy } from './signal';

export const CELLS = RUN - 1;

// By Cauchy-Schwarz, each error is at most the norm of a kernel's error times that of the signal. With ρ = block/scale,
// the kernels' norms are below these at every scale; the kernel specs check them.
/** × ρ × the signal less its block means: the kernel is replaced by its block means. */
export const BLOCK_ERROR = 1.6;
/** × ρ^1.5 × the signal: a position inside a cell is interpolated between its edges. */
export const CELL_ERROR = 1.7;
/** × scale × the signal's differences: the table look-up is replaced by interpolation. */
export const TABLE_ERROR = 1.05 / 2048;

const BLOCK_TAPS = memory.data((7 * 32 + 4) * 8, 8);
const EDGES = memory.data(2 * RUN * 8, 16);
export const CELL_BOUNDS = memory.data(CELLS * 8, 8);
let tapsScale = 0;

function blockTapCount(scale: i32): i32 {
  return ((7 * scale + 1) >> levelOf(scale)) + 1;
}

function writeBlockTaps(scale: i32): void {
  const block = 1 << levelOf(scale);
  const factor = Math.sqrt(<f64>scale) / <f64>block;
  for (let b = 0, previous = 0.0; b < blockTapCount(scale); b++) {
    const value = smoothIntegral(<f64>((b + 1) * block - 1) / <f64>scale);
    set(BLOCK_TAPS, b, factor * (value - previous));
    previous = value;
  }
  tapsScale = scale;
}

/** The sample at which a tile's first cell starts; that of tile 0 may lie just before the record. */
export function tileStart(scale: i32, tile: i32): i32 {
  const level = levelOf(scale);
  return ((tile * CELLS) << level) - ((origin - lead(scale)) & ((1 << level) - 1));
}

export function tileCount(scale: i32): i32 {
  return (sampleCount - 1 - tileStart(scale, 0)) / (CELLS << levelOf(scale)) + 1;
}

function errorBound(scale: i32, start: i32): f64 {
  const level = levelOf(scale);
  const end = start + ((blockTapCount(scale) + RUN) << level);
  const ratio = <f64>(1 << level) / <f64>scale;
  // Running sums lose the last digits of everything before them.
  const rounding = 1e-13 * blockEnergy(0, 0, end);
  const energy = blockEnergy(0, start, end) + rounding;
  const table = TABLE_ERROR * <f64>scale * Math.sqrt(slopeEnergy(start, end) + rounding);
  if (level == 0) return table;
  const detail = max(0, energy - blockEnergy(level, start, end));
  return table + ratio * (BLOCK_ERROR * Math.sqrt(detail) + CELL_ERROR * Math.sqrt(ratio * energy));
}

/** Fills CELL_BOUNDS with a bound on √(C1² + C2²) in each cell of a tile. */
export function boundCells(scale: i32, tile: i32): void {
  if (tapsScale != scale) writeBlockTaps(scale);
  const level = levelOf(scale);
  const start = tileStart(scale, tile) + origin - lead(scale);
  for (let c = 0; c < componentCount; c++) {
    correlateRun(
      BLOCK_TAPS,
      blockTapCount(scale),
      from(blockSums(level, c), start >> level),
      from(EDGES, c * RUN),
    );
  }
  const error = errorBound(scale, start);
  for (let edge = 0, previous = 0.0; edge < RUN; edge++) {
    const first = at(EDGES, edge);
    const second = componentCount == 2 ? at(EDGES, RUN + edge) : 0;
    const size = Math.sqrt(first * first + second * second);
    if (edge > 0) set(CELL_BOUNDS, edge - 1, (size > previous ? size : previous) + error);
    previous = size;
  }
}
