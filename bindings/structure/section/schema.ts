// Cross-sections as users describe them. The depth lies in the plane of the frame.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { quantity } from '../../common/quantity.js';
import { rule, type Path } from '../../common/validate.js';
import { concreteSchema, steelSchema } from './materials.js';

const side = quantity('m').min(0.01).max(20);
const thickness = quantity('m').min(5e-4).max(1);
const MOST_BAR_ROWS = 50;

type Fault = [Path, string] | undefined;

function below(key: string, found: number, most: number, reason: string): Fault {
  return found < most
    ? undefined
    : [[key], `expected less than ${rounded(most)} m, ${reason}, found ${found}`];
}

const steelISchema = z
  .strictObject({
    type: z.literal('steel-i'),
    depth: side.describe('m.'),
    flangeWidth: side.describe('m.'),
    flangeThickness: thickness.describe('m.'),
    webThickness: thickness.describe('m.'),
    rootRadius: quantity('m').min(0).max(1).default(0).describe('Of the fillets between web and flanges, m.'),
    steel: steelSchema,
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
  count: z.int().min(1).max(1000),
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

const concreteRectangleSchema = z
  .strictObject({
    type: z.literal('concrete-rectangle'),
    width: side.describe('m.'),
    depth: side.describe('m.'),
    cover: thickness.describe("To the hoops' centreline, m."),
    concrete: concreteSchema,
    core: concreteSchema.optional().describe('Within the hoops. By default the same as the cover.'),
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

export type ResolvedSection = z.output<typeof sectionSchema>;
export type SteelI = z.output<typeof steelISchema>;
export type ConcreteRectangle = z.output<typeof concreteRectangleSchema>;
