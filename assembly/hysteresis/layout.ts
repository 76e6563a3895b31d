// A spring is one block of f64 values: its parameters, its committed state, then its trial state.
// A rule is a function that moves a state, in place, to a new displacement. All states start as zeros.
import { at, from, set } from '../math/array';

// Parameters. Rules ignore those that they do not use.
export const RULE = 0;
export const STIFFNESS = 1;
export const STRENGTH = 2;
/** Post-yield stiffness over the initial one. */
export const HARDENING = 3;
/** The first of a rule's own parameters. */
export const OWN_PARAMETERS = 4;
/** The first eight parameters again, for negative forces. They are zeros where both directions are alike. */
export const NEGATIVE = 16;
export const PARAMETER_COUNT = 24;

// The part of the state that every rule keeps.
export const DISPLACEMENT = 0;
export const FORCE = 1;
export const TANGENT = 2;
/**
 * From LOW to HIGH the force follows the tangent and nothing else happens, as long as the motion keeps the sign of
 * HEADING (either sign if that is 0). A solver may skip the rule there. A curved rule gives an empty range.
 */
export const LOW = 3;
export const HIGH = 4;
export const HEADING = 5;
/** 1 once all strength is lost for good. */
export const FAILED = 6;
/** The first of a rule's own state values. */
export const OWN_STATE = 7;
export const STATE_COUNT = 45;

/** Puts the state on a line that may be followed in both directions. */
export function onElasticLine(state: usize, force: f64, tangent: f64, low: f64, high: f64): void {
  set(state, FORCE, force);
  set(state, TANGENT, tangent);
  set(state, LOW, low);
  set(state, HIGH, high);
  set(state, HEADING, 0);
}

/** Puts the state on a branch that holds only while the motion goes on in direction `sign`, as far as sign·u = end. */
export function onBranch(state: usize, force: f64, tangent: f64, sign: f64, end: f64): void {
  onElasticLine(state, force, tangent, sign > 0 ? -Infinity : -end, sign > 0 ? end : Infinity);
  set(state, HEADING, sign);
}

export function yieldDisplacement(spring: usize): f64 {
  return at(spring, STRENGTH) / at(spring, STIFFNESS);
}

/** The spring as it is in one direction. Only its first eight parameters may be read from this. */
export function facing(spring: usize, sign: f64): usize {
  return sign < 0 && at(spring, NEGATIVE + STRENGTH) != 0 ? from(spring, NEGATIVE) : spring;
}
