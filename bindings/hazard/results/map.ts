import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { cos } from '../../kernel/math.js';
import { horizontalComponents, type HorizontalComponents } from '../components.js';
import { backgroundCorners } from '../sources/background.js';
import { pulseShare } from '../integrals/integrand.js';
import { checkProduct } from '../../common/limits.js';
import { HAZARD_LIMITS } from '../limits.js';
import { RADIANS } from '../models/terms.js';
import {
  hazardPeriodSchema,
  returnPeriodSchema,
  settingSchema,
  type ResolvedSetting,
  type SeismicSetting,
} from '../options.js';
import { modelAt } from '../integrals/period-model.js';
import { beside, EARTH_RADIUS, isGeographic, sitePosition, type Point } from '../geometry/plane.js';
import { coordinateSchema, lonLatFault } from '../site.js';
import { buildSiteModel, buildSources } from '../integrals/site-model.js';
import { requireReachable } from './uniform-hazard.js';

type Bounds = [number, number, number, number];

/** The options of {@link hazardMap}. */
export interface HazardMapOptions extends SeismicSetting {
  /** s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  /** West, south, east and north, in the coordinates of the site. Default: 35 km around the site and the faults. Across the date line, 179 to -179 and 179 to 181 are the same. */
  bounds?: readonly [number, number, number, number];
  /** Sites from west to east, and from south to north. Default 30 each. */
  columns?: number;
  rows?: number;
}

/** The hazard at one site of a map. */
export interface MapPoint {
  /** [x, y] in km, or [lon, lat] in degrees. */
  position: [number, number];
  /** Sa, g. */
  classical: number;
  /** Sa with directivity, g. */
  nearSource: number;
  /** `nearSource` over `classical`. */
  ratio: number;
  /** Given that Sa equals `nearSource`. */
  pulseProbability: number;
}

/** Uniform hazard at the centres of a grid of cells, all on the ground of the site. */
export interface HazardMap extends HorizontalComponents {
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

/** What a map should show: the faults, or else the background sources. */
export function sourcePoints({
  faults = [],
  background = [],
}: Pick<ResolvedSetting, 'faults' | 'background'>): Point[] {
  return faults.length > 0 ? faults.flatMap(({ trace }) => trace) : background.flatMap(backgroundCorners);
}

function boundsAround(setting: ResolvedSetting): Bounds {
  const { site } = setting;
  const [here, geographic] = [sitePosition(site), isGeographic(site)];
  const [west, south, east, north] = sourcePoints(setting)
    .map(([x, y]) => [beside(x, here[0], geographic), y])
    .reduce<Bounds>(
      ([w, s, e, n], [x, y]) => [Math.min(w, x), Math.min(s, y), Math.max(e, x), Math.max(n, y)],
      [...here, ...here],
    );
  if (!geographic) return [west - MARGIN, south - MARGIN, east + MARGIN, north + MARGIN];
  const dy = MARGIN / KM_PER_DEGREE;
  const dx = dy / Math.max(0.05, cos(here[1] * RADIANS));
  return [west - dx, Math.max(-90, south - dy), east + dx, Math.min(90, north + dy)];
}

/** Longitudes that rise across the date line, from -180 to 360: 179 to -179 becomes 179 to 181. */
function eastward([west, south, east, north]: Bounds): Bounds {
  const end = east < west ? east + 360 : east;
  const turn = west < -180 ? 360 : end > 360 ? -360 : 0;
  return [west + turn, south, end + turn, north];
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
      const spansDateLine = isGeographic(site) && west - east > 180;
      if ((west >= east && !spansDateLine) || south >= north)
        return [['bounds'], `expected west, south, east and north, found ${bounds.join(', ')}`];
      const problem = isGeographic(site) && (lonLatFault([west, south]) ?? lonLatFault([east, north]));
      return problem ? [['bounds'], problem] : undefined;
    }),
  );

/** A map's grid and setting, checked and complete. */
export type MapPlan = Omit<z.output<typeof optionsSchema>, 'bounds'> & { bounds: Bounds };

