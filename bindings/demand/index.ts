// The public part of this folder.

export {
  coefficientMethod,
  type CoefficientMethodOptions,
  type DisplacementEstimate,
} from './coefficient-method.js';
export type { OutsideRange } from './pulse-ratio.js';
export {
  simulatedDisplacement,
  type PulseBin,
  type SimulatedDisplacement,
  type SimulatedDisplacementOptions,
  type SimulatedResponse,
} from './simulation.js';
export {
  targetDisplacement,
  type TargetDisplacement,
  type TargetDisplacementOptions,
} from './target-displacement.js';
export { readRecordList, type ReadRecordListOptions, type RecordListing } from './calibration/catalogue.js';
export {
  calibrationSuite,
  type CalibrationMotion,
  type CalibrationSuiteOptions,
  type MotionMetadata,
} from './calibration/suite.js';
export { pulseIdaTables, type PulseIdaTablesOptions } from './ida/make-tables.js';
export type { PulseIdaTables } from './ida/tables.js';
export { backboneDuctilities, type Backbone, type BackboneDuctilities } from './ida/backbone.js';
export { nearSourceIda, type NearSourceIda, type NearSourceIdaOptions } from './ida/mixture.js';
export { predictIda, type PredictedIda, type PredictIdaOptions } from './ida/predict-ida.js';
export {
  modelErrors,
  type ChiSquare,
  type ErrorStatistics,
  type ModelErrors,
  type ModelErrorsOptions,
} from './calibration/errors.js';
export {
  measureRatios,
  type MeasuredMotion,
  type MeasureRatiosOptions,
  type RatioData,
} from './calibration/measure.js';
export {
  pulsePeriodRegressions,
  type LineFit,
  type PulsePeriodRegressions,
} from './calibration/pulse-periods.js';
export { refitRatios, type RatioRefit, type RefitRatiosOptions } from './calibration/refit.js';
export { ratioStatistics, type GroupStatistics, type MotionGroup } from './calibration/statistics.js';

export type { RatioFit } from './models/fitted.js';
export type { RatioFormId } from './models/forms.js';
export { RATIO_MODELS, type RatioModelChoice, type RatioModelId } from './models/index.js';
export { predictRatios, type PredictedRatios, type PredictRatiosOptions } from './predict.js';
export type { RatioChoices } from './ratio-choice.js';
export type { Faulting, RatioModelInfo } from './ratio-model.js';
export type { ModelTarget } from './spread.js';

export {
  designSpectrum,
  type DesignSpectrum,
  type DesignSpectrumOptions,
} from '../spectrum/design-spectrum.js';
export type { CurveLayout } from '../structure/curve-source.js';
export { readPushover, type ReadPushoverOptions } from '../structure/read-pushover.js';
export type { InstabilityLimit, StaticTarget } from './static/result.js';
export type { PulseScenario, StaticProcedure } from './static/settings.js';
export { staticTarget, type StaticTargetOptions } from './static/static-target.js';
