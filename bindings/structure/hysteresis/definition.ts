// All that the rest of the package may know of a hysteresis rule. Each file of rules/ gives one such definition.
import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import type { Spring } from '../../kernel/hysteresis.js';

/** The loops that an equivalent oscillator can have, from the narrowest to the fullest. */
export const EQUIVALENT_LOOPS = ['pinching', 'peak-oriented', 'bilinear'] as const;

/** None has a default, so that a new rule cannot be classed by oversight. */
export interface Traits {
  /** The loops that stand for it in a frame's equivalent oscillator. Any but `bilinear` count as narrow. */
  nearestLoops: (typeof EQUIVALENT_LOOPS)[number];
  /** Whether an oscillator with it has the loops for which the displacement ratios were fitted. */
  suitsRatios: boolean;
  /** Whether it loses stiffness or strength, which makes a frame `degrading` in the static procedures. */
  degrades: boolean;
  /** Whether the work of cycles wears it out. It can then collapse on any backbone, and its loops need fine steps. */
  deteriorates: boolean;
  /** Whether it is kinematic hardening and nothing more, which the batch solver runs in place of its spring. */
  isPlainBilinear: boolean;
}

/** The force under monotonic loading, in units of the yield point. It is straight between its corners. */
export interface Backbone {
  /** Their ductilities. */
  corners: number[];
  forceAt(ductility: number): number;
}

/** What a rule does, given the values of its keys. */
export interface Behaviour<Given> {
  traits(given: Given): Traits;
  /** The core's spring, for this initial stiffness and yield strength. */
  spring(given: Given, stiffness: number, strength: number): Spring;
  backbone(given: Given): Backbone;
}

export interface RuleDefinition<Keys extends z.ZodObject> extends Behaviour<z.output<Keys>> {
  /** Its `type` and parameters as users give them: relative to the initial stiffness and the yield point. */
  keys: Keys;
}

export function defineRule<Keys extends z.ZodObject>(definition: RuleDefinition<Keys>): RuleDefinition<Keys> {
  return definition;
}

export const hardeningSchema = quantity('ratio').min(-1).lt(1);
export const hardeningKey = hardeningSchema
  .min(0)
  .default(0)
  .describe('Post-yield stiffness over initial stiffness.');
export const shareSchema = quantity('ratio').min(0).max(1);

export function hardeningBackbone({ hardening }: { hardening: number }): Backbone {
  return {
    corners: [1],
    forceAt: (ductility) => (ductility <= 1 ? ductility : 1 + hardening * (ductility - 1)),
  };
}
