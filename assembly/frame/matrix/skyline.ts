// A symmetric matrix stored by rows, each from its first non-zero column to the diagonal, and its L·D·Lᵀ factors.
// The index `size` stands for a support: whatever is added there is thrown away.
import { from, set } from '../../math/array';
import { scratch } from '../../math/scratch';
import { factorisePairs, solvePairs } from './paired';
import { beginRows, rowAt } from './rows';

let size = 0;
let values: usize = 0;
let valueCount = 0;
/** Of the pivots. Rows go in pairs, and an odd one out is paired with the support's. */
let inverses: usize = 0;

export function beginMatrix(count: i32): void {
  size = count;
  beginRows(count + 1);
  inverses = scratch(2 * count + 2);
}

/** Makes room for an entry. All must be declared before `layOutMatrix`. */
export function couple(i: i32, j: i32): void {
  if (max(i, j) < size) rowAt(max(i, j)).first = min(rowAt(max(i, j)).first, min(i, j));
}

export function layOutMatrix(): void {
  const count = (size + 1) & ~1;
  valueCount = 0;
  for (let i = 0; i < count; i++) {
    rowAt(i).first = min(rowAt(i).first, rowAt(i ^ 1).first) & ~1;
    valueCount += (i | 1) + 1 - rowAt(i).first;
  }
  values = scratch(valueCount + 1);
  for (let i = 0, next = values; i < count; i++) {
    rowAt(i).origin = from(next, -rowAt(i).first);
    next = from(rowAt(i).origin, (i | 1) + 1);
  }
}

/** The address of an entry. */
export function entry(i: i32, j: i32): usize {
  return max(i, j) < size ? from(rowAt(max(i, j)).origin, min(i, j)) : from(values, valueCount);
}

export function clearMatrix(): void {
  memory.fill(values, 0, (valueCount + 1) << 3);
}

/** Factorises in place, without pivoting. Returns the least pivot over its diagonal entry; above 0 if positive definite. */
export function factorise(): f64 {
  if (size & 1) set(rowAt(size).origin, size, 1);
  return factorisePairs((size + 1) & ~1, inverses);
}

/** Turns loads into displacements, in place. */
export function solve(vector: usize): void {
  solvePairs((size + 1) & ~1, inverses, vector);
  set(vector, size, 0);
}
