// Watches the hinges during a leap. The storeys' sways bound how far any hinge can have turned, so each one is looked
// at only when the frame has travelled far enough to bring it to the end of its line.
import { at, from, set } from '../../math/array';
import { scratch } from '../../math/scratch';
import { both } from '../../section/pair';
import { hingeAt, hingeCount, keepsItsLine, settleHinge } from '../hinges';
import { swapped } from '../members';
import { storeyCount } from '../storeys';
import { hingeRow, valueIn, width } from './condensed';

/** The sum over the steps of the largest change in a storey's sway, m, with its velocity counted over `lag` seconds. */
let travel = 0.0;
let lag = 0.0;
/** For each hinge: the travel that surely turns it by less than a radian, and that at which to look at it again. */
let spans: usize = 0;
let dues: usize = 0;
let soonest = 0.0;
/** The hinges looked at in this step. */
let seen: usize = 0;
let keepsPeaks = false;

/** `longestLag` is the largest of the members' coefficients of damping, s. */
export function buildWatch(longestLag: f64, withPeaks: bool): void {
  lag = longestLag;
  keepsPeaks = withPeaks;
  spans = scratch(hingeCount);
  dues = scratch(hingeCount + 1);
  seen = scratch(hingeCount + 1);
  set(dues, hingeCount, Infinity);
}

export function beginWatch(): void {
  travel = soonest = 0;
  for (let i = 0; i < hingeCount; i++) {
    const row = hingeRow(i);
    let turn = 1e-300;
    // A storey's sway moves every floor above it.
    for (let j = storeyCount - 1, bySway = 0.0, bySpeed = 0.0; j >= 0; j--) {
      bySway += at(row, j);
      bySpeed += at(row, width + j);
      turn += abs(bySpeed) > lag * abs(bySway) && lag > 0 ? abs(bySpeed) / lag : abs(bySway);
    }
    set(spans, i, 1 / turn);
    set(dues, i, 0);
  }
}

function addTravel(before: usize, after: usize): void {
  let largest = 0.0;
  for (let j = 0, movedBelow = 0.0, spedBelow = 0.0; j < storeyCount; j++) {
    const moved = at(after, j) - at(before, j);
    const sped = at(after, width + j) - at(before, width + j);
    const change = abs(moved - movedBelow) + lag * abs(sped - spedBelow);
    if (!(change <= largest)) largest = change;
    movedBelow = moved;
    spedBelow = sped;
  }
  travel += largest;
}

/** Lists the hinges that are due in `seen`, and returns how many they are. `soonest` is left as that of the others. */
function listDue(): i32 {
  const now = both(travel);
  let least = both(Infinity);
  let count = 0;
  for (let i = 0, list = dues, end = hingeCount; i < end; i += 2) {
    let due = v128.load(from(list, i));
    const isLater = f64x2.lt(now, due);
    const later = i64x2.bitmask(isLater);
    if (later != 3) {
      store<i32>(from(seen, count), i);
      count += ~later & 1;
      store<i32>(from(seen, count), i + 1);
      count += (~later >> 1) & i32(i + 1 < end);
      due = v128.bitselect(due, least, isLater);
    }
    least = f64x2.pmin(least, due);
  }
  soonest = min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  return count;
}

/** Takes the hinges from one motion of the floors to the next, unless one of them would leave its line. */
export function followHinges(before: usize, after: usize): bool {
  addTravel(before, after);
  if (travel < soonest) return true;
  const count = listDue();
  for (let k = 0; k < count; k++) {
    const i = load<i32>(from(seen, k));
    const hinge = hingeAt(i);
    hinge.rotation = valueIn(hingeRow(i), after);
    if (hinge.rotation >= hinge.low && hinge.rotation <= hinge.high) continue;
    // A rule may end a range without a corner, as where the moment changes sign.
    hinge.held = valueIn(hingeRow(i), before);
    if (!keepsItsLine(hinge)) return false;
  }
  for (let k = 0; k < count; k++) {
    const i = load<i32>(from(seen, k));
    const hinge = hingeAt(i);
    inline.always(settleHinge(hinge));
    let ends = f64x2(-hinge.low, hinge.high);
    if (keepsPeaks) ends = f64x2.pmin(ends, both(hinge.peak));
    const rooms = f64x2.add(ends, f64x2(hinge.held, -hinge.held));
    const due = travel + at(spans, i) * f64x2.extract_lane(f64x2.pmin(rooms, swapped(rooms)), 0);
    set(dues, i, due);
    if (due < soonest) soonest = due;
  }
  return true;
}
