// The spectra that static procedures start from: a code's, or the user's own.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { rangeWarnings } from '../common/model.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { fitCornerPeriod, cornerPeriodWarning } from './corner-period.js';
import { eurocode8, eurocode8Schema, eurocode8Spectrum } from './eurocode-8.js';

const periodsSchema = z.array(quantity('s').min(0).max(100)).max(LIMITS.periods);

export const spectrumTableSchema = z
  .strictObject({
    type: z.literal('table'),
    periods: periodsSchema.min(2).describe('Rising, s.'),
    sa: z.array(quantity('g').positive().max(20)).describe('g.'),
    cornerPeriod: z
      .number()
      .min(0.01)
      .max(20)
      .optional()
      .describe('Ts, s. By default it is derived from the table.'),
  })
  .check(
    rule(({ periods, sa }) => {
      if (sa.length !== periods.length)
        return [['sa'], `expected ${periods.length} values, found ${sa.length}`];
      const index = periods.findIndex((period, i) => i > 0 && period <= periods[i - 1]);
      return index < 0
        ? undefined
        : [['periods', index], `expected a period above ${periods[index - 1]}, found ${periods[index]}`];
    }),
  );

export const designSpectrumSchema = z.discriminatedUnion('type', [eurocode8Schema, spectrumTableSchema]);

/** `ec8-type-1` or `ec8-type-2` with its `ground`, `ag` in g and `damping`; or a `table` of `periods` in s and `sa` in g. */
export type DesignSpectrum = z.input<typeof designSpectrumSchema>;
export type ResolvedDesignSpectrum = z.output<typeof designSpectrumSchema>;

export interface SpectrumCurve {
  /** Ts or TC, s. */
  cornerPeriod: number;
  /** To be given with any result that depends on `cornerPeriod`. */
  cornerWarnings: Warning[];
  /** g. A table is held at its ends, so that an iteration can pass them; `check` then refuses. */
  sa(period: number): number;
  /** Throws for a period that a table does not reach. */
  check(period: number): Warning[];
}

export function spectrumCurve(spectrum: ResolvedDesignSpectrum): SpectrumCurve {
  if (spectrum.type !== 'table') {
    const check = (period: number): Warning[] => rangeWarnings(eurocode8, 'period', period);
    return { ...eurocode8Spectrum(spectrum), cornerWarnings: [], check };
  }
  const { periods, sa, cornerPeriod = fitCornerPeriod(periods, sa) } = spectrum;
  const [first, last] = [periods[0], periods[periods.length - 1]];
  // Straight on logarithmic axes, which is exact for the branches of a code spectrum; but T = 0 has no logarithm.
  const start = first === 0 ? 1 : 0;
  const [logPeriods, logSa] = [periods, sa].map((values) => values.slice(start).map(log));
  return {
    cornerPeriod,
    cornerWarnings: spectrum.cornerPeriod
      ? []
      : [cornerPeriodWarning(cornerPeriod, 'the tabulated spectrum')],
    sa: (period) =>
      period < periods[start]
        ? interpolate(periods, sa, period)
        : exp(interpolate(logPeriods, logSa, log(period))),
    check(period) {
      if (period >= first * (1 - 1e-6) && period <= last * (1 + 1e-6)) return [];
      const message = `the spectrum is tabulated from ${first} to ${last} s, but is needed at ${rounded(period, 4)} s. Extend the table.`;
      throw new NearfaultError('out-of-range', message);
    },
  };
}

/** The options of {@link designSpectrum}. */
export interface DesignSpectrumOptions {
  spectrum: DesignSpectrum;
  /** s. */
  periods: readonly number[];
}

const optionsSchema = z.strictObject({ spectrum: designSpectrumSchema, periods: periodsSchema.min(1) });

/**
 * The ordinates `sa` in g of a code's or a tabulated spectrum, and its `cornerPeriod` in s.
 *
 * @example
 * ```js
 * import { designSpectrum } from 'nearfault';
 * console.log(designSpectrum({ spectrum: { type: 'ec8-type-1', ground: 'B', ag: 0.35 }, periods: [0.4, 1] }).sa);
 * ```
 */
export function designSpectrum(options: DesignSpectrumOptions): {
  periods: number[];
  sa: number[];
  cornerPeriod: number;
  warnings: Warning[];
} {
  const { spectrum, periods } = validate(optionsSchema, options);
  const { sa, cornerPeriod, cornerWarnings, check } = spectrumCurve(spectrum);
  const ends = new Set([Math.min(...periods), Math.max(...periods)]);
  return {
    periods,
    sa: periods.map(sa),
    cornerPeriod,
    warnings: [...cornerWarnings, ...[...ends].flatMap(check)],
  };
}
