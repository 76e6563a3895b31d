import * as z from 'zod';
import { conventionsSchema, type Conventions, type ResolvedConventions } from '../common/conventions.js';
import { LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { keptWarningKeys, labelSchema } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { logSpaced } from '../numerics/statistics.js';
import { backgroundSchema, type BackgroundSource } from './sources/background.js';
import { directivityKeys, type DirectivityChoice } from './directivity/choice.js';
import { faultSchema, type Fault } from './sources/fault.js';
import { sourceFileSchema } from './formats/source-file.js';
import { HAZARD_LIMITS } from './limits.js';
import {
  DEFAULT_PULSE_MODEL,
  modelKeys,
  namedModelKeys,
  sourceBranchesSchema,
  type GroundMotionChoice,
  type PulseChoice,
  type Weighted,
} from './logic-tree.js';
import { magnitudeSchema } from './sources/magnitudes.js';
import { officialCurvesSchema, type OfficialCurve } from './official.js';
import { siteSchema, type Site } from './site.js';

/** What every hazard function takes. It needs faults, background sources or official curves. */
export interface SeismicSetting {
  site: Site;
  faults?: readonly Fault[];
  background?: readonly BackgroundSource[];
  /** The warnings of `readSourceModel`, to be carried into every result. */
  sourceWarnings?: readonly Warning[];
  /** Alternative sets of sources, whose weights sum to 1. A source joins one by its `branch`. */
  sourceBranches?: readonly { name: string; weight: number }[];
  /** Default `boore-atkinson-2008`. */
  groundMotionModel?: GroundMotionChoice | readonly Weighted<GroundMotionChoice>[];
  /** Default `shahi-baker-2011`, or `iervolino-cornell-2008` under the `paper` conventions. */
  pulseModel?: PulseChoice | readonly Weighted<PulseChoice>[];
  /** A model that shifts the median. It then decides the near-source hazard, which the pulse model only splits. */
  directivityModel?: DirectivityChoice | readonly Weighted<DirectivityChoice>[];
  /** Under a `directivityModel`; the last two need `bayless-somerville-2013`. Default `rotd50`. */
  component?: 'rotd50' | 'rotd100' | 'strike-normal' | 'strike-parallel';
  /** Where ruptures start: anywhere, or mostly near the middle and at depth. Default `uniform`. */
  hypocentres?: 'uniform' | 'tapered';
  /** Cuts the scatter of ground motion at this many σ; 0 leaves the median alone. Default: no cut. */
  truncation?: number;
  /** Default `upper`. */
  truncatedTails?: 'upper' | 'both';
  /** Multiplies the integration nodes in every direction, to check convergence. Default 1. */
  refinement?: number;
  /** These replace the classical hazard. */
  officialCurves?: readonly OfficialCurve[];
  /** Default `recommended`. */
  conventions?: Conventions;
}

const sourceKeys = {
  faults: z.array(faultSchema).max(LIMITS.faults).optional(),
  background: z.array(backgroundSchema).max(HAZARD_LIMITS.background).optional(),
  sourceWarnings: z
    .array(
      z.strictObject({
        code: z.string().pipe(z.enum(['source-skipped', 'assumed-input', 'outside-model-range'])),
        ...keptWarningKeys,
      }),
    )
    .max(HAZARD_LIMITS.background)
    .optional()
    .describe('What was skipped or assumed in reading `sourceFiles`. Filled in when they are read.'),
};

const methodKeys = {
  ...directivityKeys,
  sourceBranches: sourceBranchesSchema.optional(),
  truncation: z
    .number()
    .min(0)
    .max(10)
    .optional()
    .describe('Cuts the scatter at this many sigma; 0 leaves the median alone.'),
  truncatedTails: z.enum(['upper', 'both']).optional().describe('Default upper.'),
  refinement: z
    .int()
    .min(1)
    .max(HAZARD_LIMITS.refinement)
    .optional()
    .describe('Multiplies the integration nodes. Default 1.'),
  officialCurves: officialCurvesSchema.optional(),
};

export const settingSchema = z.strictObject({
  site: siteSchema,
  ...sourceKeys,
  ...modelKeys,
  ...methodKeys,
  conventions: conventionsSchema,
});

export type ResolvedSetting = z.output<typeof settingSchema>;

export const hazardPeriodSchema = quantity('s').min(0.01).max(10);
export const returnPeriodSchema = quantity('yr').min(0.01).max(1e9);
export const levelSchema = quantity('g').min(1e-9).max(1000);
export const groundMeasureSchema = z.enum(['pga', 'pgv', 'arias']);

export const gridKeys = {
  periods: z
    .array(hazardPeriodSchema)
    .max(LIMITS.hazardPeriods)
    .default(() => [0.2, 0.5, 1, 2])
    .describe('Spectral periods, s.'),
  measures: z
    .array(groundMeasureSchema)
    .max(3)
    .optional()
    .describe('Other measures, whose hazard is classical only.'),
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
    .describe('The values at which hazard curves are given: g, or m/s for pgv and arias.'),
  fractiles: z
    .array(quantity('ratio').min(0).max(1))
    .max(HAZARD_LIMITS.fractiles)
    .optional()
    .describe('Of a logic tree. Default 0.16, 0.5 and 0.84.'),
};

const fractionSchema = quantity('ratio').min(0).max(1);

export const scenarioSchema = z.strictObject({
  fault: labelSchema.describe('Its name.'),
  magnitude: magnitudeSchema.optional().describe("Default: the fault's largest."),
  epsilon: z.number().min(-5).max(5).optional().describe('Standard deviations above the median. Default 1.'),
  hypocentre: z
    .strictObject({ along: fractionSchema, down: fractionSchema })
    .optional()
    .describe(
      "Fractions of the rupture's length, in the direction of the trace, and of its width. Default: all.",
    ),
});

const pathSchema = z.string().min(1);

/** The sections of a study file that describe the hazard. */
export const studyKeys = {
  site: siteSchema.optional(),
  ...sourceKeys,
  sourceFiles: z
    .array(z.union([pathSchema, sourceFileSchema]))
    .max(HAZARD_LIMITS.files)
    .optional()
    .describe(
      'NRML source models or logic trees, and GeoJSON fault databases, relative to the study file. They join `faults` and `background`.',
    ),
  hazard: z
    .strictObject({
      ...namedModelKeys,
      ...methodKeys,
      ...gridKeys,
      conditionalPeriods: z
        .array(hazardPeriodSchema)
        .max(HAZARD_LIMITS.conditionalPeriods)
        .optional()
        .describe('Adds the conditional spectrum of each return period at these periods, s.'),
      scenarios: z.array(scenarioSchema).max(LIMITS.faults).optional().describe('Deterministic earthquakes.'),
      officialFiles: z
        .array(pathSchema)
        .max(HAZARD_LIMITS.files)
        .optional()
        .describe('OpenQuake or USGS hazard curves, relative to the study file. They join `officialCurves`.'),
    })
    .prefault({}),
};

/** A study with its pulse model spelled out, so that a stored one keeps it whatever the default becomes. */
export function withPulseModel<
  Study extends { hazard: z.output<typeof studyKeys.hazard>; conventions: ResolvedConventions },
>(study: Study): Study {
  // The order of the keys is the schema's, since a study is hashed as text.
  const { groundMotionModel, pulseModel, ...rest } = study.hazard;
  const chosen = pulseModel ?? DEFAULT_PULSE_MODEL[study.conventions.preset];
  return { ...study, hazard: { groundMotionModel, pulseModel: chosen, ...rest } };
}
