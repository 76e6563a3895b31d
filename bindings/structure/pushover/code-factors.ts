// C0 and Cm, for structures that do not state them.
import * as z from 'zod';
import { interpolate } from '../../numerics/interpolate.js';
import { sum } from '../../numerics/statistics.js';

export const buildingSchema = z.enum(['shear-triangular', 'shear-uniform', 'other']);
export const systemSchema = z.enum([
  'steel-moment-frame',
  'steel-braced-frame',
  'concrete-moment-frame',
  'concrete-wall',
  'concrete-pier-spandrel',
  'other',
]);

const STOREYS = [1, 2, 3, 5, 10];
const C0: Record<z.output<typeof buildingSchema>, number[]> = {
  'shear-triangular': [1, 1.2, 1.2, 1.3, 1.3],
  'shear-uniform': [1, 1.15, 1.2, 1.2, 1.2],
  other: [1, 1.2, 1.3, 1.4, 1.5],
};
const CM: Record<z.output<typeof systemSchema>, number> = {
  'steel-moment-frame': 0.9,
  'steel-braced-frame': 0.9,
  'concrete-moment-frame': 0.9,
  'concrete-wall': 0.8,
  'concrete-pier-spandrel': 0.8,
  other: 1,
};

/** Σmφ/Σmφ², with φ scaled to 1 at the roof, which comes last. */
export function participationFactor(masses: readonly number[], shape: readonly number[]): number {
  const roof = shape[shape.length - 1];
  return (
    (roof * sum(masses.map((mass, i) => mass * shape[i]))) /
    sum(masses.map((mass, i) => mass * shape[i] * shape[i]))
  );
}

export function tabulatedC0(storeys: number, building: z.output<typeof buildingSchema> = 'other'): number {
  return interpolate(STOREYS, C0[building], storeys);
}

export function tabulatedCm(
  storeys: number,
  period: number,
  system: z.output<typeof systemSchema> = 'other',
): number {
  return storeys <= 2 || period > 1 ? 1 : CM[system];
}
