// The plan under the site's marker. It does not depend on where the site is, so dragging never redraws it.
import type { RunControl } from '../../batch/progress.js';
import { resultsOf } from '../../batch/schedule.js';
import { mapRowTask } from '../../batch/tasks/hazard.js';
import { NearfaultError } from '../../common/errors.js';
import { joinMap, planMap, type HazardMap, type MapPlan } from '../../hazard/map.js';
import { mapSvg } from '../../report/figures/map.js';
import { settingOf } from '../../study/hazard.js';
import type { ResolvedStudy } from '../../study/schema.js';
import { PLAN_SHAPE, type Bounds } from '../document/bounds.js';
import { cores, withPool } from './pool.js';
import type { Html } from './protocol.js';

export interface PlanView {
  figure: Html;
  bounds: Bounds;
  /** How the shading was made, or why there is none. */
  note: string;
}

const COARSE_ROWS = 10;
/** Finer grids, each left out where it would take longer than its `patience`, in ms. */
const REFINEMENTS = [
  { rows: 30, patience: 120_000 },
  { rows: 60, patience: 4000 },
];
/** Cells are drawn on a grid of this many rows, so that the edges of the colours look like contours. */
const DRAWN_ROWS = 120;

/** The ratios, interpolated linearly between the sites where they were worked out. */
function smoothed(map: HazardMap): HazardMap {
  const [rows, columns] = [DRAWN_ROWS, Math.round(PLAN_SHAPE * DRAWN_ROWS)];
  const between = (index: number, count: number, known: number): [number, number, number] => {
    const at = Math.max(0, Math.min(known - 1, ((index + 0.5) * known) / count - 0.5));
    return [Math.floor(at), Math.ceil(at), at % 1];
  };
  const points = Array.from({ length: rows * columns }, (_, i) => {
    const [south, north, up] = between(Math.floor(i / columns), rows, map.rows);
    const [west, east, across] = between(i % columns, columns, map.columns);
    const along = (row: number): number =>
      (1 - across) * map.points[row * map.columns + west].ratio +
      across * map.points[row * map.columns + east].ratio;
    return { ...map.points[0], ratio: (1 - up) * along(south) + up * along(north) };
  });
  return { ...map, rows, columns, points };
}

/** The page draws the site itself, so the figure's own is put out of sight. */
const figureOf = (map: HazardMap): Html => mapSvg({ map: { ...map, site: [Infinity, Infinity] } });

export async function planView(
  options: { study: ResolvedStudy; period: number; returnPeriod: number; bounds: Bounds },
  report: (interim: PlanView) => void,
): Promise<PlanView> {
  const { study, ...grid } = options;
  const { bounds } = grid;
  const planOf = (rows: number): MapPlan =>
    planMap({ ...settingOf(study), ...grid, rows, columns: Math.round(PLAN_SHAPE * rows) });
  const blank = {
    position: [0, 0] as [number, number],
    classical: 1,
    nearSource: 1,
    ratio: 1,
    pulseProbability: 0,
  };
  const bare = figureOf({ ...joinMap(planOf(1), []), columns: 1, points: [blank] });
  report({ figure: bare, bounds, note: 'Shading the plan…' });

  const shaded = async (rows: number, control: RunControl): Promise<PlanView> => {
    const plan = planOf(rows);
    const jobs = Array.from({ length: rows }, (_, row) => ({ plan, row }));
    const map = joinMap(plan, await resultsOf('Map', mapRowTask, jobs, control));
    return {
      figure: figureOf(smoothed(map)),
      bounds,
      note: `Shading interpolated between ${plan.columns} × ${rows} sites.`,
    };
  };
  try {
    const start = performance.now();
    let view = await shaded(COARSE_ROWS, {});
    // One core is left to the figures that follow the site.
    const threads = Math.max(1, cores() - 1);
    const pace = (performance.now() - start) / (COARSE_ROWS * COARSE_ROWS) / threads;
    return await withPool(threads, async (executor) => {
      for (const { rows } of REFINEMENTS.filter((grid) => pace * grid.rows * grid.rows < grid.patience)) {
        report({ ...view, note: 'Refining the shading…' });
        view = await shaded(rows, threads > 1 ? { executor } : {});
      }
      return view;
    });
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    return { figure: bare, bounds, note: `The plan is not shaded. ${error.message}` };
  }
}
