// A scattered curve is replaced by straight pieces, since its first slope and its straightness both decide a target.
import { interpolate } from '../numerics/interpolate.js';
import { quantile } from '../numerics/statistics.js';

type Point = [displacement: number, shear: number];

const LEAST_POINTS = 12;
/** Scatter below this share of the peak is the rounding of printed numbers. */
const ROUNDING = 2e-4;
/** Noise changes the sense of the bend at three points in four; a structure does so at few. */
const ALTERNATING = 0.45;

const offChord = ([d, v]: Point, [d0, v0]: Point, [d1, v1]: Point): number =>
  v - v0 - ((v1 - v0) * (d - d0)) / (d1 - d0);

/** The scatter of the shear, N; 0 for a curve that only bends. The steep first branch is judged apart. */
function scatterOf(curve: readonly Point[], peak: number): number {
  const bends = curve.slice(1, -1).map((point, i) => offChord(point, curve[i], curve[i + 2]));
  const rising = Math.max(0, curve.findIndex(([, shear]) => shear > 0.6 * peak) - 1);
  const within = (part: readonly number[]): number => {
    if (part.length < LEAST_POINTS - 2) return 0;
    const changes = part.filter((bend, i) => i > 0 && bend * part[i - 1] < 0).length;
    // For normal scatter, the median distance from the chord of two neighbours is 0.83 standard deviations.
    return changes >= ALTERNATING * part.length ? quantile(part.map(Math.abs), 0.5) / 0.83 : 0;
  };
  const scatter = Math.max(within(bends), within(bends.slice(0, rising)));
  return scatter > ROUNDING * peak ? scatter : 0;
}

/** Douglas and Peucker's corners: the displacements between which no point is further than `tolerance` from a chord. */
function cornersOf(curve: readonly Point[], tolerance: number): number[] {
  const kept = [0, curve.length - 1];
  for (const spans = [[0, curve.length - 1]]; spans.length > 0;) {
    const [from, to] = spans.pop() ?? [];
    let [worst, furthest] = [-1, tolerance];
    for (let i = from + 1; i < to; i++) {
      const distance = Math.abs(offChord(curve[i], curve[from], curve[to]));
      if (distance > furthest) [worst, furthest] = [i, distance];
    }
    if (worst < 0) continue;
    kept.push(worst);
    spans.push([from, worst], [worst, to]);
  }
  return kept.sort((a, b) => a - b).map((i) => curve[i][0]);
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
  const scatter = scatterOf(curve, peak);
  if (scatter === 0) return undefined;
  // The first corners are noisy points; those that the fitted line does not need are dropped in a second pass.
  const rough = brokenLine(curve, cornersOf(curve, 4 * scatter));
  const corners = cornersOf(rough, 2 * scatter);
  // A corner a few deviations above zero would still give the first slope to the noise.
  const [displacements, shears] = [0, 1].map((axis) => rough.map((point) => point[axis]));
  const floor = Math.min(20 * scatter, 0.3 * peak);
  const first = corners.findIndex((corner) => interpolate(displacements, shears, corner) >= floor);
  return { curve: brokenLine(curve, [0, ...corners.slice(Math.max(1, first))]), scatter: scatter / peak };
}
