// Watches the hinges during a leap, a block of them at a time. The storeys' sways bound how far any hinge can have
// turned, so a block is looked at only when the frame has travelled far enough to bring one to the end of its line.
import { at, from, set } from '../../math/array';
import { scratch } from '../../math/scratch';
import { both } from '../../section/pair';
import { hingeAt, hingeCount, keepsItsLine, settleHinge } from '../hinges';
import { BLOCK, inBlocks } from '../matrix/dense';
import { swapped } from '../members';
import { storeyCount } from '../storeys';
import { columnAt, evaluateBlock, firstHingeRow } from './condensed';

/** The sum over the steps of the largest change in a storey's sway, m, with its velocity counted over `lag` seconds. */
let travel = 0.0;
let lag = 0.0;
let keepsPeaks = false;
// For each hinge: the rotations between which nothing need be done, and the travel that turns it by at most a radian.
let lows: usize = 0;
let highs: usize = 0;
let spans: usize = 0;
/** At the end of the step; and for one block, at its start. */
let rotations: usize = 0;
let earlier: usize = 0;
/** At each block's first hinge, the travel at which to look at it again; and the least of those. */
let dues: usize = 0;
let soonest = 0.0;
/** The indices of the hinges that are beyond their rotations in this step. */
let strays: usize = 0;
let strayCount = 0;

/** `longestLag` is the largest of the members' coefficients of damping, s. */
export function buildWatch(longestLag: f64, withPeaks: bool): void {
  const count = inBlocks(hingeCount);
  lag = longestLag;
  keepsPeaks = withPeaks;
  lows = scratch(count);
  highs = scratch(count);
  spans = scratch(count);
  rotations = scratch(count);
  earlier = scratch(BLOCK);
  dues = scratch(count);
  strays = scratch(count);
  for (let i = hingeCount; i < count; i++) {
    set(lows, i, -Infinity);
    set(highs, i, Infinity);
    set(spans, i, 1);
  }
}

function takeRange(index: i32): void {
  const hinge = hingeAt(index);
  const peak = keepsPeaks ? hinge.peak : Infinity;
  set(lows, index, max(hinge.low, -peak));
  set(highs, index, min(hinge.high, peak));
}

export function beginWatch(): void {
  travel = soonest = 0;
  for (let i = 0; i < hingeCount; i++) {
    let turn = 1e-300;
    // A storey's sway moves every floor above it.
    for (let j = storeyCount - 1, bySway = 0.0, bySpeed = 0.0; j >= 0; j--) {
      bySway += at(columnAt(j), firstHingeRow + i);
      bySpeed += at(columnAt(storeyCount + j), firstHingeRow + i);
      turn += abs(bySpeed) > lag * abs(bySway) && lag > 0 ? abs(bySpeed) / lag : abs(bySway);
    }
    set(spans, i, 1 / turn);
    set(dues, i, 0);
    takeRange(i);
  }
}

function addTravel(before: usize, after: usize): void {
  let largest = both(0);
  for (let j = 0, count = storeyCount, movedBelow = 0.0, spedBelow = 0.0; j < count; j++) {
    const moved = at(after, j) - at(before, j);
    const sped = at(after, count + j) - at(before, count + j);
    // In this order a NaN is kept.
    largest = f64x2.pmax(both(abs(moved - movedBelow) + lag * abs(sped - spedBelow)), largest);
    movedBelow = moved;
    spedBelow = sped;
  }
  travel += f64x2.extract_lane(largest, 0);
}

/** The travel before any hinge of a block can stray; not above 0 if one has. */
function roomInBlock(first: i32): f64 {
  let least = both(Infinity);
  for (let i = first; i < first + BLOCK; i += 2) {
    const rotation = v128.load(from(rotations, i));
    const below = f64x2.sub(rotation, v128.load(from(lows, i)));
    const above = f64x2.sub(v128.load(from(highs, i)), rotation);
    least = f64x2.pmin(f64x2.mul(f64x2.pmin(below, above), v128.load(from(spans, i))), least);
  }
  return f64x2.extract_lane(f64x2.pmin(least, swapped(least)), 0);
}

/** Lists a block's strays. Returns whether all keep their lines, as where a rule ends a range at zero moment. */
function listStrays(first: i32, before: usize): bool {
  for (let i = first, hasEarlier = false; i < min(first + BLOCK, hingeCount); i++) {
    const rotation = at(rotations, i);
    if (rotation >= at(lows, i) && rotation <= at(highs, i)) continue;
    store<i32>(from(strays, strayCount++), i);
    const hinge = hingeAt(i);
    hinge.rotation = rotation;
    if (rotation >= hinge.low && rotation <= hinge.high) continue;
    if (!hasEarlier) evaluateBlock(earlier, firstHingeRow + first, before);
    hasEarlier = true;
    hinge.held = at(earlier, i - first);
    if (!keepsItsLine(hinge)) return false;
  }
  return true;
}

/** Takes the hinges from one motion of the floors to the next, unless one of them would leave its line. */
export function followHinges(before: usize, after: usize): bool {
  addTravel(before, after);
  if (travel < soonest) return true;
  soonest = Infinity;
  strayCount = 0;
  for (let first = 0; first < hingeCount; first += BLOCK) {
    if (!(travel < at(dues, first))) {
      evaluateBlock(from(rotations, first), firstHingeRow + first, after);
      const room = roomInBlock(first);
      if (!(room > 0) && !listStrays(first, before)) return false;
      set(dues, first, travel + room);
    }
    if (at(dues, first) < soonest) soonest = at(dues, first);
  }
  for (let k = 0; k < strayCount; k++) {
    const index = load<i32>(from(strays, k));
    settleHinge(hingeAt(index));
    takeRange(index);
  }
  return true;
}
