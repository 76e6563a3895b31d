import * as z from 'zod';
import { conventionsSchema, type Conventions, type ResolvedConventions } from '../common/conventions.js';
import { NearfaultError, within } from '../common/errors.js';
import { percent, rounded } from '../common/format.js';
import type { ModelInfo } from '../common/model.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { levelSchema } from '../hazard/options.js';
import { pulsePeriodsSchema, type PulsePeriods } from '../hazard/pulse-periods.js';
import { vs30Schema } from '../hazard/site.js';
import { narrowBracket, type Point } from '../numerics/roots.js';
import { fitBilinear, type BilinearFit } from '../structure/idealisation.js';
import {
  consistencyWarnings,
  initialStiffness,
  pushoverSchema,
  type Pushover,
  type ResolvedPushover,
} from '../structure/pushover.js';
import { fema440C1 } from './models/fema-440.js';
import { meanPulseRatio, outsideRange, pulseRatioWarnings, type OutsideRange } from './pulse-ratio.js';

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
  vs30: number;
  conventions: ResolvedConventions;
}

/** The demand that follows from idealising the curve at a trial displacement. */
function estimateAt(
  { pushover, vs30, conventions }: Method,
  shaking: Shaking,
  trial: number,
): DisplacementEstimate {
  const fit = fitBilinear(pushover.curve, trial);
  const period = pushover.period * Math.sqrt(initialStiffness(pushover.curve) / fit.stiffness);
  const { sa, pulsePeriods } = shaking(period);
  const yieldSa = fit.yieldShear / pushover.weight / pushover.cm;
  const strengthRatio = fit.elastic ? 1 : sa / yieldSa;
  const displacementRatio = pulsePeriods
    ? meanPulseRatio(strengthRatio, period, pulsePeriods, conventions)
    : fema440C1(strengthRatio, period, vs30);
  const { c0, c2, c3 } = strengthRatio > 1 ? pushover : { ...pushover, c2: 1, c3: 1 };
  const displacement = c0 * displacementRatio * c2 * c3 * spectralDisplacement(sa, period);
  return { displacement, period, sa, yieldSa, strengthRatio, displacementRatio, c0, c2, c3, fit };
}

/** Walks out along the curve until the demand no longer exceeds the trial displacement. */
function bracketTarget(
  excess: (trial: number) => number,
  start: number,
  end: number,
): [Point, Point] | undefined {
  let below: Point = { x: start, y: excess(start) };
  // On the first segment the demand does not depend on the trial.
  if (below.y <= 0) return [below, { x: start + below.y, y: 0 }];
  while (below.x < end) {
    const x = Math.min(end, Math.max(below.x + below.y, 1.02 * below.x));
    const next = { x, y: excess(x) };
    if (next.y <= 0) return [below, next];
    below = next;
  }
  return undefined;
}

/** The displacement that reproduces itself, or null with a warning where the curve ends before it. */
export function solveTarget(
  method: Method,
  shaking: Shaking,
): { estimate: DisplacementEstimate | null; warnings: Warning[] } {
  const { curve } = method.pushover;
  const [end] = curve[curve.length - 1];
  const at = (trial: number): DisplacementEstimate => estimateAt(method, shaking, trial);
  const excess = (trial: number): number => {
    const difference = at(trial).displacement - trial;
    return Math.abs(difference) < 1e-9 * trial ? 0 : difference;
  };
  const bracket = bracketTarget(excess, curve[1][0], end);
  if (!bracket) {
    const message = `the demand, about ${rounded(at(end).displacement)} m, lies beyond the end of the capacity curve at ${rounded(end)} m. Extend the curve, or treat the structure as failing.`;
    return { estimate: null, warnings: [warning('target-beyond-curve', message)] };
  }

  const [before, after] = narrowBracket(excess, ...bracket, 1e-7);
  const converged = Math.abs(after.y) <= 1e-4 * after.x;
  const estimate = at(converged ? after.x : before.x);
  const warnings: Warning[] = [];
  if (!converged) {
    const message = `the iteration has no fixed point, because the demand steps down by ${percent((before.y - after.y) / after.x)} at a displacement of ${rounded(after.x)} m. The larger demand is reported.`;
    warnings.push(warning('not-converged', message));
    if (estimate.displacement > end)
      return {
        estimate: null,
        warnings: [
          ...warnings,
          warning('target-beyond-curve', 'the demand lies beyond the end of the capacity curve.'),
        ],
      };
  }
  if (estimate.fit.hardening < -1e-9) {
    const message = `the idealised curve softens (${percent(estimate.fit.hardening)} of its stiffness). The displacement ratios assume that it does not, so the target may be too low.`;
    warnings.push(warning('softening-structure', message));
  }
  const { pulsePeriods } = shaking(estimate.period);
  if (!pulsePeriods) return { estimate, warnings };
  warnings.push(
    ...pulseRatioWarnings(estimate.strengthRatio, estimate.period, pulsePeriods, method.conventions),
  );
  return { estimate: { ...estimate, outsideRange: outsideRange(estimate.period, pulsePeriods) }, warnings };
}

export interface CoefficientMethodOptions {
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
  pushover: pushoverSchema,
  sa: z.union([levelSchema, z.custom<(period: number) => number>((value) => typeof value === 'function')]),
  vs30: vs30Schema,
  pulsePeriods: pulsePeriodsSchema.optional(),
  conventions: conventionsSchema,
});

/** The target displacement for a given Sa, with or without a pulse. Throws if it lies beyond the capacity curve. */
export function coefficientMethod(
  options: CoefficientMethodOptions,
): DisplacementEstimate & { warnings: Warning[] } {
  const { sa, pulsePeriods, ...method } = validate(optionsSchema, options);
  const saAt = (period: number): number =>
    typeof sa === 'number' ? sa : within(`sa(${period})`, () => validate(levelSchema, sa(period)));
  const { estimate, warnings } = solveTarget(method, (period) => ({ sa: saAt(period), pulsePeriods }));
  if (!estimate) throw new NearfaultError('out-of-range', warnings[warnings.length - 1].message);
  return { ...estimate, warnings: [...consistencyWarnings(method.pushover), ...warnings] };
}
