// One look for every figure: a standalone SVG with its title and legend inside.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { rounded } from '../../common/format.js';
import { relabel } from '../../common/shown-units.js';
import { log } from '../../kernel/math.js';
import { Markup, markup } from '../html.js';

/** Okabe and Ito's colours, which readers with colour blindness can tell apart. Dashes repeat the distinction in print. */
export const COLOURS = {
  nearSource: '#0072b2',
  pulse: '#d55e00',
  noPulse: '#009e73',
  ordinary: '#6b7280',
  ink: '#1f2937',
};
export const SERIES_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#1f2937'];
export const SERIES_DASHES = [undefined, '6 3', '2 2', '8 3 2 3'];

export type XY = readonly [number, number];

export interface Series {
  /** Series without a label stay out of the legend. */
  label?: string;
  points: readonly XY[];
  colour: string;
  /** `line` by default. */
  style?: 'line' | 'dots' | 'area';
  dash?: string;
  width?: number;
  opacity?: number;
  symbol?: 'circle' | 'square' | 'triangle' | 'diamond';
}

export interface Axis {
  label: string;
  log?: boolean;
  domain?: XY;
  /** About how many, on a linear axis. Default 6. */
  ticks?: number;
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  /** Text placed in the plot, above its point. */
  notes?: readonly { at: XY; text: string; anchor?: 'start' | 'middle' | 'end' }[];
  width?: number;
  height?: number;
}

export const MARGINS = { marginLeft: 56, marginRight: 16, marginTop: 8, marginBottom: 40 };
const FONT = 'system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function logTicks([low, high]: XY): number[] {
  const [first, last] = [Math.floor(log(low) / Math.LN10), Math.ceil(log(high) / Math.LN10)];
  const decades = log(high / low) / Math.LN10;
  const ticks: number[] = [];
  for (let power = first; power <= last; power += Math.ceil(decades / 9)) {
    for (const digit of decades > 3 || (low < 1e-3 && decades > 1.5) ? [1] : [1, 2, 5])
      ticks.push(Number(`${digit}e${power}`));
  }
  return ticks.filter((tick) => tick >= low * 0.999 && tick <= high * 1.001);
}

function tickText(value: number, asPower: boolean): string {
  const [digit, power] = value.toExponential(0).split('e');
  if (!asPower || digit !== '1' || value === 1) return rounded(value, 6).replace('-', '−');
  return `10${power
    .replace('+', '')
    .replace('-', '⁻')
    .replace(/\d/g, (d) => SUPERSCRIPTS[Number(d)])}`;
}

