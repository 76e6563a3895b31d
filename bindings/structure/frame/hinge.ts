// A member's hinges as users describe them, and the springs that they become.
import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { quantity } from '../../common/quantity.js';
import { rule, validate, type Path } from '../../common/validate.js';
import type { Spring } from '../../kernel/hysteresis.js';
import type { DerivedHinge } from '../derived-hinges/derivation.js';
import { derivedHingeSchemas, isDerived } from '../derived-hinges/index.js';
import { buildSprings, combinedTraits, hysteresisTraits } from '../hysteresis/behaviour.js';
import type { Traits } from '../hysteresis/definition.js';
import { elastic } from '../hysteresis/rules/elastic.js';
import { YIELDING_RULES } from '../hysteresis/rules/index.js';
import { pinchingKeys } from '../hysteresis/rules/pinching.js';
import { parallelParts, parallelSchema, type ResolvedHysteresis } from '../hysteresis/schema.js';

const moment = quantity('N·m').positive().max(1e13);
const rotation = quantity('rad').min(1e-5).max(100);
const NEGATIVE =
  "Under negative bending, where it differs: hogging in a beam, and tension on a column's left face.";
const strength = {
  yieldMoment: moment.describe('N·m.'),
  negative: z
    .strictObject({ yieldMoment: moment.describe('N·m.') })
    .optional()
    .describe(NEGATIVE),
};
const capRatio = z.number().min(1).max(3);
const residualStrength = quantity('ratio').min(0).lt(1);

const imkSchema = z.strictObject({
  type: z.literal('imk'),
  yieldMoment: strength.yieldMoment,
  plasticRotation: rotation.describe('θp: from yield to the cap, rad.'),
  postCapRotation: rotation.describe('θpc: from the cap to where the falling line meets zero, rad.'),
  ultimateRotation: rotation.optional().describe('θu: where all strength is lost, rad.'),
  capRatio: capRatio.default(1.1).describe('The moment at the cap over the yield moment.'),
  residualStrength: residualStrength.default(0).describe('The moment that remains, over the yield moment.'),
  cumulativeRotation: rotation
    .optional()
    .describe(
      'Λ: the work that exhausts the hinge, over the yield moment, rad. Without it cycles do no harm.',
    ),
  softeningShare: quantity('ratio')
    .min(0.01)
    .max(100)
    .optional()
    .describe('The share of Λ that the post-cap strength and the unloading stiffness take. Default 1.'),
  negative: z
    .strictObject({
      yieldMoment: moment,
      plasticRotation: rotation,
      postCapRotation: rotation,
      ultimateRotation: rotation,
      capRatio,
      residualStrength,
    })
    .partial()
    .optional()
    .describe(NEGATIVE),
  loops: z.enum(['bilinear', 'peak-oriented', 'pinching']).default('bilinear'),
  ...pinchingKeys,
});

/** Such a line would pass through zero moment and go on, driving the joint. */
const noEndlessFall = rule<ResolvedHysteresis>((given): [Path, string] | undefined =>
  parallelParts(given, 1, 1).some(({ hysteresis }) => 'hardening' in hysteresis && hysteresis.hardening < 0)
    ? [['hardening'], 'expected at least 0 in a hinge; give it a cap to make it soften']
    : undefined,
);

type WithStrength<Rules> = {
  [Place in keyof Rules]: Rules[Place] extends { keys: z.ZodObject<infer Shape, infer Config> }
    ? z.ZodObject<z.util.Extend<Shape, typeof strength>, Config>
    : never;
};

const ruleHinges = YIELDING_RULES.map(({ keys }): z.ZodType =>
  (keys as z.ZodObject).safeExtend(strength).check(noEndlessFall as z.core.CheckFn<unknown>),
) as unknown as WithStrength<typeof YIELDING_RULES>;

const YIELDING = [
  ...ruleHinges,
  parallelSchema.safeExtend(strength).check(noEndlessFall),
  imkSchema,
] as const;

const yieldingSchema = z.discriminatedUnion('type', [...YIELDING, ...derivedHingeSchemas]);
type YieldingHinge = z.output<(typeof YIELDING)[number]>;

