import { identityOf } from '../../record/identity.js';
import type { RecordDefaults } from '../../record/read.js';
import { tabulate, textTable, type Table } from '../../report/table.js';
import { intensityMeasures } from '../../spectrum/measures.js';
import { loadRecords } from '../files/read.js';
import { print, withoutWarnings, type OutputFlags } from '../output.js';
import { checkPanelCount, plot, type PlotFlags } from '../plot.js';

/** Up to this many records fit side by side on a terminal. */
const MOST_COLUMNS = 3;

function transposed({ headings, rows }: Table): Table {
  return {
    headings: ['', ...rows.map(([name]) => String(name))],
    rows: headings.slice(1).map((heading, j) => [heading, ...rows.map((row) => row[j + 1])]),
  };
}

export async function run(files: string[], flags: OutputFlags & PlotFlags & RecordDefaults): Promise<void> {
  const read = loadRecords({ files, unit: flags.unit, dt: flags.dt });
  checkPanelCount(flags, read.records.length);
  const [records, warnings] = withoutWarnings(
    read.records.map((record) => {
      const {
        name,
        dt,
        acceleration,
        event = null,
        station = null,
        component = null,
        processing = [],
      } = record;
      const { orientation = null, azimuth = null } = identityOf(record);
      return {
        name,
        dt,
        npts: acceleration.length,
        ...intensityMeasures({ record }),
        event,
        station,
        component,
        orientation,
        azimuth,
        processing,
      };
    }),
  );
  await plot(flags, async () =>
    read.records.flatMap((await import('../../report/figures/records.js')).traceFigures),
  );
  const table = tabulate(records, {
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
  });
  await print(flags, {
    json: { records },
    table: () => table,
    text: () => textTable(records.length <= MOST_COLUMNS ? transposed(table) : table),
    warnings: [...read.warnings, ...warnings],
  });
}
