import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import { GRAVITY } from '../common/units.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { elasticLanes } from '../kernel/oscillator.js';
import { logSpaced, mean, absolutePeak } from '../numerics/statistics.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { dampingSchema, DEFAULT_DAMPING } from '../structure/damping.js';
import { substepsFor } from '../structure/oscillator/time-step.js';

/** The options of {@link responseSpectrum}. */
export interface ResponseSpectrumOptions {
  record: Accelerogram;
  /** s; 0 gives the peak ground acceleration. Default: 100 from 0.05 to 10 s, evenly spaced in the logarithm. */
  periods?: readonly number[];
  /** A ratio. Default 0.05. */
  damping?: number;
}

/** The elastic response spectrum of one component. */
export interface ResponseSpectrum {
  name: string;
  /** A ratio. */
  damping: number;
  /** How the record is read between its samples. */
  interpolation: 'linear';
  /** s. */
  periods: number[];
  /** Peak displacement, m. */
  sd: number[];
  /** Pseudo-velocity, m/s. */
  psv: number[];
  /** Pseudo-acceleration, g. */
  psa: number[];
  /** The geometric mean of `psa` over `periods`, g. */
  averageSa: number;
  warnings: Warning[];
}

export const spectrumPeriodsSchema = z
  .array(
    z
      .number()
      .min(0)
      .max(100)
      .check(
        rule((period) =>
          period > 0 && period < 0.001 ? `expected 0 or at least 0.001, found ${period}` : undefined,
        ),
      ),
  )
  .min(1)
  .max(LIMITS.periods)
  .default(() => logSpaced(0.05, 10, 100));

const optionsSchema = z.strictObject({
  record: recordSchema,
  periods: spectrumPeriodsSchema,
  damping: dampingSchema.default(DEFAULT_DAMPING),
});

/** Warns where a record's samples are too far apart to define the response. */
export function shortPeriodWarnings({ dt }: Accelerogram, periods: readonly number[]): Warning[] {
  const shortest = Number((10 * dt).toPrecision(6));
  if (!periods.some((period) => period > 0 && period < shortest)) return [];
  const message = `Periods below ${shortest} s span fewer than 10 samples of a record at dt = ${dt} s; results there depend on taking it as linear between samples.`;
  return [warning('short-period', message)];
}

/**
 * The elastic response spectrum by PEER's rule: exact for acceleration that is linear between samples, with the peak
 * read at least ten times a cycle and only while the record lasts. Periods are in s, `sd` in m, `psv` in m/s and `psa`
 * in g.
 *
 * @category Core
 * @example
 * ```js
 * import { responseSpectrum, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const { psa, sd } = responseSpectrum({ record, periods: [0.5, 1, 2] });
 * console.log(psa, sd);
 * ```
 */
export function responseSpectrum(options: ResponseSpectrumOptions): ResponseSpectrum {
  const { record, periods, damping } = validate(optionsSchema, options);
  const flexible = periods.filter((period) => period > 0);
  const lanes = flexible.map((period) => ({ period, damping, substeps: substepsFor(record, period / 10) }));
  const peaks = elasticLanes(record.acceleration, record.dt, lanes);

  let next = 0;
  const sd = periods.map((period) => (period > 0 ? peaks[next++].during * GRAVITY : 0));
  const psv = periods.map((period, i) => (period > 0 ? (2 * Math.PI * sd[i]) / period : 0));
  const psa = periods.map((period, i) =>
    period > 0 ? (2 * Math.PI * psv[i]) / period / GRAVITY : absolutePeak(record.acceleration),
  );

  const warnings = shortPeriodWarnings(record, periods);
  // Reading the peak ten times a cycle can itself miss 5 %.
  const cutShort = flexible.filter((_, i) => peaks[i].overall > 1.06 * peaks[i].during);
  if (cutShort.length > 0) {
    const message = `${record.name} ends before the response peaks, first at T = ${Math.min(...cutShort)} s; the spectrum leaves out the free vibration that follows.`;
    warnings.push(warning('record-ends-early', message));
  }
  return {
    name: record.name,
    damping,
    interpolation: 'linear',
    periods,
    sd,
    psv,
    psa,
    averageSa: exp(mean(psa.map(log))),
    warnings,
  };
}
