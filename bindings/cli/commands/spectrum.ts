import type { RecordDefaults } from '../../record/read.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { loadRecords } from '../files/read.js';
import { print, withoutWarnings, type OutputFlags } from '../output.js';

export async function run(
  files: string[],
  flags: OutputFlags & RecordDefaults & { periods?: number[]; damping?: number },
): Promise<void> {
  const { periods, damping, unit, dt } = flags;
  const read = loadRecords({ files, unit, dt });
  const [spectra, warnings] = withoutWarnings(
    read.records.map((record) => responseSpectrum({ record, periods, damping })),
  );
  await print(flags, {
    json: { spectra },
    table: () => ({
      headings: ['record', 'period (s)', 'Sd (m)', 'PSV (m/s)', 'PSA (g)'],
      rows: spectra.flatMap(({ name, periods, sd, psv, psa }) =>
        periods.map((period, i) => [name, period, sd[i], psv[i], psa[i]]),
      ),
    }),
    warnings: [...read.warnings, ...warnings],
  });
}
