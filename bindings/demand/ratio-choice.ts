// Which models stand for C_R and C1 in the near-source coefficient method.
import * as z from 'zod';
import type { ResolvedConventions } from '../common/conventions.js';
import { rule } from '../common/validate.js';
import { fitSchema } from './models/fitted.js';
import { FORMS } from './models/forms.js';
import { MODEL_IDS, resolveRatioModel, type RatioModelChoice } from './models/index.js';
import { contextFor } from './ratio-limits.js';
import { cornerPeriodSchema, type RatioContext, type RatioModel } from './ratio-model.js';

/** The models of the displacement ratio. */
export interface RatioChoices {
  /** Given a pulse. Default `iervolino-2012`. */
  pulseRatio?: RatioModelChoice;
  /** Without one. Default `fema-440`. */
  ordinaryRatio?: RatioModelChoice;
  /** Ts, for C1 after FEMA 356, s. */
  cornerPeriod?: number;
}

export const fitFor = (motion: 'pulse' | 'ordinary'): typeof fitSchema =>
  fitSchema.check(
    rule(({ form }) =>
      FORMS[form].published.motion === motion
        ? undefined
        : [['form'], `expected a refit for ${motion} motion, found one of ${form}`],
    ),
  );

export const ratioChoiceKeys = {
  pulseRatio: z.union([z.enum(MODEL_IDS.pulse), fitFor('pulse')]).default('iervolino-2012'),
  ordinaryRatio: z.union([z.enum(MODEL_IDS.ordinary), fitFor('ordinary')]).default('fema-440'),
  cornerPeriod: cornerPeriodSchema.optional(),
};

export interface ChosenRatios {
  pulse: RatioModel;
  ordinary: RatioModel;
  context: RatioContext;
}

export function chosenRatios(
  { pulseRatio = 'iervolino-2012', ordinaryRatio = 'fema-440', cornerPeriod }: RatioChoices,
  vs30: number,
  conventions: ResolvedConventions,
): ChosenRatios {
  const ordinary = resolveRatioModel(ordinaryRatio);
  return {
    pulse: resolveRatioModel(pulseRatio),
    ordinary,
    context: contextFor(ordinary, { vs30, cornerPeriod, conventions }),
  };
}
