// Full matrices, stored by columns that lie `stride` values apart. Rows are taken a block at a time.
import { at, from, set } from '../../math/array';
import { both, minus, plus } from '../../section/pair';

export const BLOCK = 8;

/** A count of rows, made up to whole blocks. */
export function inBlocks(count: i32): i32 {
  return (count + BLOCK - 1) & -BLOCK;
}

/** out = start + matrix·vector, for the block of rows at which `matrix`, `start` and `out` each point. */
export function multiplyBlock(
  out: usize,
  start: usize,
  matrix: usize,
  stride: i32,
  vector: usize,
  count: i32,
): void {
  let a = v128.load(start);
  let b = v128.load(start, 16);
  let c = v128.load(start, 32);
  let d = v128.load(start, 48);
  for (const end = from(vector, count); vector < end; vector += 8, matrix = from(matrix, stride)) {
    const factor = v128.load64_splat(vector);
    a = plus(a, v128.load(matrix), factor);
    b = plus(b, v128.load(matrix, 16), factor);
    c = plus(c, v128.load(matrix, 32), factor);
    d = plus(d, v128.load(matrix, 48), factor);
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}

/** In place, by Gauss and Jordan without pivoting. Returns whether the matrix was positive definite. */
export function invert(matrix: usize, stride: i32, size: i32): bool {
  for (let j = 0; j < size; j++) {
    const pivots = from(matrix, j * stride);
    if (!(at(pivots, j) > 0)) return false;
    const inverse = both(1 / at(pivots, j));
    set(pivots, j, 1);
    for (let k = 0; k < size; k += 2)
      v128.store(from(pivots, k), f64x2.mul(v128.load(from(pivots, k)), inverse));
    for (let i = 0; i < size; i++) {
      if (i == j) continue;
      const column = from(matrix, i * stride);
      const factor = both(at(column, j));
      set(column, j, 0);
      for (let k = 0; k < size; k += 2)
        v128.store(from(column, k), minus(v128.load(from(column, k)), v128.load(from(pivots, k)), factor));
    }
  }
  return true;
}
