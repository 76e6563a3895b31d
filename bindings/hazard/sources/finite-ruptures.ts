// The ruptures of a background source as rectangles: one for each magnitude, nodal plane and depth.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { quantity } from '../../common/quantity.js';
import { rule } from '../../common/validate.js';
import { cos, exp, sin } from '../../kernel/math.js';
import { placeRectangles, type Epicentre, type Rectangle } from '../../kernel/rectangles.js';
import { sum } from '../../numerics/statistics.js';
import { RADIANS } from '../models/terms.js';
import { medianAreaRelation } from '../models/wells-coppersmith-1994.js';
import { areaKeys, aspectRatioSchema, depthSchema, dipSchema, layerFault, rakeSchema } from './fault.js';
import type { Scenario } from './scenarios.js';
import { DISTANCE_EDGES, type SourceContext } from './source.js';

const MOST_ALTERNATIVES = 200;

const weighted = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodArray<z.ZodObject<Shape & { weight: z.ZodNumber }, z.core.$strict>> =>
  z
    .array(z.strictObject({ ...shape, weight: z.number().min(0).max(1) }))
    .min(1)
    .max(MOST_ALTERNATIVES)
    .check(
      rule((items) => {
        const total = sum((items as { weight: number }[]).map(({ weight }) => weight));
        return Math.abs(total - 1) > 1e-6
          ? `expected weights that sum to 1, found ${rounded(total, 7)}`
          : undefined;
      }),
    );

export const finiteRupturesSchema = z
  .strictObject({
    upperDepth: depthSchema.default(0).describe('Of the layer that ruptures stay in, km.'),
    lowerDepth: depthSchema.describe('km.'),
    aspectRatio: aspectRatioSchema.default(1.5).describe('Length over width, where the layer has room.'),
    planes: weighted({
      strike: quantity('deg').min(0).max(360).optional().describe('Degrees. Default: all directions alike.'),
      dip: dipSchema,
      rake: rakeSchema,
      area: z
        .strictObject(areaKeys)
        .optional()
        .describe('log10 of the area in km² is a + b · magnitude. Default: Wells & Coppersmith (1994).'),
    })
      .optional()
      .describe("Nodal planes. Default: the source's `dip` and `rake`, in all directions."),
    depths: weighted({ depth: depthSchema })
      .optional()
      .describe("Of the hypocentres, km. Default: the source's `depth`."),
  })
  .check(rule(layerFault));

export type FiniteRuptures = z.output<typeof finiteRupturesSchema>;
type Whole = Required<FiniteRuptures>;
type Plane = Whole['planes'][number];

/** Centred on the hypocentre, then slid along its dip to fit the layer. */
function rectangle(
  { upperDepth, lowerDepth, aspectRatio }: Whole,
  { strike = 0, dip, rake, area: { a, b } = medianAreaRelation(rake) }: Plane,
  magnitude: number,
  depth: number,
): Omit<Rectangle, 'probability' | 'kind'> {
  const area = exp(Math.LN10 * (a + b * magnitude));
  const [cosDip, sinDip] = dip === 90 ? [0, 1] : [cos(dip * RADIANS), sin(dip * RADIANS)];
  const width = Math.min(Math.sqrt(area / aspectRatio), (lowerDepth - upperDepth) / sinDip);
  const halfHeight = (width * sinDip) / 2;
  const centre = Math.max(upperDepth + halfHeight, Math.min(lowerDepth - halfHeight, depth));
  return {
    sinStrike: sin(strike * RADIANS),
    cosStrike: cos(strike * RADIANS),
    cosDip,
    sinDip,
    length: area / width,
    width,
    ztor: Math.max(0, centre - halfHeight),
    hypocentreDepth: depth,
    offset: ((centre - depth) * cosDip) / sinDip,
  };
}

/** Planes that differ in strike alone can share scenarios. A plane without a strike takes `turns` of them. */
function planeFamilies(planes: readonly Plane[], turns: number): Plane[][] {
  const families = new Map<string, Plane[]>();
  for (const plane of planes.filter(({ weight }) => weight > 0)) {
    const key = JSON.stringify([plane.dip, plane.rake, plane.area]);
    const turned = (_: unknown, i: number): Plane => ({
      ...plane,
      strike: (360 * (i + 0.25)) / turns,
      weight: plane.weight / turns,
    });
    const own = plane.strike === undefined ? Array.from({ length: turns }, turned) : [plane];
    families.set(key, [...(families.get(key) ?? []), ...own]);
  }
  return [...families.values()];
}

/** The earthquakes of one magnitude. The epicentres' weights share out its rate. */
export function finiteScenarios(
  ruptures: Whole,
  { magnitude, rate, epicentres }: { magnitude: number; rate: number; epicentres: readonly Epicentre[] },
  { inputs, refinement, medianOnly }: SourceContext,
): Scenario[] {
  const reads = (...names: Parameters<typeof inputs.has>[0][]): boolean =>
    names.some((name) => inputs.has(name));
  // A lone epicentre has few ruptures, so it can afford more strikes and finer cells.
  const isLone = epicentres.length === 1;
  const fine = refinement * (medianOnly ? 200 : isLone ? 48 : 12);
  const resolution = { rjb: fine, rrup: reads('rrup') ? fine : 0, rx: reads('rx', 'ry0') ? fine / 4 : 0 };
  const readsDepth = reads('ztor', 'hypocentreDepth');
  return planeFamilies(ruptures.planes, refinement * (isLone ? 72 : 12)).flatMap((family) => {
    const rectangles = family.flatMap((plane) =>
      ruptures.depths.map(({ depth, weight }, i) => ({
        ...rectangle(ruptures, plane, magnitude, depth),
        probability: plane.weight * weight,
        kind: readsDepth ? i : 0,
      })),
    );
    const [{ dip, rake }] = family;
    return placeRectangles({ epicentres, rectangles, distanceEdges: DISTANCE_EDGES, resolution }).map(
      (cell) => ({
        magnitude,
        rake,
        dip,
        rjb: cell.rjb,
        rrup: cell.rrup,
        rx: cell.rx,
        ry0: cell.ry0,
        ztor: cell.ztor,
        width: cell.width,
        hypocentreDepth: cell.hypocentreDepth,
        rate: rate * cell.probability,
        pulseRate: 0,
      }),
    );
  });
}
