import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { log } from '../kernel/math.js';
import { mean, quantile, standardDeviation } from '../numerics/statistics.js';
import { orientationWarnings } from '../record/identity.js';
import { recordSchema, recordsSchema, type Accelerogram } from '../record/record.js';
import { dampingSchema, DEFAULT_DAMPING } from '../structure/damping.js';
import { periodSchema } from '../structure/oscillator/schema.js';
import { hardeningSchema } from '../structure/hysteresis/definition.js';
import { elasticPeaks, runOscillators, type OscillatorRun } from '../structure/oscillator/response.js';
import { shortPeriodWarnings } from './elastic.js';

/** The options of {@link displacementRatios}. */
export interface DisplacementRatiosOptions {
  records: readonly Accelerogram[];
  /** s. */
  periods: readonly number[];
  /** Elastic force demand over yield strength. */
  strengthRatios: readonly number[];
  /** Post-yield over initial stiffness. Default 0. */
  hardening?: number;
  /** A ratio. Default 0.05. */
  damping?: number;
}

/** Every table is indexed [period][strength ratio]. */
export interface DisplacementRatios {
  /** s. */
  periods: number[];
  strengthRatios: number[];
  hardening: number;
  /** A ratio. */
  damping: number;
  records: { name: string; ratios: number[][] }[];
  mean: number[][];
  /** The sample median. */
  median: number[][];
  /** The standard deviation of the logarithm; null for a single record. */
  dispersion: (number | null)[][];
  warnings: Warning[];
}

export const ratioSettingsSchema = z.strictObject({
  periods: z.array(periodSchema).min(1).max(LIMITS.periods),
  strengthRatios: z.array(z.number().positive().max(1000)).min(1).max(LIMITS.strengthRatios),
  hardening: hardeningSchema.min(0).default(0),
  damping: dampingSchema.default(DEFAULT_DAMPING),
});

type RatioSettings = z.output<typeof ratioSettingsSchema>;
type RecordRatios = DisplacementRatios['records'][number];

const optionsSchema = ratioSettingsSchema.extend({ records: recordsSchema.min(1) });
const oneRecordSchema = ratioSettingsSchema.extend({ record: recordSchema });

/** Statistics are taken over this many values at a time, so that the records' ratios need not all be in memory. */
const BLOCK = 1_000_000;

/** Oscillators are run about this many at a time. More would outlive the collector's quick passes, and slow it. */
const RUNS_AT_ONCE = 512;

function ratiosUnderRecord(record: Accelerogram, options: RatioSettings): number[][] {
  const { periods, strengthRatios } = options;
  const step = Math.ceil(RUNS_AT_ONCE / strengthRatios.length);
  const ratios: number[][] = [];
  for (let first = 0; first < periods.length; first += step)
    ratios.push(...ratiosInOneBatch(record, { ...options, periods: periods.slice(first, first + step) }));
  return ratios;
}

function ratiosInOneBatch(record: Accelerogram, options: RatioSettings): number[][] {
  const { periods, strengthRatios, hardening, damping } = options;
  const elastic = elasticPeaks(
    record,
    periods.map((period) => ({ period, damping })),
  );
  if (elastic.some((peak) => peak < 1e-100)) {
    throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
  }
  const yielding = strengthRatios.filter((ratio) => ratio > 1);
  const runs = periods.flatMap((period, i) =>
    yielding.map((ratio): OscillatorRun => {
      const yieldSa = elastic[i] / spectralDisplacement(ratio, period);
      return {
        oscillator: { period, damping, yieldSa, hysteresis: { type: 'bilinear', hardening } },
        scale: 1,
      };
    }),
  );
  const responses = runOscillators(record, runs);
  let next = 0;
  return elastic.map((peak) =>
    strengthRatios.map((ratio) => (ratio > 1 ? responses[next++].peakDisplacement / peak : 1)),
  );
}

const recordWarnings = (record: Accelerogram, periods: RatioSettings['periods']): Warning[] => [
  ...orientationWarnings([record]),
  ...shortPeriodWarnings(record, periods),
];

export function recordRatios(
  options: RatioSettings & { record: Accelerogram },
): RecordRatios & { warnings: Warning[] } {
  const { record, ...settings } = validate(oneRecordSchema, options);
  return {
    name: record.name,
    ratios: ratiosUnderRecord(record, settings),
    warnings: recordWarnings(record, settings.periods),
  };
}

export function checkRatioCount(records: number, { periods, strengthRatios }: RatioSettings): void {
  const count = records * periods.length * strengthRatios.length;
  if (count <= LIMITS.ratios) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${LIMITS.ratios} records × periods × strength ratios, found ${count}`,
  );
}

export function acrossRecords(
  records: Iterable<RecordRatios> & { length: number },
  { periods, strengthRatios }: RatioSettings,
): Pick<DisplacementRatios, 'mean' | 'median' | 'dispersion'> {
  const statistics: ReturnType<typeof acrossRecords> = { mean: [], median: [], dispersion: [] };
  const step = Math.ceil(BLOCK / (records.length * strengthRatios.length));
  for (let first = 0; first < periods.length; first += step) {
    const block = periods.slice(first, first + step).map(() => strengthRatios.map((): number[] => []));
    for (const { ratios } of records)
      block.forEach((row, i) => row.forEach((values, j) => values.push(ratios[first + i][j])));
    for (const row of block) {
      statistics.mean.push(row.map(mean));
      statistics.median.push(row.map((values) => quantile(values, 0.5)));
      statistics.dispersion.push(
        row.map((values) => (values.length > 1 ? standardDeviation(values.map(log)) : null)),
      );
    }
  }
  return statistics;
}

/**
 * Constant-strength displacement ratios C_R of bilinear oscillators: the inelastic peak over the elastic one.
 *
 * @category Research
 * @example
 * ```js
 * import { displacementRatios, syntheticPulse } from 'nearfault';
 *
 * const records = [syntheticPulse({ period: 2, amplitude: 1 })];
 * console.log(displacementRatios({ records, periods: [0.5, 1], strengthRatios: [2, 4] }).mean);
 * ```
 */
export function displacementRatios(options: DisplacementRatiosOptions): DisplacementRatios {
  const { records: given, ...settings } = validate(optionsSchema, options);
  checkRatioCount(given.length, settings);
  const records = given.map((record) => ({ name: record.name, ratios: ratiosUnderRecord(record, settings) }));
  return {
    ...settings,
    records,
    ...acrossRecords(records, settings),
    warnings: mergeWarnings(given.flatMap((record) => recordWarnings(record, settings.periods))),
  };
}
