// One or two velocity components, padded with zeros, with the block sums and running energies that screening needs.
import { at, from, set } from '../math/array';
import { scratch, zeros } from '../math/scratch';
import { RUN } from './correlate';
import { lead } from './daubechies';

const MOST_LEVELS = 20;
const SUMS = memory.data(MOST_LEVELS * 4, 4);
const ENERGIES = memory.data(MOST_LEVELS * 4, 4);
let slopeEnergies: usize = 0;
let bendEnergies: usize = 0;
let paddedLength = 0;

export let componentCount = 0;
export let sampleCount = 0;
/** The padded index of sample 0. */
export let origin = 0;

/** A scale is screened on blocks of 2^level samples, the longest within a sixteenth of it. */
export function levelOf(scale: i32): i32 {
  return max(0, 27 - clz(scale));
}

/** Sums over blocks of 2^level samples; level 0 is the padded component itself. */
export function blockSums(level: i32, component: i32): usize {
  return from(load<usize>(SUMS + 4 * level), component * (paddedLength >> level));
}

/** The energy that block means keep, between two padded indices on block edges. Level 0 keeps all. */
export function blockEnergy(level: i32, start: i32, end: i32): f64 {
  const running = load<usize>(ENERGIES + 4 * level);
  return at(running, end >> level) - at(running, start >> level);
}

/** The energy of the differences between neighbouring samples. */
export function slopeEnergy(start: i32, end: i32): f64 {
  return at(slopeEnergies, end) - at(slopeEnergies, start);
}

/** The energy of the second differences. */
export function bendEnergy(start: i32, end: i32): f64 {
  return at(bendEnergies, end) - at(bendEnergies, start);
}

function accumulateEnergy(level: i32): void {
  const blocks = paddedLength >> level;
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

/** The running energy of the first differences, or with `twice` of the second. */
function differenceEnergies(twice: bool): usize {
  const running = scratch(paddedLength + 1);
  memory.fill(running, 0, 24);
  const first = blockSums(0, 0);
  const second = blockSums(0, 1);
  for (let i = 2, total = 0.0; i < paddedLength; i++) {
    const a = at(first, i) - (twice ? 2 * at(first, i - 1) - at(first, i - 2) : at(first, i - 1));
    const b = at(second, i) - (twice ? 2 * at(second, i - 1) - at(second, i - 2) : at(second, i - 1));
    total += a * a + b * b;
    set(running, i + 1, total);
  }
  return running;
}

/** `velocities` holds the components one after the other. A missing second component counts as zero. */
export function loadSignal(velocities: usize, components: i32, length: i32, largestScale: i32): void {
  const top = levelOf(largestScale);
  const margin = lead(largestScale) + ((2 * RUN) << top);
  componentCount = components;
  sampleCount = length;
  origin = margin;
  paddedLength = (((length + 2 * margin) >> top) + 1) << top;

  store<usize>(SUMS, zeros(2 * paddedLength));
  for (let c = 0; c < components; c++) {
    memory.copy(from(blockSums(0, c), origin), from(velocities, c * length), (<usize>length) << 3);
  }
  for (let level = 1; level <= top; level++) {
    const finer = blockSums(level - 1, 0);
    const blocks = 2 * (paddedLength >> level);
    const sums = scratch(blocks);
    for (let b = 0; b < blocks; b++) set(sums, b, at(finer, 2 * b) + at(finer, 2 * b + 1));
    store<usize>(SUMS + 4 * level, sums);
  }
  for (let level = 0; level <= top; level++) accumulateEnergy(level);
  slopeEnergies = differenceEnergies(false);
  bendEnergies = differenceEnergies(true);
}
