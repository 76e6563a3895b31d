import type { ModelInfo } from '../../common/model.js';
import type { DirectivityGeometry } from '../../kernel/hazard-geometry.js';
import { log } from '../../kernel/math.js';

/** What a model does at one period. */
export interface DirectivityTerms {
  /** Of the core's predictors: their weighted sum is the shift of the mean of ln Sa. */
  coefficients(magnitude: number): number[];
  /** The part of σ that the model explains, which comes off it in quadrature wherever the model reaches. */
  explained: number;
}

/** A broadband model of directivity: it shifts the median at every period, by the place of the hypocentre. */
export interface DirectivityModel extends ModelInfo {
  /** Models that share this object share their integral over hypocentres. */
  geometry: DirectivityGeometry & {
    /** It does nothing to smaller earthquakes. */
    leastMagnitude: number;
    /** Km: it does nothing further from a rupture of this size. */
    reach(length: number, width: number): number;
  };
  strikeSlipOnly?: boolean;
  /** What a user must be told when it reaches the site: always, and for a bent fault. */
  caveat?: string;
  bentCaveat?: string;
  at(period: number): DirectivityTerms;
}

/** A table's value at a period: linear in ln T, and held beyond the first and last. */
export function atPeriod(periods: readonly number[], values: readonly number[], period: number): number {
  const above = periods.findIndex((tabulated) => tabulated >= period);
  if (above < 1) return values[above === 0 ? 0 : values.length - 1];
  const share = log(period / periods[above - 1]) / log(periods[above] / periods[above - 1]);
  return values[above - 1] + share * (values[above] - values[above - 1]);
}
