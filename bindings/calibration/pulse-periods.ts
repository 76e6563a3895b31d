// The regressions of Baltzopoulos (2015), figure 4.4, and of Esfahanian & Aghakouchak (2015), Table 5.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { asJobs, runNow, type Plan } from '../common/jobs/plan.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { log, square } from '../kernel/math.js';
import { studentBound } from '../numerics/distributions.js';
import { mean, sum } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import { spectralPeriods } from '../spectrum/corner-period.js';
import { faultingSchema, type Faulting } from '../demand/ratio-model.js';
import { isIn } from './statistics.js';
import { motionsSchema, type CalibrationMotion } from './suite.js';

/** y = intercept + slope · x, by ordinary least squares. The intervals are 95 %. */
export interface LineFit {
  count: number;
  intercept: number;
  slope: number;
  interceptInterval: [number, number];
  slopeInterval: [number, number];
  /** The standard deviation of the residuals. */
  sigma: number;
  correlation: number;
}

/** Undefined for fewer than three points, or where they share one x or one y. */
export function fitLine(points: readonly (readonly [number, number])[]): LineFit | undefined {
  const count = points.length;
  const [x, y] = [0, 1].map((axis) => mean(points.map((point) => point[axis])));
  const [xx, xy, yy] = [
    sum(points.map(([a]) => square(a - x))),
    sum(points.map(([a, b]) => (a - x) * (b - y))),
    sum(points.map(([, b]) => square(b - y))),
  ];
  if (count < 3 || xx < 1e-12 || yy < 1e-12) return undefined;
  const slope = xy / xx;
  const intercept = y - slope * x;
  const sigma = Math.sqrt(Math.max(0, yy - slope * xy) / (count - 2));
  const around = (value: number, variance: number): [number, number] => {
    const half = studentBound(0.95, count - 2) * sigma * Math.sqrt(variance);
    return [value - half, value + half];
  };
  return {
    count,
    intercept,
    slope,
    interceptInterval: around(intercept, 1 / count + (x * x) / xx),
    slopeInterval: around(slope, 1 / xx),
    sigma,
    correlation: xy / Math.sqrt(xx * yy),
  };
}

/** The pulse period against magnitude and against the predominant period. */
export interface PulsePeriodRegressions {
  /** Periods are in s. `predominantPeriod` is Tg, where the 5 %-damped pseudo-velocity peaks. */
  pulses: {
    name: string;
    pulsePeriod: number;
    predominantPeriod: number;
    magnitude: number | null;
    mechanism: Faulting | null;
  }[];
  /** ln Tp against magnitude, for all pulses and for each mechanism that has enough. */
  onMagnitude: (LineFit & { group: 'pulse' | Faulting })[];
  /** Tp against Tg. */
  onPredominantPeriod: LineFit | null;
  warnings: Warning[];
}

const optionsSchema = z.strictObject({ motions: motionsSchema });

export const PREDOMINANT_PERIOD = {
  kind: 'predominantPeriod',
  run: ({ record }: { record: Accelerogram }) => ({
    name: record.name,
    period: spectralPeriods(record).predominantPeriod,
  }),
};

export function* planRegressions(motions: readonly CalibrationMotion[]): Plan<PulsePeriodRegressions> {
  const withPulse = motions.filter(({ pulsePeriod }) => pulsePeriod !== null);
  const found = yield* asJobs('Measuring spectra', PREDOMINANT_PERIOD, withPulse, ({ record }) => ({
    record,
  }));
  const pulses = withPulse.map(({ pulsePeriod, magnitude = null, mechanism = null }, i) => ({
    name: found[i].name,
    pulsePeriod: pulsePeriod ?? NaN,
    predominantPeriod: found[i].period,
    magnitude,
    mechanism,
  }));
  if (pulses.length < 3)
    throw new NearfaultError(
      'invalid-input',
      `expected at least 3 motions with a pulse, found ${pulses.length}`,
    );
  const warnings: Warning[] = [];
  const unknown = pulses.filter(({ magnitude }) => magnitude === null).length;
  if (unknown > 0)
    warnings.push(
      warning(
        'record-skipped',
        `Left out of the regression for having no listed magnitude: ${unknown} of ${counted(pulses.length, 'pulse')}.`,
      ),
    );

  const onMagnitude = (['pulse', ...faultingSchema.options] as const).flatMap((group) => {
    const points = motions.flatMap((motion): [number, number][] =>
      isIn(group, motion) && motion.magnitude !== undefined
        ? [[motion.magnitude, log(motion.pulsePeriod ?? NaN)]]
        : [],
    );
    const line = fitLine(points);
    if (!line && points.length > 0)
      warnings.push(
        warning(
          'few-records',
          `the group ${group} has no line: it needs 3 pulses, and more than one magnitude.`,
        ),
      );
    return line ? { group, ...line } : [];
  });
  const onPredominantPeriod =
    fitLine(pulses.map((pulse) => [pulse.predominantPeriod, pulse.pulsePeriod])) ?? null;
  return { pulses, onMagnitude, onPredominantPeriod, warnings };
}

/**
 * Regresses the pulse period on magnitude and on the predominant period Tg.
 *
 * @category Research
 * @example
 * ```js
 * import { pulsePeriodRegressions, syntheticPulse } from 'nearfault';
 * const motions = [[1, 5.8], [2, 6.5], [4, 7]].map(([period, magnitude]) => ({
 *   record: syntheticPulse({ period, amplitude: 1 }), pulsePeriod: period, magnitude,
 * }));
 * console.log(pulsePeriodRegressions({ motions }).onMagnitude[0].slope);
 * ```
 */
export function pulsePeriodRegressions(options: {
  motions: readonly CalibrationMotion[];
}): PulsePeriodRegressions {
  return runNow(planRegressions(validate(optionsSchema, options).motions));
}
