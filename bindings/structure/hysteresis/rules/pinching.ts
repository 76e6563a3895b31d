// The peak-oriented rule, with a break point on the way to the peak (Ibarra, Medina and Krawinkler).
import * as z from 'zod';
import { cappedBackbone, cappedKeys, cappedParameters, cappingRule } from '../capping.js';
import { defineRule, shareSchema } from '../definition.js';

export const pinchingKeys = {
  pinchingForce: shareSchema
    .default(0.5)
    .describe('κf: reloading first aims at this share of the peak force.'),
  pinchingDisplacement: shareSchema
    .default(0.5)
    .describe('κd: it does so up to 1 − κd of the permanent displacement.'),
  pinchesBeforeYield: z
    .boolean()
    .default(true)
    .describe('Whether reloading is pinched towards a side that has not yielded.'),
};

export const pinching = defineRule({
  keys: cappedKeys.extend({ type: z.literal('pinching'), ...pinchingKeys }).check(cappingRule),
  traits: (given) => ({
    nearestLoops: 'pinching',
    suitsRatios: false,
    degrades: true,
    deteriorates: given.deterioration !== undefined,
    isPlainBilinear: false,
  }),
  spring: (given, stiffness, strength) => ({
    rule: 'Pinching',
    stiffness,
    strength,
    hardening: given.hardening,
    own: {
      pinchForce: given.pinchingForce,
      pinchDisplacement: given.pinchingDisplacement,
      sparesUnyielded: Number(!given.pinchesBeforeYield),
      ...cappedParameters(given, stiffness, strength),
    },
  }),
  backbone: cappedBackbone,
});
