// One look for every figure: a standalone SVG with its title and legend inside.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { relabel } from '../../common/shown-units.js';
import { Markup, markup } from '../html.js';
import { axisScale } from './chart/axis.js';
import { drawLegend, shortened } from './chart/legend.js';
import { areFiguresLive, packChart } from './chart/live.js';
import { visiblePoints } from './chart/scale.js';
import { chartSize } from './chart/size.js';
import { MARGINS, type Chart, type Figure, type Series, type XY } from './chart/spec.js';

export { MARGINS, type Axis, type Chart, type Figure, type Series, type XY } from './chart/spec.js';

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

const FONT = 'system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif';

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
  const converted = inShownUnits(given);
  const { title, x, y, series, notes = [] } = converted;
  const { width, height } = chartSize(converted);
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
      ...shown.map((item) =>
        seriesMark({ ...item, points: visiblePoints(item, x, across.scale.domain as XY, width) }),
      ),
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
  const ends = (axis: 'x' | 'y'): XY => plot.scale(axis)?.domain as unknown as XY;
  const plotted = { chart: converted, domains: [ends('x'), ends('y')] as const, top: legend.height };
  return { title, width, height: height + legend.height, body, plotted };
}

/** One SVG of the figures, one above the other. Where figures are live, each has an SVG of its own, with its data. */
export function stackFigures(...figures: readonly Figure[]): Markup {
  if (!areFiguresLive()) return drawSvg(figures);
  return markup`${figures.map((figure) => drawSvg([figure], figure.plotted && markup` data-chart="${packChart(figure.plotted)}"`))}`;
}

function drawSvg(figures: readonly Figure[], attributes?: Markup): Markup {
  let height = 0;
  const panels = figures.map((figure) => {
    const panel = markup`<g transform="translate(0,${height})">${figure.body}</g>`;
    height += figure.height;
    return panel;
  });
  const width = Math.max(...figures.map((figure) => figure.width));
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="11" fill="currentColor" color="${COLOURS.ink}"${attributes}><title>${figures[0].title}</title><rect width="100%" height="100%" fill="#fff"/>${panels}</svg>`;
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