const connectionSchema = z.strictObject({
  type: z.literal('self-centering'),
  decompressionMoment: moment.describe(
    'Where the gap opens: the post-tensioning force times its lever arm, N·m.',
  ),
  postTensionStiffness: quantity('N·m/rad')
    .min(0)
    .max(1e15)
    .describe('Of the bars once the gap is open, N·m/rad.'),
  dissipatorMoment: quantity('N·m').min(0).max(1e13).describe('At which the energy dissipators yield, N·m.'),
  dissipatorShare: quantity('ratio')
    .min(0.001)
    .max(0.9)
    .default(0.05)
    .describe("The dissipators' share of the closed connection's stiffness."),
  beamHinge: yieldingSchema.optional().describe('A hinge in the beam, in series with the connection.'),
});

export const hingeSchema = z.discriminatedUnion('type', [
  ...YIELDING,
  ...derivedHingeSchemas,
  connectionSchema,
  elastic.keys.safeExtend({ yieldMoment: moment.optional() }),
  z.strictObject({ type: z.literal('pin') }),
]);

/** What joins both ends of a member to their joints: a hysteresis rule with a `yieldMoment` in N·m, or a connection. */
export type Hinge = z.input<typeof hingeSchema>;
type ResolvedHinge = z.output<typeof hingeSchema>;
type Connection = Omit<z.output<typeof connectionSchema>, 'beamHinge'> & { beamHinge?: YieldingHinge };
/** A hinge with nothing left to derive. */
export type ExplicitHinge = YieldingHinge | Connection | Extract<ResolvedHinge, { type: 'elastic' | 'pin' }>;

/** Puts what was derived in the place of the hinge that named the model. */
export function explicitHinge(
  hinge: ResolvedHinge | undefined,
  derived?: DerivedHinge,
): ExplicitHinge | undefined {
  const imk = derived && validate(imkSchema, derived);
  if (isDerived(hinge)) return imk;
  if (hinge?.type !== 'self-centering') return hinge;
  return { ...hinge, beamHinge: isDerived(hinge.beamHinge) ? imk : hinge.beamHinge };
}

export function hasDirections(hinge: ExplicitHinge | undefined): boolean {
  const yielding = hinge?.type === 'self-centering' ? hinge.beamHinge : hinge;
  return Boolean(yielding && 'negative' in yielding && yielding.negative);
}

/** One of the springs in series at a member's end. */
export interface HingePart {
  part: 'hinge' | 'connection';
  yieldMoment: number;
  /** Infinite for an elastic spring. */
  yieldRotation: number;
  negativeYieldRotation?: number;
  /** The work that exhausts it, J; absent if cycles do it no harm. */
  workCapacity?: number;
  traits: Traits;
  /** For this many such hinges side by side. If `mirrored`, a positive rotation is negative bending. */
  springs(copies: number, mirrored: boolean): Spring[];
}

function tooSteep(key: string, expected: string, found: number): NearfaultError {
  return new NearfaultError('invalid-input', `hinge.${key}: expected ${expected}, found ${rounded(found)}`);
}

/** Lignos and Krawinkler's rotations, as multiples of the spring's own yield rotation. */
function imkRule(hinge: z.output<typeof imkSchema>, yieldRotation: number): ResolvedHysteresis {
  const { capRatio, plasticRotation, ultimateRotation, cumulativeRotation, softeningShare = 1 } = hinge;
  const capacity = cumulativeRotation && cumulativeRotation / yieldRotation;
  const hardening = ((capRatio - 1) * yieldRotation) / plasticRotation;
  if (hardening >= 1)
    throw tooSteep(
      'plasticRotation',
      `more than ${rounded((capRatio - 1) * yieldRotation)} rad`,
      plasticRotation,
    );
  if (ultimateRotation !== undefined && ultimateRotation <= yieldRotation)
    throw tooSteep(
      'ultimateRotation',
      `more than the yield rotation of ${rounded(yieldRotation)} rad`,
      ultimateRotation,
    );
  return {
    ...hinge,
    type: hinge.loops,
    hardening,
    cappingDuctility: 1 + plasticRotation / yieldRotation,
    postCapSlope: (-capRatio * yieldRotation) / hinge.postCapRotation,
    ultimateDuctility: ultimateRotation && ultimateRotation / yieldRotation,
    deterioration: capacity
      ? { capacity, postCap: softeningShare * capacity, unloading: softeningShare * capacity, exponent: 1 }
      : undefined,
  };
}

