import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { atan2 } from '../kernel/math.js';
import { groundVelocity } from './integrate.js';
import {
  alignPair,
  alongAngle,
  angleToAzimuth,
  DEGREE,
  pairSchema,
  type AlignedPair,
  type RecordPair,
} from './pair.js';
import type { Accelerogram } from './record.js';

/** The options of {@link rotatePair}. */
export interface RotatePairOptions {
  pair: RecordPair;
  /** An azimuth in degrees clockwise from north, or a named direction. Fault-normal is the strike plus 90°. */
  to: number | 'fault-normal' | 'fault-parallel' | 'maximum-velocity';
  /** Degrees clockwise from north; needed for the fault's directions. */
  strike?: number;
}

/** The motion of a pair in one direction. */
export interface RotatedRecord {
  record: Accelerogram;
  /** Degrees from the first component towards the second. */
  angle: number;
  warnings: Warning[];
}

/** The motion at an angle from the first component towards the second. */
export function recordAlong(pair: AlignedPair, angle: number, name = pair.name): Accelerogram {
  const [{ dt, station, event, startTime, processing = [] }] = pair.components;
  const azimuth = angleToAzimuth(pair, angle);
  const note =
    azimuth === undefined
      ? `rotated ${rounded(angle, 5)}° from its first component`
      : `rotated to azimuth ${rounded(azimuth, 5)}`;
  return {
    name,
    dt,
    acceleration: alongAngle(pair, angle),
    orientation: 'horizontal',
    azimuth,
    station,
    event,
    processing: [...processing, note],
    ...(startTime !== undefined && { startTime }),
  };
}

export function angleTo({ name, bearing }: AlignedPair, azimuth: number): number {
  if (!bearing)
    throw new NearfaultError(
      'invalid-input',
      `${name}: rotating to an azimuth needs the azimuth of both components, which the records do not give`,
    );
  return bearing.hand * (azimuth - bearing.azimuth);
}

/** Within ±90°, as directions are lines. */
export function lineAngle(x: number, y: number): number {
  return (x < 0 ? atan2(-y, -x) : atan2(y, Math.abs(x))) / DEGREE;
}

/** The velocity vector is longest at one instant, and no direction has a larger peak than its direction then. */
function angleOfMaximumVelocity(pair: AlignedPair): number {
  const [x, y] = [0, 90].map((angle) => groundVelocity(recordAlong(pair, angle)));
  let best = 0;
  for (let i = 1; i < x.length; i++)
    if (x[i] * x[i] + y[i] * y[i] > x[best] * x[best] + y[best] * y[best]) best = i;
  return lineAngle(x[best], y[best]);
}

export const azimuthSchema = quantity('deg').min(-360).max(360);

const optionsSchema = z
  .strictObject({
    pair: pairSchema,
    to: z.union([z.enum(['fault-normal', 'fault-parallel', 'maximum-velocity']), azimuthSchema]),
    strike: azimuthSchema.optional(),
  })
  .check(
    rule(({ to, strike }) =>
      String(to).startsWith('fault') && strike === undefined
        ? [['strike'], `expected the fault's strike for ${to}, found nothing`]
        : undefined,
    ),
  );

/**
 * The motion in one horizontal direction, in g. Azimuths are in degrees clockwise from north. The components are
 * aligned by their start times, and cut to the time that both cover.
 *
 * @category Core
 * @example
 * ```js
 * import { rotatePair, syntheticPulse } from 'nearfault';
 *
 * const north = { ...syntheticPulse({ amplitude: 1, period: 2 }), azimuth: 0 };
 * const east = { ...syntheticPulse({ amplitude: 0.5, period: 2 }), azimuth: 90 };
 * const { record } = rotatePair({ pair: [north, east], to: 'fault-normal', strike: 300 });
 * console.log(record.azimuth); // 30
 * ```
 */
export function rotatePair(options: RotatePairOptions): RotatedRecord {
  const { pair, to, strike = 0 } = validate(optionsSchema, options);
  const aligned = alignPair(pair);
  const azimuth = typeof to === 'number' ? to : to === 'fault-normal' ? strike + 90 : strike;
  const angle = to === 'maximum-velocity' ? angleOfMaximumVelocity(aligned) : angleTo(aligned, azimuth);
  return { record: recordAlong(aligned, angle), angle, warnings: aligned.warnings };
}
