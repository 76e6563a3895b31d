// Chapters 2 and 4 of Baltzopoulos (2015): C_R against T/Tp with 3 % hardening, its refit, and the pulse period.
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

await rerun('Baltzopoulos (2015): displacement ratios under pulses', ({ suite }) => {
  const { motions, pulses } = suite();
  const [grid, strengthRatios, four] = [
    [...steps(0.1, 0.8, 0.025), ...steps(0.9, 2, 0.1)],
    steps(2, 8, 1),
    2,
  ];
  const hysteresis = { type: 'bilinear', hardening: 0.03 };
  const data = measureRatios({ motions: pulses, periodRatios: grid, strengthRatios, hysteresis });
  const [{ mean, coefficientOfVariation }] = ratioStatistics({ data }).groups;
  const { fit, fitted, warnings } = refitRatios({ data, form: 'iervolino-2012', bootstrap: 0 });
  const [published, oneBump] = ['iervolino-2012', 'ruiz-garcia-2011'].map((model) =>
    predictRatios({ model, periods: grid, strengthRatios, pulsePeriod: 1 }),
  );
  const periods = steps(0.2, 3, 0.1);
  const byPeriod = ratioStatistics({
    data: measureRatios({ motions, periods, strengthRatios: [4], hysteresis }),
  }).groups;
  const {
    pulses: measures,
    onMagnitude,
    onPredominantPeriod: onTg,
    warnings: own,
  } = pulsePeriodRegressions({ motions });
  printWarnings([...data.warnings, ...warnings, ...own]);

  console.log(
    `Tables 2.3 and 2.4, refitted to ${pulses.length} pulses${fit.converged ? '' : ' (NOT CONVERGED)'}`,
  );
  fit.coefficients.forEach((theta, j) =>
    console.log(`  R = ${strengthRatios[j]}: ${theta.map((value) => value.toPrecision(3)).join('  ')}`),
  );

  const measured = line(6, 'Records', grid, column(mean, four), DOTS);
  const plusSigma = (means, deviation) => column(means, four).map((value, i) => value + deviation(i, value));
  const values = (key) => measures.map((pulse) => pulse[key]);
  const [byMagnitude] = onMagnitude;
  return [
    plotOf(
      'Fig. 2.1b: with and without a pulse, R = 4',
      'T (s)',
      'Mean C_R',
      byPeriod
        .filter(({ group }) => group.endsWith('pulse'))
        .map(({ group, mean: own }, n) => line(n, group, periods, column(own, 0))),
    ),
    plotOf('Fig. 2.2a: the one-bump form, R = 4', 'T/Tp', ratioAxis('Mean C_R'), [
      measured,
      line(1, 'Eq. 2.4', grid, column(oneBump.ratios, four)),
    ]),
    plotOf(
      'Fig. 2.2b: what that form leaves',
      'T/Tp',
      'Measured less eq. 2.4',
      byStrength(
        data,
        mean.map((row, i) => row.map((value, j) => (grid[i] > 0.2 ? value - oneBump.ratios[i][j] : null))),
      ),
    ),
    fit.converged &&
      plotOf(
        'Fig. 2.3a: the two-bump form, refitted',
        'T/Tp',
        ratioAxis('Mean C_R'),
        byStrength(data, fitted),
      ),
    plotOf('Fig. 2.3b: records and the published model, R = 4', 'T/Tp', ratioAxis('C_R', 20), [
      measured,
      line(0, 'Eq. 2.5', grid, column(published.ratios, four)),
      line(
        1,
        'Records + σ',
        grid,
        plusSigma(mean, (i, value) => value * coefficientOfVariation[i][four]),
        DOTS,
      ),
      line(
        1,
        'Eq. 2.5 + eq. 2.7',
        grid,
        plusSigma(published.ratios, (i) => published.standardDeviation[i][four]),
      ),
    ]),
    byMagnitude &&
      plotOf(
        'Fig. 4.4a: pulse period and magnitude',
        { label: 'Magnitude', domain: [5, 8] },
        { label: 'Tp (s)', log: true, domain: [0.2, 20] },
        [
          line(1, undefined, values('magnitude'), values('pulsePeriod'), DOTS),
          line(
            0,
            `ln Tp = ${byMagnitude.intercept.toFixed(2)} + ${byMagnitude.slope.toFixed(2)} M`,
            [5, 8],
            [5, 8].map((m) => Math.exp(byMagnitude.intercept + byMagnitude.slope * m)),
          ),
        ],
      ),
    onTg &&
      plotOf('Fig. 4.4b: pulse period and predominant period', 'Tg (s)', 'Tp (s)', [
        line(1, undefined, values('predominantPeriod'), values('pulsePeriod'), DOTS),
        line(
          0,
          `ρ = ${onTg.correlation.toFixed(2)}`,
          [0, 10],
          [0, 10].map((tg) => onTg.intercept + onTg.slope * tg),
        ),
      ]),
  ];
});
