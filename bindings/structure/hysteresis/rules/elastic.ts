// A spring that never yields.
import * as z from 'zod';
import { defineRule } from '../definition.js';

export const elastic = defineRule({
  keys: z.strictObject({ type: z.literal('elastic') }),
  traits: () => ({
    nearestLoops: 'bilinear',
    suitsRatios: true,
    degrades: false,
    deteriorates: false,
    isPlainBilinear: false,
  }),
  spring: (_, stiffness) => ({ rule: 'Bilinear', stiffness, strength: Infinity, hardening: 0 }),
  backbone: () => ({ corners: [], forceAt: (ductility) => ductility }),
});
