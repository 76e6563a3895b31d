import { within } from '../../common/errors.js';
import { tabulate } from '../../report/table.js';
import { respond } from '../../study/respond.js';
import { loadStudy, type LoadStudyOptions } from '../files/study.js';
import { print, type OutputFlags } from '../output.js';

export async function run(
  file: string,
  flags: OutputFlags & Omit<LoadStudyOptions, 'file'> & { history?: string },
): Promise<void> {
  const read = loadStudy({ file, records: flags.records, unit: flags.unit, dt: flags.dt });
  const { responses, warnings } = within(file, () => respond(read.study, read.records));
  if (flags.history !== undefined)
    (await import('../files/histories.js')).saveHistories(flags.history, read.study, read.records);
  await print(flags, {
    json: { responses },
    table: () =>
      tabulate(responses, {
        structure: (row) => row.structure,
        record: (row) => row.record,
        status: (row) => row.status,
        'peak (m)': (row) => row.peakDisplacement,
        'residual (m)': (row) => row.residualDisplacement,
        ductility: (row) => row.ductility,
      }),
    warnings: [...read.warnings, ...warnings],
  });
}
