// A term of the hazard curve for each scenario of a group.
import {
  blankTerms,
  copyTerms,
  setPulsePeriod,
  setRate,
  setTerm,
  shiftMean,
  type Terms,
} from '../../kernel/hazard-terms.js';
import type { Predictor } from '../ground-motion.js';
import { checkPrediction } from '../own-models.js';
import { COLUMN, SCENARIO_ROW, scenarioAt, scenarioCount, type Scenario } from '../sources/scenarios.js';
import type { Group } from './site-model.js';

export function classicalTerms({ scenarios, weight }: Group, predict: Predictor): Terms {
  const terms = blankTerms(scenarioCount(scenarios));
  for (let i = 0, scenario: Scenario | undefined; i < terms.count; i++) {
    const { lnMedian, sigma } = predict((scenario = scenarioAt(scenarios, i, scenario)));
    setTerm(terms, i, weight * scenario.rate, lnMedian, sigma);
  }
  return terms;
}

/** The terms of the motions with a pulse, before it amplifies them, or of those without one. */
export function partTerms(
  { scenarios, weight, pulse, source }: Group,
  classical: Terms,
  isPulse: boolean,
  period: number,
): Terms {
  const terms = copyTerms(classical);
  const withoutPulse = pulse?.amplification.withoutPulse;
  for (let i = 0, row = 0, scenario: Scenario | undefined; i < terms.count; i++, row += SCENARIO_ROW) {
    const pulseRate = scenarios[row + COLUMN.pulseRate];
    setRate(terms, i, weight * (isPulse ? pulseRate : scenarios[row + COLUMN.rate] - pulseRate));
    if (pulse && isPulse) {
      const { intercept, slope, sigma } = pulse.period;
      setPulsePeriod(terms, i, intercept + slope * scenarios[row + COLUMN.magnitude], sigma);
    } else if (withoutPulse && source.directive) {
      scenario = scenarioAt(scenarios, i, scenario);
      checkPrediction(pulse.amplification.name, shiftMean(terms, i, withoutPulse(period, scenario)), 1);
    }
  }
  return terms;
}
