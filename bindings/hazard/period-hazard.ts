import { exceedanceRates, levelAtRate, sumIntegrand } from '../kernel/hazard.js';
import { exp } from '../kernel/math.js';
import { disaggregateAt, type Disaggregation, type DisaggregationCondition } from './disaggregation.js';
import { modelAtPeriod, pulseScenarios, type SiteModel } from './site-model.js';

/** All that demand and risk know of the hazard at one period. Levels are Sa in g; rates are of exceedance, per year. */
export interface PeriodHazard {
  period: number;
  rates(part: 'classical' | 'noPulse' | 'pulse', levels: readonly number[]): number[];
  /** The return period must be one that the sources can reach. */
  level(kind: 'classical' | 'nearSource', returnPeriod: number): number;
  disaggregate(level: number, given: DisaggregationCondition): Disaggregation;
  /** The `pulse` rates split by pulse period, as rates[level][period]. */
  ratesByPulsePeriod(levels: readonly number[]): { periods: number[]; rates: Float64Array[] };
}

/** In ln Tp. */
const RISK_SPACING = 0.1;

export function hazardAt(model: SiteModel, period: number): PeriodHazard {
  const at = modelAtPeriod(model, period);
  return {
    period,
    rates: (part, levels) => exceedanceRates(at[part], levels),
    level: (kind, returnPeriod) => levelAtRate(at[kind], 1 / returnPeriod),
    disaggregate: (level, given) => disaggregateAt(model, at, level, given),
    ratesByPulsePeriod(levels) {
      const scenarios = pulseScenarios(model, period, at.motions, RISK_SPACING);
      return {
        periods: Array.from({ length: scenarios.periods.length / 3 }, (_, i) =>
          exp(scenarios.periods[3 * i]),
        ),
        rates: levels.map(
          (level) => sumIntegrand(scenarios, level, true, { width: 1, binsPerSide: 0 }).byPeriod,
        ),
      };
    },
  };
}
