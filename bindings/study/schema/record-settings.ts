import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { hazardPeriodSchema, returnPeriodSchema } from '../../hazard/options.js';
import { judgementKeys } from '../../pulse/overrides.js';
import { recordDefaultKeys } from '../../record/reading/read.js';
import { scaleSchema } from '../../record/record.js';
import { metadataSchema } from '../../selection/metadata.js';
import { countRule } from '../../selection/select-records.js';
import { selectionKeys } from '../../selection/selection.js';
import { syntheticSchema } from '../stages/synthetic-suite.js';

export const recordSettingsSchema = z.strictObject({
  files: z
    .array(z.string().min(1))
    .max(LIMITS.records)
    .default([])
    .describe('Files, folders or globs, relative to the study file.'),
  scale: scaleSchema.default(1).describe('The factor on every record in `respond`.'),
  ...recordDefaultKeys,
  ...judgementKeys,
  catalogue: z
    .union([z.string().min(1), metadataSchema])
    .optional()
    .describe(
      "The records' metadata: PEER's search report or a table, relative to the study file; or its rows.",
    ),
  synthetic: syntheticSchema,
  select: z
    .strictObject({
      period: hazardPeriodSchema.optional().describe("s; by default the first structure's."),
      returnPeriod: returnPeriodSchema.optional().describe("Years; by default the study's longest."),
      ...selectionKeys,
    })
    .check(countRule)
    .optional()
    .describe('Treats the records as a library, and uses a set selected from it.'),
});
