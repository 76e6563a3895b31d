// The weights on ln Sa that make the motions' capacities most alike: a ridge regression whose weights are positive and sum to 1.
// A structure needs thousands of fits, so they share their working arrays. Square ones are row by row, and only their lower triangles are used.
import { NearfaultError } from '../../common/errors.js';

export interface WeightFit {
  weights: number[];
  /** The mean of ln IM. */
  lnMedian: number;
  /** The mean square of the residuals that the motions have when each is left out of the fit. */
  variance: number;
}

/** `spectra` holds ln Sa at capacity, motion by motion, and `counts` says how often each is in the sample. `guess` only saves time. */
export type WeightFitter = (
  spectra: Float64Array,
  counts: Float64Array,
  ridge: number,
  guess?: readonly number[],
) => WeightFit;

interface Work {
  size: number;
  /** The mean spectrum. */
  centre: Float64Array;
  /** A: the sums of products about it, with the ridge on their diagonal. */
  matrix: Float64Array;
  /** Which periods have any weight. */
  free: Uint8Array;
  /** Cholesky's, of A with those periods alone: the others have the rows of a unit matrix. */
  factor: Float64Array;
  /** The weights before they are brought to a sum of 1. */
  unscaled: Float64Array;
  offsets: Float64Array;
}

/** Returns the number of motions. */
function takeMoments(
  { size, centre, matrix, offsets }: Work,
  spectra: Float64Array,
  counts: Float64Array,
  ridge: number,
): number {
  let total = 0;
  centre.fill(0);
  for (let r = 0; r < counts.length; r++) {
    total += counts[r];
    for (let i = 0; i < size; i++) centre[i] += counts[r] * spectra[r * size + i];
  }
  matrix.fill(0);
  for (let i = 0; i < size; i++) {
    centre[i] /= total;
    matrix[i * size + i] = ridge;
  }
  for (let r = 0; r < counts.length; r++) {
    if (counts[r] === 0) continue;
    for (let i = 0; i < size; i++) {
      const weighted = counts[r] * (offsets[i] = spectra[r * size + i] - centre[i]);
      for (let j = 0; j <= i; j++) matrix[i * size + j] += weighted * offsets[j];
    }
  }
  return total;
}

/** Solves A·w = 1 for the free periods. */
function solveFree({ size, matrix, free, factor, unscaled }: Work): void {
  for (let i = 0; i < size; i++) {
    let right = free[i];
    for (let j = 0; j <= i; j++) {
      let value = free[i] && free[j] ? matrix[i * size + j] : Number(i === j);
      for (let k = 0; k < j; k++) value -= factor[i * size + k] * factor[j * size + k];
      if (j === i && !(value > 0))
        throw new NearfaultError('out-of-range', 'The spectra at capacity cannot define any weights.');
      factor[i * size + j] = j < i ? value / factor[j * size + j] : Math.sqrt(value);
      if (j < i) right -= factor[i * size + j] * unscaled[j];
    }
    unscaled[i] = right / factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    unscaled[i] /= factor[i * size + i];
    for (let j = 0; j < i; j++) unscaled[j] -= factor[i * size + j] * unscaled[i];
  }
}

/** At the least wᵀAw, no free period has a negative weight, and every other has A·w ≥ 1. Gives −1 if that holds. */
function firstFault({ size, matrix, free, unscaled }: Work): number {
  for (let i = 0; i < size; i++) {
    let product = 0;
    for (let j = 0; j < size; j++) product += matrix[j <= i ? i * size + j : j * size + i] * unscaled[j];
    if (free[i] ? unscaled[i] < 0 : product < 1 - 1e-6) return i;
  }
  return -1;
}

/** A motion that alone decides the fit would have no finite residual. */
const MOST_LEVERAGE = 0.99;

/** Leaving a motion out divides its residual by 1 − leverage, as long as the same periods keep a weight. */
function leftOutVariance(
  work: Work,
  spectra: Float64Array,
  counts: Float64Array,
  total: number,
  scale: number,
): number {
  const { size, centre, free, factor, unscaled, offsets: whitened } = work;
  let squares = 0;
  for (let r = 0; r < counts.length; r++) {
    if (counts[r] === 0) continue;
    let residual = 0;
    let distance = 0;
    for (let i = 0; i < size; i++) {
      let offset = free[i] * (spectra[r * size + i] - centre[i]);
      residual += unscaled[i] * offset;
      for (let j = 0; j < i; j++) offset -= factor[i * size + j] * whitened[j];
      whitened[i] = offset / factor[i * size + i];
      distance += whitened[i] * whitened[i];
    }
    residual /= scale;
    const leverage = counts[r] * (1 / total + distance - scale * residual * residual);
    const leftOut = residual / (1 - Math.min(leverage, MOST_LEVERAGE));
    squares += counts[r] * leftOut * leftOut;
  }
  return squares / total;
}

const MOST_TURNS = 10_000;

/** For spectra of `size` periods. */
export function weightFitter(size: number): WeightFitter {
  const [centre, unscaled, offsets] = [size, size, size].map((length) => new Float64Array(length));
  const [matrix, factor] = [size, size].map((length) => new Float64Array(length * length));
  const free = new Uint8Array(size);
  const work = { size, centre, matrix, free, factor, unscaled, offsets };
  return (spectra, counts, ridge, guess) => {
    const total = takeMoments(work, spectra, counts, ridge);
    for (let i = 0; i < size; i++) free[i] = Number(!guess || guess[i] > 0);
    solveFree(work);
    // Murty's rule, which frees or fixes the first period at fault, always ends, unless rounding alone is at fault.
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      const fault = firstFault(work);
      if (fault < 0) break;
      free[fault] = 1 - free[fault];
      solveFree(work);
    }
    let scale = 0;
    for (let i = 0; i < size; i++) scale += unscaled[i];
    const weights: number[] = [];
    let lnMedian = 0;
    for (let i = 0; i < size; i++) {
      weights.push(Math.abs(unscaled[i]) / scale);
      lnMedian += weights[i] * centre[i];
    }
    return { weights, lnMedian, variance: leftOutVariance(work, spectra, counts, total, scale) };
  };
}