export interface MapRow {
  points: MapPoint[];
  /** Warnings that differ only in a distance are one kind, shown for the first site that has it. */
  kinds: [string, Warning][];
}

function withBounds(plan: z.output<typeof optionsSchema>): MapPlan {
  const { bounds = boundsAround(plan), site } = plan;
  return { ...plan, bounds: isGeographic(site) ? eastward(bounds) : bounds };
}

export function planMap(options: HazardMapOptions): MapPlan {
  const plan = validate(optionsSchema, options);
  const sources = (plan.faults?.length ?? 0) + (plan.background?.length ?? 0);
  checkProduct(
    { sites: plan.columns * plan.rows, sources },
    HAZARD_LIMITS.mapWork,
    'Use a coarser grid, map the area in parts, or leave out remote sources.',
  );
  if (buildSources(plan).all.length === 0)
    throw new NearfaultError('invalid-input', 'expected faults or background sources for a map, found none');
  return withBounds(plan);
}

function computeRow(plan: MapPlan, row: number): MapRow {
  const { period, returnPeriod, bounds, columns, rows, officialCurves, ...setting } = plan;
  const { site } = setting;
  const [west, south, east, north] = bounds;
  const y = south + ((row + 0.5) * (north - south)) / rows;
  const kinds = new Map<string, Warning>();
  const points = Array.from({ length: columns }, (_, column): MapPoint => {
    const x = west + ((column + 0.5) * (east - west)) / columns;
    const model = buildSiteModel({
      ...setting,
      site: { ...site, ...(isGeographic(site) ? { lon: x, lat: y } : { x, y }) },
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
  return { points, kinds: [...kinds] };
}

const rowSchema = z.strictObject({ plan: optionsSchema, row: z.int().min(0).max(HAZARD_LIMITS.mapSide) });

/** One row of sites, as a job of its own. */
export function mapRow(options: { plan: MapPlan; row: number }): MapRow {
  const { plan, row } = validate(rowSchema, options);
  return computeRow(withBounds(plan), row);
}

export function joinMap(plan: MapPlan, done: readonly MapRow[]): HazardMap & { warnings: Warning[] } {
  const { period, returnPeriod, bounds, columns, rows, officialCurves, site, faults = [] } = plan;
  const geographic = isGeographic(site);
  const kinds = new Map<string, Warning>(buildSources(plan).warnings.map((item) => [item.message, item]));
  for (const [kind, item] of done.flatMap((row) => row.kinds)) if (!kinds.has(kind)) kinds.set(kind, item);
  const unused = officialCurves
    ? [assumption('official-not-mapped', 'Official curves hold for one site, so the map does not use them.')]
    : [];
  const onMap = ([x, y]: Point): [number, number] => [beside(x, (bounds[0] + bounds[2]) / 2, geographic), y];
  return {
    period,
    returnPeriod,
    ...horizontalComponents({ ...plan, officialCurves: undefined }),
    geographic,
    bounds,
    columns,
    rows,
    points: done.flatMap(({ points }) => points),
    site: onMap(sitePosition(site)),
    faults: faults.map(({ name, trace }) => ({ name, trace: trace.map(onMap) })),
    warnings: [...unused, ...kinds.values()],
  };
}

/**
 * How much directivity adds to Sa over a grid of sites. Throws if the sources cannot reach the return period.
 *
 * @category Core
 * @example
 * ```js
 * import { hazardMap } from 'nearfault';
 *
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [100, 0]], magnitudes }];
 * const site = { x: 50, y: 5, vs30: 400 };
 * const { points } = hazardMap({ site, faults, period: 1, returnPeriod: 975, columns: 4, rows: 3 });
 * console.log(points.map(({ ratio }) => ratio));
 * ```
 */
export function hazardMap(options: HazardMapOptions): HazardMap & { warnings: Warning[] } {
  const plan = planMap(options);
  return joinMap(
    plan,
    Array.from({ length: plan.rows }, (_, row) => computeRow(plan, row)),
  );
}
