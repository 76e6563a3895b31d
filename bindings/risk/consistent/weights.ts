// The weights on ln Sa that make the motions' capacities most alike: a ridge regression whose weights are positive and sum to 1.
import { NearfaultError } from '../../common/errors.js';
import { cholesky, dot, solveCholesky } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';

export interface WeightFit {
  weights: number[];
  /** The mean of ln IM. */
  lnMedian: number;
  /** The mean square of the residuals that the motions have when each is left out of the fit. */
  variance: number;
}

interface Solution {
  /** The periods with any weight. */
  free: number[];
  /** Cholesky's, for those periods. */
  factor: number[][];
  /** Their weights, before they are brought to a sum of 1. */
  unscaled: number[];
}

/**
 * The least wᵀAw, with A given as a lower triangle. Before scaling, w solves A·w = 1 where it is positive and has
 * A·w ≥ 1 elsewhere. Murty's rule, which frees or fixes the first period at fault, always ends there.
 */
function solveOnSimplex(matrix: readonly number[][], guess: readonly number[] | undefined): Solution {
  const places = [...matrix.keys()];
  const isFree = places.map((i) => !guess || guess[i] > 0);
  const at = (i: number, j: number): number => (j <= i ? matrix[i][j] : matrix[j][i]);
  for (;;) {
    const free = places.filter((i) => isFree[i]);
    const factor = cholesky(free.map((i) => free.map((j) => at(i, j))));
    if (!factor)
      throw new NearfaultError('out-of-range', 'The spectra at capacity cannot define any weights.');
    const unscaled = solveCholesky(
      factor,
      free.map(() => 1),
    );
    const fault = places.find((i) =>
      isFree[i]
        ? unscaled[free.indexOf(i)] < 0
        : dot(
            free.map((j) => at(i, j)),
            unscaled,
          ) <
          1 - 1e-6,
    );
    if (fault === undefined) return { free, factor, unscaled };
    isFree[fault] = !isFree[fault];
  }
}

/** The mean spectrum, and the sums of products about it with the ridge on their diagonal. */
function moments(
  spectra: readonly Float64Array[],
  counts: readonly number[],
  ridge: number,
): { centre: Float64Array; matrix: number[][] } {
  const [size, total] = [spectra[0].length, sum(counts)];
  const centre = new Float64Array(size);
  for (let r = 0; r < spectra.length; r++)
    for (let i = 0; i < size; i++) centre[i] += (counts[r] / total) * spectra[r][i];
  const products = new Float64Array(size * size);
  const offsets = new Float64Array(size);
  for (let r = 0; r < spectra.length; r++) {
    for (let i = 0; counts[r] > 0 && i < size; i++) {
      const weighted = counts[r] * (offsets[i] = spectra[r][i] - centre[i]);
      for (let j = 0; j <= i; j++) products[i * size + j] += weighted * offsets[j];
    }
  }
  const matrix: number[][] = [];
  for (let i = 0; i < size; i++) {
    matrix.push([]);
    for (let j = 0; j <= i; j++) matrix[i].push(products[i * size + j] + (i === j ? ridge : 0));
  }
  return { centre, matrix };
}

/** A motion that alone decides the fit would have no finite residual. */
const MOST_LEVERAGE = 0.99;

/** `spectra` hold ln Sa at capacity, and `counts` say how often each is in the sample. `guess` only saves time. */
export function fitWeights(
  spectra: readonly Float64Array[],
  counts: readonly number[],
  ridge: number,
  guess?: readonly number[],
): WeightFit {
  const { centre, matrix } = moments(spectra, counts, ridge);
  const { free, factor, unscaled } = solveOnSimplex(matrix, guess);
  const [scale, total] = [sum(unscaled), sum(counts)];
  const weights = matrix.map((_, i) => (unscaled[free.indexOf(i)] ?? 0) / scale);

  // Leaving a motion out divides its residual by 1 − leverage, as long as the same periods keep a weight.
  const whitened = new Float64Array(free.length);
  let squares = 0;
  for (let r = 0; r < spectra.length; r++) {
    if (counts[r] === 0) continue;
    let residual = 0;
    let distance = 0;
    for (let i = 0; i < free.length; i++) {
      let offset = spectra[r][free[i]] - centre[free[i]];
      residual += weights[free[i]] * offset;
      for (let j = 0; j < i; j++) offset -= factor[i][j] * whitened[j];
      whitened[i] = offset / factor[i][i];
      distance += whitened[i] * whitened[i];
    }
    const leverage = counts[r] * (1 / total + distance - scale * residual * residual);
    const leftOut = residual / (1 - Math.min(leverage, MOST_LEVERAGE));
    squares += counts[r] * leftOut * leftOut;
  }
  return { weights, lnMedian: dot(weights, centre), variance: squares / total };
}
