// Finds the lines on which one step ends: by Newton's method, and if that wanders, by descent with a line search.
import { TANGENT } from '../hysteresis/layout';
import { RESPONSE } from '../hysteresis/spring';
import { at } from '../math/array';
import {
  beginPointDescent,
  linePointsAtBase,
  longestPointMove,
  movePointBases,
  pointsFit,
  pointSlope,
} from './fibre/descent';
import { fibreMemberCount } from './fibre/members';
import { commitPoints, predictPoints, resetPoints, revisePoints } from './fibre/points';
import {
  breakIfExhausted,
  fitsRule,
  hingeAt,
  hingeCount,
  lineMoment,
  LONGEST_MOVE,
  reviseHinges,
  setLine,
  settleHinges,
  tryHinge,
  turnHinges,
} from './hinges';
import { commitMembers } from './members';
import { commitStoreys, hasDampers, peakDrift, predictDampers, reviseDampers } from './storeys';
import { leastPivot, solveLines } from './system';

const NEWTON_ITERATIONS = 16;
const DESCENT_ITERATIONS = 200;
const DAMPER_ROUNDS = 30;
/** A step that still fails after being halved this often has not converged. */
export const MOST_HALVINGS = 8;

/**
 * The slope of the step's potential, a share of the way from the base to the latest solution. Both satisfy the linear
 * part of the frame, and so does every point between them, which leaves only the hinges and sections out of balance.
 */
function descentSlope(share: f64): f64 {
  let slope = pointSlope(share);
  for (let i = 0; i < hingeCount; i++) {
    const hinge = hingeAt(i);
    const move = hinge.rotation - hinge.baseRotation;
    const carried = hinge.baseMoment + share * (lineMoment(hinge) - hinge.baseMoment);
    slope += move * (tryHinge(hinge, hinge.baseRotation + share * move) - carried);
  }
  return slope;
}

/** The share of the way at which the potential stops falling. It may exceed 1 where hinges soften. */
function searchLine(): f64 {
  let longest = longestPointMove();
  for (let i = 0; i < hingeCount; i++)
    longest = max(longest, abs(hingeAt(i).rotation - hingeAt(i).baseRotation));
  const limit = LONGEST_MOVE / longest;
  const start = descentSlope(0);
  let share = min(1, limit);
  for (let i = 0, low = 0.0, high = Infinity; i < 40 && start < 0; i++) {
    const slope = descentSlope(share);
    if (abs(slope) < -0.01 * start || (slope < 0 && share == limit)) break;
    if (slope < 0) low = share;
    else high = share;
    share = high == Infinity ? min(2 * share, limit) : (low + high) / 2;
  }
  return share;
}

/** Solves on the tangents at the base, with no slope below the share `least` of its initial value. */
function solveFromBase(rate: f64, drive: f64, least: f64): void {
  for (let i = 0; i < hingeCount; i++) {
    const hinge = hingeAt(i);
    const moment = tryHinge(hinge, hinge.baseRotation);
    setLine(hinge, hinge.baseRotation, moment, max(least * hinge.stiffness, at(RESPONSE, TANGENT)));
  }
  // A section can soften more steeply than a hinge, so it is stiffened sooner.
  linePointsAtBase(max(0, min(1, 4 * least)));
  solveLines(rate, drive);
  turnHinges();
}

function moveBase(share: f64): void {
  for (let i = 0; i < hingeCount; i++) {
    const hinge = hingeAt(i);
    hinge.baseRotation += share * (hinge.rotation - hinge.baseRotation);
    hinge.baseMoment += share * (lineMoment(hinge) - hinge.baseMoment);
  }
  movePointBases(share);
}

/** Balances the hinges and sections, with the dampers held on their lines, starting from an elastic step. */
function descend(rate: f64, drive: f64): bool {
  for (let i = 0; i < hingeCount; i++) {
    const hinge = hingeAt(i);
    hinge.baseRotation = hinge.held;
    hinge.baseMoment = 0;
    setLine(hinge, hinge.held, tryHinge(hinge, hinge.held), hinge.stiffness);
  }
  beginPointDescent();
  solveLines(rate, drive);
  turnHinges();
  moveBase(1);
  for (let iteration = 0; iteration < DESCENT_ITERATIONS; iteration++) {
    solveFromBase(rate, drive, -Infinity);
    // An unstable tangent points uphill, so stiffen it until it does not.
    for (let least = 1e-6; least < 1 && !(leastPivot > 0 && descentSlope(0) <= 0); least *= 8)
      solveFromBase(rate, drive, least);
    let fitted = 0;
    while (fitted < hingeCount && fitsRule(hingeAt(fitted))) fitted++;
    if (fitted == hingeCount && pointsFit()) return true;
    moveBase(searchLine());
  }
  return false;
}

/**
 * Solves one step, to be committed by the caller; or returns false and leaves the frame as it was.
 * `tolerance` is the acceleration by which dampers may be out of balance.
 */
export function equilibrate(rate: f64, drive: f64, tolerance: f64): bool {
  const damped = hasDampers && rate > 0;
  const fibred = fibreMemberCount > 0;
  if (damped) predictDampers(rate);
  if (fibred) predictPoints(rate, peakDrift());
  for (let iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
    solveLines(rate, drive);
    turnHinges();
    const hingesRight = reviseHinges();
    const pointsRight = !fibred || revisePoints();
    if ((!damped || reviseDampers(rate, tolerance)) && hingesRight && pointsRight) return true;
  }
  if (damped) predictDampers(rate);
  for (let round = 0; round < DAMPER_ROUNDS && descend(rate, drive); round++)
    if (!damped || reviseDampers(rate, tolerance)) return true;
  for (let i = 0; i < hingeCount; i++) breakIfExhausted(hingeAt(i));
  settleHinges(false);
  resetPoints();
  return false;
}

/** Accepts the step that was solved. Returns the largest drift. */
export function commitStep(rate: f64, ground: f64): f64 {
  commitMembers();
  settleHinges(true);
  if (fibreMemberCount > 0) commitPoints(rate);
  return commitStoreys(rate, ground);
}
