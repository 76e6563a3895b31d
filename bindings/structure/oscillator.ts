import * as z from 'zod';
import { rule } from '../common/validate.js';

export const periodSchema = z.number().min(0.001).max(100);
export const dampingSchema = z.number().min(0).max(0.99);
export const hardeningSchema = z.number().min(-1).lt(1);

export const DEFAULT_DAMPING = 0.05;

const hysteresisSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('elastic') }),
  z.strictObject({
    type: z.literal('bilinear'),
    hardening: hardeningSchema.default(0).describe('Post-yield stiffness over initial stiffness.'),
  }),
]);

export const oscillatorSchema = z
  .strictObject({
    period: periodSchema.describe('Elastic period, s.'),
    damping: dampingSchema
      .default(DEFAULT_DAMPING)
      .describe('Viscous damping ratio, on the initial stiffness.'),
    yieldSa: z.number().min(1e-9).max(1e6).optional().describe('Yield strength over weight, g.'),
    hysteresis: hysteresisSchema
      .optional()
      .describe('By default elastic, or elastic-perfectly-plastic if `yieldSa` is given.'),
  })
  .check(
    rule(({ yieldSa, hysteresis }) =>
      yieldSa === undefined && hysteresis && hysteresis.type !== 'elastic'
        ? [['yieldSa'], `expected the yield strength in g for ${hysteresis.type} hysteresis, found nothing`]
        : undefined,
    ),
  );

/** A single-degree-of-freedom system: `period` in s, `damping` as a ratio, `yieldSa` in g, and its `hysteresis`. */
export type Oscillator = z.input<typeof oscillatorSchema>;
export type ResolvedOscillator = z.output<typeof oscillatorSchema>;

/** The yield strength in g, or undefined for an oscillator that stays elastic. */
export function yieldStrength({ yieldSa, hysteresis }: ResolvedOscillator): number | undefined {
  return hysteresis?.type === 'elastic' ? undefined : yieldSa;
}

export function hardeningOf({ hysteresis }: ResolvedOscillator): number {
  return hysteresis?.type === 'bilinear' ? hysteresis.hardening : 0;
}
