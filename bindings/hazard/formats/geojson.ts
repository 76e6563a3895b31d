import * as z from 'zod';
import { validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import type { HazardMap } from '../results/map.js';

export const mapOptionsSchema = z.strictObject({
  map: z.looseObject({
    bounds: z.array(z.number()),
    points: z.array(z.unknown()).min(1),
    faults: z.array(z.unknown()),
  }),
});

/**
 * A map as the text of a GeoJSON file: a point for each site, with Sa in g.
 *
 * @category Core
 * @example
 * ```js
 * import { hazardMap, mapGeoJson } from 'nearfault';
 *
 * const site = { lon: 13.4, lat: 42.3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 6.5, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[13.3, 42.4], [13.6, 42.2]], magnitudes }];
 * const map = hazardMap({ site, faults, period: 1, returnPeriod: 975, columns: 3, rows: 3 });
 * console.log(mapGeoJson({ map }).text);
 * ```
 */
export function mapGeoJson(options: { map: HazardMap }): { text: string; warnings: Warning[] } {
  validate(mapOptionsSchema, options);
  const { period, returnPeriod, geographic, points } = options.map;
  const features = points.map(({ position: [x, y], ...values }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [geographic ? x - 360 * Math.round(x / 360) : x, y] },
    properties: { period, returnPeriod, ...values },
  }));
  const unplaced = assumption(
    'map-in-km',
    'The map is in km, so its GeoJSON is too. Mapping programs expect longitude and latitude.',
  );
  return {
    text: `${JSON.stringify({ type: 'FeatureCollection', features })}\n`,
    warnings: geographic ? [] : [unplaced],
  };
}
