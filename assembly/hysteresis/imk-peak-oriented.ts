// Reloading aims at the farthest earlier peak G, by way of the latest peak L where that lies above the direct line.
// The pinching rule is this one with a break point on the way.
import { at, from, set } from '../math/array';
import {
  addWork,
  backboneForce,
  CAP_WORK,
  crossingLoss,
  endExcursion,
  fail,
  FALL,
  onBackbone,
  OWN_IMK_STATE,
  OWN_SIDE,
  RELOADING_WORK,
  sideState,
  softenUnloading,
  startBackbones,
  STRENGTH_WORK,
  ULTIMATE,
  UNLOADING_STIFFNESS,
  weaken,
  YIELD,
} from './imk-backbone';
import { isPinchedFrom, placeBreak } from './imk-pinching';
import {
  DISPLACEMENT,
  facing,
  FAILED,
  FORCE,
  onBranch,
  onElasticLine,
  STIFFNESS,
  STRENGTH,
  yieldDisplacement,
} from './layout';
import { Point, pointForce, isSteeperVia, setPoint, pointDisplacement } from './point';

// Points of a side.
const FARTHEST = OWN_SIDE;
const LATEST = OWN_SIDE + Point.Size;
const BREAK = OWN_SIDE + 2 * Point.Size;

/** The direction being loaded, or being unloaded from; 0 before first yield. */
const SIGN = OWN_IMK_STATE;
const IS_UNLOADING = OWN_IMK_STATE + 1;
/** The reloading path: a count, then up to four points. The backbone follows the last. */
const PATH_LENGTH = OWN_IMK_STATE + 2;
const PATH = OWN_IMK_STATE + 3;

function extendPath(state: usize, point: usize): void {
  const length = <i32>at(state, PATH_LENGTH);
  setPoint(from(state, PATH + Point.Size * length), pointDisplacement(point), pointForce(point));
  set(state, PATH_LENGTH, <f64>(length + 1));
}

function reverse(spring: usize, state: usize, sign: f64): void {
  const side = sideState(state, sign);
  const x = sign * at(state, DISPLACEMENT);
  const force = sign * at(state, FORCE);
  setPoint(from(side, LATEST), x, force);
  if (x > pointDisplacement(from(side, FARTHEST))) setPoint(from(side, FARTHEST), x, force);
  softenUnloading(spring, state);
  set(state, IS_UNLOADING, 1);
}

function deteriorate(spring: usize, state: usize, sign: f64): void {
  const side = sideState(state, sign);
  let acceleration = 0.0;
  if (
    at(spring, STRENGTH_WORK) < Infinity ||
    at(spring, CAP_WORK) < Infinity ||
    at(spring, RELOADING_WORK) < Infinity
  ) {
    const strengthLoss = crossingLoss(spring, state, STRENGTH_WORK);
    const capLoss = crossingLoss(spring, state, CAP_WORK);
    acceleration = crossingLoss(spring, state, RELOADING_WORK);
    weaken(spring, side, strengthLoss, capLoss, at(side, FALL));
  }
  endExcursion(state);
  const x = (1 + acceleration) * pointDisplacement(from(side, FARTHEST));
  const elastic = at(spring, STIFFNESS) * x;
  setPoint(
    from(side, FARTHEST),
    x,
    elastic < at(side, YIELD) ? elastic : backboneForce(facing(spring, sign), side, x),
  );
}

/** Lays out the path from zero force at x = `zero` in the new direction. */
function cross(spring: usize, state: usize, sign: f64, zero: f64, pinches: bool): void {
  const side = sideState(state, sign);
  const farthest = from(side, FARTHEST);
  const latest = from(side, LATEST);
  deteriorate(spring, state, sign);
  // Very soft unloading can end beyond the peak that reloading should aim at.
  if (pointDisplacement(farthest) <= zero) {
    const x = zero + pointForce(farthest) / at(state, UNLOADING_STIFFNESS);
    setPoint(farthest, x, backboneForce(facing(spring, sign), side, x));
  }
  let last = from(state, PATH);
  setPoint(last, zero, 0);
  set(state, PATH_LENGTH, 1);
  if (pinches && placeBreak(spring, at(state, UNLOADING_STIFFNESS), zero, farthest, from(side, BREAK))) {
    last = from(side, BREAK);
    extendPath(state, last);
  }
  if (
    pointDisplacement(last) < pointDisplacement(latest) &&
    pointForce(latest) < pointForce(farthest) &&
    isSteeperVia(last, latest, farthest)
  )
    extendPath(state, latest);
  extendPath(state, farthest);
  set(state, SIGN, sign);
  set(state, IS_UNLOADING, 0);
}

