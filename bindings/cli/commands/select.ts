import { runPlan } from '../../batch/plans.js';
import type { RunControl } from '../../batch/progress.js';
import { within } from '../../common/errors.js';
import { csvTable } from '../../report/csv.js';
import type { Figure } from '../../report/figures/chart.js';
import { selectedTable, selectionText } from '../../report/tables/selection.js';
import { planSelection } from '../../selection/select-records.js';
import { studyMetadata } from '../../study/demand-models.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { selectionTarget } from '../../study/stages/motions.js';
import { filesWorkload, withControl } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SELECT } from '../definitions/records.js';
import { flagLimits, givenValues, loadLibrary } from '../files/library.js';
import { besideResults } from '../files/outputs.js';
import { saveRecords } from '../files/records.js';
import { print } from '../output.js';
import { plot, svgText } from '../plot.js';

type Flags = CommandFlags<typeof SELECT>;

async function select(
  file: string,
  loaded: ReturnType<typeof loadLibrary>,
  flags: Flags,
  control: RunControl,
): Promise<void> {
  const { study, records: library, catalogue, warnings: reading } = loaded;
  const { period, returnPeriod, count, pulseCount, maxScale, strengthRatio, periods, seed } = flags;
  const settings = {
    ...study.records.select,
    ...givenValues({ period, returnPeriod, count, pulseCount, maxScale, strengthRatio, periods, seed }),
    limits: { ...study.records.select?.limits, ...flagLimits(flags) },
  };
  const target = within(file, () => selectionTarget(study, settings));
  const plan = planSelection({
    ...within(file, () => hazardSetting(study)),
    ...settings,
    ...target,
    records: library,
    catalogue,
    metadata: studyMetadata(study),
    exclude: study.records.exclude,
    overrides: study.records.overrides,
  });
  const { records, warnings, ...selection } = await runPlan(plan, control);
  const table = selectedTable(selection);
  const { out } = flags;
  const figures = async (): Promise<Figure[]> =>
    (await import('../../report/figures/selection.js')).selectionFigures(selection);
  if (out !== undefined)
    await besideResults(async () =>
      saveRecords(
        records,
        { ...flags, out },
        { 'selection.csv': csvTable(table), 'selection.svg': await svgText(figures) },
      ),
    );
  await plot(flags, figures);
  await print(flags, {
    json: { selection },
    table: () => table,
    text: () => selectionText(selection, target.returnPeriod),
    warnings: [...warnings, ...reading],
  });
}

export function run(file: string, flags: Flags): Promise<void> {
  const loaded = loadLibrary(file, flags);
  return withControl(flags, filesWorkload(loaded.records.length), (control) =>
    select(file, loaded, flags, control),
  );
}
