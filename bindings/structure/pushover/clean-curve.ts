// From the points that a program wrote to a curve that starts at the origin and moves forward.
import { counted, percent, rounded } from '../../common/format.js';
import type { Path } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { withoutNoise } from './curve-noise.js';

type Point = [displacement: number, shear: number];

export interface CleanCurve {
  curve: Point[];
  warnings: Warning[];
}

/** In a curve that was typed, a step back of more than this share of its length is a mistake and not noise. */
const JITTER = 0.01;
/** A loss of this share of the peak at one displacement is a sudden failure, and is kept. */
const SUDDEN = 0.05;

const largest = (points: readonly Readonly<Point>[], axis: 0 | 1): number =>
  points.reduce((most, point) => (Math.abs(point[axis]) > Math.abs(most) ? point[axis] : most), 0);

/** Rounding can give the very first steps any slope, so those that disagree with the next are dropped. */
function withoutStrayStart(curve: Point[], peak: number): Point[] {
  const firm = curve.findIndex(([, shear]) => shear >= 0.02 * peak);
  if (firm < 2 || curve.length < 12 || curve[firm][1] > 0.3 * peak) return curve;
  const stiffness = curve[firm][1] / curve[firm][0];
  return Math.abs(curve[1][1] / curve[1][0] / stiffness - 1) > 0.02
    ? [curve[0], ...curve.slice(firm)]
    : curve;
}

/**
 * Gravity leaves the roof a little to one side, under a trace of shear. Such a point is the origin, though its shear is
 * not zero: the line to it is nothing like the slope that follows. Gives the first point beyond it, and where the push starts.
 */
function afterGravity(
  given: readonly Readonly<Point>[],
  loaded: number,
  origin: number,
): { loaded: number; origin: number } | undefined {
  const peak = Math.abs(largest(given, 1));
  const share = (i: number): number => Math.abs(given[i][1]) / peak;
  // After a row of zero shear, only a mere trace is gravity's; more may be scatter.
  let rest = loaded === 0 && share(0) <= 0.05 ? 0 : -1;
  for (let i = loaded; i + 1 < given.length && share(i) <= 1e-3; i++)
    if (share(i + 1) >= 30 * share(i)) rest = i;
  const next = given.findIndex((_, i) => i > rest && share(i) >= 0.02);
  if (rest < 0 || next < 0 || share(next) <= share(rest)) return undefined;
  const [[displacement, shear], [nextDisplacement, nextShear]] = [given[rest], given[next]];
  const slope = (nextShear - shear) / (nextDisplacement - displacement);
  const ratio = shear / (displacement - origin) / slope;
  const slack = share(rest) < 0.005 && share(rest + 1) >= 10 * share(rest) ? 1.02 : 2;
  if (!Number.isFinite(slope) || (ratio > 1 / slack && ratio < slack)) return undefined;
  // A shear that would bend the first slope is followed back to zero.
  const bends = share(rest) > 0.01 * share(rest + 1);
  return { loaded: rest + 1, origin: displacement - (bends ? shear / slope : 0) };
}

/** The period goes with the first slope, so one that is too soft makes every target too small. */
function softStartWarnings(curve: readonly Point[]): Warning[] {
  const [first, ...secants] = curve.slice(1).map(([displacement, shear]) => shear / displacement);
  const steepest = secants.reduce((most, secant) => Math.max(most, secant), first);
  if (steepest <= 1.5 * first) return [];
  const message = `capacity curve: its first slope, ${rounded(first)} N/m, is only ${percent(first / steepest)} of its steepest secant. The period is taken to go with the first slope, so targets may be far too small. Check the first points, and that displacements are measured from the end of the gravity stage.`;
  return [warning('curve-cleaned', message, { severity: 'critical', kind: 'soft-start' })];
}

/**
 * Mirrors a negative push, measures from the unloaded position, drops repeats and unloading, and smooths noise.
 * Returns the place and nature of a fault that it cannot mend. `typed` curves are held to stricter rules than files.
 */
