// The hazard integrands of one intensity measure.
import { NearfaultError, within } from '../../common/errors.js';
import {
  exceedanceRates,
  levelAtRate,
  mergeTerms,
  pulseTerms,
  TERM_ROW,
  type PeriodRows,
  type Terms,
} from '../../kernel/hazard.js';
import { log } from '../../kernel/math.js';
import {
  measureName,
  type GroundMotionModel,
  type IntensityMeasure,
  type Predictor,
  type SiteConditions,
} from '../ground-motion.js';
import { officialFor, officialLevel, officialRates, type LogCurve } from '../official.js';
import { checkPrediction } from '../own-models.js';
import type { PulseModel } from '../pulse-model.js';
import { COLUMN, SCENARIO_ROW, scenarioAt, scenarioCount, type Scenario } from '../sources/scenarios.js';
import type { Group, SiteModel } from './site-model.js';

export type Part = 'classical' | 'noPulse' | 'pulse' | 'nearSource';

/** The terms of one group, weighted by its branches. Each is built on first use. */
export interface GroupTerms {
  group: Group;
  /** A row for each scenario, before any pulse amplifies it. */
  byScenario(part: 'classical' | 'noPulse' | 'pulse'): Terms;
  /** The pulse rows merged, but not yet spread over the pulse period. */
  unspread(): Terms;
  merged(part: Part): Terms;
}

export interface PeriodModel<Measure extends IntensityMeasure = number> {
  measure: Measure;
  groups: GroupTerms[];
  official: LogCurve | undefined;
  /** The terms of the mean hazard of the sources. */
  terms(part: Part): Terms;
  /** Of the mean hazard, from the official curve where that stands in. */
  rates(part: Exclude<Part, 'nearSource'>, levels: readonly number[]): number[];
  level(kind: 'classical' | 'nearSource', returnPeriod: number): number;
}

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export function joined(lists: readonly Terms[]): Terms {
  if (lists.length === 1) return lists[0];
  const all = new Float64Array(lists.reduce((total, { length }) => total + length, 0));
  lists.reduce((start, list) => (all.set(list, start), start + list.length), 0);
  return all;
}

/** A model's predictor, which refuses a measure that the model lacks and a prediction that is not a number. */
export function checkedPredictor(
  model: GroundMotionModel,
  measure: IntensityMeasure,
  site: SiteConditions,
): Predictor {
  const { period } = model.ranges;
  if (
    typeof measure === 'number'
      ? !period || measure < period.min || measure > period.max
      : !model.measures.includes(measure)
  ) {
    const known = [...(period ? [`a period from ${period.min} to ${period.max} s`] : []), ...model.measures];
    throw new NearfaultError(
      'out-of-range',
      `${model.name}: expected ${known.join(' or ')}, found ${measureName(measure)}`,
    );
  }
  const predict = within(model.name, () => model.predictor(measure, site));
  return (rupture) => {
    const motion = predict(rupture);
    checkPrediction(model.name, motion?.lnMedian, motion?.sigma);
    return motion;
  };
}

/** In ln Sa. Merging keeps a cell's variance, so its error is of third order, unless the scatter is cut. */
export function cellWidth({ scatter, medianOnly, refinement }: SiteModel, uncut = 0.04): number {
  return (medianOnly ? 0.001 : scatter[1] < 5 ? 0.01 : uncut) / refinement;
}

/** In ln Tp. An even grid converges exponentially where the integrand is smooth. */
export function hazardSpacing(
  { scatter, refinement }: SiteModel,
  { period, amplification }: PulseModel,
): number {
  return Math.min(period.sigma / 2, amplification.smooth && scatter[1] >= 5 ? 0.25 : 0.1) / refinement;
}

/** The first and last node of an even grid of ln Tp that spans ±6σ of every term. */
export function gridSpan(lists: readonly Terms[], spacing: number): [number, number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const terms of lists) {
    for (let i = 0; i < terms.length; i += TERM_ROW) {
      if (terms[i] === 0) continue;
      lowest = Math.min(lowest, terms[i + 3] - 6 * terms[i + 4]);
      highest = Math.max(highest, terms[i + 3] + 6 * terms[i + 4]);
    }
  }
  return highest > lowest ? [Math.ceil(lowest / spacing), Math.floor(highest / spacing)] : [0, -1];
}

