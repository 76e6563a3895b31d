// Models that users pass in place of an id. They hold functions, so they cannot stand in a study file.
// The integrals reuse one object for every rupture. A user's function may keep what it is given, so it gets a copy.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { GEOMETRY_KEYS, type GroundMotionModel } from './ground-motion.js';
import { ranges } from './models/terms.js';
import type { PulseAmplificationModel, PulseOccurrenceModel, PulsePeriodModel } from './pulse-model.js';
import { callable } from '../common/validate.js';

/** A model of your own needs a name and its equations. What else it says of itself is optional. */
type Own<Model extends { name: string }, Needed extends keyof Model> = Pick<Model, 'name' | Needed> &
  Partial<Model>;

/** Your own ground-motion model. It needs a `name` and a `predictor`, which gives the logarithm of the median, in g or m/s, and its σ. */
export type OwnGroundMotionModel = Own<GroundMotionModel, 'predictor'>;
/** Your own model of the probability of a pulse. It needs a `name`, `strikeSlip` and `dipSlip`. */
export type OwnOccurrenceModel = Own<PulseOccurrenceModel, 'strikeSlip' | 'dipSlip'>;
/** Your own model of the pulse period: ln(Tp in s) = `intercept` + `slope` · magnitude, with a scatter `sigma`. */
export type OwnPeriodModel = Own<PulsePeriodModel, 'intercept' | 'slope' | 'sigma'>;
/** Your own model of what a pulse adds to Sa. It needs a `name` and `adjust`. */
export type OwnAmplificationModel = Own<PulseAmplificationModel, 'adjust'>;

const infoKeys = {
  id: z.string().default('own'),
  name: z.string().min(1),
  citation: z.string().default('None given.'),
  evidence: z.enum(['checked', 'seen', 'unconfirmed']).default('unconfirmed'),
  evidenceNote: z.string().default('It was supplied by the user.'),
  ranges: z
    .record(
      z.string(),
      z.object({ label: z.string(), min: z.number(), max: z.number(), unit: z.string().optional() }),
    )
    .default({}),
};

const purposeSchema = (purpose: string): z.ZodDefault<z.ZodString> => z.string().min(1).default(purpose);

const inputs = ['rake', 'dip', ...GEOMETRY_KEYS] as const;

export const ownGroundMotionSchema = z
  .strictObject({
    ...infoKeys,
    purpose: purposeSchema('ground motion'),
    component: z.string().default('not stated'),
    inputs: z
      .array(z.enum(inputs))
      .max(100)
      .default([...inputs]),
    measures: z
      .array(z.enum(['pga', 'pgv', 'arias']))
      .max(100)
      .default([]),
    hingeMagnitudes: z.array(z.number()).max(100).default([]),
    predictor: callable<GroundMotionModel['predictor']>(),
  })
  .transform((model): GroundMotionModel => ({
    ...model,
    predictor(measure, site) {
      const predict = model.predictor(measure, site);
      return (rupture) => predict({ ...rupture });
    },
    ranges: { ...ranges({ period: [0.01, 10] }), ...model.ranges },
  }));

const logisticSchema = z.strictObject({
  constant: z.number(),
  distance: z.number().max(0),
  length: z.number(),
  rootLength: z.number(),
  angle: z.number(),
  leastDistance: z.number().min(0).optional(),
  largestDistance: z.number().positive().optional(),
  largestLength: z.number().positive().optional(),
});

export const ownOccurrenceSchema = z.strictObject({
  ...infoKeys,
  purpose: purposeSchema('pulse probability'),
  strikeSlip: logisticSchema,
  dipSlip: logisticSchema,
  visible: callable<PulseOccurrenceModel['visible']>().optional(),
});

export const ownPeriodSchema = z.strictObject({
  ...infoKeys,
  purpose: purposeSchema('pulse period'),
  predicts: z.literal('Tp').default('Tp'),
  intercept: z.number().min(-15).max(5),
  slope: z.number().min(0).max(2),
  sigma: z.number().min(0.1).max(1.5),
});

type WithoutPulse = NonNullable<PulseAmplificationModel['withoutPulse']>;

export const ownAmplificationSchema = z.strictObject({
  ...infoKeys,
  purpose: purposeSchema('spectral amplification by a pulse'),
  adjust: callable<PulseAmplificationModel['adjust']>(),
  withoutPulse: callable<WithoutPulse>()
    .transform(
      (own): WithoutPulse =>
        (period, rupture) =>
          own(period, { ...rupture }),
    )
    .optional(),
  smooth: z.boolean().optional(),
});

/** Refuses what would turn the integrals into NaN: a logarithm far out of range, or a spread that is not positive. */
export function checkPrediction(name: string, logarithm: number, spread: number): void {
  if (Math.abs(logarithm) < 1000 && spread >= 1e-3 && spread < 100) return;
  throw new NearfaultError(
    'invalid-input',
    `${name}: expected a finite logarithm and a spread of at least 0.001, found ${logarithm} and ${spread}. For the median alone, set truncation to 0.`,
  );
}
