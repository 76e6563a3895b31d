import * as z from 'zod';
import { conventionsSchema, type Conventions } from '../common/conventions.js';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { rule, validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { vs30Schema } from '../hazard/site.js';
import { log, square } from '../kernel/math.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { cornerPeriodWarning, spectralPeriods } from '../spectrum/corner-period.js';
import { periodSchema } from '../structure/oscillator/schema.js';
import { choiceSchema, resolveRatioModel, ratioModelInfo, type RatioModelChoice } from './models/index.js';
import {
  contextFor,
  ownFitWarnings,
  ratioPoint,
  pointWarnings,
  ratioAt,
  standInWarnings,
  withinLimits,
} from './ratio-limits.js';
import {
  cornerPeriodSchema,
  pulsePeriodSchema,
  type RatioModelInfo,
  type RatioPoint,
} from './ratio-model.js';

/** A model ignores the inputs that it does not need. */
export interface PredictRatiosOptions {
  model: RatioModelChoice;
  /** s. */
  periods: readonly number[];
  /** Elastic force demand over yield strength. */
  strengthRatios: readonly number[];
  /** The wavelet period Tp, s. */
  pulsePeriod?: number;
  /** Tv, the duration of the largest velocity pulse, s. Without it Tp stands in, with a warning. */
  pulseDuration?: number;
  /** m/s. */
  vs30?: number;
  /** Ts, where the spectrum's plateau ends, s. */
  cornerPeriod?: number;
  /** Gives Ts from its own spectrum, in place of `cornerPeriod`. */
  record?: Accelerogram;
  /** Default `recommended`. */
  conventions?: Conventions;
}

/** Every table is indexed [period][strength ratio]. */
export interface PredictedRatios {
  /** Its `statistic` says whether `ratios` are means or medians. */
  model: RatioModelInfo;
  /** s. */
  periods: number[];
  strengthRatios: number[];
  /** The Ts that was used, s; null for a model that needs none. */
  cornerPeriod: number | null;
  ratios: number[][];
  /** The standard deviation of the ratio from record to record; null for a model that gives none. */
  standardDeviation: number[][] | null;
  /** That of its logarithm, if it is lognormal. */
  dispersion: number[][] | null;
  /** For a refit, the 95 % confidence interval of `ratios`. */
  intervals: [number, number][][] | null;
  warnings: Warning[];
}

const optionsSchema = z
  .strictObject({
    model: choiceSchema,
    periods: z.array(periodSchema).min(1).max(LIMITS.periods),
    strengthRatios: z.array(z.number().positive().max(1000)).min(1).max(LIMITS.strengthRatios),
    pulsePeriod: pulsePeriodSchema.optional(),
    pulseDuration: pulsePeriodSchema.optional(),
    vs30: vs30Schema.optional(),
    cornerPeriod: cornerPeriodSchema.optional(),
    record: recordSchema.optional(),
    conventions: conventionsSchema,
  })
  .check(
    rule(({ cornerPeriod, record }) =>
      cornerPeriod && record ? 'expected cornerPeriod or a record to take it from, found both' : undefined,
    ),
  );

/**
 * The inelastic peak displacement over the elastic one, from a closed-form model. Throws where the model gives no value.
 *
 * @remarks
 * With x = T/Tp and g = exp(θ5 ln²(x + 0.5 + 0.02 R)), Iervolino et al. (2012) give C_R = 1 + θ1 (R − 1)/x² + (θ2/x)
 * exp(θ3 ln²(x − 0.08)) + θ4 g/x. The Ruiz-García form is its first three terms. Esfahanian's C_N is a quartic in x up
 * to 0.6, a quintic up to 2, and 1 beyond. Yazgan's geometric mean is [(R^a − 1)/b + 1]/R. Tp tends to be 1.2 to 1.4
 * times his Tv.
 *
 * These rules outside a model's range are ours. Below R = 2, results are linear in R from 1 at R = 1.
 *
 * | Model | Held at the limit | Extrapolated | Refused |
 * | --- | --- | --- | --- |
 * | Iervolino, Ruiz-García | R > 8; x < 0.1, which is unsafe for T < 0.2 s | x < 0.1 under `paper` conventions | |
 * | Esfahanian | | x < 0.3, which is unsafe | R > 6 |
 * | Yazgan | | R > 8; T or T/Tv > 3 | T or T/Tv < 0.1 |
 * | A refit | x beyond its grid; T above it | | R above its largest; T below its grid |
 *
 * From a record, Ts = 0.9 max(T·Sa)/max(Sa(0.2 s), 0.9 max Sa). That rule was not checked against FEMA 356.
 *
 * @category Research
 * @example
 * ```js
 * import { predictRatios } from 'nearfault';
 * const { ratios } = predictRatios({ model: 'iervolino-2012', periods: [0.8], strengthRatios: [4], pulsePeriod: 2 });
 * console.log(ratios[0][0]); // 1.838
 * ```
 */
export function predictRatios(options: PredictRatiosOptions): PredictedRatios {
  const { model: choice, periods, strengthRatios, record, ...given } = validate(optionsSchema, options);
  const { conventions, pulsePeriod, pulseDuration } = given;
  const model = resolveRatioModel(choice);
  const warnings = ownFitWarnings(model);
  const needsCorner = model.needs.includes('cornerPeriod');
  if (record && needsCorner) {
    given.cornerPeriod = spectralPeriods(record).cornerPeriod;
    warnings.push(cornerPeriodWarning(given.cornerPeriod, `the spectrum of ${record.name}`));
  }
  const context = contextFor(model, given);
  const divisor = model.normalisedBy === 'Tv' ? (pulseDuration ?? pulsePeriod) : pulsePeriod;
  if (model.normalisedBy && divisor === undefined) {
    const key = model.normalisedBy === 'Tv' ? 'pulseDuration' : 'pulsePeriod';
    throw new NearfaultError(
      'invalid-input',
      `${key}: expected ${model.normalisedBy} in s for ${model.id}, found nothing`,
    );
  }
  if (pulseDuration === undefined) warnings.push(...standInWarnings(model));

  const points = periods.map((period) =>
    strengthRatios.map((strength) => ratioPoint(strength, period, divisor ?? NaN)),
  );
  warnings.push(...pointWarnings(model, points.flat(), conventions));
  const ratios = points.map((row) => row.map((point) => ratioAt(model, point, context)));
  const table = <T>(elastic: T, at: (point: RatioPoint, ratio: number) => T): T[][] =>
    points.map((row, i) =>
      row.map((point, j) =>
        point.strengthRatio > 1 ? at(withinLimits(model, point, conventions), ratios[i][j]) : elastic,
      ),
    );
  const { deviation, confidence } = model;
  return {
    model: ratioModelInfo(model),
    periods,
    strengthRatios,
    cornerPeriod: needsCorner ? context.cornerPeriod : null,
    ratios,
    standardDeviation: deviation ? table(0, (point) => deviation(point, context)) : null,
    dispersion: deviation
      ? table(0, (point, ratio) => Math.sqrt(log(1 + square(deviation(point, context) / ratio))))
      : null,
    intervals: confidence
      ? table<[number, number]>([1, 1], (point, ratio) => {
          const [low, high] = confidence(point);
          return [low * ratio, high * ratio];
        })
      : null,
    warnings,
  };
}
