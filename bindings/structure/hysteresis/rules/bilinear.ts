// Kinematic hardening. With a cap or deterioration, it is the bilinear rule of Ibarra, Medina and Krawinkler.
import * as z from 'zod';
import { cappedBackbone, cappedKeys, cappedParameters, cappingRule, isCapped } from '../capping.js';
import { defineRule, hardeningSchema } from '../definition.js';

export const bilinear = defineRule({
  keys: cappedKeys
    .extend({
      type: z.literal('bilinear'),
      hardening: hardeningSchema.default(0).describe('Post-yield stiffness over initial stiffness.'),
    })
    .check(cappingRule),
  traits: (given) => ({
    nearestLoops: 'bilinear',
    suitsRatios: true,
    degrades: isCapped(given),
    deteriorates: given.deterioration !== undefined,
    isPlainBilinear: !isCapped(given),
  }),
  spring: (given, stiffness, strength) =>
    isCapped(given)
      ? {
          rule: 'ImkBilinear',
          stiffness,
          strength,
          hardening: given.hardening,
          own: cappedParameters(given, stiffness, strength),
        }
      : { rule: 'Bilinear', stiffness, strength, hardening: given.hardening },
  backbone: cappedBackbone,
});
