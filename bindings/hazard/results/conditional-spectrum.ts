import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { rule, validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { exp, log } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import {
  conditionSchema,
  disaggregateAt,
  type DisaggregationCondition,
  type MeanScenario,
} from './disaggregation.js';
import { predictedComponent } from '../components.js';
import { periodCorrelation } from '../models/baker-jayaram-2008.js';
import {
  hazardPeriodSchema,
  levelSchema,
  returnPeriodSchema,
  settingSchema,
  type SeismicSetting,
} from '../options.js';
import { modelAt, checkedPredictor } from '../integrals/period-model.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';
import { requireReachable, spectrumPeriods } from './uniform-hazard.js';

/** The distribution of an ordinary motion's spectrum, given its Sa at one period. */
export interface ConditionalSpectrum {
  /** The conditioning period, s, and its Sa, g. */
  period: number;
  /** g. */
  level: number;
  /** The horizontal component of `level`. */
  component?: string;
  /** That of the ground-motion models, which give the spectrum its shape. */
  classicalComponent?: string;
  /** The earthquake for which the ground-motion models are evaluated. */
  scenario: MeanScenario;
  /** s. */
  periods: number[];
  /** g: the exponential of the mean of ln Sa. */
  median: number[];
  /** Of ln Sa. */
  sigma: number[];
  /** Of ln Sa. The row of the conditioning period is zero, so leave it out before factorising. */
  covariance: number[][];
}

/** The options of {@link conditionalSpectrum}. */
export interface ConditionalSpectrumOptions extends SeismicSetting {
  /** The conditioning period, s. */
  period: number;
  /** Sa at that period, g. */
  level?: number;
  /** In place of `level`: its return period under the near-source hazard, years. */
  returnPeriod?: number;
  /** s. Default: about 20 from 0.05 to 5 that the models cover, and the conditioning period. */
  periods?: readonly number[];
  /** Whose mean earthquake is used. Default `noPulse`, since the spectrum holds no pulse. */
  motions?: 'noPulse' | 'all';
  /** Default `occurrence`. */
  given?: DisaggregationCondition;
}

/** Each model of a logic tree is conditioned on its own ε, and their disagreement adds to the covariance. */
export function conditionalSpectrumAt(
  model: SiteModel,
  period: number,
  level: number,
  scenario: MeanScenario,
  periods: readonly number[] = spectrumPeriods(model, [period]),
): ConditionalSpectrum {
  const rupture = { ...scenario, rjb: scenario.distance };
  const rho = periods.map((other) => periodCorrelation(other, period));
  const branches = model.groundMotions.map(({ model: groundMotion, weight }) => {
    const [own, ...motions] = [period, ...periods].map((at) =>
      checkedPredictor(groundMotion, at, model.site)(rupture),
    );
    const epsilon = (log(level) - own.lnMedian) / own.sigma;
    const means = motions.map(({ lnMedian, sigma }, i) =>
      periods[i] === period ? log(level) : lnMedian + rho[i] * sigma * epsilon,
    );
    return { weight, means, sigmas: motions.map(({ sigma }) => sigma) };
  });
  const mean = periods.map((_, i) => sum(branches.map(({ weight, means }) => weight * means[i])));
  const covariance = periods.map((first, i) =>
    periods.map((second, j) => {
      if (first === period || second === period) return 0;
      const remaining = periodCorrelation(first, second) - rho[i] * rho[j];
      return sum(
        branches.map(
          ({ weight, means, sigmas }) =>
            weight * (sigmas[i] * sigmas[j] * remaining + (means[i] - mean[i]) * (means[j] - mean[j])),
        ),
      );
    }),
  );
  const sigma = covariance.map((row, i) => Math.sqrt(Math.max(0, row[i])));
  const components = { ...model.components, classicalComponent: predictedComponent(model.setting) };
  return {
    period,
    level,
    ...components,
    scenario,
    periods: [...periods],
    median: mean.map(exp),
    sigma,
    covariance,
  };
}

const optionsSchema = settingSchema
  .extend({
    period: hazardPeriodSchema,
    level: levelSchema.optional(),
    returnPeriod: returnPeriodSchema.optional(),
    periods: z.array(hazardPeriodSchema).min(1).max(LIMITS.hazardPeriods).optional(),
    motions: z.enum(['noPulse', 'all']).default('noPulse'),
    given: conditionSchema.default('occurrence'),
  })
  .check(
    rule(({ level, returnPeriod }) =>
      !level === !returnPeriod
        ? `expected one of level and returnPeriod, found ${level ? 'both' : 'neither'}`
        : undefined,
    ),
  );

/**
 * The conditional spectrum at the mean earthquake of the disaggregation, with the correlations of Baker & Jayaram
 * (2008). Periods are in s, return periods in years, and Sa in g.
 *
 * @remarks
 * It is that of a motion without a pulse, and keeps the shape of the ground-motion model under any directivity model.
 * Under a logic tree each model is conditioned on its own ε, and their disagreement adds to the covariance.
 *
 * @category Core
 * @example
 * ```js
 * import { conditionalSpectrum } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const { periods, median, sigma } = conditionalSpectrum({ site, faults, period: 1, returnPeriod: 2475 });
 * console.log(periods, median, sigma);
 * ```
 */
export function conditionalSpectrum(
  options: ConditionalSpectrumOptions,
): ConditionalSpectrum & { warnings: Warning[] } {
  const {
    period,
    level: asked,
    returnPeriod,
    periods,
    motions,
    given,
    ...setting
  } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  if (returnPeriod) requireReachable(model, returnPeriod);
  const at = modelAt(model, period);
  const level = asked ?? at.level('nearSource', Number(returnPeriod));
  const scenario = disaggregateAt(model, at, level, given).mean[motions];
  if (!scenario)
    throw new NearfaultError(
      'out-of-range',
      `No motion without a pulse reaches Sa = ${level} g at ${period} s.`,
    );
  return { ...conditionalSpectrumAt(model, period, level, scenario, periods), warnings: model.warnings };
}
