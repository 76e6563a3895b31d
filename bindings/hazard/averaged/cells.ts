// A site's earthquakes as a few hundred jointly lognormal spectra. Merging keeps means and covariances, so its error is of third order.
import type { Matrix } from '../../numerics/matrix.js';

/** Earthquakes whose spectra are nearly alike. Each list runs over the periods, and is of ln Sa. */
export interface SpectrumCell {
  /** Per year. */
  rate: number;
  means: Float64Array;
  sigmas: Float64Array;
  /** The covariance of the means that were merged, as the rows of a lower triangle; none for a single earthquake. */
  spread?: Float64Array;
}

export interface CellMerger {
  /** Keeps no reference to the cell. */
  add(cell: SpectrumCell): void;
  merged(): SpectrumCell[];
}

const SIGMA_CLASS = 0.02;
/** Rates below this would lose their digits in the sums. */
const LEAST_RATE = 1e-200;
const CLASSES = 4096;

/** Spectra share a cell if they agree within `width` in their level and at both ends, and nearly in σ. */
function cellKey({ means, sigmas }: SpectrumCell, width: number): number {
  const size = means.length;
  let [level, sigma] = [0, 0];
  for (let i = 0; i < size; i++) {
    level += means[i] / size;
    sigma += sigmas[i] / size;
  }
  const [first, last] = [means[0] - level, means[size - 1] - level];
  const shape = Math.round(first / width) * CLASSES + Math.round(last / width);
  return (shape * CLASSES + Math.round(level / width)) * CLASSES + Math.round(sigma / SIGMA_CLASS);
}

/** Turns sums of rate-weighted means, variances and products into the cell that has the same. */
function finishCell({ rate, means: sums, sigmas: variances, spread }: Required<SpectrumCell>): SpectrumCell {
  const means = sums.map((total) => total / rate);
  const between = new Float64Array(spread.length);
  for (let i = 0, k = 0; i < means.length; i++)
    for (let j = 0; j <= i; j++, k++) between[k] = spread[k] / rate - means[i] * means[j];
  return { rate, means, sigmas: variances.map((total) => Math.sqrt(total / rate)), spread: between };
}

export function cellMerger(size: number, width: number): CellMerger {
  const cells = new Map<number, Required<SpectrumCell>>();
  return {
    add(cell) {
      const { rate, means, sigmas, spread } = cell;
      if (!(rate > LEAST_RATE)) return;
      const key = cellKey(cell, width);
      let sums = cells.get(key);
      if (!sums) {
        const zeros = (count: number): Float64Array => new Float64Array(count);
        sums = { rate: 0, means: zeros(size), sigmas: zeros(size), spread: zeros((size * (size + 1)) / 2) };
        cells.set(key, sums);
      }
      sums.rate += rate;
      for (let i = 0, k = 0; i < size; i++) {
        sums.means[i] += rate * means[i];
        sums.sigmas[i] += rate * sigmas[i] * sigmas[i];
        for (let j = 0; j <= i; j++, k++)
          sums.spread[k] += rate * (means[i] * means[j] + (spread ? spread[k] : 0));
      }
    },
    merged: () => [...cells.values()].map(finishCell),
  };
}

/** A cell with its scatter and its spread in one covariance, again as the rows of a lower triangle. */
export interface JointSpectrum {
  rate: number;
  means: Float64Array;
  covariance: Float64Array;
}

export function jointSpectrum(
  { rate, means, sigmas, spread }: SpectrumCell,
  correlations: Matrix,
): JointSpectrum {
  const covariance = new Float64Array((means.length * (means.length + 1)) / 2);
  for (let i = 0, k = 0; i < means.length; i++)
    for (let j = 0; j <= i; j++, k++)
      covariance[k] = correlations[i][j] * sigmas[i] * sigmas[j] + (spread ? spread[k] : 0);
  return { rate, means, covariance };
}

/** The list whose dot product with a `covariance` is the covariance of two weighted sums of ln Sa. */
export function weightProducts(first: readonly number[], second: readonly number[]): Float64Array {
  const products = new Float64Array((first.length * (first.length + 1)) / 2);
  for (let i = 0, k = 0; i < first.length; i++)
    for (let j = 0; j <= i; j++, k++) products[k] = first[i] * second[j] + (j < i ? first[j] * second[i] : 0);
  return products;
}
