// Two lines with no memory. It centres itself, which comes nearest to pinching.
import * as z from 'zod';
import { defineRule, hardeningBackbone, hardeningKey } from '../definition.js';

export const bilinearElastic = defineRule({
  keys: z.strictObject({ type: z.literal('bilinear-elastic'), hardening: hardeningKey }),
  traits: () => ({
    nearestLoops: 'pinching',
    suitsRatios: false,
    degrades: false,
    deteriorates: false,
    isPlainBilinear: false,
  }),
  spring: ({ hardening }, stiffness, strength) => ({
    rule: 'BilinearElastic',
    stiffness,
    strength,
    hardening,
  }),
  backbone: hardeningBackbone,
});
