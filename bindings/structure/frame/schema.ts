// The four ways to describe a frame.
import * as z from 'zod';
import { counted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { quantity } from '../../common/quantity.js';
import { reject, rule, type Path } from '../../common/validate.js';
import { deteriorationSchema } from '../hysteresis/capping.js';
import { EQUIVALENT_LOOPS } from '../hysteresis/definition.js';
import { dampingSchema, DEFAULT_DAMPING } from '../damping.js';
import { periodSchema } from '../oscillator/schema.js';
import { storeyDamperSchema } from './members/damper.js';
import {
  gravitySchema,
  memberSchema,
  NO_MODULUS,
  overrideSchema,
  panelZoneSchema,
  storeyFault,
  storeyMembers,
} from './members/schema.js';
import { repeatSchema, takingShortStoreys, typicalSchema } from './short-storeys.js';

const length = quantity('m').min(0.01).max(500);
const mass = quantity('kg').positive().max(1e12);
export const storeyCountSchema = z.int().min(1).max(LIMITS.storeys);
const byStorey = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).min(1).max(LIMITS.storeys);

export const patternSchema = z.enum(['modal', 'triangular', 'uniform']);
export const stiffnessRatioSchema = z.union([z.number().min(1e-4).max(1e4), z.literal('rigid')]);

const frameDampingSchema = z.strictObject({
  ratio: dampingSchema.default(DEFAULT_DAMPING).describe('Of critical damping.'),
  modes: z
    .tuple([storeyCountSchema, storeyCountSchema])
    .optional()
    .describe('The two modes at which Rayleigh damping has that ratio.'),
});

const factor = z.number().min(1).max(10).default(1);

const commonKeys = {
  damping: z
    .union([
      frameDampingSchema,
      dampingSchema.transform((ratio): z.output<typeof frameDampingSchema> => ({ ratio })),
    ])
    .prefault({}),
  collapseDrift: quantity('ratio')
    .min(0.005)
    .max(0.5)
    .default(0.2)
    .describe('The storey drift that counts as instability.'),
  pushover: z
    .strictObject({
      pattern: patternSchema
        .default('modal')
        .describe('Floor loads: mass times the first mode, the height or 1.'),
      c2: factor.describe('Factor for degrading hysteresis.'),
      c3: factor.describe('Factor for dynamic P-Delta effects.'),
      hysteresis: z
        .strictObject({
          type: z.enum(EQUIVALENT_LOOPS),
          deterioration: deteriorationSchema.optional(),
        })
        .optional()
        .describe("The equivalent oscillator's loops. By default the narrowest of the hinges'."),
    })
    .prefault({})
    .describe('How the capacity curve and the equivalent oscillator are derived.'),
};

const pDelta = z.boolean().optional().describe("Whether the floors' weight acts on a leaning column.");

const storeyKeys = {
  repeat: repeatSchema,
  height: length.describe('m.'),
  mass: mass.describe('Of the floor above the storey, kg.'),
  gravityLoad: quantity('N')
    .min(0)
    .max(1e13)
    .optional()
    .describe('On that floor, for P-Delta, N. By default its weight.'),
  damper: storeyDamperSchema
    .optional()
    .describe("A horizontal force of coefficient · |v|^exponent on the storey's velocity, in N."),
};

const momentSchema = z
  .strictObject({
    type: z.literal('moment').optional(),
    bays: z.array(length).min(1).max(LIMITS.bays).describe('Their widths, m.'),
    elasticModulus: quantity('Pa')
      .positive()
      .max(1e14)
      .optional()
      .describe('Pa. Of every member, and every steel, that has no modulus of its own.'),
    base: z.enum(['fixed', 'pinned']).default('fixed'),
    pDelta,
    ...commonKeys,
    typical: typicalSchema,
    storeys: byStorey(
      z.strictObject({
        ...storeyKeys,
        beam: memberSchema.describe('The beams above the storey.'),
        column: memberSchema.describe('Its columns.'),
        gravity: gravitySchema
          .optional()
          .describe('The part of the weight of the floor above that the members carry.'),
        panelZone: panelZoneSchema
          .optional()
          .describe('The joints of the floor above. Without it, members span between centrelines.'),
        overrides: z
          .array(overrideSchema)
          .max(2 * LIMITS.bays + 1)
          .optional(),
      }),
    ).describe('From the ground up.'),
  })
  .transform((frame, context) => {
    const { bays, storeys, elasticModulus } = frame;
    for (const [i, storey] of storeys.entries()) {
      const fault = storeyFault(storey, bays.length, elasticModulus);
      if (fault)
        return reject(context, fault === NO_MODULUS ? fault : [['storeys', i, ...fault[0]], fault[1]]);
    }
    // Programs read this key, so where no member needs it, it is that of the first column's steel.
    const [{ section }] = storeyMembers(storeys[0], 'column', bays.length).members;
    return { ...frame, elasticModulus: elasticModulus ?? (section?.steel.modulus as number) };
  });

