import { modelErrors } from '../../calibration/errors.js';
import { ratioStatistics } from '../../calibration/statistics.js';
import { errorSummaryTable, errorTable, statisticsTable } from '../../report/tables/calibration.js';
import { textTable, type Table } from '../../report/tables/table.js';
import { measureFiles } from '../calibration.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { CALIBRATE } from '../definitions/demand.js';
import { readModel } from '../files/json.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(files: string[], flags: CommandFlags<typeof CALIBRATE>): Promise<void> {
  const models = flags.models?.map(readModel);
  const { data, warnings } = measureFiles(files, flags, (motions) =>
    motions.some(({ pulsePeriod }) => pulsePeriod !== null),
  );
  const { groups } = ratioStatistics({ data });
  const { errors, warnings: judged } = modelErrors({ data, models, vs30: flags.vs30 });
  await plot(flags, async () => {
    const [{ statisticsFigures, errorFigure }, { inRows }] = await Promise.all([
      import('../../report/figures/calibration.js'),
      import('../../report/figures/rows.js'),
    ]);
    return inRows([
      ...groups.flatMap((group) => statisticsFigures(data, group)),
      ...errors.map((model) => errorFigure(data, model)),
    ]);
  });
  const table = (): Table => (flags.errors ? errorTable(data, errors) : statisticsTable(data, groups));
  await print(flags, {
    json: { ...data, groups, errors },
    table,
    text: () =>
      `Oscillator: ${data.oscillator}.\n\n${textTable(table())}\nModel over measured (A/E), within each model's range\n${textTable(errorSummaryTable(errors))}`,
    warnings: [...warnings, ...judged],
  });
}
