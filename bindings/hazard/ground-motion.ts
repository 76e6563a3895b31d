import type { ModelInfo } from '../common/model.js';

/** Peak ground acceleration (g), peak ground velocity (m/s) or Arias intensity (m/s). */
export type GroundMeasure = 'pga' | 'pgv' | 'arias';

/** A period in s, for 5 %-damped Sa in g, or a measure of the ground's own motion. */
export type IntensityMeasure = number | GroundMeasure;

export const MEASURE_UNITS = { pga: 'g', pgv: 'm/s', arias: 'm/s' } as const;

export function measureName(measure: IntensityMeasure): string {
  return typeof measure === 'number'
    ? `Sa(${measure} s)`
    : { pga: 'PGA', pgv: 'PGV', arias: 'Arias intensity' }[measure];
}

/** One earthquake as the site sees it. Distances are in km, angles in degrees. */
export interface Rupture {
  magnitude: number;
  /** Degrees. */
  rake: number;
  /** Degrees. */
  dip: number;
  /** To the rupture's surface projection. */
  rjb: number;
  /** To the rupture itself. */
  rrup: number;
  /** Across strike from the top edge, positive on the hanging wall. */
  rx: number;
  /** Along strike, beyond the rupture's end. */
  ry0: number;
  /** The depth of the top edge. */
  ztor: number;
  /** Down dip. */
  width: number;
  /** km. */
  hypocentreDepth: number;
}

export const GEOMETRY_KEYS = ['rjb', 'rrup', 'rx', 'ry0', 'ztor', 'width', 'hypocentreDepth'] as const;

/** The ground at a site. */
export interface SiteConditions {
  /** m/s. */
  vs30: number;
  /** Whether Vs30 was measured, not inferred. Default false. */
  vs30Measured?: boolean;
  /** The depth to a shear-wave velocity of 1 km/s, km. Default: each model's own, from Vs30. */
  z1?: number;
  /** The depth to 2.5 km/s, km. */
  z2p5?: number;
}

/** A lognormal distribution: the logarithm of its median, and the standard deviation of its logarithm. */
export interface Lognormal {
  lnMedian: number;
  sigma: number;
}

/** With the between-event and within-event parts of σ, where a model has them. */
export interface GroundMotion extends Lognormal {
  tau?: number;
  phi?: number;
}

export type Predictor = (rupture: Rupture) => GroundMotion;

/** A ground-motion model. The ranges `magnitude`, `rjb`, `rrup` and `vs30` give warnings; `period` is a limit. */
export interface GroundMotionModel extends ModelInfo {
  /** Which horizontal component it predicts. */
  component: string;
  /** What it reads besides magnitude. Ruptures that agree in these are integrated as one. */
  inputs: readonly Exclude<keyof Rupture, 'magnitude'>[];
  /** What it predicts besides Sa. */
  measures: readonly GroundMeasure[];
  /** Magnitudes at which its scaling has a kink; integration panels end there. */
  hingeMagnitudes: readonly number[];
  /** Work that depends only on the measure and site is done once, here. */
  predictor(measure: IntensityMeasure, site: SiteConditions): Predictor;
}
