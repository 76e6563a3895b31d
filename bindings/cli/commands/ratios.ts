import type { RecordDefaults } from '../../record/read.js';
import { displacementRatios, type DisplacementRatiosOptions } from '../../spectrum/ratios.js';
import { loadRecords } from '../files/read.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

export async function run(
  files: string[],
  flags: OutputFlags & PlotFlags & RecordDefaults & Omit<DisplacementRatiosOptions, 'records'>,
): Promise<void> {
  const { periods, strengthRatios, hardening, damping, unit, dt } = flags;
  const read = loadRecords({ files, unit, dt });
  const { warnings, ...ratios } = displacementRatios({
    records: read.records,
    periods,
    strengthRatios,
    hardening,
    damping,
  });
  await plot(flags, async () => [(await import('../../report/figures/records.js')).ratioFigure(ratios)]);
  // A terminal has no room for a column a record.
  const listed = flags.csv ? ratios.records : [];
  await print(flags, {
    json: ratios,
    table: () => ({
      headings: [
        'period (s)',
        'strength ratio',
        'mean C_R',
        'median C_R',
        'dispersion of ln C_R',
        ...listed.map(({ name }) => name),
      ],
      rows: periods.flatMap((period, i) =>
        strengthRatios.map((strength, j) => [
          period,
          strength,
          ...[ratios.mean, ratios.median, ratios.dispersion, ...listed.map((record) => record.ratios)].map(
            (values) => values[i][j],
          ),
        ]),
      ),
    }),
    warnings: [...read.warnings, ...warnings],
  });
}
