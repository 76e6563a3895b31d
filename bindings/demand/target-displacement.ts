import { NearfaultError } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, warningsAt, type Warning } from '../common/warnings.js';
import type { Disaggregation } from '../hazard/disaggregation.js';
import { returnPeriodSchema, settingSchema, type SeismicSetting } from '../hazard/options.js';
import { hazardAt } from '../hazard/period-hazard.js';
import { buildSiteModel, type SiteModel } from '../hazard/site-model.js';
import { requireReachable } from '../hazard/uniform-hazard.js';
import { consistencyWarnings, pushoverSchema, type Pushover } from '../structure/pushover.js';
import { solveTarget, type DisplacementEstimate, type Method, type Shaking } from './coefficient-method.js';

/** Roof displacements, m, at one return period. A null comes with a warning, unless no pulse can occur. */
export interface TargetDisplacement {
  /** Years. */
  returnPeriod: number;
  /** Given a pulse, under the near-source Sa. */
  pulse: number | null;
  /** Given no pulse, under the near-source Sa. */
  noPulse: number | null;
  /** The two, mixed by `pulseProbability`: the design value. */
  nearSource: number | null;
  /** Ignoring directivity: the classical Sa with C1. */
  ordinary: number | null;
  /** Given the near-source Sa, at the effective period of the pulse branch. */
  pulseProbability: number | null;
  /** The working of each branch. */
  estimates: Record<'pulse' | 'noPulse' | 'ordinary', DisplacementEstimate | null>;
  /** The earthquakes behind `pulseProbability`. */
  disaggregation: Disaggregation | null;
}

export interface TargetDisplacementOptions extends SeismicSetting {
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

/** Remembers the last answer: the iteration often asks for one period many times. */
function rememberLast<T>(compute: (period: number) => T): (period: number) => T {
  let last: { period: number; value: T } | undefined;
  return (period) => (last?.period === period ? last : (last = { period, value: compute(period) })).value;
}

/** The three branches at a return period that the sources can reach. */
export function targetAt(
  model: SiteModel,
  method: Method,
  returnPeriod: number,
): { target: TargetDisplacement; warnings: Warning[] } {
  const hazard = rememberLast((period) => hazardAt(model, period));
  const classical = rememberLast((period) => hazard(period).level('classical', returnPeriod));
  const nearSource = rememberLast((period) => hazard(period).level('nearSource', returnPeriod));
  const split = rememberLast((period) => hazard(period).disaggregate(nearSource(period), 'occurrence'));

  const warnings: Warning[] = [];
  const solve = (label: string, shaking: Shaking): DisplacementEstimate | null => {
    const solved = solveTarget(method, shaking);
    warnings.push(...warningsAt(label, solved.warnings));
    return solved.estimate;
  };
  if (model.sources.length === 0) {
    // An official curve alone cannot be disaggregated.
    const ordinary = solve('ignoring directivity', (period) => ({ sa: classical(period) }));
    const missing = missingTarget(returnPeriod);
    return {
      target: {
        ...missing,
        ordinary: ordinary?.displacement ?? null,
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
  const target = {
    returnPeriod,
    ...branches,
    nearSource: mixByPulse(pulseProbability, branches.pulse, branches.noPulse),
    ordinary: ordinary?.displacement ?? null,
    pulseProbability,
    estimates: { pulse, noPulse, ordinary },
    disaggregation,
  };
  return { target, warnings };
}

const optionsSchema = settingSchema.extend({ pushover: pushoverSchema, returnPeriod: returnPeriodSchema });

/**
 * The near-source displacement coefficient method, from the faults to the target displacement, with the ordinary
 * target beside it. Throws if the return period cannot be reached or a target lies beyond the capacity curve.
 */
export function targetDisplacement(
  options: TargetDisplacementOptions,
): TargetDisplacement & { warnings: Warning[] } {
  const { pushover, returnPeriod, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  requireReachable(model, returnPeriod);
  const { target, warnings } = targetAt(
    model,
    { pushover, vs30: setting.site.vs30, conventions: setting.conventions },
    returnPeriod,
  );
  const beyond = warnings.find(({ code }) => code === 'target-beyond-curve');
  if (beyond) throw new NearfaultError('out-of-range', beyond.message);
  return { ...target, warnings: mergeWarnings(consistencyWarnings(pushover), warnings, model.warnings) };
}
