/** A lognormal capacity in the averaged intensity, ln IM = Σ weight · ln Sa. */
export interface Threshold {
  /** They sum to 1. */
  weights: readonly number[];
  lnMedian: number;
  dispersion: number;
}

/** The annual rate at which the averaged intensity passes a threshold. */
export type ThresholdRate = (threshold: Threshold) => number;

/** Keeps a division finite where nothing scatters. */
export const LEAST_VARIANCE = 1e-12;
