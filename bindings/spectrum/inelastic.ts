import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { spectralDisplacement } from '../common/units.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { logSpaced } from '../numerics/statistics.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { behaviourKeys, periodSchema, type OscillatorBehaviour } from '../structure/oscillator/schema.js';
import {
  runOscillators,
  type OscillatorResponse,
  type ResponseStatus,
} from '../structure/oscillator/response.js';
import { shortPeriodWarnings } from './elastic.js';

/** Give one of `strengthRatio`, `yieldSa` and `ductility`. The hysteresis is elastic-perfectly-plastic by default. */
export interface InelasticSpectrumOptions extends OscillatorBehaviour {
  record: Accelerogram;
  /** s. Default: 100 from 0.05 to 10 s. */
  periods?: readonly number[];
  /** Constant strength, as the elastic demand over the yield strength. */
  strengthRatio?: number;
  /** Constant strength, in g. */
  yieldSa?: number;
  /** Constant ductility: the largest strength that reaches it is found. */
  ductility?: number;
}

/** Peaks and ductilities are null where the oscillator collapses. */
export interface InelasticSpectrum {
  name: string;
  /** s. */
  periods: number[];
  /** g. */
  yieldSa: number[];
  /** m. */
  yieldDisplacement: number[];
  /** m. */
  peakDisplacement: (number | null)[];
  ductility: (number | null)[];
  strengthRatio: number[];
  status: ResponseStatus[];
  warnings: Warning[];
}

const optionsSchema = z
  .strictObject({
    record: recordSchema,
    periods: z
      .array(periodSchema)
      .min(1)
      .max(LIMITS.periods)
      .default(() => logSpaced(0.05, 10, 100)),
    strengthRatio: z.number().positive().max(1000).optional(),
    yieldSa: z.number().min(1e-6).max(100).optional(),
    ductility: z.number().min(1).max(100).optional(),
    ...behaviourKeys,
  })
  .check(
    rule(({ strengthRatio, yieldSa, ductility, hysteresis }) => {
      const given = [strengthRatio, yieldSa, ductility].filter((value) => value !== undefined).length;
      if (hysteresis?.type === 'elastic')
        return [['hysteresis'], 'expected a rule that yields, found elastic'];
      return given === 1 ? undefined : `expected one of strengthRatio, yieldSa and ductility, found ${given}`;
    }),
  );

/** Ductility does not always rise as strength falls, so strength is lowered in steps this small. */
const SCAN = 1.02;
const BATCH = 8;
const WEAKEST = 1e4;

/** The lowest strength ratio that reaches a ductility or collapses, to 0.01 %. */
function ratioForDuctility(target: number, respond: (ratios: number[]) => OscillatorResponse[]): number {
  const reaches = ({ status, ductility }: OscillatorResponse): boolean =>
    status !== 'completed' || (ductility ?? 0) >= target;
  let [low, high] = [1, Infinity];
  // Smooth and parallel rules yield before their nominal strength.
  while (low > 0.01 && reaches(respond([low])[0])) low /= 1.25;
  while (high / low > 1.0001 && low < WEAKEST) {
    let ratio = low;
    const ratios = Array.from(
      { length: BATCH },
      () => (ratio = high === Infinity ? ratio * SCAN : ratio + (high - low) / (BATCH + 1)),
    );
    const first = respond(ratios).findIndex(reaches);
    [low, high] = first < 0 ? [ratios[BATCH - 1], high] : [ratios[first - 1] ?? low, ratios[first]];
  }
  if (high === Infinity)
    throw new NearfaultError(
      'out-of-range',
      `ductility: no strength down to 1/${WEAKEST} of the elastic demand reaches ${target}`,
    );
  return high;
}

/**
 * The spectrum of oscillators of any hysteresis, at constant strength or constant ductility. Periods are in s,
 * strengths in g and displacements in m.
 *
 * @category Core
 * @example
 * ```js
 * import { inelasticSpectrum, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * console.log(inelasticSpectrum({ record, periods: [0.5, 1], ductility: 4 }).yieldSa); // g
 * ```
 */
export function inelasticSpectrum(options: InelasticSpectrumOptions): InelasticSpectrum {
  const { record, periods, strengthRatio, yieldSa, ductility, hysteresis, ...linear } = validate(
    optionsSchema,
    options,
  );
  const elastic = runOscillators(
    record,
    periods.map((period) => ({ oscillator: { ...linear, period }, scale: 1 })),
  );
  const rows = periods.map((period, i) => {
    const demand = elastic[i].peakDisplacement / spectralDisplacement(1, period);
    if (demand < 1e-100)
      throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
    const respond = (ratios: number[]): OscillatorResponse[] =>
      runOscillators(
        record,
        ratios.map((ratio) => ({
          oscillator: { ...linear, hysteresis, period, yieldSa: demand / ratio },
          scale: 1,
          peakOnly: true,
        })),
      );
    const ratio =
      strengthRatio ??
      (yieldSa === undefined ? ratioForDuctility(ductility ?? 1, respond) : demand / yieldSa);
    return { ratio, strength: yieldSa ?? demand / ratio, ...respond([ratio])[0] };
  });
  const collapses = rows.filter(({ status }) => status !== 'completed').length;
  return {
    name: record.name,
    periods,
    yieldSa: rows.map(({ strength }) => strength),
    yieldDisplacement: rows.map(({ strength }, i) => spectralDisplacement(strength, periods[i])),
    peakDisplacement: rows.map((row) => (row.status === 'completed' ? row.peakDisplacement : null)),
    ductility: rows.map((row) => (row.status === 'completed' ? row.ductility : null)),
    strengthRatio: rows.map(({ ratio }) => ratio),
    status: rows.map(({ status }) => status),
    warnings: [
      ...(collapses > 0
        ? [
            warning(
              'softening-structure',
              `${record.name}: the oscillator collapses at ${counted(collapses, 'period')}, where it has no peak.`,
            ),
          ]
        : []),
      ...shortPeriodWarnings(record, periods),
    ],
  };
}