export function periodRows(
  { amplification }: PulseModel,
  period: number,
  [first, last]: [number, number],
  spacing: number,
): PeriodRows {
  const rows = new Float64Array(3 * (last - first + 1));
  for (let node = first; node <= last; node++) {
    const { shift, sigmaFactor } = amplification.adjust(log(period) - node * spacing);
    checkPrediction(amplification.name, shift, sigmaFactor);
    rows[3 * (node - first)] = node * spacing;
    rows[3 * (node - first) + 1] = shift;
    rows[3 * (node - first) + 2] = sigmaFactor;
  }
  return rows;
}

function groupTerms(
  model: SiteModel,
  group: Group,
  measure: IntensityMeasure,
  predict: Predictor,
): GroupTerms {
  const { scenarios, weight, pulse } = group;
  const period = Number(measure);
  const count = scenarioCount(scenarios);
  const classical = new Float64Array(TERM_ROW * count);
  for (let i = 0, scenario: Scenario | undefined; i < count; i++) {
    const { lnMedian, sigma } = predict((scenario = scenarioAt(scenarios, i, scenario)));
    classical[TERM_ROW * i] = weight * scenario.rate;
    classical[TERM_ROW * i + 1] = lnMedian;
    classical[TERM_ROW * i + 2] = sigma;
    classical[TERM_ROW * i + 4] = 1;
  }
  const byScenario: GroupTerms['byScenario'] = (part) => {
    if (part === 'classical') return classical;
    const terms = classical.slice();
    const withoutPulse = pulse?.amplification.withoutPulse;
    const isPulse = part === 'pulse';
    for (let i = 0, row = 0, scenario: Scenario | undefined; i < count; i++, row += TERM_ROW) {
      const pulseRate = scenarios[SCENARIO_ROW * i + COLUMN.pulseRate];
      terms[row] = weight * (isPulse ? pulseRate : scenarios[SCENARIO_ROW * i + COLUMN.rate] - pulseRate);
      if (pulse && isPulse) {
        terms[row + 3] =
          pulse.period.intercept + pulse.period.slope * scenarios[SCENARIO_ROW * i + COLUMN.magnitude];
        terms[row + 4] = pulse.period.sigma;
      } else if (withoutPulse && group.source.directive) {
        scenario = scenarioAt(scenarios, i, scenario);
        checkPrediction(pulse.amplification.name, (terms[row + 1] += withoutPulse(period, scenario)), 1);
      }
    }
    return terms;
  };
  const width = cellWidth(model);
  let pulseRows: Terms | undefined;
  const unspread = (): Terms => (pulseRows ??= mergeTerms(byScenario('pulse'), width));
  const merged: GroupTerms['merged'] = remembered((part: Part) => {
    if (part === 'nearSource') return joined([merged('noPulse'), merged('pulse')]);
    if (part !== 'pulse') return mergeTerms(byScenario(part), width);
    if (!pulse) return new Float64Array();
    const spacing = hazardSpacing(model, pulse);
    return pulseTerms(
      unspread(),
      periodRows(pulse, period, gridSpan([unspread()], spacing), spacing),
      width,
      false,
    );
  });
  return { group, byScenario, unspread, merged };
}

/** For a measure other than Sa, only the classical part has a meaning. */
export function modelAt<Measure extends IntensityMeasure>(
  model: SiteModel,
  measure: Measure,
): PeriodModel<Measure> {
  const official = officialFor(model.official, measure);
  const hasSources = model.sources.length > 0;
  if (!official && !hasSources)
    throw new NearfaultError(
      'out-of-range',
      `official curves: expected one of ${measureName(measure)}, found none`,
    );
  const predictor = remembered((groundMotion: GroundMotionModel) =>
    checkedPredictor(groundMotion, measure, model.site),
  );
  const groups = model.groups.map((group) =>
    groupTerms(model, group, measure, predictor(group.groundMotion)),
  );
  const terms = remembered((part: Part) => joined(groups.map(({ merged }) => merged(part))));
  // Without sources nothing brings a pulse, so the official curve is the whole hazard.
  const standsIn = (part: Part): boolean => part === 'classical' || (!hasSources && part !== 'pulse');
  return {
    measure,
    groups,
    official,
    terms,
    rates: (part, levels) =>
      official && standsIn(part)
        ? officialRates(official, levels)
        : exceedanceRates(terms(part), model.scatter, levels),
    level: (kind, returnPeriod) =>
      official && standsIn(kind)
        ? officialLevel(official, returnPeriod)
        : levelAtRate(terms(kind), model.scatter, 1 / returnPeriod),
  };
}
