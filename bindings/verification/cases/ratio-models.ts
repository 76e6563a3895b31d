import { modelErrors } from '../../calibration/errors.js';
import { measureRatios, type RatioData } from '../../calibration/measure.js';
import { pulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import { refitRatios } from '../../calibration/refit.js';
import { ratioStatistics } from '../../calibration/statistics.js';
import { RATIO_MODEL_LIST, type RatioModelId } from '../../demand/models/index.js';
import { predictRatios } from '../../demand/predict.js';
import { exp, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { step } from '../inputs.js';
import { closedForm, relative, secondImplementation, type Trial } from '../trial.js';

/** With a pulse period and duration of 1 s, T is also T/Tp and T/Tv. */
const INPUTS = { pulsePeriod: 1, pulseDuration: 1, vs30: 400, cornerPeriod: 0.5 };

/** The model, T in s, R, and C_R. */
const POINTS: [RatioModelId, number, number, number][] = [
  ['fema-440', 0.3, 4, 1.3703704],
  ['fema-356', 0.3, 4, 1.25],
  ['fema-356-uncapped', 0.3, 4, 1.5],
  ['yazgan-2003-pulse', 0.5, 4, 1.8175138],
  ['yazgan-2003-no-pulse', 0.5, 4, 1.6916247],
  ['yazgan-2003-normalised', 0.5, 4, 1.3976331],
  ['ruiz-garcia-2011', 1, 4, 0.77509834],
];

/** C_N at T/Tp of 0.3 plus that at 1, for each column of Esfahanian's table from R = 2. C1 is 1 beyond 1 s. */
const ESFAHANIAN = [2.0708256, 2.4161266, 2.6352368, 2.6904343, 2.6675834];

const GRID = [0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2];

/** Motions at R = 4, each with its own change to the ratios of Iervolino et al. */
function madeData(changes: ((ratio: number, x: number) => number)[]): RatioData {
  const { ratios } = predictRatios({
    ...INPUTS,
    model: 'iervolino-2012',
    periods: GRID,
    strengthRatios: [4],
  });
  const motions = changes.map((change, i) => ({
    name: `${i}`,
    pulsePeriod: 3,
    ratios: ratios.map(([ratio], j) => [change(ratio, GRID[j])]),
  }));
  return { normalisedBy: 'Tp', grid: GRID, strengthRatios: [4], oscillator: 'none', motions };
}

export const RATIOS: Trial[] = [
  ...POINTS.map(([model, period, strength, expected]) =>
    secondImplementation(`predictRatios, ${model}`, 'ratios', (keep) => {
      const { ratios } = keep(
        predictRatios({ ...INPUTS, model, periods: [period], strengthRatios: [strength] }),
      );
      return [relative(`C_R at ${period} s and R = ${strength}`, ratios[0][0], expected, 1e-6)];
    }),
  ),
  secondImplementation('predictRatios, iervolino-2012', 'ratios', (keep) => {
    // Our own refits have no outside answer, but the digest covers them.
    for (const { id } of RATIO_MODEL_LIST)
      keep(
        predictRatios({
          ...INPUTS,
          model: id as RatioModelId,
          periods: GRID,
          strengthRatios: [2, 3, 4, 5, 6],
        }).ratios,
      );
    const found = keep(
      predictRatios({
        ...INPUTS,
        model: 'iervolino-2012',
        periods: [0.4],
        strengthRatios: [2, 3, 4, 5, 6, 7, 8],
      }),
    );
    const total = sum(found.standardDeviation?.[0] ?? []);
    return [relative('σ of C_R at T/Tp = 0.4, summed over R = 2 to 8', total, 6.0209023, 1e-6)];
  }),
  secondImplementation('predictRatios, esfahanian-2015', 'ratios', (keep) => {
    const options = { ...INPUTS, pulsePeriod: 5, periods: [1.5, 5], strengthRatios: [2, 3, 4, 5, 6] };
    const { ratios } = keep(predictRatios({ ...options, model: 'esfahanian-2015' }));
    return ESFAHANIAN.map((expected, j) =>
      relative(
        `C_N at T/Tp = 0.3 plus that at 1, for R = ${j + 2}`,
        ratios[0][j] + ratios[1][j],
        expected,
        1e-6,
      ),
    );
  }),
  closedForm('measureRatios', 'A step on an undamped elastoplastic spring', (keep) => {
    const motions = [{ record: step(0.3), pulsePeriod: 2 }];
    const data = keep(measureRatios({ motions, periodRatios: [0.5], strengthRatios: [1.5], damping: 0 }));
    return [relative('C_R at a strength ratio of 1.5', data.motions[0].ratios[0][0], 4 / 3, 2e-4)];
  }),
  closedForm('ratioStatistics', 'Ratios of 1, 2 and 4', (keep) => {
    const [group] = keep(ratioStatistics({ data: madeData([() => 1, () => 2, () => 4]) })).groups;
    return [
      relative('Mean', group.mean[0][0], 7 / 3, 1e-12),
      relative('Dispersion', group.dispersion[0][0], Math.LN2, 1e-12),
    ];
  }),
  closedForm('modelErrors', "Ratios of 0.6, 0.8 and 1 times the model's", (keep) => {
    const data = madeData([0.6, 0.8, 1].map((factor) => (ratio) => factor * ratio));
    const [{ overall }] = keep(modelErrors({ data, models: ['iervolino-2012'] })).errors;
    return [
      relative('Bias', overall?.bias, 1.25, 1e-9),
      relative('Rms error', overall?.rmsError, Math.sqrt((4 / 9 + 1 / 16) / 3), 1e-9),
    ];
  }),
  closedForm('refitRatios', 'Ratios made with θ1 raised from 0.0211 by 0.005', (keep) => {
    const data = madeData(Array.from({ length: 5 }, () => (ratio, x) => ratio + 0.015 / square(x)));
    const { fit } = keep(refitRatios({ data, form: 'iervolino-2012', bootstrap: 0 }));
    return [relative('θ1', fit.coefficients[0][0], 0.0261, 1e-6)];
  }),
  closedForm('pulsePeriodRegressions', 'Least squares, with residuals of 0.1, −0.1, −0.1 and 0.1', (keep) => {
    const motions = [0.1, -0.1, -0.1, 0.1].map((residual, i) => {
      const magnitude = 6 + i / 2;
      return { record: step(0.1, 1), magnitude, pulsePeriod: exp(-6 + 1.1 * magnitude + residual) };
    });
    const [line] = keep(pulsePeriodRegressions({ motions }).onMagnitude);
    return [
      relative('Slope of ln Tp on magnitude', line.slope, 1.1, 1e-10),
      relative('σ', line.sigma, 0.1 * Math.SQRT2, 1e-10),
    ];
  }),
];
