import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { EPSILON_CLASSES } from '../../kernel/hazard.js';
import { log } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { Rupture } from '../ground-motion.js';
import { broadbandShares } from '../integrals/broadband-shares.js';
import {
  scenarioShares,
  splitByPulse,
  type PulsePeriodDensity,
  type Shares,
} from '../integrals/integrand.js';
import { MAGNITUDE_EDGES } from '../sources/magnitudes.js';
import { hazardPeriodSchema, levelSchema, settingSchema, type SeismicSetting } from '../options.js';
import { modelAt, checkedPredictor, type PeriodModel } from '../integrals/period-model.js';
import { remembered } from '../remembered.js';
import { COLUMN, SCENARIO_ROW, scenarioAt, type Scenario } from '../sources/scenarios.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';
import { DISTANCE_EDGES } from '../sources/source.js';

/** Whether the condition is Sa = level or Sa > level. */
export type DisaggregationCondition = 'occurrence' | 'exceedance';

/** The probability of one class, from `from` up to `to`, with and without a pulse. Null is an open end. */
export interface DisaggregationBin {
  from: number | null;
  to: number | null;
  pulse: number;
  noPulse: number;
}

/** The mean earthquake. Its `rake`, `dip`, `rx`, `ry0` and `width` are those of the source that contributes most. */
export interface MeanScenario extends Omit<Rupture, 'rjb'> {
  /** Rjb, km. */
  distance: number;
  /** The mean of (ln level − ln median)/σ, where the median of a pulse-like motion includes its amplification. */
  epsilon: number;
  /** The epsilon of the level under the ordinary ground motion at the mean magnitude and distance. */
  epsilonAtMean: number;
}

/** The earthquakes behind one level of near-source hazard. */
export interface Disaggregation {
  /** s. */
  period: number;
  /** g. */
  level: number;
  /** The horizontal component of that Sa. */
  component?: string;
  given: DisaggregationCondition;
  pulseProbability: number;
  /** Given a pulse; null where none can occur. */
  pulsePeriods: PulsePeriodDensity | null;
  mean: { all: MeanScenario; pulse: MeanScenario | null; noPulse: MeanScenario | null };
  /** The faults, then the background sources. */
  sources: { name: string; pulse: number; noPulse: number }[];
  magnitude: DisaggregationBin[];
  /** Rjb, km. */
  distance: DisaggregationBin[];
  epsilon: DisaggregationBin[];
}

/** The options of {@link disaggregate}. */
export interface DisaggregateOptions extends SeismicSetting {
  /** s. */
  period: number;
  /** Sa, g. */
  level: number;
  /** Default `occurrence`. */
  given?: DisaggregationCondition;
}

const totalRate = (shares: readonly Shares[]): number => sum(shares.map(({ total }) => total));

/** The sum of each column of a share's scenarios, by their weights. */
function columnSums({ group: { scenarios }, weights }: Shares): Float64Array {
  const sums = new Float64Array(SCENARIO_ROW);
  for (let i = 0, row = 0; i < weights.length; i++, row += SCENARIO_ROW)
    for (let column = 0; column < SCENARIO_ROW; column++)
      sums[column] += weights[i] * scenarios[row + column];
  return sums;
}

function bySource({ sources }: SiteModel, shares: readonly Shares[]): Shares[][] {
  const lists = new Map(sources.map((source) => [source, [] as Shares[]]));
  for (const share of shares) lists.get(share.group.source)?.push(share);
  return [...lists.values()];
}

function meanScenario(
  model: SiteModel,
  period: number,
  level: number,
  shares: readonly Shares[],
  sums: (share: Shares) => Float64Array,
): MeanScenario | null {
  if (!(totalRate(shares) > 0)) return null;
  const weightedMean = (own: readonly Shares[], key: keyof Scenario): number =>
    sum(own.map((share) => sums(share)[COLUMN[key]])) / totalRate(own);
  const main = bySource(model, shares).reduce((best, own) => (totalRate(own) > totalRate(best) ? own : best));
  const { rake, dip } = scenarioAt(main[0].group.scenarios, 0);
  const { rjb, ...rest } = {
    magnitude: weightedMean(shares, 'magnitude'),
    rjb: weightedMean(shares, 'rjb'),
    rrup: weightedMean(shares, 'rrup'),
    ztor: weightedMean(shares, 'ztor'),
    hypocentreDepth: weightedMean(shares, 'hypocentreDepth'),
    rake,
    dip,
    rx: weightedMean(main, 'rx'),
    ry0: weightedMean(main, 'ry0'),
    width: weightedMean(main, 'width'),
  };
  const epsilons = model.groundMotions.map(({ model: groundMotion, weight }) => {
    const { lnMedian, sigma } = checkedPredictor(groundMotion, period, model.site)({ ...rest, rjb });
    return (weight * (log(level) - lnMedian)) / sigma;
  });
  const epsilon = sum(shares.map(({ moment }) => moment)) / totalRate(shares);
  return { ...rest, distance: rjb, epsilon, epsilonAtMean: sum(epsilons) };
}

function withoutEmptyEnds(bins: DisaggregationBin[]): DisaggregationBin[] {
  const used = (bin: DisaggregationBin): boolean => bin.pulse + bin.noPulse > 0;
  return bins.slice(bins.findIndex(used), bins.findLastIndex(used) + 1);
}

