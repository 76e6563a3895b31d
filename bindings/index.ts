// The entry point that runs anywhere. Whatever is exported here is a promise to every later release.

export type { Conventions, ResolvedConventions } from './common/conventions.js';
export { NearfaultError, type ErrorCode } from './common/errors.js';
export type { Evidence, ModelInfo, ValidityRange } from './common/model.js';
export { GRAVITY, type AccelerationUnit } from './common/units.js';
export type { Warning, WarningCode } from './common/warnings.js';

export { readRecords, type ReadRecordsOptions, type RecordDefaults, type RecordSet } from './record/read.js';
export type { Accelerogram } from './record/record.js';

export { bilinearFit, type BilinearFit, type BilinearFitOptions } from './structure/idealisation.js';
export type { Oscillator } from './structure/oscillator.js';
export type { CapacityCurve, Pushover } from './structure/pushover.js';
export {
  oscillatorResponses,
  type OscillatorResponse,
  type OscillatorResponsesOptions,
  type ResponseStatus,
} from './structure/response.js';

export { responseSpectrum, type ResponseSpectrum, type ResponseSpectrumOptions } from './spectrum/elastic.js';
export {
  displacementRatios,
  type DisplacementRatios,
  type DisplacementRatiosOptions,
} from './spectrum/ratios.js';

export type { PulseClassification, PulseMethod, PulseVerdict } from './pulse/classification.js';
export { classifyPulse, type ClassifyPulseOptions } from './pulse/classify.js';

export * from './hazard/index.js';

export {
  coefficientMethod,
  type CoefficientMethodOptions,
  type DisplacementEstimate,
} from './demand/coefficient-method.js';
export type { OutsideRange } from './demand/pulse-ratio.js';
export {
  simulatedDisplacement,
  type PulseBin,
  type SimulatedDisplacement,
  type SimulatedDisplacementOptions,
  type SimulatedResponse,
} from './demand/simulation.js';
export {
  targetDisplacement,
  type TargetDisplacement,
  type TargetDisplacementOptions,
} from './demand/target-displacement.js';

export type { Progress, RunControl } from './batch/progress.js';

export { assess, type AssessOptions } from './study/assess.js';
export type { AssessedStructure, AssessedTarget, Assessment } from './study/assessment.js';
export { readStudy, type ReadStudyOptions } from './study/parse.js';
export { studyJsonSchema, type ResolvedStudy, type Study } from './study/schema.js';
