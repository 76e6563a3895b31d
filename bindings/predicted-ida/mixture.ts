// Ordinary and pulse-like IDA curves, mixed over the site's hazard: Baltzopoulos (2015), eqs 5.13 to 5.16.
import * as z from 'zod';
import { percent, rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { hazardPeriodSchema, levelSchema, settingSchema, type SeismicSetting } from '../hazard/options.js';
import { hazardAt, type PeriodHazard } from '../hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import { exp, log, normalCdf, square } from '../kernel/math.js';
import { sum } from '../numerics/statistics.js';
import {
  backboneKeys,
  backboneRule,
  ductilitiesAt,
  endDuctility,
  strengthsAt,
  type Backbone,
  type ResolvedBackbone,
  type StrengthCurve,
} from './backbone.js';
import { FURTHEST_HARDENING } from './predict-ida.js';
import { checkPulseDomain, pulseCurves, tablesWarning } from './pulse-curves.js';
import { SHIPPED_TABLES } from './shipped-tables.js';
import { ordinaryCurves } from './spo2ida.js';
import { tablesSchema, type PulseIdaTables } from './tables.js';

/** The mean and variance of ln μ over weighted components, each given by its 16, 50 and 84 % ductility. */
export function mixMoments(components: readonly { weight: number; ductilities: readonly number[] }[]): {
  mean: number;
  variance: number;
} {
  const total = sum(components.map(({ weight }) => weight));
  // Eqs 5.13 and 5.15.
  const mean = sum(components.map(({ weight, ductilities }) => weight * log(ductilities[1]))) / total;
  // Eqs 5.14 and 5.16.
  const spreads = components.map(
    ({ weight, ductilities: [low, middle, high] }) =>
      weight * (square(log(high / low) / 2) + square(log(middle) - mean)),
  );
  return { mean, variance: sum(spreads) / total };
}

/** The predicted response at each Sa, with the pulses that the site's hazard brings at that Sa. */
export interface NearSourceIda {
  /** g. Levels that the hazard does not reach are left out. */
  sa: number[];
  pulseProbability: number[];
  /** Fractiles of ductility; null once the 84 % curve of any component has collapsed or left its model. */
  p16: (number | null)[];
  p50: (number | null)[];
  p84: (number | null)[];
  collapseProbability: number[];
  /** The probability of a pulse whose T/Tp is below or above the tables, where their edge is used. */
  outsideRange: { longPulses: number[]; shortPulses: number[] };
}

interface Component {
  curves: StrengthCurve[];
  /** The ductility at which its curves end. */
  end: number;
  /** R at collapse on each curve. */
  capacities: number[] | undefined;
}

/** A component with less weight than this does not stop the moments by collapsing. */
const NEGLIGIBLE = 1e-3;
/** Rates of occurrence are differences of the rates of exceedance over this share of Sa. */
const HALF_STEP = 1.02;
const LEVELS = 60;

function collapseChance({ capacities }: Component, strengthRatio: number): number {
  if (!capacities || strengthRatio <= 1) return 0;
  const [high, median, low] = capacities;
  return normalCdf(log(strengthRatio / median) / Math.max(1e-9, log(high / low) / 2));
}

export function mixOverHazard(
  hazard: PeriodHazard,
  backbone: ResolvedBackbone,
  yieldSa: number,
  tables: PulseIdaTables = SHIPPED_TABLES,
  asked?: readonly number[],
): NearSourceIda & { warnings: Warning[] } {
  const { period } = hazard;
  const end = endDuctility(backbone);
  const component = (curves: StrengthCurve[], reach: number): Component =>
    end < Infinity
      ? { curves, end, capacities: strengthsAt(curves, end) }
      : { curves, end: reach, capacities: undefined };
  const { curves: plain, warnings } = ordinaryCurves(backbone, period);
  checkPulseDomain(tables, backbone, period);
  const ordinary = component(plain, 3 * FURTHEST_HARDENING);

  const top = yieldSa * (ordinary.capacities ? 2.5 * ordinary.capacities[1] : 10);
  const levels = asked ?? Array.from({ length: LEVELS }, (_, i) => top * square((i + 1) / LEVELS));
  const edges = levels.flatMap((sa) => [sa / HALF_STEP, sa * HALF_STEP]);
  const [without, { periods, rates }] = [hazard.rates('noPulse', edges), hazard.ratesByPulsePeriod(edges)];
  const [least, most] = [tables.periodRatios[0], tables.periodRatios[tables.periodRatios.length - 1]];
  // Pulses beyond the tables share the component at their edge.
  const heldRatios = periods.map((pulsePeriod) => Math.max(least, Math.min(most, period / pulsePeriod)));
  const ratios = [...new Set(heldRatios)];
  const components = ratios.map((ratio) => {
    const { curves, reach } = pulseCurves(tables, backbone, ratio);
    return component(curves, Math.max(...reach));
  });

  const rows = levels.flatMap((sa, i) => {
    const byPeriod = periods.map((_, j) => Math.max(0, rates[2 * i][j] - rates[2 * i + 1][j]));
    const total = sum(byPeriod) + Math.max(0, without[2 * i] - without[2 * i + 1]);
    if (!(total > 0)) return [];
    const share = (test: (j: number) => boolean): number => sum(byPeriod.filter((_, j) => test(j))) / total;
    const pulseProbability = share(() => true);
    const weighted = [
      { ...ordinary, weight: 1 - pulseProbability },
      ...components.map((item, k) => ({ ...item, weight: share((j) => heldRatios[j] === ratios[k]) })),
    ];
    const standing = weighted.map(({ weight, curves, end: last }) => ({
      weight,
      ductilities: ductilitiesAt(curves, sa / yieldSa, last),
    }));
    const defined = sum(standing.map(({ weight, ductilities }) => (ductilities ? 0 : weight))) < NEGLIGIBLE;
    const moments = defined
      ? mixMoments(
          standing.flatMap(({ weight, ductilities }) => (ductilities ? { weight, ductilities } : [])),
        )
      : undefined;
    return {
      sa,
      pulseProbability,
      fractiles: [-1, 0, 1].map((k) =>
        moments ? exp(moments.mean + k * Math.sqrt(moments.variance)) : null,
      ),
      collapse: sum(weighted.map((item) => item.weight * collapseChance(item, sa / yieldSa))),
      long: share((j) => period / periods[j] < least),
      short: share((j) => period / periods[j] > most),
    };
  });

  const yielding = rows.filter(({ sa }) => sa > yieldSa);
  const [long, short] = (['long', 'short'] as const).map((key) =>
    Math.max(0, ...yielding.map((row) => row[key])),
  );
  if (long + short >= NEGLIGIBLE) {
    const message = `T/Tp is held at the edge of the tables for up to ${percent(long)} of motions, where it is below ${least}, and ${percent(short)}, where it is above ${most}.`;
    warnings.push(warning('held-at-limit', message));
  }
  const beyond = rows.find(({ fractiles }) => end === Infinity && (fractiles[2] ?? 0) > FURTHEST_HARDENING);
  if (beyond) {
    const message = `from ${rounded(beyond.sa)} g, SPO2IDA may be extrapolated beyond a ductility of ${FURTHEST_HARDENING}.`;
    warnings.push(warning('outside-model-range', message));
  }
  const [p16, p50, p84] = [0, 1, 2].map((k) => rows.map(({ fractiles }) => fractiles[k]));
  return {
    sa: rows.map(({ sa }) => sa),
    pulseProbability: rows.map((row) => row.pulseProbability),
    p16,
    p50,
    p84,
    collapseProbability: rows.map(({ collapse }) => collapse),
    outsideRange: { longPulses: rows.map((row) => row.long), shortPulses: rows.map((row) => row.short) },
    warnings: rows.some((row) => row.pulseProbability > 0) ? [...warnings, tablesWarning(tables)] : warnings,
  };
}

/** The options of {@link nearSourceIda}. */
export interface NearSourceIdaOptions extends SeismicSetting, Backbone {
  /** s. */
  period: number;
  /** g. */
  yieldSa: number;
  /** Sa, g. Default: 60 levels up to well past collapse. */
  levels?: readonly number[];
  /** From `pulseIdaTables`, in place of those that are shipped. */
  tables?: PulseIdaTables;
}

const optionsSchema = settingSchema
  .extend({
    ...backboneKeys,
    period: hazardPeriodSchema,
    yieldSa: z.number().min(1e-4).max(100),
    levels: z.array(levelSchema).min(1).max(LIMITS.levels).optional(),
    tables: tablesSchema.optional(),
  })
  .check(backboneRule);

/**
 * The IDA curves of a pinching oscillator at a site, without records: SPO2IDA and the pulse-like tables, mixed at each
 * Sa by the probability of a pulse and of its period. Throws outside their ranges.
 *
 * @remarks
 * The means and variances of ln μ are mixed as in eqs 5.13 to 5.16 of Baltzopoulos (2015). They do not exist once a
 * component's 84 % curve has collapsed, so they are null from where such components hold 0.1 % of the probability. T/Tp
 * is held at the edge of the tables, and `outsideRange` gives the probability affected.
 *
 * @category Research
 * @example
 * ```js
 * import { nearSourceIda } from 'nearfault';
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const { p50 } = nearSourceIda({
 *   site: { x: 30, y: 5, vs30: 400 },
 *   faults: [{ name: 'fault', trace: [[0, 0], [70, 0]], magnitudes }],
 *   period: 1, yieldSa: 0.1, hardening: 0.1, levels: [0.2, 0.4],
 * });
 * console.log(p50); // median ductilities
 * ```
 */
export function nearSourceIda(options: NearSourceIdaOptions): NearSourceIda & { warnings: Warning[] } {
  const { period, yieldSa, levels, tables, hardening, cappingDuctility, postCapSlope, ...setting } = validate(
    optionsSchema,
    options,
  );
  const model = buildSiteModel(setting);
  const mixed = mixOverHazard(
    hazardAt(model, period),
    { hardening, cappingDuctility, postCapSlope },
    yieldSa,
    tables,
    levels,
  );
  return { ...mixed, warnings: mergeWarnings(mixed.warnings, model.warnings) };
}
