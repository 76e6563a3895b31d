export const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

/** Gauss elimination with pivoting. */
export function solveDense(matrix, right) {
  const rows = matrix.map((row, i) => {
    const whole = new Float64Array(row.length + 1);
    whole.set(row);
    whole[row.length] = right[i];
    return whole;
  });
  const size = rows.length;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    for (let i = k + 1; i < size; i++) {
      const factor = rows[i][k] / rows[k][k];
      for (let j = k; factor !== 0 && j <= size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  const x = new Array(size).fill(0);
  for (let i = size - 1; i >= 0; i--) x[i] = (rows[i][size] - dot(x, rows[i])) / rows[i][i];
  return x;
}
