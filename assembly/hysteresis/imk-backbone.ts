// What the Ibarra-Medina-Krawinkler rules share: a capped backbone for each direction, and its deterioration by work.
// A direction's values are in mirrored coordinates, x = sign·u and f = sign·F.
import { at, from, set } from '../math/array';
import {
  DISPLACEMENT,
  facing,
  FAILED,
  FORCE,
  HARDENING,
  onBranch,
  onElasticLine,
  OWN_PARAMETERS,
  OWN_STATE,
  STIFFNESS,
  STRENGTH,
  yieldDisplacement,
} from './layout';

export const FIRST_CAP = OWN_PARAMETERS;
export const FIRST_FALL = OWN_PARAMETERS + 1;
export const RESIDUAL = OWN_PARAMETERS + 2;
export const ULTIMATE = OWN_PARAMETERS + 3;
// The work that exhausts each mode of deterioration; infinite for none.
export const STRENGTH_WORK = OWN_PARAMETERS + 4;
export const CAP_WORK = OWN_PARAMETERS + 5;
export const RELOADING_WORK = OWN_PARAMETERS + 6;
export const UNLOADING_WORK = OWN_PARAMETERS + 7;
export const EXPONENT = OWN_PARAMETERS + 8;
export const PINCH_FORCE = OWN_PARAMETERS + 9;
export const PINCH_DISPLACEMENT = OWN_PARAMETERS + 10;
/** 1 to reload straight towards a side that has not yielded. */
export const SPARES_UNYIELDED = OWN_PARAMETERS + 11;

export const UNLOADING_STIFFNESS = OWN_STATE;
const WORK = OWN_STATE + 1;
const WORK_AT_CROSSING = OWN_STATE + 2;
const SIDES = OWN_STATE + 3;

// Within a side.
export const YIELD = 0;
/** The hardening slope. */
export const RISE = 1;
export const CAP = 2;
export const CAP_FORCE = 3;
/** The post-cap slope, negative. */
export const FALL = 4;
/** The first of a rule's own values for a side. */
export const OWN_SIDE = 5;
const SIDE_COUNT = 11;

/** The first of a rule's own state values. */
export const OWN_IMK_STATE = SIDES + 2 * SIDE_COUNT;

export function sideState(state: usize, sign: f64): usize {
  return from(state, sign > 0 ? SIDES : SIDES + SIDE_COUNT);
}

/** Fills in a state that is still all zeros, and says whether it was. */
export function startBackbones(spring: usize, state: usize): bool {
  if (at(sideState(state, 1), CAP) != 0 || at(state, WORK) != 0) return false;
  set(state, UNLOADING_STIFFNESS, at(spring, STIFFNESS));
  for (let sign = -1.0; sign <= 1; sign += 2) {
    const side = sideState(state, sign);
    const given = facing(spring, sign);
    const rise = at(given, HARDENING) * at(given, STIFFNESS);
    set(side, YIELD, at(given, STRENGTH));
    set(side, RISE, rise);
    set(side, CAP, at(given, FIRST_CAP));
    set(side, CAP_FORCE, at(given, STRENGTH) + rise * (at(given, FIRST_CAP) - yieldDisplacement(given)));
    set(side, FALL, at(given, FIRST_FALL));
  }
  return true;
}

function slopeAt(side: usize, x: f64): f64 {
  return at(side, x < at(side, CAP) ? RISE : FALL);
}

/** The backbone's two lines, without the residual floor. */
export function lineForce(side: usize, x: f64): f64 {
  return at(side, CAP_FORCE) + slopeAt(side, x) * (x - at(side, CAP));
}

/** `given` is the spring as it faces that side. */
export function backboneForce(given: usize, side: usize, x: f64): f64 {
  return max(at(given, RESIDUAL), lineForce(side, x));
}

export function onBackbone(spring: usize, state: usize, sign: f64, x: f64): void {
  const side = sideState(state, sign);
  const given = facing(spring, sign);
  const residual = at(given, RESIDUAL);
  const line = lineForce(side, x);
  const slope = slopeAt(side, x);
  const meeting = slope == 0 ? Infinity : x + (residual - line) / slope;
  let end = at(given, ULTIMATE);
  if (x < at(side, CAP)) end = min(end, at(side, CAP));
  if (meeting >= x) end = min(end, meeting);
  onBranch(state, sign * max(residual, line), line > residual ? slope : 0, sign, end);
}

export function fail(state: usize): void {
  set(state, FAILED, 1);
  onElasticLine(state, 0, 0, -Infinity, Infinity);
}

/** The share lost for work `spent` out of what is `left`. Beyond 1 the spring has failed. */
function loss(spring: usize, state: usize, spent: f64, left: f64): f64 {
  if (spent <= 0 || left == Infinity) return 0;
  if (spent > left) set(state, FAILED, 1);
  if (spent >= left) return 1;
  return at(spring, EXPONENT) == 1 ? spent / left : Math.pow(spent / left, at(spring, EXPONENT));
}

/** β of one mode, for the excursion that ends at this zero crossing. */
export function crossingLoss(spring: usize, state: usize, mode: i32): f64 {
  return loss(
    spring,
    state,
    at(state, WORK) - at(state, WORK_AT_CROSSING),
    at(spring, mode) - at(state, WORK),
  );
}

export function endExcursion(state: usize): void {
  set(state, WORK_AT_CROSSING, at(state, WORK));
}

export function softenUnloading(spring: usize, state: usize): void {
  if (at(spring, UNLOADING_WORK) == Infinity) return;
  const stiffness = at(state, UNLOADING_STIFFNESS);
  const dissipated = at(state, WORK) - (at(state, FORCE) * at(state, FORCE)) / (2 * stiffness);
  const beta = loss(
    spring,
    state,
    dissipated - at(state, WORK_AT_CROSSING),
    at(spring, UNLOADING_WORK) - dissipated,
  );
  if (beta == 1) set(state, FAILED, 1);
  else set(state, UNLOADING_STIFFNESS, (1 - beta) * stiffness);
}

/** Lowers a side's hardening line by βS and its post-cap line by βC, gives that the slope `fall`, and finds the new cap. */
export function weaken(spring: usize, side: usize, strengthLoss: f64, capLoss: f64, fall: f64): void {
  if (strengthLoss == 0 && capLoss == 0) return;
  const strength = (1 - strengthLoss) * at(side, YIELD);
  const rise = (1 - strengthLoss) * at(side, RISE);
  const intercept = (1 - capLoss) * (at(side, CAP_FORCE) - at(side, FALL) * at(side, CAP));
  const base = strength - (rise * strength) / at(spring, STIFFNESS);
  const cap = rise > fall ? (intercept - base) / (rise - fall) : at(side, CAP);
  set(side, YIELD, strength);
  set(side, RISE, rise);
  set(side, FALL, fall);
  set(side, CAP, cap);
  set(side, CAP_FORCE, base + rise * cap);
}

/** Work is summed by the trapezoidal rule at the end of each step, as OpenSees does. */
export function addWork(state: usize, forceBefore: f64, u: f64): void {
  set(state, WORK, at(state, WORK) + 0.5 * (forceBefore + at(state, FORCE)) * (u - at(state, DISPLACEMENT)));
}
