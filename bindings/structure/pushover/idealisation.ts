import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { curveSchema, initialStiffness, type CapacityCurve } from './schema.js';

/** Two lines that stand for a capacity curve up to one displacement. */
export interface BilinearFit {
  /** True where the curve is still straight. The yield point is then the end point. */
  elastic: boolean;
  /** Vy, N. */
  yieldShear: number;
  /** m. */
  yieldDisplacement: number;
  /** Ke, N/m. */
  stiffness: number;
  /** The second slope over the first. */
  hardening: number;
  /** Where the second line ends on the curve, m. */
  endDisplacement: number;
  /** N. */
  endShear: number;
}

/** The options of {@link bilinearFit}. */
export interface BilinearFitOptions {
  curve: CapacityCurve;
  /** The roof displacement up to which the areas are made equal, m. */
  displacement: number;
}

/** A curve this close to its chord, by area, is straight: what is left is the rounding of its points. */
const STRAIGHT = 1e-3;
/** A second line this steep is no yielding. Its corner can lie anywhere, and would give any strength ratio. */
const NEARLY_STRAIGHT = 0.9;
const SECANT_AT = 0.6;

export function curveUpTo(curve: CapacityCurve, displacement: number): { shear: number; area: number } {
  let area = 0;
  for (let i = 1; ; i++) {
    const [[d0, v0], [d1, v1]] = [curve[i - 1], curve[i]];
    if (displacement <= d1) {
      const shear = v0 + ((v1 - v0) * (displacement - d0)) / (d1 - d0);
      return { shear, area: area + ((v0 + shear) * (displacement - d0)) / 2 };
    }
    area += ((v0 + v1) * (d1 - d0)) / 2;
  }
}

/**
 * The lowest yield point with Vy·Δ + V·(Δ − δy) = 2A, where δy = d(0.6·Vy)/0.6. The residual is linear along each
 * rising segment, so the root is exact. Without a root, Vy is the largest shear on the curve.
 */
function yieldPoint(curve: CapacityCurve, end: number, shear: number, area: number): [number, number] {
  const ceiling = SECANT_AT * curve.reduce((most, [, v]) => Math.max(most, v), 0);
  const residual = ([d, v]: readonly [number, number]): number =>
    (v * end - d * shear) / SECANT_AT + shear * end - 2 * area;
  let reached = 0;
  for (let i = 1; ; i++) {
    const [[d0, v0], [d1, v1]] = [curve[i - 1], curve[i]];
    if (v1 <= reached) continue;
    const pointAt = (v: number): [number, number] => [d0 + ((d1 - d0) * (v - v0)) / (v1 - v0), v];
    const [low, high] = [pointAt(reached), pointAt(Math.min(v1, ceiling))];
    const [below, above] = [residual(low), residual(high)];
    if (above >= 0 || v1 >= ceiling) {
      const share = above >= 0 ? Math.max(0, below / (below - above)) : 1;
      const [d, v] = pointAt(low[1] + share * (high[1] - low[1]));
      return [d / SECANT_AT, v / SECANT_AT];
    }
    reached = v1;
  }
}

/** The fit to a validated curve, at a displacement that lies on it. */
export function fitBilinear(curve: CapacityCurve, end: number): BilinearFit {
  const { shear, area } = curveUpTo(curve, end);
  const ends = { endDisplacement: end, endShear: shear };
  const straight = 2 * area - shear * end <= STRAIGHT * shear * end;
  let [yieldDisplacement, yieldShear] = straight ? [end, shear] : yieldPoint(curve, end, shear, area);
  // A curve that barely bends can put the yield point past the end, or near the origin; the chord then serves.
  const barely =
    (shear - yieldShear) * yieldDisplacement > NEARLY_STRAIGHT * yieldShear * (end - yieldDisplacement);
  if (yieldDisplacement >= end || barely) [yieldDisplacement, yieldShear] = [end, shear];
  const elastic = yieldDisplacement === end;
  const secant = yieldShear / yieldDisplacement;
  const initial = initialStiffness(curve);
  const stiffness = Math.abs(secant / initial - 1) < (elastic ? 2 * STRAIGHT : 1e-12) ? initial : secant;
  const hardening = elastic ? 1 : (shear - yieldShear) / (end - yieldDisplacement) / stiffness;
  return { elastic, yieldShear, yieldDisplacement, stiffness, hardening, ...ends };
}

const optionsSchema = z.strictObject({ curve: curveSchema, displacement: z.number().positive() });

/**
 * The bilinear idealisation after FEMA 356: the first line is the secant at 60 % of the yield shear, the second ends
 * on the curve, and the areas are equal. Throws for a displacement beyond the curve.
 *
 * @category Core
 * @example
 * ```js
 * import { bilinearFit } from 'nearfault';
 * const curve = [[0.01, 400e3], [0.03, 800e3], [0.06, 1000e3], [0.15, 1100e3]];
 * console.log(bilinearFit({ curve, displacement: 0.1 }).yieldShear); // N
 * ```
 */
export function bilinearFit(options: BilinearFitOptions): BilinearFit & { warnings: Warning[] } {
  const { curve: cleaned, displacement } = validate(optionsSchema, options);
  const { curve, warnings } = cleaned;
  const [end] = curve[curve.length - 1];
  if (displacement > end) {
    throw new NearfaultError(
      'out-of-range',
      `displacement: expected at most ${end} m, where the curve ends, found ${displacement}`,
    );
  }
  return { ...fitBilinear(curve, displacement), warnings };
}
