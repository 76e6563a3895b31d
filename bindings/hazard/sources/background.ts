// Earthquakes on no known fault: at one place, at many, or spread evenly over a polygon. They bring no pulses.
import * as z from 'zod';
import { rule, type Path } from '../../common/validate.js';
import { assumption } from '../../common/warnings.js';
import { hypot } from '../../kernel/math.js';
import type { Epicentre } from '../../kernel/rectangles.js';
import { sum } from '../../numerics/statistics.js';
import { depthSchema, sourceKeys } from './fault.js';
import { finiteRupturesSchema, finiteScenarios } from './finite-ruptures.js';
import { checkScenarioCount, HAZARD_LIMITS } from '../limits.js';
import { magnitudeRange, magnitudeRates, usesSlip, type Magnitudes } from './magnitudes.js';
import { sitePlane, type Point } from '../geometry/plane.js';
import { distanceRings, ringEpicentres } from '../geometry/polygon.js';
import { scenariosFrom, type Scenario } from './scenarios.js';
import { pointSchema, type Site } from '../site.js';
import { DISTANCE_EDGES, magnitudeSplits, type Source, type SourceContext } from './source.js';

const shareSchema = z.number().min(0).max(1e9);

const gridPointSchema = z.strictObject({
  point: pointSchema,
  weight: z
    .union([shareSchema, z.array(shareSchema).max(HAZARD_LIMITS.tabulatedMagnitudes)])
    .default(1)
    .describe(
      'In proportion to its share of the earthquakes; or a list, with one for each tabulated magnitude.',
    ),
});

type GridPoint = z.output<typeof gridPointSchema>;

const weightAt = ({ weight }: GridPoint, index: number): number =>
  typeof weight === 'number' ? weight : weight[index];

function gridFault(points: readonly GridPoint[], magnitudes: Magnitudes): [Path, string] | undefined {
  const rates = magnitudes.type === 'tabulated' ? magnitudes.rates : undefined;
  const uneven = points.findIndex(
    ({ weight }) => typeof weight !== 'number' && weight.length !== rates?.length,
  );
  if (uneven >= 0)
    return [
      ['points', uneven, 'weight'],
      'expected a number, or a list with one for each tabulated magnitude',
    ];
  return (rates ?? [1]).some((rate, i) => rate > 0 && points.every((point) => weightAt(point, i) === 0))
    ? [['points'], 'expected a weight above 0 for every magnitude, found none']
    : undefined;
}

export const backgroundSchema = z
  .strictObject({
    ...sourceKeys,
    point: pointSchema.optional().describe('The epicentre, in the coordinates of the site.'),
    points: z
      .array(gridPointSchema)
      .min(1)
      .max(HAZARD_LIMITS.gridPoints)
      .optional()
      .describe('Epicentres that share the earthquakes.'),
    polygon: z
      .array(pointSchema)
      .min(3)
      .max(HAZARD_LIMITS.polygonPoints)
      .optional()
      .describe('The corners of an area, in order.'),
    depth: depthSchema.default(10).describe('Of the hypocentres, km.'),
    ruptures: finiteRupturesSchema
      .optional()
      .describe('Makes the ruptures rectangles. Without it they are points.'),
  })
  .check(
    rule(({ point, points, polygon, magnitudes }) => {
      if (points && (point ?? polygon)) return 'expected one of point, points and polygon, found more';
      if (!points && !point === !polygon)
        return `expected one of point and polygon, found ${point ? 'both' : 'neither'}`;
      return usesSlip(magnitudes)
        ? [['magnitudes'], 'expected a rate, found a slip rate, which needs a fault']
        : points && gridFault(points, magnitudes);
    }),
  );

/**
 * Seismicity without pulses: a `point`, many `points` or a `polygon`, with the `magnitudes` of the whole. Its ruptures
 * are points at a `depth` in km, or the rectangles of `ruptures`.
 */
export type BackgroundSource = z.input<typeof backgroundSchema>;
export type ResolvedBackground = z.output<typeof backgroundSchema>;

