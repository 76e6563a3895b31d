import * as z from 'zod';
import { rule } from '../../common/validate.js';
import { PERIOD_RELATIONS } from '../../hazard/models/index.js';
import { vs30Schema } from '../../hazard/site.js';
import { MODEL_IDS, type RatioModelChoice } from '../models/index.js';
import { fitFor } from '../ratio-choice.js';
import { faultingSchema, pulsePeriodSchema } from '../ratio-model.js';

export const procedureSchema = z.enum(['fema-356', 'fema-440', 'asce-41', 'n2', 'esfahanian-2015']);
/** A nonlinear static procedure. Each is after its standard, and no compliance is claimed. */
export type StaticProcedure = z.output<typeof procedureSchema>;

type RelationId = keyof typeof PERIOD_RELATIONS;
const TP_RELATIONS = (Object.keys(PERIOD_RELATIONS) as RelationId[]).filter(
  (id) => PERIOD_RELATIONS[id].predicts === 'Tp',
) as [RelationId, ...RelationId[]];

export const scenarioKeys = {
  magnitude: z.number().min(4).max(9.5).optional().describe('It gives Tp.'),
  mechanism: faultingSchema.optional(),
  pulsePeriod: pulsePeriodSchema.optional().describe('Tp in s, in place of a magnitude.'),
  periodRelation: z
    .enum(TP_RELATIONS)
    .optional()
    .describe('Gives Tp from the magnitude. By default the mechanism chooses it.'),
  pulseRatio: z
    .union([z.enum(MODEL_IDS.pulse), fitFor('pulse')])
    .default('esfahanian-2015')
    .describe('The model of the displacement ratio.'),
};

export const scenarioRule = rule<{ magnitude?: number; pulsePeriod?: number }>(
  ({ magnitude, pulsePeriod }) =>
    !magnitude === !pulsePeriod
      ? `expected one of magnitude and pulsePeriod, found ${magnitude ? 'both' : 'neither'}`
      : undefined,
);

export const scenarioSchema = z.strictObject(scenarioKeys).check(scenarioRule);

/**
 * The earthquake of Esfahanian's procedure: its `magnitude` and perhaps `mechanism`, or its `pulsePeriod` in s.
 * `periodRelation` and `pulseRatio` replace the models that Esfahanian and Aghakouchak use.
 */
export type PulseScenario = z.input<typeof scenarioSchema>;
export type ResolvedScenario = Omit<PulseScenario, 'pulseRatio'> & { pulseRatio: RatioModelChoice };

export const performanceSchema = z.enum(['immediate-occupancy', 'life-safety', 'collapse-prevention']);
/** A performance level of FEMA 356. */
export type PerformanceLevel = z.output<typeof performanceSchema>;

export const procedureKeys = {
  vs30: vs30Schema.optional().describe("For C1's site factor, m/s."),
  performance: performanceSchema.default('life-safety').describe('For C2 after FEMA 356.'),
  nearField: z
    .boolean()
    .default(true)
    .describe('Whether the limit on dynamic instability takes λ = 0.8 and not 0.2.'),
};
