// The hazard integrand at one level, summed in the ways that disaggregation needs.
import {
  EPSILON_CLASSES,
  sumIntegrand,
  type IntegrandSums,
  type PeriodNode,
  type Scatter,
} from '../../kernel/hazard.js';
import type { Terms } from '../../kernel/hazard-terms.js';
import { exp, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { PeriodModel } from './period-model.js';
import type { PulsePeriods } from '../pulse-periods.js';
import type { Group, SiteModel } from './site-model.js';
import { gridSpan, periodNodes, shareSpacing } from './spacing.js';

/** The distribution of the pulse period at one level of hazard. */
export interface PulsePeriodDensity extends PulsePeriods {
  /** Per s, at `periods`. */
  density: number[];
  /** s. */
  mean: number;
  /** s. */
  standardDeviation: number;
}

/** The shares of all scenarios in one part of the hazard, and the probability of that part in each class of ε. */
export interface PartShares {
  shares: Shares[];
  byEpsilon: number[];
}

export interface PulseSplit {
  pulseProbability: number;
  pulsePeriods: PulsePeriodDensity | null;
  /** The probability of a pulse and of each class of ε. */
  pulseByEpsilon: number[];
}

/** What each scenario of a group adds to the whole. */
export interface Shares {
  group: Group;
  part: 'pulse' | 'noPulse';
  weights: Float64Array;
  total: number;
  /** The sum of weight × ε. */
  moment: number;
}

/** In ln Tp: fine enough for the narrow features of the displacement ratio. */
const DENSITY_SPACING = 0.025;
const NO_PULSE_PERIOD: readonly PeriodNode[] = [{ lnPeriod: 0, shift: 0, sigmaFactor: 1 }];

/** The median alone has no density, so there a level occurs when a median lies within 0.1σ of it. */
const scatterFor = ({ scatter, medianOnly }: SiteModel, byExceedance: boolean): Scatter =>
  medianOnly && !byExceedance ? { least: -0.1, most: 0.1 } : scatter;

function normalisedDensity(first: number, weights: Float64Array): PulsePeriodDensity | null {
  const total = sum(weights);
  if (!(total > 0)) return null;
  const periods = Array.from(weights, (_, i) => exp((first + i) * DENSITY_SPACING));
  const probabilities = Array.from(weights, (weight) => weight / total);
  const mean = sum(periods.map((period, i) => period * probabilities[i]));
  const variance = sum(periods.map((period, i) => square(period - mean) * probabilities[i]));
  const density = probabilities.map((probability, i) => probability / (DENSITY_SPACING * periods[i]));
  return { mean, standardDeviation: Math.sqrt(variance), periods, probabilities, density };
}

function added(lists: readonly Float64Array[], length: number): Float64Array {
  const total = new Float64Array(length);
  for (const list of lists) list.forEach((weight, i) => (total[i] += weight));
  return total;
}

export const addedByEpsilon = (sums: readonly Pick<IntegrandSums, 'byEpsilon'>[]): Float64Array =>
  added(
    sums.map(({ byEpsilon }) => byEpsilon),
    2 * EPSILON_CLASSES.perSide + 2,
  );

/** The integrand of terms that no pulse period changes. */
export const sumOrdinary = (
  model: SiteModel,
  terms: Terms,
  level: number,
  byExceedance: boolean,
): IntegrandSums =>
  sumIntegrand(terms, NO_PULSE_PERIOD, scatterFor(model, byExceedance), level, byExceedance);

/** The pulse probability alone, from the terms of the curves themselves. */
export function pulseShare(model: SiteModel, at: PeriodModel, level: number): number {
  const [own] = at.pulseLevels([level]);
  const [pulse, noPulse] = (['pulse', 'noPulse'] as const).map(
    (part) => sumOrdinary(model, at.terms(part), own, false).byPeriod[0],
  );
  return pulse > 0 ? pulse / (pulse + noPulse) : 0;
}

export function splitByPulse(
  model: SiteModel,
  at: PeriodModel,
  nearSource: number,
  byExceedance: boolean,
): PulseSplit {
  const [level] = at.pulseLevels([nearSource]);
  const scatter = scatterFor(model, byExceedance);
  const span = gridSpan(
    at.pools.map(({ unspread }) => unspread()),
    DENSITY_SPACING,
  );
  const pulse = at.pools.flatMap(({ group, unspread }) =>
    group.pulse && unspread().count > 0
      ? sumIntegrand(
          unspread(),
          periodNodes(group.pulse, at.measure, span, DENSITY_SPACING),
          scatter,
          level,
          byExceedance,
        )
      : [],
  );
  const noPulse = sumOrdinary(model, at.terms('noPulse'), level, byExceedance);
  const byPeriod = added(
    pulse.map((own) => own.byPeriod),
    span[1] - span[0] + 1,
  );
  const total = sum(byPeriod) + noPulse.byPeriod[0] || 1;
  return {
    pulseProbability: sum(byPeriod) / total,
    pulsePeriods: normalisedDensity(span[0], byPeriod),
    pulseByEpsilon: Array.from(addedByEpsilon(pulse), (weight) => weight / total),
  };
}

/** The weight of every scenario in one part of the pulse model's hazard, and of each class of ε, scaled to sum to `whole`. */
export function scenarioShares(
  model: SiteModel,
  at: PeriodModel,
  level: number,
  byExceedance: boolean,
  part: Shares['part'],
  whole: number,
): PartShares {
  const sums = at.pools.flatMap(({ group: { pulse }, members, byScenario, unspread }) => {
    let periods = NO_PULSE_PERIOD;
    if (part === 'pulse') {
      if (!pulse || unspread().count === 0) return [];
      const spacing = shareSpacing(model, pulse);
      periods = periodNodes(pulse, at.measure, gridSpan([unspread()], spacing), spacing);
    }
    return {
      members,
      ...sumIntegrand(byScenario(part), periods, scatterFor(model, byExceedance), level, byExceedance),
    };
  });
  const shares = sums.flatMap(({ members, byTerm, moments }) =>
    members.map(({ group, start, end }): Shares => {
      const weights = byTerm.subarray(start, end);
      return { group, part, weights, total: sum(weights), moment: sum(moments.subarray(start, end)) };
    }),
  );
  return scaledShares(shares, addedByEpsilon(sums), whole);
}

export function scaledShares(shares: readonly Shares[], byEpsilon: Float64Array, whole: number): PartShares {
  const all = sum(shares.map(({ total }) => total)) || 1;
  const scaled = (weight: number): number => whole * (weight / all);
  return {
    shares: shares
      .filter(({ total }) => total > 0)
      .map((own) => ({
        ...own,
        weights: own.weights.map(scaled),
        total: scaled(own.total),
        moment: scaled(own.moment),
      })),
    byEpsilon: Array.from(byEpsilon, scaled),
  };
}
