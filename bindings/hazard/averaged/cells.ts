// A site's earthquakes as a few hundred jointly lognormal spectra. Merging keeps means and covariances, so its error is of third order.
import type { Matrix } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';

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
  /** Ends the merging. */
  merged(): SpectrumCell[];
}

const SIGMA_CLASS = 0.02;
/** Rates below this would lose their digits in the sums. */
const LEAST_RATE = 1e-200;
const CLASSES = 4096;

/** Spectra share a cell if they agree within `width` in their level and at both ends, and nearly in σ. */
function cellKey({ means, sigmas }: SpectrumCell, width: number, sigmaWidth: number): number {
  const size = means.length;
  let [level, sigma] = [0, 0];
  for (let i = 0; i < size; i++) {
    level += means[i];
    sigma += sigmas[i];
  }
  level /= size;
  const [first, last] = [means[0] - level, means[size - 1] - level];
  const shape = Math.round(first / width) * CLASSES + Math.round(last / width);
  return (shape * CLASSES + Math.round(level / width)) * CLASSES + Math.round(sigma / (size * sigmaWidth));
}

/** Turns sums of rate-weighted means, variances and products into the cell that has the same. */
function finishCell(cell: Required<SpectrumCell>): SpectrumCell {
  const { rate, means, sigmas, spread } = cell;
  for (let i = 0, k = 0; i < means.length; i++) {
    means[i] /= rate;
    sigmas[i] = Math.sqrt(sigmas[i] / rate);
    for (let j = 0; j <= i; j++, k++) spread[k] = spread[k] / rate - means[i] * means[j];
  }
  return cell;
}

/** Gives lists of zeros, cut from larger ones: thousands with memory of their own keep the collector busy. */
function zeroLists(): (count: number) => Float64Array {
  let [slab, used] = [new Float64Array(0), 0];
  return (count) => {
    if (used + count > slab.length) [slab, used] = [new Float64Array(Math.max(count, 4096)), 0];
    return slab.subarray(used, (used += count));
  };
}

export function cellMerger(size: number, width: number, sigmaWidth = SIGMA_CLASS): CellMerger {
  const cells = new Map<number, Required<SpectrumCell>>();
  const zeros = zeroLists();
  return {
    add(cell) {
      const { rate, means, sigmas, spread } = cell;
      if (!(rate > LEAST_RATE)) return;
      const key = cellKey(cell, width, sigmaWidth);
      let sums = cells.get(key);
      if (!sums) {
        sums = { rate: 0, means: zeros(size), sigmas: zeros(size), spread: zeros((size * (size + 1)) / 2) };
        cells.set(key, sums);
      }
      sums.rate += rate;
      const { means: firsts, sigmas: variances, spread: products } = sums;
      for (let i = 0, k = 0; i < size; i++) {
        const weighted = rate * means[i];
        firsts[i] += weighted;
        variances[i] += rate * sigmas[i] * sigmas[i];
        for (let j = 0; j <= i; j++, k++) products[k] += weighted * means[j];
      }
      if (spread) for (let k = 0; k < spread.length; k++) products[k] += rate * spread[k];
    },
    merged: () => [...cells.values()].map(finishCell),
  };
}

/** Beside the rate of all the spectra that are as strong, a cell with less than this share is minor. */
const MINOR_SHARE = 1e-3;

/** Merges the minor cells again, twice as widely. They are most of the cells, and matter little at any level. */
export function mergeMinorCells(cells: readonly SpectrumCell[], width: number): SpectrumCell[] {
  if (cells.length === 0) return [];
  const byLevel = cells.map((cell) => ({ cell, level: sum(cell.means) })).sort((a, b) => b.level - a.level);
  const minor = cellMerger(cells[0].means.length, 2 * width, 2 * SIGMA_CLASS);
  let above = 0;
  const major = byLevel.filter(({ cell }) => {
    if (cell.rate >= MINOR_SHARE * (above += cell.rate)) return true;
    minor.add(cell);
    return false;
  });
  return [...major.map(({ cell }) => cell), ...minor.merged()];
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

/** For each spectrum, the dot product of one of its lists with some factors. */
export function weightedSums(
  spectra: readonly JointSpectrum[],
  list: 'means' | 'covariance',
  given: ArrayLike<number>,
): Float64Array {
  const [factors, sums] = [Float64Array.from(given), new Float64Array(spectra.length)];
  for (let k = 0; k < spectra.length; k++) {
    const values = list === 'means' ? spectra[k].means : spectra[k].covariance;
    let total = 0;
    for (let i = 0; i < factors.length; i++) total += factors[i] * values[i];
    sums[k] = total;
  }
  return sums;
}
