import { runPlan } from '../../batch/plans.js';
import { modelErrors } from '../../calibration/errors.js';
import type { RatioData } from '../../calibration/measure.js';
import { ratioStatistics } from '../../calibration/statistics.js';
import type { Warning } from '../../common/warnings.js';
import type { RatioModelChoice } from '../../demand/models/index.js';
import { errorSummaryTable, errorTable, statisticsTable } from '../../report/tables/calibration.js';
import { textTable, type Table } from '../../report/tables/table.js';
import { measureMotions, withMotions } from '../calibration.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { CALIBRATE } from '../definitions/demand.js';
import { readModel } from '../files/json.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

type Flags = CommandFlags<typeof CALIBRATE>;

async function report(
  { data, warnings }: { data: RatioData; warnings: Warning[] },
  models: RatioModelChoice[] | undefined,
  flags: Flags,
): Promise<void> {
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

export function run(files: string[], flags: Flags): Promise<void> {
  const models = flags.models?.map(readModel);
  return withMotions(files, flags, async (suite, control) => {
    const byPulse = suite.motions.some(({ pulsePeriod }) => pulsePeriod !== null);
    await report(await runPlan(measureMotions(suite, flags, byPulse), control), models, flags);
  });
}
