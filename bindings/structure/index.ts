// The public part of this folder.

export * from './frame/index.js';
export { bilinearFit, type BilinearFit, type BilinearFitOptions } from './idealisation.js';
export {
  responseHistory,
  type EnergyBalance,
  type ResponseHistory,
  type ResponseHistoryOptions,
} from './history.js';
export type { Hysteresis } from './hysteresis.js';
export { hysteresisLoop, type HysteresisLoopOptions } from './loop.js';
export type { Oscillator, OscillatorBehaviour } from './oscillator.js';
export type { CapacityCurve, Pushover } from './pushover.js';
export {
  oscillatorResponses,
  type OscillatorResponse,
  type OscillatorResponsesOptions,
  type ResponseStatus,
} from './response.js';
