// IDA at a fixed T/Tp, as in chapter 5 of Baltzopoulos (2015): each record shakes an oscillator of its own period.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { behaviourKeys, type OscillatorBehaviour } from '../structure/oscillator/schema.js';
import { summariseIda, traceRecord, type Ida } from './ida.js';
import { idaSchema, limitRule, type IdaSettings } from './ida-settings.js';
import { oscillatorSubject } from './subject.js';

/** A pulse-like record and its pulse period. */
export interface PulseMotion {
  record: Accelerogram;
  /** s. */
  pulsePeriod: number;
}

/** The settings' `maxSa` is a strength ratio here, and their demands are ductilities. */
export interface PulseIdaOptions extends OscillatorBehaviour, IdaSettings {
  motions: readonly PulseMotion[];
  /** T/Tp. */
  periodRatio: number;
  /** Records that would need a shorter period are left out, s. Default 0.3. */
  shortestPeriod?: number;
}

/** An IDA in which every Sa is a strength ratio R, and every demand a ductility. */
export interface PulseIda extends Omit<Ida, 'period'> {
  /** T/Tp. */
  periodRatio: number;
}

const optionsSchema = idaSchema
  .extend({
    ...behaviourKeys,
    motions: z
      .array(z.object({ record: recordSchema, pulsePeriod: z.number().min(0.05).max(50) }))
      .min(1)
      .max(LIMITS.records),
    periodRatio: z.number().min(0.01).max(10),
    shortestPeriod: z.number().min(0.01).default(0.3),
  })
  .check(limitRule);

/**
 * Ductility against strength ratio under pulse-like records, at one ratio of the period to the pulse period. Periods
 * are in s.
 *
 * @category Research
 * @example
 * ```js
 * import { pulseIda, syntheticPulse } from 'nearfault';
 *
 * const motions = [2, 3, 4].map((period) => ({ record: syntheticPulse({ amplitude: 1, period }), pulsePeriod: period }));
 * const hysteresis = { type: 'pinching', hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.2 };
 * console.log(pulseIda({ motions, hysteresis, periodRatio: 0.4 }).fractiles.collapseSa); // strength ratios
 * ```
 */
export function pulseIda(options: PulseIdaOptions): PulseIda & { warnings: Warning[] } {
  const { motions, periodRatio, shortestPeriod, damping, hysteresis, pDelta, damper, ...settings } = validate(
    optionsSchema,
    options,
  );
  const kept = motions.filter(({ pulsePeriod }) => periodRatio * pulsePeriod >= shortestPeriod * (1 - 1e-9));
  if (kept.length === 0)
    throw new NearfaultError(
      'out-of-range',
      `At T/Tp = ${periodRatio}, every record needs a period below ${shortestPeriod} s.`,
    );
  const records = kept.map(({ record, pulsePeriod }) => {
    // With a yield strength of 1 g, Sa is the strength ratio.
    const period = periodRatio * pulsePeriod;
    return traceRecord(
      oscillatorSubject(
        { period, yieldSa: 1, damping, hysteresis, pDelta, damper },
        1 / spectralDisplacement(1, period),
      ),
      record,
      settings,
    );
  });
  const { period, warnings, ...ida } = summariseIda(0, records, settings);
  const skipped = warning(
    'record-skipped',
    `At T/Tp = ${periodRatio}, ${counted(motions.length - kept.length, 'record')} would need a period below ${shortestPeriod} s and are left out.`,
  );
  return { periodRatio, ...ida, warnings: kept.length < motions.length ? [...warnings, skipped] : warnings };
}
