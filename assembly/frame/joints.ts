// Hinges between two rotations of their own, as in a panel zone. Each is kept as a member with only a hinge at end A.
import { addTo, at, from } from '../math/array';
import { zeros } from '../math/scratch';
import { Member } from './members';
import { couple, entry } from './matrix/skyline';

/** A row of input is the two unknowns. The hinge turns by the first less the second. */
export const JOINT_ROW = 2;
const SIZE = (offsetof<Member>() + 15) & ~15;

let rows: usize = 0;
let joints: usize = 0;
let jointCount = 0;

export function jointAt(index: i32): Member {
  return changetype<Member>(joints + <usize>index * SIZE);
}

function unknown(joint: i32, side: i32): i32 {
  return <i32>at(rows, joint * JOINT_ROW + side);
}

/** It also declares their entries. */
export function buildJoints(input: usize, count: i32, solution: usize): void {
  rows = input;
  joints = zeros(count * <i32>(SIZE >> 3));
  jointCount = count;
  for (let i = 0; i < count; i++) {
    jointAt(i).turnA = from(solution, unknown(i, 0));
    jointAt(i).turnB = from(solution, unknown(i, 1));
    couple(unknown(i, 0), unknown(i, 1));
  }
}

export function assembleJoints(): void {
  for (let i = 0; i < jointCount; i++) {
    const slope = f64x2.extract_lane(jointAt(i).slope, 0);
    const a = unknown(i, 0);
    const b = unknown(i, 1);
    addTo(entry(a, a), 0, slope);
    addTo(entry(a, b), 0, -slope);
    addTo(entry(b, b), 0, slope);
  }
}

export function loadJoints(): void {
  for (let i = 0; i < jointCount; i++) {
    const joint = jointAt(i);
    const intercept = f64x2.extract_lane(joint.intercept, 0);
    addTo(joint.turnA, 0, -intercept);
    addTo(joint.turnB, 0, intercept);
  }
}

export function turnJoints(): void {
  for (let i = 0; i < jointCount; i++) {
    const joint = jointAt(i);
    joint.hingeRotation = f64x2.splat(at(joint.turnA, 0) - at(joint.turnB, 0));
  }
}
