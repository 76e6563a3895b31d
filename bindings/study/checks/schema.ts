import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { labelSchema, rule } from '../../common/validate.js';
import { procedureSchema } from '../../demand/static/settings.js';
import { returnPeriodSchema } from '../../hazard/options.js';
import { givenSpectrumSchema } from '../../spectrum/spectrum-file.js';

const MOST_CHECKS = 20;

const checkSchema = z
  .strictObject({
    name: labelSchema,
    limit: quantity('demand')
      .positive()
      .max(100)
      .describe("A roof displacement in m, or a frame's storey drift."),
    returnPeriod: returnPeriodSchema.optional().describe("Of the demand from the site's hazard, years."),
    spectrum: givenSpectrumSchema
      .optional()
      .describe("A code spectrum. By default it is that of the study's `static`."),
    procedures: z
      .array(procedureSchema.exclude(['esfahanian-2015']))
      .min(1)
      .max(MOST_CHECKS)
      .optional()
      .describe("For the check's own spectrum. The largest target governs. By default, those of `static`."),
  })
  .check(
    rule(({ spectrum, procedures }) =>
      procedures && !spectrum
        ? [['procedures'], "expected a spectrum beside them; those of the study's spectrum belong in static"]
        : undefined,
    ),
  );

export const checksSchema = z
  .array(checkSchema)
  .max(MOST_CHECKS)
  .describe('Limits that the demand must not exceed. Each gets a verdict.');

export type ResolvedCheck = z.output<typeof checkSchema>;
