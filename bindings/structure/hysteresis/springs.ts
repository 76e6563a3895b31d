import type { Spring } from '../../kernel/hysteresis.js';
import {
  isCapped,
  parallelParts,
  type Capping,
  type ResolvedHysteresis,
  type SimpleHysteresis,
} from './schema.js';

/** A rule without a cap is given one at this ductility, which no analysis reaches. */
const NO_CAP = 1e6;

function cappingValues(given: Capping, stiffness: number, strength: number): number[] {
  const {
    cappingDuctility = NO_CAP,
    postCapSlope = -1,
    residualStrength = 0,
    ultimateDuctility = Infinity,
    deterioration,
  } = given;
  const yieldDisplacement = strength / stiffness;
  const work = (['strength', 'postCap', 'reloading', 'unloading'] as const).map(
    (mode) => (deterioration?.[mode] ?? deterioration?.capacity ?? Infinity) * strength * yieldDisplacement,
  );
  return [
    cappingDuctility * yieldDisplacement,
    postCapSlope * stiffness,
    residualStrength * strength,
    ultimateDuctility * yieldDisplacement,
    ...work,
    deterioration?.exponent ?? 1,
  ];
}

function simpleSpring(given: SimpleHysteresis, stiffness: number, strength: number): Spring {
  if (given.type === 'elastic')
    return { rule: 'bilinear', stiffness, strength: Infinity, hardening: 0, own: [] };
  const spring = (rule: Spring['rule'], ...own: number[]): Spring => ({
    rule,
    stiffness,
    strength,
    hardening: given.hardening,
    own,
  });
  switch (given.type) {
    case 'bilinear':
      return isCapped(given)
        ? spring('imk-bilinear', ...cappingValues(given, stiffness, strength))
        : spring('bilinear');
    case 'bilinear-elastic':
      return spring('bilinear-elastic');
    case 'flag':
      return spring('flag', given.dissipation);
    case 'menegotto-pinto':
      return spring('menegotto-pinto', given.r0, given.cr1, given.cr2);
    case 'peak-oriented':
      return spring('peak-oriented', ...cappingValues(given, stiffness, strength));
    case 'pinching':
      return spring(
        'pinching',
        ...cappingValues(given, stiffness, strength),
        given.pinchingForce,
        given.pinchingDisplacement,
        Number(!given.pinchesBeforeYield),
      );
  }
}

/** The kernel's springs for a rule with this initial stiffness and yield strength. */
export function buildSprings(hysteresis: ResolvedHysteresis, stiffness: number, strength: number): Spring[] {
  return parallelParts(hysteresis, stiffness, strength).map((part) =>
    simpleSpring(part.hysteresis, part.stiffness, part.strength),
  );
}