const shearSchema = z.strictObject({
  type: z.literal('shear'),
  pDelta,
  ...commonKeys,
  typical: typicalSchema,
  storeys: byStorey(
    z.strictObject({ ...storeyKeys, stiffness: quantity('N/m').positive().max(1e16).describe('N/m.') }),
  ),
});

const matrixSchema = (entry: z.ZodNumber): z.ZodArray<z.ZodArray<z.ZodNumber>> =>
  byStorey(byStorey(entry.min(-1e18).max(1e18)));

function matrixFault(key: string, matrix: readonly number[][], size: number): [Path, string] | undefined {
  if (matrix.length !== size)
    return [[key], `expected ${counted(size, 'row')}, one for each height, found ${matrix.length}`];
  const short = matrix.findIndex((row) => row.length !== size);
  if (short >= 0) return [[key, short], `expected ${counted(size, 'value')}, found ${matrix[short].length}`];
  for (const [i, row] of matrix.entries()) {
    if (!(row[i] > 0)) return [[key, i, i], `expected a number above 0, found ${row[i]}`];
    const j = row.findIndex((value, k) => Math.abs(value - matrix[k][i]) > 1e-6 * row[i]);
    if (j >= 0)
      return [[key, i, j], `expected a symmetric matrix, with ${matrix[j][i]} here, found ${row[j]}`];
  }
  return undefined;
}

const matricesSchema = z
  .strictObject({
    type: z.literal('matrices'),
    heights: byStorey(length).describe('Of the storeys, from the ground up, m.'),
    massMatrix: matrixSchema(quantity('kg')).describe(
      "On the floors' horizontal displacements, lowest first, kg.",
    ),
    stiffnessMatrix: matrixSchema(quantity('N/m')).describe('N/m.'),
    ...commonKeys,
  })
  .check(
    rule(
      ({ heights, massMatrix, stiffnessMatrix }) =>
        matrixFault('massMatrix', massMatrix, heights.length) ??
        matrixFault('stiffnessMatrix', stiffnessMatrix, heights.length),
    ),
  );

const idealisedSchema = z.strictObject({
  type: z.literal('idealised'),
  storeyCount: storeyCountSchema,
  stiffnessRatio: stiffnessRatioSchema.describe('ρ: Σ(I/L) of the beams over that of the columns.'),
  period: periodSchema.optional().describe('s; by default a tenth of the number of storeys.'),
  storeyHeight: length.default(3),
  ...commonKeys,
});

const kindsSchema = z.discriminatedUnion('type', [
  shearSchema,
  matricesSchema,
  idealisedSchema,
  momentSchema,
]);

export type ResolvedFrame = z.output<typeof kindsSchema>;

function countStoreys(frame: ResolvedFrame): number {
  if (frame.type === 'idealised') return frame.storeyCount;
  return (frame.type === 'matrices' ? frame.heights : frame.storeys).length;
}

const fullSchema = kindsSchema.check(
  rule<ResolvedFrame>((frame) => {
    const [highest, count] = [Math.max(...(frame.damping.modes ?? [])), countStoreys(frame)];
    return highest > count
      ? [['damping', 'modes'], `expected modes up to ${count}, one for each storey, found ${highest}`]
      : undefined;
  }),
);

export const frameSchema = takingShortStoreys(fullSchema);

/**
 * A plane frame with rigid floors, in SI units: a moment frame of `bays` and `storeys`, or by its `type` a `shear`
 * building, your own `matrices`, or one of Yazgan's `idealised` frames.
 */
export type Frame = z.input<typeof frameSchema>;
/** The shape of a pushover's floor loads: each floor's mass times the first mode, its height, or 1. */
export type LoadPattern = z.output<typeof patternSchema>;
