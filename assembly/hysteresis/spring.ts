// The one contract between solvers and rules: try, read, commit, revert, reset.
// Springs that follow one another in memory act in parallel, and are handled together.
import { at, from, set } from '../math/array';
import { addWork } from './imk-backbone';
import {
  DISPLACEMENT,
  FAILED,
  FORCE,
  HEADING,
  HIGH,
  LOW,
  onElasticLine,
  PARAMETER_COUNT,
  RULE,
  STATE_COUNT,
  STIFFNESS,
  TANGENT,
} from './layout';
import { moveByRule, Rule } from './rules';

const SPRING_SIZE = PARAMETER_COUNT + 2 * STATE_COUNT;

/** The combined response after the latest call, in the layout of a state's common part. */
export const RESPONSE = memory.data(64, 8);

/** The f64 values in one spring's block. */
export function springSize(): i32 {
  return SPRING_SIZE;
}

export function springAt(springs: usize, index: i32): usize {
  return from(springs, index * SPRING_SIZE);
}

function committed(spring: usize): usize {
  return from(spring, PARAMETER_COUNT);
}

function trial(spring: usize): usize {
  return from(spring, PARAMETER_COUNT + STATE_COUNT);
}

function move(spring: usize, state: usize, u: f64): void {
  if (u == at(state, DISPLACEMENT)) return;
  moveByRule(spring, state, u);
  set(state, DISPLACEMENT, u);
}

function gather(state: usize, first: bool): void {
  if (first) {
    set(RESPONSE, FORCE, at(state, FORCE));
    set(RESPONSE, TANGENT, at(state, TANGENT));
    set(RESPONSE, LOW, at(state, LOW));
    set(RESPONSE, HIGH, at(state, HIGH));
    set(RESPONSE, HEADING, at(state, HEADING));
    set(RESPONSE, FAILED, at(state, FAILED));
    return;
  }
  set(RESPONSE, FORCE, at(RESPONSE, FORCE) + at(state, FORCE));
  set(RESPONSE, TANGENT, at(RESPONSE, TANGENT) + at(state, TANGENT));
  set(RESPONSE, LOW, max(at(RESPONSE, LOW), at(state, LOW)));
  set(RESPONSE, HIGH, min(at(RESPONSE, HIGH), at(state, HIGH)));
  if (at(state, HEADING) != 0) set(RESPONSE, HEADING, at(state, HEADING));
  set(RESPONSE, FAILED, min(at(RESPONSE, FAILED), at(state, FAILED)));
}

/** Moves from the committed state to u, forgetting any earlier trial. */
export function trySprings(springs: usize, count: i32, u: f64): void {
  for (let i = 0; i < count; i++) {
    const spring = springAt(springs, i);
    memory.copy(trial(spring), committed(spring), STATE_COUNT * 8);
    move(spring, trial(spring), u);
    gather(trial(spring), i == 0);
  }
}

export function commitSprings(springs: usize, count: i32): void {
  for (let i = 0; i < count; i++)
    memory.copy(committed(springAt(springs, i)), trial(springAt(springs, i)), STATE_COUNT * 8);
}

export function revertSprings(springs: usize, count: i32): void {
  trySprings(springs, count, at(committed(springs), DISPLACEMENT));
}

export function resetSprings(springs: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const spring = springAt(springs, i);
    memory.fill(committed(spring), 0, STATE_COUNT * 8);
    onElasticLine(committed(spring), 0, at(spring, STIFFNESS), 0, 0);
  }
  revertSprings(springs, count);
}

/** A trial and its commit in one, with no copying, for solvers that never go back. Do not commit after it. */
export function advanceSprings(springs: usize, count: i32, u: f64): void {
  for (let i = 0; i < count; i++) {
    const spring = springAt(springs, i);
    move(spring, committed(spring), u);
    gather(committed(spring), i == 0);
  }
}

/** `advanceSprings` to a point between LOW and HIGH, reached in the sign of HEADING. It leaves RESPONSE as it was. */
export function slideSprings(springs: usize, count: i32, u: f64): void {
  for (let i = 0; i < count; i++) {
    const spring = springAt(springs, i);
    const state = committed(spring);
    const rule = <i32>at(spring, RULE);
    if (rule != Rule.PeakOriented && rule != Rule.Pinching) {
      move(spring, state, u);
    } else {
      // These rules keep nothing along a line but the work done.
      const force = at(state, FORCE);
      set(state, FORCE, force + at(state, TANGENT) * (u - at(state, DISPLACEMENT)));
      addWork(state, force, u);
      set(state, DISPLACEMENT, u);
    }
  }
}

/** Drives springs from rest through `length` displacements, each reached in its own number of equal steps. */
export function driveSprings(
  springs: usize,
  count: i32,
  displacements: usize,
  steps: usize,
  length: i32,
  forces: usize,
): void {
  resetSprings(springs, count);
  for (let n = 0, start = 0.0; n < length; n++) {
    const end = at(displacements, n);
    for (let left = at(steps, n) - 1; left >= 0; left--) {
      trySprings(springs, count, end - ((end - start) * left) / at(steps, n));
      commitSprings(springs, count);
    }
    set(forces, n, at(RESPONSE, FORCE));
    start = end;
  }
}
