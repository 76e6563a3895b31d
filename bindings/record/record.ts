import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { faultIn, rule } from '../common/validate.js';

/** How a file was understood, in words. */
export interface RecordReading {
  format: string;
  /** That of the file's numbers. */
  unit: string;
  /** What gave the unit: the header, a heading, a line, or the user. */
  unitFrom: string;
  /** What gave the time step. */
  stepFrom: string;
}

/** One component of ground acceleration, sampled evenly from time 0. */
export interface Accelerogram {
  name: string;
  /** The time step, s. */
  dt: number;
  /** g. */
  acceleration: Float64Array;
  /** Absent where the source does not say. */
  orientation?: 'horizontal' | 'vertical';
  /** The positive direction, in degrees clockwise from north. */
  azimuth?: number;
  /** The component as the source labels it. */
  component?: string;
  station?: string;
  event?: string;
  /** What has been done to the motion, oldest first. */
  processing?: string[];
  /** Of the first sample, in s since 1970 UTC. The components of a pair are aligned by it. */
  startTime?: number;
  /** Only for a record that was read from a file. */
  reading?: RecordReading;
}

/** Beyond this many g, a record's unit or scale must be wrong. */
const LARGEST_ACCELERATION = 1e4;

function sampleFault(samples: Float64Array): string | undefined {
  if (samples.length < 2) return `expected at least 2 samples, found ${samples.length}`;
  if (samples.length > LIMITS.samples)
    return `expected at most ${LIMITS.samples} samples, found ${samples.length}`;
  for (let i = 0, count = samples.length; i < count; i++) {
    if (!(Math.abs(samples[i]) <= LARGEST_ACCELERATION)) {
      return `expected a number within ±${LARGEST_ACCELERATION} g at sample ${i + 1}, found ${samples[i]}`;
    }
  }
  return undefined;
}

export const timeStepSchema = quantity('s').min(1e-5).max(1);

export const recordSchema: z.ZodType<Accelerogram, Accelerogram> = z.object({
  name: z.string(),
  dt: timeStepSchema,
  acceleration: z
    .custom<Float64Array>(
      (value) => Object.prototype.toString.call(value) === '[object Float64Array]',
      'expected a Float64Array of accelerations in g',
    )
    .check(rule(sampleFault)),
  orientation: z.enum(['horizontal', 'vertical']).optional(),
  azimuth: z.number().optional(),
  component: z.string().optional(),
  station: z.string().optional(),
  event: z.string().optional(),
  processing: z.array(z.string()).optional(),
  startTime: z.number().min(-1e12).max(1e12).optional(),
  reading: z
    .object({ format: z.string(), unit: z.string(), unitFrom: z.string(), stepFrom: z.string() })
    .optional(),
});

export const recordsSchema = z.array(recordSchema).max(LIMITS.records);

/** Checks records but does not copy them, which would pull into memory the samples of those that are kept on disk. */
export const checkedRecordsSchema = z
  .array(z.custom<Accelerogram>().check(rule((record) => faultIn(recordSchema, record))))
  .max(LIMITS.records);

/** The factor on a record's amplitude; a negative one reverses it. */
export const scaleSchema = z
  .number()
  .min(-1000)
  .max(1000)
  .check(
    rule((scale) =>
      Math.abs(scale) < 1e-9 ? `expected a factor other than zero, found ${scale}` : undefined,
    ),
  );
