// The normal tail as Taylor series about a grid, for sums of many thousands of them. It needs no exponential.
// The derivatives are the density times Hermite's polynomials. Relative errors are below 1e-13 up to 4, and 1e-10 beyond.
import { at, from, set } from './array';
import { normalDensity, normalTail } from './normal';

/** Below this the tail is 1 to the last bit. */
export const TABLE_START = -8.5;
export const TABLE_END = 12.0;
const NODES_PER_UNIT = 16.0;
const NODES = 329;
const TERMS = 10;
const TAYLOR = memory.data(NODES * TERMS * 8, 16);

export function tabulateTail(): void {
  if (at(TAYLOR, 0) != 0) return;
  for (let node = 0; node < NODES; node++) {
    const x = TABLE_START + <f64>node / NODES_PER_UNIT;
    const row = from(TAYLOR, node * TERMS);
    set(row, 0, normalTail(x));
    set(row, 1, -normalDensity(x));
    for (let k = 2; k < TERMS; k++)
      set(row, k, -(x * at(row, k - 1) + (<f64>(k - 2) * at(row, k - 2)) / <f64>(k - 1)) / <f64>k);
  }
}

/** Adding this, 1.5·2⁴⁸ more than the table's origin, rounds to a sixteenth and leaves their number in the low bits. */
const SHIFTER = 422212465065984.0 - TABLE_START;

function offsetFromNode(x: f64): f64 {
  return x - (x + SHIFTER - SHIFTER);
}

function nearestRow(x: f64): usize {
  return from(TAYLOR, i32(reinterpret<u64>(x + SHIFTER)) * TERMS);
}

/** 1 − Φ(x) from TABLE_START to TABLE_END, after `tabulateTail`. One lane sums the even powers and one the odd. */
export function tabulatedTail(x: f64): f64 {
  const offset = offsetFromNode(x);
  const row = nearestRow(x);
  const square = f64x2.splat(offset * offset);
  let sums = f64x2.add(f64x2.mul(v128.load(row, 64), square), v128.load(row, 48));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row, 32));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row, 16));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row));
  return f64x2.extract_lane(sums, 0) + offset * f64x2.extract_lane(sums, 1);
}

/** The density over the same range, from the derivative of that series. */
export function tabulatedDensity(x: f64): f64 {
  const offset = offsetFromNode(x);
  const row = nearestRow(x);
  const square = f64x2.splat(offset * offset);
  let sums = f64x2.mul(v128.load(row, 64), f64x2(8, 9));
  sums = f64x2.add(f64x2.mul(sums, square), f64x2.mul(v128.load(row, 48), f64x2(6, 7)));
  sums = f64x2.add(f64x2.mul(sums, square), f64x2.mul(v128.load(row, 32), f64x2(4, 5)));
  sums = f64x2.add(f64x2.mul(sums, square), f64x2.mul(v128.load(row, 16), f64x2(2, 3)));
  return -(at(row, 1) + offset * (f64x2.extract_lane(sums, 0) + offset * f64x2.extract_lane(sums, 1)));
}
