import * as z from 'zod';
import { quantity } from '../common/quantity.js';
import { rule } from '../common/validate.js';

export const coordinateSchema = quantity('coordinate').min(-20_000).max(20_000);
const offsetSchema = quantity('km').min(-20_000).max(20_000);
export const pointSchema = z.tuple([coordinateSchema, coordinateSchema]);
export const vs30Schema = quantity('m/s').min(50).max(3500);

export const conditionKeys = {
  vs30: vs30Schema.describe('Mean shear-wave velocity of the top 30 m, m/s.'),
  vs30Measured: z.boolean().optional().describe('Whether vs30 was measured, not inferred. Default false.'),
  z1: quantity('km').min(0).max(6).optional().describe('Depth to a shear-wave velocity of 1 km/s, km.'),
  z2p5: quantity('km').min(0).max(15).optional().describe('Depth to a shear-wave velocity of 2.5 km/s, km.'),
};

/** What is wrong with a longitude and latitude, if anything. */
export function lonLatFault([lon, lat]: readonly [number, number]): string | undefined {
  if (Math.abs(lat) <= 90 && lon >= -180 && lon <= 360) return undefined;
  const hint = Math.abs(lon) <= 90 && Math.abs(lat) <= 180 ? '; are they swapped?' : '';
  return `expected a longitude from -180 to 360 and a latitude from -90 to 90, found ${lon} and ${lat}${hint}`;
}

export const siteSchema = z
  .strictObject({
    x: offsetSchema.optional().describe('East, km.'),
    y: offsetSchema.optional().describe('North, km.'),
    lon: quantity('deg').optional().describe('Degrees east. The sources are then in degrees too.'),
    lat: quantity('deg').optional().describe('Degrees north.'),
    ...conditionKeys,
  })
  .check(
    rule((site) => {
      const given = (['x', 'y', 'lon', 'lat'] as const).filter((key) => site[key] !== undefined).join(', ');
      if (site.lon !== undefined && site.lat !== undefined && given === 'lon, lat')
        return lonLatFault([site.lon, site.lat]);
      return given === 'x, y' ? undefined : `expected x and y, or lon and lat, found ${given || 'neither'}`;
    }),
  );

/**
 * Where the structure stands: `x` east and `y` north in km, or `lon` and `lat` in degrees. Sources use the same
 * coordinates. `vs30` is in m/s, and the basin depths `z1` and `z2p5` in km.
 */
export type Site = z.output<typeof siteSchema>;
