import { dot } from '../numerics/matrix.js';

/** Removes the least-squares polynomial of this order, by polynomials made orthogonal on the samples. */
export function withoutBaseline(samples: Float64Array, order: number): Float64Array {
  const { length } = samples;
  const residual = samples.slice();
  let [previous, current] = [new Float64Array(length), new Float64Array(length).fill(1)];
  for (let degree = 0, previousNorm = 1; degree <= Math.min(order, length - 1); degree++) {
    const norm = dot(current, current);
    const share = dot(residual, current) / norm;
    for (let i = 0; i < length; i++) {
      residual[i] -= share * current[i];
      previous[i] = ((2 * i) / (length - 1) - 1) * current[i] - (norm / previousNorm) * previous[i];
    }
    [previous, current, previousNorm] = [current, previous, norm];
  }
  return residual;
}
