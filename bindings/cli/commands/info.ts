import { infoTask } from '../../batch/tasks/measures.js';
import type { Accelerogram } from '../../record/record.js';
import { tabulate, textTable, type Table } from '../../report/tables/table.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { INFO } from '../definitions/records.js';
import { withRecords } from '../each-record.js';
import { print } from '../output.js';
import { checkPanelCount, plot } from '../plot.js';

/** Up to this many records fit side by side on a terminal. */
const MOST_COLUMNS = 3;

function transposed({ headings, rows }: Table): Table {
  return {
    headings: ['', ...rows.map(([name]) => String(name))],
    rows: headings.slice(1).map((heading, j) => [heading, ...rows.map((row) => row[j + 1])]),
  };
}

type RecordInfo = Omit<ReturnType<typeof infoTask.run>, 'warnings'>;

const infoTable = (records: readonly RecordInfo[]): Table =>
  tabulate(records, {
    record: (row) => row.name,
    'dt (s)': (row) => row.dt,
    samples: (row) => row.npts,
    'PGA (g)': (row) => row.pga,
    'PGV (m/s)': (row) => row.pgv,
    'PGD (m)': (row) => row.pgd,
    'PGA/PGV (g s/m)': (row) => row.pgaOverPgv,
    'Arias (m/s)': (row) => row.arias,
    'CAV (m/s)': (row) => row.cav,
    'D5-95 (s)': (row) => row.significantDuration,
    'D5-75 (s)': (row) => row.significantDuration75,
    'Housner (m)': (row) => row.housner,
    'Tg (s)': (row) => row.predominantPeriod,
    'Tv (s)': (row) => row.velocityPulseDuration,
    component: (row) => row.component,
    'azimuth (deg)': (row) => row.azimuth,
    station: (row) => row.station,
    event: (row) => row.event,
    orientation: (row) => row.orientation ?? 'unknown',
    'start (UTC)': (row) => row.startTime,
    format: (row) => row.reading?.format ?? null,
    'unit of the file': (row) => row.reading && `${row.reading.unit}, from ${row.reading.unitFrom}`,
    'dt from': (row) => row.reading?.stepFrom ?? null,
  });

export function run(files: string[], flags: CommandFlags<typeof INFO>): Promise<void> {
  return withRecords(files, flags, async (batch) => {
    const drawn: Accelerogram[] = [];
    const records = await batch.collect('Measures', infoTask, batch.records, (record) => {
      if (flags.plot !== undefined) checkPanelCount(flags, drawn.push(record));
      return { record };
    });
    await plot(flags, async () =>
      drawn.flatMap((await import('../../report/figures/records.js')).traceFigures),
    );
    await print(flags, {
      json: { records },
      table: () => records.pages(infoTable),
      text: records.length <= MOST_COLUMNS ? () => textTable(transposed(infoTable([...records]))) : undefined,
      warnings: batch.warnings(),
    });
  });
}
