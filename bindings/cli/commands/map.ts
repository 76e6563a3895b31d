import { resolve } from 'node:path';
import type { RunControl } from '../../batch/progress.js';
import { runAllOrFail } from '../../batch/schedule.js';
import { mapRowTask } from '../../batch/tasks/hazard.js';
import { within } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { mapGeoJson } from '../../hazard/formats/geojson.js';
import { joinMap, planMap, type HazardMap } from '../../hazard/results/map.js';
import { increase } from '../../report/answer.js';
import { mapTable } from '../../report/tables/hazard.js';
import { printable } from '../../report/html.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { MAP } from '../definitions/hazard.js';
import { besideResults, checkOutputs, saveOutputs } from '../files/outputs.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof MAP>;

const DRAFTS = { 'map.svg': '', 'map.geojson': '', 'map.csv': 'classical Sa,near-source Sa,ratio' };

function summary({ period, returnPeriod, columns, rows, points }: HazardMap): string {
  const { position, classical, nearSource } = points.reduce((best, point) =>
    point.ratio > best.ratio ? point : best,
  );
  const place = position.map((value) => rounded(value, 6)).join(', ');
  return `Sa(${period} s) at ${returnPeriod} years, over ${columns} × ${rows} sites.
Directivity adds most at ${place}: ${increase(nearSource, classical)}, from ${rounded(classical)} g to ${rounded(nearSource)} g.`;
}

async function drawMap(file: string, flags: Flags, control: RunControl): Promise<void> {
  const study = readStudyFile(file);
  const {
    period = 1,
    returnPeriod = Math.max(...study.hazard.returnPeriods),
    bounds,
    columns,
    rows,
    out,
  } = flags;
  if (out !== undefined) checkOutputs(out, DRAFTS);
  const plan = planMap({
    ...within(file, () => hazardSetting(study)),
    period,
    returnPeriod,
    bounds,
    columns,
    rows,
  });
  const jobs = Array.from({ length: plan.rows }, (_, row) => ({ plan, row }));
  const { warnings, ...map } = joinMap(plan, await runAllOrFail('Rows of sites', mapRowTask, jobs, control));
  const saved =
    out !== undefined &&
    (await besideResults(async () => {
      const [{ mapSvg }, { csvTable }] = await Promise.all([
        import('../../report/figures/map.js'),
        import('../../report/csv.js'),
      ]);
      const geoJson = mapGeoJson({ map });
      warnings.push(...geoJson.warnings);
      saveOutputs({
        directory: out,
        files: {
          'map.svg': mapSvg({ map }),
          'map.geojson': geoJson.text,
          'map.csv': csvTable(mapTable(map)),
        },
      });
      return `Map: ${printable(resolve(out, 'map.svg'))}`;
    }));
  const ending =
    out === undefined
      ? 'Add --out DIR for the figure and GeoJSON, or --csv for every site.'
      : saved || 'The map was not written.';
  await print(flags, {
    json: { map },
    table: () => mapTable(map),
    text: () => `${summary(map)}\n${ending}\n`,
    warnings,
  });
}

export function run(file: string, flags: Flags): Promise<void> {
  return withControl(flags, 'several', (control) => drawMap(file, flags, control));
}
