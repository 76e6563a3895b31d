import { pickDefaults } from '../../record/reading/read.js';
import { tabulate } from '../../report/tables/table.js';
import { driftSpectrum } from '../../spectrum/drift/drift-spectrum.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { DRIFT_SPECTRUM } from '../definitions/structures.js';
import { streamRecords } from '../files/read.js';
import { print, withoutWarnings } from '../output.js';
import { checkPanelCount, plot } from '../plot.js';

export async function run(files: string[], flags: CommandFlags<typeof DRIFT_SPECTRUM>): Promise<void> {
  const { periods, stiffnessRatio, storeyCount, storeyHeight, damping, modes } = flags;
  const read = streamRecords({ files, ...pickDefaults(flags) });
  const [spectra, warnings] = withoutWarnings(
    Array.from(read, (record, i) => {
      checkPanelCount(flags, i + 1);
      return driftSpectrum({ record, periods, stiffnessRatio, storeyCount, storeyHeight, damping, modes });
    }),
  );
  await plot(flags, async () =>
    spectra.map((await import('../../report/figures/frames.js')).driftSpectrumFigure),
  );
  await print(flags, {
    json: { spectra },
    table: () =>
      tabulate(
        spectra.flatMap((spectrum) => spectrum.periods.map((period, i) => ({ ...spectrum, period, i }))),
        {
          record: (row) => row.name,
          'period (s)': (row) => row.period,
          storeys: (row) => row.storeyCounts[row.i],
          'ground-storey drift ratio': (row) => row.groundStoreyDrift[row.i],
          'largest drift ratio': (row) => row.maxDrift[row.i],
        },
      ),
    warnings: [...read.warnings, ...warnings],
  });
}
