import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import { judgementKeys } from '../pulse/overrides.js';
import { recordDefaultKeys } from '../record/read.js';
import { scaleSchema } from '../record/record.js';
import { syntheticSchema } from './synthetic-suite.js';

export const recordSettingsSchema = z.strictObject({
  files: z
    .array(z.string().min(1))
    .max(LIMITS.records)
    .default([])
    .describe('Files, folders or globs, relative to the study file.'),
  scale: scaleSchema.default(1).describe('The factor on every record in `respond`.'),
  ...recordDefaultKeys,
  ...judgementKeys,
  synthetic: syntheticSchema,
});
