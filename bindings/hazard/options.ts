import * as z from 'zod';
import { conventionsSchema, type Conventions } from '../common/conventions.js';
import { LIMITS } from '../common/limits.js';
import { logSpaced } from '../numerics/statistics.js';
import { faultSchema, type Fault } from './fault.js';
import { GROUND_MOTION_MODELS, PULSE_MODELS } from './models/index.js';
import { siteSchema, type Site } from './site.js';

const namesOf = <T extends object>(models: T): [keyof T & string] =>
  Object.keys(models) as [keyof T & string];

/** What every hazard function takes. */
export interface SeismicSetting {
  site: Site;
  faults: readonly Fault[];
  /** Default `boore-atkinson-2008`. */
  groundMotionModel?: keyof typeof GROUND_MOTION_MODELS;
  /** Default `iervolino-cornell-2008`. */
  pulseModel?: keyof typeof PULSE_MODELS;
  /** Default `recommended`. */
  conventions?: Conventions;
}

export const modelKeys = {
  groundMotionModel: z.enum(namesOf(GROUND_MOTION_MODELS)).default('boore-atkinson-2008'),
  pulseModel: z.enum(namesOf(PULSE_MODELS)).default('iervolino-cornell-2008'),
};

export const settingSchema = z.strictObject({
  site: siteSchema,
  faults: z.array(faultSchema).min(1).max(LIMITS.faults),
  ...modelKeys,
  conventions: conventionsSchema,
});

export type ResolvedSetting = z.output<typeof settingSchema>;

export const hazardPeriodSchema = z.number().min(0.01).max(10);
export const returnPeriodSchema = z.number().min(0.01).max(1e9);
export const levelSchema = z.number().min(1e-9).max(1000);

export const gridKeys = {
  periods: z
    .array(hazardPeriodSchema)
    .min(1)
    .max(LIMITS.hazardPeriods)
    .default(() => [0.2, 0.5, 1, 2])
    .describe('Spectral periods, s.'),
  returnPeriods: z
    .array(returnPeriodSchema)
    .min(1)
    .max(LIMITS.returnPeriods)
    .default(() => [475, 2475])
    .describe('Years.'),
  levels: z
    .array(levelSchema)
    .min(1)
    .max(LIMITS.levels)
    .default(() => logSpaced(0.001, 5, 50))
    .describe('The values of Sa at which hazard curves are given, g.'),
};

/** The sections of a study file that describe the hazard. */
export const studyKeys = {
  site: settingSchema.shape.site.optional(),
  faults: settingSchema.shape.faults.optional(),
  hazard: z.strictObject({ ...modelKeys, ...gridKeys }).prefault({}),
};
