// The public part of this folder.

export {
  adjustFragility,
  type AdjustedFragility,
  type AdjustFragilityOptions,
  type Adjustments,
  type SpectralShape,
} from './adjustments.js';
export type { DemandAtReturnPeriod, DemandHazard } from './consistent/demand-hazard.js';
export type { SpectrumAtCapacity } from './consistent/fit.js';
export type { AveragedFragility, HazardConsistentRisk, RiskEstimate } from './consistent/limit-state.js';
export {
  hazardConsistentRisk,
  structureRisk,
  type HazardConsistentRiskOptions,
  type StructureRiskOptions,
} from './consistent/site-risk.js';
export type { RiskUnderModel } from './consistent/spread.js';
export type { StructureRisk } from './consistent/structure.js';
export type { Fractiles, IdaFractiles } from './fractiles.js';
export {
  fitFragility,
  type FitFragilityOptions,
  type Fragility,
  type FragilityFit,
  type StripeCount,
} from './fragility.js';
export {
  incrementalAnalysis,
  traceIda,
  type Ida,
  type IdaFragility,
  type IncrementalAnalysisOptions,
  type RecordIda,
  type TraceIdaOptions,
} from './ida.js';
export type { IdaSettings } from './ida-settings.js';
export { annualRisk, type AnnualRiskOptions, type Risk } from './integral.js';
export type { ConfidenceInterval } from './likelihood.js';
export {
  nearSourceRisk,
  type NearSourceRisk,
  type NearSourceRiskOptions,
  type OrdinaryRisk,
} from './near-source-risk.js';
export { pulseCapacity, type PulseCapacityOptions, type PulseFragility } from './pulse-capacity.js';
export { pulseIda, type PulseIda, type PulseIdaOptions, type PulseMotion } from './pulse-ida.js';
export {
  stripeAnalysis,
  type Stripe,
  type StripeAnalysis,
  type StripeAnalysisOptions,
  type StripeRecords,
} from './stripes.js';
export type { DemandMeasure, StructureOptions } from './subject.js';
export type { IdaCapacity, IdaPoint, IdaResponse, IdaTrace, TraceHints } from './trace.js';
