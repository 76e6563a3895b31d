// Displacement ratios by response history, against T or against T over each record's own pulse period.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { asJobs, runNow, type Plan } from '../common/jobs/plan.js';
import { LIMITS } from '../common/limits.js';
import { rule, validate } from '../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { behaviourKeys, periodSchema, type OscillatorBehaviour } from '../structure/oscillator/schema.js';
import { MEASURE_MOTION, oscillatorWords } from './motion-ratios.js';
import { motionKeys, motionsSchema, type CalibrationMotion, type MotionMetadata } from './suite.js';

/** The displacement ratios of one motion. */
export interface MeasuredMotion extends MotionMetadata {
  name: string;
  /** Ts of its own spectrum, s. */
  cornerPeriod?: number;
  /** ratios[grid][strength ratio]; null where the oscillator collapsed. */
  ratios: (number | null)[][];
}

/** The displacement ratios of many motions, as plain data. */
export interface RatioData {
  /** What T is divided by; null where `grid` is T itself, in s. */
  normalisedBy: 'Tp' | 'Tv' | null;
  grid: number[];
  strengthRatios: number[];
  /** What was shaken, in words. */
  oscillator: string;
  motions: MeasuredMotion[];
}

export const strengthsSchema = z.array(z.number().gt(1).max(1000)).min(1).max(LIMITS.strengthRatios);
const gridSchema = z.array(periodSchema).min(1).max(1000);

/** The period of the oscillator at a value of the grid, s; NaN for a motion that lacks the divisor. */
export function periodAt(
  normalisedBy: RatioData['normalisedBy'],
  motion: MotionMetadata,
  value: number,
): number {
  return (
    value *
    (normalisedBy === null ? 1 : ((normalisedBy === 'Tp' ? motion.pulsePeriod : motion.pulseDuration) ?? NaN))
  );
}

export const dataSchema = z
  .object({
    normalisedBy: z.enum(['Tp', 'Tv']).nullable(),
    grid: gridSchema,
    strengthRatios: strengthsSchema,
    oscillator: z.string(),
    motions: z
      .array(
        z.object({
          name: z.string(),
          ...motionKeys,
          cornerPeriod: z.number().positive().optional(),
          ratios: z.array(z.array(z.number().positive().nullable())),
        }),
      )
      .min(1)
      .max(LIMITS.records),
  })
  .check(
    rule<RatioData>(({ normalisedBy, grid, strengthRatios, motions }) => {
      const lacking = motions.findIndex((motion) => Number.isNaN(periodAt(normalisedBy, motion, 1)));
      if (lacking >= 0) return [['motions', lacking], `expected its ${normalisedBy}, found nothing`];
      const odd = motions.findIndex(
        ({ ratios }) =>
          ratios.length !== grid.length || ratios.some(({ length }) => length !== strengthRatios.length),
      );
      return odd < 0
        ? undefined
        : [['motions', odd, 'ratios'], `expected ${grid.length} rows of ${strengthRatios.length}`];
    }),
  );

/** The oscillator is elastic-perfectly-plastic at 5 % damping, unless `hysteresis` or `damping` say otherwise. */
export interface MeasureRatiosOptions extends OscillatorBehaviour {
  motions: readonly CalibrationMotion[];
  /** s. Give these or `periodRatios`. */
  periods?: readonly number[];
  /** T over each motion's pulse period. Motions without one are left out. */
  periodRatios?: readonly number[];
  /** Which period divides T. Default `Tp`. */
  normalisedBy?: 'Tp' | 'Tv';
  /** Each above 1. */
  strengthRatios: readonly number[];
}

const metadataSchema = z.object(motionKeys);
const settingsSchema = z
  .strictObject({
    periods: gridSchema.optional(),
    periodRatios: gridSchema.optional(),
    normalisedBy: z.enum(['Tp', 'Tv']).default('Tp'),
    strengthRatios: strengthsSchema,
    ...behaviourKeys,
  })
  .check(
    rule(({ periods, periodRatios }) =>
      !periods === !periodRatios
        ? `expected one of periods and periodRatios, found ${periods ? 'both' : 'neither'}`
        : undefined,
    ),
  );

const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** The motions have been checked, so that their samples are read only for their jobs. */
export function* planRatios(
  given: readonly CalibrationMotion[],
  settings: Omit<MeasureRatiosOptions, 'motions'>,
): Plan<RatioData & { warnings: Warning[] }> {
  const {
    periods,
    periodRatios,
    normalisedBy: divisor,
    strengthRatios: strengths,
    ...behaviour
  } = validate(settingsSchema, settings);
  const [grid, strengthRatios] = [periods ?? periodRatios ?? [], strengths].map(ascending);
  const normalisedBy = periods ? null : divisor;
  const usable = given.filter((motion) => !Number.isNaN(periodAt(normalisedBy, motion, 1)));
  if (usable.length === 0)
    throw new NearfaultError(
      'invalid-input',
      `expected a motion with a pulse and its ${divisor}, found none among ${given.length}`,
    );
  const count = usable.length * grid.length * strengthRatios.length;
  if (count > LIMITS.ratios)
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${LIMITS.ratios} motions × periods × strength ratios, found ${count}`,
    );

  const warnings: Warning[] = [];
  if (usable.length < given.length)
    warnings.push(
      warning(
        'record-skipped',
        `Left out for having no pulse with a ${divisor}: ${given.length - usable.length} of ${counted(given.length, 'motion')}.`,
      ),
    );
  const measured = yield* asJobs('Measuring ratios', MEASURE_MOTION, usable, (motion) => ({
    record: motion.record,
    periods: grid.map((value) => periodAt(normalisedBy, motion, value)),
    strengthRatios,
    behaviour,
  }));
  const motions = measured.map(({ name, warnings: own, ...found }, i): MeasuredMotion => {
    warnings.push(...own);
    return { name, ...validate(metadataSchema, usable[i]), ...found };
  });
  const collapses = motions.flatMap(({ ratios }) => ratios.flat()).filter((ratio) => ratio === null).length;
  if (collapses > 0)
    warnings.push(
      warning(
        'dynamic-instability',
        `the oscillator collapses in ${collapses} of ${counted(count, 'run')}, which have no ratio.`,
      ),
    );
  return {
    normalisedBy,
    grid,
    strengthRatios,
    oscillator: oscillatorWords(behaviour),
    motions,
    warnings: mergeWarnings(warnings),
  };
}

/**
 * Measures the constant-strength displacement ratios of any oscillator, for `ratioStatistics`, `modelErrors` and
 * `refitRatios`. The grid and the strength ratios come back sorted.
 *
 * @category Research
 * @example
 * ```js
 * import { measureRatios, syntheticPulse } from 'nearfault';
 * const motions = [{ record: syntheticPulse({ period: 2, amplitude: 1 }), pulsePeriod: 2 }];
 * console.log(measureRatios({ motions, periodRatios: [0.4, 1], strengthRatios: [4] }).motions[0].ratios);
 * ```
 */
export function measureRatios(options: MeasureRatiosOptions): RatioData & { warnings: Warning[] } {
  const { motions, ...settings } = validate(settingsSchema.safeExtend({ motions: motionsSchema }), options);
  return runNow(planRatios(motions, settings));
}
