// What the Ibarra-Medina-Krawinkler rules share: a capped backbone, and its deterioration by work.
import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { rule, type Path } from '../../common/validate.js';
import type { Spring } from '../../kernel/hysteresis.js';
import { hardeningBackbone, hardeningKey, type Backbone } from './definition.js';

const work = z.number().positive().max(1e12).optional();

export const deteriorationSchema = z
  .strictObject({
    capacity: work.describe(
      'The work that exhausts the spring, over Fy·uy, for each mode that gives none of its own.',
    ),
    strength: work.describe('That of one mode.'),
    postCap: work.describe('That of one mode.'),
    reloading: work.describe('That of one mode.'),
    unloading: work.describe('That of one mode.'),
    exponent: z
      .number()
      .min(0.1)
      .max(5)
      .default(1)
      .describe("On each excursion's share of the work that is left."),
  })
  .check(
    rule(({ capacity, strength, postCap, reloading, unloading }) =>
      (capacity ?? strength ?? postCap ?? reloading ?? unloading) === undefined
        ? 'expected a capacity, for all modes or for one, found none'
        : undefined,
    ),
  );

const capping = {
  cappingDuctility: z
    .number()
    .min(1)
    .max(1e4)
    .optional()
    .describe('The displacement at peak strength over that at yield.'),
  postCapSlope: quantity('ratio')
    .min(-1000)
    .lt(0)
    .optional()
    .describe('The falling stiffness over the initial one; negative.'),
  residualStrength: quantity('ratio')
    .min(0)
    .lt(1)
    .optional()
    .describe('The strength that remains, over the yield strength.'),
  ultimateDuctility: z.number().gt(1).max(1e6).optional().describe('Where all strength is lost.'),
  deterioration: deteriorationSchema.optional(),
};

export const cappedKeys = z.strictObject({ hardening: hardeningKey, ...capping });
type Capping = z.output<typeof cappedKeys>;

/** Whether a rule needs the Ibarra-Medina-Krawinkler backbone. */
export function isCapped({
  cappingDuctility,
  residualStrength,
  ultimateDuctility,
  deterioration,
}: Capping): boolean {
  return (cappingDuctility ?? residualStrength ?? ultimateDuctility ?? deterioration) !== undefined;
}

export const cappingRule = rule<Capping>((given): [Path, string] | undefined => {
  const { cappingDuctility, postCapSlope } = given;
  if (cappingDuctility !== undefined && postCapSlope === undefined)
    return [['postCapSlope'], 'expected a negative slope to go with cappingDuctility, found nothing'];
  if (cappingDuctility === undefined && postCapSlope !== undefined)
    return [['cappingDuctility'], 'expected a ductility to go with postCapSlope, found nothing'];
  return given.hardening < 0 && isCapped(given)
    ? [['hardening'], `expected at least 0 with a cap or deterioration, found ${given.hardening}`]
    : undefined;
});

/** A rule without a cap is given one at this ductility, which no analysis reaches. */
const NO_CAP = 1e6;

export function cappedParameters(given: Capping, stiffness: number, strength: number): Spring['own'] {
  const {
    cappingDuctility = NO_CAP,
    postCapSlope = -1,
    residualStrength = 0,
    ultimateDuctility = Infinity,
    deterioration,
  } = given;
  const yieldDisplacement = strength / stiffness;
  const exhaustingWork = (own?: number): number =>
    (own ?? deterioration?.capacity ?? Infinity) * strength * yieldDisplacement;
  return {
    capDisplacement: cappingDuctility * yieldDisplacement,
    postCapStiffness: postCapSlope * stiffness,
    residualForce: residualStrength * strength,
    ultimateDisplacement: ultimateDuctility * yieldDisplacement,
    strengthWork: exhaustingWork(deterioration?.strength),
    capWork: exhaustingWork(deterioration?.postCap),
    reloadingWork: exhaustingWork(deterioration?.reloading),
    unloadingWork: exhaustingWork(deterioration?.unloading),
    workExponent: deterioration?.exponent ?? 1,
  };
}

export function cappedBackbone(given: Capping): Backbone {
  const {
    hardening,
    cappingDuctility: cap,
    postCapSlope = -1,
    residualStrength = 0,
    ultimateDuctility: ultimate,
  } = given;
  const rising = hardeningBackbone(given);
  const falling =
    cap === undefined ? [] : [cap, cap + (residualStrength - 1 - hardening * (cap - 1)) / postCapSlope];
  return {
    corners: [1, ...falling, ...(ultimate === undefined ? [] : [ultimate * (1 - 1e-9), ultimate])],
    forceAt(ductility) {
      if (ductility >= (ultimate ?? Infinity)) return 0;
      return cap === undefined || ductility <= cap
        ? rising.forceAt(ductility)
        : Math.max(residualStrength, rising.forceAt(cap) + postCapSlope * (ductility - cap));
    },
  };
}
