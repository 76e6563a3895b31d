// The frame as a function of its floors' motion, for as long as every hinge keeps to its line. Joints have no mass, so
// they follow the floors but for the lag that damping gives them, which is kept to first order.
// A motion is the floors' displacements and then their velocities. The table has a column for each of those, and a last
// one for a frame at zero. Its rows are the members' forces against the floors, the hinges' rotations, and the members' own.
import { at, from, set } from '../../math/array';
import { zeros } from '../../math/scratch';
import { both, minus, plus } from '../../section/pair';
import { hingeAt, hingeCount, turnHinges } from '../hinges';
import { BLOCK, inBlocks, multiplyBlock } from '../matrix/dense';
import { memberAt, memberCount } from '../members';
import { storeyAt, storeyCount } from '../storeys';
import { holdFloors, solveHeld } from '../system';

let table: usize = 0;
export let rowCount = 0;
export let firstHingeRow = 0;
let firstMemberRow = 0;
/** Columns of their own: one of zeros, and two for the rows' values and their rates. */
export let nothing: usize = 0;
let values: usize = 0;
let rates: usize = 0;
/** Those of the hinges when the table was filled. */
let slopes: usize = 0;
let isFilled = false;

/** Its elastic moments at A and B, and its elastic force. */
function memberRow(index: i32): i32 {
  return firstMemberRow + 3 * index;
}

export function buildCondensed(): void {
  firstHingeRow = inBlocks(storeyCount);
  firstMemberRow = firstHingeRow + inBlocks(hingeCount);
  rowCount = inBlocks(memberRow(memberCount));
  table = zeros(rowCount * (2 * storeyCount + 1));
  nothing = zeros(rowCount);
  values = zeros(rowCount);
  rates = zeros(rowCount);
  slopes = zeros(hingeCount);
  isFilled = false;
}

export function columnAt(index: i32): usize {
  return from(table, index * rowCount);
}

export function atZero(): usize {
  return columnAt(2 * storeyCount);
}

/** Writes the values in a motion of the block of rows that starts at `row`. */
export function evaluateBlock(out: usize, row: i32, motion: usize): void {
  multiplyBlock(out, from(atZero(), row), from(table, row), rowCount, motion, 2 * storeyCount);
}

/** Fills a column with one floor moved by a metre, or none, under the damping forces of a rate of change of the rows. */
function fillColumn(column: usize, moved: i32, change: usize): void {
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const own = from(change, memberRow(i));
    member.elasticMoment = both(0);
    member.heldMoment = minus(f64x2.mul(member.spanLoad, both(0.5)), v128.load(own), both(member.damping));
    member.elasticForce = 0;
    member.heldForce = -member.damping * at(own, 2);
  }
  solveHeld(moved);
  turnHinges();
  for (let i = 1; i <= storeyCount; i++)
    set(column, i - 1, storeyAt(i).holding * (f64(i == moved) - at(storeyAt(i).floor, 0)));
  for (let i = 0; i < hingeCount; i++) set(column, firstHingeRow + i, hingeAt(i).rotation);
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const own = from(column, memberRow(i));
    v128.store(own, f64x2.sub(member.moment, member.past));
    set(own, 2, member.force - member.pastForce);
  }
  const zero = atZero();
  for (let k = 0; k < rowCount && column != zero; k += 2)
    v128.store(from(column, k), f64x2.sub(v128.load(from(column, k)), v128.load(from(zero, k))));
}

/** Whether the table was filled for the present slopes, and so lacks only its last column. */
export function hasSameSlopes(): bool {
  for (let i = 0; i < hingeCount; i++) if (hingeAt(i).slope != at(slopes, i)) return false;
  return isFilled;
}

/** Fills the table, and leaves the members unfit for a step until `expand`. Does neither if the joints are unstable. */
export function condense(): bool {
  if (!holdFloors()) return false;
  fillColumn(atZero(), 0, nothing);
  if (hasSameSlopes()) return true;
  for (let j = 0; j < storeyCount; j++) {
    fillColumn(columnAt(j), j + 1, nothing);
    fillColumn(columnAt(storeyCount + j), 0, columnAt(j));
  }
  for (let i = 0; i < hingeCount; i++) set(slopes, i, hingeAt(i).slope);
  isFilled = true;
  return true;
}

/** Gives the members and hinges the state that goes with a motion, which the floors' accelerations follow. */
export function expand(motion: usize): void {
  for (let row = firstHingeRow; row < rowCount; row += BLOCK) {
    evaluateBlock(from(values, row), row, motion);
    multiplyBlock(
      from(rates, row),
      nothing,
      from(table, row),
      rowCount,
      from(motion, storeyCount),
      2 * storeyCount,
    );
  }
  for (let i = 0; i < hingeCount; i++) hingeAt(i).held = at(values, firstHingeRow + i);
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const row = memberRow(i);
    member.elasticMoment = v128.load(from(values, row));
    const undamped = plus(member.elasticMoment, member.spanLoad, both(0.5));
    member.heldMoment = plus(undamped, v128.load(from(rates, row)), both(member.damping));
    member.elasticForce = at(values, row + 2);
    member.heldForce = member.elasticForce + member.damping * at(rates, row + 2);
  }
}
