import { validate } from '../common/validate.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { levelAtRate } from '../kernel/hazard.js';
import { curveAt, type HazardCurve, type HazardCurvesOptions } from './curves.js';
import {
  conditionSchema,
  disaggregateAt,
  type Disaggregation,
  type DisaggregationCondition,
} from './disaggregation.js';
import { gridKeys, settingSchema } from './options.js';
import { buildSiteModel, modelAtPeriod, type SiteModel } from './site-model.js';
import { unreachable } from './uniform-hazard.js';

/** One point of a uniform hazard spectrum. Its values are null where the sources cannot reach the return period. */
export interface UniformHazardOrdinate {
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
}

export interface SiteHazard {
  curves: HazardCurve[];
  /** Return period by return period, then period by period. */
  uniformHazard: UniformHazardOrdinate[];
  /** Of each reachable ordinate, where asked for. */
  disaggregation?: (Disaggregation & { returnPeriod: number })[];
}

export interface SiteHazardOptions extends HazardCurvesOptions {
  /** Years. Default 475 and 2475. */
  returnPeriods?: readonly number[];
  /** Adds the full disaggregation of each ordinate, under this condition. */
  disaggregate?: DisaggregationCondition;
}

type Grid = Required<Pick<SiteHazardOptions, 'periods' | 'returnPeriods' | 'levels'>> &
  Pick<SiteHazardOptions, 'disaggregate'>;

export function hazardOf(
  model: SiteModel,
  { periods, returnPeriods, levels, disaggregate }: Grid,
): SiteHazard & { warnings: Warning[] } {
  const problems = returnPeriods.map((returnPeriod) => unreachable(model, returnPeriod));
  const curves: HazardCurve[] = [];
  const ordinates = returnPeriods.map((): UniformHazardOrdinate[] => []);
  const splits = returnPeriods.map((): (Disaggregation & { returnPeriod: number })[] => []);
  for (const period of periods) {
    const at = modelAtPeriod(model, period);
    curves.push(curveAt(at, levels));
    returnPeriods.forEach((returnPeriod, i) => {
      if (problems[i]) {
        ordinates[i].push({
          returnPeriod,
          period,
          classical: null,
          nearSource: null,
          pulseProbability: null,
          meanPulsePeriod: null,
        });
        return;
      }
      const classical = levelAtRate(at.classical, 1 / returnPeriod);
      const nearSource = levelAtRate(at.nearSource, 1 / returnPeriod);
      const split = disaggregateAt(model, at, nearSource, 'occurrence');
      const { pulseProbability, pulsePeriods } = split;
      ordinates[i].push({
        returnPeriod,
        period,
        classical,
        nearSource,
        pulseProbability,
        meanPulsePeriod: pulsePeriods?.mean ?? null,
      });
      if (disaggregate) {
        splits[i].push({
          returnPeriod,
          ...(disaggregate === 'occurrence' ? split : disaggregateAt(model, at, nearSource, disaggregate)),
        });
      }
    });
  }
  const warnings = mergeWarnings(
    problems.filter((problem) => problem !== undefined),
    model.warnings,
  );
  return {
    curves,
    uniformHazard: ordinates.flat(),
    ...(disaggregate && { disaggregation: splits.flat() }),
    warnings,
  };
}

const optionsSchema = settingSchema.extend({ ...gridKeys, disaggregate: conditionSchema.optional() });

/** Hazard curves and uniform hazard ordinates together. A return period that cannot be reached loses no other. */
export function siteHazard(options: SiteHazardOptions): SiteHazard & { warnings: Warning[] } {
  const valid = validate(optionsSchema, options);
  return hazardOf(buildSiteModel(valid), valid);
}
