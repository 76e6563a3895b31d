// The trilinear backbone of chapter 5 of Baltzopoulos (2015), in units of its yield point.
import * as z from 'zod';
import { rule, validate } from '../common/validate.js';
import { invertRising } from '../numerics/distributions.js';

export const backboneKeys = {
  hardening: z.number().min(0).lt(1).default(0),
  cappingDuctility: z.number().min(1).max(1e4).optional(),
  postCapSlope: z.number().min(-1000).lt(0).optional(),
};

/** A trilinear force-displacement curve, relative to its yield point. */
export interface Backbone {
  /** αh, the post-yield over the initial stiffness. Default 0. */
  hardening?: number;
  /** μc, where the strength peaks. Without it, the backbone hardens without end. */
  cappingDuctility?: number;
  /** αc, the falling over the initial stiffness; negative. */
  postCapSlope?: number;
}

export type ResolvedBackbone = Backbone & { hardening: number };

export const backboneRule = rule<Backbone>(({ cappingDuctility, postCapSlope }) =>
  (cappingDuctility === undefined) === (postCapSlope === undefined)
    ? undefined
    : 'expected both cappingDuctility and postCapSlope, or neither, found one',
);

/** Eqs 5.3 to 5.5. All three are ductilities. */
export interface BackboneDuctilities {
  /** μend, where no strength is left. */
  end: number;
  /** μpeak, where the falling line, drawn back, meets the elastic one. */
  peak: number;
  /** μeq, where the falling line passes the yield strength. */
  equivalent: number;
}

export function cornerDuctilities(
  hardening: number,
  cappingDuctility: number,
  postCapSlope: number,
): BackboneDuctilities {
  const ac = -postCapSlope;
  const end = cappingDuctility + (1 + hardening * (cappingDuctility - 1)) / ac;
  return { end, peak: (end * ac) / (1 + ac), equivalent: end - 1 / ac };
}

const optionsSchema = z.strictObject(backboneKeys).required({ cappingDuctility: true, postCapSlope: true });

/**
 * The ductilities that backbones with one falling line share.
 *
 * @category Research
 * @example
 * ```js
 * import { backboneDuctilities } from 'nearfault';
 * console.log(backboneDuctilities({ hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 }).equivalent); // 8
 * ```
 */
export function backboneDuctilities(
  options: Backbone & { cappingDuctility: number; postCapSlope: number },
): BackboneDuctilities {
  const { hardening, cappingDuctility, postCapSlope } = validate(optionsSchema, options);
  return cornerDuctilities(hardening, cappingDuctility, postCapSlope);
}

/** μend; infinite for a backbone that only hardens. */
export function endDuctility({ hardening, cappingDuctility = 1, postCapSlope }: ResolvedBackbone): number {
  return postCapSlope === undefined
    ? Infinity
    : cornerDuctilities(hardening, cappingDuctility, postCapSlope).end;
}

/** The strength ratio R at a ductility of at least 1. It never falls. */
export type StrengthCurve = (ductility: number) => number;

/** R on the 16, 50 and 84 % ductility curves. They are sorted, since fits can cross at the edge of their range. */
export function strengthsAt(curves: readonly StrengthCurve[], ductility: number): number[] {
  return curves.map((curve) => (ductility <= 1 ? ductility : curve(ductility))).sort((a, b) => b - a);
}

/** The 16, 50 and 84 % ductility at R; undefined where a curve does not reach it by the ductility `end`. */
export function ductilitiesAt(
  curves: readonly StrengthCurve[],
  strengthRatio: number,
  end: number,
): number[] | undefined {
  if (strengthRatio <= 1) return curves.map(() => strengthRatio);
  if (curves.some((curve) => curve(end) <= strengthRatio)) return undefined;
  return curves.map((curve) => invertRising(curve, strengthRatio, 1, end, 32)).sort((a, b) => a - b);
}
