// The frame as a function of its floors' motion, for as long as every hinge keeps to its line. Joints have no mass, so
// they follow the floors but for the lag that damping gives them, which is kept to first order.
// Each quantity is a row: its change with each floor's displacement, then with each floor's velocity, then its value at zero.
import { at, from, set } from '../../math/array';
import { zeros } from '../../math/scratch';
import { both, minus, plus } from '../../section/pair';
import { hingeAt, hingeCount, turnHinges } from '../hinges';
import { dot } from '../matrix/dense';
import { memberAt, memberCount } from '../members';
import { storeyAt, storeyCount } from '../storeys';
import { holdFloors, solveHeld } from '../system';

/** A member's rows are its elastic moments at A and B, and its elastic force. */
const MEMBER_ROWS = 3;

/** The floors, made even. A motion is their displacements, velocities and accelerations, each this long. */
export let width = 0;
let rows: usize = 0;
/** Those of the hinges when the rows were found. */
let slopes: usize = 0;

export function buildCondensed(): void {
  width = (storeyCount + 1) & ~1;
  rows = zeros((storeyCount + hingeCount + MEMBER_ROWS * memberCount) * (2 * width + 2));
  slopes = zeros(hingeCount + 1);
}

/** The members' force against a floor's motion, from 0 at the lowest. */
export function floorRow(index: i32): usize {
  return from(rows, index * (2 * width + 2));
}

export function hingeRow(index: i32): usize {
  return floorRow(storeyCount + index);
}

function memberRow(index: i32, part: i32): usize {
  return hingeRow(hingeCount + MEMBER_ROWS * index + part);
}

export function valueAtZero(row: usize): f64 {
  return at(row, 2 * width);
}

export function valueIn(row: usize, motion: usize): f64 {
  return valueAtZero(row) + dot(row, motion, 2 * width);
}

function record(row: usize, column: i32, value: f64): void {
  set(row, column, column == 2 * width ? value : value - valueAtZero(row));
}

/** Fills one column of every row. A floor's velocity acts as the damping forces that it raises in the members. */
function findColumn(column: i32): void {
  const moved = column < width ? column + 1 : 0;
  const isVelocity = column >= width && column < 2 * width;
  const shape = isVelocity ? column - width : 0;
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const lag = isVelocity ? member.damping : 0;
    const bending = f64x2(at(memberRow(i, 0), shape), at(memberRow(i, 1), shape));
    member.elasticMoment = both(0);
    member.heldMoment = minus(f64x2.mul(member.spanLoad, both(0.5)), bending, both(lag));
    member.elasticForce = 0;
    member.heldForce = -lag * at(memberRow(i, 2), shape);
  }
  solveHeld(moved);
  turnHinges();
  for (let i = 1; i <= storeyCount; i++)
    record(floorRow(i - 1), column, storeyAt(i).holding * (f64(i == moved) - at(storeyAt(i).floor, 0)));
  for (let i = 0; i < hingeCount; i++) record(hingeRow(i), column, hingeAt(i).rotation);
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const elastic = f64x2.sub(member.moment, member.past);
    record(memberRow(i, 0), column, f64x2.extract_lane(elastic, 0));
    record(memberRow(i, 1), column, f64x2.extract_lane(elastic, 1));
    record(memberRow(i, 2), column, member.force - member.pastForce);
  }
}

/** Whether the rows were found for the present slopes, and so lack only their values at zero. */
export function hasSameSlopes(): bool {
  for (let i = 0; i < hingeCount; i++) if (hingeAt(i).slope != at(slopes, i)) return false;
  return at(slopes, hingeCount) != 0;
}

/** Finds the rows, and leaves the members unfit for a step until `expand`. Does neither if the joints are unstable. */
export function condense(): bool {
  if (!holdFloors()) return false;
  findColumn(2 * width);
  if (hasSameSlopes()) return true;
  for (let j = 0; j < storeyCount; j++) {
    findColumn(j);
    findColumn(width + j);
  }
  for (let i = 0; i < hingeCount; i++) set(slopes, i, hingeAt(i).slope);
  set(slopes, hingeCount, 1);
  return true;
}

/** Gives the members and hinges the state that goes with a motion of the floors. */
export function expand(motion: usize): void {
  const rates = from(motion, width);
  for (let i = 0; i < hingeCount; i++) hingeAt(i).held = valueIn(hingeRow(i), motion);
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const bending = f64x2(dot(memberRow(i, 0), rates, 2 * width), dot(memberRow(i, 1), rates, 2 * width));
    member.elasticMoment = f64x2(valueIn(memberRow(i, 0), motion), valueIn(memberRow(i, 1), motion));
    member.heldMoment = plus(
      plus(member.elasticMoment, member.spanLoad, both(0.5)),
      bending,
      both(member.damping),
    );
    member.elasticForce = valueIn(memberRow(i, 2), motion);
    member.heldForce = member.elasticForce + member.damping * dot(memberRow(i, 2), rates, 2 * width);
  }
}
