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
