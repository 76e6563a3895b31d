// C_R averaged over a distribution of pulse periods: Baltzopoulos et al. (2015), eq. 6.
import type { ResolvedConventions } from '../common/conventions.js';
import { percent } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { probabilityAbove, type PulsePeriods } from '../hazard/pulse-periods.js';
import { sum } from '../numerics/statistics.js';
import { limitWarning, ratioPoint, pointWarnings, ratioAt, refusalAt, refusalWords } from './ratio-limits.js';
import type { RatioContext, RatioModel } from './ratio-model.js';

/** The probability of pulse periods for which the C_R model was not fitted. */
export interface OutsideRange {
  /** T/Tp below the model's range, where C_R is held or extrapolated. */
  longPulses: number;
  /** T/Tp above it, where C_R is close to 1. */
  shortPulses: number;
}

/** A model's ratio, averaged over the pulse periods if it depends on them. */
export function expectedRatio(
  model: RatioModel,
  strengthRatio: number,
  period: number,
  pulses: PulsePeriods | undefined,
  context: RatioContext,
): number {
  if (strengthRatio <= 1) return 1;
  const at = (pulsePeriod: number): number =>
    ratioAt(model, ratioPoint(strengthRatio, period, pulsePeriod), context);
  if (!pulses || !model.normalisedBy) return at(NaN);
  return sum(pulses.periods.map((pulsePeriod, i) => pulses.probabilities[i] * at(pulsePeriod)));
}

export function outsideRange(model: RatioModel, period: number, pulses: PulsePeriods): OutsideRange {
  if (!model.normalisedBy) return { longPulses: 0, shortPulses: 0 };
  const { min, max } = model.ranges.periodRatio;
  return {
    longPulses: probabilityAbove(pulses, period / min),
    shortPulses: Math.max(0, 1 - probabilityAbove(pulses, period / max)),
  };
}

/** Long pulses have ratios near 10, so less probability than this moves the mean by under 1 %. */
const NEGLIGIBLE = 0.001;

function pulsePeriodWarnings(
  model: RatioModel,
  period: number,
  pulses: PulsePeriods,
  conventions: ResolvedConventions,
): Warning[] {
  const below = (ratio: number): number => probabilityAbove(pulses, period / ratio);
  const warnings = model.limits(conventions).flatMap((limit) => {
    const { input, side, value, breakdown } = limit;
    if (input !== 'periodRatio') return [];
    const share = side === 'below' ? below(value) : 1 - below(value);
    if (share < NEGLIGIBLE) return [];
    const further = breakdown === undefined ? '' : ` (${percent(below(breakdown))} below ${breakdown})`;
    const breach = `${percent(share)} of pulses have T/Tp ${side} ${value}, the limit of ${model.name}${further}`;
    return [limitWarning(breach, limit, period)];
  });
  const { gap } = model;
  const inGap = gap ? below(gap.to) - below(gap.from) : 0;
  if (gap && inGap >= NEGLIGIBLE) {
    const message = `${percent(inGap)} of pulses have T/Tp from ${gap.from} to ${gap.to}, where ${model.name} is too low: ${gap.remark}.`;
    warnings.push(warning('outside-model-range', message));
  }
  return warnings;
}

/** What must be said of `expectedRatio`. Where the model refuses, the one warning is `target-unavailable`. */
export function expectedRatioWarnings(
  model: RatioModel,
  strengthRatio: number,
  period: number,
  pulses: PulsePeriods | undefined,
  conventions: ResolvedConventions,
): Warning[] {
  const point = ratioPoint(strengthRatio, period, NaN);
  const refusal = refusalAt(model, point, conventions);
  if (refusal) return [warning('target-unavailable', refusalWords(model, refusal, point))];
  return [
    ...pointWarnings(model, [point], conventions),
    ...(pulses && strengthRatio > 1 ? pulsePeriodWarnings(model, period, pulses, conventions) : []),
  ];
}

export const isRefusal = ({ code }: Warning): boolean => code === 'target-unavailable';
