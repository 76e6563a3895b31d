// Approximate over exact, as in chapter 4 of Yazgan (2003).
import * as z from 'zod';
import { conventionsSchema, type ResolvedConventions } from '../common/conventions.js';
import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { validate } from '../common/validate.js';
import { assumption, mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { vs30Schema } from '../hazard/site.js';
import { exp, log, normalCdf, square } from '../kernel/math.js';
import { chiSquareCdf } from '../numerics/distributions.js';
import { mean, standardDeviation, sum } from '../numerics/statistics.js';
import { choiceSchema, MODELS, resolveRatioModel, type RatioModelChoice } from '../demand/models/index.js';
import { breaches, ratioPoint, ratioAt, refusalAt, standInWarnings } from '../demand/ratio-limits.js';
import type { RatioModel } from '../demand/ratio-model.js';
import { dataSchema, periodAt, type MeasuredMotion, type RatioData } from './measure.js';
import { isIn, type MotionGroup } from './statistics.js';

/** Pearson's test with five equally probable classes, and so two degrees of freedom: 5.99 is its 5 % point. */
export interface ChiSquare {
  statistic: number;
  /** Below 0.05, the distribution is rejected. */
  pValue: number;
}

/** Of the model's value over the measured one. */
export interface ErrorStatistics {
  count: number;
  mean: number;
  /** The geometric mean. */
  median: number;
  /** Null for a single value. */
  standardDeviation: number | null;
  /** The standard deviation of the logarithm. */
  dispersion: number | null;
  /** √(Σe²/n) of the relative errors e. */
  rmsError: number;
  /** Null for fewer than 25 values. */
  normal: ChiSquare | null;
  lognormal: ChiSquare | null;
}

/** How far one model lies from measured ratios. */
export interface ModelErrors {
  model: string;
  statistic: 'mean' | 'median';
  /** The motions that it is judged on. */
  group: MotionGroup;
  /** cells[grid][strength ratio]; null where the model gives no value. `bias` is its mean, or median, over the measured one. */
  cells: ((ErrorStatistics & { bias: number }) | null)[][];
  /** Over the values that lie within the model's range; null if none does. It has no test, as they are not independent. */
  overall: (Omit<ErrorStatistics, 'normal' | 'lognormal'> & { bias: number }) | null;
}

const CLASSES = 5;
const LEAST_EXPECTED = 5;
/** For site class C, which most near-fault records belong to, m/s. */
export const USUAL_VS30 = 400;

/** How well a normal distribution with the sample's own moments fits it. */
export function chiSquareOfNormal(values: readonly number[]): ChiSquare | null {
  const [centre, spread] = [mean(values), standardDeviation(values)];
  if (values.length < CLASSES * LEAST_EXPECTED || !(spread > 1e-12)) return null;
  const counts = new Array<number>(CLASSES).fill(0);
  for (const value of values)
    counts[Math.min(CLASSES - 1, Math.floor(CLASSES * normalCdf((value - centre) / spread)))]++;
  const expected = values.length / CLASSES;
  const statistic = sum(counts.map((count) => square(count - expected) / expected));
  return { statistic, pValue: 1 - chiSquareCdf(statistic, CLASSES - 3) };
}

interface Pair {
  approximate: number;
  exact: number;
  inRange: boolean;
}

function summariseErrors(
  pairs: readonly Pair[],
  statistic: RatioModel['statistic'],
): NonNullable<ModelErrors['overall']> {
  const errors = pairs.map(({ approximate, exact }) => approximate / exact);
  const logs = errors.map(log);
  const median = exp(mean(logs));
  const several = errors.length > 1;
  return {
    count: errors.length,
    bias:
      statistic === 'median'
        ? median
        : sum(pairs.map((pair) => pair.approximate)) / sum(pairs.map((pair) => pair.exact)),
    mean: mean(errors),
    median,
    standardDeviation: several ? standardDeviation(errors) : null,
    // Eq. 3.20 is printed without the square on the deviations.
    dispersion: several ? standardDeviation(logs) : null,
    // Esfahanian's eq. 9 divides by n outside the root, which shrinks it by √n.
    rmsError: Math.sqrt(mean(errors.map((error) => square(error - 1)))),
  };
}

export function vs30Warnings(motions: readonly MeasuredMotion[], vs30: number | undefined): Warning[] {
  const unknown = motions.filter((motion) => motion.vs30 === undefined).length;
  const message = `C1 takes a Vs30 of ${USUAL_VS30} m/s for motions that have none listed.`;
  return vs30 === undefined && unknown > 0 ? [assumption('usual-vs30', message)] : [];
}

function measureErrors(
  model: RatioModel,
  group: MotionGroup,
  { normalisedBy, grid, strengthRatios, motions }: RatioData,
  vs30: number,
  conventions: ResolvedConventions,
): ModelErrors {
  const members = motions.filter((motion) => isIn(group, motion));
  const limits = model.limits(conventions);
  const pairs = grid.map((value, i) =>
    strengthRatios.map((strength, j) =>
      members.flatMap((motion): Pair[] => {
        const divisor =
          (model.normalisedBy === 'Tv' ? motion.pulseDuration : undefined) ?? motion.pulsePeriod ?? NaN;
        const point = ratioPoint(strength, periodAt(normalisedBy, motion, value), divisor);
        const exact = motion.ratios[i][j];
        if (exact === null || refusalAt(model, point, conventions)) return [];
        const context = { vs30: motion.vs30 ?? vs30, cornerPeriod: motion.cornerPeriod ?? NaN, conventions };
        return [
          {
            approximate: ratioAt(model, point, context),
            exact,
            inRange: !limits.some((limit) => breaches(limit, point)),
          },
        ];
      }),
    ),
  );
  const inRange = pairs.flat(2).filter((pair) => pair.inRange);
  const cells = pairs.map((row) =>
    row.map((cell) => {
      if (cell.length === 0) return null;
      const errors = cell.map(({ approximate, exact }) => approximate / exact);
      return {
        ...summariseErrors(cell, model.statistic),
        normal: chiSquareOfNormal(errors),
        lognormal: chiSquareOfNormal(errors.map(log)),
      };
    }),
  );
  const overall = inRange.length > 0 ? summariseErrors(inRange, model.statistic) : null;
  return { model: model.id, statistic: model.statistic, group, cells, overall };
}

/** The options of {@link modelErrors}. */
export interface ModelErrorsOptions {
  data: RatioData;
  /** Default: every shipped model that has motions to be judged on. */
  models?: readonly RatioModelChoice[];
  /** For motions that list none, m/s. Default 400, with a warning. */
  vs30?: number;
}

const optionsSchema = z.strictObject({
  data: dataSchema,
  models: z.array(choiceSchema).max(100).optional(),
  vs30: vs30Schema.optional(),
});

/** A model for ordinary motion is also judged under pulses, to show what it misses there. */
function groupsFor({ id, motion }: RatioModel): MotionGroup[] {
  const own = (['strike-slip', 'dip-slip', 'oblique'] as const).find(
    (group) => id === `esfahanian-refit-${group}`,
  );
  return motion === 'pulse' ? [own ?? 'pulse'] : ['no-pulse', 'pulse'];
}

/**
 * Each model's ratio over the measured one, motion by motion, with the chi-square test of a normal against a lognormal
 * distribution. C1 after FEMA 356 takes each motion's own Ts.
 *
 * @remarks
 * `bias` is the model's mean over the measured mean, or the same of geometric means for a model of the median. The test
 * needs 25 motions and has five equally probable classes, so a statistic above 5.99 rejects a distribution at 5 %.
 * `overall` covers only points within the model's range.
 *
 * @category Research
 * @example
 * ```js
 * import { measureRatios, modelErrors, syntheticPulse } from 'nearfault';
 * const motions = [1, 2, 3].map((period) => ({ record: syntheticPulse({ period, amplitude: 1 }), pulsePeriod: period }));
 * const data = measureRatios({ motions, periodRatios: [0.4, 1], strengthRatios: [4] });
 * console.log(modelErrors({ data, models: ['iervolino-2012'] }).errors[0].overall);
 * ```
 */
export function modelErrors(options: ModelErrorsOptions): { errors: ModelErrors[]; warnings: Warning[] } {
  const { data, models: chosen, vs30 } = validate(optionsSchema, options);
  const { motions } = data;
  const conventions = conventionsSchema.parse('recommended');
  const warnings: Warning[] = [];
  const errors = (chosen?.map(resolveRatioModel) ?? Object.values(MODELS)).flatMap((model) => {
    const lacksCorner =
      model.needs.includes('cornerPeriod') && motions.some(({ cornerPeriod }) => !cornerPeriod);
    const groups = lacksCorner
      ? []
      : groupsFor(model).filter((group) => motions.some((motion) => isIn(group, motion)));
    if (groups.length === 0 && chosen) {
      const wanted = lacksCorner
        ? 'a cornerPeriod for every motion'
        : `motions of the group ${groupsFor(model)[0]}`;
      throw new NearfaultError(
        'invalid-input',
        `${model.id}: expected ${wanted}, found ${counted(motions.length, 'motion')} without`,
      );
    }
    if (groups.length === 0) return [];
    if (model.needs.includes('vs30')) warnings.push(...vs30Warnings(motions, vs30));
    if (motions.some(({ pulsePeriod, pulseDuration }) => pulsePeriod && !pulseDuration))
      warnings.push(...standInWarnings(model));
    return groups.map((group) => measureErrors(model, group, data, vs30 ?? USUAL_VS30, conventions));
  });
  if (motions.some(({ ratios }) => ratios.flat().includes(null)))
    warnings.push(
      warning(
        'dynamic-instability',
        'the errors leave out the runs that collapsed, and so flatter the models.',
      ),
    );
  return { errors, warnings: mergeWarnings(warnings).map((item) => ({ ...item, count: 1 })) };
}
