// Elastic unloading and reloading between two capped backbones that deteriorate.
import { at, set } from '../math/array';
import {
  addWork,
  backboneForce,
  CAP,
  CAP_FORCE,
  CAP_WORK,
  crossingLoss,
  endExcursion,
  fail,
  FALL,
  FIRST_FALL,
  lineForce,
  onBackbone,
  OWN_IMK_STATE,
  OWN_SIDE,
  RESIDUAL,
  RISE,
  sideState,
  softenUnloading,
  startBackbones,
  STRENGTH_WORK,
  ULTIMATE,
  UNLOADING_STIFFNESS,
  weaken,
  YIELD,
} from './imk-backbone';
import { DISPLACEMENT, facing, FAILED, FORCE, onBranch, onElasticLine, STIFFNESS, STRENGTH } from './layout';

/** Of a side: 1 once it has no strength. */
const LOST = OWN_SIDE;

const HAS_YIELDED = OWN_IMK_STATE;
const ON_BACKBONE = OWN_IMK_STATE + 1;
/** 1 once the residual plateau is reached; unloading then has half the initial stiffness. */
const IS_SPENT = OWN_IMK_STATE + 2;

function flatten(given: usize, side: usize): void {
  set(side, YIELD, at(given, RESIDUAL));
  set(side, CAP_FORCE, at(given, RESIDUAL));
  set(side, RISE, 0);
  set(side, FALL, 0);
}

function deteriorate(spring: usize, state: usize, sign: f64): void {
  const side = sideState(state, sign);
  const given = facing(spring, sign);
  const residual = at(given, RESIDUAL);
  const strengthLoss = crossingLoss(spring, state, STRENGTH_WORK);
  const capLoss = crossingLoss(spring, state, CAP_WORK);
  endExcursion(state);
  const share = max(0, (1 - strengthLoss) * at(side, YIELD) - residual) / (at(given, STRENGTH) - residual);
  weaken(spring, side, strengthLoss, capLoss, at(given, FIRST_FALL) * share);
  if (at(side, CAP_FORCE) < residual) return flatten(given, side);
  // The hardening line turns about the cap if it would start below the residual strength.
  const start =
    sign * at(state, DISPLACEMENT) + (residual - sign * at(state, FORCE)) / at(state, UNLOADING_STIFFNESS);
  const flattest = (at(side, CAP_FORCE) - residual) / (at(side, CAP) - start);
  if (flattest > 0 && flattest < at(side, RISE)) set(side, RISE, flattest);
}

function strengthAt(given: usize, side: usize, x: f64): f64 {
  return at(side, LOST) != 0 ? 0 : backboneForce(given, side, x);
}

/** A displacement up to which the elastic line surely meets neither zero force nor the backbone of direction `sign`. */
function elasticReach(spring: usize, state: usize, sign: f64, u: f64, force: f64): f64 {
  const side = sideState(state, sign);
  const stiffness = at(state, UNLOADING_STIFFNESS);
  const x = sign * u;
  if (sign * force < 0 && at(state, HAS_YIELDED) != 0) return u - force / stiffness;
  const given = facing(spring, sign);
  const gap = max(0, strengthAt(given, side, x) - sign * force);
  const rising = x + gap / stiffness <= at(side, CAP);
  return sign * min(at(given, ULTIMATE), x + gap / (rising ? stiffness : stiffness - at(side, FALL)));
}

function move(spring: usize, state: usize, u: f64): void {
  const step = u - at(state, DISPLACEMENT);
  const sign = step < 0 ? -1.0 : 1.0;
  const side = sideState(state, sign);
  const before = sign * at(state, FORCE);
  const x = sign * u;
  if (at(state, ON_BACKBONE) == -sign) {
    if (at(state, IS_SPENT) != 0) set(state, UNLOADING_STIFFNESS, at(spring, STIFFNESS) / 2);
    else softenUnloading(spring, state);
    set(state, ON_BACKBONE, 0);
  }
  const stiffness = at(state, UNLOADING_STIFFNESS);
  const trial = before + stiffness * abs(step);
  if (before < 0 && trial >= 0 && at(state, HAS_YIELDED) != 0) deteriorate(spring, state, sign);

  const given = facing(spring, sign);
  const strength = strengthAt(given, side, x);
  const falling = x > at(side, CAP) && trial >= strength;
  if (falling && lineForce(side, x) <= at(given, RESIDUAL)) set(state, IS_SPENT, 1);
  if (x >= at(given, ULTIMATE) || (falling && strength == 0)) {
    set(side, LOST, 1);
    set(state, IS_SPENT, 1);
    flatten(facing(spring, -sign), sideState(state, -sign));
    if (at(sideState(state, -sign), LOST) != 0 || at(facing(spring, -sign), RESIDUAL) == 0)
      set(state, FAILED, 1);
  }
  if (at(state, FAILED) != 0) return fail(state);

  if (trial < strengthAt(given, side, x)) {
    const force = sign * trial;
    return onElasticLine(
      state,
      force,
      stiffness,
      elasticReach(spring, state, -1, u, force),
      elasticReach(spring, state, 1, u, force),
    );
  }
  set(state, HAS_YIELDED, 1);
  set(state, ON_BACKBONE, sign);
  if (at(side, LOST) != 0) onBranch(state, 0, 0, sign, Infinity);
  else onBackbone(spring, state, sign, x);
}

export function moveImkBilinear(spring: usize, state: usize, u: f64): void {
  if (at(state, FAILED) != 0) return;
  startBackbones(spring, state);
  const before = at(state, FORCE);
  move(spring, state, u);
  addWork(state, before, u);
}
