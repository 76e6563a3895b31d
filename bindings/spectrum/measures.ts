import { percent } from '../common/format.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { sum } from '../numerics/statistics.js';
import { recordOptionsSchema, groundVelocity, type RecordOptions } from '../record/integrate.js';
import { timeMeasures, type TimeMeasures } from '../record/time-measures.js';
import { responseSpectrum } from './elastic.js';

/** The measures of one component's strength and duration. */
export interface IntensityMeasures extends TimeMeasures {
  /** Housner intensity: the area under the 5 %-damped pseudo-velocity from 0.1 to 2.5 s, m. */
  housner: number;
  /** Tg: where the 5 %-damped pseudo-velocity peaks between 0.1 and 15 s, in s. */
  predominantPeriod: number | null;
  warnings: Warning[];
}

const HOUSNER_STEP = 0.01;
const PREDOMINANT_COUNT = 300;

/**
 * The usual intensity measures of one component. Accelerations are in g, and the rest in m and s.
 *
 * @category Core
 * @example
 * ```js
 * import { intensityMeasures, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const { pga, pgv, arias, significantDuration } = intensityMeasures({ record });
 * console.log(pga, pgv, arias, significantDuration); // g, m/s, m/s, s
 * ```
 */
export function intensityMeasures(options: RecordOptions): IntensityMeasures {
  const { record } = validate(recordOptionsSchema, options);
  const measures = timeMeasures(record);
  const { psv: band } = responseSpectrum({
    record,
    periods: Array.from({ length: 241 }, (_, i) => 0.1 + i * HOUSNER_STEP),
  });
  const periods = Array.from(
    { length: PREDOMINANT_COUNT },
    (_, i) => 0.1 * exp((i * log(150)) / (PREDOMINANT_COUNT - 1)),
  );
  const { psv } = responseSpectrum({ record, periods });
  const peak = Math.max(...psv);

  const drift = Math.abs(groundVelocity(record).at(-1) ?? 0) / measures.pgv;
  const message = `${record.name} ends with ${percent(drift)} of its peak velocity, so PGV and PGD may be wrong. It may need a baseline correction or a high-pass filter.`;
  return {
    ...measures,
    housner: HOUSNER_STEP * (sum(band) - (band[0] + band[band.length - 1]) / 2),
    predominantPeriod: peak > 0 ? periods[psv.indexOf(peak)] : null,
    warnings: drift > 0.2 ? [warning('suspect-record', message)] : [],
  };
}
