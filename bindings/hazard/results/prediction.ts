// The ground motion of one earthquake, and a record's epsilon against it.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { evidenceWarnings, rangeWarnings } from '../../common/model.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, mergeWarnings, warning, type Warning } from '../../common/warnings.js';
import { exp, hypot, log, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { recordsSchema, type Accelerogram } from '../../record/record.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { depthSchema, dipSchema, rakeSchema } from '../sources/fault.js';
import type {
  GroundMotion,
  GroundMotionModel,
  IntensityMeasure,
  Rupture,
  SiteConditions,
} from '../ground-motion.js';
import { groundMotionBranches, modelKeys, type Weighted } from '../logic-tree.js';
import { magnitudeSchema } from '../sources/magnitudes.js';
import { groundMeasureSchema, hazardPeriodSchema, type SeismicSetting } from '../options.js';
import { checkedPredictor } from '../integrals/period-model.js';
import { conditionKeys } from '../site.js';

type Models = readonly Weighted<GroundMotionModel>[];

/** One earthquake, one site, and the model that joins them. */
export interface EarthquakeOptions extends Pick<SeismicSetting, 'groundMotionModel'> {
  /** It needs `magnitude`, and `rjb` or `rrup`. What else a model reads is assumed, with a warning. */
  rupture: Pick<Rupture, 'magnitude'> & Partial<Rupture>;
  site: SiteConditions;
}

/** The options of {@link groundMotion}. */
export interface GroundMotionOptions extends EarthquakeOptions {
  /** Periods in s, `pga`, `pgv` or `arias`. */
  measures: readonly IntensityMeasure[];
}

/** A ground-motion model's prediction of one measure. */
export interface PredictedMotion {
  measure: IntensityMeasure;
  /** g, or m/s for PGV and Arias intensity. */
  median: number;
  /** Of the natural logarithm: in all, between events and within an event. The parts are null where a model lacks them. */
  sigma: number;
  tau: number | null;
  phi: number | null;
}

/** The options of {@link recordEpsilon}. */
export interface RecordEpsilonOptions extends EarthquakeOptions {
  /** s. */
  periods: readonly number[];
  /** One component, or the two horizontal ones, whose geometric mean is taken. */
  records?: readonly Accelerogram[];
  /** In place of `records`: 5 %-damped Sa at the periods, g. */
  sa?: readonly number[];
}

/** (ln Sa − ln median)/σ at each period, with the values behind it. Periods are in s, `sa` and `median` in g. */
export type RecordEpsilon = Record<'periods' | 'epsilon' | 'sa' | 'median' | 'sigma', number[]>;

/** Several models as one lognormal, whose σ includes their disagreement. */
export function meanMotion(
  models: Models,
  measure: IntensityMeasure,
  site: SiteConditions,
  rupture: Rupture,
): GroundMotion {
  const motions = models.map(({ model }) => checkedPredictor(model, measure, site)(rupture));
  if (motions.length === 1) return motions[0];
  const mean = (of: (motion: GroundMotion) => number): number =>
    sum(motions.map((motion, i) => models[i].weight * of(motion)));
  const lnMedian = mean((motion) => motion.lnMedian);
  return {
    lnMedian,
    sigma: Math.sqrt(mean((motion) => square(motion.sigma) + square(motion.lnMedian - lnMedian))),
  };
}

export function ruptureWarnings(models: Models, rupture: Rupture, { vs30 }: SiteConditions): Warning[] {
  return models.flatMap(({ model }) => [
    ...(['magnitude', 'rjb', 'rrup'] as const).flatMap((key) => rangeWarnings(model, key, rupture[key])),
    ...rangeWarnings(model, 'vs30', vs30),
  ]);
}

const distanceSchema = z.number().min(0).max(20_000).optional();

const earthquakeSchema = z.strictObject({
  groundMotionModel: modelKeys.groundMotionModel,
  rupture: z
    .strictObject({
      magnitude: magnitudeSchema,
      rake: rakeSchema.optional(),
      dip: dipSchema.optional(),
      rjb: distanceSchema,
      rrup: distanceSchema,
      rx: z.number().min(-20_000).max(20_000).optional(),
      ry0: distanceSchema,
      ztor: depthSchema.optional(),
      width: z.number().min(0).max(1000).optional(),
      hypocentreDepth: depthSchema.optional(),
    })
    .check(
      rule(({ rjb, rrup }) =>
        (rjb ?? rrup) === undefined ? 'expected rjb or rrup, found neither' : undefined,
      ),
    ),
  site: z.object(conditionKeys),
});

/** Fills in a vertical strike-slip rupture that reaches the surface, seen from its footwall. */
function completeEarthquake({ groundMotionModel, rupture: given, site }: z.output<typeof earthquakeSchema>): {
  models: Models;
  rupture: Rupture;
  warnings: Warning[];
} {
  const models = groundMotionBranches(groundMotionModel);
  const {
    magnitude,
    rake = 0,
    dip = 90,
    ztor = 0,
    ry0 = 0,
    width = 15,
    hypocentreDepth = ztor + 7.5,
  } = given;
  const {
    rjb = Math.sqrt(Math.max(0, square(given.rrup ?? 0) - square(ztor))),
    rrup = hypot(rjb, ztor),
    rx = -rjb,
  } = given;
  const rupture = { magnitude, rake, dip, rjb, rrup, rx, ry0, ztor, width, hypocentreDepth };
  const warnings = models.flatMap(({ model }) => {
    const assumed = model.inputs
      .filter((key) => given[key] === undefined)
      .map((key) => `${key} = ${rounded(rupture[key])}`);
    const own =
      assumed.length > 0
        ? [
            assumption(
              'rupture-defaults',
              `${model.name} reads what the rupture lacks. Assumed: ${assumed.join(', ')}.`,
            ),
          ]
        : [];
    return [...own, ...evidenceWarnings(model)];
  });
  if (rrup < Math.max(rjb, ztor) - 0.1)
    warnings.push(warning('suspect-geometry', 'rrup is less than rjb or ztor, which no rupture allows.'));
  return { models, rupture, warnings: mergeWarnings(warnings, ruptureWarnings(models, rupture, site)) };
}

const motionSchema = earthquakeSchema.extend({
  measures: z
    .array(z.union([hazardPeriodSchema, groundMeasureSchema]))
    .min(1)
    .max(LIMITS.periods),
});

/**
 * The median and scatter that a ground-motion model gives for one earthquake. Distances are in km. Medians are in g,
 * or m/s for PGV and Arias intensity.
 *
 * @category Core
 * @example
 * ```js
 * import { groundMotion } from 'nearfault';
 *
 * const earthquake = { rupture: { magnitude: 7, rake: 0, rjb: 10 }, site: { vs30: 400 } };
 * const { motions } = groundMotion({ ...earthquake, measures: ['pga', 1] });
 * console.log(motions.map(({ median, sigma }) => [median, sigma]));
 * ```
 */
export function groundMotion(options: GroundMotionOptions): {
  motions: PredictedMotion[];
  warnings: Warning[];
} {
  const valid = validate(motionSchema, options);
  const { models, rupture, warnings } = completeEarthquake(valid);
  const motions = valid.measures.map((measure) => {
    const { lnMedian, sigma, tau = null, phi = null } = meanMotion(models, measure, valid.site, rupture);
    return { measure, median: exp(lnMedian), sigma, tau, phi };
  });
  return { motions, warnings };
}

const epsilonSchema = earthquakeSchema
  .extend({
    periods: z.array(hazardPeriodSchema).min(1).max(LIMITS.periods),
    records: recordsSchema.optional(),
    sa: z.array(z.number().positive()).max(LIMITS.periods).optional(),
  })
  .check(
    rule(({ periods, records, sa }) => {
      if (!records === !sa) return `expected one of records and sa, found ${sa ? 'both' : 'neither'}`;
      if (sa && sa.length !== periods.length)
        return [['sa'], `expected ${periods.length} values, found ${sa.length}`];
      return records && records.length !== 1 && records.length !== 2
        ? [['records'], `expected one or two, found ${records.length}`]
        : undefined;
    }),
  );

/**
 * By how many standard deviations a record's spectrum lies above a model's median for its earthquake. Periods are in
 * s, Sa in g and distances in km.
 *
 * @category Research
 * @example
 * ```js
 * import { recordEpsilon, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const earthquake = { rupture: { magnitude: 7, rake: 0, rjb: 10 }, site: { vs30: 400 } };
 * console.log(recordEpsilon({ ...earthquake, records: [record], periods: [1, 2] }).epsilon);
 * ```
 */
export function recordEpsilon(options: RecordEpsilonOptions): RecordEpsilon & { warnings: Warning[] } {
  const valid = validate(epsilonSchema, options);
  const { periods, records = [], site } = valid;
  const { models, rupture, warnings } = completeEarthquake(valid);
  const motions = periods.map((period) => meanMotion(models, period, site, rupture));
  const spectra = records.map((record) => responseSpectrum({ record, periods }));
  const sa =
    valid.sa ?? periods.map((_, i) => Math.sqrt(spectra[0].psa[i] * spectra[spectra.length - 1].psa[i]));
  if (sa.includes(0))
    throw new NearfaultError('invalid-input', 'records: expected some motion, found a spectrum of zero');
  if (records.length === 1) {
    const message =
      'The models predict an average of two horizontal components. One component scatters more, so its epsilon is somewhat too large in size.';
    warnings.push(assumption('single-component-epsilon', message));
  }
  return {
    periods,
    epsilon: motions.map(({ lnMedian, sigma }, i) => (log(sa[i]) - lnMedian) / sigma),
    sa,
    median: motions.map(({ lnMedian }) => exp(lnMedian)),
    sigma: motions.map(({ sigma }) => sigma),
    warnings: mergeWarnings(warnings, ...spectra.map((spectrum) => spectrum.warnings)),
  };
}
