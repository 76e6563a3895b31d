// The shading of the map. It does not depend on where the site is, so dragging never asks for it again.
import type { RunControl } from '../../batch/progress.js';
import { runAllOrFail } from '../../batch/schedule.js';
import { mapRowTask } from '../../batch/tasks/hazard.js';
import { NearfaultError } from '../../common/errors.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { joinMap, planMap, type HazardMap } from '../../hazard/results/map.js';
import type { RatioGrid } from '../../report/figures/ground/shading.js';
import { MANY_FAULTS } from '../../report/figures/ground/site-map.js';
import type { Bounds } from '../../report/figures/ground/viewport.js';
import { cores, withPool } from './pool.js';

interface ShadingOptions {
  setting: ResolvedSetting;
  /** s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  bounds: Bounds;
  /** Width over height, on the ground. */
  shape: number;
  /** Stands for the setting, the period and the return period. It comes back with the answer. */
  basis: string;
}

export interface MapShading {
  basis: string;
  grid?: RatioGrid;
  /** How the shading was made, or why there is none. */
  note: string;
}

/** Ever finer grids. Each is left out where the one before shows that it would take longer than its `patience`, in ms. */
const GRIDS = [
  { rows: 10, patience: Infinity },
  { rows: 30, patience: 45_000 },
  { rows: 60, patience: 4000 },
];
/** A site among the faults of a database takes about a tenth of a second. */
const COARSE_GRIDS = [
  { rows: 5, patience: Infinity },
  { rows: 10, patience: 180_000 },
  { rows: 20, patience: 120_000 },
];
/** Cells are drawn on a grid of this many rows, so that the edges of the colours look like contours. */
const DRAWN_ROWS = 150;

/** The ratios, interpolated linearly between the sites where they were worked out. */
function smoothed(map: HazardMap, shape: number): RatioGrid {
  const [rows, columns] = [DRAWN_ROWS, Math.round(shape * DRAWN_ROWS)];
  const between = (index: number, count: number, known: number): [number, number, number] => {
    const at = Math.max(0, Math.min(known - 1, ((index + 0.5) * known) / count - 0.5));
    return [Math.floor(at), Math.ceil(at), at % 1];
  };
  const ratios = Array.from({ length: rows * columns }, (_, i) => {
    const [south, north, up] = between(Math.floor(i / columns), rows, map.rows);
    const [west, east, across] = between(i % columns, columns, map.columns);
    const along = (row: number): number =>
      (1 - across) * map.points[row * map.columns + west].ratio +
      across * map.points[row * map.columns + east].ratio;
    return (1 - up) * along(south) + up * along(north);
  });
  return { bounds: map.bounds, rows, columns, ratios };
}

async function shade(options: ShadingOptions, rows: number, control: RunControl): Promise<MapShading> {
  const { setting, shape, basis, ...rest } = options;
  const plan = planMap({ ...setting, ...rest, rows, columns: Math.round(shape * rows) });
  const jobs = Array.from({ length: rows }, (_, row) => ({ plan, row }));
  const map = joinMap(plan, await runAllOrFail('Map', mapRowTask, jobs, control));
  return {
    basis,
    grid: smoothed(map, shape),
    note: `Shading interpolated between ${plan.columns} × ${rows} sites.`,
  };
}

/** So that coming back to the tab costs nothing. */
let last: { key: string; shading: MapShading } | undefined;

export async function mapShading(
  options: ShadingOptions,
  report: (interim: MapShading) => void,
): Promise<MapShading> {
  const { basis, bounds, setting } = options;
  const key = `${basis} ${bounds}`;
  if (last?.key === key) return last.shading;
  // One core is left to the figures that follow the site.
  const threads = Math.max(1, cores() - 1);
  try {
    return await withPool(threads, async (executor) => {
      let [shading, done, took]: [MapShading, number, number] = [{ basis, note: '' }, 1, 0];
      for (const { rows, patience } of (setting.faults?.length ?? 0) > MANY_FAULTS ? COARSE_GRIDS : GRIDS) {
        if ((took * rows * rows) / (done * done) > patience) break;
        if (shading.grid) report(shading);
        const start = performance.now();
        shading = await shade(options, rows, threads > 1 ? { executor } : {});
        [done, took] = [rows, performance.now() - start];
      }
      last = { key, shading };
      return shading;
    });
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    return { basis, note: `The map is not shaded. ${error.message}` };
  }
}
