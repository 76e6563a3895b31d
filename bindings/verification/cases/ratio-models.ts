import { modelErrors } from '../../calibration/errors.js';
import { measureRatios, type RatioData } from '../../calibration/measure.js';
import { pulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import { refitRatios } from '../../calibration/refit.js';
import { ratioStatistics } from '../../calibration/statistics.js';
import { RATIO_MODEL_LIST, type RatioModelId } from '../../demand/models/index.js';
import { predictRatios } from '../../demand/predict.js';
import { exp, log, square } from '../../kernel/math.js';
import { step } from '../inputs.js';
import { closedForm, relative, secondImplementation, type Trial } from '../trial.js';

/** With a pulse period and duration of 1 s, T is also T/Tp and T/Tv. */
const INPUTS = { pulsePeriod: 1, pulseDuration: 1, vs30: 400, cornerPeriod: 0.5 };

/** The model, T in s, R, and C_R. */
const POINTS: [RatioModelId, number, number, number][] = [
  ['fema-440', 0.3, 4, 1.37037],
  ['fema-356', 0.3, 4, 1.25],
  ['fema-356-uncapped', 0.3, 4, 1.5],
  ['yazgan-2003-pulse', 0.5, 4, 1.817514],
  ['yazgan-2003-no-pulse', 0.5, 4, 1.691625],
  ['yazgan-2003-normalised', 0.5, 4, 1.397633],
];

/** C_N at T/Tp of 0.3 and of 1, for each column of Esfahanian's table from R = 2. */
const ESFAHANIAN = [
  [1.213426, 0.8574],
  [1.615027, 0.8011],
  [1.847437, 0.7878],
  [1.918634, 0.7718],
  [1.906583, 0.761],
];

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
    secondImplementation(`predictRatios, ${model}`, 'Its equation, in Python', (keep) => {
      const { ratios } = keep(
        predictRatios({ ...INPUTS, model, periods: [period], strengthRatios: [strength] }),
      );
      return [relative(`C_R at ${period} s and R = ${strength}`, ratios[0][0], expected, 1e-6)];
    }),
  ),
  secondImplementation('predictRatios, iervolino-2012', 'Its equation, in Python', (keep) => {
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
      predictRatios({ ...INPUTS, model: 'iervolino-2012', periods: [0.4], strengthRatios: [4] }),
    );
    return [relative('σ of C_R at T/Tp = 0.4 and R = 4', found.standardDeviation?.[0][0], 0.8358226, 1e-6)];
  }),
  closedForm('predictRatios, ruiz-garcia-2011', 'Baltzopoulos (2015), eq. 2.4 and Table 2.3', (keep) => {
    const { ratios } = keep(
      predictRatios({ ...INPUTS, model: 'ruiz-garcia-2011', periods: [1], strengthRatios: [4] }),
    );
    return [
      relative(
        'C_R at T/Tp = 1 and R = 4',
        ratios[0][0],
        1.0633 - 0.293 * exp(-2.375 * square(log(0.92))),
        1e-9,
      ),
    ];
  }),
  secondImplementation(
    'predictRatios, esfahanian-2015',
    'Its equation and corrected table; C1 is 1 beyond 1 s',
    (keep) => {
      const options = { ...INPUTS, pulsePeriod: 5, periods: [1.5, 5], strengthRatios: [2, 3, 4, 5, 6] };
      const { ratios } = keep(predictRatios({ ...options, model: 'esfahanian-2015' }));
      return ESFAHANIAN.map(([long, equal], j) =>
        relative(
          `C_N at T/Tp = 0.3 plus that at 1, for R = ${j + 2}`,
          ratios[0][j] + ratios[1][j],
          long + equal,
          1e-6,
        ),
      );
    },
  ),
  closedForm('measureRatios', 'A step on an undamped elastoplastic spring', (keep) => {
    const motions = [{ record: step(0.3), pulsePeriod: 2 }];
    const data = keep(measureRatios({ motions, periodRatios: [0.5], strengthRatios: [1.5], damping: 0 }));
    return [relative('C_R at a strength ratio of 1.5', data.motions[0].ratios[0][0], 4 / 3, 2e-3)];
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
    return [relative('θ1', fit.coefficients[0][0], 0.0261, 1e-3)];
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
