import type { ModelInfo } from '../common/model.js';

/** A spectral period in s, or a peak ground measure. */
export type IntensityMeasure = number | 'pga' | 'pgv';

/** One earthquake as the site sees it. Distances are in km, angles in degrees. */
export interface Rupture {
  magnitude: number;
  rake: number;
  dip: number;
  /** To the rupture's surface projection. */
  rjb: number;
  /** To the rupture itself. */
  rrup: number;
}

export interface SiteConditions {
  /** m/s. */
  vs30: number;
}

/** A lognormal distribution: the logarithm of its median, and the standard deviation of its logarithm. */
export interface Lognormal {
  lnMedian: number;
  sigma: number;
}

export type Predictor = (rupture: Rupture) => Lognormal;

export interface GroundMotionModel extends ModelInfo {
  /** Which horizontal component it predicts. */
  component: string;
  /** Magnitudes at which its scaling has a kink; integration panels end there. */
  hingeMagnitudes: readonly number[];
  /** Accelerations are in g, PGV in cm/s. Work that depends only on the measure and site is done once, here. */
  predictor(measure: IntensityMeasure, site: SiteConditions): Predictor;
}
