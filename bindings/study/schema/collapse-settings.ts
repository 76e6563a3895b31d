import * as z from 'zod';
import { decidingUnits } from '../../common/quantity.js';
import { adjustmentKeys, oneDispersion } from '../../risk/adjustments.js';
import { idaKeys, limitRule } from '../../risk/ida-settings.js';
import { yearsSchema } from '../../risk/integral.js';
import { averageSchema } from '../../risk/pulse-capacity.js';

/** Kamaris et al.'s record-to-record and modelling dispersion together. */
const TOTAL_DISPERSION = 0.8;

const settingsSchema = z
  .strictObject({
    ...idaKeys,
    ...adjustmentKeys,
    average: averageSchema.describe('Of the moving average of capacity against pulse period.'),
    years: yearsSchema,
    model: z
      .enum(['frame', 'oscillator'])
      .optional()
      .describe('What is shaken for a frame: the frame itself, the default, or its equivalent oscillator.'),
  })
  .check(limitRule, oneDispersion)
  .transform((settings) =>
    settings.modelDispersion === undefined
      ? { ...settings, totalDispersion: settings.totalDispersion ?? TOTAL_DISPERSION }
      : settings,
  );

export const collapseSchema = decidingUnits(settingsSchema, ({ model }) =>
  model === 'oscillator' ? { demand: 'm' } : {},
);

/** How collapse was analysed, with every default filled in. */
export type ResolvedCollapseSettings = z.output<typeof collapseSchema>;