/** Its epicentres, or the corners of its area. */
export const backgroundCorners = ({ point, points = [], polygon }: ResolvedBackground): Point[] =>
  polygon ?? (point ? [point] : points.map((item) => item.point));

/** Gives the epicentres of a magnitude by its place in a table. Their weights sum to 1. */
function epicentreRule(
  { polygon, points, ruptures }: ResolvedBackground,
  corners: readonly Point[],
  { medianOnly, refinement }: SourceContext,
): (index: number) => Epicentre[] {
  if (polygon) {
    const growth = (medianOnly ? 0.005 : ruptures ? 0.04 : 0.025) / refinement;
    const rings = distanceRings(corners, growth, DISTANCE_EDGES);
    // A point rupture looks the same from every direction.
    const epicentres = ruptures
      ? ringEpicentres(corners, rings, 48 * refinement)
      : rings.map(({ value, weight }) => ({ east: value, north: 0, weight }));
    return () => epicentres;
  }
  return (index) => {
    const weights = points?.map((point) => weightAt(point, index)) ?? [1];
    const total = sum(weights);
    return corners.map(([east, north], i) => ({ east, north, weight: weights[i] / total }));
  };
}

/** Each magnitude with its rate, and its place in the table if there is one. */
function magnitudeCases(
  magnitudes: Magnitudes,
  context: SourceContext,
): { magnitude: number; rate: number; index: number }[] {
  if (magnitudes.type === 'tabulated')
    return magnitudes.magnitudes
      .map((magnitude, index) => ({ magnitude, rate: magnitudes.rates[index], index }))
      .filter(({ rate }) => rate > 0);
  return magnitudeRates(magnitudes, 0, context.hingeMagnitudes, magnitudeSplits(context)).map(
    ({ value, weight }) => ({ magnitude: value, rate: weight, index: 0 }),
  );
}

function pointScenario(
  { dip, rake, depth }: ResolvedBackground,
  magnitude: number,
  rate: number,
  { east, north, weight }: Epicentre,
): Scenario {
  const rjb = hypot(east, north);
  return {
    magnitude,
    rake,
    dip,
    rjb,
    rrup: hypot(rjb, depth),
    // A point has no hanging wall.
    rx: -Math.max(rjb, 1e-6),
    ry0: 0,
    ztor: depth,
    width: 0,
    hypocentreDepth: depth,
    rate: rate * weight,
    pulseRate: 0,
  };
}

/** Above this magnitude a rupture is tens of km long. */
const LARGEST_POINT = 6.5;

export function backgroundSource(source: ResolvedBackground, site: Site): Source {
  const { name, branch, dip, rake, depth, magnitudes } = source;
  const corners = backgroundCorners(source).map(sitePlane(site));
  const range = magnitudeRange(magnitudes);
  const ruptures = source.ruptures && {
    ...source.ruptures,
    planes: source.ruptures.planes ?? [{ dip, rake, weight: 1 }],
    depths: source.ruptures.depths ?? [{ depth, weight: 1 }],
  };
  const message = `${name}: its ruptures are points, which overstates their distance, and so understates the shaking, above magnitude ${LARGEST_POINT}. Give it \`ruptures\` to make them finite.`;
  const isUnderstated = !ruptures && range[1] > LARGEST_POINT;
  return {
    name,
    branch,
    magnitudeRange: range,
    directive: false,
    models: [],
    reduce(context) {
      const epicentresAt = epicentreRule(source, corners, context);
      let count = 0;
      const scenarios = magnitudeCases(magnitudes, context).flatMap(({ magnitude, rate, index }) => {
        const epicentres = epicentresAt(index);
        const own = ruptures
          ? finiteScenarios(ruptures, { magnitude, rate, epicentres }, context)
          : epicentres.map((epicentre) => pointScenario(source, magnitude, rate, epicentre));
        checkScenarioCount((count += own.length));
        return own;
      });
      return {
        scenarios: scenariosFrom(scenarios),
        warnings: isUnderstated ? [assumption('large-point-ruptures', message, 'caution')] : [],
      };
    },
  };
}
