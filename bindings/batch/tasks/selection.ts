// The jobs of `select` and `suite`.
import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { MEAN_STEP } from '../../selection/matching/mean.js';
import { periodRangeSchema } from '../../selection/matching/grid.js';
import { PAIR_SPECTRUM } from '../../selection/matching/pair-spectrum.js';
import { MATCH_SEED } from '../../selection/matching/seed.js';
import { MEASURE_AT_SCALE } from '../../selection/rescale.js';
import { SCREEN_PAIR } from '../../selection/suite/candidates.js';
import { periodSchema } from '../../structure/oscillator/schema.js';
import { checked, overridesSchema as overrides, recordingSchema } from './checked.js';

const positive = z.number().positive();
const positives = z.array(positive).max(LIMITS.periods);
const periods = z.array(periodSchema).min(1).max(LIMITS.periods);
const pair = recordingSchema.length(2);
const measure = z.enum(['rotd100', 'srss', 'mean-of-components']);
const verdict = z.object({
  isPulse: z.boolean(),
  pulsePeriod: positive.nullable(),
  angle: z.number().nullable(),
});
const seed = z.strictObject({ pair, found: verdict, hasPulse: z.boolean() });

export const SELECTION_TASKS = [
  checked(MEASURE_AT_SCALE, {
    recording: recordingSchema,
    judgement: z.object({ verdict, rotated: z.boolean() }),
    scaling: z.strictObject({
      periods,
      period: periodSchema,
      level: positive,
      maxScale: positive,
      strengthRatio: positive.optional(),
    }),
    overrides,
  }),
  checked(SCREEN_PAIR, {
    pair,
    strike: z.number().optional(),
    fitting: z.strictObject({
      grid: periods,
      aims: positives,
      measure,
      orientation: z.enum(['fault', 'pulse', 'recorded']).optional(),
    }),
    scales: z.tuple([positive, positive]),
    overrides,
  }),
  checked(PAIR_SPECTRUM, { pair, periods, measure }),
  checked(MATCH_SEED, {
    seed,
    range: periodRangeSchema,
    target: z.strictObject({ periods, sa: positives, corners: z.array(z.number()).max(LIMITS.periods) }),
    together: z.boolean(),
    keepPulse: z.boolean(),
  }),
  checked(MEAN_STEP, {
    seed,
    shortest: periodSchema,
    periods,
    factors: positives,
    together: z.boolean(),
    measured: periods,
  }),
];
