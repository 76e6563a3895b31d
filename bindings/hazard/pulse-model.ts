import type { ModelInfo } from '../common/model.js';
import type { Lognormal } from './ground-motion.js';

/** P[pulse] = logistic(constant + distance·R + length·s + rootLength·√s + angle·θ), in km and degrees. */
export interface PulseLogistic {
  constant: number;
  distance: number;
  length: number;
  rootLength: number;
  angle: number;
  /** There are no pulses beyond this distance. */
  largestDistance: number;
  /** The longest rupture towards the site that the fit covers. */
  largestLength: number;
}

export interface PulseOccurrenceModel extends ModelInfo {
  strikeSlip: PulseLogistic;
}

export interface PulsePeriodModel extends ModelInfo {
  /** The distribution of the pulse period, s. */
  predict(magnitude: number): Lognormal;
}

export interface PulseAmplificationModel extends ModelInfo {
  /** What a pulse adds to the mean of ln Sa, and its factor on σ, at u = ln(T/Tp). */
  adjust(u: number): { shift: number; sigmaFactor: number };
}

/** The three models that together turn classical hazard into near-source hazard. */
export interface PulseModel {
  occurrence: PulseOccurrenceModel;
  period: PulsePeriodModel;
  amplification: PulseAmplificationModel;
}
