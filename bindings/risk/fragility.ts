import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted, percent, rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log, normalCdf } from '../kernel/math.js';
import { chiSquareQuantile, studentBound } from '../numerics/distributions.js';
import { mean, standardDeviation, sum } from '../numerics/statistics.js';
import { fitByLikelihood, type Estimate, type ConfidenceInterval, type Observation } from './likelihood.js';

/** The probability of reaching a limit state, lognormal in Sa. */
export interface Fragility {
  /** g. */
  median: number;
  /** β, the standard deviation of the logarithm. */
  dispersion: number;
}

/** A fitted fragility, with its confidence intervals. */
export interface FragilityFit extends Fragility {
  method: 'moments' | 'likelihood';
  /** The probability that each interval covers the true value. */
  confidence: number;
  /** g. A null is an end that the data do not bound. */
  medianInterval: ConfidenceInterval;
  dispersionInterval: ConfidenceInterval;
  /** Records, or runs of a stripe analysis, that reached the state. */
  reached: number;
  /** Those known only not to have reached it. */
  censored: number;
}

/** The runs at one level of a multiple-stripe analysis. */
export interface StripeCount {
  /** g. */
  sa: number;
  runs: number;
  /** How many reached the limit state. */
  failures: number;
}

export const saSchema = quantity('g').min(1e-9).max(1e6);
export const dispersionSchema = z.number().min(0.01).max(3);
export const fragilitySchema = z.object({ median: saSchema, dispersion: dispersionSchema });

export function probabilityAt({ median, dispersion }: Fragility, sa: number): number {
  return normalCdf(log(sa / median) / dispersion);
}

const LEAST_RECORDS = 3;
/** Fewer than this give a median that can be far off. */
export const FEW_RECORDS = 11;

/** The intervals are exact for lognormal capacities: Student's for the median, chi-square for the dispersion. */
function fitByMoments(capacities: readonly number[], confidence: number): Estimate {
  const logs = capacities.map(log);
  const [centre, dispersion, degrees] = [mean(logs), standardDeviation(logs), logs.length - 1];
  const margin = (studentBound(confidence, degrees) * dispersion) / Math.sqrt(logs.length);
  const spreadAt = (probability: number): number =>
    dispersion * Math.sqrt(degrees / chiSquareQuantile(probability, degrees));
  return {
    median: exp(centre),
    dispersion,
    medianInterval: [exp(centre - margin), exp(centre + margin)],
    dispersionInterval: [spreadAt((1 + confidence) / 2), spreadAt((1 - confidence) / 2)],
  };
}

/** Why the observations cannot define a fragility, if they cannot. */
function obstacle(observations: readonly Observation[]): string | undefined {
  const levels = (keep: (item: Observation) => number): number[] =>
    observations.filter(keep).map(({ sa }) => sa);
  const [exact, failed, stood] = [
    levels(({ at }) => at),
    levels(({ below }) => below),
    levels(({ above }) => above),
  ];
  if (exact.length + failed.length === 0) return 'no record reaches the limit state';
  if (failed.length === 0) {
    if (exact.length < LEAST_RECORDS)
      return `only ${counted(exact.length, 'record')} reached the limit state, and a fit needs ${LEAST_RECORDS}`;
    return standardDeviation(exact.map(log)) < 1e-6 ? 'all the capacities are equal' : undefined;
  }
  if (stood.length === 0) return 'every run reaches the limit state; add lower stripes';
  if (Math.max(...stood) <= Math.min(...failed))
    return 'no two stripes overlap in outcome, so the dispersion is undefined; add stripes between them';
  const centre = (weight: (item: Observation) => number): number =>
    sum(observations.map((item) => weight(item) * log(item.sa))) / sum(observations.map(weight));
  return centre(({ below }) => below) > centre(({ above }) => above)
    ? undefined
    : 'failures do not become more likely as Sa rises';
}

