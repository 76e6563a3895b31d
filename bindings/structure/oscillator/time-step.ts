import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import type { Accelerogram } from '../../record/record.js';

/** The number of equal steps, none longer than `longestStep`, into which each interval of a record is cut. */
export function substepsFor(record: Accelerogram, longestStep: number): number {
  // The allowance keeps a ratio that is whole on paper from rounding up.
  const substeps = Math.max(1, Math.ceil(record.dt / longestStep - 1e-9));
  const steps = substeps * record.acceleration.length;
  if (steps > LIMITS.stepsPerOscillator) {
    throw new NearfaultError(
      'limit-exceeded',
      `${record.name}: this period needs ${steps} steps; the limit is ${LIMITS.stepsPerOscillator}. Use a longer period or a shorter record.`,
    );
  }
  return substeps;
}

/** Substeps for a converged peak. Long periods follow the ground's own fast motion, hence the second bound. */
export function convergedSubsteps(record: Accelerogram, period: number): number {
  return substepsFor(record, Math.min(period / 100, 0.005));
}
