// A scattered curve is replaced by straight pieces, since its first slope and its straightness both decide a target.
import { square } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { mean, quantile } from '../../numerics/statistics.js';

type Point = [displacement: number, shear: number];

const LEAST_POINTS = 12;
/** Scatter below this share of the peak is the rounding of printed numbers. */
const ROUNDING = 2e-4;
/** Noise changes the sense of the bend at three points in four; a structure does so at few. */
const ALTERNATING = 0.45;

/** A corner is kept if it lowers the squared error by this many variances. */
const SIGNIFICANT = 14;

/** How far each inner point lies from the chord of its neighbours, scaled to the scatter of one point. */
function chordOffsets(curve: readonly Point[]): number[] {
  return curve.slice(1, -1).map(([d, v], i) => {
    const [[d0, v0], [d1, v1]] = [curve[i], curve[i + 2]];
    const share = (d - d0) / (d1 - d0);
    return (v - v0 - share * (v1 - v0)) / Math.sqrt(1 + square(share) + square(1 - share));
  });
}

/** The standard deviation, from the median size, which a few real corners do not move. */
const robustDeviation = (bends: readonly number[]): number => quantile(bends.map(Math.abs), 0.5) / 0.6745;

/** The scatter of the shear, N; 0 for a curve that only bends. Noise in displacement shows most on the steep first branch. */
function shearScatter(curve: readonly Point[], peak: number): number {
  const bends = chordOffsets(curve);
  const steep = bends.slice(0, Math.max(0, curve.findIndex(([, shear]) => shear > 0.7 * peak) - 1));
  const alternates = (part: readonly number[]): boolean =>
    part.length >= LEAST_POINTS - 2 &&
    part.filter((bend, i) => i > 0 && bend * part[i - 1] < 0).length >= ALTERNATING * part.length;
  if (!alternates(bends) && !alternates(steep)) return 0;
  // A structure softens as it is pushed, so bends the other way are noise; they make up half of it.
  const stiffening =
    steep.length > 0 ? Math.sqrt(2 * mean(steep.map((bend) => square(Math.min(0, bend))))) : 0;
  const scatter = Math.max(alternates(bends) ? robustDeviation(bends) : 0, stiffening);
  return scatter > ROUNDING * peak ? scatter : 0;
}

/** The inner point at which a hinge best improves on one line through these points, and by how much squared error. */
function bestHinge(points: readonly Point[]): { index: number; gain: number } {
  const count = points.length;
  const [centre, level] = [0, 1].map((axis) => mean(points.map((point) => point[axis])));
  const xs = points.map(([displacement]) => displacement - centre);
  const spread = dot(xs, xs);
  const slope =
    dot(
      xs,
      points.map(([, shear]) => shear),
    ) / spread;
  // Running sums over the points beyond the hinge, of 1, x, x², the residual and x times the residual.
  let [n, sx, sxx, sr, sxr] = [0, 0, 0, 0, 0];
  let best = { index: 0, gain: 0 };
  for (let index = count - 2; index > 0; index--) {
    const [x, at] = [xs[index + 1], xs[index]];
    const residual = points[index + 1][1] - level - slope * x;
    [n, sx, sxx, sr, sxr] = [n + 1, sx + x, sxx + x * x, sr + residual, sxr + x * residual];
    const size =
      sxx - 2 * at * sx + n * at * at - square(sx - n * at) / count - square(sxx - at * sx) / spread;
    const gain = size > 1e-14 * spread ? square(sxr - at * sr) / size : 0;
    if (gain > best.gain) best = { index, gain };
  }
  return best;
}

/** The indices of the corners: spans are split while that is significant, then each corner is moved to its best place or dropped. */
function findCorners(curve: readonly Point[], scatter: number): number[] {
  const hingeIn = (from: number, to: number): number | undefined => {
    if (to - from < 2) return undefined;
    const points = curve.slice(from, to + 1);
    const local =
      points.length < LEAST_POINTS ? scatter : Math.max(scatter / 2, robustDeviation(chordOffsets(points)));
    const { index, gain } = bestHinge(points);
    return gain > SIGNIFICANT * square(local) ? from + index : undefined;
  };
  const corners = [0, curve.length - 1];
  for (let i = 1; i < corners.length;) {
    const hinge = hingeIn(corners[i - 1], corners[i]);
    if (hinge === undefined) i++;
    else corners.splice(i, 0, hinge);
  }
  for (let pass = 0; pass < 4; pass++) {
    for (let i = 1; i < corners.length - 1;) {
      const hinge = hingeIn(corners[i - 1], corners[i + 1]);
      if (hinge === undefined) corners.splice(i, 1);
      else corners[i++] = hinge;
    }
  }
  return corners;
}

/** The least-squares broken line from the origin with these corners. Its normal equations are tridiagonal. */
function brokenLine(curve: readonly Point[], corners: readonly number[]): Point[] {
  const [diagonal, upper, right] = [0, 1, 2].map(() => corners.map(() => 0));
  let k = 1;
  for (const [displacement, shear] of curve) {
    while (displacement > corners[k]) k++;
    const share = (displacement - corners[k - 1]) / (corners[k] - corners[k - 1]);
    diagonal[k - 1] += (1 - share) * (1 - share);
    diagonal[k] += share * share;
    upper[k - 1] += share * (1 - share);
    right[k - 1] += (1 - share) * shear;
    right[k] += share * shear;
  }
  for (let i = 2; i < corners.length; i++) {
    const factor = upper[i - 1] / diagonal[i - 1];
    diagonal[i] -= factor * upper[i - 1];
    right[i] -= factor * right[i - 1];
  }
  const shears = corners.map(() => 0);
  for (let i = corners.length - 1; i > 0; i--)
    shears[i] = (right[i] - upper[i] * (shears[i + 1] ?? 0)) / diagonal[i];
  return corners.map((displacement, i) => [displacement, Math.max(0, shears[i])]);
}

/** The smoothed curve, and the scatter as a share of the peak; undefined for a curve without noise. */
export function withoutNoise(curve: readonly Point[]): { curve: Point[]; scatter: number } | undefined {
  const peak = curve.reduce((most, [, shear]) => Math.max(most, shear), 0);
  const scatter = shearScatter(curve, peak);
  if (scatter === 0) return undefined;
  const corners = findCorners(curve, scatter).map((index) => curve[index]);
  // A corner a few deviations above zero would still give the first slope to the noise.
  const first = corners.findIndex(([, shear]) => shear >= Math.min(30 * scatter, 0.3 * peak));
  const kept = corners.slice(Math.max(1, first)).map(([displacement]) => displacement);
  return { curve: brokenLine(curve, [0, ...kept]), scatter: scatter / peak };
}
