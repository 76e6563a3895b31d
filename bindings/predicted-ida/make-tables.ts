// The R-μ-T/Tp tables, made by IDA as in chapter 5 of Baltzopoulos (2015).
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';
import { warning, type Warning } from '../common/warnings.js';
import { quantile } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import { hysteresisSchema, type ResolvedHysteresis } from '../structure/hysteresis/schema.js';
import { DEFAULT_DAMPING } from '../structure/damping.js';
import { elasticPeaks, runOscillators } from '../structure/oscillator/response.js';
import { motionsSchema, type CalibrationMotion } from '../calibration/suite.js';
import { axisSchema, SHORTEST_PERIOD, type PulseIdaTables } from './tables.js';

const GRID = {
  hardenings: [0, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8],
  strengthRatios: [1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14],
  slopes: [0.05, 0.1, 0.2, 0.5, 1, 2, 4],
  shares: [0.1, 0.2, 0.35, 0.5, 0.75, 1],
};
const PERIOD_RATIOS = [0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 1.75, 2];
const [STEP, TOLERANCE, LARGEST] = [1.08, 1.005, 1000];
/** With fewer records than this, a 16 % fractile is little more than the lowest value. */
const FEW_RECORDS = 20;

/** The ductility at each strength ratio; infinite after a collapse. */
type Respond = (hysteresis: ResolvedHysteresis, strengthRatios: readonly number[]) => number[];

function responder(record: Accelerogram, period: number): Respond {
  const elastic = { period, damping: DEFAULT_DAMPING };
  const [peak] = elasticPeaks(record, [elastic]);
  if (peak < 1e-100)
    throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
  return (hysteresis, strengthRatios) =>
    runOscillators(
      record,
      strengthRatios.map((ratio) => ({
        oscillator: { ...elastic, yieldSa: peak / spectralDisplacement(ratio, period), hysteresis },
        scale: 1,
        peakOnly: true,
      })),
    ).map(({ status, ductility }) => (status === 'completed' ? (ductility ?? 0) : Infinity));
}

const pinching = (backbone: object): ResolvedHysteresis =>
  validate(hysteresisSchema, { type: 'pinching', ...backbone });

/** The lowest R that reaches each share of the way from yield to zero strength. */
function softeningStrengths(respond: Respond, slope: number): number[] {
  const hysteresis = pinching({ cappingDuctility: 1, postCapSlope: -slope });
  const curve = [{ strength: 1, share: 0 }];
  let [low, high] = [1, Infinity];
  while (high > low * TOLERANCE && low < LARGEST) {
    const strength = Math.min(low * STEP, (low + high) / 2);
    const share = (respond(hysteresis, [strength])[0] - 1) * slope;
    if (share >= 1) high = strength;
    else curve.push({ strength: (low = strength), share });
  }
  curve.push({ strength: Math.min(high, LARGEST), share: 1 });
  return GRID.shares.map((share) => {
    const i = curve.findIndex((point) => point.share >= share);
    const [a, b] = [curve[i - 1], curve[i]];
    return a.strength + ((b.strength - a.strength) * (share - a.share)) / (b.share - a.share);
  });
}

/** One row of a table: for each fraction in turn, its quantile in every column. */
function fractileRow(byRecord: readonly number[][], fractions: readonly number[]): number[] {
  const columns = byRecord[0].map((_, j) => byRecord.map((values) => values[j]));
  return fractions.flatMap((p) => columns.map((column) => Number(quantile(column, p).toFixed(3))));
}

/** The options of {@link pulseIdaTables}. */
export interface PulseIdaTablesOptions {
  /** Those without a pulse are left out. */
  motions: readonly CalibrationMotion[];
  /** Says which records these are, for whoever uses the tables. */
  suite: string;
  /** T/Tp, rising. Default: 13 values from 0.2 to 2. */
  periodRatios?: readonly number[];
}

const optionsSchema = z.strictObject({
  motions: motionsSchema,
  suite: z.string().min(1),
  periodRatios: axisSchema(0.01).default(PERIOD_RATIOS),
});

/**
 * Makes the tables that `predictIda` reads, by IDA of pinching oscillators under pulse-like motions. It takes about
 * 4000 response histories a motion.
 *
 * @category Research
 * @example
 * ```js
 * import { pulseIdaTables, syntheticPulse } from 'nearfault';
 * const motions = [1, 2].map((pulsePeriod) => ({ pulsePeriod, record: syntheticPulse({ period: pulsePeriod, amplitude: 1 }) }));
 * const { tables } = pulseIdaTables({ motions, suite: 'two synthetic pulses', periodRatios: [0.5, 1] });
 * console.log(tables.records);
 * ```
 */
export function pulseIdaTables(options: PulseIdaTablesOptions): {
  tables: PulseIdaTables;
  warnings: Warning[];
} {
  const { motions, suite, periodRatios } = validate(optionsSchema, options);
  const byRatio = periodRatios.map((ratio) => {
    const responders = motions.flatMap(({ record, pulsePeriod }) => {
      const period = ratio * (pulsePeriod ?? 0);
      return period >= SHORTEST_PERIOD * (1 - 1e-9) ? [responder(record, period)] : [];
    });
    if (responders.length < 2) {
      const message = `at T/Tp = ${ratio}: expected at least 2 pulses that give a period of ${SHORTEST_PERIOD} s or more, found ${responders.length}`;
      throw new NearfaultError('invalid-input', message);
    }
    return responders;
  });
  const hardening = GRID.hardenings.flatMap((slope) => {
    const hysteresis = pinching({ hardening: slope });
    return byRatio.map((responders) =>
      fractileRow(
        responders.map((respond) => respond(hysteresis, GRID.strengthRatios)),
        [0.16, 0.5, 0.84],
      ),
    );
  });
  // The curve of 16 % ductility is that of 84 % strength.
  const softening = GRID.slopes.flatMap((slope) =>
    byRatio.map((responders) =>
      fractileRow(
        responders.map((respond) => softeningStrengths(respond, slope)),
        [0.84, 0.5, 0.16],
      ),
    ),
  );
  const records = byRatio.map(({ length }) => length);
  const fewest = Math.min(...records);
  const thin = `some fractiles rest on only ${fewest} records; ${FEW_RECORDS} or more are advised.`;
  return {
    tables: { version: FORMAT_VERSION, suite, periodRatios, records, ...GRID, hardening, softening },
    warnings: fewest < FEW_RECORDS ? [warning('few-records', thin)] : [],
  };
}
