import { runPlan } from '../../batch/plans.js';
import { planRegressions } from '../../calibration/pulse-periods.js';
import { regressionTable } from '../../report/tables/calibration.js';
import { withMotions } from '../calibration.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { PULSE_PERIODS } from '../definitions/demand.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export function run(files: string[], flags: CommandFlags<typeof PULSE_PERIODS>): Promise<void> {
  return withMotions(files, flags, async (suite, control) => {
    const { warnings, ...regressions } = await runPlan(planRegressions(suite.motions), control);
    await plot(flags, async () =>
      (await import('../../report/figures/calibration.js')).regressionFigures(regressions),
    );
    await print(flags, {
      json: regressions,
      table: () => regressionTable(regressions),
      warnings: [...suite.warnings, ...warnings],
    });
  });
}
