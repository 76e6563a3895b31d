import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { cos } from '../kernel/math.js';
import { cornersOf } from './background.js';
import { pulseShare } from './integrand.js';
import { HAZARD_LIMITS } from './limits.js';
import { RADIANS } from './models/terms.js';
import {
  hazardPeriodSchema,
  returnPeriodSchema,
  settingSchema,
  type ResolvedSetting,
  type SeismicSetting,
} from './options.js';
import { modelAt } from './period-model.js';
import { EARTH_RADIUS, isGeographic, positionOf, type Point } from './plane.js';
import { coordinateSchema, lonLatFault } from './site.js';
import { buildSiteModel, sourcesOf } from './site-model.js';
import { requireReachable } from './uniform-hazard.js';

type Bounds = [number, number, number, number];

export interface HazardMapOptions extends SeismicSetting {
  /** s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  /** West, south, east and north, in the coordinates of the site. Default: 35 km around the site and the faults. */
  bounds?: readonly [number, number, number, number];
  /** Sites from west to east, and from south to north. Default 30 each. */
  columns?: number;
  rows?: number;
}

export interface MapPoint {
  /** [x, y] in km, or [lon, lat] in degrees. */
  position: [number, number];
  /** Sa, g. */
  classical: number;
  nearSource: number;
  /** `nearSource` over `classical`. */
  ratio: number;
  /** Given that Sa equals `nearSource`. */
  pulseProbability: number;
}

/** Uniform hazard at the centres of a grid of cells, all on the ground of the site. */
export interface HazardMap {
  /** s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  /** Whether positions are in degrees. */
  geographic: boolean;
  bounds: Bounds;
  columns: number;
  rows: number;
  /** Row by row from the south-west corner. */
  points: MapPoint[];
  /** For drawing, in the coordinates of the map. */
  site: [number, number];
  faults: { name: string; trace: [number, number][] }[];
}

const MARGIN = 35;
const KM_PER_DEGREE = EARTH_RADIUS * RADIANS;

/** A point with its longitude within half a turn of the site's, so that a map can span the date line. */
function beside(site: Point, geographic: boolean): (point: Point) => [number, number] {
  return ([x, y]) => [geographic ? x - 360 * Math.round((x - site[0]) / 360) : x, y];
}

function boundsAround({ site, faults = [], background = [] }: ResolvedSetting): Bounds {
  const [here, geographic] = [positionOf(site), isGeographic(site)];
  const own = faults.length > 0 ? faults.flatMap(({ trace }) => trace) : background.flatMap(cornersOf);
  const [west, south, east, north] = own
    .map(beside(here, geographic))
    .reduce<Bounds>(
      ([w, s, e, n], [x, y]) => [Math.min(w, x), Math.min(s, y), Math.max(e, x), Math.max(n, y)],
      [...here, ...here],
    );
  if (!geographic) return [west - MARGIN, south - MARGIN, east + MARGIN, north + MARGIN];
  const dy = MARGIN / KM_PER_DEGREE;
  const dx = dy / Math.max(0.05, cos(here[1] * RADIANS));
  return [west - dx, Math.max(-90, south - dy), east + dx, Math.min(90, north + dy)];
}

const sideSchema = z.int().min(1).max(HAZARD_LIMITS.mapSide).default(30);

const optionsSchema = settingSchema
  .extend({
    period: hazardPeriodSchema,
    returnPeriod: returnPeriodSchema,
    bounds: z.tuple([coordinateSchema, coordinateSchema, coordinateSchema, coordinateSchema]).optional(),
    columns: sideSchema,
    rows: sideSchema,
  })
  .check(
    rule(({ bounds, site }) => {
      if (!bounds) return undefined;
      const [west, south, east, north] = bounds;
      if (west >= east || south >= north)
        return [['bounds'], `expected west, south, east and north, found ${bounds.join(', ')}`];
      const problem = isGeographic(site) && (lonLatFault([west, south]) ?? lonLatFault([east, north]));
      return problem ? [['bounds'], problem] : undefined;
    }),
  );

/** How much directivity adds to Sa over a grid of sites. Throws if the sources cannot reach the return period. */
export function hazardMap(options: HazardMapOptions): HazardMap & { warnings: Warning[] } {
  const {
    period,
    returnPeriod,
    bounds: given,
    columns,
    rows,
    officialCurves,
    ...setting
  } = validate(optionsSchema, options);
  const { site, faults = [] } = setting;
  const { all, warnings: placement } = sourcesOf(setting);
  if (all.length === 0)
    throw new NearfaultError('invalid-input', 'expected faults or background sources for a map, found none');
  const geographic = isGeographic(site);
  const bounds = given ?? boundsAround(setting);
  const [west, south, east, north] = bounds;
  // Warnings that differ only in a distance are one kind, shown for the first site that has it.
  const kinds = new Map<string, Warning>(placement.map((item) => [item.message, item]));
  const points = Array.from({ length: columns * rows }, (_, i): MapPoint => {
    const x = west + (((i % columns) + 0.5) * (east - west)) / columns;
    const y = south + ((Math.floor(i / columns) + 0.5) * (north - south)) / rows;
    const model = buildSiteModel({
      ...setting,
      site: { ...site, ...(geographic ? { lon: x, lat: y } : { x, y }) },
    });
    requireReachable(model, returnPeriod);
    for (const item of model.warnings) {
      const kind = item.message.replace(/(?<=istance )[\d.]+/, '');
      const message = `At ${rounded(x, 6)}, ${rounded(y, 6)}, for one: ${item.message}`;
      if (!kinds.has(kind)) kinds.set(kind, kind === item.message ? item : { ...item, message });
    }
    const at = modelAt(model, period);
    const [classical, nearSource] = [
      at.level('classical', returnPeriod),
      at.level('nearSource', returnPeriod),
    ];
    return {
      position: [x, y],
      classical,
      nearSource,
      ratio: nearSource / classical,
      pulseProbability: pulseShare(model, at, nearSource),
    };
  });
  const unused = officialCurves
    ? [warning('assumed-input', 'Official curves hold for one site, so the map does not use them.')]
    : [];
  const onMap = beside([(west + east) / 2, south], geographic);
  return {
    period,
    returnPeriod,
    geographic,
    bounds,
    columns,
    rows,
    points,
    site: onMap(positionOf(site)),
    faults: faults.map(({ name, trace }) => ({ name, trace: trace.map(onMap) })),
    warnings: [...unused, ...kinds.values()],
  };
}
