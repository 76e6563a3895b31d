// Asks a rule's definition, so that no other code needs a list of rules.
import type { Spring } from '../../kernel/hysteresis.js';
import { EQUIVALENT_LOOPS, type Backbone, type Behaviour, type Traits } from './definition.js';
import { RULES } from './rules/index.js';
import { parallelParts, type ResolvedHysteresis, type SimpleHysteresis } from './schema.js';

const BY_TYPE: Record<string, Behaviour<SimpleHysteresis>> = Object.fromEntries(
  RULES.map((rule) => [rule.keys.shape.type.value, rule]),
);

export const ruleBackbone = (given: SimpleHysteresis): Backbone => BY_TYPE[given.type].backbone(given);

/** The traits of springs that act together. Their loops count as the narrowest among them. */
export function combinedTraits(parts: readonly Traits[]): Traits {
  return {
    nearestLoops:
      EQUIVALENT_LOOPS.find((loops) => parts.some(({ nearestLoops }) => nearestLoops === loops)) ??
      'bilinear',
    suitsRatios: false,
    degrades: parts.some(({ degrades }) => degrades),
    deteriorates: parts.some(({ deteriorates }) => deteriorates),
    isPlainBilinear: false,
  };
}

export function hysteresisTraits(given: ResolvedHysteresis): Traits {
  return given.type === 'parallel'
    ? combinedTraits(given.parts.map(({ hysteresis }) => hysteresisTraits(hysteresis)))
    : BY_TYPE[given.type].traits(given);
}

/** The core's springs for a rule with this initial stiffness and yield strength. */
export function buildSprings(hysteresis: ResolvedHysteresis, stiffness: number, strength: number): Spring[] {
  return parallelParts(hysteresis, stiffness, strength).map((part) =>
    BY_TYPE[part.hysteresis.type].spring(part.hysteresis, part.stiffness, part.strength),
  );
}
