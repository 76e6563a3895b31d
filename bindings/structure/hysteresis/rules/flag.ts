// Flag-shaped loops. They centre themselves, which comes nearest to pinching.
import * as z from 'zod';
import { defineRule, hardeningBackbone, hardeningKey, shareSchema } from '../definition.js';

export const flag = defineRule({
  keys: z.strictObject({
    type: z.literal('flag'),
    hardening: hardeningKey,
    dissipation: shareSchema.describe('β: the height of the flag over the yield strength.'),
  }),
  traits: () => ({
    nearestLoops: 'pinching',
    suitsRatios: false,
    degrades: false,
    deteriorates: false,
    isPlainBilinear: false,
  }),
  spring: ({ hardening, dissipation }, stiffness, strength) => ({
    rule: 'Flag',
    stiffness,
    strength,
    hardening,
    own: { dissipation },
  }),
  backbone: hardeningBackbone,
});