function binned(
  shares: readonly Shares[],
  key: 'magnitude' | 'rjb',
  edges: readonly number[],
): DisaggregationBin[] {
  const column = COLUMN[key];
  const totals = { pulse: new Float64Array(edges.length), noPulse: new Float64Array(edges.length) };
  for (const { group, part, weights } of shares) {
    const [own, { scenarios }] = [totals[part], group];
    // A scenario is mostly in the class of the one before.
    for (let i = 0, bin = 0; i < weights.length; i++) {
      const value = scenarios[SCENARIO_ROW * i + column] + 1e-9;
      while (bin + 1 < edges.length && edges[bin + 1] <= value) bin++;
      while (bin > 0 && edges[bin] > value) bin--;
      own[bin] += weights[i];
    }
  }
  const bins = edges.map((from, i) => ({
    from,
    to: edges[i + 1] ?? null,
    pulse: totals.pulse[i],
    noPulse: totals.noPulse[i],
  }));
  return withoutEmptyEnds(bins);
}

function epsilonBins(pulse: readonly number[], noPulse: readonly number[]): DisaggregationBin[] {
  const { width, perSide } = EPSILON_CLASSES;
  const edge = (i: number): number | null =>
    Math.abs(i - 1 - perSide) > perSide ? null : (i - 1 - perSide) * width;
  return withoutEmptyEnds(
    pulse.map((share, i) => ({ from: edge(i), to: edge(i + 1), pulse: share, noPulse: noPulse[i] })),
  );
}

function disaggregateSources(
  model: SiteModel,
  at: PeriodModel,
  level: number,
  given: DisaggregationCondition,
): Disaggregation {
  const period = at.measure;
  const byExceedance = given === 'exceedance';
  const split = splitByPulse(model, at, level, byExceedance);
  const { pulseProbability, pulsePeriods } = split;
  const parts = model.directivity
    ? broadbandShares(model, at, level, byExceedance, pulseProbability)
    : {
        // A pulse's ε moves with its period, of which the split has the finer nodes.
        pulse: {
          ...scenarioShares(model, at, level, byExceedance, 'pulse', pulseProbability),
          byEpsilon: split.pulseByEpsilon,
        },
        noPulse: scenarioShares(model, at, level, byExceedance, 'noPulse', 1 - pulseProbability),
      };
  const [pulse, noPulse] = [parts.pulse.shares, parts.noPulse.shares];
  const shares = [...pulse, ...noPulse];
  const sums = remembered(columnSums);
  const all = meanScenario(model, period, level, shares, sums);
  if (!all) {
    const cause =
      model.sources.length > 0
        ? `No source can produce Sa = ${level} g at ${period} s`
        : 'Official curves name no sources';
    throw new NearfaultError('out-of-range', `${cause}, so there is nothing to disaggregate.`);
  }
  const [pulseBySource, noPulseBySource] = [pulse, noPulse].map((own) => bySource(model, own).map(totalRate));
  return {
    period,
    level,
    component: model.components.component,
    given,
    pulseProbability,
    mean: {
      all,
      pulse: meanScenario(model, period, level, pulse, sums),
      noPulse: meanScenario(model, period, level, noPulse, sums),
    },
    sources: model.sources.map(({ name }, i) => ({
      name,
      pulse: pulseBySource[i],
      noPulse: noPulseBySource[i],
    })),
    magnitude: binned(shares, 'magnitude', MAGNITUDE_EDGES),
    distance: binned(shares, 'rjb', DISTANCE_EDGES),
    epsilon: epsilonBins(parts.pulse.byEpsilon, parts.noPulse.byEpsilon),
    pulsePeriods,
  };
}

/** With an official curve the sources explain only a share of a level. The rest has no pulse, and is spread like theirs. */
export function disaggregateAt(
  model: SiteModel,
  at: PeriodModel,
  level: number,
  given: DisaggregationCondition,
): Disaggregation {
  const [own] = at.inSources([level]);
  const split = { ...disaggregateSources(model, at, own.level, given), level };
  if (own.share === 1) return split;
  const pulseProbability = own.share * split.pulseProbability;
  const rest = (1 - pulseProbability) / (1 - split.pulseProbability || 1);
  const rescaled = <Bin extends { pulse: number; noPulse: number }>(bins: Bin[]): Bin[] =>
    bins.map((bin) => ({ ...bin, pulse: own.share * bin.pulse, noPulse: rest * bin.noPulse }));
  return {
    ...split,
    pulseProbability,
    ...(own.share === 0 && { mean: { ...split.mean, pulse: null }, pulsePeriods: null }),
    sources: rescaled(split.sources),
    magnitude: rescaled(split.magnitude),
    distance: rescaled(split.distance),
    epsilon: rescaled(split.epsilon),
  };
}

export const conditionSchema = z.enum(['occurrence', 'exceedance']);

const optionsSchema = settingSchema.extend({
  period: hazardPeriodSchema,
  level: levelSchema,
  given: conditionSchema.default('occurrence'),
});

/**
 * Splits the near-source hazard at one level by pulse occurrence, pulse period, source, magnitude, distance and
 * epsilon. Periods are in s, Sa in g and distances in km.
 *
 * @remarks
 * Distance is Rjb. ε is that of the level itself, from the amplified median where there is a pulse. With `truncation:
 * 0`, a level occurs where a median is within 0.1σ of it. Under a directivity model each earthquake keeps its weight,
 * and its odds of a pulse are the pulse model's, times one factor that gives the right sum.
 *
 * @category Core
 * @example
 * ```js
 * import { disaggregate } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const { pulseProbability, pulsePeriods } = disaggregate({ site, faults, period: 1, level: 0.5 });
 * console.log(pulseProbability, pulsePeriods?.mean); // s
 * ```
 */
export function disaggregate(options: DisaggregateOptions): Disaggregation & { warnings: Warning[] } {
  const { period, level, given, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  return { ...disaggregateAt(model, modelAt(model, period), level, given), warnings: model.warnings };
}
