// Full loops with rounded corners. Its asymptotes stand for its backbone.
import * as z from 'zod';
import { defineRule, hardeningBackbone, hardeningKey } from '../definition.js';

export const menegottoPinto = defineRule({
  keys: z.strictObject({
    type: z.literal('menegotto-pinto'),
    hardening: hardeningKey,
    r0: z.number().min(1).max(100).default(20).describe('The sharpness of the first transition.'),
    cr1: z.number().min(0).max(0.99).default(0.925).describe('The share of it that yielding takes away.'),
    cr2: z
      .number()
      .positive()
      .max(100)
      .default(0.15)
      .describe('The plastic excursion that takes half of that.'),
  }),
  traits: () => ({
    nearestLoops: 'bilinear',
    suitsRatios: false,
    degrades: false,
    deteriorates: false,
    isPlainBilinear: false,
  }),
  spring: ({ hardening, r0, cr1, cr2 }, stiffness, strength) => ({
    rule: 'MenegottoPinto',
    stiffness,
    strength,
    hardening,
    own: { r0, cr1, cr2 },
  }),
  backbone: hardeningBackbone,
});
