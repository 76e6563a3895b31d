// A symmetric matrix stored by rows, each from its first non-zero column to the diagonal, and its L·D·Lᵀ factors.
// The index `size` stands for a support: whatever is added there is thrown away.
import { at, from, set } from '../../math/array';
import { scratch } from '../../math/scratch';
import { factorisePairs, solvePairs } from './paired';
import { beginRows, rowAt } from './rows';

let size = 0;
let values: usize = 0;
let valueCount = 0;
/** The inverse pivots, if rows go in pairs, and otherwise 0. An odd row out is paired with the support's. */
let inverses: usize = 0;

export function beginMatrix(count: i32, paired: bool = false): void {
  size = count;
  beginRows(count + 1);
  inverses = paired ? scratch(count + 1) : 0;
}

/** Makes room for an entry. All must be declared before `layOutMatrix`. */
export function couple(i: i32, j: i32): void {
  if (max(i, j) < size) rowAt(max(i, j)).first = min(rowAt(max(i, j)).first, min(i, j));
}

export function layOutMatrix(): void {
  const odd = i32(inverses != 0);
  const count = (size + odd) & ~odd;
  valueCount = 0;
  for (let i = 0; i < count; i++) {
    rowAt(i).first = min(rowAt(i).first, rowAt(i ^ odd).first) & ~odd;
    valueCount += (i | odd) + 1 - rowAt(i).first;
  }
  values = scratch(valueCount + 1);
  for (let i = 0, next = values; i < count; i++) {
    rowAt(i).origin = from(next, -rowAt(i).first);
    next = from(rowAt(i).origin, (i | odd) + 1);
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
  if (inverses != 0) {
    if (size & 1) set(rowAt(size).origin, size, 1);
    return factorisePairs((size + 1) & ~1, inverses);
  }
  let least = 1.0;
  for (let i = 0; i < size; i++) {
    const row = rowAt(i).origin;
    const first = rowAt(i).first;
    for (let j = first + 1; j < i; j++) {
      const other = rowAt(j).origin;
      let value = at(row, j);
      for (let k = max(first, rowAt(j).first); k < j; k++) value -= at(row, k) * at(other, k);
      set(row, j, value);
    }
    const diagonal = abs(at(row, i));
    let pivot = at(row, i);
    for (let j = first; j < i; j++) {
      const factor = at(row, j) * at(rowAt(j).origin, j);
      pivot -= factor * at(row, j);
      set(row, j, factor);
    }
    if (!(pivot > least * diagonal)) least = pivot > 0 ? pivot / diagonal : -1;
    set(row, i, 1 / pivot);
  }
  return least;
}

/** Turns loads into displacements, in place. */
export function solve(vector: usize): void {
  const count = size;
  if (inverses != 0) {
    solvePairs((count + 1) & ~1, inverses, vector);
    return set(vector, count, 0);
  }
  for (let i = 0; i < count; i++) {
    const row = rowAt(i).origin;
    let value = at(vector, i);
    for (let j = rowAt(i).first; j < i; j++) value -= at(row, j) * at(vector, j);
    set(vector, i, value);
  }
  for (let i = 0; i < count; i++) set(vector, i, at(vector, i) * at(rowAt(i).origin, i));
  for (let i = count - 1; i > 0; i--) {
    const row = rowAt(i).origin;
    const value = at(vector, i);
    for (let j = i - 1, first = rowAt(i).first; j >= first; j--)
      set(vector, j, at(vector, j) - at(row, j) * value);
  }
  set(vector, count, 0);
}
