import { checkProduct } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import type { HorizontalComponents } from '../components.js';
import { curveAt, type HazardCurve, type HazardCurvesOptions } from './curves.js';
import {
  conditionSchema,
  disaggregateAt,
  type Disaggregation,
  type DisaggregationCondition,
} from './disaggregation.js';
import { fractileLevels, reportedFractions } from './fractiles.js';
import type { GroundMeasure } from '../ground-motion.js';
import { splitByPulse } from '../integrals/integrand.js';
import { HAZARD_LIMITS } from '../limits.js';
import { returnPeriodWarnings } from '../sources/plausibility.js';
import { measureHazard, type MeasureHazard } from './measure-hazard.js';
import { gridKeys, settingSchema } from '../options.js';
import { modelAt, type PeriodModel } from '../integrals/period-model.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';
import type { OfficialComparison } from '../integrals/on-official.js';
import { comparisonWarnings } from './official-share.js';
import { unreachable } from './uniform-hazard.js';

/** One point of a uniform hazard spectrum. Its values are null where the sources cannot reach the return period. */
export interface UniformHazardOrdinate extends HorizontalComponents {
  /** Years. */
  returnPeriod: number;
  /** s. */
  period: number;
  /** g. */
  classical: number | null;
  /** g. */
  nearSource: number | null;
  /** Given that Sa equals `nearSource`. */
  pulseProbability: number | null;
  /** s, given that Sa equals `nearSource` with a pulse; null where no pulse can occur. */
  meanPulsePeriod: number | null;
  /** With official curves and sources: how well the sources explain `classical`. */
  official?: OfficialComparison;
  /** Over the branches of a logic tree, g. */
  fractiles?: { fraction: number; classical: number; nearSource: number }[];
}

/** A site's hazard curves and uniform hazard ordinates. */
export interface SiteHazard {
  curves: HazardCurve[];
  /** Return period by return period, then period by period. */
  uniformHazard: UniformHazardOrdinate[];
  /** Of each of the other measures asked for. */
  measures?: MeasureHazard[];
  /** Of each reachable ordinate, where asked for. */
  disaggregation?: (Disaggregation & { returnPeriod: number })[];
}

/** The options of {@link siteHazard}. */
export interface SiteHazardOptions extends HazardCurvesOptions {
  /** Years. Default 475 and 2475. */
  returnPeriods?: readonly number[];
  /** Adds the classical hazard of these. They take `levels` in their own units: g for PGA, otherwise m/s. */
  measures?: readonly GroundMeasure[];
  /** Adds the full disaggregation of each ordinate, under this condition. */
  disaggregate?: DisaggregationCondition;
}

type Grid = Required<Pick<SiteHazardOptions, 'periods' | 'returnPeriods' | 'levels'>> &
  Pick<SiteHazardOptions, 'disaggregate' | 'measures' | 'fractiles'>;

const MISSING = { classical: null, nearSource: null, pulseProbability: null, meanPulsePeriod: null };

function ordinateAt(
  model: SiteModel,
  at: PeriodModel,
  returnPeriod: number,
  fractions: readonly number[],
): UniformHazardOrdinate {
  const nearSource = at.level('nearSource', returnPeriod);
  const [{ level, share }] = at.inSources([nearSource]);
  const { pulseProbability, pulsePeriods } = splitByPulse(model, at, level, false);
  const [classical, withPulses] = (['classical', 'nearSource'] as const).map((part) =>
    fractileLevels(model, at, part, returnPeriod, fractions),
  );
  return {
    returnPeriod,
    period: at.measure,
    ...model.components,
    classical: at.level('classical', returnPeriod),
    nearSource,
    pulseProbability: share * pulseProbability,
    meanPulsePeriod: share > 0 ? (pulsePeriods?.mean ?? null) : null,
    ...(at.compare && model.sources.length > 0 && { official: at.compare(returnPeriod) }),
    ...(fractions.length > 0 && {
      fractiles: fractions.map((fraction, k) => ({
        fraction,
        classical: classical[k],
        nearSource: withPulses[k],
      })),
    }),
  };
}

