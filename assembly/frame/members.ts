// Elastic beams and columns. Each end turns against a line, moment = intercept + slope·rotation, which stands for its
// hinge; those rotations are condensed out. A vector holds both ends.
// Under the trapezoidal rule, damping of β·K makes a member's force (1 + c)·K·deformation + past, with c = 2β/step.
import { addTo, at, from } from '../math/array';
import { zeros } from '../math/scratch';
import { couplePlaces, placeEntry } from './faces';

/** A row of input starts with the member's unknowns: the rotations, the movements across it, and those along it. */
export enum Unknown {
  TurnA,
  TurnB,
  AcrossA,
  AcrossB,
  AlongA,
  AlongB,
  Count,
}

// The rest of the row.
const LENGTH = 6;
const BENDING = 7;
const AXIAL = 8;
const DAMPING = 9;
const END_SLOPES = 10;
/** wL²/12, for the whole of gravity. */
const FIXED_END_MOMENT = 12;
export const MEMBER_ROW = 13;

export class Member {
  intercept: v128;
  slope: v128;
  /** The diagonal of the inverse of (member + hinge stiffness). */
  flexibility: v128;
  past: v128;
  hingeRotation: v128;
  moment: v128;
  /** At the last committed step: the whole moment, and its part without damping. */
  heldMoment: v128;
  elasticMoment: v128;
  /** The fixed-end moments at the start of the step plus those at its end. */
  spanLoad: v128;
  crossFlexibility: f64;
  /** The chord's rotation for a unit of movement across the member. */
  chord: f64;
  /** 4EI/L. */
  bending: f64;
  axial: f64;
  damping: f64;
  /** 1 + c, and its inverse. */
  gain: f64;
  inverseGain: f64;
  pastForce: f64;
  force: f64;
  heldForce: f64;
  elasticForce: f64;
  fixedEndMoment: f64;
  // Addresses in the solution.
  turnA: usize;
  turnB: usize;
  acrossA: usize;
  acrossB: usize;
  alongA: usize;
  alongB: usize;
}

/** A member's entries in the matrix, by row and column: the lower triangle of bending, then that of stretching. */
export enum Entry {
  TurnATurnA,
  TurnBTurnA,
  TurnBTurnB,
  AcrossATurnA,
  AcrossATurnB,
  AcrossAAcrossA,
  AcrossBTurnA,
  AcrossBTurnB,
  AcrossBAcrossA,
  AcrossBAcrossB,
  AlongAAlongA,
  AlongBAlongA,
  AlongBAlongB,
  Count,
}

/** The addresses of those entries follow the member. */
const ENTRIES = offsetof<Member>();
const SIZE = (ENTRIES + Entry.Count * 4 + 15) & ~15;

let members: usize = 0;
export let memberCount = 0;

export function memberAt(index: i32): Member {
  return changetype<Member>(members + <usize>index * SIZE);
}

/** Declares a member's entries, or with `target`, stores their addresses there. */
function visitEntries(row: usize, target: usize): void {
  for (let i = 0; i < Unknown.Count; i++) {
    for (let j = i < Unknown.AlongA ? Unknown.TurnA : Unknown.AlongA; j <= i; j++) {
      const first = <i32>at(row, i);
      const second = <i32>at(row, j);
      if (target == 0) couplePlaces(first, second);
      else {
        store<usize>(target, placeEntry(first, second));
        target += 4;
      }
    }
  }
}

export function coupleMembers(rows: usize, count: i32): void {
  for (let i = 0; i < count; i++) visitEntries(from(rows, i * MEMBER_ROW), 0);
}

export function buildMembers(rows: usize, count: i32, solution: usize): void {
  members = zeros(count * <i32>(SIZE >> 3));
  memberCount = count;
  for (let i = 0; i < count; i++) {
    const member = memberAt(i);
    const row = from(rows, i * MEMBER_ROW);
    const address = changetype<usize>(member);
    for (let k = 0; k < Unknown.Count; k++)
      store<usize>(address + offsetof<Member>('turnA') + 4 * k, from(solution, <i32>at(row, k)));
    visitEntries(row, address + ENTRIES);
    member.chord = 1 / at(row, LENGTH);
    member.bending = at(row, BENDING);
    member.axial = at(row, AXIAL);
    member.damping = at(row, DAMPING);
    member.slope = v128.load(from(row, END_SLOPES));
    member.fixedEndMoment = at(row, FIXED_END_MOMENT);
  }
}

/** `shares` is the share of gravity at the start of the step plus that at its end. */
export function loadSpans(shares: f64): void {
  for (let i = 0; i < memberCount; i++) {
    const moment = shares * memberAt(i).fixedEndMoment;
    memberAt(i).spanLoad = f64x2(moment, -moment);
  }
}

function addEntry(entries: usize, index: Entry, value: f64): void {
  addTo(load<usize>(entries + 4 * index), 0, value);
}

