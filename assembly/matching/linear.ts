// Dense least squares with damping. Matrices are square, of `size` rows, one after another.
import { at, from, set } from '../math/array';

export function dot(a: usize, b: usize, count: i32): f64 {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  const end = from(a, count);
  for (const whole = from(a, count & ~7); a < whole; a += 64, b += 64) {
    sum0 = f64x2.add(sum0, f64x2.mul(v128.load(a), v128.load(b)));
    sum1 = f64x2.add(sum1, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
    sum2 = f64x2.add(sum2, f64x2.mul(v128.load(a, 32), v128.load(b, 32)));
    sum3 = f64x2.add(sum3, f64x2.mul(v128.load(a, 48), v128.load(b, 48)));
  }
  const sums = f64x2.add(f64x2.add(sum0, sum1), f64x2.add(sum2, sum3));
  let total = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  for (; a < end; a += 8, b += 8) total += load<f64>(a) * load<f64>(b);
  return total;
}

/** Writes the lower triangle of CᵀC, given C column by column. */
export function normalMatrix(columns: usize, size: i32, normal: usize): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++)
      set(normal, i * size + j, dot(from(columns, i * size), from(columns, j * size), size));
  }
}

/** Solves (normal + ridge·I)·x = right by Cholesky, with `factor` as working memory. */
export function solveDamped(
  normal: usize,
  size: i32,
  ridge: f64,
  right: usize,
  factor: usize,
  x: usize,
): void {
  for (let i = 0; i < size; i++) {
    const row = from(factor, i * size);
    for (let j = 0; j < i; j++) {
      const above = from(factor, j * size);
      set(row, j, (at(normal, i * size + j) - dot(row, above, j)) / at(above, j));
    }
    set(row, i, Math.sqrt(at(normal, i * size + i) + ridge - dot(row, row, i)));
    set(x, i, (at(right, i) - dot(row, x, i)) / at(row, i));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = from(factor, i * size);
    const value = at(x, i) / at(row, i);
    set(x, i, value);
    for (let j = 0; j < i; j++) set(x, j, at(x, j) - at(row, j) * value);
  }
}
