import type { RecordDefaults } from '../../record/reading/read.js';
import { tabulate } from '../../report/tables/table.js';
import { driftSpectrum, type DriftSpectrumOptions } from '../../spectrum/drift/drift-spectrum.js';
import { loadRecords } from '../files/read.js';
import { print, withoutWarnings, type OutputFlags } from '../output.js';
import { checkPanelCount, plot, type PlotFlags } from '../plot.js';

export async function run(
  files: string[],
  flags: OutputFlags & PlotFlags & RecordDefaults & Omit<DriftSpectrumOptions, 'record'>,
): Promise<void> {
  const { periods, stiffnessRatio, storeyCount, storeyHeight, damping, modes, unit, dt } = flags;
  const read = loadRecords({ files, unit, dt });
  checkPanelCount(flags, read.records.length);
  const [spectra, warnings] = withoutWarnings(
    read.records.map((record) =>
      driftSpectrum({ record, periods, stiffnessRatio, storeyCount, storeyHeight, damping, modes }),
    ),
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
