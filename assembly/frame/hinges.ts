// Hinges, each seen by the solver as the line that it is on. Its rule is called only when it leaves that line.
import { FORCE, HEADING, HIGH, LOW, TANGENT } from '../hysteresis/layout';
import { advanceSprings, resetSprings, RESPONSE, springAt, trySprings } from '../hysteresis/spring';
import { at, from, set } from '../math/array';
import { zeros } from '../math/scratch';
import { jointAt } from './joints';
import { Member, memberAt, memberCount } from './members';

// A row of input. Two hinges at one end of a member follow one another, and act in series.
// The joints are counted on from the members.
const MEMBER = 0;
const END = 1;
const SPRING_COUNT = 2;
const YIELD_MOMENT = 3;
export const HINGE_ROW = 4;

/** The moment by which a line may miss its rule, over the yield moment. */
const TOLERANCE = 1e-6;
/** A flat branch keeps this share of the initial stiffness, so that a joint among flat hinges stays determinate. */
const LEAST_SLOPE = 1e-9;
/** The most that a hinge is moved in one iteration, rad. A wild trial could otherwise find a false, broken, equilibrium. */
export const LONGEST_MOVE = 0.01;

export class Hinge {
  rotation: f64;
  /** At the last committed step. */
  held: f64;
  low: f64;
  high: f64;
  heading: f64;
  /** rotation = offset + share × that of the member's end. */
  offset: f64;
  share: f64;
  peak: f64;
  /** The address of the end's lane, were it in the member's first vector. */
  end: usize;
  /** Whether the rule has been tried in this step. The line's range then no longer vouches for it. */
  tried: bool;
  intercept: f64;
  slope: f64;
  /** Where the line was taken. */
  anchor: f64;
  stiffness: f64;
  tolerance: f64;
  /** The start of a line search. */
  baseRotation: f64;
  baseMoment: f64;
  /** Kept only for the energy balance. */
  heldMoment: f64;
  springs: usize;
  springCount: i32;
  /** The address of the hinge in series, or 0. */
  partner: usize;
}

const SIZE = (offsetof<Hinge>() + 7) & ~7;

let hinges: usize = 0;
export let hingeCount = 0;
let doubtful: usize = 0;
let doubtfulEnd: usize = 0;
/** Counts changes of slope, so that the solver knows when its factors are stale. */
export let slopeChanges = 0;

export function hingeAt(index: i32): Hinge {
  return changetype<Hinge>(hinges + <usize>index * SIZE);
}

export function lineMoment(hinge: Hinge): f64 {
  return hinge.intercept + hinge.slope * hinge.rotation;
}

/** Puts the hinge on a line through a point, and tells its member. */
export function setLine(hinge: Hinge, rotation: f64, moment: f64, tangent: f64): void {
  let slope = abs(tangent) < LEAST_SLOPE * hinge.stiffness ? LEAST_SLOPE * hinge.stiffness : tangent;
  let intercept = moment - slope * rotation;
  if (slope != hinge.slope) slopeChanges++;
  hinge.slope = slope;
  hinge.intercept = intercept;
  hinge.anchor = rotation;
  if (hinge.partner != 0) {
    const other = changetype<Hinge>(hinge.partner);
    const inverse = 1 / (slope + other.slope);
    hinge.share = other.slope * inverse;
    other.share = slope * inverse;
    hinge.offset = (other.intercept - intercept) * inverse;
    other.offset = -hinge.offset;
    intercept = intercept * hinge.share + other.intercept * other.share;
    slope *= hinge.share;
  }
  set(hinge.end + offsetof<Member>('intercept'), 0, intercept);
  set(hinge.end + offsetof<Member>('slope'), 0, slope);
}

/** Takes the line that the rule has just given. */
function takeLine(hinge: Hinge, rotation: f64): void {
  hinge.low = at(RESPONSE, LOW);
  hinge.high = at(RESPONSE, HIGH);
  hinge.heading = at(RESPONSE, HEADING);
  setLine(hinge, rotation, at(RESPONSE, FORCE), at(RESPONSE, TANGENT));
}

export function buildHinges(rows: usize, count: i32, springs: usize): void {
  hinges = zeros(count * <i32>(SIZE >> 3));
  hingeCount = count;
  doubtful = zeros(count);
  for (let i = 0; i < count; i++) {
    const hinge = hingeAt(i);
    const row = from(rows, i * HINGE_ROW);
    const index = <i32>at(row, MEMBER);
    const owner = index < memberCount ? memberAt(index) : jointAt(index - memberCount);
    hinge.end = from(changetype<usize>(owner), <i32>at(row, END));
    if (i > 0 && hingeAt(i - 1).end == hinge.end) {
      hinge.partner = changetype<usize>(hingeAt(i - 1));
      hingeAt(i - 1).partner = changetype<usize>(hinge);
    }
    hinge.share = 1;
    hinge.tolerance = TOLERANCE * at(row, YIELD_MOMENT);
    hinge.springs = springs;
    hinge.springCount = <i32>at(row, SPRING_COUNT);
    springs = springAt(springs, hinge.springCount);
    resetSprings(hinge.springs, hinge.springCount);
    hinge.stiffness = at(RESPONSE, TANGENT);
    takeLine(hinge, 0);
  }
}

