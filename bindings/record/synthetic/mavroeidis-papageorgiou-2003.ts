import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { cos, sin } from '../../kernel/math.js';
import { SYNTHETIC_EVENT } from '../identity.js';
import { recordSchema, timeStepSchema, type Accelerogram } from '../record.js';

/** The parameters of a pulse of Mavroeidis and Papageorgiou (2003). */
export interface PulseShape {
  /** m/s. */
  amplitude: number;
  /** s. The wavelet period of the pulse is up to a fifth longer. */
  period: number;
  /** γ: the pulse lasts this many periods. */
  cycles: number;
  /** ν, rad. */
  phase: number;
  /** The time of the envelope's peak, s. */
  centre: number;
}

/** The acceleration, m/s². `withoutOffset` gives Dabaghi and Der Kiureghian's form, which ends at zero displacement. */
export function pulseAcceleration(
  { amplitude, period, cycles, phase, centre }: PulseShape,
  withoutOffset: boolean,
): (time: number) => number {
  const offset = withoutOffset
    ? (amplitude * period * cos(phase) * sin(cycles * Math.PI)) / (2 * Math.PI * (1 - cycles * cycles))
    : 0;
  return (time) => {
    const x = (2 * Math.PI * (time - centre)) / period;
    if (Math.abs(x) > cycles * Math.PI) return 0;
    const carrier = (amplitude / 2) * cos(x + phase) - offset / (cycles * period);
    return (
      ((-2 * Math.PI) / period) *
      ((amplitude / 2) * sin(x + phase) * (1 + cos(x / cycles)) + (carrier * sin(x / cycles)) / cycles)
    );
  };
}

/** The options of {@link syntheticPulse}. */
export interface SyntheticPulseOptions extends Pick<PulseShape, 'amplitude' | 'period'> {
  /** γ, above 1. Default 2. */
  cycles?: number;
  /** ν, rad. Default π/2, which leaves no permanent displacement. */
  phase?: number;
  /** s. Default: a two-hundredth of the period, and at most 0.01. */
  dt?: number;
}

const optionsSchema = z.strictObject({
  amplitude: z.number().positive().max(100),
  period: z.number().min(0.05).max(100),
  cycles: z.number().gt(1).max(20).default(2),
  phase: z
    .number()
    .min(-2 * Math.PI)
    .max(2 * Math.PI)
    .default(Math.PI / 2),
  dt: timeStepSchema.optional(),
});

/**
 * The velocity pulse of Mavroeidis and Papageorgiou (2003) as a record in g, with one period of rest before it and one
 * after. `amplitude` is in m/s and `period` in s.
 *
 * @category Research
 * @example
 * ```js
 * import { syntheticPulse } from 'nearfault';
 *
 * const { dt, acceleration } = syntheticPulse({ amplitude: 1, period: 2 });
 * console.log(dt, Math.max(...acceleration)); // s, g
 * ```
 */
export function syntheticPulse(options: SyntheticPulseOptions): Accelerogram {
  const { dt: step, ...shape } = validate(optionsSchema, options);
  const { amplitude, period, cycles } = shape;
  const dt = step ?? Math.min(0.01, period / 200);
  const length = Math.round(((cycles + 2) * period) / dt) + 1;
  if (dt > period / 10)
    throw new NearfaultError('invalid-input', `dt: expected at most a tenth of the period, found ${dt}`);
  if (length > LIMITS.samples)
    throw new NearfaultError(
      'limit-exceeded',
      `dt: expected at most ${LIMITS.samples} samples, but this would make ${length}`,
    );
  const at = pulseAcceleration({ ...shape, centre: (1 + cycles / 2) * period }, false);
  return validate(recordSchema, {
    name: `synthetic-pulse-${period}s`,
    dt,
    acceleration: Float64Array.from({ length }, (_, i) => at(i * dt) / GRAVITY),
    orientation: 'horizontal',
    event: `${SYNTHETIC_EVENT} pulse of ${amplitude} m/s and ${period} s`,
  });
}
