// Reloading aims at the farthest earlier peak (Ibarra, Medina and Krawinkler).
import * as z from 'zod';
import { cappedBackbone, cappedKeys, cappedParameters, cappingRule } from '../capping.js';
import { defineRule } from '../definition.js';

export const peakOriented = defineRule({
  keys: cappedKeys.extend({ type: z.literal('peak-oriented') }).check(cappingRule),
  traits: (given) => ({
    nearestLoops: 'peak-oriented',
    suitsRatios: false,
    degrades: true,
    deteriorates: given.deterioration !== undefined,
    isPlainBilinear: false,
  }),
  spring: (given, stiffness, strength) => ({
    rule: 'PeakOriented',
    stiffness,
    strength,
    hardening: given.hardening,
    own: cappedParameters(given, stiffness, strength),
  }),
  backbone: cappedBackbone,
});
