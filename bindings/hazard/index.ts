// The public part of this folder.

export { hazardCurves, type HazardCurve, type HazardCurvesOptions } from './curves.js';
export {
  disaggregate,
  type DisaggregateOptions,
  type Disaggregation,
  type DisaggregationBin,
  type DisaggregationCondition,
  type MeanScenario,
  type PulsePeriodDensity,
} from './disaggregation.js';
export type { Fault } from './fault.js';
export type { Magnitudes } from './magnitudes.js';
export type { SeismicSetting } from './options.js';
export type { PulsePeriods } from './pulse-periods.js';
export {
  siteHazard,
  type SiteHazard,
  type SiteHazardOptions,
  type UniformHazardOrdinate,
} from './site-hazard.js';
export type { Site } from './site.js';
export {
  uniformHazardSpectrum,
  type UniformHazardSpectrum,
  type UniformHazardSpectrumOptions,
} from './uniform-hazard.js';