/** Lays out the path on from the latest peak, when unloading turns back before the force changes sign. */
function resume(state: usize, sign: f64, pinches: bool): void {
  const side = sideState(state, sign);
  set(state, PATH_LENGTH, 0);
  extendPath(state, from(side, LATEST));
  if (pinches && isPinchedFrom(from(side, LATEST), from(side, BREAK), from(side, FARTHEST)))
    extendPath(state, from(side, BREAK));
  extendPath(state, from(side, FARTHEST));
  set(state, IS_UNLOADING, 0);
}

function load(spring: usize, state: usize, u: f64): void {
  const sign = at(state, SIGN);
  const x = sign * u;
  const ultimate = at(facing(spring, sign), ULTIMATE);
  if (x >= ultimate) return fail(state);
  for (let i = 1; i < <i32>at(state, PATH_LENGTH); i++) {
    const start = from(state, PATH + Point.Size * i - Point.Size);
    const end = from(start, Point.Size);
    if (x >= pointDisplacement(end) || pointDisplacement(end) <= pointDisplacement(start)) continue;
    const slope = (pointForce(end) - pointForce(start)) / (pointDisplacement(end) - pointDisplacement(start));
    return onBranch(
      state,
      sign * (pointForce(start) + slope * (x - pointDisplacement(start))),
      slope,
      sign,
      min(pointDisplacement(end), ultimate),
    );
  }
  onBackbone(spring, state, sign, x);
  if (at(state, FORCE) == 0) fail(state);
}

function move(spring: usize, state: usize, u: f64, pinches: bool): void {
  if (at(state, SIGN) == 0) {
    const low = -yieldDisplacement(facing(spring, -1));
    const high = yieldDisplacement(spring);
    if (u >= low && u <= high)
      return onElasticLine(state, at(spring, STIFFNESS) * u, at(spring, STIFFNESS), low, high);
    set(state, SIGN, u > 0 ? 1 : -1);
  }
  const sign = at(state, SIGN);
  if (at(state, IS_UNLOADING) == 0 && sign * (u - at(state, DISPLACEMENT)) < 0) reverse(spring, state, sign);
  if (at(state, IS_UNLOADING) != 0) {
    const latest = from(sideState(state, sign), LATEST);
    const stiffness = at(state, UNLOADING_STIFFNESS);
    const zero = sign * (pointDisplacement(latest) - pointForce(latest) / stiffness);
    const peak = sign * pointDisplacement(latest);
    if (sign * (u - zero) < 0) cross(spring, state, -sign, -sign * zero, pinches);
    else if (sign * (u - peak) > 0) resume(state, sign, pinches);
    else onElasticLine(state, stiffness * (u - zero), stiffness, min(zero, peak), max(zero, peak));
  }
  if (at(state, FAILED) != 0) fail(state);
  else if (at(state, IS_UNLOADING) == 0) load(spring, state, u);
}

export function movePeakOriented(spring: usize, state: usize, u: f64, pinches: bool): void {
  if (at(state, FAILED) != 0) return;
  if (startBackbones(spring, state)) {
    for (let sign = -1.0; sign <= 1; sign += 2) {
      const given = facing(spring, sign);
      setPoint(from(sideState(state, sign), FARTHEST), yieldDisplacement(given), at(given, STRENGTH));
      setPoint(from(sideState(state, sign), LATEST), yieldDisplacement(given), at(given, STRENGTH));
    }
  }
  const before = at(state, FORCE);
  move(spring, state, u, pinches);
  addWork(state, before, u);
}
