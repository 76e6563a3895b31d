import * as z from 'zod';
import { NearfaultError, within } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { rule, validate } from '../common/validate.js';
import { cos } from '../kernel/math.js';
import { applyBiquads, resample } from '../kernel/signal.js';
import { withoutBaseline } from './baseline.js';
import { butterworth } from './butterworth.js';
import { recordSchema, scaleSchema, timeStepSchema, type Accelerogram } from './record.js';

const seconds = z.number().min(0).max(1e6).describe('s.');
const hertz = z.number().min(0.001).optional().describe('The corner, Hz.');

const stepSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('scale'), factor: scaleSchema }),
  z.strictObject({ type: z.literal('trim'), start: seconds.default(0), end: seconds.optional() }),
  z.strictObject({ type: z.literal('pad'), before: seconds.default(0), after: seconds.default(0) }),
  z.strictObject({ type: z.literal('taper'), fraction: z.number().positive().max(0.5).default(0.05) }),
  z.strictObject({ type: z.literal('resample'), dt: timeStepSchema.describe('s.') }),
  z.strictObject({ type: z.literal('baseline'), order: z.int().min(0).max(9).default(1) }),
  z
    .strictObject({
      type: z.literal('filter'),
      highPass: hertz,
      lowPass: hertz,
      order: z.int().min(1).max(12).default(4),
      causal: z.boolean().default(false),
    })
    .check(
      rule(({ highPass, lowPass }) => {
        if (!highPass && !lowPass) return 'expected highPass or lowPass, found neither';
        return highPass && lowPass && highPass >= lowPass
          ? `expected highPass below lowPass, found ${highPass} and ${lowPass} Hz`
          : undefined;
      }),
    ),
]);

/**
 * One operation: `scale` by a `factor`; `trim` to `start` and `end`, or `pad` `before` and `after`, in s; `taper` a
 * `fraction` of each end; `resample` to `dt`; remove a `baseline` of an `order`; or a Butterworth `filter` with
 * `highPass` and `lowPass` corners in Hz, zero-phase unless `causal`.
 */
export type ProcessingStep = z.input<typeof stepSchema>;
type Step<Type = ProcessingStep['type']> = Extract<z.output<typeof stepSchema>, { type: Type }>;

/** The options of {@link processRecord}. */
export interface ProcessRecordOptions {
  record: Accelerogram;
  /** Applied in order. */
  steps: readonly ProcessingStep[];
}

/** The new samples, a note for the record's history, the new step if it changes, and how much later it starts, s. */
type Outcome = [samples: Float64Array, note: string, dt?: number, later?: number];

function checkLength(count: number): number {
  if (count <= LIMITS.samples) return count;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${LIMITS.samples} samples, but this would make ${count}`,
  );
}

function padded(samples: Float64Array, before: number, after: number): Float64Array {
  const result = new Float64Array(checkLength(before + samples.length + after));
  result.set(samples, before);
  return result;
}

function trim({ acceleration, dt }: Accelerogram, { start, end }: Step<'trim'>): Outcome {
  const first = Math.ceil(start / dt - 1e-6);
  const last = Math.min(acceleration.length - 1, Math.floor((end ?? Infinity) / dt + 1e-6));
  if (last <= first) {
    const span = `0 to ${rounded((acceleration.length - 1) * dt, 6)} s`;
    throw new NearfaultError(
      'out-of-range',
      `expected a window that holds part of the record's ${span}, found ${start} to ${end ?? 'the end'}`,
    );
  }
  return [
    acceleration.slice(first, last + 1),
    `trimmed to ${rounded(first * dt, 8)}-${rounded(last * dt, 8)} s`,
    dt,
    first * dt,
  ];
}

function taper({ acceleration }: Accelerogram, { fraction }: Step<'taper'>): Outcome {
  const width = fraction * (acceleration.length - 1);
  const tapered = acceleration.map((value, i) => {
    const fromEnd = Math.min(i, acceleration.length - 1 - i);
    return fromEnd < width ? 0.5 * value * (1 - cos((Math.PI * fromEnd) / width)) : value;
  });
  return [tapered, `cosine taper over ${fraction} of each end`];
}

function filter(
  { acceleration, dt }: Accelerogram,
  { highPass, lowPass, order, causal }: Step<'filter'>,
): Outcome {
  const corners = [
    ...(highPass ? [['high', highPass] as const] : []),
    ...(lowPass ? [['low', lowPass] as const] : []),
  ];
  for (const [, corner] of corners) {
    if (corner * dt >= 0.5)
      throw new NearfaultError(
        'out-of-range',
        `expected a corner below the Nyquist frequency of ${rounded(0.5 / dt, 6)} Hz, found ${corner}`,
      );
  }
  // The backward pass must start where the forward one has died away.
  const tail = causal ? 0 : Math.ceil((1.5 * order) / corners[0][1] / dt);
  const sections = corners.flatMap(([pass, corner]) => butterworth(pass, corner, order, dt));
  const filtered = applyBiquads(padded(acceleration, 0, tail), sections, !causal).slice(
    0,
    acceleration.length,
  );
  const band = corners.map(([pass, corner]) => `${pass}-pass ${corner} Hz`).join(', ');
  return [filtered, `${causal ? 'causal' : 'zero-phase'} Butterworth of order ${order}, ${band}`];
}

function apply(record: Accelerogram, step: Step): Outcome {
  const { acceleration, dt } = record;
  switch (step.type) {
    case 'scale':
      return [acceleration.map((value) => value * step.factor), `scaled by ${step.factor}`];
    case 'trim':
      return trim(record, step);
    case 'pad':
      return [
        padded(acceleration, Math.round(step.before / dt), Math.round(step.after / dt)),
        `padded with ${step.before} s before and ${step.after} s after`,
        dt,
        -Math.round(step.before / dt) * dt,
      ];
    case 'taper':
      return taper(record, step);
    case 'resample': {
      const count = checkLength(Math.floor(((acceleration.length - 1) * dt) / step.dt + 1e-6) + 1);
      return [
        step.dt === dt ? acceleration.slice() : resample(acceleration, step.dt / dt, count),
        `resampled from ${dt} to ${step.dt} s`,
        step.dt,
      ];
    }
    case 'baseline':
      return [withoutBaseline(acceleration, step.order), `baseline of order ${step.order} removed`];
    case 'filter':
      return filter(record, step);
  }
}

const optionsSchema = z.strictObject({ record: recordSchema, steps: z.array(stepSchema).max(100) });

/**
 * A new record, in g, with the steps applied and noted in its `processing`. Times are in s and corners in Hz. A filter
 * keeps the record's length, so pad first where displacements matter.
 *
 * @category Core
 * @example
 * ```js
 * import { processRecord, syntheticPulse } from 'nearfault';
 *
 * const filtered = processRecord({
 *   record: syntheticPulse({ amplitude: 1, period: 2 }),
 *   steps: [
 *     { type: 'pad', before: 30, after: 30 },
 *     { type: 'filter', highPass: 0.1 },
 *   ],
 * });
 * console.log(filtered.processing);
 * ```
 */
export function processRecord(options: ProcessRecordOptions): Accelerogram {
  const { record, steps } = validate(optionsSchema, options);
  return steps.reduce(
    (current, step) =>
      within(`${record.name}: ${step.type}`, () => {
        const [acceleration, note, dt = current.dt, later = 0] = apply(current, step);
        const start = current.startTime !== undefined && { startTime: current.startTime + later };
        return validate(
          recordSchema,
          { ...current, ...start, acceleration, dt, processing: [...(current.processing ?? []), note] },
          'out-of-range',
        );
      }),
    record,
  );
}
