import { joinTerms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, mergeTerms, pulseTermsByNode } from '../../kernel/hazard.js';
import { exp } from '../../kernel/math.js';
import {
  disaggregateAt,
  type Disaggregation,
  type DisaggregationCondition,
} from '../results/disaggregation.js';
import { levelRange } from '../official.js';
import { LEAST_LEVEL } from './on-official.js';
import { modelAt, type PeriodModel } from './period-model.js';
import type { Part } from './pools.js';
import type { SiteModel } from './site-model.js';
import { gridSpan, periodNodes, termLikeness } from './spacing.js';

/**
 * All that demand and risk know of the hazard at one period: the mean of the logic tree. Levels are Sa in g; rates are
 * of exceedance, per year.
 */
export interface PeriodHazard {
  period: number;
  /** Where `classical` is an official curve, the levels that it covers. Rates outside them are extended. */
  officialRange: [number, number] | null;
  rates(part: Part, levels: readonly number[]): number[];
  /** The return period must be one that the sources can reach. */
  level(kind: 'classical' | 'nearSource', returnPeriod: number): number;
  /** Throws where there are no sources. */
  disaggregate(level: number, given: DisaggregationCondition): Disaggregation;
  /** The `pulse` rates split by pulse period, as rates[level][period]. */
  ratesByPulsePeriod(levels: readonly number[]): { periods: number[]; rates: Float64Array[] };
}

/** In ln Tp, and in ln Sa. */
const [RISK_SPACING, RISK_CELL] = [0.1, 0.1];

function ratesByPulsePeriod(
  model: SiteModel,
  at: PeriodModel,
  levels: readonly number[],
): ReturnType<PeriodHazard['ratesByPulsePeriod']> {
  const span = gridSpan(
    at.pools.map(({ unspread }) => unspread()),
    RISK_SPACING,
  );
  const likeness = termLikeness(model, RISK_CELL);
  const byGroup = at.pools.flatMap(({ group, unspread }) =>
    group.pulse
      ? [pulseTermsByNode(unspread(), periodNodes(group.pulse, at.measure, span, RISK_SPACING), likeness)]
      : [],
  );
  const own = at.pulseLevels(
    at.inSources(levels).map(({ level, share }) => (share > 0 ? level : LEAST_LEVEL)),
  );
  const columns = Array.from({ length: span[1] - span[0] + 1 }, (_, j) =>
    exceedanceRates(mergeTerms(joinTerms(byGroup.map((byNode) => byNode[j])), likeness), model.scatter, own),
  );
  return {
    periods: columns.map((_, j) => exp((span[0] + j) * RISK_SPACING)),
    rates: levels.map((_, i) => Float64Array.from(columns, (column) => column[i])),
  };
}

export function hazardAt(model: SiteModel, period: number): PeriodHazard {
  const at = modelAt(model, period);
  return {
    period,
    officialRange: at.official ? levelRange(at.official) : null,
    rates: at.rates,
    level: at.level,
    disaggregate: (level, given) => disaggregateAt(model, at, level, given),
    ratesByPulsePeriod: (levels) => ratesByPulsePeriod(model, at, levels),
  };
}
