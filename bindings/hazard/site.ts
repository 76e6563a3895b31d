import * as z from 'zod';

export const coordinateSchema = z.number().min(-20_000).max(20_000);
export const vs30Schema = z.number().min(50).max(3500);

export const siteSchema = z.strictObject({
  x: coordinateSchema.describe('East, km.'),
  y: coordinateSchema.describe('North, km.'),
  vs30: vs30Schema.describe('Mean shear-wave velocity of the top 30 m, m/s.'),
});

/** Where the structure stands: `x` east and `y` north in km, and `vs30` in m/s. */
export type Site = z.output<typeof siteSchema>;