function axisScale(
  { label, log: isLog, domain, ticks = 6 }: Axis,
  values: readonly number[],
  padded: boolean,
): { scale: Plot.ScaleOptions; axis: Plot.AxisXOptions & Plot.AxisYOptions } {
  const usable = isLog ? values.filter((value) => value > 0) : [0, ...values];
  let [low, high] = domain ?? [
    usable.reduce((a, b) => Math.min(a, b), Infinity),
    usable.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (!(high > low)) [low, high] = !isLog ? [0, 1] : usable.length > 0 ? [low / 2, low * 2] : [0.1, 10];
  if (!domain && !isLog) [low, high] = [low < 0 ? 1.04 * low : low, padded ? 1.04 * high : high];
  const text = (value: number): string => tickText(value, Boolean(isLog) && low < 1e-3);
  return {
    scale: { type: isLog ? 'log' : 'linear', domain: [low, high], nice: !domain && !isLog },
    axis: {
      ticks: isLog ? logTicks([low, high]) : ticks,
      text,
      label,
      labelAnchor: 'center',
      labelArrow: 'none',
    },
  };
}

function seriesMark({
  points,
  colour,
  style = 'line',
  dash,
  width = 1.8,
  opacity = 1,
  symbol = 'circle',
}: Series): Plot.Markish {
  const data = points as XY[];
  if (style === 'area')
    return Plot.areaY(data, { x: '0', y: '1', fill: colour, fillOpacity: opacity, clip: true });
  if (style === 'dots' || points.length === 1)
    return Plot.dot(data, { fill: colour, fillOpacity: opacity, r: 2 * width, symbol });
  return Plot.line(data, {
    stroke: colour,
    strokeWidth: width,
    strokeDasharray: dash,
    strokeOpacity: opacity,
    strokeLinecap: 'butt',
    clip: true,
  });
}

const SYMBOL_PATHS = {
  circle: 'M5,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0',
  square: 'M5.5,-3.5h7v7h-7z',
  triangle: 'M9,-5l4.5,8h-9z',
  diamond: 'M9,-5.5l3.5,5.5l-3.5,5.5l-3.5,-5.5z',
};

function swatch({
  colour,
  style = 'line',
  dash,
  width = 1.8,
  opacity = 1,
  symbol = 'circle',
}: Series): Markup {
  if (style === 'area')
    return markup`<rect y="-5" width="18" height="10" fill="${colour}" opacity="${opacity}"/>`;
  if (style === 'dots')
    return markup`<path d="${SYMBOL_PATHS[symbol]}" fill="${colour}" opacity="${opacity}"/>`;
  return markup`<path d="M0,0h18" stroke="${colour}" stroke-width="${Math.max(width, 1.2)}" stroke-dasharray="${dash ?? 'none'}"/>`;
}

function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

function drawLegend(series: readonly Series[], width: number): { entries: Markup[]; height: number } {
  let [x, y] = [MARGINS.marginLeft, 32];
  const entries = series
    .filter(({ label }) => label !== undefined)
    .map((item) => {
      const label = shortened(item.label ?? '', Math.floor(width / 9));
      const span = 34 + 6.1 * label.length + 1.5 * label.replace(/[^A-Z\d]/g, '').length;
      if (x + span > width + 10 && x > MARGINS.marginLeft) [x, y] = [MARGINS.marginLeft, y + 15];
      const entry = markup`<g transform="translate(${x},${y})">${swatch(item)}<text x="22" y="4">${label}</text></g>`;
      x += span;
      return entry;
    });
  return { entries, height: entries.length > 0 ? y + 8 : 22 };
}

export interface Figure {
  title: string;
  width: number;
  height: number;
  body: Markup;
}

/** The chart in the study's units, by the unit that ends each axis' label. */
function inShownUnits(given: Chart): Chart {
  const [x, y] = [given.x, given.y].map((axis) => {
    const { label, factor } = relabel(axis.label);
    const domain = axis.domain && ([factor * axis.domain[0], factor * axis.domain[1]] as const);
    return { ...axis, label, domain, factor };
  });
  if (x.factor === 1 && y.factor === 1) return given;
  const convert = (point: XY): XY => [x.factor * point[0], y.factor * point[1]];
  return {
    ...given,
    x,
    y,
    series: given.series.map((item) => ({ ...item, points: item.points.map(convert) })),
    notes: given.notes?.map((note) => ({ ...note, at: convert(note.at) })),
  };
}

export function chart(given: Chart): Figure {
  const { title, x, y, series, notes = [], width = 400, height = 250 } = inShownUnits(given);
  const drawable = ([px, py]: XY): boolean => (!x.log || px > 0) && (!y.log || py > 0);
  const shown = series
    .map((item) => ({ ...item, points: item.points.filter(drawable) }))
    .filter(({ points }) => points.length > 0);
  const points = shown.flatMap((item) => item.points);
  const [across, up] = [x, y].map((axis, i) =>
    axisScale(
      axis,
      points.map((point) => point[i]),
      i === 1,
    ),
  );
  const plot = Plot.plot({
    document: parseHTML('<!doctype html><html></html>').document,
    width,
    height,
    ...MARGINS,
    className: 'plot',
    style: { fontFamily: FONT, fontSize: '11px', overflow: 'visible' },
    x: across.scale,
    y: up.scale,
    marks: [
      Plot.gridX({ ticks: across.axis.ticks }),
      Plot.gridY({ ticks: up.axis.ticks }),
      Plot.axisX(across.axis),
      Plot.axisY(up.axis),
      Plot.frame({ stroke: '#9ca3af' }),
      ...shown.map(seriesMark),
    ],
  });
  const place = (axis: 'x' | 'y', value: number): string => Number(plot.scale(axis)?.apply(value)).toFixed(1);
  const labels = notes.map(
    ({ at, text, anchor = 'middle' }) =>
      markup`<text x="${place('x', at[0])}" y="${place('y', at[1])}" dy="-6" text-anchor="${anchor}" stroke="#fff" stroke-width="3" paint-order="stroke">${shortened(text, 30)}</text>`,
  );
  plot.querySelector('style')?.remove();
  // Plot numbers its clip paths across calls; naming them by size keeps one input to one output.
  const drawn = new Markup(
    plot.innerHTML
      .replace(/plot-clip-\d+/g, `frame-${width}x${height}`)
      .replace(/\bd="[^"]*"/g, (path) => path.replace(/(\.\d)\d+/g, '$1')),
  );
  const legend = drawLegend(shown, width);
  const body = markup`<text x="${MARGINS.marginLeft}" y="15" font-size="12.5" font-weight="600">${shortened(title, Math.floor(width / 7.5))}</text>
${legend.entries}<g transform="translate(0,${legend.height})"><g text-anchor="middle">${drawn}</g>${labels}</g>`;
  return { title, width, height: height + legend.height, body };
}

/** One SVG of the figures, one above the other. */
export function stackFigures(...figures: readonly Figure[]): Markup {
  let height = 0;
  const panels = figures.map((figure) => {
    const panel = markup`<g transform="translate(0,${height})">${figure.body}</g>`;
    height += figure.height;
    return panel;
  });
  const width = Math.max(...figures.map((figure) => figure.width));
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="11" fill="currentColor" color="${COLOURS.ink}"><title>${figures[0].title}</title><rect width="100%" height="100%" fill="#fff"/>${panels}</svg>`;
}

export function zip(xs: readonly number[], ys: readonly number[]): XY[] {
  return xs.map((x, i) => [x, ys[i]]);
}

/** The look of the nth of several series of one kind. */
export function nthStyle(index: number): Pick<Series, 'colour' | 'dash'> {
  return {
    colour: SERIES_COLOURS[index % SERIES_COLOURS.length],
    dash: SERIES_DASHES[index % SERIES_DASHES.length],
  };
}
