// The public part of this folder.
export { readRecordList, type ReadRecordListOptions, type RecordListing } from './catalogue.js';
export {
  calibrationSuite,
  type CalibrationMotion,
  type CalibrationSuiteOptions,
  type MotionMetadata,
} from './suite.js';
export {
  modelErrors,
  type ChiSquare,
  type ErrorStatistics,
  type ModelErrors,
  type ModelErrorsOptions,
} from './errors.js';
export { measureRatios, type MeasuredMotion, type MeasureRatiosOptions, type RatioData } from './measure.js';
export { pulsePeriodRegressions, type LineFit, type PulsePeriodRegressions } from './pulse-periods.js';
export { refitRatios, type RatioRefit, type RefitRatiosOptions } from './refit.js';
export { ratioStatistics, type GroupStatistics, type MotionGroup } from './statistics.js';