/** Adds a member's stiffness against its end rotations and its elongation, at the addresses in `entries`. */
export function addBending(entries: usize, chord: f64, aa: f64, ab: f64, bb: f64, axial: f64): void {
  const shearA = (aa + ab) * chord;
  const shearB = (bb + ab) * chord;
  const sway = (shearA + shearB) * chord;
  addEntry(entries, Entry.TurnATurnA, aa);
  addEntry(entries, Entry.TurnBTurnA, ab);
  addEntry(entries, Entry.TurnBTurnB, bb);
  addEntry(entries, Entry.AcrossATurnA, shearA);
  addEntry(entries, Entry.AcrossATurnB, shearB);
  addEntry(entries, Entry.AcrossAAcrossA, sway);
  addEntry(entries, Entry.AcrossBTurnA, -shearA);
  addEntry(entries, Entry.AcrossBTurnB, -shearB);
  addEntry(entries, Entry.AcrossBAcrossA, -sway);
  addEntry(entries, Entry.AcrossBAcrossB, sway);
  if (axial == 0) return;
  addEntry(entries, Entry.AlongAAlongA, axial);
  addEntry(entries, Entry.AlongBAlongA, -axial);
  addEntry(entries, Entry.AlongBAlongB, axial);
}

/** Adds every member's tangent for `rate` = 2/step. Returns whether each is stable with its joints held. */
export function assembleMembers(rate: f64): bool {
  let stable = true;
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    member.gain = 1 + rate * member.damping;
    member.inverseGain = 1 / member.gain;
    const near = member.gain * member.bending;
    const slopeA = f64x2.extract_lane(member.slope, 0);
    const slopeB = f64x2.extract_lane(member.slope, 1);
    const inverse = 1 / ((near + slopeA) * (near + slopeB) - 0.25 * near * near);
    if (!(inverse > 0 && near + slopeA > 0)) stable = false;
    member.flexibility = f64x2((near + slopeB) * inverse, (near + slopeA) * inverse);
    member.crossFlexibility = -0.5 * near * inverse;

    // Written as products, so that a pin gives exactly zero.
    const aa = slopeA * near * (slopeB + 0.75 * near) * inverse;
    const bb = slopeB * near * (slopeA + 0.75 * near) * inverse;
    const ab = 0.5 * near * slopeA * slopeB * inverse;
    addBending(changetype<usize>(member) + ENTRIES, member.chord, aa, ab, bb, member.gain * member.axial);
  }
  return stable;
}

export function swapped(pair: v128): v128 {
  return f64x2.shuffle(pair, pair, 1, 0);
}

/** Adds the loads that the members' past and their hinges' intercepts put on the joints. */
export function loadMembers(): void {
  const half = f64x2.splat(0.5);
  for (let address = members, end = members + <usize>memberCount * SIZE; address < end; address += SIZE) {
    const member = changetype<Member>(address);
    const fading = 2 - member.gain;
    const held = f64x2.sub(member.heldMoment, member.spanLoad);
    const past = f64x2.sub(f64x2.mul(f64x2.splat(fading), member.elasticMoment), held);
    const excess = f64x2.sub(past, member.intercept);
    const rotation = f64x2.add(
      f64x2.mul(member.flexibility, excess),
      f64x2.mul(f64x2.splat(member.crossFlexibility), swapped(excess)),
    );
    const relief = f64x2.add(rotation, f64x2.mul(half, swapped(rotation)));
    const loads = f64x2.sub(f64x2.mul(f64x2.splat(member.gain * member.bending), relief), past);
    member.past = past;
    const loadA = f64x2.extract_lane(loads, 0);
    const loadB = f64x2.extract_lane(loads, 1);
    const shear = (loadA + loadB) * member.chord;
    addTo(member.turnA, 0, loadA);
    addTo(member.turnB, 0, loadB);
    addTo(member.acrossA, 0, shear);
    addTo(member.acrossB, 0, -shear);
    if (member.axial == 0) continue;
    const force = fading * member.elasticForce - member.heldForce;
    member.pastForce = force;
    addTo(member.alongA, 0, force);
    addTo(member.alongB, 0, -force);
  }
}

/** Recovers hinge rotations and forces from the solution. */
export function deformMembers(): void {
  const half = f64x2.splat(0.5);
  for (let address = members, end = members + <usize>memberCount * SIZE; address < end; address += SIZE) {
    const member = changetype<Member>(address);
    const near = f64x2.splat(member.gain * member.bending);
    const chord = (at(member.acrossB, 0) - at(member.acrossA, 0)) * member.chord;
    const turn = f64x2.sub(f64x2(at(member.turnA, 0), at(member.turnB, 0)), f64x2.splat(chord));
    const locked = f64x2.add(member.past, f64x2.mul(near, f64x2.add(turn, f64x2.mul(half, swapped(turn)))));
    const excess = f64x2.sub(locked, member.intercept);
    const rotation = f64x2.add(
      f64x2.mul(member.flexibility, excess),
      f64x2.mul(f64x2.splat(member.crossFlexibility), swapped(excess)),
    );
    member.hingeRotation = rotation;
    member.moment = f64x2.sub(
      locked,
      f64x2.mul(near, f64x2.add(rotation, f64x2.mul(half, swapped(rotation)))),
    );
    member.force =
      member.pastForce + member.gain * member.axial * (at(member.alongB, 0) - at(member.alongA, 0));
  }
}

export function commitMembers(): void {
  for (let address = members, end = members + <usize>memberCount * SIZE; address < end; address += SIZE) {
    const member = changetype<Member>(address);
    member.heldMoment = member.moment;
    member.elasticMoment = f64x2.mul(f64x2.sub(member.moment, member.past), f64x2.splat(member.inverseGain));
    member.heldForce = member.force;
    member.elasticForce = (member.force - member.pastForce) * member.inverseGain;
  }
}
