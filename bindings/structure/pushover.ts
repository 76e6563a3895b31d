import * as z from 'zod';
import { percent, rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { spectralDisplacement } from '../common/units.js';
import { rule, type Path } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { deteriorationSchema } from './hysteresis.js';
import { periodSchema } from './oscillator.js';

/** [roof displacement in m, base shear in N] pairs. */
export type CapacityCurve = readonly (readonly [number, number])[];

function curveFault(curve: CapacityCurve): string | [Path, string] | undefined {
  const first = curve[0][0] === 0 && curve[0][1] === 0 ? 1 : 0;
  if (first === curve.length) return 'expected a point beyond the origin, found none';
  for (let i = first; i < curve.length; i++) {
    const [displacement, shear] = curve[i];
    const previous = i > 0 ? curve[i - 1][0] : 0;
    if (displacement <= previous)
      return [[i, 0], `expected a displacement above ${previous}, found ${displacement}`];
    if (i === first && shear <= 0) return [[i, 1], `expected a base shear above 0, found ${shear}`];
    if (shear < 0) return [[i, 1], `expected a base shear of at least 0, found ${shear}`];
  }
  return undefined;
}

export const curveSchema = z
  .array(z.tuple([z.number().max(1e4), z.number().max(1e15)]))
  .min(1)
  .max(LIMITS.curvePoints)
  .check(rule<CapacityCurve>(curveFault))
  .transform((curve): [number, number][] => (curve[0][0] === 0 ? curve : [[0, 0], ...curve]))
  .describe('[roof displacement in m, base shear in N] pairs, with rising displacement.');

export const pushoverSchema = z.strictObject({
  period: periodSchema.describe('Fundamental period at the initial stiffness of the curve, s.'),
  weight: z.number().positive().max(1e15).describe('Effective seismic weight, N.'),
  c0: z.number().min(0.1).max(5).describe('Roof displacement over that of the equivalent oscillator.'),
  cm: z.number().min(0.1).max(1).default(1).describe('Effective mass factor.'),
  c2: z.number().min(1).max(10).default(1).describe('Factor for degrading hysteresis.'),
  c3: z.number().min(1).max(10).default(1).describe('Factor for dynamic P-Delta effects.'),
  curve: curveSchema,
  hysteresis: z
    .strictObject({
      type: z.enum(['pinching', 'peak-oriented', 'bilinear']),
      deterioration: deteriorationSchema.optional(),
    })
    .optional()
    .describe(
      'The loops of the equivalent oscillator in a collapse analysis. By default pinching, with no deterioration.',
    ),
});

/** A structure described by its capacity `curve` (m, N), `period` (s), `weight` (N) and coefficients. */
export type Pushover = z.input<typeof pushoverSchema>;
export type ResolvedPushover = z.output<typeof pushoverSchema>;

export function initialStiffness(curve: CapacityCurve): number {
  return curve[1][1] / curve[1][0];
}

/** The effective mass of the first mode over the whole mass, as the period and the initial stiffness imply it. */
export function modalMassRatio({ period, weight, c0, curve }: ResolvedPushover): number {
  return (initialStiffness(curve) * c0 * spectralDisplacement(1, period)) / weight;
}

/** Period, weight and initial stiffness imply a modal mass. One far from the weight betrays a wrong unit. */
export function consistencyWarnings(pushover: ResolvedPushover): Warning[] {
  const { period, curve } = pushover;
  const stiffness = initialStiffness(curve);
  const massRatio = modalMassRatio(pushover);
  if (massRatio >= 0.4 && massRatio <= 1.5) return [];
  const message =
    `the period of ${period} s and the curve's initial stiffness of ${rounded(stiffness)} N/m imply a modal mass of ` +
    `${percent(massRatio)} of the weight; 60 to 100 % is usual. Check that the curve is in m and N, and the weight in N.`;
  return [warning('inconsistent-structure', message)];
}
