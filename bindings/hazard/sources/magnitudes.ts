import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { rule, type Path } from '../../common/validate.js';
import { exp, square } from '../../kernel/math.js';
import { gaussNodes, totalWeight, type Node } from '../../numerics/quadrature.js';
import { sum } from '../../numerics/statistics.js';
import { HAZARD_LIMITS } from '../limits.js';

export const magnitudeSchema = z.number().min(3).max(9.5);
const rateSchema = quantity('1/yr').min(0).max(1e4);
const slopeSchema = z.number().min(0.01).max(3).describe('The slope of log10 rate against magnitude.');

const activityKeys = {
  rate: rateSchema.optional().describe('Earthquakes a year, of all the magnitudes described.'),
  slipMmPerYear: quantity('mm/yr')
    .min(0)
    .max(300)
    .optional()
    .describe("In place of `rate`: the fault's seismic slip, mm a year."),
  rigidity: quantity('Pa').min(1e9).max(1e11).optional().describe('For the slip rate, Pa. Default 3e10.'),
};

type Problem = [Path, string] | undefined;

function activityFault({ rate, slipMmPerYear }: { rate?: number; slipMmPerYear?: number }): Problem {
  if (rate === undefined && slipMmPerYear === undefined)
    return [['rate'], 'expected a number, found nothing; give rate or slipMmPerYear'];
  return rate !== undefined && slipMmPerYear !== undefined
    ? [['slipMmPerYear'], 'expected one of rate and slipMmPerYear, found both']
    : undefined;
}

const above = (key: string, value: number, least: number, what: string): Problem =>
  value > least ? undefined : [[key], `expected a magnitude above ${what} (${least}), found ${value}`];

/** Half the width of the characteristic box, and how far below it the exponential part has the box's density. */
const [HALF_BOX, BOX_OFFSET] = [0.25, 1];

export const magnitudesSchema = z.discriminatedUnion('type', [
  z
    .strictObject({
      type: z.literal('gutenberg-richter'),
      min: magnitudeSchema,
      max: magnitudeSchema,
      b: slopeSchema,
      ...activityKeys,
    })
    .check(rule((given) => activityFault(given) ?? above('max', given.max, given.min, 'min'))),
  z
    .strictObject({
      type: z.literal('characteristic'),
      magnitude: magnitudeSchema,
      sigma: z
        .number()
        .min(0.01)
        .max(0.5)
        .optional()
        .describe('Spreads the magnitude normally, from `min` to `max`.'),
      min: magnitudeSchema.optional().describe('Default: 2 sigma below.'),
      max: magnitudeSchema.optional().describe('Default: 2 sigma above.'),
      ...activityKeys,
    })
    .check(
      rule(({ magnitude, sigma, min, max, ...activity }): Problem => {
        if (sigma === undefined && (min ?? max) !== undefined)
          return [['sigma'], 'expected a number beside min or max, found nothing'];
        return (
          activityFault(activity) ??
          above('magnitude', magnitude, min ?? 0, 'min') ??
          above('max', max ?? 10, magnitude, 'the mean')
        );
      }),
    ),
  z
    .strictObject({
      type: z.literal('youngs-coppersmith'),
      min: magnitudeSchema,
      magnitude: magnitudeSchema.describe('The centre of the characteristic part, which is 0.5 wide.'),
      b: slopeSchema,
      ...activityKeys,
    })
    .check(
      rule(
        (given) =>
          activityFault(given) ?? above('magnitude', given.magnitude, given.min + HALF_BOX, 'min + 0.25'),
      ),
    ),
  z
    .strictObject({
      type: z.literal('tabulated'),
      magnitudes: z.array(magnitudeSchema).min(1).max(HAZARD_LIMITS.tabulatedMagnitudes),
      rates: z
        .array(rateSchema)
        .max(HAZARD_LIMITS.tabulatedMagnitudes)
        .describe('Earthquakes a year of each magnitude; not cumulative.'),
    })
    .check(
      rule(({ magnitudes, rates }) =>
        rates.length === magnitudes.length
          ? undefined
          : [['rates'], `expected ${magnitudes.length} rates, found ${rates.length}`],
      ),
    ),
]);

