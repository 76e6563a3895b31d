import { recordRatiosTask } from '../../batch/tasks/inelastic.js';
import { validate } from '../../common/validate.js';
import { checkRatioCount, ratioSettingsSchema, acrossRecords } from '../../spectrum/ratios.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { RATIOS } from '../definitions/records.js';
import { withRecords } from '../each-record.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

type Flags = CommandFlags<typeof RATIOS>;

export function run(files: string[], flags: Flags): Promise<void> {
  const { periods, strengthRatios, hardening, damping } = flags;
  const settings = validate(ratioSettingsSchema, { periods, strengthRatios, hardening, damping });
  return withRecords(files, flags, async (batch) => {
    let count = 0;
    const packed = await batch.collect('Ratios', recordRatiosTask, batch.records, (record) => {
      checkRatioCount(Math.max(++count, batch.records.length), settings);
      return { ...settings, record };
    });
    const records = {
      length: packed.length,
      *[Symbol.iterator]() {
        const width = strengthRatios.length;
        for (const { name, values } of packed)
          yield { name, ratios: periods.map((_, i) => strengthRatios.map((_, j) => values[i * width + j])) };
      },
    };
    const statistics = acrossRecords(records, settings);
    await plot(flags, async () => [
      (await import('../../report/figures/records.js')).ratioFigure({
        ...settings,
        records: [...records],
        ...statistics,
      }),
    ]);
    // A terminal has no room for a column a record.
    const listed = flags.csv ? [...records] : [];
    const columns = [
      statistics.mean,
      statistics.median,
      statistics.dispersion,
      ...listed.map(({ ratios }) => ratios),
    ];
    await print(flags, {
      json: { ...settings, records, ...statistics },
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
          strengthRatios.map((strength, j) => [period, strength, ...columns.map((values) => values[i][j])]),
        ),
      }),
      warnings: batch.warnings(),
    });
  });
}
