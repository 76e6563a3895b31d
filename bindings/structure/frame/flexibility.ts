// The floors' elastic flexibility, and the refusal of frames that cannot stand.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { packFrame, type Mesh, type PackedFrame } from '../../kernel/frame/mesh.js';
import { floorFlexibility } from '../../kernel/frame/static.js';
import { cholesky, solveCholesky, times, type Matrix } from '../../numerics/matrix.js';
import { isPinned, type Layout } from './layout.js';

/** A pivot below this share of its diagonal is the rounding of zero. */
export const SINGULAR = 1e-11;

/** Each storey's drift, from the floors' displacements. */
export function storeyDrifts(displacements: ArrayLike<number>, heights: readonly number[]): number[] {
  return heights.map((height, i) => (displacements[i] - (i > 0 ? displacements[i - 1] : 0)) / height);
}

function mechanism({ storeys }: Layout): NearfaultError {
  const loose = storeys.findIndex(({ columns }) => columns.every(isPinned));
  const cause =
    loose >= 0
      ? `every column of storey ${loose + 1} is pinned at both ends`
      : 'its pins leave nothing to resist sway, or some members are far too slender beside the others';
  return new NearfaultError('invalid-input', `the frame is a mechanism: ${cause}`);
}

/** Under lateral loads equal to the gravity loads, each storey's drift is its stability coefficient. */
function instability({ storeys }: Layout, flexibility: Matrix): NearfaultError {
  const coefficients = storeyDrifts(
    times(
      flexibility,
      storeys.map(({ gravityLoad }) => gravityLoad),
    ),
    storeys.map(({ height }) => height),
  );
  const worst = Math.max(...coefficients);
  return new NearfaultError(
    'invalid-input',
    `the frame is unstable under its own weight: storey ${coefficients.indexOf(worst) + 1} has a stability coefficient of ${rounded(worst)}. Check that masses are in kg, the modulus in Pa and inertias in m⁴`,
  );
}

/** m/N, with P-Delta. */
export function meshFlexibility(layout: Layout, mesh: Mesh, packed: PackedFrame): Matrix {
  const loaded = floorFlexibility(packed);
  if (loaded.leastPivot > SINGULAR) return loaded.flexibility;
  const storeys = mesh.storeys.map((storey) => ({ ...storey, geometricStiffness: 0 }));
  const weightless = floorFlexibility(packFrame({ ...mesh, storeys }));
  throw weightless.leastPivot > SINGULAR ? instability(layout, weightless.flexibility) : mechanism(layout);
}

export function matrixFlexibility(stiffness: Matrix): Matrix {
  const factor = cholesky(stiffness);
  if (!factor || factor.some((row, i) => row[i] * row[i] <= SINGULAR * stiffness[i][i]))
    throw new NearfaultError(
      'invalid-input',
      'stiffnessMatrix: the frame is a mechanism, or unstable: the matrix is not positive definite',
    );
  return stiffness.map((row, i) =>
    solveCholesky(
      factor,
      row.map((_, j) => Number(i === j)),
    ),
  );
}