/** The rule's moment at a trial rotation. The rest of its answer is left in RESPONSE. */
export function tryHinge(hinge: Hinge, rotation: f64): f64 {
  // The rule has not heard of the steps taken along the line.
  if (!hinge.tried) advanceSprings(hinge.springs, hinge.springCount, hinge.held);
  hinge.tried = true;
  trySprings(hinge.springs, hinge.springCount, rotation);
  return at(RESPONSE, FORCE);
}

export function fitsRule(hinge: Hinge): bool {
  return abs(tryHinge(hinge, hinge.rotation) - lineMoment(hinge)) <= hinge.tolerance;
}

/** Takes each hinge's rotation from its member, and lists those that may have left their lines. */
export function turnHinges(): void {
  let next = doubtful;
  for (let address = hinges, end = hinges + <usize>hingeCount * SIZE; address < end; address += SIZE) {
    const hinge = changetype<Hinge>(address);
    const rotation = hinge.offset + hinge.share * at(hinge.end + offsetof<Member>('hingeRotation'), 0);
    hinge.rotation = rotation;
    const isInRange = rotation >= hinge.low && rotation <= hinge.high;
    if (isInRange && !hinge.tried && (rotation - hinge.held) * hinge.heading >= 0) continue;
    store<Hinge>(next, hinge);
    next += 4;
  }
  doubtfulEnd = next;
}

/** Gives a new line to a hinge that has left its own. Returns whether it had not. */
function reviseHinge(hinge: Hinge): bool {
  const low = hinge.heading > 0 && hinge.held > hinge.low ? hinge.held : hinge.low;
  const high = hinge.heading < 0 && hinge.held < hinge.high ? hinge.held : hinge.high;
  const rotation = hinge.rotation;
  const inside = rotation >= low && rotation <= high;
  if (fitsRule(hinge)) return true;

  const start = abs(hinge.anchor - rotation) < abs(hinge.held - rotation) ? hinge.anchor : hinge.held;
  const target = max(start - LONGEST_MOVE, min(start + LONGEST_MOVE, rotation));
  const soft = !inside && low < high && hinge.slope < 0.5 * hinge.stiffness;
  if (soft) {
    // Newton's method would leap over a short, stiff branch and back again for ever, so stop on it.
    const nudge = hinge.tolerance / hinge.stiffness;
    const corner = rotation < low ? low - nudge : high + nudge;
    tryHinge(hinge, corner);
    if (at(RESPONSE, TANGENT) > hinge.slope) {
      takeLine(hinge, corner);
      return false;
    }
  }
  if (soft || target != rotation) tryHinge(hinge, target);
  takeLine(hinge, target);
  return false;
}

/** Follows `turnHinges`. Returns whether every line was right. */
export function reviseHinges(): bool {
  let right = true;
  for (let next = doubtful; next < doubtfulEnd; next += 4) if (!reviseHinge(load<Hinge>(next))) right = false;
  return right;
}

/**
 * A hinge that has spent its capacity for work fails as it starts to unload, and once failed it would not unload. No
 * equilibrium then exists, and a descent stalls at the reversal. Such a hinge is made to fail there.
 */
export function breakIfExhausted(hinge: Hinge): void {
  if (!(abs(hinge.baseRotation - hinge.held) < 0.01 * LONGEST_MOVE)) return;
  const moment = tryHinge(hinge, hinge.held);
  const unloaded = hinge.held - copysign(hinge.tolerance / hinge.stiffness, moment);
  if (abs(tryHinge(hinge, unloaded) - moment) > 100 * hinge.tolerance)
    advanceSprings(hinge.springs, hinge.springCount, unloaded);
}

/** Whether the rule gives a hinge its present, elastic, line at its new rotation too. */
export function keepsItsLine(hinge: Hinge): bool {
  return fitsRule(hinge) && at(RESPONSE, TANGENT) == hinge.slope && at(RESPONSE, HEADING) == 0;
}

function commitRule(hinge: Hinge): void {
  hinge.tried = false;
  advanceSprings(hinge.springs, hinge.springCount, hinge.held);
  takeLine(hinge, hinge.held);
}

export function settleHinge(hinge: Hinge): void {
  const rotation = hinge.rotation;
  hinge.held = rotation;
  if (abs(rotation) > hinge.peak) hinge.peak = abs(rotation);
  if (hinge.tried) commitRule(hinge);
}

/** Ends a step: at the new rotations if `accepted`, and otherwise back at the old. */
export function settleHinges(accepted: bool): void {
  for (let address = hinges, end = hinges + <usize>hingeCount * SIZE; address < end; address += SIZE) {
    const hinge = changetype<Hinge>(address);
    if (!accepted) hinge.rotation = hinge.held;
    inline.always(settleHinge(hinge));
  }
}
