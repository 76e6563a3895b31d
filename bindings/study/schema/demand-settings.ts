import * as z from 'zod';
import { conventionsSchema } from '../../common/conventions.js';
import { rule } from '../../common/validate.js';
import { isFitFile } from '../../demand/models/fitted.js';
import { MODEL_IDS } from '../../demand/models/index.js';
import { fitFor } from '../../demand/ratio-choice.js';
import { cornerPeriodSchema } from '../../demand/ratio-model.js';
import { procedureKeys, procedureSchema, scenarioKeys, scenarioRule } from '../../demand/static/settings.js';
import { NO_SCENARIO } from '../../demand/static/static-target.js';
import { givenSpectrumSchema } from '../../spectrum/spectrum-file.js';

/** A model's id, the name of a JSON file that `nearfault refit` wrote, or such a refit itself. */
const modelSchema = (motion: 'pulse' | 'ordinary'): z.ZodUnion<[z.ZodString, ReturnType<typeof fitFor>]> =>
  z.union([
    z
      .string()
      .check(
        rule((name) =>
          isFitFile(name) || MODEL_IDS[motion].some((id) => id === name)
            ? undefined
            : `expected one of ${MODEL_IDS[motion].join(', ')}, or a refit's .json file, found ${JSON.stringify(name)}`,
        ),
      )
      .meta({ examples: MODEL_IDS[motion] }),
    fitFor(motion),
  ]);

const demandSchema = z
  .strictObject({
    pulseRatio: modelSchema('pulse')
      .default('iervolino-2012')
      .describe('The displacement ratio given a pulse.'),
    ordinaryRatio: modelSchema('ordinary')
      .default('fema-440')
      .describe('The displacement ratio without one.'),
    cornerPeriod: cornerPeriodSchema.optional().describe('Ts, for C1 after FEMA 356, s.'),
  })
  .check(
    rule(({ ordinaryRatio, cornerPeriod }) =>
      (ordinaryRatio === 'fema-356' || ordinaryRatio === 'fema-356-uncapped') && cornerPeriod === undefined
        ? [['cornerPeriod'], `expected Ts in s for ${ordinaryRatio}, found nothing`]
        : undefined,
    ),
  );

const staticSchema = z
  .strictObject({
    spectrum: givenSpectrumSchema,
    procedures: z
      .array(procedureSchema)
      .min(1)
      .max(20)
      .optional()
      .describe('By default, all that have their inputs.'),
    scenario: z
      .strictObject({ ...scenarioKeys, pulseRatio: modelSchema('pulse').default('esfahanian-2015') })
      .check(scenarioRule)
      .optional()
      .describe("The earthquake of Esfahanian's procedure."),
    ...procedureKeys,
  })
  .check(
    rule(({ procedures, scenario }) =>
      procedures?.includes('esfahanian-2015') && !scenario ? [['scenario'], NO_SCENARIO] : undefined,
    ),
  );

/** The sections of a study file that choose how demand is estimated. */
export const demandKeys = {
  conventions: conventionsSchema,
  demand: demandSchema.prefault({}),
  static: staticSchema
    .optional()
    .describe('Nonlinear static procedures on a given spectrum, with no hazard analysis.'),
};
