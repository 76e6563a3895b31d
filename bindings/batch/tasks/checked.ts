import * as z from 'zod';
import type { Task } from '../../common/jobs/plan.js';
import { validate } from '../../common/validate.js';
import { recordSchema } from '../../record/record.js';

/** The task of a plan as a worker runs it: the options may come from another machine, so they are checked first. */
export function checked<Options, Result>(
  { kind, run }: Task<Options, Result>,
  keys: Record<keyof NoInfer<Options>, z.ZodType>,
): Task<Options, Result> {
  const schema = z.strictObject(keys as z.ZodRawShape);
  return {
    kind,
    run(options) {
      validate(schema, options);
      return run(options);
    },
  };
}

export const recordingSchema = z.array(recordSchema).min(1).max(2);

/** Wider than a study's, since a catalogue's pulse periods are among them. */
export const overridesSchema = z
  .array(
    z.strictObject({
      record: z.string(),
      isPulse: z.boolean().optional(),
      pulsePeriod: z.number().positive().optional(),
      azimuth: z.number().optional(),
    }),
  )
  .optional();
