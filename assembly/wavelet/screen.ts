// Upper bounds on |C| from block sums, so that the search can skip most of the transform and still be exact.
// A cell is one block of positions; a tile is 15 cells, whose 16 edges are estimated in one run.
import { at, from, set } from '../math/array';
import { scratch } from '../math/scratch';
import { RUN } from './correlate';
import { lead, measureTableError, smoothIntegral, TableError } from './daubechies';
import { bendEnergy, blockEnergy, blockLevel, slopeEnergy, transformRun } from './signal';

export const CELLS = RUN - 1;

// By Cauchy-Schwarz, each error is at most the norm of a kernel's error times that of the signal. With ρ = block/scale,
// the kernels' norms are below these at every scale; the kernel specs check them.
/** × ρ × the signal less its block means: the kernel is replaced by its block means. */
export const BLOCK_ERROR = 1.7;
/** × ρ^1.5 × the signal: a position inside a cell is interpolated between its edges. */
export const CELL_ERROR = 1.7;
/** The same for the long cells of the first screen. */
export const ROUGH_CELL_ERROR = 2.15;
/** × the signal, on top of that: cells of the fine screen are small enough to feel the table's steps. */
export const STEP_ERROR = 0.003;
/** × scale × the signal's differences: the table look-up is replaced by interpolation. */
export const TABLE_ERROR = 1.05 / 2048;

/** Every scale of a record at 200 samples a second. */
const KEPT_SCALES = 2203;
const TABLE_ERRORS = memory.data(KEPT_SCALES * TableError.Size * 8, 8);

/** At least the norm of the smooth kernel's differences. Above a scale of 1024 they come in jumps. */
export function slopeNorm(scale: i32): f64 {
  return (5.6 * Math.sqrt(max(1, <f64>scale / 1024))) / <f64>scale;
}

/** The first screen has blocks four times as long as the middle one. */
export function roughScreenLevel(scale: i32): i32 {
  return blockLevel(4 * scale);
}

/** The last has them eight times as short. */
export function fineScreenLevel(scale: i32): i32 {
  return max(0, blockLevel(scale) - 3);
}

function blockTapCount(scale: i32, level: i32): i32 {
  return ((7 * scale + 1) >> level) + 1;
}

/** The smooth integral at the end of each block, in scratch memory. Its steps are the kernel's block means. */
export function blockSteps(scale: i32, level: i32): usize {
  const count = blockTapCount(scale, level);
  const steps = scratch(count);
  const share = 1 / <f64>scale;
  for (let b = 0; b < count; b++) set(steps, b, smoothIntegral(<f64>(((b + 1) << level) - 1) * share));
  return steps;
}

/** The look-up's error is a fast sawtooth, so summing by parts once more usually bounds it far lower. */
function measuredTableError(scale: i32, slopes: f64, bends: f64): f64 {
  const row = from(TABLE_ERRORS, TableError.Size * (scale % KEPT_SCALES));
  if (at(row, TableError.Scale) != <f64>scale) measureTableError(scale, row);
  set(row, TableError.Scale, <f64>scale);
  return min(
    at(row, TableError.Norm) * slopes,
    at(row, TableError.SumNorm) * bends + at(row, TableError.LastSum) * slopes,
  );
}

function errorBound(scale: i32, level: i32, start: i32): f64 {
  const end = start + ((blockTapCount(scale, level) + RUN) << level);
  const ratio = <f64>(1 << level) / <f64>scale;
  const isFine = level < blockLevel(scale);
  // Running sums lose the last digits of everything before them.
  const rounding = 1e-13 * blockEnergy(0, 0, end);
  const energy = blockEnergy(0, start, end) + rounding;
  const slopes = Math.sqrt(slopeEnergy(start, end) + rounding);
  const table = isFine
    ? measuredTableError(scale, slopes, Math.sqrt(bendEnergy(start, end) + 16 * rounding))
    : TABLE_ERROR * <f64>scale * slopes;
  const detail = max(0, energy - blockEnergy(level, start, end));
  const cell =
    (level > blockLevel(scale) ? ROUGH_CELL_ERROR : CELL_ERROR) * ratio * Math.sqrt(ratio) +
    (isFine ? STEP_ERROR : 0);
  // The same error is also at most block²/8 times the curvature of C, which is less for short blocks.
  const curve = 0.125 * <f64>(1 << level) * <f64>(1 << level) * slopeNorm(scale) * slopes;
  return table + BLOCK_ERROR * ratio * Math.sqrt(detail) + min(cell * Math.sqrt(energy), curve);
}

/**
 * Screens the tile of cells of 2^level samples from `first`, with the `blockSteps` of that level. Within a cell,
 * √(C1² + C2²) is at most the larger of SIZES at its edges plus the margin returned.
 */
export function screenTile(scale: i32, level: i32, first: i32, steps: usize): f64 {
  const start = first - lead(scale);
  const factor = Math.sqrt(<f64>scale) / <f64>(1 << level);
  transformRun(steps, (<u64>1) << 40, blockTapCount(scale, level), 1024, factor, level, start >> level);
  return errorBound(scale, level, start);
}
