import * as z from 'zod';
import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { mean, quantile, standardDeviation } from '../numerics/statistics.js';
import { faultingSchema, type Faulting } from '../demand/ratio-model.js';
import { dataSchema, type RatioData } from './measure.js';
import type { MotionMetadata } from './suite.js';

/** A mechanism's group holds its pulse-like motions alone. */
export type MotionGroup = 'all' | 'pulse' | 'no-pulse' | Faulting;

export const groupSchema = z.enum(['all', 'pulse', 'no-pulse', ...faultingSchema.options]);

export function isIn(group: MotionGroup, { pulsePeriod, mechanism }: MotionMetadata): boolean {
  if (group === 'all') return true;
  return pulsePeriod === null ? group === 'no-pulse' : group === 'pulse' || group === mechanism;
}

/** Every table is indexed [grid][strength ratio]. Null is for too few motions, or for collapses among them. */
export interface GroupStatistics {
  group: MotionGroup;
  /** How many motions it holds. */
  count: number;
  mean: (number | null)[][];
  /** The sample median, with a collapse counted as infinite. */
  median: (number | null)[][];
  geometricMean: (number | null)[][];
  /** The standard deviation of the logarithm. */
  dispersion: (number | null)[][];
  coefficientOfVariation: (number | null)[][];
}

const optionsSchema = z.strictObject({ data: dataSchema });

/**
 * The statistics of measured ratios, for the motions with and without a pulse and for each mechanism. Empty groups
 * are left out, and so is `all` unless both kinds are present.
 *
 * @category Research
 * @example
 * ```js
 * import { measureRatios, ratioStatistics, syntheticPulse } from 'nearfault';
 * const motions = [1, 2, 3].map((period) => ({ record: syntheticPulse({ period, amplitude: 1 }), pulsePeriod: period }));
 * const data = measureRatios({ motions, periods: [0.5, 1], strengthRatios: [4] });
 * console.log(ratioStatistics({ data }).groups[0].mean);
 * ```
 */
export function ratioStatistics(options: { data: RatioData }): {
  groups: GroupStatistics[];
  warnings: Warning[];
} {
  const { grid, strengthRatios, motions } = validate(optionsSchema, options).data;
  const mixed = new Set(motions.map(({ pulsePeriod }) => pulsePeriod === null)).size > 1;
  const groups = groupSchema.options.flatMap((group): GroupStatistics[] => {
    const members = motions.filter((motion) => isIn(group, motion));
    if (members.length === 0 || (group === 'all' && !mixed)) return [];
    const table = (statistic: (values: number[]) => number): (number | null)[][] =>
      grid.map((_, i) =>
        strengthRatios.map((_, j) => {
          const value = statistic(members.map(({ ratios }) => ratios[i][j] ?? Infinity));
          return Number.isFinite(value) ? value : null;
        }),
      );
    return [
      {
        group,
        count: members.length,
        mean: table(mean),
        median: table((values) => quantile(values, 0.5)),
        geometricMean: table((values) => exp(mean(values.map(log)))),
        dispersion: table((values) => standardDeviation(values.map(log))),
        coefficientOfVariation: table((values) => standardDeviation(values) / mean(values)),
      },
    ];
  });
  return { groups, warnings: [] };
}
