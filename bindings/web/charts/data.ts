// A chart's data as the page reads them: named, placed, under the pointer, and as a table.
import { rounded } from '../../common/format.js';
import { shareAlong } from '../../report/figures/chart/scale.js';
import type { Chart, Plotted, Series, XY } from '../../report/figures/chart/spec.js';
import type { Table } from '../../report/tables/table.js';

/** A part of a chart: the ends of each axis, as shares of the whole. */
export type Part = readonly [x: XY, y: XY];

/** The points of each series, as shares of the whole axes. */
export type Places = readonly (readonly XY[])[];

export interface PointIndex {
  series: number;
  index: number;
}

export function placePoints({ chart, domains }: Plotted): Places {
  const [across, up] = [shareAlong(chart.x, domains[0]), shareAlong(chart.y, domains[1])];
  return chart.series.map(({ points }) => points.map(([x, y]) => [across(x), up(y)]));
}

const SLACK = 1e-9;

export const isWithin = (value: number, [low, high]: XY): boolean =>
  value >= low - SLACK && value <= high + SLACK;

export const isInPart = ([x, y]: XY, part: Part): boolean => isWithin(x, part[0]) && isWithin(y, part[1]);

/** The point in view that is nearest on the screen. `shape` is the frame's width over its height. */
export function nearestPoint(places: Places, part: Part, [x, y]: XY, shape: number): PointIndex | undefined {
  const [across, up] = part.map(([low, high]) => high - low);
  let [least, nearest]: [number, PointIndex | undefined] = [Infinity, undefined];
  places.forEach((points, series) =>
    points.forEach((point, index) => {
      const [dx, dy] = [(shape * (point[0] - x)) / across, (point[1] - y) / up];
      // Of equals, the one that is drawn on top.
      if (dx * dx + dy * dy <= least && isInPart(point, part))
        [least, nearest] = [dx * dx + dy * dy, { series, index }];
    }),
  );
  return nearest;
}

/** An arrow key crosses a long series in about this many steps. Zooming makes them finer. */
const STEPS = 100;

/** The next point in view: `along` its series, or in another series. If none is marked, the first of the longest. */
export function steppedPoint(
  places: Places,
  part: Part,
  from: PointIndex | undefined,
  [along, between]: XY,
): PointIndex | undefined {
  const inView = places
    .map((points, series) => ({
      series,
      indices: points.flatMap((point, i) => (isInPart(point, part) ? i : [])),
    }))
    .filter(({ indices }) => indices.length > 0);
  if (inView.length === 0) return undefined;
  const own = inView.findIndex(({ series }) => series === from?.series);
  if (!from || own < 0) {
    const longest = inView.reduce((best, next) => (next.indices.length > best.indices.length ? next : best));
    return { series: longest.series, index: longest.indices[0] };
  }
  const { series, indices } = inView[(own + between + inView.length) % inView.length];
  if (between !== 0) {
    const gap = (i: number): number => Math.abs(places[series][i][0] - places[from.series][from.index][0]);
    return { series, index: indices.reduce((best, i) => (gap(i) < gap(best) ? i : best)) };
  }
  const next = indices.indexOf(from.index) + along * Math.ceil(indices.length / STEPS);
  return { series, index: indices[Math.max(0, Math.min(indices.length - 1, next))] };
}

const look = ({ colour, dash, style, width, symbol }: Series): string =>
  JSON.stringify([colour, dash, style, width, symbol]);

/** Distinct. Series that look alike share one entry in the legend, and are numbered. */
function seriesNames({ series }: Chart): string[] {
  const stems = series.map(
    (item) =>
      item.name ?? item.label ?? series.find((other) => other.label && look(other) === look(item))?.label,
  );
  const seen = new Map<string, number>();
  return stems.map((stem = 'Series') => {
    const count = (seen.get(stem) ?? 0) + 1;
    seen.set(stem, count);
    return count > 1 ? `${stem} (${count})` : stem;
  });
}

/** More series than this are read one at a time. */
const MOST_COMPARED = 6;

export interface PointReading {
  /** The value on the horizontal axis, with its label. */
  place: string;
  /** The marked series comes first, then any others that have just one point at the same place. */
  values: { text: string; colour: string }[];
}

/** "Period (s)" and 2 give "Period: 2 s". A `name` replaces the quantity. */
function worded(label: string, value: string, name?: string): string {
  const [, quantity = label, unit = ''] = /^(.*) \(([^()]+)\)$/.exec(label) ?? [];
  return `${name ?? quantity}: ${value} ${unit}`.trimEnd();
}

export function readPoint(chart: Chart, marked: PointIndex): PointReading {
  const { x, y, series } = chart;
  const point = series[marked.series].points[marked.index];
  const names = seriesNames(chart);
  const line = (i: number, value: number): PointReading['values'][number] => ({
    text: worded(y.label, rounded(value, 4), series.length > 1 ? names[i] : undefined),
    colour: series[i].colour,
  });
  const others = (series.length > MOST_COMPARED ? [] : series).flatMap(({ points }, i) => {
    const level = i === marked.series ? [] : points.filter(([value]) => value === point[0]);
    return level.length === 1 ? line(i, level[0][1]) : [];
  });
  // Late in a long record, four digits would not tell one sample from the next.
  const digits = !x.log && series[marked.series].points.length > 1000 ? 6 : 4;
  return {
    place: worded(x.label, rounded(point[0], digits)),
    values: [line(marked.series, point[1]), ...others],
  };
}

/** Fifteen digits drop the noise of a change of unit. */
const tidy = (value: number): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(15)) : null;

/** Every point, whether in view or not. */
export function chartTable(chart: Chart): Table {
  const { x, y, series } = chart;
  const names = seriesNames(chart);
  const first = series.length > 1 ? 0 : 1;
  return {
    headings: ['Series', x.label, y.label].slice(first),
    rows: series.flatMap(({ points }, i) =>
      points.map((point) => [names[i], ...point.map(tidy)].slice(first)),
    ),
  };
}
