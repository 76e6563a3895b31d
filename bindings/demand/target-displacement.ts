import { NearfaultError } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, warningsAt, type Warning } from '../common/warnings.js';
import { pulseDirectionWarnings } from '../hazard/components.js';
import type { Disaggregation } from '../hazard/results/disaggregation.js';
import { returnPeriodSchema, settingSchema, type SeismicSetting } from '../hazard/options.js';
import { hazardAt } from '../hazard/integrals/period-hazard.js';
import { buildSiteModel, type SiteModel } from '../hazard/integrals/site-model.js';
import { rememberLast } from '../hazard/remembered.js';
import { requireReachable } from '../hazard/results/uniform-hazard.js';
import { consistencyWarnings, inlinePushoverSchema, type Pushover } from '../structure/pushover/schema.js';
import { descentWarnings, strengthLost } from '../structure/pushover/strength-lost.js';
import { solveTarget, type DisplacementEstimate, type Method, type Shaking } from './coefficient-method.js';
import { isRefusal } from './pulse-ratio.js';
import { chosenRatios, ratioChoiceKeys, type RatioChoices } from './ratio-choice.js';
import { choiceWarnings } from './ratio-limits.js';

/** Roof displacements, m, at one return period. A null comes with a warning, unless no pulse can occur. */
export interface TargetDisplacement {
  /** Years. */
  returnPeriod: number;
  /** Given a pulse, under the near-source Sa. */
  pulse: number | null;
  /** Given no pulse, under the near-source Sa. */
  noPulse: number | null;
  /** The two, mixed by `pulseProbability`. */
  nearSource: number | null;
  /** Ignoring directivity: the classical Sa with C1. */
  ordinary: number | null;
  /** Given the near-source Sa, at the effective period of the pulse branch. */
  pulseProbability: number | null;
  /** Present where a branch is null because its model gives no value, and not because the curve ends. */
  outsideModel?: true;
  /** Present where the target (`nearSource`, or else `ordinary`) is on the descending branch: the share of the peak strength that is gone. */
  strengthLost?: number;
  /** The working of each branch. */
  estimates: Record<'pulse' | 'noPulse' | 'ordinary', DisplacementEstimate | null>;
  /** The earthquakes behind `pulseProbability`. */
  disaggregation: Disaggregation | null;
}

/** The options of {@link targetDisplacement}. */
export interface TargetDisplacementOptions extends SeismicSetting, RatioChoices {
  pushover: Pushover;
  /** Years. */
  returnPeriod: number;
}

export function missingTarget(returnPeriod: number): TargetDisplacement {
  const estimates = { pulse: null, noPulse: null, ordinary: null };
  return {
    returnPeriod,
    ...estimates,
    nearSource: null,
    pulseProbability: null,
    estimates,
    disaggregation: null,
  };
}

/** Baltzopoulos et al. (2015), eq. 7. */
export function mixByPulse(
  pulseProbability: number,
  pulse: number | null,
  noPulse: number | null,
): number | null {
  if (pulseProbability === 0) return noPulse;
  return pulse === null || noPulse === null
    ? null
    : pulseProbability * pulse + (1 - pulseProbability) * noPulse;
}

