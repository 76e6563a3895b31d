import { rounded } from '../../common/format.js';
import type { ModelErrors } from '../../calibration/errors.js';
import type { PulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import type { RatioRefit } from '../../calibration/refit.js';
import type { GroupStatistics } from '../../calibration/statistics.js';
import { FORMS } from '../../demand/models/forms.js';
import type { PredictedRatios } from '../../demand/predict.js';
import { exp } from '../../kernel/math.js';
import { gridLabel, type Axes } from '../tables/calibration.js';
import { chart, COLOURS, nthStyle, zip, type Axis, type Figure, type Series, type XY } from './chart.js';

const WIDE = { width: 820, height: 380 };

/** A line for each strength ratio, from a table indexed [grid][strength ratio]. */
export function byStrength(
  { grid, strengthRatios }: Pick<Axes, 'grid' | 'strengthRatios'>,
  table: readonly (readonly (number | null | undefined)[])[],
): Series[] {
  return strengthRatios.map((strength, j) => ({
    label: `R = ${strength}`,
    points: grid
      .flatMap((x, i): XY[] => (typeof table[i][j] === 'number' ? [[x, table[i][j]]] : []))
      .sort((a, b) => a[0] - b[0]),
    ...nthStyle(j),
  }));
}

function unity(grid: readonly number[]): Series {
  return {
    points: zip([Math.min(...grid), Math.max(...grid)], [1, 1]),
    colour: COLOURS.ordinary,
    width: 0.8,
  };
}

/** A logarithmic axis that holds every series and the value 1, with a margin. */
function ratioAxis(label: string, series: readonly Series[]): Axis {
  const values = series.flatMap(({ points }) => points.map(([, y]) => y)).filter((y) => y > 0);
  return {
    label,
    log: true,
    domain: [
      values.reduce((a, b) => Math.min(a, b / 1.1), 0.5),
      values.reduce((a, b) => Math.max(a, 1.1 * b), 2),
    ],
  };
}

function ratioChart(title: string, axes: Axes, label: string, series: readonly Series[], size = {}): Figure {
  return chart({
    title,
    ...size,
    x: { label: gridLabel(axes) },
    y: ratioAxis(label, series),
    series: [unity(axes.grid), ...series],
  });
}

export function predictionFigure({
  model,
  periods,
  strengthRatios,
  ratios,
}: Omit<PredictedRatios, 'warnings'>): Figure {
  const axes = { normalisedBy: null, grid: periods, strengthRatios };
  return ratioChart(
    model.name,
    axes,
    `${model.statistic === 'mean' ? 'Mean' : 'Median'} C_R`,
    byStrength(axes, ratios),
    WIDE,
  );
}

export function statisticsFigures(
  axes: Axes,
  { group, count, mean, coefficientOfVariation }: GroupStatistics,
): Figure[] {
  return [
    ratioChart(`Mean ratio: ${group} (${count})`, axes, 'Mean C_R', byStrength(axes, mean)),
    chart({
      title: `Scatter: ${group} (${count})`,
      x: { label: gridLabel(axes) },
      y: { label: 'Coefficient of variation' },
      series: byStrength(axes, coefficientOfVariation),
    }),
  ];
}

export function errorFigure(axes: Axes, { model, statistic, group, cells }: ModelErrors): Figure {
  const biases = cells.map((row) => row.map((cell) => cell?.bias));
  return ratioChart(`${model}: ${group}`, axes, `Model / measured ${statistic}`, byStrength(axes, biases));
}

/** The fitted curves through what was measured, between the bounds of their confidence band. */
export function refitFigure(
  { fit, measured, fitted }: Omit<RatioRefit, 'warnings'>,
  size: object = WIDE,
): Figure {
  const { timesC1, published } = FORMS[fit.form];
  const { band } = fit;
  const bounds = band
    ? [0, 1].flatMap((side) =>
        byStrength(
          fit,
          fitted.map((row, i) => row.map((value, j) => value * band[i][j][side])),
        ),
      )
    : [];
  const series: Series[] = [
    ...bounds.map(({ points, colour }) => ({ points, colour, width: 0.6, opacity: 0.5 })),
    ...byStrength(fit, fitted),
    ...byStrength(fit, measured).map(({ points, colour }): Series => ({
      points,
      colour,
      style: 'dots',
      width: 1.1,
    })),
  ];
  const title = `${fit.name}: ${fit.converged ? `data, fit${band ? ' and 95 % band' : ''}` : 'NOT CONVERGED'}`;
  return ratioChart(
    title,
    fit,
    timesC1 ? 'C_N' : `${published.statistic === 'mean' ? 'Mean' : 'Median'} C_R`,
    series,
    size,
  );
}

export function regressionFigures(
  { pulses, onMagnitude, onPredominantPeriod: onTg }: Omit<PulsePeriodRegressions, 'warnings'>,
  size: object = WIDE,
): Figure[] {
  const dated = pulses.flatMap((pulse) =>
    pulse.magnitude === null ? [] : { ...pulse, magnitude: pulse.magnitude },
  );
  const extent = (values: readonly number[]): XY => [Math.min(...values), Math.max(...values)];
  const lines = onMagnitude.flatMap(({ group, intercept, slope }, k): Series[] => {
    const own = dated.filter(({ mechanism }) => group === 'pulse' || mechanism === group);
    const style = k === 0 ? { colour: COLOURS.ink } : nthStyle(k);
    const ends = extent(own.map(({ magnitude }) => magnitude));
    return [
      {
        points: own.map((pulse) => [pulse.magnitude, pulse.pulsePeriod]),
        colour: style.colour,
        style: 'dots',
        width: 1.2,
      },
      {
        label: group === 'pulse' ? 'all' : group,
        points: ends.map((m) => [m, exp(intercept + slope * m)]),
        ...style,
      },
    ];
  });
  const [least, most] = extent(dated.map(({ magnitude }) => magnitude));
  const ends = extent(pulses.map(({ predominantPeriod }) => predominantPeriod));
  const byMagnitude = (): Figure =>
    chart({
      title: 'Pulse period against magnitude',
      ...size,
      x: { label: 'Magnitude', domain: [least - 0.2, most + 0.2] },
      y: ratioAxis('Tp (s)', lines),
      series: lines,
    });
  return [
    ...(lines.length > 0 ? [byMagnitude()] : []),
    chart({
      title: 'Pulse period against predominant period',
      ...size,
      x: { label: 'Tg (s)' },
      y: { label: 'Tp (s)' },
      series: [
        {
          points: pulses.map((pulse) => [pulse.predominantPeriod, pulse.pulsePeriod]),
          colour: COLOURS.pulse,
          style: 'dots',
          width: 1.2,
        },
        {
          label: `Least squares, ρ = ${rounded(onTg?.correlation ?? 0, 2)}`,
          points: onTg ? ends.map((tg) => [tg, onTg.intercept + onTg.slope * tg]) : [],
          colour: COLOURS.ink,
        },
      ],
    }),
  ];
}