export function computeHazard(model: SiteModel, grid: Grid): SiteHazard & { warnings: Warning[] } {
  const { periods, returnPeriods, levels, disaggregate, measures } = grid;
  checkProduct(
    { periods: periods.length, 'return periods': returnPeriods.length, levels: levels.length },
    HAZARD_LIMITS.grid,
    'Give fewer levels, on which the ordinates do not depend.',
  );
  const fractions = reportedFractions(model, grid.fractiles);
  const problems = returnPeriods.map((returnPeriod) =>
    periods.length > 0 ? unreachable(model, returnPeriod) : undefined,
  );
  const curves: HazardCurve[] = [];
  const ordinates = returnPeriods.map((): UniformHazardOrdinate[] => []);
  const splits = returnPeriods.map((): (Disaggregation & { returnPeriod: number })[] => []);
  for (const period of periods) {
    const at = modelAt(model, period);
    curves.push(curveAt(model, at, levels, fractions));
    returnPeriods.forEach((returnPeriod, i) => {
      const ordinate = problems[i]
        ? { returnPeriod, period, ...model.components, ...MISSING }
        : ordinateAt(model, at, returnPeriod, fractions);
      ordinates[i].push(ordinate);
      if (disaggregate && ordinate.nearSource !== null)
        splits[i].push({ returnPeriod, ...disaggregateAt(model, at, ordinate.nearSource, disaggregate) });
    });
  }
  const others = measures?.map((measure) => measureHazard(model, measure, grid, fractions));
  return {
    curves,
    uniformHazard: ordinates.flat(),
    ...(others && { measures: others.map(({ hazard }) => hazard) }),
    ...(disaggregate && { disaggregation: splits.flat() }),
    warnings: mergeWarnings(
      problems.filter((problem) => problem !== undefined),
      returnPeriods.flatMap((returnPeriod, i) => comparisonWarnings(returnPeriod, ordinates[i])),
      others?.flatMap(({ warnings }) => warnings) ?? [],
      returnPeriodWarnings(returnPeriods),
      model.warnings,
    ),
  };
}

const optionsSchema = settingSchema.extend({ ...gridKeys, disaggregate: conditionSchema.optional() });

/**
 * Hazard curves and uniform hazard ordinates together. A return period that cannot be reached loses no other. Periods
 * are in s, return periods in years, and Sa in g.
 *
 * @remarks
 * Degrees are projected about the site, on a sphere of radius 6371 km. Under `wells-coppersmith-1994` a rupture has the
 * subsurface length of its mechanism, with the scatter cut at ±3σ, and the median width. A model that reads the
 * hypocentre's depth is given the rupture's centre, as in the USGS and HAZ programs. Bent ruptures use the generalised
 * coordinates GC2. A slip rate is balanced with log10 M0 = 9.05 + 1.5 M in N·m, and an exponential distribution takes
 * its share of the moment down to M 0. A background rupture is a rectangle of the median area, centred on its
 * hypocentre and slid along its dip to fit the layer.
 *
 * `tapered` hypocentres are those of the University of Canterbury's GMHazard. Along strike they are normal (0.5, 0.23).
 * From the top edge they are Weibull (3.921, 0.626) for strike-slip, gamma (7.364, 0.072) within 30° of pure dip-slip,
 * and Weibull (3.353, 0.612) otherwise.
 *
 * Under a logic tree, a fractile is the value of the first branch at which the weight reaches that fraction. With
 * official curves, `official.ratio` of each ordinate compares the sources' Sa with the official one, and
 * `official.lowerEstimate` adds only the sources' own gain in rate.
 *
 * @category Core
 * @example
 * ```js
 * import { siteHazard } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const [ordinate] = siteHazard({ site, faults, periods: [1], returnPeriods: [2475] }).uniformHazard;
 * console.log(ordinate.classical, ordinate.nearSource, ordinate.pulseProbability);
 * ```
 */
export function siteHazard(options: SiteHazardOptions): SiteHazard & { warnings: Warning[] } {
  const valid = validate(optionsSchema, options);
  return computeHazard(buildSiteModel(valid), valid);
}
