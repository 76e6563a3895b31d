export type Matrix = readonly (readonly number[])[];

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The lower Cholesky factor, as rows of growing length, read from a lower triangle. Undefined unless positive definite. */
export function cholesky(matrix: Matrix): number[][] | undefined {
  const factor: number[][] = [];
  for (const [i, source] of matrix.entries()) {
    const row: number[] = [];
    for (let j = 0; j < i; j++) row.push((source[j] - dot(row, factor[j])) / factor[j][j]);
    const pivot = source[i] - dot(row, row);
    if (!(pivot > 0)) return undefined;
    factor.push([...row, Math.sqrt(pivot)]);
  }
  return factor;
}

/** Solves A·x = b, given the Cholesky factor of A. */
export function solveCholesky(factor: Matrix, b: readonly number[]): number[] {
  const x: number[] = [];
  factor.forEach((row, i) => x.push((b[i] - dot(x, row)) / row[i]));
  for (let i = x.length - 1; i >= 0; i--) {
    x[i] /= factor[i][i];
    for (let j = 0; j < i; j++) x[j] -= factor[i][j] * x[i];
  }
  return x;
}
