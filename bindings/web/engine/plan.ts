// The plan under the site's marker. It does not depend on where the site is, so dragging never redraws it.
import type { RunControl } from '../../batch/progress.js';
import { runAllOrFail } from '../../batch/schedule.js';
import { mapRowTask } from '../../batch/tasks/hazard.js';
import { NearfaultError } from '../../common/errors.js';
import { joinMap, planMap, type HazardMap, type MapPlan, type MapPoint } from '../../hazard/results/map.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { mapSvg } from '../../report/figures/map.js';
import { MANY_FAULTS, PLAN_SHAPE, type Bounds } from '../document/bounds.js';
import { cores, withPool } from './pool.js';
import type { Html } from './protocol.js';

export interface PlanView {
  figure: Html;
  bounds: Bounds;
  isShaded: boolean;
  /** How the shading was made, or why there is none. */
  note: string;
}

/** Ever finer grids. Each is left out where the one before shows that it would take longer than its `patience`, in ms. */
const GRIDS = [
  { rows: 10, patience: Infinity },
  { rows: 30, patience: 45_000 },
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
const shadingFigure = (map: HazardMap): Html => mapSvg({ map: { ...map, site: [Infinity, Infinity] } });

interface PlanOptions {
  setting: ResolvedSetting;
  /** s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  bounds: Bounds;
}

const planGrid = ({ setting, ...rest }: PlanOptions, rows: number): MapPlan =>
  planMap({ ...setting, ...rest, rows, columns: Math.round(PLAN_SHAPE * rows) });

function bareView(options: PlanOptions): PlanView {
  const blank: MapPoint = { position: [0, 0], classical: 1, nearSource: 1, ratio: 1, pulseProbability: 0 };
  const figure = shadingFigure({ ...joinMap(planGrid(options, 1), []), columns: 1, points: [blank] });
  return { figure, bounds: options.bounds, isShaded: false, note: 'Shading the plan…' };
}

async function shadedView(options: PlanOptions, rows: number, control: RunControl): Promise<PlanView> {
  const plan = planGrid(options, rows);
  const jobs = Array.from({ length: rows }, (_, row) => ({ plan, row }));
  const map = joinMap(plan, await runAllOrFail('Map', mapRowTask, jobs, control));
  const note = `Shading interpolated between ${plan.columns} × ${rows} sites.`;
  return { figure: shadingFigure(smoothed(map)), bounds: options.bounds, isShaded: true, note };
}

/** So that coming back to the tab costs nothing. */
let last: { key: string; view: PlanView } | undefined;

export async function planView(options: PlanOptions, report: (interim: PlanView) => void): Promise<PlanView> {
  const key = JSON.stringify(options);
  if (last?.key === key) return last.view;
  const bare = bareView(options);
  if ((options.setting.faults?.length ?? 0) > MANY_FAULTS)
    return {
      ...bare,
      note: `The plan is not shaded for more than ${MANY_FAULTS} faults; nearfault map does that.`,
    };
  report(bare);
  // One core is left to the figures that follow the site.
  const threads = Math.max(1, cores() - 1);
  try {
    return await withPool(threads, async (executor) => {
      const control = threads > 1 ? { executor } : {};
      let [view, done, took] = [bare, 1, 0];
      for (const { rows, patience } of GRIDS) {
        if ((took * rows * rows) / (done * done) > patience) break;
        if (view.isShaded) report({ ...view, note: 'Refining the shading…' });
        const start = performance.now();
        view = await shadedView(options, rows, control);
        [done, took] = [rows, performance.now() - start];
      }
      last = { key, view };
      return view;
    });
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    return { ...bare, note: `The plan is not shaded. ${error.message}` };
  }
}