/** How often a source produces each magnitude. Rates are per year, slip in mm a year and rigidity in Pa. */
export type Magnitudes = z.output<typeof magnitudesSchema>;
type Distribution = Exclude<Magnitudes, { type: 'tabulated' }>;

/** The classes of the disaggregation. Integration panels end at them, so that each class is integrated whole. */
export const MAGNITUDE_EDGES = [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10];

export function magnitudeRange(given: Magnitudes): [number, number] {
  if (given.type === 'tabulated') return [Math.min(...given.magnitudes), Math.max(...given.magnitudes)];
  if (given.type === 'gutenberg-richter') return [given.min, given.max];
  if (given.type === 'youngs-coppersmith') return [given.min, given.magnitude + HALF_BOX];
  const { magnitude, sigma = 0, min = magnitude - 2 * sigma, max = magnitude + 2 * sigma } = given;
  return [min, max];
}

/** Nodes from `least` up, with weights in proportion to the density. */
function shapeNodes(
  given: Distribution,
  least: number,
  hinges: readonly number[],
  splits: number,
  isMinor?: (magnitude: number) => boolean,
): Node[] {
  const [, most] = magnitudeRange(given);
  const breaks = [1, 2, ...MAGNITUDE_EDGES, ...hinges];
  if (given.type === 'characteristic') {
    const { magnitude, sigma } = given;
    if (sigma === undefined) return [{ value: magnitude, weight: 1 }];
    breaks.push(...[-4, -2, 0, 2, 4].map((z) => magnitude + z * sigma));
    return gaussNodes(least, most, breaks, (m) => exp(-square((m - magnitude) / sigma) / 2), splits, isMinor);
  }
  const exponential = (m: number): number => exp(-given.b * Math.LN10 * m);
  if (given.type === 'gutenberg-richter')
    return gaussNodes(least, most, breaks, exponential, splits, isMinor);
  // Youngs & Coppersmith (1985).
  const box = given.magnitude - HALF_BOX;
  return gaussNodes(
    least,
    most,
    [...breaks, box],
    (m) => exponential(m < box ? m : box - BOX_OFFSET),
    splits,
    isMinor,
  );
}

/** The share of earthquakes in the characteristic part. */
export function characteristicShare(given: Extract<Magnitudes, { type: 'youngs-coppersmith' }>): number {
  const nodes = shapeNodes(given, given.min, [], 1);
  return totalWeight(nodes.filter(({ value }) => value > given.magnitude - HALF_BOX)) / totalWeight(nodes);
}

/** The rate that releases `momentRate`, N·m a year. Exponential earthquakes below `min`, from M 0, take their part. */
export function balancedRate(given: Distribution, momentRate: number): number {
  const [least] = magnitudeRange(given);
  const all = shapeNodes(given, given.type === 'characteristic' ? least : 0, [], 1);
  const moment = sum(all.map(({ value, weight }) => weight * exp(Math.LN10 * (9.05 + 1.5 * value))));
  return (momentRate * totalWeight(shapeNodes(given, least, [], 1))) / moment;
}

export const usesSlip = (given: Magnitudes): boolean =>
  given.type !== 'tabulated' && given.rate === undefined;

/** Earthquakes a year. `area`, km², serves a slip rate. */
export function annualRate(given: Magnitudes, area: number): number {
  if (given.type === 'tabulated') return sum(given.rates);
  const { rate, slipMmPerYear = 0, rigidity = 3e10 } = given;
  return rate ?? balancedRate(given, rigidity * (1e6 * area) * (slipMmPerYear / 1000));
}

/** Quadrature nodes over magnitude, each weighted by its annual rate. Panels that are minor take fewer. */
export function magnitudeRates(
  given: Magnitudes,
  area: number,
  hinges: readonly number[],
  splits: number,
  isMinor?: (magnitude: number) => boolean,
): Node[] {
  const nodes =
    given.type === 'tabulated'
      ? given.magnitudes.map((value, i) => ({ value, weight: given.rates[i] }))
      : shapeNodes(given, magnitudeRange(given)[0], hinges, splits, isMinor);
  const scale = given.type === 'tabulated' ? 1 : annualRate(given, area) / totalWeight(nodes);
  return nodes
    .map(({ value, weight }) => ({ value, weight: scale * weight }))
    .filter(({ weight }) => weight > 0);
}
