import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { driveSprings } from '../../kernel/hysteresis.js';
import { sum } from '../../numerics/statistics.js';
import { buildSprings, hysteresisTraits } from './behaviour.js';
import { hysteresisSchema, type Hysteresis } from './schema.js';

/** The options of {@link hysteresisLoop}. */
export interface HysteresisLoopOptions {
  hysteresis: Hysteresis;
  /** Visited in order, from rest. */
  displacements: ArrayLike<number>;
  /** The initial stiffness, in any consistent units. Default 1. */
  stiffness?: number;
  /** The yield force. Default 1, which with the default stiffness makes displacements ductilities. */
  strength?: number;
  /** Equal steps to each displacement. Only deterioration depends on them; by default they are fine enough for it. */
  substeps?: number;
}

/** Steps to a yield displacement at which deterioration has converged. */
const STEPS_PER_YIELD = 500;
const MOST_STEPS = 1e8;

const optionsSchema = z.strictObject({
  hysteresis: hysteresisSchema,
  displacements: z.preprocess(
    (values) => (values instanceof Float64Array ? Array.from(values) : values),
    z.array(z.number().min(-1e12).max(1e12)).max(LIMITS.samples),
  ),
  stiffness: z.number().min(1e-12).max(1e18).default(1),
  strength: z.number().min(1e-12).max(1e18).default(1),
  substeps: z.int().min(1).max(1e6).optional(),
});

/**
 * The force of a rule along a displacement history. By default both are over the yield point's.
 *
 * @category Core
 * @example
 * ```js
 * import { hysteresisLoop } from 'nearfault';
 *
 * const hysteresis = { type: 'flag', hardening: 0.05, dissipation: 0.6 };
 * console.log(hysteresisLoop({ hysteresis, displacements: [3, 1, -3] }).forces);
 * ```
 */
export function hysteresisLoop(options: HysteresisLoopOptions): {
  displacements: number[];
  forces: number[];
} {
  const { hysteresis, displacements, stiffness, strength, substeps } = validate(optionsSchema, options);
  const density = hysteresisTraits(hysteresis).deteriorates ? (STEPS_PER_YIELD * stiffness) / strength : 0;
  const steps = displacements.map(
    (u, i) => substeps ?? Math.max(1, Math.ceil(density * Math.abs(u - (displacements[i - 1] ?? 0)))),
  );
  if (sum(steps) > MOST_STEPS)
    throw new NearfaultError(
      'limit-exceeded',
      `displacements: expected at most ${MOST_STEPS} steps, but this history needs ${sum(steps)}`,
    );
  return {
    displacements,
    forces: Array.from(driveSprings(buildSprings(hysteresis, stiffness, strength), displacements, steps)),
  };
}
