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
 * @remarks
 * Both methods follow their authors' programs, and need a time step from 0.0005 to 0.178 s. Velocity is the running sum
 * of acceleration, with g = 981 cm/s² and no filter; the trapezoidal rule would move a quarter of the periods. The db4
 * wavelet with the largest coefficient is found over 51 scales from 0.25 to 15 s, and then over every whole scale
 * between the best one's neighbours. Tp is 1.4 · scale · dt.
 *
 * With Rv and Re the residual's peak and energy over the original's, Baker's (2007) indicator is 1/(1 + exp(−23.297 +
 * 14.579 Rv + 20.477 Re)). His pulse is late if the motion reaches 20 % of its energy before the pulse reaches 10 % of
 * its own. Shahi & Baker's (2014) is −7.817 − 0.5679 p² − 0.1516 v² − 3.0253 p − 1.7396 v − 2.7156 p v, with p = (0.63
 * Rv + 0.777 Re − 1.208421)/0.2462717 and v = (PGV − 11.58861)/18.88015 in cm/s, and its shares are 17 and 5 %. It
 * takes the axes as at right angles, with a warning if they are over 2° off.
 *
 * @category Core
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
