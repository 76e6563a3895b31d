import * as z from 'zod';
import { rule, validate } from '../common/validate.js';
import { alignPair, pairSchema, type RecordPair } from '../record/pair.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { classifyByBaker2007 } from './baker-2007.js';
import type { PulseClassification } from './classification.js';
import { classifyByShahiBaker2014 } from './shahi-baker-2014.js';

/** One component, for Baker (2007), or both horizontal ones, for Shahi & Baker (2014). */
export type ClassifyPulseOptions =
  { record: Accelerogram; pair?: undefined } | { pair: RecordPair; record?: undefined };

const optionsSchema = z
  .strictObject({ record: recordSchema.optional(), pair: pairSchema.optional() })
  .check(
    rule(({ record, pair }) =>
      !record === !pair ? `expected one of record and pair, found ${record ? 'both' : 'neither'}` : undefined,
    ),
  );

/**
 * Finds the strongest velocity pulse in a motion, and says whether it makes the motion pulse-like. Periods are in s
 * and velocities in m/s.
 *
 * @example
 * ```js
 * import { classifyPulse, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const { isPulse, pulsePeriod } = classifyPulse({ record });
 * console.log(isPulse, pulsePeriod); // s
 * ```
 */
export function classifyPulse(options: ClassifyPulseOptions): PulseClassification {
  const { record, pair } = validate(optionsSchema, options);
  return pair ? classifyByShahiBaker2014(alignPair(pair)) : classifyByBaker2007(record as Accelerogram);
}
