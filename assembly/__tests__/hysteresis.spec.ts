// One suite for every rule: the contract that oscillators and frame hinges rely on.
import { FORCE, HEADING, HIGH, LOW, TANGENT } from '../hysteresis/layout';
import { Rule } from '../hysteresis/rules';
import {
  commitSprings,
  resetSprings,
  RESPONSE,
  revertSprings,
  springSize,
  trySprings,
} from '../hysteresis/spring';
import { at, set } from '../math/array';
import { blank } from './support';

const RULES = Rule.Pinching + 1;
const HISTORY: f64[] = [0.5, 2.6, 1.9, 3.1, -0.4, 0.3, -2.2, -1.7, -2.9, 1.2, 0.9, 4.6, -3.3, 5.2, 0];

/** Unit stiffness and strength. The capped rules deteriorate if `work` is finite. */
function unitSpring(rule: i32, work: f64): usize {
  const own: f64[] =
    rule == Rule.Flag
      ? [0.6]
      : rule == Rule.MenegottoPinto
        ? [20, 0.925, 0.15]
        : [4, -0.2, 0.1, 50, work, work, work, work, 1, 0.5, 0.5];
  const values = ([<f64>rule, 1, 1, 0.05] as f64[]).concat(own);
  const spring = blank(springSize());
  for (let i = 0; i < values.length; i++) set(spring, i, values[i]);
  resetSprings(spring, 1);
  return spring;
}

function forceAt(spring: usize, u: f64): f64 {
  trySprings(spring, 1, u);
  return at(RESPONSE, FORCE);
}

function step(spring: usize, u: f64): f64 {
  const force = forceAt(spring, u);
  commitSprings(spring, 1);
  return force;
}

function areEqual(a: usize, b: usize): bool {
  return memory.compare(a, b, 8 * springSize()) == 0;
}

describe('every hysteresis rule', () => {
  it('forgets a trial that is not committed', () => {
    for (let rule = 0; rule < RULES; rule++) {
      const wavering = unitSpring(rule, 200);
      const steady = unitSpring(rule, 200);
      for (let i = 0; i < HISTORY.length; i++) {
        forceAt(wavering, -3 * HISTORY[i] - 1);
        expect(step(wavering, HISTORY[i])).toBe(step(steady, HISTORY[i]));
      }
      expect(areEqual(wavering, steady)).toBe(true);
    }
  });

  it('restores every value on revert and on reset', () => {
    for (let rule = 0; rule < RULES; rule++) {
      const spring = unitSpring(rule, 200);
      const copy = blank(springSize());
      for (let i = 0; i < HISTORY.length; i++) step(spring, HISTORY[i]);
      memory.copy(copy, spring, 8 * springSize());
      forceAt(spring, 9);
      revertSprings(spring, 1);
      expect(areEqual(spring, copy)).toBe(true);
      resetSprings(spring, 1);
      expect(areEqual(spring, unitSpring(rule, 200))).toBe(true);
    }
  });

  it('has the tangent of a finite difference, and follows it to the ends of its range', () => {
    for (let rule = 0; rule < RULES; rule++) {
      const spring = unitSpring(rule, 200);
      for (let i = 0, before = 0.0; i < HISTORY.length; before = HISTORY[i++]) {
        const u = HISTORY[i];
        const force = step(spring, u);
        const tangent = at(RESPONSE, TANGENT);
        const low = at(RESPONSE, HEADING) > 0 ? u : max(u - 9, at(RESPONSE, LOW));
        const high = at(RESPONSE, HEADING) < 0 ? u : min(u + 9, at(RESPONSE, HIGH));
        const nudge = u > before ? 1e-7 : -1e-7;
        expect(abs((forceAt(spring, u + nudge) - force) / nudge - tangent)).toBeLessThan(1e-5);
        expect(
          abs(forceAt(spring, u + 0.999 * (low - u)) - force - 0.999 * tangent * (low - u)),
        ).toBeLessThan(1e-12);
        expect(
          abs(forceAt(spring, u + 0.999 * (high - u)) - force - 0.999 * tangent * (high - u)),
        ).toBeLessThan(1e-12);
      }
    }
  });

  it('gives the same force in one step as in many, without deterioration', () => {
    for (let rule = 0; rule < RULES; rule++) {
      const coarse = unitSpring(rule, Infinity);
      const fine = unitSpring(rule, Infinity);
      for (let i = 0, before = 0.0; i < HISTORY.length; before = HISTORY[i++]) {
        for (let k = 1; k < 50; k++) step(fine, before + ((HISTORY[i] - before) * <f64>k) / 50);
        expect(abs(step(fine, HISTORY[i]) - step(coarse, HISTORY[i]))).toBeLessThan(1e-10);
      }
    }
  });
});