function symmetricPart(hinge: YieldingHinge, stiffness: number): HingePart {
  const { yieldMoment } = hinge;
  const yieldRotation = yieldMoment / stiffness;
  const hysteresis = hinge.type === 'imk' ? imkRule(hinge, yieldRotation) : hinge;
  const deterioration = 'deterioration' in hysteresis ? hysteresis.deterioration : undefined;
  const capacity = deterioration?.strength ?? deterioration?.capacity;
  return {
    part: 'hinge',
    yieldMoment,
    yieldRotation,
    workCapacity: capacity && capacity * yieldMoment * yieldRotation,
    traits: hysteresisTraits(hysteresis),
    springs: (copies) => buildSprings(hysteresis, copies * stiffness, copies * yieldMoment),
  };
}

const WORKS = ['strengthWork', 'capWork', 'reloadingWork', 'unloadingWork'] as const;

/** Both directions draw on one capacity for work, the mean of theirs. */
function joinDirections(positive: Spring, negative: Spring): Spring {
  const works = WORKS.flatMap((key) =>
    positive.own?.[key] ? [[key, (positive.own[key] + (negative.own?.[key] ?? 0)) / 2]] : [],
  );
  return { ...positive, own: { ...positive.own, ...Object.fromEntries(works) }, negative };
}

function yieldingPart(hinge: YieldingHinge, stiffness: number): HingePart {
  const positive = symmetricPart(hinge, stiffness);
  if (!hinge.negative) return positive;
  const given = Object.entries(hinge.negative).filter(([, value]) => value !== undefined);
  const negative = within('in negative bending', () =>
    symmetricPart({ ...hinge, ...Object.fromEntries(given) }, stiffness),
  );
  return {
    ...positive,
    yieldMoment: Math.min(positive.yieldMoment, negative.yieldMoment),
    negativeYieldRotation: negative.yieldRotation,
    workCapacity: positive.workCapacity && (positive.workCapacity + (negative.workCapacity ?? 0)) / 2,
    springs(copies, mirrored) {
      const [ahead, behind] = (mirrored ? [negative, positive] : [positive, negative]).map((part) =>
        part.springs(copies, false),
      );
      return ahead.map((spring, i) => joinDirections(spring, behind[i]));
    },
  };
}

/** Post-tensioned bars, which are bilinear and elastic, in parallel with elastoplastic dissipators. */
function connectionPart(hinge: Connection, stiffness: number): HingePart {
  const { decompressionMoment, postTensionStiffness, dissipatorMoment } = hinge;
  const share = dissipatorMoment > 0 ? hinge.dissipatorShare : 0;
  const closed = (1 - share) * stiffness;
  if (postTensionStiffness >= closed)
    throw tooSteep(
      'postTensionStiffness',
      `less than the closed joint's ${rounded(closed)} N·m/rad`,
      postTensionStiffness,
    );
  const bars = { type: 'bilinear-elastic', hardening: postTensionStiffness / closed } as const;
  const dissipators = { type: 'bilinear', hardening: 0 } as const;
  const springs = (copies: number): Spring[] => [
    ...buildSprings(bars, copies * closed, copies * decompressionMoment),
    ...(share > 0 ? buildSprings(dissipators, copies * share * stiffness, copies * dissipatorMoment) : []),
  ];
  return {
    part: 'connection',
    yieldMoment: decompressionMoment,
    yieldRotation: decompressionMoment / closed,
    traits: combinedTraits([bars, dissipators].map(hysteresisTraits)),
    springs,
  };
}

/** The springs at each end of a member, each with this initial stiffness in N·m/rad. */
export function hingeParts(hinge: ExplicitHinge | undefined, stiffness: number): HingePart[] {
  if (!hinge || hinge.type === 'pin') return [];
  if (hinge.type === 'elastic')
    return [
      {
        part: 'hinge',
        yieldMoment: 1e-3 * stiffness,
        yieldRotation: Infinity,
        traits: hysteresisTraits(hinge),
        springs: (copies) => buildSprings(hinge, copies * stiffness, 1),
      },
    ];
  if (hinge.type !== 'self-centering') return [yieldingPart(hinge, stiffness)];
  return [
    connectionPart(hinge, stiffness),
    ...(hinge.beamHinge ? [yieldingPart(hinge.beamHinge, stiffness)] : []),
  ];
}
