import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { log } from '../kernel/math.js';
import { mean, quantile, standardDeviation } from '../numerics/statistics.js';
import { recordsSchema, type Accelerogram } from '../record/record.js';
import { dampingSchema, DEFAULT_DAMPING, periodSchema } from '../structure/oscillator.js';
import { hardeningSchema } from '../structure/hysteresis.js';
import { elasticPeaks, runOscillators, type Run } from '../structure/response.js';
import { shortPeriodWarnings } from './elastic.js';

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
  periods: number[];
  strengthRatios: number[];
  hardening: number;
  damping: number;
  records: { name: string; ratios: number[][] }[];
  mean: number[][];
  /** The sample median. */
  median: number[][];
  /** The standard deviation of the logarithm; null for a single record. */
  dispersion: (number | null)[][];
  warnings: Warning[];
}

const optionsSchema = z.strictObject({
  records: recordsSchema.min(1),
  periods: z.array(periodSchema).min(1).max(LIMITS.periods),
  strengthRatios: z.array(z.number().positive().max(1000)).min(1).max(LIMITS.strengthRatios),
  hardening: hardeningSchema.min(0).default(0),
  damping: dampingSchema.default(DEFAULT_DAMPING),
});

function ratiosOf(record: Accelerogram, options: z.output<typeof optionsSchema>): number[][] {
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
    yielding.map((ratio): Run => {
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

/** Constant-strength displacement ratios C_R of bilinear oscillators: the inelastic peak over the elastic one. */
export function displacementRatios(options: DisplacementRatiosOptions): DisplacementRatios {
  const valid = validate(optionsSchema, options);
  const { periods, strengthRatios, hardening, damping } = valid;
  const count = valid.records.length * periods.length * strengthRatios.length;
  if (count > LIMITS.ratios) {
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${LIMITS.ratios} records × periods × strength ratios, found ${count}`,
    );
  }
  const records = valid.records.map((record) => ({ name: record.name, ratios: ratiosOf(record, valid) }));
  const across = <T>(statistic: (values: number[]) => T): T[][] =>
    periods.map((_, i) => strengthRatios.map((_, j) => statistic(records.map(({ ratios }) => ratios[i][j]))));
  return {
    periods,
    strengthRatios,
    hardening,
    damping,
    records,
    mean: across(mean),
    median: across((values) => quantile(values, 0.5)),
    dispersion: across((values) => (values.length > 1 ? standardDeviation(values.map(log)) : null)),
    warnings: mergeWarnings(valid.records.flatMap((record) => shortPeriodWarnings(record, periods))),
  };
}
