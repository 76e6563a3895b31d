// A motion before and after it is matched.
import { GRAVITY } from '../../common/units.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { cumulative, groundVelocity } from '../../record/integrate.js';
import type { Accelerogram } from '../../record/record.js';
import { peakSpectrum } from '../../selection/matching/adjust.js';
import { shownPeriods, type PeriodRange } from '../../selection/matching/grid.js';
import type { MatchedRecord } from '../../selection/matching/match-record.js';
import type { Recording } from '../../pulse/suite.js';
import { chart, COLOURS, zip, type Figure, type Series, type XY } from './chart.js';
import { thinned } from './records.js';
import { inRows } from './rows.js';

export const SEED_COLOUR = '#9ca3af';
const STROKES = 350;

function histories(record: Accelerogram): Float64Array[] {
  const { dt, acceleration } = record;
  const velocity = groundVelocity(record);
  const squares = acceleration.map((value) => value * value);
  return [
    acceleration,
    velocity,
    cumulative(velocity, dt),
    cumulative(squares, (dt * Math.PI * GRAVITY) / 2),
  ];
}

const PANELS = [
  ['Accel. (g)', 1],
  ['Velocity (cm/s)', 100],
  ['Displ. (cm)', 100],
  ['Arias (m/s)', 1],
] as const;

/** Acceleration, velocity, displacement and the build-up of Arias intensity, with the components side by side. */
export function historyFigures(
  records: readonly Accelerogram[],
  titles: readonly string[],
  seeds?: readonly Accelerogram[],
): Figure[] {
  const drawn = records.map((record, k) => [
    ...(seeds
      ? [
          {
            label: 'Scaled seed',
            colour: SEED_COLOUR,
            width: 1.6,
            dt: seeds[k].dt,
            values: histories(seeds[k]),
          },
        ]
      : []),
    { label: 'Matched', colour: COLOURS.nearSource, width: 0.8, dt: record.dt, values: histories(record) },
  ]);
  const duration = records[0].dt * (records[0].acceleration.length - 1);
  return PANELS.flatMap(([label, factor], row) => {
    const panels = drawn.map((lines) =>
      lines.map(({ dt, values, label: name, ...look }): Series => ({
        ...look,
        name,
        label: seeds && row === 0 ? name : undefined,
        points: thinned(values[row], (n) => n * dt, factor, STROKES),
      })),
    );
    // One scale for both components, so that they can be compared by eye.
    const top = 1.05 * absolutePeak(panels.flat().flatMap(({ points }) => points.map(([, y]) => y)));
    return panels.map((series, k) =>
      chart({
        title: row === 0 ? titles[k] : '',
        width: records.length === 1 ? 800 : 400,
        height: 125,
        x: { label: 'Time (s)', domain: [0, duration] },
        y: { label, domain: [row === PANELS.length - 1 ? 0 : -top, top], ticks: 4 },
        series,
      }),
    );
  });
}

/** Upright lines at the ends of the periods that count. */
const rangeLines = (range: PeriodRange, [low, high]: XY): Series[] =>
  range.map((period, i) => ({
    label: i === 0 ? 'Ends of the range' : undefined,
    points: zip([period, period], [low, high]),
    colour: COLOURS.ordinary,
    dash: '2 2',
    width: 1,
  }));

export function spectraChart(
  title: string,
  label: string,
  range: PeriodRange,
  series: readonly Series[],
  size: { width: number; height: number },
): Figure {
  const values = series.flatMap(({ points }) => points.map(([, sa]) => sa));
  const domain: XY = [
    values.reduce((a, b) => Math.min(a, b)) / 1.1,
    values.reduce((a, b) => Math.max(a, b)) * 1.1,
  ];
  return chart({
    title,
    ...size,
    x: { label: 'Period (s)', log: true, domain: [range[0] / 2, 2 * range[1]] },
    y: { label, log: true, domain },
    series: [...series, ...rangeLines(range, domain)],
  });
}

export function matchFigures({ name, records, seeds, periods, target }: MatchedRecord): Figure[] {
  const range = [periods[0], periods[periods.length - 1]] as const;
  const shown = shownPeriods(range, { corners: [] });
  const line = (recording: Accelerogram[]): XY[] =>
    zip(shown, peakSpectrum(recording as unknown as Recording, shown));
  const spectra = [
    { label: 'Scaled seed', points: line(seeds), colour: SEED_COLOUR },
    { label: 'Target', points: zip(periods, target), colour: COLOURS.ink, width: 2.6 },
    { label: 'Matched', points: line(records), colour: COLOURS.pulse, width: 1.3 },
  ];
  const traces = historyFigures(
    records,
    records.map((record) => record.name),
    seeds,
  );
  return [
    spectraChart(name, records.length === 1 ? 'Sa (g)' : 'RotD100 (g)', range, spectra, {
      width: 800,
      height: 300,
    }),
    ...(records.length === 1 ? traces : inRows(traces)),
  ];
}
