import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { spectralDisplacement } from '../../common/units.js';
import { rule } from '../../common/validate.js';
import { dampingSchema, DEFAULT_DAMPING } from '../damping.js';
import { collapseDuctility } from '../hysteresis/backbone.js';
import { hysteresisTraits } from '../hysteresis/behaviour.js';
import { hysteresisSchema, type ResolvedHysteresis } from '../hysteresis/schema.js';

export const periodSchema = quantity('s').min(0.001).max(100);

export const damperSchema = z.strictObject({
  coefficient: z.number().min(0).max(1e12),
  exponent: z.number().min(0.05).max(3),
});

/** All that describes an oscillator but its period and strength. */
export const behaviourKeys = {
  damping: dampingSchema
    .default(DEFAULT_DAMPING)
    .describe('Viscous damping ratio, on the initial stiffness.'),
  hysteresis: hysteresisSchema
    .optional()
    .describe('By default elastic, or elastic-perfectly-plastic if `yieldSa` is given.'),
  pDelta: quantity('ratio')
    .min(0)
    .max(0.9)
    .optional()
    .describe('The stability coefficient: geometric stiffness over initial stiffness.'),
  damper: damperSchema
    .optional()
    .describe('A force of coefficient · |v|^exponent for each unit of mass, in SI units.'),
};

export const oscillatorSchema = z
  .strictObject({
    period: periodSchema.describe('Elastic period without P-Delta, s.'),
    yieldSa: quantity('g').min(1e-9).max(1e6).optional().describe('Yield strength over weight, g.'),
    ...behaviourKeys,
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
/** An oscillator with every default filled in. */
export type ResolvedOscillator = z.output<typeof oscillatorSchema>;
/** An oscillator without its period and strength: `damping`, `hysteresis`, `pDelta` and `damper`. */
export type OscillatorBehaviour = Omit<Oscillator, 'period' | 'yieldSa'>;

export function oscillatorHysteresis({ hysteresis, yieldSa }: ResolvedOscillator): ResolvedHysteresis {
  return hysteresis ?? (yieldSa === undefined ? { type: 'elastic' } : { type: 'bilinear', hardening: 0 });
}

/** m; undefined for an oscillator that stays elastic. */
export function displacementAtYield({ hysteresis, yieldSa, period }: ResolvedOscillator): number | undefined {
  return yieldSa === undefined || hysteresis?.type === 'elastic'
    ? undefined
    : spectralDisplacement(yieldSa, period);
}

/** Where the backbone, less P-Delta, has no strength left, m; infinite if nowhere. */
export function displacementAtCollapse(oscillator: ResolvedOscillator): number {
  return (
    (displacementAtYield(oscillator) ?? Infinity) *
    collapseDuctility(oscillatorHysteresis(oscillator), oscillator.pDelta ?? 0)
  );
}

export function canCollapse(oscillator: ResolvedOscillator): boolean {
  return (
    Number.isFinite(displacementAtCollapse(oscillator)) ||
    hysteresisTraits(oscillatorHysteresis(oscillator)).deteriorates
  );
}
