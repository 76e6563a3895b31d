import { rounded } from '../../common/format.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { PulseClassification } from '../../pulse/classification.js';
import { integrateRecord } from '../../record/integrate.js';
import type { Accelerogram } from '../../record/record.js';
import type { DisplacementRatios } from '../../spectrum/ratios.js';
import type { ResponseHistory } from '../../structure/oscillator/history.js';
import { chart, COLOURS, nthStyle, zip, type Chart, type Figure, type Series, type XY } from './chart.js';
import { areFiguresLive, MOST_LIVE_POINTS } from './chart/live.js';

const WIDE = 820;
const STROKES = 800;
/** A loop needs more, or its corners are cut. */
const LOOP_STROKES = 4000;
/** More series than this cannot be told apart, and are drawn alike. */
const MOST_LABELLED = 12;

/** A long series cut down to the lowest and highest point of each stroke, so that no peak is lost. A live figure keeps it whole. */
export function thinned(
  values: ArrayLike<number>,
  xOf: (index: number) => number,
  factor = 1,
  strokes = STROKES,
): XY[] {
  const points: XY[] = [];
  const width = Math.ceil(values.length / (areFiguresLive() ? MOST_LIVE_POINTS / 2 : strokes));
  if (areFiguresLive() && width <= 2) return Array.from(values, (value, i) => [xOf(i), factor * value]);
  for (let start = 0; start < values.length; start += width) {
    let [low, high] = [start, start];
    for (let i = start; i < Math.min(values.length, start + width); i++) {
      if (values[i] < values[low]) low = i;
      if (values[i] > values[high]) high = i;
    }
    for (const i of new Set([Math.min(low, high), Math.max(low, high)]))
      points.push([xOf(i), factor * values[i]]);
  }
  return points;
}

export function traceFigures(record: Accelerogram): Figure[] {
  const { dt, velocity, displacement } = integrateRecord({ record });
  const traces = [
    [record.acceleration, 1, 'Acceleration (g)'],
    [velocity, 100, 'Velocity (cm/s)'],
    [displacement, 100, 'Displacement (cm)'],
  ] as const;
  return traces.map(([values, factor, label], i) =>
    chart({
      title: i === 0 ? record.name : '',
      width: WIDE,
      height: 160,
      x: { label: 'Time (s)', domain: [0, dt * (values.length - 1)] },
      y: { label, ticks: 4 },
      series: [{ points: thinned(values, (n) => n * dt, factor), colour: COLOURS.nearSource, width: 1 }],
    }),
  );
}

export function pulseFigure({
  name,
  isPulse,
  pulsePeriod,
  azimuth,
  traces: { dt, velocity, pulse },
}: PulseClassification): Figure {
  const verdict = isPulse ? `Pulse, Tp = ${rounded(pulsePeriod ?? 0)} s` : 'Strongest wavelets (not a pulse)';
  return chart({
    title: name,
    width: WIDE,
    height: 200,
    x: { label: 'Time (s)', domain: [0, dt * (velocity.length - 1)] },
    y: { label: 'Velocity (cm/s)' },
    series: [
      {
        label: azimuth === null ? 'Velocity' : `Velocity at azimuth ${Math.round(azimuth)}°`,
        points: thinned(velocity, (n) => n * dt, 100),
        colour: COLOURS.ordinary,
        width: 1,
      },
      { label: verdict, points: thinned(pulse, (n) => n * dt, 100), colour: COLOURS.pulse },
    ],
  });
}

export interface Curve {
  label: string;
  points: XY[];
  /** By default, by its place in the list. */
  colour?: string;
}

function styled(curves: readonly Curve[], width?: number): Series[] {
  return curves.map(({ label, points, colour }, i) => ({
    points: [...points].sort((a, b) => a[0] - b[0]),
    ...(curves.length > MOST_LABELLED
      ? { name: label, colour: COLOURS.nearSource, width: 0.8, opacity: 0.4 }
      : { label, width, ...nthStyle(i), ...(colour && { colour }) }),
  }));
}

export function periodFigure(title: string, label: string, curves: readonly Curve[]): Figure {
  return chart({
    title,
    width: WIDE,
    height: 420,
    x: { label: 'Period (s)', log: true },
    y: { label },
    series: styled(curves),
  });
}

export function spectrumFigure(curves: readonly Curve[], damping: number): Figure {
  return periodFigure(
    `Response spectra, ${rounded(100 * damping)} % damping`,
    'Pseudo-acceleration (g)',
    curves,
  );
}

export function fourierFigure(curves: readonly Curve[], size: Pick<Chart, 'width' | 'height'> = {}): Figure {
  const peak = curves.reduce(
    (most, { points }) => points.reduce((high, [, y]) => Math.max(high, y), most),
    1e-12,
  );
  return chart({
    title: 'Fourier amplitude spectra',
    width: WIDE,
    height: 420,
    ...size,
    x: { label: 'Frequency (Hz)', log: true },
    y: { label: 'Amplitude (m/s)', log: true, domain: [peak * 2e-5, peak * 2] },
    series: styled(curves, 0.8).map((series) => ({ ...series, dash: undefined })),
  });
}

export function ratioFigure({
  periods,
  strengthRatios,
  mean,
  records,
}: Omit<DisplacementRatios, 'warnings'>): Figure {
  return chart({
    title:
      records.length > 1
        ? `Mean displacement ratio of ${records.length} records`
        : `Displacement ratio, ${records[0].name}`,
    width: WIDE,
    height: 420,
    x: { label: 'Period (s)' },
    y: { label: 'CR', log: true },
    series: styled(
      strengthRatios.map((ratio, j) => ({
        label: `R = ${ratio}`,
        points: zip(
          periods,
          mean.map((row) => row[j]),
        ),
      })),
    ),
  });
}

function about(reach: number): XY | undefined {
  return reach > 0 ? [-1.1 * reach, 1.1 * reach] : undefined;
}

/** An oscillator's loop, and its displacement against time. */
export function historyFigures(
  { peakDisplacement, dt, displacement, force }: ResponseHistory,
  [loop, response] = ['Hysteresis loop', 'Response'],
): Figure[] {
  const reach = { label: 'Displacement (cm)', domain: about(100 * peakDisplacement) };
  const line = { colour: COLOURS.nearSource, width: 1.2 };
  return [
    chart({
      title: loop,
      x: reach,
      y: { label: 'Force / weight', domain: about(absolutePeak(force)) },
      series: [{ ...line, points: thinned(force, (i) => 100 * displacement[i], 1, LOOP_STROKES) }],
    }),
    chart({
      title: response,
      x: { label: 'Time (s)', domain: [0, dt * displacement.length] },
      y: reach,
      series: [{ ...line, points: thinned(displacement, (i) => i * dt, 100) }],
    }),
  ];
}
