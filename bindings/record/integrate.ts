import * as z from 'zod';
import { GRAVITY } from '../common/units.js';
import { validate } from '../common/validate.js';
import { recordSchema, type Accelerogram } from './record.js';

/** The options of a function that needs only a record. */
export interface RecordOptions {
  record: Accelerogram;
}

/** The ground's velocity and displacement at each sample of a record. */
export interface GroundHistory {
  /** s. */
  dt: number;
  /** m/s. */
  velocity: Float64Array;
  /** m. */
  displacement: Float64Array;
}

export const recordOptionsSchema = z.strictObject({ record: recordSchema });

/** The running trapezoidal integral from zero. */
export function cumulative(values: Float64Array, step: number): Float64Array {
  const sums = new Float64Array(values.length);
  for (let i = 1, total = 0; i < values.length; i++)
    sums[i] = total += 0.5 * step * (values[i - 1] + values[i]);
  return sums;
}

export function groundVelocity({ acceleration, dt }: Accelerogram): Float64Array {
  return cumulative(acceleration, GRAVITY * dt);
}

/**
 * Velocity in m/s and displacement in m, from rest by the trapezoidal rule, with no correction.
 *
 * @category Core
 * @example
 * ```js
 * import { integrateRecord, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const { velocity } = integrateRecord({ record });
 * console.log(Math.max(...velocity)); // m/s
 * ```
 */
export function integrateRecord(options: RecordOptions): GroundHistory {
  const { record } = validate(recordOptionsSchema, options);
  const velocity = groundVelocity(record);
  return { dt: record.dt, velocity, displacement: cumulative(velocity, record.dt) };
}
