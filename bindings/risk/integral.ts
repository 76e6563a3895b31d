// The risk integral, ν = ∫ P(limit state | Sa)·|dλ|, over cells that are even in ln Sa.
import * as z from 'zod';
import { percent, rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { sum } from '../numerics/statistics.js';
import { fragilitySchema, probabilityAt, saSchema, type Fragility } from './fragility.js';

/** How often a limit state is reached. */
export interface Risk {
  /** Per year. */
  annualRate: number;
  probabilityIn50Years: number;
  /** The probability in `years`. */
  probability: number;
  /** The exposure time of `probability`. */
  years: number;
}

export const yearsSchema = quantity('yr').positive().max(1e6).default(50);

export function rateToRisk(annualRate: number, years: number): Risk {
  // The series keeps the digits of a very small probability.
  const within = (span: number): number =>
    annualRate * span < 1e-8 ? annualRate * span : 1 - exp(-annualRate * span);
  return { annualRate, probabilityIn50Years: within(50), probability: within(years), years };
}

/** The relative error of the sum is (k·width)²/24, for a hazard curve of slope k. */
const CELL_WIDTH = 0.04;

export interface Cells {
  /** The lower edge of each cell, g. The last cell is open above. */
  edges: number[];
  middles: number[];
}

export function cellsBetween(lowest: number, highest: number, dispersion: number): Cells {
  const count = Math.max(
    1,
    Math.min(2000, Math.ceil(log(highest / lowest) / Math.min(CELL_WIDTH, dispersion / 2))),
  );
  const width = log(highest / lowest) / count;
  const edges = Array.from({ length: count + 1 }, (_, i) => lowest * exp(i * width));
  return { edges, middles: edges.map((edge, i) => (i < count ? edge * exp(width / 2) : edge)) };
}

/** The annual rate of shaking within each cell, from the rates at which its edges are exceeded. */
export function cellRates(exceedance: readonly number[]): number[] {
  return exceedance.map((rate, i) => Math.max(0, rate - (exceedance[i + 1] ?? 0)));
}

/** The options of {@link annualRisk}. */
export interface AnnualRiskOptions {
  /** A hazard curve: rising `levels` in g, and the annual `rates` at which they are exceeded. */
  hazard: { levels: readonly number[]; rates: readonly number[] };
  fragility: Fragility;
  /** Default 50. */
  years?: number;
}

const curveSchema = z
  .object({ levels: z.array(saSchema).min(2).max(LIMITS.levels), rates: z.array(z.number().min(0)) })
  .check(
    rule(({ levels, rates }) => {
      if (rates.length !== levels.length) return `expected ${levels.length} rates, found ${rates.length}`;
      const wrong = levels.findIndex(
        (level, i) => i > 0 && (level <= levels[i - 1] || rates[i] > rates[i - 1]),
      );
      if (wrong >= 0) return [['levels', wrong], 'expected rising levels with rates that do not rise'];
      return rates[1] > 0 ? undefined : 'expected at least two rates above zero';
    }),
  );

const optionsSchema = z.strictObject({ hazard: curveSchema, fragility: fragilitySchema, years: yearsSchema });

/**
 * The rate of a limit state under a tabulated hazard curve, read log-log. It warns where the table is too short. Sa is
 * in g, and rates are per year.
 *
 * @category Core
 * @example
 * ```js
 * import { annualRisk } from 'nearfault';
 *
 * const hazard = { levels: [0.01, 0.1, 1, 10], rates: [0.1, 0.01, 1e-4, 1e-8] };
 * console.log(annualRisk({ hazard, fragility: { median: 1.5, dispersion: 0.5 } }).annualRate);
 * ```
 */
export function annualRisk(options: AnnualRiskOptions): Risk & { warnings: Warning[] } {
  const { hazard, fragility, years } = validate(optionsSchema, options);
  const rates = hazard.rates.filter((rate) => rate > 0);
  const levels = hazard.levels.slice(0, rates.length);
  const [lowest, highest] = [levels[0], levels[levels.length - 1]];
  const { edges, middles } = cellsBetween(lowest, highest, fragility.dispersion);
  const [xs, ys] = [levels.map(log), rates.map(log)];
  const parts = cellRates(edges.map((edge) => exp(interpolate(xs, ys, log(edge))))).map(
    (rate, i) => rate * probabilityAt(fragility, middles[i]),
  );
  const annualRate = sum(parts);

  const beyond = [
    { side: 'starts', level: lowest, rate: rates[0] * probabilityAt(fragility, lowest) },
    { side: 'ends', level: highest, rate: rates[rates.length - 1] * (1 - probabilityAt(fragility, highest)) },
  ];
  const warnings = beyond
    .filter(({ rate }) => rate > 0.01 * annualRate)
    .map(({ side, level }) =>
      warning(
        'truncated-hazard',
        `The hazard curve ${side} at ${rounded(level)} g, where the fragility is ${percent(probabilityAt(fragility, level))}; the risk is understated.`,
      ),
    );
  return { ...rateToRisk(annualRate, years), warnings };
}
