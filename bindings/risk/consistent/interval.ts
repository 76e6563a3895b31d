// The rate of a fitted fragility, and how far it moves when the motions are resampled.
import type { Threshold, ThresholdRate } from '../../hazard/averaged/threshold.js';
import { log, square } from '../../kernel/math.js';
import { studentBound } from '../../numerics/distributions.js';
import { dot } from '../../numerics/matrix.js';
import { quantile } from '../../numerics/statistics.js';
import type { ResampledFit } from './fit.js';
import type { WeightFit } from './weights.js';

/** An annual rate with its 90 % interval. */
export interface RateEstimate {
  annualRate: number;
  interval: [number, number];
}

export const CONFIDENCE = 0.9;
/** The normal variable lies within ± this with that probability. */
const NORMAL_BOUND = 1.6448536;
const NUDGE = 0.002;

export function fittedThreshold(
  { weights, lnMedian, variance }: WeightFit,
  modelDispersion: number,
): Threshold {
  return { weights, lnMedian, dispersion: Math.sqrt(variance + square(modelDispersion)) };
}

/**
 * For each resample, the change of ln median that alone would move the rate as its weights, median and dispersion do
 * together, to first order. A dozen integrals then serve for any number of resamples.
 */
function equivalentShifts(
  rate: ThresholdRate,
  { fit, resamples, centre }: ResampledFit,
  base: Threshold,
): number[] {
  const { weights, lnMedian, dispersion } = base;
  const annualRate = rate(base);
  const effect = (change: Partial<Threshold>): number => log(rate({ ...base, ...change }) / annualRate);
  const ofMedian = effect({ lnMedian: lnMedian + NUDGE });
  // Where the rate is nil, or is that of every earthquake, nothing but the median can be told to move it.
  const asShift = (change: Partial<Threshold>): number => {
    const shift = effect(change) / ofMedian;
    return ofMedian < -1e-9 && Number.isFinite(shift) ? shift : 0;
  };
  const byWeight = weights.map((_, towards) =>
    asShift({
      weights: weights.map((weight, i) => weight + NUDGE * (Number(i === towards) - weight)),
      lnMedian: lnMedian + NUDGE * (centre[towards] - lnMedian),
    }),
  );
  const byVariance = asShift({ dispersion: Math.sqrt(square(dispersion) + NUDGE) });
  const ofWeights = (own: readonly number[]): number => dot(own, byWeight) - dot(own, centre);
  return resamples.map(
    (own) =>
      own.lnMedian -
      lnMedian +
      ofWeights(own.weights) -
      ofWeights(weights) +
      byVariance * (own.variance - fit.variance),
  );
}

/** Percentiles of resamples are too close together for a small sample. This widens them to Student's interval. */
function widening(recordings: number): number {
  return (Math.sqrt(recordings / (recordings - 1)) * studentBound(CONFIDENCE, recordings - 1)) / NORMAL_BOUND;
}

export function estimateRate(
  rate: ThresholdRate,
  fitted: ResampledFit,
  modelDispersion: number,
): RateEstimate {
  const base = fittedThreshold(fitted.fit, modelDispersion);
  const shifts = equivalentShifts(rate, fitted, base);
  const factor = widening(fitted.recordings);
  const rateAt = (shift: number): number => rate({ ...base, lnMedian: base.lnMedian + factor * shift });
  return {
    annualRate: rate(base),
    interval: [
      rateAt(Math.max(0, quantile(shifts, (1 + CONFIDENCE) / 2))),
      rateAt(Math.min(0, quantile(shifts, (1 - CONFIDENCE) / 2))),
    ],
  };
}

/** The same fit for capacities that are all `factor` times as large. */
export function scaledFit(
  { fit, resamples, centre, recordings }: ResampledFit,
  factor: number,
): ResampledFit {
  const shift = log(factor);
  const moved = (own: WeightFit): WeightFit => ({ ...own, lnMedian: own.lnMedian + shift });
  return {
    fit: moved(fit),
    resamples: resamples.map(moved),
    centre: centre.map((lnSa) => lnSa + shift),
    recordings,
  };
}

export function atLeast(estimate: RateEstimate, floor: RateEstimate | undefined): RateEstimate {
  if (!floor) return estimate;
  const [low, high] = estimate.interval.map((end, i) => Math.max(end, floor.interval[i]));
  return { annualRate: Math.max(estimate.annualRate, floor.annualRate), interval: [low, high] };
}
