// How a study names a file of sources.
import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { labelSchema } from '../../common/validate.js';

const pathSchema = z.string().min(1);

export const ownSlipRatesSchema = z.record(z.string(), quantity('mm/yr').min(0).max(300));
export const maxDistanceSchema = quantity('km').min(1).max(20_100);

export const sourceFileSchema = z.strictObject({
  file: pathSchema.describe('It is recognised by its content.'),
  // Never undefined, since programs written for the first release read it as text.
  branch: z
    .union([labelSchema, z.literal('')])
    .default('')
    .describe('One of `sourceBranches`, for all of its sources. Empty for every branch.'),
  slipRates: z
    .union([pathSchema, ownSlipRatesSchema])
    .optional()
    .describe(
      'For a fault database: the USGS file of slip rates, or mm a year by the id or name of a fault.',
    ),
  maxDistance: maxDistanceSchema
    .optional()
    .describe('Sources farther from the site are not read, km. Default 200.'),
});

export type SourceFile = Partial<z.output<typeof sourceFileSchema>> & { file: string };
