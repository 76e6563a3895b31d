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
export {
  readUsgsSpectrum,
  type ReadUsgsSpectrumOptions,
  type UsgsSpectrum,
} from '../spectrum/codes/usgs-reply.js';
export type { CurveLayout } from '../structure/pushover/curve-source.js';
export { readPushover, type ReadPushoverOptions } from '../structure/pushover/read-pushover.js';
export type { InstabilityLimit, StaticTarget } from './static/result.js';
export type { PulseScenario, StaticProcedure, PerformanceLevel } from './static/settings.js';
export { staticTarget, type StaticTargetOptions } from './static/static-target.js';
