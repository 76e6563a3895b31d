// Cross-sections as users describe them. The depth lies in the plane of the frame.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { quantity } from '../../common/quantity.js';
import { reject, rule, type Path } from '../../common/validate.js';
import { concreteSchema, steelSchema, type Steel } from './materials.js';
import { DIMENSIONS, findShape, type RolledShape } from './rolled-shapes.js';

const side = quantity('m').min(0.01).max(20);
const thickness = quantity('m').min(5e-4).max(1);
const MOST_BAR_ROWS = 50;

type Fault = [Path, string] | undefined;

function below(key: string, found: number, most: number, reason: string): Fault {
  return found < most
    ? undefined
    : [[key], `expected less than ${rounded(most)} m, ${reason}, found ${found}`];
}

const givenSteelISchema = z.strictObject({
  type: z.literal('steel-i').optional(),
  name: z
    .string()
    .min(1)
    .optional()
    .describe('A W, IPE or HE shape, such as W36x160, in place of the dimensions.'),
  depth: side.optional().describe('m.'),
  flangeWidth: side.optional().describe('m.'),
  flangeThickness: thickness.optional().describe('m.'),
  webThickness: thickness.optional().describe('m.'),
  rootRadius: quantity('m')
    .min(0)
    .max(1)
    .optional()
    .describe('Of the fillets between web and flanges, m. Default 0.'),
  steel: steelSchema,
});

export type SteelI = Omit<RolledShape, 'name'> & { type: 'steel-i'; name?: string; steel: Steel };

/** A resolved section has both its name and its dimensions, and is read again like any other. */
function withDimensions(given: z.output<typeof givenSteelISchema>): SteelI | [Path, string] {
  const shape = given.name === undefined ? undefined : findShape(given.name);
  if (typeof shape === 'string') return [['name'], shape];
  const section = { rootRadius: 0, ...given, ...shape, type: 'steel-i' as const };
  for (const key of DIMENSIONS) {
    if (section[key] === undefined) return [[key], "expected a number, or the shape's name, found nothing"];
    if (shape && given[key] !== undefined && given[key] !== shape[key])
      return [
        [key],
        `expected a name or dimensions, found both: ${shape.name} has ${shape[key]} m, not ${given[key]}`,
      ];
  }
  return section as SteelI;
}

const steelISchema = givenSteelISchema
  .transform((given, context) => {
    const section = withDimensions(given);
    return Array.isArray(section) ? reject(context, section) : section;
  })
  .check(
    rule(
      ({ depth, flangeWidth, flangeThickness, webThickness, rootRadius }) =>
        below('flangeThickness', flangeThickness, depth / 2, 'half the depth') ??
        below('webThickness', webThickness, flangeWidth, 'the width of the flanges') ??
        below(
          'rootRadius',
          rootRadius,
          Math.min(depth / 2 - flangeThickness, (flangeWidth - webThickness) / 2),
          'the room between web and flanges',
        ),
    ),
  );

const barsSchema = z.strictObject({
  count: z.int().min(1).max(1000).describe('In the row.'),
  diameter: quantity('m').min(0.002).max(0.2).describe('m.'),
  depth: quantity('m').describe("Of their centres, from a beam's top or a column's left face, m."),
});

function barsFault(width: number, depth: number, bars: readonly z.output<typeof barsSchema>[]): Fault {
  for (const [i, { count, diameter, depth: found }] of bars.entries()) {
    const [least, most] = [diameter / 2, depth - diameter / 2];
    if (found < least || found > most)
      return [
        ['bars', i, 'depth'],
        `these bars lie outside the section: expected ${rounded(least)} to ${rounded(most)} m, found ${found}`,
      ];
    if (count * diameter > width)
      return [['bars', i, 'count'], `${count} bars of ${diameter} m do not fit in a width of ${width} m`];
  }
  return bars.every((row) => Math.abs(row.depth - bars[0].depth) < 1e-3 * depth)
    ? [['bars'], 'expected bars at two depths or more, found one']
    : undefined;
}

const legs = z.int().min(2).max(50);

const hoopsSchema = z
  .strictObject({
    diameter: quantity('m').min(0.002).max(0.05).describe('m.'),
    spacing: quantity('m').min(0.01).max(2).describe('Between centres, along the member, m.'),
    legs: legs.default(2).describe('Parallel to the depth.'),
    crossLegs: legs
      .optional()
      .describe('Parallel to the width. By default as legs, but no more than the rows of bars.'),
    yieldStress: quantity('Pa').min(1e7).max(5e9).optional().describe('Pa. By default that of the bars.'),
    ultimateStrain: quantity('ratio').min(0.01).max(0.3).default(0.075).describe('At their peak stress.'),
  })
  .check(rule(({ diameter, spacing }) => below('diameter', diameter, spacing, 'their spacing')));

const concreteRectangleSchema = z
  .strictObject({
    type: z.literal('concrete-rectangle'),
    width: side.describe('m.'),
    depth: side.describe('m.'),
    cover: thickness.describe("To the hoops' centreline, m."),
    concrete: concreteSchema.describe('Unconfined.'),
    core: concreteSchema
      .optional()
      .describe('Within the hoops. By default as the hoops confine it, or else as the cover.'),
    hoops: hoopsSchema.optional().describe('They confine the core. Derived hinges need them.'),
    steel: steelSchema,
    bars: z.array(barsSchema).min(1).max(MOST_BAR_ROWS).describe('In rows.'),
  })
  .check(
    rule(
      ({ width, depth, cover, bars }) =>
        below('cover', cover, Math.min(width, depth) / 2, 'which leaves a core') ??
        barsFault(width, depth, bars),
    ),
  );

export const sectionSchema = z.discriminatedUnion('type', [steelISchema, concreteRectangleSchema]);

/** A steel I by its `name` or its dimensions, or a reinforced concrete rectangle, in m and Pa. */
export type Section = z.input<typeof sectionSchema>;
export type ResolvedSection = z.output<typeof sectionSchema>;
export type Hoops = z.output<typeof hoopsSchema>;
export type ConcreteRectangle = z.output<typeof concreteRectangleSchema>;
