// The oscillator study of Yazgan (2003): median ratios, their dispersion, and the errors of his equations and of C1.
// He read Tv from each record by eye. Unless a --list gives it for every pulse, the wavelet Tp stands in.
import { measureRatios, modelErrors, ratioStatistics } from 'nearfault';
import { byStrength, plotOf, printWarnings, ratioAxis, rerun, steps } from './support/parametric-study.js';

await rerun('Yazgan (2003): displacement ratios near faults', ({ suite }) => {
  const { motions, pulses } = suite();
  const [strengthRatios, grid] = [[1.5, 2, 3, 4, 6, 8], steps(0.1, 3, 0.1)];
  const normalisedBy = pulses.every(({ pulseDuration }) => pulseDuration) ? 'Tv' : 'Tp';
  const byPeriod = measureRatios({ motions, periods: grid, strengthRatios });
  const byRatio = measureRatios({ motions: pulses, periodRatios: grid, normalisedBy, strengthRatios });
  const across = (data) => (data.normalisedBy ? `T/${data.normalisedBy}` : 'T (s)');
  printWarnings([...byPeriod.warnings, ...byRatio.warnings]);

  const statistics = (data, [first, second]) =>
    ratioStatistics({ data })
      .groups.filter(({ group }) => group.endsWith('pulse'))
      .flatMap(({ group, count, geometricMean, dispersion }) => [
        plotOf(
          `Fig. ${first}: ${group} (${count})`,
          across(data),
          ratioAxis('Median C_R', 50),
          byStrength(data, geometricMean),
        ),
        plotOf(`Fig. ${second}: ${group}`, across(data), 'Dispersion', byStrength(data, dispersion)),
      ]);

  console.log('Table 4.2: the share of points at which each distribution of A/E passes the chi-square test');
  const errors = (figure, data, model, wanted) => {
    const judged = modelErrors({ data, models: [model] });
    printWarnings(judged.warnings);
    const { cells } = judged.errors.find(({ group }) => group === wanted) ?? {};
    if (!cells) return undefined;
    const share = (kind) => {
      const tests = cells.flat().flatMap((cell) => cell?.[kind] ?? []);
      const passed = tests.filter(({ pValue }) => pValue >= 0.05).length;
      return `${kind} ${tests.length > 0 ? `${Math.round((100 * passed) / tests.length)} %` : 'untested'}`;
    };
    console.log(`  ${model}, ${wanted}: ${share('normal')}, ${share('lognormal')}`);
    const medians = cells.map((row) => row.map((cell) => cell?.median));
    return plotOf(
      `Fig. ${figure}: ${model}, ${wanted}`,
      across(data),
      { label: 'Median A/E', log: true, domain: [0.2, 5] },
      byStrength(data, medians),
    );
  };

  return [
    ...statistics(byPeriod, ['3.16', '3.17']),
    ...statistics(byRatio, ['3.18', '3.19']),
    errors('4.7', byPeriod, 'yazgan-2003-pulse', 'pulse'),
    errors('4.8', byPeriod, 'yazgan-2003-no-pulse', 'no-pulse'),
    errors('4.9', byRatio, 'yazgan-2003-normalised', 'pulse'),
    errors('4.10a', byPeriod, 'fema-356-uncapped', 'no-pulse'),
    errors('4.10b', byPeriod, 'fema-356-uncapped', 'pulse'),
  ];
});
