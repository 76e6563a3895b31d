import type { ModelInfo } from '../common/model.js';
import type { Rupture } from './ground-motion.js';

/**
 * P[pulse] = logistic(constant + distance·Rrup + length·s + rootLength·√s + angle·θ), in km and degrees.
 * Dip-slip ruptures take d and φ in place of s and θ.
 */
export interface PulseLogistic {
  constant: number;
  distance: number;
  length: number;
  rootLength: number;
  angle: number;
  /** The fit is extrapolated closer than this. */
  leastDistance?: number;
  /** There are no pulses beyond this distance. */
  largestDistance?: number;
  /** The longest rupture towards the site that the fit covers. */
  largestLength?: number;
}

export interface PulseOccurrenceModel extends ModelInfo {
  strikeSlip: PulseLogistic;
  dipSlip: PulseLogistic;
  /** The chance that a pulse shows at `orientation` degrees from strike. Default 1. */
  visible?(orientation: number, strikeSlip: boolean): number;
}

/** ln(period in s) = intercept + slope · magnitude. */
export interface PeriodRelation extends ModelInfo {
  /** The wavelet pulse period, the duration of the largest velocity pulse, or the peak of the pseudo-velocity spectrum. */
  predicts: 'Tp' | 'Tv' | 'Tpv';
  intercept: number;
  slope: number;
  /** Of the logarithm; null where none is published. */
  sigma: number | null;
}

/** The relations that may enter a hazard analysis. */
export interface PulsePeriodModel extends PeriodRelation {
  predicts: 'Tp';
  sigma: number;
}

export interface PulseAmplificationModel extends ModelInfo {
  /** What a pulse adds to the mean of ln Sa, and its factor on σ, at u = ln(T/Tp). */
  adjust(u: number): { shift: number; sigmaFactor: number };
  /** What the absence of a pulse adds to the mean of ln Sa at a period. Default 0. */
  withoutPulse?(period: number, rupture: Rupture): number;
  /** True if `adjust` is wide and has no kink, so that few pulse periods integrate it. */
  smooth?: boolean;
}

/** The three models that together turn classical hazard into near-source hazard. */
export interface PulseModel {
  occurrence: PulseOccurrenceModel;
  period: PulsePeriodModel;
  amplification: PulseAmplificationModel;
  /** Degrees from strike. */
  orientation?: number;
}
