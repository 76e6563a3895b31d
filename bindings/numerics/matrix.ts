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

export function times(matrix: Matrix, vector: readonly number[]): number[] {
  return matrix.map((row) => dot(row, vector));
}

function rotate(first: number[], second: number[], cosine: number, sine: number): void {
  for (let k = 0; k < first.length; k++) {
    const a = first[k];
    const b = second[k];
    first[k] = cosine * a - sine * b;
    second[k] = sine * a + cosine * b;
  }
}

/** The eigenvalues and unit eigenvectors of a positive definite matrix, largest first, by Jacobi's rotations. */
export function eigenpairs(matrix: Matrix): { value: number; vector: number[] }[] {
  const a = matrix.map((row, i) => row.map((value, j) => (value + matrix[j][i]) / 2));
  const vectors = a.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0, moved = true; moved && sweep < 60; sweep++) {
    moved = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        // Destructuring here would show in the time of a small frame.
        const pp = a[p][p];
        const pq = a[p][q];
        const qq = a[q][q];
        if (!(pq * pq > 1e-32 * Math.abs(pp * qq))) continue;
        const half = (qq - pp) / (2 * pq);
        const tangent = (half < 0 ? -1 : 1) / (Math.abs(half) + Math.sqrt(half * half + 1));
        const cosine = 1 / Math.sqrt(tangent * tangent + 1);
        rotate(a[p], a[q], cosine, tangent * cosine);
        rotate(vectors[p], vectors[q], cosine, tangent * cosine);
        a[p][p] = pp - tangent * pq;
        a[q][q] = qq + tangent * pq;
        a[p][q] = a[q][p] = 0;
        for (let k = 0; k < a.length; k++) {
          a[k][p] = a[p][k];
          a[k][q] = a[q][k];
        }
        moved = true;
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector })).sort((x, y) => y.value - x.value);
}
