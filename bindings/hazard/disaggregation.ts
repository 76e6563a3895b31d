import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { sumIntegrand, type IntegrandSums } from '../kernel/hazard.js';
import { exp, log, square } from '../kernel/math.js';
import { sum } from '../numerics/statistics.js';
import { MAGNITUDE_EDGES } from './magnitudes.js';
import { hazardPeriodSchema, levelSchema, settingSchema, type SeismicSetting } from './options.js';
import type { PulsePeriods } from './pulse-periods.js';
import {
  buildSiteModel,
  modelAtPeriod,
  pulseScenarios,
  type PeriodModel,
  type SiteModel,
} from './site-model.js';
import { DISTANCE_EDGES, type Scenario } from './source.js';

/** Whether the condition is Sa = level or Sa > level. */
export type DisaggregationCondition = 'occurrence' | 'exceedance';

/** The probability of one class, from `from` up to `to`, with and without a pulse. Null is an open end. */
export interface DisaggregationBin {
  from: number | null;
  to: number | null;
  pulse: number;
  noPulse: number;
}

export interface MeanScenario {
  magnitude: number;
  /** Rjb, km. */
  distance: number;
  /** The mean of (ln level − ln median)/σ, where the median of a pulse-like motion includes its amplification. */
  epsilon: number;
  /** The epsilon of the level under the ordinary ground motion at the mean magnitude and distance. */
  epsilonAtMean: number;
}

export interface PulsePeriodDensity extends PulsePeriods {
  /** Per s, at `periods`. */
  density: number[];
  /** s. */
  mean: number;
  /** s. */
  standardDeviation: number;
}

/** The earthquakes behind one level of near-source hazard. */
export interface Disaggregation {
  /** s. */
  period: number;
  /** g. */
  level: number;
  given: DisaggregationCondition;
  pulseProbability: number;
  /** Given a pulse; null where none can occur. */
  pulsePeriods: PulsePeriodDensity | null;
  mean: { all: MeanScenario; pulse: MeanScenario | null; noPulse: MeanScenario | null };
  magnitude: DisaggregationBin[];
  /** Rjb, km. */
  distance: DisaggregationBin[];
  epsilon: DisaggregationBin[];
}

export interface DisaggregateOptions extends SeismicSetting {
  /** s. */
  period: number;
  /** Sa, g. */
  level: number;
  /** Default `occurrence`. */
  given?: DisaggregationCondition;
}

/** In ln Tp: fine enough for the narrow features of the displacement ratio. */
const DENSITY_SPACING = 0.025;
const EPSILON = { width: 0.5, binsPerSide: 8 };
const NO_PULSE_PERIOD = Float64Array.of(0, 0, 1);

interface Share {
  scenario: Scenario;
  isPulse: boolean;
  weight: number;
  moment: number;
}

function sharesOf(scenarios: readonly Scenario[], { byScenario }: IntegrandSums, isPulse: boolean): Share[] {
  return scenarios.map((scenario, i) => ({
    scenario,
    isPulse,
    weight: byScenario[2 * i],
    moment: byScenario[2 * i + 1],
  }));
}

function meanScenario(
  model: SiteModel,
  period: number,
  level: number,
  shares: readonly Share[],
): MeanScenario | null {
  const total = sum(shares.map(({ weight }) => weight));
  if (!(total > 0)) return null;
  const meanOf = (key: keyof Scenario): number =>
    sum(shares.map(({ scenario, weight }) => weight * scenario[key])) / total;
  const likeliest = shares.reduce((best, share) => (share.weight > best.weight ? share : best)).scenario;
  const rupture = { ...likeliest, magnitude: meanOf('magnitude'), rjb: meanOf('rjb'), rrup: meanOf('rrup') };
  const { lnMedian, sigma } = model.groundMotion.predictor(period, model.site)(rupture);
  const epsilon = sum(shares.map(({ moment }) => moment)) / total;
  return {
    magnitude: rupture.magnitude,
    distance: rupture.rjb,
    epsilon,
    epsilonAtMean: (log(level) - lnMedian) / sigma,
  };
}

function withoutEmptyEnds(bins: DisaggregationBin[]): DisaggregationBin[] {
  const used = (bin: DisaggregationBin): boolean => bin.pulse + bin.noPulse > 0;
  return bins.slice(bins.findIndex(used), bins.findLastIndex(used) + 1);
}

