import { rounded } from '../../common/format.js';
import type { DriftSpectrum } from '../../spectrum/drift/drift-spectrum.js';
import type { FrameModes } from '../../structure/frame/modes.js';
import type { FramePushover } from '../../structure/frame/pushover.js';
import { chart, COLOURS, nthStyle, zip, type Figure, type Series, type XY } from './chart.js';

const MODES_DRAWN = 3;

export function modesFigure(title: string, { levels, modes }: FrameModes): Figure {
  return chart({
    title,
    height: 290,
    x: { label: 'Shape, over its largest value', domain: [-1.05, 1.05] },
    y: { label: 'Height (m)', domain: [0, 1.02 * levels[levels.length - 1]] },
    series: modes.slice(0, MODES_DRAWN).map(({ period, shape }, i) => {
      const largest = Math.max(...shape.map(Math.abs));
      return {
        label: `${rounded(period)} s`,
        points: [
          [0, 0],
          ...zip(
            shape.map((value) => value / largest),
            levels,
          ),
        ],
        ...nthStyle(i),
      };
    }),
  });
}

export interface Profile extends Omit<Series, 'points'> {
  drifts: readonly number[] | null | undefined;
}

/** Each storey's drift, drawn over its height. */
export function profileFigure(
  title: string,
  levels: readonly number[],
  profiles: readonly Profile[],
): Figure | undefined {
  const series = profiles.flatMap(({ drifts, ...look }): Series[] => {
    const points = drifts?.flatMap((drift, i): XY[] => [
      [100 * drift, levels[i - 1] ?? 0],
      [100 * drift, levels[i]],
    ]);
    return points ? [{ ...look, points }] : [];
  });
  if (series.length === 0) return undefined;
  const right = series.reduce((most, { points }) => Math.max(most, ...points.map(([drift]) => drift)), 1e-9);
  return chart({
    title,
    height: 270,
    x: { label: 'Storey drift (%)', domain: [0, 1.08 * right] },
    y: { label: 'Height (m)', domain: [0, levels[levels.length - 1]] },
    series,
  });
}

/** The curve, with a dot wherever more hinges yield. */
export function curveFigure(
  title: string,
  { curve, hinges }: Pick<FramePushover, 'curve' | 'hinges'>,
): Figure {
  const drawn = (points: readonly XY[]): XY[] => points.map(([roof, shear]) => [100 * roof, shear / 1000]);
  const events = (member: 'beam' | 'column'): XY[] => {
    const roofs = new Set(hinges.filter((hinge) => hinge.member === member).map(({ yieldsAt }) => yieldsAt));
    return drawn(curve.filter(([roof]) => roofs.has(roof)));
  };
  return chart({
    title,
    width: 620,
    height: 300,
    x: { label: 'Roof displacement (cm)' },
    y: { label: 'Base shear (kN)' },
    series: [
      { name: 'Capacity curve', points: drawn(curve), colour: COLOURS.ink },
      { label: 'Beams yield', points: events('beam'), colour: COLOURS.nearSource, style: 'dots', width: 1.5 },
      {
        label: 'Columns yield',
        points: events('column'),
        colour: COLOURS.pulse,
        style: 'dots',
        width: 1.5,
        symbol: 'square',
      },
    ],
  });
}

export function driftSpectrumFigure({
  name,
  periods,
  groundStoreyDrift,
  maxDrift,
}: Omit<DriftSpectrum, 'warnings'>): Figure {
  const points = (drifts: readonly number[]): XY[] =>
    zip(
      periods,
      drifts.map((drift) => 100 * drift),
    ).sort(([a], [b]) => a - b);
  return chart({
    title: name,
    width: 620,
    x: { label: 'First period (s)' },
    y: { label: 'Drift (%)' },
    series: [
      { label: 'Largest', points: points(maxDrift), ...nthStyle(0) },
      { label: 'Ground storey', points: points(groundStoreyDrift), ...nthStyle(1) },
    ],
  });
}