/** The three branches at a return period that the sources can reach. */
export function targetAt(
  model: SiteModel,
  method: Method,
  returnPeriod: number,
): { target: TargetDisplacement; warnings: Warning[] } {
  // The iteration often asks for one period many times.
  const hazard = rememberLast((period: number) => hazardAt(model, period));
  const classical = rememberLast((period: number) => hazard(period).level('classical', returnPeriod));
  const nearSource = rememberLast((period: number) => hazard(period).level('nearSource', returnPeriod));
  const split = rememberLast((period: number) =>
    hazard(period).disaggregate(nearSource(period), 'occurrence'),
  );

  const warnings: Warning[] = [];
  const solve = (label: string, shaking: Shaking): DisplacementEstimate | null => {
    const solved = solveTarget(method, shaking);
    warnings.push(...warningsAt(label, solved.warnings));
    return solved.estimate;
  };
  const descent = (displacement: number | null | undefined): Pick<TargetDisplacement, 'strengthLost'> => {
    const lost = strengthLost(method.pushover.curve, displacement ?? 0);
    warnings.push(...descentWarnings(lost));
    return lost > 0 ? { strengthLost: lost } : {};
  };
  if (model.sources.length === 0) {
    // An official curve alone cannot be disaggregated.
    const ordinary = solve('ignoring directivity', (period) => ({ sa: classical(period) }));
    const missing = missingTarget(returnPeriod);
    return {
      target: {
        ...missing,
        ordinary: ordinary?.displacement ?? null,
        ...descent(ordinary?.displacement),
        estimates: { ...missing.estimates, ordinary },
      },
      warnings,
    };
  }
  const pulse = split(method.pushover.period).pulsePeriods
    ? solve('with a pulse', (period) => ({
        sa: nearSource(period),
        pulsePeriods: split(period).pulsePeriods ?? undefined,
      }))
    : null;
  const noPulse = solve('without a pulse', (period) => ({ sa: nearSource(period) }));
  const ordinary = solve('ignoring directivity', (period) => ({ sa: classical(period) }));

  const disaggregation = split(pulse?.period ?? noPulse?.period ?? method.pushover.period);
  const { pulseProbability } = disaggregation;
  const branches = { pulse: pulse?.displacement ?? null, noPulse: noPulse?.displacement ?? null };
  const mixed = mixByPulse(pulseProbability, branches.pulse, branches.noPulse);
  const target = {
    returnPeriod,
    ...branches,
    nearSource: mixed,
    ordinary: ordinary?.displacement ?? null,
    pulseProbability,
    ...(warnings.some(isRefusal) && { outsideModel: true as const }),
    ...descent(mixed ?? ordinary?.displacement),
    estimates: { pulse, noPulse, ordinary },
    disaggregation,
  };
  return { target, warnings };
}

const optionsSchema = settingSchema.extend({
  pushover: inlinePushoverSchema,
  returnPeriod: returnPeriodSchema,
  ...ratioChoiceKeys,
});

/**
 * The near-source displacement coefficient method, from the faults to the target displacement, with the ordinary
 * target beside it. Throws if the return period cannot be reached or a target lies beyond the capacity curve.
 *
 * @category Core
 * @example
 * ```js
 * import { targetDisplacement } from 'nearfault';
 * const magnitudes = { type: 'characteristic', magnitude: 6.5, rate: 0.005 };
 * const { nearSource, ordinary } = targetDisplacement({
 *   site: { x: 4, y: 5, vs30: 400 },
 *   faults: [{ name: 'fault', trace: [[0, 0], [60, 0]], magnitudes }],
 *   pushover: { period: 0.6, weight: 8e6, c0: 1.3, curve: [[0.025, 1.5e6], [0.09, 2.35e6], [0.9, 2.6e6]] },
 *   returnPeriod: 975,
 * });
 * console.log(nearSource, ordinary); // m
 * ```
 */
export function targetDisplacement(
  options: TargetDisplacementOptions,
): TargetDisplacement & { warnings: Warning[] } {
  const { pushover, returnPeriod, pulseRatio, ordinaryRatio, cornerPeriod, ...setting } = validate(
    optionsSchema,
    options,
  );
  const model = buildSiteModel(setting);
  requireReachable(model, returnPeriod);
  const ratios = chosenRatios(
    { pulseRatio, ordinaryRatio, cornerPeriod },
    setting.site.vs30,
    setting.conventions,
  );
  const { target, warnings } = targetAt(model, { pushover, ratios }, returnPeriod);
  const beyond = warnings.find((item) => item.code === 'target-beyond-curve' || isRefusal(item));
  if (beyond) throw new NearfaultError('out-of-range', beyond.message);
  return {
    ...target,
    warnings: mergeWarnings(
      consistencyWarnings(pushover),
      [ratios.pulse, ratios.ordinary].flatMap(choiceWarnings),
      warnings,
      pulseDirectionWarnings(setting),
      model.warnings,
    ),
  };
}
