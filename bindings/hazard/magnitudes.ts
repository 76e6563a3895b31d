import * as z from 'zod';
import { rule } from '../common/validate.js';
import { exp } from '../kernel/math.js';
import { gaussNodes } from '../numerics/quadrature.js';

const magnitudeSchema = z.number().min(3).max(9.5);
const rateSchema = z.number().min(0).max(1e4);

export const magnitudesSchema = z.discriminatedUnion('type', [
  z
    .strictObject({
      type: z.literal('gutenberg-richter'),
      min: magnitudeSchema,
      max: magnitudeSchema,
      b: z.number().min(0.01).max(3).describe('The slope of log10 rate against magnitude.'),
      rate: rateSchema.describe('Earthquakes a year between `min` and `max`.'),
    })
    .check(
      rule(({ min, max }) =>
        max > min ? undefined : [['max'], `expected a magnitude above min (${min}), found ${max}`],
      ),
    ),
  z.strictObject({
    type: z.literal('characteristic'),
    magnitude: magnitudeSchema,
    rate: rateSchema.describe('Earthquakes a year.'),
  }),
]);

/** How often a source produces each magnitude. Rates are per year. */
export type Magnitudes = z.output<typeof magnitudesSchema>;

export interface MagnitudeRate {
  magnitude: number;
  rate: number;
}

/** The classes of the disaggregation. Integration panels end at them, so that each class is integrated whole. */
export const MAGNITUDE_EDGES = [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10];

export function magnitudeRange(magnitudes: Magnitudes): [number, number] {
  return magnitudes.type === 'characteristic'
    ? [magnitudes.magnitude, magnitudes.magnitude]
    : [magnitudes.min, magnitudes.max];
}

/** Quadrature nodes over magnitude, each with its annual rate. */
export function magnitudeRates(magnitudes: Magnitudes, hinges: readonly number[]): MagnitudeRate[] {
  if (magnitudes.rate === 0) return [];
  if (magnitudes.type === 'characteristic')
    return [{ magnitude: magnitudes.magnitude, rate: magnitudes.rate }];
  const { min, max, b, rate } = magnitudes;
  const beta = b * Math.LN10;
  const density = (magnitude: number): number =>
    (beta * exp(-beta * (magnitude - min))) / (1 - exp(-beta * (max - min)));
  return gaussNodes(min, max, [...MAGNITUDE_EDGES, ...hinges], density).map(({ value, weight }) => ({
    magnitude: value,
    rate: rate * weight,
  }));
}
