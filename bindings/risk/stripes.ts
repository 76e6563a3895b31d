import * as z from 'zod';
import { counted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { sum } from '../numerics/statistics.js';
import { recordsSchema, type Accelerogram } from '../record/record.js';
import { saSchema, tryFit, type FragilityFit, type StripeCount } from './fragility.js';
import { idaKeys } from './ida-settings.js';
import {
  eitherSubject,
  oneStructure,
  scaledResponse,
  structureKeys,
  type StructureOptions,
} from './subject.js';
import type { IdaResponse } from './trace.js';

/** The records to run at one level. Each level may have its own, chosen to match the hazard there. */
export interface StripeRecords {
  /** g. */
  sa: number;
  records: readonly Accelerogram[];
}

/** The runs at one level of Sa, with their responses. */
export interface Stripe extends StripeCount {
  /** Runs that are in neither `runs` nor `failures`. */
  notConverged: number;
  responses: (IdaResponse & { name: string })[];
}

/** The stripes of a multiple-stripe analysis, and their fragility. */
export interface StripeAnalysis {
  /** The period of Sa, s. */
  period: number;
  stripes: Stripe[];
  /** By maximum likelihood; null with a warning if the stripes cannot define one. */
  fragility: FragilityFit | null;
}

export function summariseStripe(sa: number, responses: Stripe['responses'], limit = Infinity): Stripe {
  const known = responses.filter(({ status }) => status !== 'not-converged');
  const failures = known.filter(({ status, demand }) => status === 'collapsed' || demand >= limit).length;
  return { sa, runs: known.length, failures, notConverged: responses.length - known.length, responses };
}

export function summariseStripes(
  period: number,
  stripes: Stripe[],
): StripeAnalysis & { warnings: Warning[] } {
  const result = tryFit({ stripes });
  const failed = sum(stripes.map(({ notConverged }) => notConverged));
  const warnings = [
    ...(result.fit
      ? result.warnings
      : [warning('collapse-unavailable', `there is no fragility, because ${result.reason}.`)]),
    ...(failed > 0
      ? [warning('not-converged', `${counted(failed, 'run')} did not converge and are left out of the fit.`)]
      : []),
  ];
  return { period, stripes, fragility: result.fit, warnings };
}

/** The options of {@link stripeAnalysis}. */
export interface StripeAnalysisOptions extends StructureOptions {
  stripes: readonly StripeRecords[];
  /** A demand that counts as failure, as collapse does: a displacement in m, or a frame's storey drift. */
  limit?: number;
}

export const stripeLevelsSchema = z.array(saSchema.max(1000)).min(1).max(LIMITS.levels);

const optionsSchema = z
  .strictObject({
    ...structureKeys,
    stripes: z
      .array(z.strictObject({ sa: stripeLevelsSchema.element, records: recordsSchema.min(1) }))
      .min(1)
      .max(LIMITS.levels),
    limit: idaKeys.limit,
  })
  .check(oneStructure);

/**
 * Multiple-stripe analysis: records scaled to fixed levels of Sa(T, 5 %), and the fragility that their outcomes imply.
 * Sa is in g.
 *
 * @category Core
 * @example
 * ```js
 * import { stripeAnalysis, syntheticPulse } from 'nearfault';
 *
 * const records = [1, 1.5, 2, 3].map((period) => syntheticPulse({ amplitude: 1, period }));
 * const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.2 };
 * const { stripes } = stripeAnalysis({
 *   oscillator: { period: 1, yieldSa: 0.2, hysteresis },
 *   stripes: [0.4, 0.6, 0.9].map((sa) => ({ sa, records })),
 * });
 * console.log(stripes.map(({ failures, runs }) => failures / runs));
 * ```
 */
export function stripeAnalysis(options: StripeAnalysisOptions): StripeAnalysis & { warnings: Warning[] } {
  const { stripes, limit, ...structure } = validate(optionsSchema, options);
  const subject = eitherSubject(structure);
  const analysis = summariseStripes(
    subject.period,
    stripes.map(({ sa, records }) =>
      summariseStripe(
        sa,
        records.map((record) => ({ name: record.name, ...scaledResponse(subject, record)(sa) })),
        limit,
      ),
    ),
  );
  return { ...analysis, warnings: [...analysis.warnings, ...subject.warnings] };
}
