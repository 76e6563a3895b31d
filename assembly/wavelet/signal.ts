// One or two velocity components, with the block sums and running energies that screening needs.
// Blocks of 2^level samples start at sample 0; level 0 is the signal itself, which is zero outside the record.
import { at, from, set } from '../math/array';
import { scratch, zeros } from '../math/scratch';
import { correlateRun, RUN } from './correlate';

const MOST_LEVELS = 24;
const SUMS = memory.data(MOST_LEVELS * 4, 4);
const ENERGIES = memory.data(MOST_LEVELS * 4, 4);
let slopeEnergies: usize = 0;
let bendEnergies: usize = 0;
let componentCount = 0;

export let sampleCount = 0;

/** The latest run of each component, and √(C1² + C2²) along it. */
export const COEFFICIENTS = memory.data(2 * RUN * 8, 16);
export const SIZES = memory.data(RUN * 8, 16);

/** The level of the longest blocks within a sixteenth of a scale. */
export function blockLevel(scale: i32): i32 {
  return max(0, 27 - clz(scale));
}

function blockCount(level: i32): i32 {
  return ((sampleCount - 1) >> level) + 1;
}

function blockSums(level: i32, component: i32): usize {
  return from(load<usize>(SUMS + 4 * level), RUN + component * (blockCount(level) + RUN));
}

function between(running: usize, count: i32, start: i32, end: i32): f64 {
  return at(running, max(0, min(count, end))) - at(running, max(0, min(count, start)));
}

/** The energy that block means keep, between two samples on block edges. Level 0 keeps all. */
export function blockEnergy(level: i32, start: i32, end: i32): f64 {
  return between(load<usize>(ENERGIES + 4 * level), blockCount(level), start >> level, end >> level);
}

/** The energy of the differences between neighbouring samples. */
export function slopeEnergy(start: i32, end: i32): f64 {
  return between(slopeEnergies, sampleCount + 2, start, end);
}

/** The energy of the second differences. */
export function bendEnergy(start: i32, end: i32): f64 {
  return between(bendEnergies, sampleCount + 2, start, end);
}

/** `correlateRun` times a factor on the block sums from block `start`, into COEFFICIENTS and SIZES. */
export function transformRun(
  steps: usize,
  stride: u64,
  terms: i32,
  spacing: i32,
  factor: f64,
  level: i32,
  start: i32,
): void {
  for (let c = 0; c < componentCount; c++)
    correlateRun(
      steps,
      stride,
      terms,
      spacing,
      blockSums(level, c),
      blockCount(level),
      start,
      from(COEFFICIENTS, c * RUN),
    );
  for (let j = 0; j < RUN; j += 2) {
    const first = f64x2.mul(f64x2.splat(factor), v128.load(from(COEFFICIENTS, j)));
    const second = f64x2.mul(f64x2.splat(factor), v128.load(from(COEFFICIENTS, RUN + j)));
    v128.store(from(COEFFICIENTS, j), first);
    v128.store(from(COEFFICIENTS, RUN + j), second);
    v128.store(from(SIZES, j), f64x2.sqrt(f64x2.add(f64x2.mul(first, first), f64x2.mul(second, second))));
  }
}

function accumulateEnergy(level: i32): void {
  const blocks = blockCount(level);
  const running = scratch(blocks + 1);
  const first = blockSums(level, 0);
  const second = blockSums(level, 1);
  const share = 1 / <f64>(1 << level);
  set(running, 0, 0);
  for (let b = 0, total = 0.0; b < blocks; b++) {
    total += (at(first, b) * at(first, b) + at(second, b) * at(second, b)) * share;
    set(running, b + 1, total);
  }
  store<usize>(ENERGIES + 4 * level, running);
}

function accumulateDifferences(): void {
  const count = sampleCount + 2;
  const slopes = (slopeEnergies = scratch(count + 1));
  const bends = (bendEnergies = scratch(count + 1));
  const first = blockSums(0, 0);
  const second = blockSums(0, 1);
  let last = f64x2.splat(0);
  let lastSlope = last;
  let totals = last;
  for (let i = 0; i <= count; i++) {
    set(slopes, i, f64x2.extract_lane(totals, 0));
    set(bends, i, f64x2.extract_lane(totals, 1));
    const value = f64x2(at(first, i), at(second, i));
    const slope = f64x2.sub(value, last);
    const bend = f64x2.sub(slope, lastSlope);
    const a = v128.shuffle<f64>(slope, bend, 0, 2);
    const b = v128.shuffle<f64>(slope, bend, 1, 3);
    totals = f64x2.add(totals, f64x2.add(f64x2.mul(a, a), f64x2.mul(b, b)));
    last = value;
    lastSlope = slope;
  }
}

/** A second component at address 0 counts as zero. */
export function loadSignal(first: usize, second: usize, length: i32, topLevel: i32): void {
  componentCount = second == 0 ? 1 : 2;
  sampleCount = length;
  memory.fill(COEFFICIENTS, 0, 2 * RUN * 8);
  for (let level = 0; level <= topLevel; level++) {
    const blocks = blockCount(level);
    store<usize>(SUMS + 4 * level, zeros(2 * blocks + 3 * RUN));
    for (let c = 0; c < componentCount; c++) {
      const sums = blockSums(level, c);
      if (level == 0) {
        memory.copy(sums, c == 0 ? first : second, (<usize>length) << 3);
      } else {
        const finer = blockSums(level - 1, c);
        for (let b = 0; b < blocks; b++) set(sums, b, at(finer, 2 * b) + at(finer, 2 * b + 1));
      }
    }
    accumulateEnergy(level);
  }
  accumulateDifferences();
}
