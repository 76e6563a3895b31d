// A term of the hazard curve for each scenario of a group.
import { setPulsePeriod, setRate, setTerm, shiftMean, type Terms } from '../../kernel/hazard-terms.js';
import type { Predictor } from '../ground-motion.js';
import { checkPrediction } from '../own-models.js';
import { COLUMN, SCENARIO_ROW, scenarioAt, type Scenario } from '../sources/scenarios.js';
import type { Group } from './site-model.js';

export function writeClassicalTerms({ scenarios, weight }: Group, predict: Predictor, terms: Terms): void {
  for (let i = 0, scenario: Scenario | undefined; i < terms.count; i++) {
    const { lnMedian, sigma } = predict((scenario = scenarioAt(scenarios, i, scenario)));
    setTerm(terms, i, weight * scenario.rate, lnMedian, sigma);
  }
}

/** Turns classical terms into those of the motions with a pulse, before it amplifies them. */
export function keepPulses({ scenarios, weight, pulse }: Group, terms: Terms): void {
  const { intercept = 0, slope = 0, sigma = 1 } = pulse?.period ?? {};
  for (let i = 0, row = 0; i < terms.count; i++, row += SCENARIO_ROW) {
    setRate(terms, i, weight * scenarios[row + COLUMN.pulseRate]);
    setPulsePeriod(terms, i, intercept + slope * scenarios[row + COLUMN.magnitude], sigma);
  }
}

function shiftWithoutPulse({ scenarios, pulse, source }: Group, terms: Terms, period: number): void {
  const withoutPulse = pulse?.amplification.withoutPulse;
  if (!withoutPulse || !source.directive) return;
  for (let i = 0, scenario: Scenario | undefined; i < terms.count; i++) {
    scenario = scenarioAt(scenarios, i, scenario);
    checkPrediction(pulse.amplification.name, shiftMean(terms, i, withoutPulse(period, scenario)), 1);
  }
}

/** Turns classical terms into those of the motions without a pulse. */
export function removePulses(group: Group, terms: Terms, period: number): void {
  const { scenarios, weight } = group;
  shiftWithoutPulse(group, terms, period);
  for (let i = 0, row = 0; i < terms.count; i++, row += SCENARIO_ROW)
    setRate(terms, i, weight * (scenarios[row + COLUMN.rate] - scenarios[row + COLUMN.pulseRate]));
}
