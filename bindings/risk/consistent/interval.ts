// The rate of a fitted fragility, and how far it moves when the motions are resampled.
import type { Threshold, ThresholdRate } from '../../hazard/averaged/threshold.js';
import type { WeightFit } from '../../kernel/capacity-fit.js';
import { log, square } from '../../kernel/math.js';
import { quantile } from '../../numerics/statistics.js';
import { CONFIDENCE, type ResampledFit } from './fit.js';

/** An annual rate with its 90 % interval. */
export interface RateEstimate {
  annualRate: number;
  interval: [number, number];
}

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
  const ofWeights = byWeight.map((shift, i) => shift - centre[i]);
  const level = (own: WeightFit): number =>
    own.weights.reduce(
      (total, weight, i) => total + weight * ofWeights[i],
      own.lnMedian + byVariance * own.variance,
    );
  const fitted = level(fit);
  return resamples.map((own) => level(own) - fitted);
}

export function estimateRate(
  rate: ThresholdRate,
  fitted: ResampledFit,
  modelDispersion: number,
): RateEstimate {
  const base = fittedThreshold(fitted.fit, modelDispersion);
  const shifts = equivalentShifts(rate, fitted, base);
  const factor = fitted.widening;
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
export function scaledFit({ fit, resamples, centre, ...rest }: ResampledFit, factor: number): ResampledFit {
  const shift = log(factor);
  const moved = ({ weights, lnMedian, variance }: WeightFit): WeightFit => ({
    weights,
    lnMedian: lnMedian + shift,
    variance,
  });
  return {
    fit: moved(fit),
    resamples: resamples.map(moved),
    centre: centre.map((lnSa) => lnSa + shift),
    ...rest,
  };
}

export function atLeast(estimate: RateEstimate, floor: RateEstimate | undefined): RateEstimate {
  if (!floor) return estimate;
  const [low, high] = estimate.interval.map((end, i) => Math.max(end, floor.interval[i]));
  return { annualRate: Math.max(estimate.annualRate, floor.annualRate), interval: [low, high] };
}
