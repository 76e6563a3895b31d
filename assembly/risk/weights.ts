// The weights on ln Sa that make the motions' capacities most alike: a ridge regression whose weights are positive and sum to 1.
// Square arrays are row by row, and only their lower triangles are used.
import { addTo, at, from, set } from '../math/array';
import { scratch } from '../math/scratch';

/** `Variance` is the mean square of the residuals that the motions have when each is left out. The weights run on from `Weights`. */
export enum Fit {
  LnMedian,
  Variance,
  Weights,
}

/** A motion that alone decides the fit would have no finite residual. */
const MOST_LEVERAGE = 0.99;
const MOST_TURNS = 10_000;

let motions = 0;
let size = 0;
/** How often each motion is in the sample. */
let counts: usize = 0;
/** The mean spectrum. */
let centre: usize = 0;
/** A: the sums of products about it, with the ridge on their diagonal. */
let matrix: usize = 0;
/** 1 for each period that has any weight. */
let free: usize = 0;
/** Cholesky's, of A with those periods alone: the others have the rows of a unit matrix. */
let factor: usize = 0;
/** The weights before they are brought to a sum of 1. */
let unscaled: usize = 0;
let offsets: usize = 0;

export function prepareWeights(motionCount: i32, periodCount: i32, motionCounts: usize): void {
  motions = motionCount;
  size = periodCount;
  counts = motionCounts;
  centre = scratch(size);
  free = scratch(size);
  unscaled = scratch(size);
  offsets = scratch(size);
  matrix = scratch(size * size);
  factor = scratch(size * size);
}

function takeMoments(spectra: usize, total: f64, ridge: f64): void {
  for (let i = 0; i < size; i++) {
    let sum = 0.0;
    for (let r = 0; r < motions; r++) sum += at(counts, r) * at(spectra, r * size + i);
    set(centre, i, sum / total);
    for (let j = 0; j <= i; j++) set(matrix, i * size + j, j == i ? ridge : 0);
  }
  for (let r = 0; r < motions; r++) {
    if (at(counts, r) == 0) continue;
    for (let i = 0; i < size; i++) {
      set(offsets, i, at(spectra, r * size + i) - at(centre, i));
      const weighted = at(counts, r) * at(offsets, i);
      const row = from(matrix, i * size);
      for (let j = 0; j <= i; j++) addTo(row, j, weighted * at(offsets, j));
    }
  }
}

/** Solves A·w = 1 for the free periods. False if A is not positive. */
function solveFree(): bool {
  for (let i = 0; i < size; i++) {
    const row = from(factor, i * size);
    let right = at(free, i);
    for (let j = 0; j <= i; j++) {
      let value = at(free, i) * at(free, j) == 1 ? at(matrix, i * size + j) : <f64>(i == j);
      for (let k = 0; k < j; k++) value -= at(row, k) * at(factor, j * size + k);
      if (j < i) {
        set(row, j, value / at(factor, j * size + j));
        right -= at(row, j) * at(unscaled, j);
      } else if (value > 0) set(row, i, sqrt(value));
      else return false;
    }
    set(unscaled, i, right / at(row, i));
  }
  for (let i = size - 1; i >= 0; i--) {
    set(unscaled, i, at(unscaled, i) / at(factor, i * size + i));
    for (let j = 0; j < i; j++) addTo(unscaled, j, -at(factor, i * size + j) * at(unscaled, i));
  }
  return true;
}

/** At the least wᵀAw, no free period has a negative weight, and every other has A·w ≥ 1. Gives −1 if that holds. */
function firstFault(): i32 {
  for (let i = 0; i < size; i++) {
    let product = 0.0;
    for (let j = 0; j < size; j++) product += at(matrix, max(i, j) * size + min(i, j)) * at(unscaled, j);
    if (at(free, i) == 1 ? at(unscaled, i) < 0 : product < 1 - 1e-6) return i;
  }
  return -1;
}

/** Leaving a motion out divides its residual by 1 − leverage, as long as the same periods keep a weight. */
function leftOutVariance(spectra: usize, total: f64, scale: f64): f64 {
  const whitened = offsets;
  let squares = 0.0;
  for (let r = 0; r < motions; r++) {
    if (at(counts, r) == 0) continue;
    let residual = 0.0;
    let distance = 0.0;
    for (let i = 0; i < size; i++) {
      const row = from(factor, i * size);
      let offset = at(free, i) * (at(spectra, r * size + i) - at(centre, i));
      residual += at(unscaled, i) * offset;
      for (let j = 0; j < i; j++) offset -= at(row, j) * at(whitened, j);
      offset /= at(row, i);
      set(whitened, i, offset);
      distance += offset * offset;
    }
    residual /= scale;
    const leverage = at(counts, r) * (1 / total + distance - scale * residual * residual);
    const leftOut = residual / (1 - min(leverage, MOST_LEVERAGE));
    squares += at(counts, r) * leftOut * leftOut;
  }
  return squares / total;
}

/** `total` is the sum of the counts. The search starts from the periods that have a weight in `fit`. False if there is no fit. */
export function fitWeights(spectra: usize, total: f64, ridge: f64, fit: usize): bool {
  const weights = from(fit, Fit.Weights);
  takeMoments(spectra, total, ridge);
  for (let i = 0; i < size; i++) set(free, i, <f64>(at(weights, i) > 0));
  // Murty's rule, which frees or fixes the first period at fault, always ends, unless rounding alone is at fault.
  for (let turn = 0; ; turn++) {
    if (!solveFree()) return false;
    const fault = firstFault();
    if (fault < 0 || turn == MOST_TURNS) break;
    set(free, fault, 1 - at(free, fault));
  }
  let scale = 0.0;
  for (let i = 0; i < size; i++) scale += at(unscaled, i);
  let lnMedian = 0.0;
  for (let i = 0; i < size; i++) {
    set(weights, i, abs(at(unscaled, i)) / scale);
    lnMedian += at(weights, i) * at(centre, i);
  }
  set(fit, Fit.LnMedian, lnMedian);
  set(fit, Fit.Variance, leftOutVariance(spectra, total, scale));
  return true;
}
