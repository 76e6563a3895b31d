// Kamaris et al. (2015), eqs 2-8: the fragility by total probability over pulse occurrence and pulse period.
import * as z from 'zod';
import { percent, rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { rule, validate } from '../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { hazardPeriodSchema, settingSchema, type SeismicSetting } from '../hazard/options.js';
import { hazardAt, type PeriodHazard } from '../hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { dot } from '../numerics/matrix.js';
import { sum } from '../numerics/statistics.js';
import { dispersionSchema, fragilitySchema, probabilityAt, saSchema, type Fragility } from './fragility.js';
import { cellRates, cellsBetween, rateToRisk, yearsSchema, type Cells, type Risk } from './integral.js';
import type { PulseFragility } from './pulse-capacity.js';

/** The risk when directivity is ignored. */
export interface OrdinaryRisk extends Risk {
  /** As used in the integral. */
  fragility: Fragility;
  /** The annual rate from each cell of Sa, whose middles are `levels` in g. */
  bySa: { levels: number[]; rates: number[] };
}

/** The risk with directivity, and its breakdown by Sa and pulse period. */
export interface NearSourceRisk extends Risk {
  /** The share of the rate that comes with a pulse. */
  pulseShare: number;
  /** Where the near-source fragility, which is not lognormal, first reaches 50 %, g. */
  medianSa: number;
  /** At the middles of the cells of Sa: the near-source fragility, the annual rate, and its part with a pulse. */
  bySa: { levels: number[]; probabilities: number[]; rates: number[]; pulseRates: number[] };
  /** The annual rate from each pulse period, in s. */
  byPulsePeriod: { periods: number[]; rates: number[] };
}

/** The cells outside which a fragility is as good as 0 or 1. */
function cellsFor(medians: readonly number[], dispersion: number): Cells {
  const [least, most] = [medians.reduce((a, b) => Math.min(a, b)), medians.reduce((a, b) => Math.max(a, b))];
  return cellsBetween(least * exp(-8 * dispersion), most * exp(3.5 * dispersion), dispersion);
}

export function ordinaryRisk(
  hazard: PeriodHazard,
  { median, dispersion }: Fragility,
  years: number,
): OrdinaryRisk {
  const fragility = { median, dispersion };
  const { edges, middles } = cellsFor([median], dispersion);
  const rates = cellRates(hazard.rates('classical', edges)).map(
    (rate, i) => rate * probabilityAt(fragility, middles[i]),
  );
  return { ...rateToRisk(sum(rates), years), fragility, bySa: { levels: middles, rates } };
}

function medianLevel(levels: readonly number[], probabilities: readonly number[]): number {
  const above = probabilities.findIndex((probability) => probability >= 0.5);
  return exp(
    interpolate(probabilities.slice(above - 1, above + 1), levels.slice(above - 1, above + 1).map(log), 0.5),
  );
}

/** More of the risk than this from pulse periods beyond those of the records gets a warning. */
const UNCOVERED = 0.1;

export function riskWithPulses(
  hazard: PeriodHazard,
  noPulse: Fragility,
  pulse: PulseFragility,
  years: number,
): { risk: NearSourceRisk; warnings: Warning[] } {
  const { edges, middles: levels } = cellsFor(
    [noPulse.median, ...pulse.medians],
    Math.max(noPulse.dispersion, pulse.dispersion),
  );
  const { periods, rates: exceedance } = hazard.ratesByPulsePeriod(edges);
  const withoutPulse = hazard.rates('noPulse', edges);
  const shaking = [
    cellRates(withoutPulse),
    ...periods.map((_, j) => cellRates(exceedance.map((row) => row[j]))),
  ];
  const fragilities = [
    noPulse,
    ...periods.map((period) => ({
      median: interpolate(pulse.pulsePeriods, pulse.medians, period),
      dispersion: pulse.dispersion,
    })),
  ];
  const chances = fragilities.map((fragility) => levels.map((level) => probabilityAt(fragility, level)));
  const parts = shaking.map((row, kind) => row.map((rate, i) => rate * chances[kind][i]));

  const pulseRates = levels.map((_, i) => sum(parts.slice(1).map((row) => row[i])));
  const rates = pulseRates.map((rate, i) => rate + parts[0][i]);
  // Where a cell holds nothing but rounding, the mix of motions is that of the cell before.
  let weights = shaking.map((_, kind) => Number(kind === 0));
  const probabilities = levels.map((_, i) => {
    const mix = shaking.map((row) => row[i]);
    const total = sum(mix);
    if (total > 1e-9 * (sum(exceedance[i]) + withoutPulse[i])) weights = mix.map((rate) => rate / total);
    return dot(
      weights,
      chances.map((row) => row[i]),
    );
  });
  const annualRate = sum(rates);
  const byPeriod = parts.slice(1).map(sum);

  const [shortest, longest] = [pulse.pulsePeriods[0], pulse.pulsePeriods[pulse.pulsePeriods.length - 1]];
  const uncovered =
    sum(byPeriod.filter((_, j) => periods[j] < shortest || periods[j] > longest)) / annualRate;
  const message = `${percent(uncovered)} of the risk comes from pulse periods outside the records' ${rounded(shortest)} to ${rounded(longest)} s, where the capacity is held at its end values.`;
  const risk = {
    ...rateToRisk(annualRate, years),
    pulseShare: annualRate > 0 ? sum(pulseRates) / annualRate : 0,
    medianSa: medianLevel(levels, probabilities),
    bySa: { levels, probabilities, rates, pulseRates },
    byPulsePeriod: { periods, rates: byPeriod },
  };
  return {
    risk,
    warnings:
      pulse.pulsePeriods.length > 1 && uncovered > UNCOVERED ? [warning('held-at-limit', message)] : [],
  };
}

/** The options of {@link nearSourceRisk}. */
export interface NearSourceRiskOptions extends SeismicSetting {
  /** The period of the fragilities' Sa, s. */
  period: number;
  /** Under motions without a pulse. */
  fragility: Fragility;
  pulseFragility: PulseFragility;
  /** Default 50. */
  years?: number;
}

const pulseFragilitySchema = z
  .object({
    pulsePeriods: z.array(z.number().positive()).min(1).max(LIMITS.records),
    medians: z.array(saSchema),
    dispersion: dispersionSchema,
  })
  .check(
    rule(({ pulsePeriods, medians }) =>
      medians.length === pulsePeriods.length &&
      pulsePeriods.every((period, i) => i === 0 || period >= pulsePeriods[i - 1])
        ? undefined
        : 'expected rising pulse periods, each with a median',
    ),
  );

const optionsSchema = settingSchema.extend({
  period: hazardPeriodSchema,
  fragility: fragilitySchema,
  pulseFragility: pulseFragilitySchema,
  years: yearsSchema,
});

/**
 * The annual rate of any limit state, with and without directivity, and its breakdown by Sa and pulse period. Periods
 * are in s, Sa in g, and rates per year.
 *
 * @category Research
 * @example
 * ```js
 * import { nearSourceRisk } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const { nearSource, ordinary } = nearSourceRisk({
 *   site,
 *   faults,
 *   period: 1,
 *   fragility: { median: 2, dispersion: 0.6 },
 *   pulseFragility: { pulsePeriods: [1, 4], medians: [2.2, 1.2], dispersion: 0.6 },
 * });
 * console.log(nearSource.annualRate, ordinary.annualRate);
 * ```
 */
export function nearSourceRisk(options: NearSourceRiskOptions): {
  nearSource: NearSourceRisk;
  ordinary: OrdinaryRisk;
  warnings: Warning[];
} {
  const { period, fragility, pulseFragility, years, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  const hazard = hazardAt(model, period);
  const { risk, warnings } = riskWithPulses(hazard, fragility, pulseFragility, years);
  return {
    nearSource: risk,
    ordinary: ordinaryRisk(hazard, fragility, years),
    warnings: mergeWarnings(warnings, model.warnings),
  };
}
