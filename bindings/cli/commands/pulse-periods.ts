import { pulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import { regressionTable } from '../../report/tables/calibration.js';
import { loadSuite, type SuiteFlags } from '../calibration.js';
import { print, type OutputFlags } from '../output.js';
import { plot, type PlotFlags } from '../plot.js';

export async function run(files: string[], flags: OutputFlags & PlotFlags & SuiteFlags): Promise<void> {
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
