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

/** 1 − Φ(x) from TABLE_START to TABLE_END, after `tabulateTail`. One lane sums the even powers and one the odd. */
export function tabulatedTail(x: f64): f64 {
  // Adding 1.5·2⁴⁸ rounds to a sixteenth, and leaves their number in the low bits.
  const shifted = x + (422212465065984.0 - TABLE_START);
  const offset = x - (shifted - (422212465065984.0 - TABLE_START));
  const row = from(TAYLOR, i32(reinterpret<u64>(shifted)) * TERMS);
  const square = f64x2.splat(offset * offset);
  let sums = f64x2.add(f64x2.mul(v128.load(row, 64), square), v128.load(row, 48));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row, 32));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row, 16));
  sums = f64x2.add(f64x2.mul(sums, square), v128.load(row));
  return f64x2.extract_lane(sums, 0) + offset * f64x2.extract_lane(sums, 1);
}
