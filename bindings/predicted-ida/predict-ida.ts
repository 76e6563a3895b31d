import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { periodSchema } from '../structure/oscillator/schema.js';
import { pulsePeriodSchema } from '../demand/ratio-model.js';
import {
  backboneKeys,
  backboneRule,
  endDuctility,
  strengthsAt,
  type Backbone,
  type ResolvedBackbone,
  type StrengthCurve,
} from './backbone.js';
import { checkPulseDomain, pulseCurves, tablesWarning } from './pulse-curves.js';
import { SHIPPED_TABLES } from './shipped-tables.js';
import { ordinaryCurves } from './spo2ida.js';
import { tablesSchema, type PulseIdaTables } from './tables.js';

/** The strength ratio R at each ductility, on the curves that 16, 50 and 84 % of motions stay within. */
export interface PredictedIda {
  model: 'spo2ida' | 'pulse-ida-tables';
  ductilities: number[];
  p16: number[];
  p50: number[];
  p84: number[];
  /** The R by which 16, 50 and 84 % of motions cause collapse; null for a backbone that only hardens. */
  collapse: { p16: number; p50: number; p84: number } | null;
}

/** SPO2IDA's hardening branch was fitted up to here. */
export const FURTHEST_HARDENING = 9;
const STEPS = 20;

function defaultDuctilities(backbone: ResolvedBackbone, furthest: number): number[] {
  const corners = [
    1,
    backbone.cappingDuctility ?? furthest,
    Math.min(endDuctility(backbone), backbone.postCapSlope ? Infinity : furthest),
  ];
  const steps = corners
    .slice(1)
    .flatMap((to, i) =>
      to > corners[i]
        ? Array.from({ length: STEPS }, (_, n) => corners[i] + ((to - corners[i]) * (n + 1)) / STEPS)
        : [],
    );
  return [0, 1, ...steps];
}

export function sampled(
  model: PredictedIda['model'],
  curves: readonly StrengthCurve[],
  backbone: ResolvedBackbone,
  ductilities = defaultDuctilities(backbone, FURTHEST_HARDENING),
): PredictedIda {
  const rows = ductilities.map((ductility) => strengthsAt(curves, ductility));
  const [p16, p50, p84] = [0, 1, 2].map((k) => rows.map((row) => row[k]));
  const ends = backbone.postCapSlope === undefined ? undefined : strengthsAt(curves, endDuctility(backbone));
  return {
    model,
    ductilities,
    p16,
    p50,
    p84,
    collapse: ends ? { p16: ends[2], p50: ends[1], p84: ends[0] } : null,
  };
}

/** The options of {@link predictIda}. */
export interface PredictIdaOptions extends Backbone {
  /** s. */
  period: number;
  /** Tp, s. With it the motion is pulse-like; without it, ordinary. */
  pulsePeriod?: number;
  /** Default: 20 steps along each branch of the backbone. */
  ductilities?: readonly number[];
  /** From `pulseIdaTables`, in place of those that are shipped. */
  tables?: PulseIdaTables;
}

const optionsSchema = z
  .strictObject({
    ...backboneKeys,
    period: periodSchema,
    pulsePeriod: pulsePeriodSchema.optional(),
    ductilities: z.array(z.number().min(0).max(1e4)).min(1).max(LIMITS.periods).optional(),
    tables: tablesSchema.optional(),
  })
  .check(backboneRule);

/**
 * Fractile IDA curves of a pinching oscillator at 5 % damping, without records: by SPO2IDA for ordinary motion, or from
 * this project's tables for a pulse. Throws outside their ranges.
 *
 * @remarks
 * | Range | SPO2IDA | The pulse-like tables |
 * | --- | --- | --- |
 * | Period | 0.1 to 4 s; a warning outside 0.3 to 3 | From 0.3 s, with T/Tp from 0.2 to 2 |
 * | Hardening | Up to 0.9; a warning above 0.5 | Up to 0.5; without a cap, up to 0.8 and R = 14 |
 * | Capping ductility μc | Up to 9 | Up to 6 |
 * | Size of the falling slope | 0.02 to 4; a warning outside 0.1 to 3 | 0.05 to 4 |
 *
 * Where SPO2IDA warns, its fits can cross, so the fractiles are sorted. One table has the ductility of hardening
 * oscillators, and the other Rs(μ) of those that fall from yield. Past the cap, R(μ) = R(μc) ·
 * Rs(μ/μpeak)/Rs(μc/μpeak). Collapse is where no strength is left. Another suite of records would move the medians by a
 * standard error of 2 to 13 %.
 *
 * @category Research
 * @example
 * ```js
 * import { predictIda } from 'nearfault';
 * const backbone = { hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.3 };
 * console.log(predictIda({ ...backbone, period: 1, pulsePeriod: 2.5 }).collapse.p50);
 * ```
 */
export function predictIda(options: PredictIdaOptions): PredictedIda & { warnings: Warning[] } {
  const {
    period,
    pulsePeriod,
    ductilities,
    tables = SHIPPED_TABLES,
    ...backbone
  } = validate(optionsSchema, options);
  const furthest = Math.min(backbone.cappingDuctility ?? Infinity, Math.max(0, ...(ductilities ?? [])));
  if (pulsePeriod === undefined) {
    const { curves, warnings } = ordinaryCurves(backbone, period);
    if (furthest > FURTHEST_HARDENING)
      warnings.push(
        warning(
          'outside-model-range',
          `SPO2IDA is extrapolated beyond a ductility of ${FURTHEST_HARDENING}.`,
        ),
      );
    return { ...sampled('spo2ida', curves, backbone, ductilities), warnings };
  }
  checkPulseDomain(tables, backbone, period, period / pulsePeriod);
  const { curves, reach } = pulseCurves(tables, backbone, period / pulsePeriod);
  const covered = Math.min(...reach);
  const needed = Math.max(furthest, backbone.cappingDuctility ?? 0);
  if (needed > covered) {
    const message = `the pulse-like tables end at R = ${tables.strengthRatios.at(-1)}, which is a ductility of ${rounded(covered)} on one curve, short of ${rounded(needed)}. Use direct IDA.`;
    throw new NearfaultError('out-of-range', message);
  }
  const at = ductilities ?? defaultDuctilities(backbone, covered);
  return { ...sampled('pulse-ida-tables', curves, backbone, at), warnings: [tablesWarning(tables)] };
}
