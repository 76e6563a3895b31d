// The public part of this folder.

export * from './frame/index.js';
export { bilinearFit, type BilinearFit, type BilinearFitOptions } from './pushover/idealisation.js';
export {
  responseHistory,
  type EnergyBalance,
  type ResponseHistory,
  type ResponseHistoryOptions,
} from './oscillator/history.js';
export type { Hysteresis } from './hysteresis/schema.js';
export { hysteresisLoop, type HysteresisLoopOptions } from './hysteresis/loop.js';
export type { Oscillator, OscillatorBehaviour, ResolvedOscillator } from './oscillator/schema.js';
export type { CapacityCurve, Pushover, ResolvedPushover } from './pushover/schema.js';
export {
  oscillatorResponses,
  type OscillatorResponse,
  type OscillatorResponsesOptions,
  type ResponseStatus,
} from './oscillator/response.js';
export {
  momentCurvature,
  type BendingCurve,
  type BendingPoint,
  type MomentCurvature,
  type MomentCurvatureOptions,
} from './section/moment-curvature.js';
export type { Section } from './section/schema.js';
