import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted, percent } from '../common/format.js';
import { runNow, type Plan } from '../common/jobs/plan.js';
import { labelSchema, validate } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';
import { warning, type Warning } from '../common/warnings.js';
import { vs30Schema } from '../hazard/site.js';
import { exp, log } from '../kernel/math.js';
import { seededRandom, seedSchema } from '../numerics/random.js';
import { quantile } from '../numerics/statistics.js';
import { fema440C1 } from '../demand/models/fema-440.js';
import type { RatioFit } from '../demand/models/fitted.js';
import { FORMS, formSchema, type RatioForm, type RatioFormId } from '../demand/models/forms.js';
import { USUAL_VS30, vs30Warnings } from './errors.js';
import { bootstrapFits, solve, type Surface } from './form-fit.js';
import { dataSchema, periodAt, type RatioData } from './measure.js';
import { groupSchema, isIn, type MotionGroup } from './statistics.js';

const FEW_RECORDS = 20;
/** A larger root-mean-square error shows that the form does not suit the data. */
const POOR_FIT = 0.15;

/** The 95 % percentile interval of each entry, over several tables. */
function percentileIntervals(tables: readonly number[][][]): [number, number][][] {
  return tables[0].map((row, i) =>
    row.map((_, j) => {
      const values = tables.map((table) => table[i][j]);
      return [quantile(values, 0.025), quantile(values, 0.975)];
    }),
  );
}

function dataFault(form: RatioForm, { normalisedBy, grid, strengthRatios }: RatioData): string | undefined {
  if ((normalisedBy === null) !== (form.published.normalisedBy === null))
    return normalisedBy
      ? 'expected ratios against periods, found period ratios'
      : 'expected ratios against period ratios, found periods';
  if ([grid, strengthRatios].some((axis) => axis.some((value, i) => i > 0 && value <= axis[i - 1])))
    return 'expected a rising grid and rising strength ratios';
  const [points, unknowns] = [
    grid.length * (form.perStrength ? 1 : strengthRatios.length),
    form.start(2).length,
  ];
  return (
    form.gridFault?.(grid) ??
    (points < unknowns
      ? `expected at least ${unknowns} points for as many coefficients, found ${points}`
      : undefined)
  );
}

/** The options of {@link refitRatios}. */
export interface RefitRatiosOptions {
  data: RatioData;
  form: RatioFormId;
  /** What the model is called in results. Default: the form, then `-refit`. */
  name?: string;
  /** Default `pulse`, or `no-pulse` for the form that is meant for those. */
  group?: MotionGroup;
  /** How many times the motions are resampled; 0 for no intervals. Default 200. */
  bootstrap?: number;
  /** Default 1. */
  seed?: number;
  /** For C1 in Esfahanian's form, where a motion lists none, m/s. Default 400, with a warning. */
  vs30?: number;
}

/** A refit, with the values that it was fitted to. */
export interface RatioRefit {
  /** Usable wherever a model's id is, if it converged. */
  fit: RatioFit;
  /** What was fitted, by [grid][strength ratio]: the mean ratio, its geometric mean for Yazgan's forms, or C_N. */
  measured: number[][];
  fitted: number[][];
  warnings: Warning[];
}

const optionsSchema = z.strictObject({
  data: dataSchema,
  form: formSchema,
  name: labelSchema.optional(),
  group: groupSchema.optional(),
  bootstrap: z.int().min(0).max(10_000).default(200),
  seed: seedSchema.default(1),
  vs30: vs30Schema.optional(),
});

