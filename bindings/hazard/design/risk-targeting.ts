// The risk-targeted ground motion of ASCE 7 §21.2.1.2.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { rule, validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { exp, log } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import { narrowBracket } from '../../numerics/roots.js';

/** The options of {@link riskTargetedMotion}. */
export interface RiskTargetedMotionOptions {
  /** Rising levels in g, and the annual rates at which they are exceeded. */
  hazard: { levels: readonly number[]; rates: readonly number[] };
  /** β of the collapse fragility. Default 0.6. */
  dispersion?: number;
}

/** The design motion of one hazard curve. */
export interface RiskTargetedMotion {
  /** The motion that gives 1 % collapse in 50 years, to a structure with 10 % collapse at it, g. */
  riskTargeted: number;
  /** The motion with 2 % exceedance in 50 years, g. */
  uniformHazard: number;
  /** The first over the second. */
  riskCoefficient: number;
  warnings: Warning[];
}

/** −ln(0.99)/50 and −ln(0.98)/50, per year. */
const [COLLAPSE_RATE, UNIFORM_RATE] = [2.01006717e-4, 4.04054146e-4];
/** The 90th percentile of the standard normal. */
const Z90 = 1.2815515655446004;
const [REACH, STEP] = [8, 0.01];
/** The share of the risk that may come from beyond the curve without a warning. */
const MOST_EXTENDED = 0.2;

/** Straight on logarithmic axes, between points and beyond both ends. */
function extendedCurve(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const last = xs.length - 1;
  const along = (i: number, x: number): number =>
    ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
  return (x) => (x < xs[0] ? along(0, x) : x > xs[last] ? along(last - 1, x) : interpolate(xs, ys, x));
}

export function riskTarget(
  { levels, rates }: RiskTargetedMotionOptions['hazard'],
  dispersion = 0.6,
): RiskTargetedMotion {
  const count = rates.includes(0) ? rates.indexOf(0) : rates.length;
  const [xs, ys] = [levels, rates].map((values) => values.slice(0, count).map(log));
  const above = rates.findIndex(
    (rate, i) => i > 0 && i < count && rate <= UNIFORM_RATE && rate < rates[i - 1],
  );
  if (above < 0 || rates[0] < UNIFORM_RATE) {
    const span = count > 0 ? `rates from ${rounded(rates[0])} to ${rounded(rates[count - 1])}` : 'only zeros';
    throw new NearfaultError(
      'out-of-range',
      `expected a hazard curve that spans ${rounded(UNIFORM_RATE)} a year (2 % in 50 years), found ${span}`,
    );
  }
  const uniform = interpolate([ys[above], ys[above - 1]], [xs[above], xs[above - 1]], log(UNIFORM_RATE));
  const curve = extendedCurve(xs, ys);
  const risk = (x: number, counts: (lnLevel: number) => boolean = () => true): number => {
    let total = 0;
    for (let i = -REACH / STEP; i <= REACH / STEP; i++) {
      const [z, lnLevel] = [i * STEP, x + dispersion * (i * STEP + Z90)];
      if (counts(lnLevel)) total += exp(curve(lnLevel) - (z * z) / 2);
    }
    return (total * STEP) / Math.sqrt(2 * Math.PI) / COLLAPSE_RATE;
  };
  const excess = (level: number): number => log(risk(log(level)));
  const [low, high] = [-3, 3].map((away) => exp(uniform + away)).map((x) => ({ x, y: excess(x) }));
  if (!(low.y > 0 && high.y <= 0))
    throw new NearfaultError(
      'out-of-range',
      'No motion within 20 times the uniform-hazard one gives 1 % collapse in 50 years: the hazard curve is too flat, or too steep at its start.',
    );
  const riskTargeted = narrowBracket(excess, low, high, 1e-8)[1].x;
  const extended = risk(log(riskTargeted), (lnLevel) => lnLevel < xs[0] || lnLevel > xs[count - 1]);
  const message = `The hazard curve covers ${rounded(levels[0])} to ${rounded(levels[count - 1])} g, and ${Math.round(100 * extended)} % of the risk comes from its extension beyond them.`;
  return {
    riskTargeted,
    uniformHazard: exp(uniform),
    riskCoefficient: riskTargeted / exp(uniform),
    warnings: extended > MOST_EXTENDED ? [warning('truncated-hazard', message)] : [],
  };
}

const optionsSchema = z.strictObject({
  hazard: z
    .object({
      levels: z.array(z.number().positive()).min(2).max(LIMITS.levels),
      rates: z.array(z.number().min(0)),
    })
    .check(
      rule(({ levels, rates }) => {
        if (rates.length !== levels.length)
          return [['rates'], `expected ${levels.length} values, found ${rates.length}`];
        if (levels.some((level, i) => i > 0 && level <= levels[i - 1]))
          return [['levels'], 'expected rising levels'];
        const rise = rates.findIndex((rate, i) => i > 0 && rate > rates[i - 1] * (1 + 1e-9));
        return rise < 0
          ? undefined
          : [['rates', rise], `expected at most ${rates[rise - 1]}, found ${rates[rise]}`];
      }),
    ),
  dispersion: z.number().min(0.05).max(1.5).optional(),
});

/**
 * The risk-targeted ground motion after ASCE 7 chapter 21, in g, from one hazard curve with levels in g and rates per
 * year. No factor for the maximum direction is applied. Throws unless the curve spans 2 % in 50 years.
 *
 * @category Core
 * @example
 * ```js
 * import { riskTargetedMotion } from 'nearfault';
 *
 * const hazard = { levels: [0.1, 0.4, 1, 3], rates: [0.02, 0.002, 0.0002, 0.000002] };
 * console.log(riskTargetedMotion({ hazard }));
 * ```
 */
export function riskTargetedMotion(options: RiskTargetedMotionOptions): RiskTargetedMotion {
  const { hazard, dispersion } = validate(optionsSchema, options);
  return riskTarget(hazard, dispersion);
}