function binned(
  shares: readonly Share[],
  total: number,
  key: 'magnitude' | 'rjb',
  edges: readonly number[],
): DisaggregationBin[] {
  const bins = edges.map((from, i) => ({ from, to: edges[i + 1] ?? null, pulse: 0, noPulse: 0 }));
  for (const { scenario, isPulse, weight } of shares) {
    bins[edges.findLastIndex((edge) => edge <= scenario[key] + 1e-9)][isPulse ? 'pulse' : 'noPulse'] +=
      weight / total;
  }
  return withoutEmptyEnds(bins);
}

function epsilonBins(pulse: IntegrandSums, noPulse: IntegrandSums, total: number): DisaggregationBin[] {
  const edge = (i: number): number | null =>
    Math.abs(i - 1 - EPSILON.binsPerSide) > EPSILON.binsPerSide
      ? null
      : (i - 1 - EPSILON.binsPerSide) * EPSILON.width;
  return withoutEmptyEnds(
    Array.from(pulse.byEpsilon, (weight, i) => ({
      from: edge(i),
      to: edge(i + 1),
      pulse: weight / total,
      noPulse: noPulse.byEpsilon[i] / total,
    })),
  );
}

function densityOf(grid: Float64Array, weights: Float64Array): PulsePeriodDensity | null {
  const total = sum(weights);
  if (!(total > 0)) return null;
  const periods = Array.from(weights, (_, i) => exp(grid[3 * i]));
  const probabilities = Array.from(weights, (weight) => weight / total);
  const mean = sum(periods.map((period, i) => period * probabilities[i]));
  const variance = sum(periods.map((period, i) => square(period - mean) * probabilities[i]));
  const density = probabilities.map((probability, i) => probability / (DENSITY_SPACING * periods[i]));
  return { mean, standardDeviation: Math.sqrt(variance), periods, probabilities, density };
}

export function disaggregateAt(
  model: SiteModel,
  at: PeriodModel,
  level: number,
  given: DisaggregationCondition,
): Disaggregation {
  const { period, motions } = at;
  const withPulse = pulseScenarios(model, period, motions, DENSITY_SPACING);
  const rows = motions.flatMap(({ lnMedian, sigma }, i) => [at.noPulse[3 * i], lnMedian, sigma, 0, 1]);
  const pulse = sumIntegrand(withPulse, level, given === 'exceedance', EPSILON);
  const noPulse = sumIntegrand(
    { scenarios: Float64Array.from(rows), periods: NO_PULSE_PERIOD },
    level,
    given === 'exceedance',
    EPSILON,
  );

  const pulseShares = sharesOf(
    model.scenarios.filter(({ pulseRate }) => pulseRate !== 0),
    pulse,
    true,
  );
  const noPulseShares = sharesOf(model.scenarios, noPulse, false);
  const shares = [...pulseShares, ...noPulseShares];
  const total = sum(pulse.byPeriod) + sum(noPulse.byPeriod);
  const all = meanScenario(model, period, level, shares);
  if (!all)
    throw new NearfaultError(
      'out-of-range',
      `No source can produce Sa = ${level} g at ${period} s, so there is nothing to disaggregate.`,
    );
  return {
    period,
    level,
    given,
    pulseProbability: sum(pulse.byPeriod) / total,
    mean: {
      all,
      pulse: meanScenario(model, period, level, pulseShares),
      noPulse: meanScenario(model, period, level, noPulseShares),
    },
    magnitude: binned(shares, total, 'magnitude', MAGNITUDE_EDGES),
    distance: binned(shares, total, 'rjb', DISTANCE_EDGES),
    epsilon: epsilonBins(pulse, noPulse, total),
    pulsePeriods: densityOf(withPulse.periods, pulse.byPeriod),
  };
}

export const conditionSchema = z.enum(['occurrence', 'exceedance']);

const optionsSchema = settingSchema.extend({
  period: hazardPeriodSchema,
  level: levelSchema,
  given: conditionSchema.default('occurrence'),
});

/** Splits the near-source hazard at one level by pulse occurrence, pulse period, magnitude, distance and epsilon. */
export function disaggregate(options: DisaggregateOptions): Disaggregation & { warnings: Warning[] } {
  const { period, level, given, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  return { ...disaggregateAt(model, modelAtPeriod(model, period), level, given), warnings: model.warnings };
}
