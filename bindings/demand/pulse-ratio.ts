// C_R averaged over a distribution of pulse periods: Baltzopoulos et al. (2015), eq. 6.
import type { ResolvedConventions } from '../common/conventions.js';
import { percent, rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { probabilityAbove, type PulsePeriods } from '../hazard/pulse-periods.js';
import { sum } from '../numerics/statistics.js';
import { iervolino2012, pulseDisplacementRatio, UNDEFINED_BELOW } from './models/iervolino-2012.js';

/** The probability of pulse periods for which the C_R model was not fitted. */
export interface OutsideRange {
  /** T/Tp below 0.1, where C_R is held or extrapolated. */
  longPulses: number;
  /** T/Tp above 2, where the formula tends to 1 as it should. */
  shortPulses: number;
}

const { strengthRatio: STRENGTHS, periodRatio: RATIOS } = iervolino2012.ranges;

export function meanPulseRatio(
  strengthRatio: number,
  period: number,
  pulses: PulsePeriods,
  conventions: ResolvedConventions,
): number {
  if (strengthRatio <= 1) return 1;
  return sum(
    pulses.periods.map(
      (pulsePeriod, i) =>
        pulses.probabilities[i] * pulseDisplacementRatio(strengthRatio, period / pulsePeriod, conventions),
    ),
  );
}

export function outsideRange(period: number, pulses: PulsePeriods): OutsideRange {
  return {
    longPulses: probabilityAbove(pulses, period / RATIOS.min),
    shortPulses: Math.max(0, 1 - probabilityAbove(pulses, period / RATIOS.max)),
  };
}

/** Long pulses have ratios near 10, so less probability than this moves the mean by under 1 %. */
const NEGLIGIBLE = 0.001;

export function pulseRatioWarnings(
  strengthRatio: number,
  period: number,
  pulses: PulsePeriods,
  conventions: ResolvedConventions,
): Warning[] {
  const warnings: Warning[] = [];
  if (strengthRatio > STRENGTHS.max) {
    const message = `the strength ratio of ${rounded(strengthRatio)} is above the limit of ${STRENGTHS.max} of ${iervolino2012.name}; C_R is held at that limit and may be too low.`;
    warnings.push(warning('held-at-limit', message));
  }
  const { longPulses } = outsideRange(period, pulses);
  if (strengthRatio <= 1 || longPulses < NEGLIGIBLE) return warnings;
  const share = `${percent(longPulses)} of pulses have T/Tp below ${RATIOS.min}, the limit of ${iervolino2012.name}`;
  if (conventions.longPulses === 'hold') {
    const unsafe = period < 0.2 ? ', which is unsafe for periods below 0.2 s' : '';
    return [...warnings, warning('held-at-limit', `${share}; C_R is held at that limit${unsafe}.`)];
  }
  const beyond = percent(probabilityAbove(pulses, period / UNDEFINED_BELOW));
  return [
    ...warnings,
    warning(
      'outside-model-range',
      `${share} (${beyond} below ${UNDEFINED_BELOW}); C_R is extrapolated there.`,
    ),
  ];
}
