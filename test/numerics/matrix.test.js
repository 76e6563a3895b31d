import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cholesky, dot, eigenpairs, solveCholesky, times } from '../../bindings/numerics/matrix.js';

const MATRIX = [
  [4, 12, -16],
  [12, 37, -43],
  [-16, -43, 98],
];

it('factors and solves a system worked by hand', () => {
  expect(cholesky(MATRIX)).toEqual([[2], [6, 1], [-8, 5, 3]]);
  expect(times(MATRIX, [1, -2, 3])).toEqual([-68, -191, 364]);
  expect(solveCholesky(cholesky(MATRIX), [-68, -191, 364])).toEqual([1, -2, 3]);
});

it('has no factor for a singular or indefinite matrix', () => {
  expect([1, 0.5, NaN].map((corner) => cholesky([[1], [1, corner]]))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(cholesky([[0.25]])).toEqual([[0.5]]);
});

it('finds the eigenvalues 2 + 2·cos(kπ/6) of a chain of five springs, largest first', () => {
  const chain = Array.from({ length: 5 }, (_, i) =>
    Array.from({ length: 5 }, (__, j) => [2, -1][Math.abs(i - j)] ?? 0),
  );
  expect(eigenpairs(chain).map(({ value }) => value)).toEqual(
    [2 + Math.sqrt(3), 3, 2, 1, 2 - Math.sqrt(3)].map((value) => expect.closeTo(value, 13)),
  );
});

it('takes the symmetric part of a matrix', () => {
  expect(
    eigenpairs([
      [5, 3],
      [1, 2],
    ]).map(({ value }) => value),
  ).toEqual([6, 1]);
});

it('gives orthonormal eigenvectors of any positive definite matrix, whatever its unit', () => {
  const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.tuple(row, row, row, row), fc.constantFrom(1e-20, 1, 1e20), (rows, unit) => {
      const matrix = rows.map((a, i) => rows.map((b, j) => unit * (dot(a, b) + Number(i === j))));
      const pairs = eigenpairs(matrix);
      pairs.forEach(({ value, vector }, i) => {
        times(matrix, vector).forEach((x, k) => expect((x - value * vector[k]) / unit).toBeCloseTo(0, 11));
        pairs.forEach((other, j) => expect(dot(vector, other.vector)).toBeCloseTo(Number(i === j), 13));
      });
    }),
    { numRuns: 15 },
  );
});
