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
 * Mirrors a negative push, measures from the unloaded position, drops repeats and unloading, and smooths noise.
 * Returns the place and nature of a fault that it cannot mend. `typed` curves are held to stricter rules than files.
 */
export function cleanCurve(given: readonly Readonly<Point>[], typed: boolean): CleanCurve | [Path, string] {
  const notes: string[] = [];
  const unloaded = typed ? 0 : 1e-6 * Math.abs(largest(given, 1));
  const loaded = given.findIndex(([, shear]) => Math.abs(shear) > unloaded);
  if (loaded < 0) return [[], 'expected a point beyond the origin, found none'];
  if (typed && given[0][0] === 0 && loaded > 0 && given[loaded - 1][0] !== 0)
    return [[loaded - 1, 1], 'expected a base shear above 0, found 0'];
  const offset = loaded > 0 ? given[loaded - 1][0] : 0;
  const shifted = given.slice(loaded).map(([displacement, shear]): Point => [displacement - offset, shear]);
  const [reach, strength] = [largest(shifted, 0), largest(shifted, 1)];
  if (reach === 0) return [[], 'expected a displacement other than 0, found none'];
  if (Math.abs(offset) > 1e-5 * Math.abs(reach))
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
  return { curve, warnings: notes.map((note) => warning('curve-cleaned', `capacity curve: ${note}.`)) };
}
