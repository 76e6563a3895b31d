// The entry point that runs anywhere. Whatever is exported here is a promise to every later release.

import './common/no-eval.js';

export type { Conventions, ResolvedConventions } from './common/conventions.js';
export { NearfaultError, type ErrorCode } from './common/errors.js';
export type { Evidence, ModelInfo, ValidityRange } from './common/model.js';
export { GRAVITY, type AccelerationUnit } from './common/units.js';
export type { Warning, WarningCode, WarningSeverity } from './common/warnings.js';

export { setKernel, type SetKernelOptions } from './kernel/precompiled.js';

export {
  readRecords,
  type ReadRecordsOptions,
  type RecordDefaults,
  type RecordSet,
} from './record/reading/read.js';
export type { Accelerogram, RecordReading } from './record/record.js';
export { writeRecord, type WriteRecordOptions } from './record/write.js';
export { integrateRecord, type GroundHistory, type RecordOptions } from './record/integrate.js';
export { pairRecords, type PairedRecords, type PairRecordsOptions, type RecordPair } from './record/pair.js';
export { processRecord, type ProcessingStep, type ProcessRecordOptions } from './record/process.js';
export { rotatePair, type RotatedRecord, type RotatePairOptions } from './record/rotate.js';
export {
  syntheticMotion,
  type SyntheticMotion,
  type SyntheticMotionOptions,
} from './record/synthetic/dabaghi-der-kiureghian-2018.js';
export {
  syntheticPulse,
  type PulseShape,
  type SyntheticPulseOptions,
} from './record/synthetic/mavroeidis-papageorgiou-2003.js';

export { responseSpectrum, type ResponseSpectrum, type ResponseSpectrumOptions } from './spectrum/elastic.js';
export { fourierSpectrum, type FourierSpectrum } from './spectrum/fourier.js';
export {
  inelasticSpectrum,
  type InelasticSpectrum,
  type InelasticSpectrumOptions,
} from './spectrum/inelastic.js';
export { intensityMeasures, type IntensityMeasures } from './spectrum/measures.js';
export { rotatedSpectrum, type RotatedSpectrum, type RotatedSpectrumOptions } from './spectrum/rotated.js';
export {
  displacementRatios,
  type DisplacementRatios,
  type DisplacementRatiosOptions,
} from './spectrum/ratios.js';

export type { PulseClassification, PulseMethod, PulseVerdict } from './pulse/classification.js';
export { classifyPulse, type ClassifyPulseOptions } from './pulse/classify.js';
export type { PulseOverride, RecordJudgements } from './pulse/overrides.js';
export type { MotionVerdict } from './pulse/suite.js';

export * from './structure/index.js';
export * from './hazard/index.js';
export * from './demand/index.js';
export * from './demand/drift/index.js';
export * from './calibration/index.js';
export * from './predicted-ida/index.js';

export * from './selection/index.js';
export * from './risk/index.js';

export * from './batch/index.js';

export { assess, type AssessOptions } from './study/assess.js';
export type { AssessedDrifts, FrameAssessment, SimulatedDrifts } from './study/stages/frame.js';
export type { AssessedStructure, AssessedTarget, Assessment } from './study/assessment.js';
export type { CollapseAssessment, LimitStateRisk } from './study/stages/limit-states.js';
export type { StudyHazard, RequestedHazard } from './study/stages/hazard.js';
export type { CheckBasis, CheckDemand, CheckResult } from './study/checks/result.js';
export type { CodeSpectrumWithDirectivity } from './study/stages/code-spectrum.js';
export { designSuite, type DesignedSuite, type DesignSuiteOptions } from './study/suite/design-suite.js';
export type { InputHashes } from './study/stages/inputs.js';
export { readStudy, type ReadStudyOptions } from './study/schema/parse.js';
export { studyJsonSchema, type ResolvedStudy, type Study } from './study/schema/study.js';

export * from './verification/index.js';
export type { ResolvedCollapseSettings } from './study/schema/collapse-settings.js';
export type { HazardDrifts } from './study/frames.js';
export type { AssessedIda } from './study/stages/predicted-ida.js';
export type { StaticResult } from './study/stages/static.js';
export type { SyntheticScenario } from './record/synthetic/dabaghi-parameters.js';
export type { TimeMeasures } from './record/time-measures.js';
