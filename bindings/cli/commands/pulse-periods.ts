import { pulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import { regressionTable } from '../../report/tables/calibration.js';
import { loadSuite } from '../calibration.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { PULSE_PERIODS } from '../definitions/demand.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

export async function run(files: string[], flags: CommandFlags<typeof PULSE_PERIODS>): Promise<void> {
  const suite = loadSuite(files, flags);
  const { warnings, ...regressions } = pulsePeriodRegressions({ motions: suite.motions });
  await plot(flags, async () =>
    (await import('../../report/figures/calibration.js')).regressionFigures(regressions),
  );
  await print(flags, {
    json: regressions,
    table: () => regressionTable(regressions),
    warnings: [...suite.warnings, ...warnings],
  });
}