/** The options of {@link fitFragility}. */
export interface FitFragilityOptions {
  /** The Sa at which each record reaches the state, g. */
  capacities?: readonly number[];
  /** For records that never did: the highest Sa that each withstood, g. */
  censored?: readonly number[];
  /** In place of capacities. */
  stripes?: readonly StripeCount[];
  /** Default: `moments` for complete capacities, and otherwise `likelihood`. */
  method?: FragilityFit['method'];
  /** Default 0.9. */
  confidence?: number;
}

/** The fit, or the reason that there is none. */
export function tryFit(
  data: FitFragilityOptions,
): { fit: FragilityFit; warnings: Warning[] } | { fit: null; reason: string } {
  const { capacities = [], censored = [], stripes = [], confidence = 0.9 } = data;
  const observations = [
    ...capacities.map((sa) => ({ sa, at: 1, below: 0, above: 0 })),
    ...censored.map((sa) => ({ sa, at: 0, below: 0, above: 1 })),
    ...stripes.map(({ sa, runs, failures }) => ({ sa, at: 0, below: failures, above: runs - failures })),
  ];
  const reason = obstacle(observations);
  if (reason) return { fit: null, reason };
  const method = data.method ?? (observations.length === capacities.length ? 'moments' : 'likelihood');
  const estimate =
    method === 'moments' ? fitByMoments(capacities, confidence) : fitByLikelihood(observations, confidence);
  if (!(estimate.dispersion < 10)) return { fit: null, reason: 'the outcomes hardly depend on Sa' };
  const fit = {
    ...estimate,
    method,
    confidence,
    reached: sum(observations.map(({ at, below }) => at + below)),
    censored: sum(observations.map(({ above }) => above)),
  };
  const [low, high] = fit.medianInterval.map((end) => (end === null ? 'no bound' : `${rounded(end)} g`));
  const message = `only ${counted(fit.reached, 'run')} reached the limit state; the ${percent(confidence)} interval of the median is ${low} to ${high}.`;
  return { fit, warnings: fit.reached < FEW_RECORDS ? [warning('few-records', message)] : [] };
}

const stripeSchema = z
  .object({ sa: saSchema, runs: z.int().min(1).max(1e9), failures: z.int().min(0) })
  .check(
    rule(({ runs, failures }) =>
      failures > runs ? `expected at most ${runs} failures, found ${failures}` : undefined,
    ),
  );

const optionsSchema = z
  .strictObject({
    capacities: z.array(saSchema).max(LIMITS.records).optional(),
    censored: z.array(saSchema).max(LIMITS.records).optional(),
    stripes: z.array(stripeSchema).max(LIMITS.levels).optional(),
    method: z.enum(['moments', 'likelihood']).optional(),
    confidence: z.number().min(0.5).max(0.999).optional(),
  })
  .check(
    rule(({ capacities, censored, stripes, method }) => {
      if (!capacities === !stripes || (stripes && censored))
        return 'expected either capacities, with any censored ones, or stripes';
      return method === 'moments' && (stripes || censored?.length)
        ? [['method'], 'expected likelihood, since moments need every capacity']
        : undefined;
    }),
  );

/**
 * Fits a lognormal fragility, with confidence intervals. Throws if the data cannot define one. Sa is in g.
 *
 * @remarks
 * Complete capacities are fitted by moments, with Student's and chi-square intervals. Censored capacities and stripes
 * are fitted by maximum likelihood, with profile intervals. It needs 3 capacities, or stripes that overlap in outcome,
 * and warns below 11.
 *
 * @category Core
 * @example
 * ```js
 * import { fitFragility } from 'nearfault';
 *
 * const { median, dispersion, medianInterval } = fitFragility({ capacities: [1.9, 2.2, 2.4, 2.9], censored: [4] });
 * console.log(median, dispersion, medianInterval);
 * ```
 */
export function fitFragility(options: FitFragilityOptions): FragilityFit & { warnings: Warning[] } {
  const result = tryFit(validate(optionsSchema, options));
  if (!result.fit) throw new NearfaultError('out-of-range', `No fragility can be fitted: ${result.reason}.`);
  return { ...result.fit, warnings: result.warnings };
}
