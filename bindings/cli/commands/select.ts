import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { within } from '../../common/errors.js';
import { pickDefaults } from '../../record/reading/read.js';
import { csvTable } from '../../report/csv.js';
import { tabulate } from '../../report/tables/table.js';
import { readPeerCatalogue, type Catalogue } from '../../selection/peer-catalogue.js';
import { selectRecords } from '../../selection/select.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { selectionTarget } from '../../study/stages/motions.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { SELECT } from '../definitions/records.js';
import { besideResults } from '../files/outputs.js';
import { readBytes } from '../files/read.js';
import { saveRecords } from '../files/records.js';
import { loadStudy } from '../files/study.js';
import { print } from '../output.js';

type Flags = CommandFlags<typeof SELECT>;

/** The one named, or the one that PEER puts beside the files of a download. */
function findCatalogue(
  file: string,
  { catalogue, records }: Flags,
  folders: readonly string[],
): Catalogue | undefined {
  const beside = folders.map((folder) => join(records ? '.' : dirname(file), folder, '_SearchResults.csv'));
  const path = catalogue ?? beside.find(existsSync);
  return path === undefined ? undefined : readPeerCatalogue({ name: path, data: readBytes(path) });
}

export async function run(file: string, flags: Flags): Promise<void> {
  const {
    study,
    records: library,
    warnings: reading,
  } = loadStudy({ file, records: flags.records, ...pickDefaults(flags) });
  const { period, returnPeriod, count, pulseCount, maxScale, strengthRatio, periods, seed } = flags;
  const given = Object.entries({
    period,
    returnPeriod,
    count,
    pulseCount,
    maxScale,
    strengthRatio,
    periods,
    seed,
  }).filter(([, value]) => value !== undefined);
  const settings = { ...study.records.select, ...Object.fromEntries(given) };
  const { records, warnings, ...selection } = selectRecords({
    ...within(file, () => ({ ...hazardSetting(study), ...settings, ...selectionTarget(study, settings) })),
    records: library,
    catalogue: findCatalogue(file, flags, study.records.files),
    exclude: study.records.exclude,
    overrides: study.records.overrides,
  });
  const table = tabulate(selection.selected, {
    record: (row) => row.name,
    scale: (row) => row.scale,
    weight: (row) => row.weight,
    'Tp (s)': (row) => row.pulsePeriod,
    'azimuth (deg)': (row) => row.azimuth,
    ...(selection.selected.some(({ metadata }) => metadata) && {
      magnitude: (row: (typeof selection.selected)[number]) => row.metadata?.magnitude,
      'Rrup (km)': (row: (typeof selection.selected)[number]) => row.metadata?.rrup,
    }),
  });
  const { out } = flags;
  if (out !== undefined) {
    const [{ stackFigures }, { selectionFigures }] = await Promise.all([
      import('../../report/figures/chart.js'),
      import('../../report/figures/selection.js'),
    ]);
    await besideResults(() =>
      saveRecords(
        records,
        { ...flags, out },
        {
          'selection.csv': csvTable(table),
          'selection.svg': `${stackFigures(...selectionFigures(selection)).text}\n`,
        },
      ),
    );
  }
  await print(flags, { json: { selection }, table: () => table, warnings: [...warnings, ...reading] });
}
