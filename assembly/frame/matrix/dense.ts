// Small full matrices. Rows are `width` long, which is even, and any spare column holds zeros.
import { at, from, set } from '../../math/array';
import { both, minus, plus, total } from '../../section/pair';

export function dot(a: usize, b: usize, width: i32): f64 {
  let sum = f64x2.mul(v128.load(a), v128.load(b));
  for (let k = 2; k < width; k += 2) sum = plus(sum, v128.load(from(a, k)), v128.load(from(b, k)));
  return total(sum);
}

/** In place, by Gauss and Jordan without pivoting. Returns whether the matrix was positive definite. */
export function invert(matrix: usize, size: i32, width: i32): bool {
  for (let j = 0; j < size; j++) {
    const pivotRow = from(matrix, j * width);
    if (!(at(pivotRow, j) > 0)) return false;
    const inverse = both(1 / at(pivotRow, j));
    set(pivotRow, j, 1);
    for (let k = 0; k < width; k += 2)
      v128.store(from(pivotRow, k), f64x2.mul(v128.load(from(pivotRow, k)), inverse));
    for (let i = 0; i < size; i++) {
      if (i == j) continue;
      const row = from(matrix, i * width);
      const factor = both(at(row, j));
      set(row, j, 0);
      for (let k = 0; k < width; k += 2)
        v128.store(from(row, k), minus(v128.load(from(row, k)), v128.load(from(pivotRow, k)), factor));
    }
  }
  return true;
}
