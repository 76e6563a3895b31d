import * as z from 'zod';
import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { cos, sin, square } from '../kernel/math.js';
import { rotatedLanes } from '../kernel/oscillator.js';
import { absolutePeak, quantile } from '../numerics/statistics.js';
import {
  alignPair,
  alongAngle,
  angleToAzimuth,
  combine,
  DEGREE,
  pairSchema,
  type RecordPair,
} from '../record/pair.js';
import { dampingSchema, DEFAULT_DAMPING } from '../structure/damping.js';
import { substepsFor } from '../structure/oscillator/time-step.js';
import { shortPeriodWarnings, spectrumPeriodsSchema, type ResponseSpectrumOptions } from './elastic.js';

/** The options of {@link rotatedSpectrum}. */
export interface RotatedSpectrumOptions extends Omit<ResponseSpectrumOptions, 'record'> {
  pair: RecordPair;
}

/** The elastic spectrum of a pair, over all horizontal directions. */
export interface RotatedSpectrum {
  name: string;
  /** A ratio. */
  damping: number;
  /** s. */
  periods: number[];
  /** The median pseudo-acceleration over all horizontal directions, g. */
  rotD50: number[];
  /** The largest, g. */
  rotD100: number[];
  /** The direction of the largest, in degrees from the first component towards the second. */
  angle100: number[];
  /** That direction from north, from 0 up to 180; null where the records do not give their azimuths. */
  azimuth100: number[] | null;
  warnings: Warning[];
}

const optionsSchema = z.strictObject({
  pair: pairSchema,
  periods: spectrumPeriodsSchema,
  damping: dampingSchema.default(DEFAULT_DAMPING),
});

function accelerations(displacements: Float64Array, period: number): number[] {
  const stiffness = square((2 * Math.PI) / period);
  const values: number[] = [];
  for (let i = 0; i < displacements.length; i++) values.push(stiffness * displacements[i]);
  return values;
}

/**
 * RotD50 and RotD100 (Boore 2010), over whole degrees, by the rule of `responseSpectrum`. Periods are in s and Sa in
 * g.
 *
 * @category Core
 * @example
 * ```js
 * import { rotatedSpectrum, syntheticMotion } from 'nearfault';
 *
 * const { pair } = syntheticMotion({ magnitude: 6.5, distance: 10, vs30: 500, pulseLike: true });
 * const { rotD50, rotD100 } = rotatedSpectrum({ pair, periods: [1, 2] });
 * console.log(rotD50, rotD100);
 * ```
 */
export function rotatedSpectrum(options: RotatedSpectrumOptions): RotatedSpectrum {
  const { pair, periods, damping } = validate(optionsSchema, options);
  const aligned = alignPair(pair);
  const [record] = aligned.components;
  const [x, y] = [record.acceleration, alongAngle(aligned, 90)];
  const lanes = periods
    .filter((period) => period > 0)
    .map((period) => ({ period, damping, substeps: substepsFor(record, period / 10) }));
  const displacements = rotatedLanes(x, y, record.dt, lanes);

  let next = 0;
  const byAngle = periods.map((period) =>
    period > 0
      ? accelerations(displacements[next++], period)
      : Array.from({ length: 180 }, (_, angle) =>
          absolutePeak(combine(x, cos(angle * DEGREE), y, sin(angle * DEGREE))),
        ),
  );
  const rotD100 = byAngle.map((values) => Math.max(...values));
  const angle100 = byAngle.map((values, i) => values.indexOf(rotD100[i]));
  return {
    name: aligned.name,
    damping,
    periods,
    rotD50: byAngle.map((values) => quantile(values, 0.5)),
    rotD100,
    angle100,
    azimuth100: aligned.bearing ? angle100.map((angle) => (angleToAzimuth(aligned, angle) ?? 0) % 180) : null,
    warnings: [...aligned.warnings, ...shortPeriodWarnings(record, periods)],
  };
}
