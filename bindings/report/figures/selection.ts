import { rounded } from '../../common/format.js';
import { exp } from '../../kernel/math.js';
import type { RecordSelection } from '../../selection/selection.js';
import { chart, COLOURS, zip, type Figure, type Series, type XY } from './chart.js';

const WIDE = 820;

function spectraFigure(
  { target, match, selected, level, period }: RecordSelection,
  hasPulse: boolean,
): Figure | undefined {
  const own = selected.filter(({ pulsePeriod }) => (pulsePeriod !== null) === hasPulse);
  if (own.length === 0) return undefined;
  const { periods, median, sigma } = target;
  const band = (centres: number[], spreads: number[], sign: number): XY[] =>
    zip(
      periods,
      centres.map((value, j) => value * exp(sign * 2 * spreads[j])),
    );
  const lines = (label: string, centres: number[], spreads: number[], colour: string): Series[] => [
    { label, points: zip(periods, centres), colour, width: 2.2 },
    ...[1, -1].map((sign) => ({
      label: sign > 0 ? '±2σ' : undefined,
      name: `${label} ${sign > 0 ? '+' : '−'} 2σ`,
      points: band(centres, spreads, sign),
      colour,
      dash: '6 3',
      width: 1.3,
    })),
  ];
  return chart({
    title: `${own.length} records ${hasPulse ? 'with' : 'without'} a pulse, scaled to ${rounded(level)} g at ${rounded(period)} s`,
    width: WIDE,
    height: 320,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Sa (g)', log: true },
    series: [
      ...own.map(({ name, psa }, i) => ({
        name,
        label: i === 0 ? 'Record' : undefined,
        points: zip(periods, psa),
        colour: hasPulse ? COLOURS.pulse : COLOURS.ordinary,
        width: 0.7,
        opacity: 0.5,
      })),
      ...lines('Conditional spectrum', median, sigma, COLOURS.ink),
      ...(match && !hasPulse ? lines("Records' median", match.median, match.sigma, COLOURS.nearSource) : []),
    ],
  });
}

function binFigure({ bins, selected }: RecordSelection): Figure | undefined {
  const periods = selected.flatMap(({ pulsePeriod }) => pulsePeriod ?? []);
  if (periods.length === 0) return undefined;
  const places = [...periods, ...bins.map(({ meanPulsePeriod }) => meanPulsePeriod)];
  const top = 1.15 * Math.max(...bins.flatMap(({ targetRatio, meanRatio }) => [targetRatio, meanRatio ?? 0]));
  return chart({
    title: 'Displacement ratio in each bin of the pulse period',
    width: WIDE,
    height: 240,
    x: {
      label: 'Pulse period Tp (s)',
      log: true,
      domain: [Math.min(...places) / 1.2, Math.max(...places) * 1.2],
    },
    y: { label: 'CR', domain: [0, top] },
    series: [
      ...bins.slice(1).map(({ from }, i) => ({
        label: i === 0 ? 'Edge of a bin' : undefined,
        points: zip([from, from], [0, top]),
        colour: COLOURS.ordinary,
        dash: '2 2',
        width: 1,
      })),
      {
        label: 'Model',
        points: bins.map(({ meanPulsePeriod, targetRatio }) => [meanPulsePeriod, targetRatio]),
        colour: COLOURS.ink,
        style: 'dots',
        symbol: 'square',
        width: 2.4,
      },
      {
        label: "Records' mean",
        points: bins.flatMap(({ meanPulsePeriod, meanRatio }): XY[] =>
          meanRatio === null ? [] : [[meanPulsePeriod, meanRatio]],
        ),
        colour: COLOURS.pulse,
        style: 'dots',
      },
      {
        label: 'Tp of a record',
        points: periods.map((period) => [period, 0.03 * top]),
        colour: COLOURS.pulse,
        style: 'dots',
        symbol: 'triangle',
        width: 1.3,
        opacity: 0.6,
      },
    ],
  });
}

export function selectionFigures(selection: RecordSelection): Figure[] {
  return [spectraFigure(selection, false), spectraFigure(selection, true), binFigure(selection)].filter(
    (figure) => figure !== undefined,
  );
}
