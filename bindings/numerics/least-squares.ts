import { cholesky, dot, solveCholesky } from './matrix.js';

export interface LeastSquaresFit {
  x: number[];
  /** The sum of the squared residuals. */
  cost: number;
  /** Why it did not converge; undefined if it did. */
  failure?: string;
}

/** A pivot of the scaled normal matrix below this leaves a combination of the unknowns undetermined. */
const SINGULAR = 1e-7;

/** Levenberg and Marquardt's method, with Marquardt's scaling and central differences. */
export function leastSquares(
  residuals: (x: readonly number[]) => number[],
  start: readonly number[],
  iterations = 200,
): LeastSquaresFit {
  let x = [...start];
  let errors = residuals(x);
  let cost = dot(errors, errors);
  if (!Number.isFinite(cost)) return { x, cost, failure: 'the starting values give no finite result' };
  const undetermined = (): LeastSquaresFit => ({
    x,
    cost,
    failure: 'the data do not determine every coefficient',
  });

  for (let iteration = 0, damping = 1e-3; iteration < iterations; iteration++) {
    const slopes = x.map((value, k) => {
      const step = 1e-5 * Math.max(Math.abs(value), Math.abs(start[k]), 1e-3);
      const [above, below] = [step, -step].map((shift) => residuals(x.with(k, value + shift)));
      return above.map((error, i) => (error - below[i]) / (2 * step));
    });
    const sizes = slopes.map((column) => Math.sqrt(dot(column, column)));
    if (!sizes.every((size) => size > 0 && size < Infinity)) return undetermined();
    const normal = slopes.map((a, i) => slopes.map((b, j) => dot(a, b) / (sizes[i] * sizes[j])));
    const descent = slopes.map((column, k) => -dot(column, errors) / sizes[k]);

    // At a minimum, a full Gauss-Newton step promises next to nothing.
    const plain = cholesky(normal);
    const regular = plain?.every((row, i) => row[i] > SINGULAR) ? plain : undefined;
    const promise = regular ? dot(solveCholesky(regular, descent), descent) : Infinity;
    if (promise <= 1e-9 * cost + 1e-24) return { x, cost };

    for (; ; damping *= 10) {
      if (damping > 1e12) {
        if (promise <= 1e-6 * cost + 1e-18) return { x, cost };
        return regular
          ? { x, cost, failure: 'no step lowers the error, though it is not at a minimum' }
          : undetermined();
      }
      const factor = cholesky(normal.map((row, i) => row.with(i, 1 + damping)));
      if (!factor) continue;
      const trial = solveCholesky(factor, descent).map((move, k) => x[k] + move / sizes[k]);
      const trialErrors = residuals(trial);
      const trialCost = dot(trialErrors, trialErrors);
      if (!(trialCost < cost)) continue;
      [x, errors, cost] = [trial, trialErrors, trialCost];
      break;
    }
    damping = Math.max(1e-16, damping / 10);
  }
  return { x, cost, failure: `the coefficients were still moving after ${iterations} iterations` };
}
