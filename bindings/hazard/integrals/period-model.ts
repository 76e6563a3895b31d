// The hazard integrands of one intensity measure.
import { NearfaultError, within } from '../../common/errors.js';
import { totalRate, type Terms } from '../../kernel/hazard-terms.js';
import { levelsAtRates } from '../../kernel/hazard.js';
import {
  measureName,
  type GroundMotionModel,
  type IntensityMeasure,
  type Predictor,
  type SiteConditions,
} from '../ground-motion.js';
import { officialFaultPart, officialFor, type LogCurve } from '../official.js';
import { checkPrediction } from '../own-models.js';
import { remembered } from '../remembered.js';
import { poolGroups, type Part, type Pool } from './pools.js';
import {
  restOnOfficial,
  type HazardKind,
  type MeanHazard,
  type OfficialComparison,
  type SourceHazard,
  type SourceLevel,
} from './on-official.js';
import { recentPools } from './recent-pools.js';
import type { Group, SiteModel } from './site-model.js';
import { sourceHazard } from './source-hazard.js';

export interface PeriodModel<Measure extends IntensityMeasure = number> extends MeanHazard {
  measure: Measure;
  pools: readonly Pool[];
  official: LogCurve | undefined;
  /** The terms of the mean hazard of the sources. */
  terms(part: Part): Terms;
  /**
   * Where the pulse model's own hazard has the rates of near-source levels. Under a directivity model, the `pulse` and
   * `noPulse` terms are the pulse model's, and must be read there.
   */
  pulseLevels(levels: readonly number[]): readonly number[];
  /** The sources' own hazard. `rates` and `level` rest on the official curve, where there is one. */
  fromSources: SourceHazard;
  /** Where to disaggregate the sources for levels of the near-source hazard. */
  inSources(levels: readonly number[]): SourceLevel[];
  /** Only with an official curve. */
  compare?(returnPeriod: number): OfficialComparison;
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

function meanHazard(
  model: SiteModel,
  pools: readonly Pool[],
  official: LogCurve | undefined,
  faultPart: LogCurve | undefined,
): Omit<PeriodModel, 'measure' | 'pools' | 'official'> {
  const { terms, pulseLevels, rates: sourceRates } = sourceHazard(model, pools);
  const fromSources: SourceHazard = {
    totalRate: faultPart ? totalRate(terms('classical')) : model.totalRate,
    rates: sourceRates,
    levels: (kind, rates) => levelsAtRates(terms(kind), model.scatter, rates),
  };
  const mean = official
    ? restOnOfficial(official, faultPart, fromSources)
    : {
        rates: fromSources.rates,
        level: (kind: HazardKind, returnPeriod: number) => fromSources.levels(kind, [1 / returnPeriod])[0],
        inSources: (levels: readonly number[]) => levels.map((level) => ({ level, share: 1 })),
      };
  return { terms, pulseLevels, fromSources, ...mean };
}

/** The last model built on some pools, which lasts as long as they do. It holds its moved official curve. */
const BUILT = new WeakMap<readonly Pool[], { model: SiteModel; at: PeriodModel<IntensityMeasure> }>();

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
  const faultPart =
    model.official && typeof measure === 'number' && model.groups.some(({ source }) => source.directive)
      ? officialFaultPart(model.official, measure)
      : undefined;
  // The official curve's other components already hold the background earthquakes.
  const isLeftOut = ({ source }: Group): boolean => faultPart !== undefined && !source.directive;
  const pools = recentPools(model, `${measure} ${model.groups.some(isLeftOut)}`, () => {
    const counted = model.groups.map((group) =>
      isLeftOut(group) ? { ...group, scenarios: group.scenarios.subarray(0, 0) } : group,
    );
    return poolGroups(model, counted, Number(measure), predictor);
  });
  const built = BUILT.get(pools);
  if (built?.model === model) return built.at as PeriodModel<Measure>;
  const at = { measure, pools, official, ...meanHazard(model, pools, official, faultPart) };
  BUILT.set(pools, { model, at });
  return at;
}
