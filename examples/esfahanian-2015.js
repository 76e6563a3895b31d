// Esfahanian & Aghakouchak (2015): elastic-perfectly-plastic ratios by mechanism, and the factor C_N.
// The mechanisms come from a --list.
import {
  measureRatios,
  predictRatios,
  pulsePeriodRegressions,
  ratioStatistics,
  refitRatios,
} from 'nearfault';
import {
  byStrength,
  column,
  DOTS,
  line,
  plotOf,
  printWarnings,
  ratioAxis,
  rerun,
  steps,
} from './support/parametric-study.js';

await rerun('Esfahanian & Aghakouchak (2015): displacement ratios by mechanism', ({ suite }) => {
  const { motions, pulses } = suite();
  const strengthRatios = steps(2, 6, 1);
  const periods = [...steps(0.1, 1, 0.1), ...steps(1.2, 2, 0.2), 2.5, 3];
  const grid = [...steps(0.2, 0.7, 0.05), ...steps(0.8, 2, 0.1)];
  const byPeriod = measureRatios({ motions, periods, strengthRatios });
  const data = measureRatios({ motions: pulses, periodRatios: grid, strengthRatios });
  const [all, ...mechanisms] = ratioStatistics({ data }).groups;
  const { fit, measured, fitted, warnings } = refitRatios({ data, form: 'esfahanian-2015', bootstrap: 0 });
  const regressions = pulsePeriodRegressions({ motions });
  printWarnings([...byPeriod.warnings, ...warnings, ...regressions.warnings]);

  console.log('Table 5: ln Tp = a + b M');
  for (const { group, count, intercept, slope } of regressions.onMagnitude)
    console.log(`  ${group} (${count}): a = ${intercept.toFixed(3)}, b = ${slope.toFixed(3)}`);
  console.log(`Table 6, refitted to ${pulses.length} pulses${fit.converged ? '' : ' (NOT CONVERGED)'}`);
  fit.coefficients.forEach((theta, j) =>
    console.log(`  R = ${strengthRatios[j]}: ${theta.map((value) => value.toPrecision(6)).join('  ')}`),
  );

  // Beyond 1 s C1 is 1, so with Tp = 10 s the published ratio is C_N itself.
  const [table6, iervolino] = ['esfahanian-2015', 'iervolino-2012'].map(
    (model) =>
      predictRatios({ model, periods: grid.map((x) => 10 * x), strengthRatios, pulsePeriod: 10, vs30: 400 })
        .ratios,
  );
  const named = ({ group, count }) => `${group} (${count})`;
  return [
    ...ratioStatistics({ data: byPeriod })
      .groups.filter(({ group }) => group !== 'all')
      .map((group) =>
        plotOf(
          `Figs 3 and 4: ${named(group)}`,
          'T (s)',
          ratioAxis('Mean C_R', 50),
          byStrength(byPeriod, group.mean),
        ),
      ),
    ...[all, ...mechanisms].map((group) =>
      plotOf(`Fig. 5: ${named(group)}`, 'T/Tp', ratioAxis('Mean C_R', 10), byStrength(data, group.mean)),
    ),
    plotOf(
      `Fig. 6: ${named(all)}`,
      'T/Tp',
      'Coefficient of variation',
      byStrength(data, all.coefficientOfVariation),
    ),
    ...mechanisms.map((group) =>
      plotOf(
        `Fig. 7: ${group.group} over all`,
        'T/Tp',
        ratioAxis('Ratio of means', 2),
        byStrength(
          data,
          group.mean.map((row, i) => row.map((value, j) => value / all.mean[i][j])),
        ),
      ),
    ),
    ...[0, 2].map((j) =>
      plotOf(`Fig. 8: C_N at R = ${strengthRatios[j]}`, 'T/Tp', 'C_N', [
        line(6, 'Records', grid, column(measured, j), DOTS),
        line(0, 'Refit', grid, fit.converged ? column(fitted, j) : []),
        line(1, 'Table 6, corrected', grid, column(table6, j)),
      ]),
    ),
    plotOf(
      'Fig. 10: eq. 7 (solid) and Iervolino et al., T > 1 s',
      'T/Tp',
      'Mean C_R',
      [1, 4].flatMap((j, n) => [
        line(n, `R = ${strengthRatios[j]}`, grid, column(table6, j), { dash: undefined }),
        line(n, undefined, grid, column(iervolino, j), { dash: '4 3' }),
      ]),
    ),
  ];
});
