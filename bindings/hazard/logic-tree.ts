// The choice of models: one of each kind, or weighted alternatives.
import * as z from 'zod';
import type { ResolvedConventions } from '../common/conventions.js';
import { rounded } from '../common/format.js';
import { quantity } from '../common/quantity.js';
import { labelSchema, rule } from '../common/validate.js';
import { sum } from '../numerics/statistics.js';
import type { GroundMotionModel } from './ground-motion.js';
import { HAZARD_LIMITS } from './limits.js';
import {
  AMPLIFICATION_MODELS,
  GROUND_MOTION_MODELS,
  OCCURRENCE_MODELS,
  PULSE_MODELS,
  PULSE_PERIOD_MODELS,
} from './models/index.js';
import {
  ownAmplificationSchema,
  ownGroundMotionSchema,
  ownOccurrenceSchema,
  ownPeriodSchema,
  type OwnAmplificationModel,
  type OwnGroundMotionModel,
  type OwnOccurrenceModel,
  type OwnPeriodModel,
} from './own-models.js';
import type { PulseModel } from './pulse-model.js';

/** One alternative of a logic tree. The weights of a list sum to 1. */
export interface Weighted<Model> {
  model: Model;
  weight: number;
}

/** The id of a shipped ground-motion model, or a model of your own. */
export type GroundMotionChoice = keyof typeof GROUND_MOTION_MODELS | OwnGroundMotionModel;

/** A published set, or its three parts chosen one by one. A part left out is that of `iervolino-cornell-2008`. */
export type PulseChoice =
  | keyof typeof PULSE_MODELS
  | {
      occurrence?: keyof typeof OCCURRENCE_MODELS | OwnOccurrenceModel;
      period?: keyof typeof PULSE_PERIOD_MODELS | OwnPeriodModel;
      amplification?: keyof typeof AMPLIFICATION_MODELS | OwnAmplificationModel;
      /** Of the motion, degrees from strike, for the models that depend on it. Default 90. */
      orientation?: number;
    };

const idSchema = <T extends object>(models: T): z.ZodEnum<{ [Id in keyof T & string]: Id }> =>
  z.enum(Object.keys(models) as [keyof T & string]);

const weightSchema = quantity('ratio').min(0).max(1);

function weightFault(items: readonly { weight: number }[]): string | undefined {
  const total = sum(items.map(({ weight }) => weight));
  return Math.abs(total - 1) > 1e-6
    ? `expected weights that sum to 1, found ${rounded(total, 7)}`
    : undefined;
}

type Tree<Model extends z.ZodType> = z.ZodUnion<
  [Model, z.ZodArray<z.ZodObject<{ model: Model; weight: z.ZodNumber }, z.core.$strict>>]
>;

export function oneOrWeighted<Model extends z.ZodType>(model: Model): Tree<Model> {
  const list = z
    .array(z.strictObject({ model, weight: weightSchema }))
    .min(1)
    .max(HAZARD_LIMITS.alternatives);
  return z.union([model, list.check(rule((items) => weightFault(items as { weight: number }[])))]);
}

const partIds = {
  occurrence: idSchema(OCCURRENCE_MODELS).default('iervolino-cornell-2008'),
  period: idSchema(PULSE_PERIOD_MODELS).default('chioccarelli-iervolino-2010'),
  amplification: idSchema(AMPLIFICATION_MODELS).default('baker-2008'),
  orientation: quantity('deg')
    .min(0)
    .max(90)
    .optional()
    .describe('Of the motion, degrees from strike. Default 90.'),
};

const partsSchema = z.strictObject({
  ...partIds,
  occurrence: z.union([partIds.occurrence, ownOccurrenceSchema]).default('iervolino-cornell-2008'),
  period: z.union([partIds.period, ownPeriodSchema]).default('chioccarelli-iervolino-2010'),
  amplification: z.union([partIds.amplification, ownAmplificationSchema]).default('baker-2008'),
});

const namedPulseSchema = oneOrWeighted(z.union([idSchema(PULSE_MODELS), z.strictObject(partIds)]));

/** The set of Baltzopoulos et al. (2015) counts directivity twice. */
export const DEFAULT_PULSE_MODEL = {
  recommended: 'shahi-baker-2011',
  paper: 'iervolino-cornell-2008',
} as const;

/** Models by id, as a study file names them. */
export const namedModelKeys = {
  groundMotionModel: oneOrWeighted(idSchema(GROUND_MOTION_MODELS))
    .default('boore-atkinson-2008')
    .describe('An id from `nearfault models`, or a weighted list.'),
  // Its default depends on the conventions, so the study's schema fills it in.
  pulseModel: namedPulseSchema
    .optional()
    .pipe(z.custom<z.output<typeof namedPulseSchema>>())
    .describe('An id, a weighted list, or the ids of its parts. Default: by the conventions.'),
};

/** Models by id, or the user's own. */
export const modelKeys = {
  groundMotionModel: oneOrWeighted(z.union([idSchema(GROUND_MOTION_MODELS), ownGroundMotionSchema])).default(
    'boore-atkinson-2008',
  ),
  pulseModel: oneOrWeighted(z.union([idSchema(PULSE_MODELS), partsSchema])).optional(),
};

export const sourceBranchesSchema = z
  .array(z.strictObject({ name: labelSchema, weight: weightSchema }))
  .min(1)
  .max(HAZARD_LIMITS.alternatives)
  .check(
    rule((branches) =>
      new Set(branches.map(({ name }) => name)).size < branches.length
        ? 'expected a name of its own for each branch'
        : weightFault(branches),
    ),
  )
  .describe('Alternative sets of sources. A source joins one by its `branch`.');

/** The alternatives that have any weight. */
export function alternatives<Model>(choice: Model | Weighted<Model>[]): Weighted<Model>[] {
  return Array.isArray(choice) ? choice.filter(({ weight }) => weight > 0) : [{ model: choice, weight: 1 }];
}

export function groundMotionBranches(
  choice: z.output<typeof modelKeys.groundMotionModel>,
): Weighted<GroundMotionModel>[] {
  return alternatives(choice).map(({ model, weight }) => ({
    model: typeof model === 'string' ? GROUND_MOTION_MODELS[model] : model,
    weight,
  }));
}

export function pulseModelBranches(setting: {
  pulseModel?: z.output<typeof modelKeys.pulseModel>;
  conventions: ResolvedConventions;
}): Weighted<PulseModel | null>[] {
  return alternatives(setting.pulseModel ?? DEFAULT_PULSE_MODEL[setting.conventions.preset]).map(
    ({ model, weight }) => ({
      weight,
      model:
        typeof model === 'string'
          ? PULSE_MODELS[model]
          : {
              occurrence:
                typeof model.occurrence === 'string' ? OCCURRENCE_MODELS[model.occurrence] : model.occurrence,
              period: typeof model.period === 'string' ? PULSE_PERIOD_MODELS[model.period] : model.period,
              amplification:
                typeof model.amplification === 'string'
                  ? AMPLIFICATION_MODELS[model.amplification]
                  : model.amplification,
              orientation: model.orientation,
            },
    }),
  );
}

/** The least value at or below which `fraction` of the weight lies. */
export function weightedFractile(
  values: readonly number[],
  weights: readonly number[],
  fraction: number,
): number {
  const order = values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
  let below = 0;
  return values[order.find((i) => (below += weights[i]) >= fraction - 1e-9) ?? order[order.length - 1]];
}