export function* planRefit(options: RefitRatiosOptions): Plan<RatioRefit> {
  const {
    data,
    form: id,
    name = `${id}-refit`,
    bootstrap,
    seed,
    vs30,
    ...given
  } = validate(optionsSchema, options);
  const form = FORMS[id];
  const { normalisedBy, grid, strengthRatios, oscillator } = data;
  const group = given.group ?? (form.published.motion === 'pulse' ? 'pulse' : 'no-pulse');
  const motions = data.motions.filter((motion) => isIn(group, motion));
  const collapsed = motions.find(({ ratios }) => ratios.flat().includes(null));
  const fault =
    dataFault(form, data) ??
    (motions.length === 0 ? `expected motions of the group ${group}, found none` : undefined) ??
    (collapsed && `expected no collapses, since they leave no mean, found one under ${collapsed.name}`);
  if (fault) throw new NearfaultError('invalid-input', `${id}: ${fault}`);

  const inLogs = form.published.statistic === 'median';
  const samples = motions.map((motion) =>
    motion.ratios.map((row, i) =>
      row.map((ratio, j) => {
        const period = periodAt(normalisedBy, motion, grid[i]);
        const value =
          (ratio ?? NaN) /
          (form.timesC1 ? fema440C1(strengthRatios[j], period, motion.vs30 ?? vs30 ?? USUAL_VS30) : 1);
        return inLogs ? log(value) : value;
      }),
    ),
  );
  const centralSurface = (drawn: readonly Surface[]): Surface =>
    grid.map((_, i) =>
      strengthRatios.map((_, j) => {
        const centre = drawn.reduce((total, sample) => total + sample[i][j], 0) / drawn.length;
        return inLogs ? exp(centre) : centre;
      }),
    );

  const measured = centralSurface(samples);
  const { coefficients, fitted, failures, cost } = solve(form, data, measured);
  if (!Number.isFinite(cost))
    throw new NearfaultError('out-of-range', `${id}: the form has no finite value on this grid`);
  if (fitted.flat().some((value) => !(value > 0))) failures.push('the fitted curve falls below zero');
  const converged = failures.length === 0;
  const rmsError = Math.sqrt(cost / (grid.length * strengthRatios.length));
  const warnings = failures.map((failure) =>
    warning('not-converged', `the fit did not converge: ${failure}.`),
  );

  const draws = converged && motions.length > 1 ? bootstrap : 0;
  const random = seededRandom(seed);
  const resample = (): Surface =>
    centralSurface(samples.map(() => samples[Math.floor(random.uniform() * samples.length)]));
  const refits = yield* bootstrapFits(draws, resample, {
    form: id,
    grid,
    strengthRatios,
    starts: coefficients,
  });
  const replicas = refits.filter((replica) => replica.failures.length === 0);
  const usable = replicas.length >= Math.max(2, draws / 2);
  if (replicas.length < 0.95 * draws) {
    const message = `${draws - replicas.length} of ${counted(draws, 'bootstrap fit')} did not converge, so ${usable ? 'the intervals leave them out and are too narrow' : 'there are no intervals'}.`;
    warnings.push(warning('not-converged', message));
  }
  if (converged && rmsError > POOR_FIT)
    warnings.push(
      warning('poor-match', `the fit misses the data by ${percent(rmsError)} in root mean square.`),
    );
  if (motions.length < FEW_RECORDS)
    warnings.push(
      warning(
        'few-records',
        `the fit rests on only ${counted(motions.length, 'motion')}; ${FEW_RECORDS} or more are advised.`,
      ),
    );
  if (form.timesC1) warnings.push(...vs30Warnings(motions, vs30));

  const fit: RatioFit = {
    version: FORMAT_VERSION,
    name,
    form: id,
    converged,
    oscillator,
    records: motions.length,
    normalisedBy,
    grid,
    strengthRatios,
    coefficients,
    intervals: usable ? percentileIntervals(replicas.map((replica) => replica.coefficients)) : null,
    band: usable
      ? percentileIntervals(
          replicas.map((replica) =>
            replica.fitted.map((row, i) => row.map((value, j) => value / fitted[i][j])),
          ),
        )
      : null,
    rmsError,
  };
  return { fit, measured, fitted, warnings };
}

/**
 * Fits a published equation to measured ratios by Levenberg-Marquardt, with bootstrap intervals from resampling the
 * motions. A fit that fails has `converged: false` and a warning that says why.
 *
 * @remarks
 * It minimises the squared relative errors, starting from the published coefficients. All five of Iervolino's are
 * fitted at once, where Baltzopoulos (2015) takes two steps, so θ3 to θ5 can differ widely from the published ones
 * while the curves agree. The scatter is not refitted. `esfahanian-2015` needs 5 values of T/Tp up to 0.6, and 6 more
 * up to 2.
 *
 * @category Research
 * @example
 * ```js
 * import { predictRatios, refitRatios } from 'nearfault';
 * const [grid, strengthRatios] = [[0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2], [4]];
 * const { ratios } = predictRatios({ model: 'iervolino-2012', periods: grid, strengthRatios, pulsePeriod: 1 });
 * const data = { normalisedBy: 'Tp', grid, strengthRatios, oscillator: 'none', motions: [{ name: 'made', pulsePeriod: 1, ratios }] };
 * console.log(refitRatios({ data, form: 'iervolino-2012' }).fit.coefficients);
 * ```
 */
export function refitRatios(options: RefitRatiosOptions): RatioRefit {
  return runNow(planRefit(options));
}