export function cleanCurve(given: readonly Readonly<Point>[], typed: boolean): CleanCurve | [Path, string] {
  const notes: string[] = [];
  const unloaded = typed ? 0 : 1e-6 * Math.abs(largest(given, 1));
  const first = given.findIndex(([, shear]) => Math.abs(shear) > unloaded);
  if (first < 0) return [[], 'expected a point beyond the origin, found none'];
  if (typed && given[0][0] === 0 && first > 0 && given[first - 1][0] !== 0)
    return [[first - 1, 1], 'expected a base shear above 0, found 0'];
  const start = { loaded: first, origin: first > 0 ? given[first - 1][0] : 0 };
  const { loaded, origin: offset } = afterGravity(given, first, start.origin) ?? start;
  const shifted = given.slice(loaded).map(([displacement, shear]): Point => [displacement - offset, shear]);
  const [reach, strength] = [largest(shifted, 0), largest(shifted, 1)];
  if (reach === 0) return [[], 'expected a displacement other than 0, found none'];
  if (loaded > first)
    notes.push(
      `its base shear of ${rounded(given[loaded - 1][1])} N at ${rounded(given[loaded - 1][0])} m is taken as what gravity left, so the origin is at ${rounded(offset)} m`,
    );
  else if (Math.abs(offset) > 1e-5 * Math.abs(reach))
    notes.push(`displacements are measured from ${rounded(offset)} m, where the base shear is zero`);
  if (reach < 0 || strength < 0) {
    const mirrored = [reach < 0 && 'displacements', strength < 0 && 'base shears']
      .filter(Boolean)
      .join(' and ');
    notes.push(`the ${mirrored} are negative, and were reversed`);
  }

  const [length, peak] = [Math.abs(reach), Math.abs(strength)];
  let curve: Point[] = [[0, 0]];
  let [dropped, highest] = [0, 0];
  for (const [i, point] of shifted.entries()) {
    const [displacement, shear] = [point[0] * Math.sign(reach), point[1] * Math.sign(strength)];
    const [before, shearBefore] = curve[curve.length - 1];
    if (typed && displacement < before - JITTER * length)
      return [
        [loaded + i, 0],
        `expected a displacement beyond ${before * Math.sign(reach)}, found ${given[loaded + i][0]}`,
      ];
    if (typed && shear < -SUDDEN * peak && highest < peak)
      return [[loaded + i, 1], `expected a base shear of the same sign as the peak, found ${point[1]}`];
    if (displacement > before && shear < 0 && highest === peak) {
      if (shearBefore > 0)
        curve.push([before + ((displacement - before) * shearBefore) / (shearBefore - shear), 0]);
      notes.push('it is cut where the base shear falls below zero');
      break;
    }
    highest = Math.max(highest, shear);
    const stalled = before > 0 && displacement <= before && displacement >= before * (1 - 1e-4);
    if (displacement > before && (shear > 0 || highest === peak)) curve.push([displacement, shear]);
    else if (stalled && shearBefore - shear > SUDDEN * peak)
      curve.push([before * (1 + 1e-6), Math.max(0, shear)]);
    else if (displacement !== before || shear !== shearBefore) dropped++;
  }
  if (curve.length < 2 || curve[1][1] <= 0)
    return [[], 'expected a base shear that rises with the displacement'];
  if (dropped > 0)
    notes.push(
      `${counted(dropped, 'point')} of ${given.length} did not move forward under load, and were left out`,
    );

  const smoothed = withoutNoise(curve);
  if (smoothed) {
    notes.push(
      `it scatters by ${rounded(100 * smoothed.scatter, 2)} % of its peak, and was smoothed into ${counted(smoothed.curve.length - 1, 'straight piece')}. The period is taken to go with the first, of ${rounded(smoothed.curve[1][1] / smoothed.curve[1][0])} N/m`,
    );
    curve = smoothed.curve;
  } else {
    const firm = withoutStrayStart(curve, peak);
    if (firm !== curve)
      notes.push(
        `its first slope is taken at ${percent(firm[1][1] / peak)} of the peak, since earlier points stray from it`,
      );
    curve = firm;
  }
  if (!(curve[1][1] > 0)) return [[], 'expected a curve that rises from the origin, found only scatter'];
  const mended = notes.map((note) => warning('curve-cleaned', `capacity curve: ${note}.`));
  return { curve, warnings: [...softStartWarnings(curve), ...mended] };
}
