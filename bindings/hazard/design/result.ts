import type { DesignParameters, MceGovernor } from './chapter-21.js';

/** The steps to MCE_R with directivity, or without. Each list follows the spectrum's `periods`, and Sa is in g. */
export interface MceBranch {
  /** The horizontal component of the hazard, before `directionFactor`. */
  component: string;
  /** For the maximum direction; 1 where the hazard is already in the pulse's direction. The values below include it. */
  directionFactor: number[];
  /** 2 % in 50 years. */
  uniformHazard: number[];
  riskTargeted: number[];
  /** The largest 84th percentile; null where no source gives one. */
  deterministic: (number | null)[];
  /** The source and magnitude of that. */
  earthquakes: (string | null)[];
  /** Of the deterministic spectrum. */
  lowerLimit: number[];
  /** MCE_R. */
  sa: number[];
  governs: MceGovernor[];
}

/** A site's own MCE_R after ASCE 7 chapter 21. */
export interface SiteSpecificSpectrum {
  code: 'asce-7-16' | 'asce-7-22';
  /** From Vs30. */
  siteClass: string;
  /** s. */
  periods: number[];
  /** MCE_R, g. */
  sa: number[];
  /** Two thirds of it, g. */
  design: number[];
  governs: MceGovernor[];
  /** Whether `sa` is the result with directivity, at each period. */
  withDirectivity: boolean[];
  /** Null where the hazard has too few periods for them. */
  parameters: DesignParameters | null;
  ordinary: MceBranch;
  /** Null without faults, or if none is asked for. */
  directivity: MceBranch | null;
  /** 80 % of the mapped spectrum, g; null without one. */
  floor: number[] | null;
}
