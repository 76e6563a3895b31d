// Hysteresis rules as users describe them: relative to the initial stiffness and the yield point.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { rule, type Path } from '../../common/validate.js';
import { sum } from '../../numerics/statistics.js';

export const hardeningSchema = z.number().min(-1).lt(1);

const hardening = hardeningSchema.min(0).default(0).describe('Post-yield stiffness over initial stiffness.');
const share = z.number().min(0).max(1);
const work = z.number().positive().max(1e12).optional();

export const deteriorationSchema = z
  .strictObject({
    capacity: work.describe(
      'The work that exhausts the spring, over Fy·uy, for each mode that gives none of its own.',
    ),
    strength: work,
    postCap: work,
    reloading: work,
    unloading: work,
    exponent: z.number().min(0.1).max(5).default(1),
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
  postCapSlope: z
    .number()
    .min(-1000)
    .lt(0)
    .optional()
    .describe('The falling stiffness over the initial one; negative.'),
  residualStrength: z
    .number()
    .min(0)
    .lt(1)
    .optional()
    .describe('The strength that remains, over the yield strength.'),
  ultimateDuctility: z.number().gt(1).max(1e6).optional().describe('Where all strength is lost.'),
  deterioration: deteriorationSchema.optional(),
};

export const pinchingKeys = {
  pinchingForce: share.default(0.5).describe('κf: reloading first aims at this share of the peak force.'),
  pinchingDisplacement: share
    .default(0.5)
    .describe('κd: it does so up to 1 − κd of the permanent displacement.'),
  pinchesBeforeYield: z
    .boolean()
    .default(true)
    .describe('Whether reloading is pinched towards a side that has not yielded.'),
};

const capped = z.strictObject({ hardening, ...capping });
export type Capping = z.output<typeof capped>;

/** Whether a rule needs the Ibarra-Medina-Krawinkler backbone. */
export function isCapped({
  cappingDuctility,
  residualStrength,
  ultimateDuctility,
  deterioration,
}: Capping): boolean {
  return (cappingDuctility ?? residualStrength ?? ultimateDuctility ?? deterioration) !== undefined;
}

const cappingRule = rule<Capping>((given): [Path, string] | undefined => {
  const { cappingDuctility, postCapSlope } = given;
  if (cappingDuctility !== undefined && postCapSlope === undefined)
    return [['postCapSlope'], 'expected a negative slope to go with cappingDuctility, found nothing'];
  if (cappingDuctility === undefined && postCapSlope !== undefined)
    return [['cappingDuctility'], 'expected a ductility to go with postCapSlope, found nothing'];
  return given.hardening < 0 && isCapped(given)
    ? [['hardening'], `expected at least 0 with a cap or deterioration, found ${given.hardening}`]
    : undefined;
});

export const SIMPLE_RULES = [
  z.strictObject({ type: z.literal('elastic') }),
  capped.extend({ type: z.literal('bilinear'), hardening: hardeningSchema.default(0) }).check(cappingRule),
  z.strictObject({ type: z.literal('bilinear-elastic'), hardening }),
  z.strictObject({
    type: z.literal('flag'),
    hardening,
    dissipation: share.describe('β: the height of the flag over the yield strength.'),
  }),
  z.strictObject({
    type: z.literal('menegotto-pinto'),
    hardening,
    r0: z.number().min(1).max(100).default(20),
    cr1: z.number().min(0).max(0.99).default(0.925),
    cr2: z.number().positive().max(100).default(0.15),
  }),
  capped.extend({ type: z.literal('peak-oriented') }).check(cappingRule),
  capped.extend({ type: z.literal('pinching'), ...pinchingKeys }).check(cappingRule),
] as const;

const simpleSchema = z.discriminatedUnion('type', SIMPLE_RULES);

const partSchema = z.strictObject({
  stiffness: share.positive().describe('Its share of the initial stiffness.'),
  strength: z.number().positive().max(1000).default(1).describe('Its yield strength over that of the whole.'),
  hysteresis: simpleSchema,
});

export const parallelSchema = z
  .strictObject({ type: z.literal('parallel'), parts: z.array(partSchema).min(1).max(16) })
  .check(
    rule(({ parts }) => {
      const total = sum(parts.map(({ stiffness }) => stiffness));
      return Math.abs(total - 1) > 1e-6
        ? [['parts'], `expected shares of stiffness that sum to 1, found ${rounded(total, 7)}`]
        : undefined;
    }),
  );

export const hysteresisSchema = z.discriminatedUnion('type', [...SIMPLE_RULES, parallelSchema]);

/** A force-displacement rule: its `type`, and parameters relative to the initial stiffness and the yield point. */
export type Hysteresis = z.input<typeof hysteresisSchema>;
export type ResolvedHysteresis = z.output<typeof hysteresisSchema>;
export type SimpleHysteresis = z.output<typeof simpleSchema>;

/** A rule's parts with their own stiffness and strength. A simple rule is its one part. */
export function parallelParts(
  hysteresis: ResolvedHysteresis,
  stiffness: number,
  strength: number,
): z.output<typeof partSchema>[] {
  if (hysteresis.type !== 'parallel') return [{ stiffness, strength, hysteresis }];
  return hysteresis.parts.map((part) => ({
    stiffness: part.stiffness * stiffness,
    strength: part.strength * strength,
    hysteresis: part.hysteresis,
  }));
}

export function deteriorates(hysteresis: ResolvedHysteresis): boolean {
  return parallelParts(hysteresis, 1, 1).some(
    (part) => 'deterioration' in part.hysteresis && part.hysteresis.deterioration !== undefined,
  );
}
