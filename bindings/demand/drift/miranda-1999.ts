// A building as a flexural and a shear cantilever, joined along their height and loaded by a triangle.
import type { ModelInfo } from '../../common/model.js';
import { exp, log, square } from '../../kernel/math.js';
import { dot, times } from '../../numerics/matrix.js';
import { minimise } from '../../numerics/minimise.js';
import { sum } from '../../numerics/statistics.js';
import { floorLevels, type FrameModel } from '../../structure/frame/model.js';
import { floorLoads } from '../../structure/frame/push/push.js';

export const miranda1999: ModelInfo = {
  id: 'miranda-1999',
  name: 'Miranda (1999)',
  purpose: 'drift of an elastic building, from a continuous beam',
  citation:
    'Miranda E (1999). Approximate seismic lateral deformation demands in multistory buildings. Journal of Structural Engineering 125.',
  evidence: 'seen',
  evidenceNote:
    'The shape was read as eq. 4.2 of Yazgan (2003), whose C6 is misprinted, and matches a numerical solution. Miranda’s article was not consulted.',
  ranges: {},
};

/** Miranda and Reyes' (2002) α for any frame building. */
export const TYPICAL_ALPHA = 10;
/** Beyond these the shape is, for all purposes, that of pure bending or pure shear. */
const [LEAST_ALPHA, MOST_ALPHA] = [0.1, 1000];

/** ψ and dψ/dz at a share z of the height. Decaying exponentials keep the digits that sinh and cosh lose by α = 40. */
export function mirandaShape(alpha: number): Record<'shape' | 'slope', (z: number) => number> {
  const e = exp(-alpha);
  const g = 0.5 - 1 / square(alpha);
  const b = (1 / alpha - g * e) / (1 + e * e);
  const a = -g - e * b;
  // Yazgan (2003), eq. 4.2, for the triangular load and with C6 = −C2 − C3.
  const u = (z: number): number =>
    g * z - (z * z * z) / 6 + (a * (1 - exp(-alpha * z)) + b * (exp(-alpha * (1 - z)) - e)) / alpha;
  const roof = u(1);
  return {
    shape: (z) => u(z) / roof,
    slope: (z) => (g - (z * z) / 2 + a * exp(-alpha * z) + b * exp(-alpha * (1 - z))) / roof,
  };
}

const relativeHeights = (heights: readonly number[]): number[] =>
  floorLevels(heights).map((level) => level / sum(heights));

/** The α whose shape is nearest, by least squares, to the frame's under triangular loads. */
export function fittedAlpha(model: FrameModel): number {
  const shares = relativeHeights(model.heights);
  const pushed = times(model.flexibility, floorLoads(model, 'triangular'));
  const boundedAlpha = ([x]: readonly number[]): number =>
    Math.max(LEAST_ALPHA, Math.min(MOST_ALPHA, exp(x)));
  const misfit = (x: readonly number[]): number => {
    const { shape } = mirandaShape(boundedAlpha(x));
    return sum(shares.map((z, i) => square(shape(z) - pushed[i] / pushed[pushed.length - 1])));
  };
  return boundedAlpha(minimise(misfit, [log(TYPICAL_ALPHA)], 0.5, 1e-6).x);
}

const SLOPE_SAMPLES = 500;

/** Drifts for each metre of Sd: β1·ψ at the first floor over its height, and β1·β2/H with β2 the steepest slope of ψ. */
export function mirandaDrifts(
  { heights, masses }: FrameModel,
  alpha: number,
): { groundStoreyDrift: number; maxDrift: number } {
  const { shape, slope } = mirandaShape(alpha);
  const psi = relativeHeights(heights).map(shape);
  const roof = dot(masses, psi) / dot(masses, psi.map(square));
  const steepest = Math.max(
    ...Array.from({ length: SLOPE_SAMPLES }, (_, i) => slope((i + 1) / SLOPE_SAMPLES)),
  );
  return { groundStoreyDrift: (roof * psi[0]) / heights[0], maxDrift: (roof * steepest) / sum(heights) };
}
