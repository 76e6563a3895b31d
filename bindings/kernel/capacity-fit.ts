import { NearfaultError } from '../common/errors.js';
import { withKernel } from './memory.js';

export interface CapacitySample {
  /** ln Sa at capacity, motion by motion. */
  spectra: Float64Array;
  /** 1 for each motion whose spectrum is only a lower bound. */
  censored: Float64Array;
  /** How often each motion is in the sample. */
  counts: Float64Array;
}

export interface WeightFit {
  weights: number[];
  /** The mean of ln IM. */
  lnMedian: number;
  /** The mean square of the residuals that the motions have when each is left out of the fit. */
  variance: number;
}

/** The weights on ln Sa that make the capacities most alike. `like`, the fit to a like sample, only saves time. */
export function fitWeights(
  { spectra, censored, counts }: CapacitySample,
  ridge: number,
  like?: WeightFit,
): WeightFit {
  const size = spectra.length / counts.length;
  // As `Fit` in assembly/risk/weights.ts.
  const start = like ? [like.lnMedian, like.variance, ...like.weights] : Array<number>(2 + size).fill(1);
  return withKernel((core, heap) => {
    const fit = heap.put(start);
    const sample = [heap.put(spectra), heap.put(censored), heap.put(counts)] as const;
    if (!core.fitCapacities(...sample, counts.length, size, ridge, like !== undefined, fit, heap.free()))
      throw new NearfaultError('out-of-range', 'The spectra at capacity cannot define any weights.');
    const [lnMedian, variance, ...weights] = heap.take(fit, start.length);
    return { weights, lnMedian, variance };
  });
}
