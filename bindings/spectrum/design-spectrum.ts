// The spectra that static procedures, checks and suites start from: a code's, or the user's own.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { rangeWarnings, type ModelInfo } from '../common/model.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { fitCornerPeriod, cornerPeriodWarning, plateauCorner } from './corner-period.js';
import { asce7, asce7Spectrum, mappedSchema, multiPeriodSchema, twoPeriodSchema } from './codes/asce-7.js';
import { ordinateFault, type CodeCurve } from './codes/curve.js';
import { eurocode8, eurocode8Schema, eurocode8Spectrum } from './codes/eurocode-8.js';
import { ntc2018, ntc2018Schema, ntc2018Spectrum } from './codes/ntc-2018.js';
import { nzs1170, nzs1170Schema, nzs1170Spectrum } from './codes/nzs-1170-5.js';
import { tbdy2018, tbdy2018Schema, tbdy2018Spectrum } from './codes/tbdy-2018.js';

export const CODE_SPECTRA: readonly ModelInfo[] = [eurocode8, asce7, ntc2018, tbdy2018, nzs1170];

const periodsSchema = z.array(quantity('s').min(0).max(100)).max(LIMITS.periods);

export const givenCornerSchema = quantity('s')
  .min(0.01)
  .max(20)
  .optional()
  .describe('Ts, s. By default it is derived from the table.');

export const spectrumTableSchema = z
  .strictObject({
    type: z.literal('table'),
    periods: periodsSchema.min(2).describe('Rising, s.'),
    sa: z.array(quantity('g').positive().max(20)).describe('g.'),
    cornerPeriod: givenCornerSchema,
  })
  .check(rule(({ periods, sa }) => ordinateFault(periods, sa, 'sa')));

export const designSpectrumSchema = z.discriminatedUnion('type', [
  eurocode8Schema,
  spectrumTableSchema,
  twoPeriodSchema,
  mappedSchema,
  multiPeriodSchema,
  ntc2018Schema,
  tbdy2018Schema,
  nzs1170Schema,
]);

/** The spectrum of Eurocode 8, ASCE 7, NTC 2018, TBDY 2018 or NZS 1170.5; or a `table` of `periods` in s and `sa` in g. */
export type DesignSpectrum = z.input<typeof designSpectrumSchema>;
export type ResolvedDesignSpectrum = z.output<typeof designSpectrumSchema>;

export interface SpectrumCurve extends Pick<CodeCurve, 'description' | 'cornerPeriod' | 'corners' | 'span'> {
  /** The code that it follows; none for a table. */
  models: ModelInfo[];
  /** To be given with any result that depends on `cornerPeriod`. */
  cornerWarnings: Warning[];
  /** g. A table is held at its ends, so that an iteration can pass them; `check` then refuses. */
  sa(period: number): number;
  /** What must be said of a result that uses the spectrum from `period` to `longest`. Throws where a table does not reach. */
  check(period: number, longest?: number): Warning[];
}

function tableCurve({
  periods,
  sa,
  cornerPeriod,
}: z.output<typeof spectrumTableSchema>): Omit<CodeCurve, 'model'> {
  // Straight on logarithmic axes, which is exact for the branches of a code spectrum; but T = 0 has no logarithm.
  const start = periods[0] === 0 ? 1 : 0;
  const [logPeriods, logSa] = [periods, sa].map((values) => values.slice(start).map(log));
  return {
    description: 'the tabulated spectrum',
    cornerPeriod: cornerPeriod ?? plateauCorner(periods, sa) ?? fitCornerPeriod(periods, sa),
    corners: periods,
    span: [periods[0], periods[periods.length - 1]],
    sa: (period) =>
      period < periods[start]
        ? interpolate(periods, sa, period)
        : exp(interpolate(logPeriods, logSa, log(period))),
    warnings: [],
  };
}

function bareCurve(spectrum: ResolvedDesignSpectrum): Omit<CodeCurve, 'model'> & { model?: ModelInfo } {
  switch (spectrum.type) {
    case 'table':
      return tableCurve(spectrum);
    case 'ec8-type-1':
    case 'ec8-type-2':
      return eurocode8Spectrum(spectrum);
    case 'ntc-2018':
      return ntc2018Spectrum(spectrum);
    case 'tbdy-2018':
      return tbdy2018Spectrum(spectrum);
    case 'nzs-1170.5':
      return nzs1170Spectrum(spectrum);
    default:
      return asce7Spectrum(spectrum);
  }
}

export function spectrumCurve(spectrum: ResolvedDesignSpectrum): SpectrumCurve {
  const { model, warnings, ...curve } = bareCurve(spectrum);
  const [first, last] = curve.span ?? [0, Infinity];
  const derived =
    curve.span &&
    !('cornerPeriod' in spectrum && spectrum.cornerPeriod) &&
    !(spectrum.type === 'table' && plateauCorner(spectrum.periods, spectrum.sa));
  return {
    ...curve,
    models: model ? [model] : [],
    cornerWarnings: derived ? [cornerPeriodWarning(curve.cornerPeriod, 'the tabulated spectrum')] : [],
    check(period, longest = period) {
      const outside = [period, longest].find(
        (end) => !(end >= first * (1 - 1e-6) && end <= last * (1 + 1e-6)),
      );
      if (outside === undefined)
        return [...warnings, ...(model ? rangeWarnings(model, 'period', period, longest) : [])];
      const message = `the spectrum is tabulated from ${first} to ${last} s, but is needed at ${rounded(outside, 4)} s. ${model ? 'Give a table that reaches it.' : 'Extend the table.'}`;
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
 * @remarks
 * Where SD1 exceeds SDS, in ASCE 7 or TBDY, the plateau is raised to SD1 as the USGS does. The multi-period spectrum of
 * ASCE 7-22 is straight between its points on linear axes, which is unconfirmed. Eurocode 8 has its recommended S, TB,
 * TC and TD, and TBDY's TL is 6 s. NZS 1170.5 has the shape for modal and history analysis, with the near-fault factor
 * above 250 years and Z·R held at 0.7. On its ground E beyond 3 s we have 9.96/T², as eqsig has, where gmhazard has
 * 9.66.
 *
 * @category Core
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
  return {
    periods,
    sa: periods.map(sa),
    cornerPeriod,
    warnings: [...cornerWarnings, ...check(Math.min(...periods), Math.max(...periods))],
  };
}
