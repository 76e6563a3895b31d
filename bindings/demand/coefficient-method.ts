import * as z from 'zod';
import { conventionsSchema, type Conventions } from '../common/conventions.js';
import { NearfaultError, within } from '../common/errors.js';
import type { ModelInfo } from '../common/model.js';
import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { levelSchema } from '../hazard/options.js';
import { pulsePeriodsSchema, type PulsePeriods } from '../hazard/pulse-periods.js';
import { vs30Schema } from '../hazard/site.js';
import type { BilinearFit } from '../structure/pushover/idealisation.js';
import {
  consistencyWarnings,
  inlinePushoverSchema,
  type Pushover,
  type ResolvedPushover,
} from '../structure/pushover/schema.js';
import { hardeningWarnings, iterateCoefficients, softeningWarnings } from './coefficient-loop.js';
import {
  expectedRatio,
  expectedRatioWarnings,
  isRefusal,
  outsideRange,
  type OutsideRange,
} from './pulse-ratio.js';
import { chosenRatios, ratioChoiceKeys, type ChosenRatios, type RatioChoices } from './ratio-choice.js';
import { choiceWarnings } from './ratio-limits.js';

export const nearSourceMethod: ModelInfo = {
  id: 'baltzopoulos-2015',
  name: 'Baltzopoulos et al. (2015)',
  purpose: 'near-source displacement coefficient method',
  citation:
    'Baltzopoulos G, Chioccarelli E, Iervolino I (2015). The displacement coefficient method in near-source conditions. Earthquake Engineering and Structural Dynamics 44.',
  evidence: 'seen',
  evidenceNote: 'The pushover curve is idealised after FEMA 356, which was not itself consulted.',
  ranges: {},
};

/** One converged pass of the coefficient method: displacement = c0 · displacementRatio · c2 · c3 · Sd(period, sa). */
export interface DisplacementEstimate {
  /** At the roof, m. */
  displacement: number;
  /** The effective period Te, s. */
  period: number;
  /** At `period`, g. */
  sa: number;
  /** The yield strength of the equivalent oscillator, g. */
  yieldSa: number;
  /** R, the elastic demand over the yield strength; 1 while the curve is straight. */
  strengthRatio: number;
  /** C1, or the mean C_R given a pulse. */
  displacementRatio: number;
  c0: number;
  c2: number;
  c3: number;
  fit: BilinearFit;
  /** Only given a pulse. */
  outsideRange?: OutsideRange;
}

/** The shaking at one effective period. Pulse periods select the pulse-like displacement ratio. */
export type Shaking = (period: number) => { sa: number; pulsePeriods?: PulsePeriods };

export interface Method {
  pushover: ResolvedPushover;
  ratios: ChosenRatios;
}

/** The displacement that reproduces itself, or null with a warning where the curve or the model ends before it. */
export function solveTarget(
  { pushover, ratios }: Method,
  shaking: Shaking,
): { estimate: DisplacementEstimate | null; warnings: Warning[] } {
  const { pulse, ordinary, context } = ratios;
  const yieldStrength = (yieldShear: number): number => yieldShear / pushover.weight / pushover.cm;
  const solved = iterateCoefficients(pushover, {
    furthest: Infinity,
    shaking,
    strengthRatio: (sa, yieldShear) => sa / yieldStrength(yieldShear),
    coefficients: ({ strengthRatio, period, shaken: { pulsePeriods } }) => ({
      c1: expectedRatio(pulsePeriods ? pulse : ordinary, strengthRatio, period, pulsePeriods, context),
      cN: 1,
      c2: strengthRatio > 1 ? pushover.c2 : 1,
      c3: strengthRatio > 1 ? pushover.c3 : 1,
    }),
  });
  if (!solved.estimate) return { estimate: null, warnings: solved.warnings };
  const { displacement, period, shaken, strengthRatio, c1, c2, c3, fit } = solved.estimate;
  const { sa, pulsePeriods } = shaken;
  const estimate = {
    displacement,
    period,
    sa,
    yieldSa: yieldStrength(fit.yieldShear),
    strengthRatio,
    displacementRatio: c1,
    c0: pushover.c0,
    c2,
    c3,
    fit,
  };
  const model = pulsePeriods ? pulse : ordinary;
  const ranges = expectedRatioWarnings(model, strengthRatio, period, pulsePeriods, context.conventions);
  if (ranges.some(isRefusal)) return { estimate: null, warnings: ranges };
  return {
    estimate: pulsePeriods
      ? { ...estimate, outsideRange: outsideRange(model, period, pulsePeriods) }
      : estimate,
    warnings: [
      ...solved.warnings,
      ...softeningWarnings(fit),
      ...hardeningWarnings(fit, estimate.displacementRatio),
      ...ranges,
    ],
  };
}

/** The options of {@link coefficientMethod}. */
export interface CoefficientMethodOptions extends RatioChoices {
  pushover: Pushover;
  /** The 5 %-damped Sa in g: one value, or a function of the effective period in s. */
  sa: number | ((period: number) => number);
  /** m/s. */
  vs30: number;
  /** Given these, the motion is pulse-like and C_R replaces C1. */
  pulsePeriods?: PulsePeriods;
  /** Default `recommended`. */
  conventions?: Conventions;
}

const optionsSchema = z.strictObject({
  pushover: inlinePushoverSchema,
  ...ratioChoiceKeys,
  sa: z.union([levelSchema, z.custom<(period: number) => number>((value) => typeof value === 'function')]),
  vs30: vs30Schema,
  pulsePeriods: pulsePeriodsSchema.optional(),
  conventions: conventionsSchema,
});

/**
 * The target displacement in m for a given Sa, with or without a pulse. Throws if it lies beyond the capacity curve, or
 * where the chosen model gives no value.
 *
 * @category Core
 * @example
 * ```js
 * import { coefficientMethod } from 'nearfault';
 * const pushover = { period: 0.6, weight: 8e6, c0: 1.3, curve: [[0.025, 1.5e6], [0.09, 2.35e6], [0.5, 2.6e6]] };
 * const pulsePeriods = { periods: [2], probabilities: [1] };
 * console.log(coefficientMethod({ pushover, sa: 0.7, vs30: 400, pulsePeriods }).displacement);
 * ```
 */
export function coefficientMethod(
  options: CoefficientMethodOptions,
): DisplacementEstimate & { warnings: Warning[] } {
  const { sa, pulsePeriods, pushover, vs30, conventions, ...choices } = validate(optionsSchema, options);
  const ratios = chosenRatios(choices, vs30, conventions);
  const saAt = (period: number): number =>
    typeof sa === 'number' ? sa : within(`sa(${period})`, () => validate(levelSchema, sa(period)));
  const { estimate, warnings } = solveTarget({ pushover, ratios }, (period) => ({
    sa: saAt(period),
    pulsePeriods,
  }));
  if (!estimate) throw new NearfaultError('out-of-range', warnings[warnings.length - 1].message);
  const chosen = choiceWarnings(pulsePeriods ? ratios.pulse : ratios.ordinary);
  return { ...estimate, warnings: [...consistencyWarnings(pushover), ...chosen, ...warnings] };
}
