// Which part of a chart is in view, and the chart that shows it.
import { valueAlong } from '../../report/figures/chart/scale.js';
import type { Chart, Plotted, XY } from '../../report/figures/chart/spec.js';
import { isWithin, type Part, type Places } from './data.js';

export const WHOLE: Part = [
  [0, 1],
  [0, 1],
];

/** Ticks have six digits, and could not tell the ends of a narrower span apart. */
const NARROWEST = 1e-4;
const HEADROOM = 1.1;

const length = ([low, high]: XY): number => high - low;
const middle = ([low, high]: XY): number => (low + high) / 2;

/** A span about a centre, moved and shortened to lie within the whole. */
function spanAbout(centre: number, size: number): XY {
  const kept = Math.max(NARROWEST, Math.min(1, size));
  const low = Math.max(0, Math.min(1 - kept, centre - kept / 2));
  return [low, low + kept];
}

/** The heights that the data reach over a span, counting the lines that leave it. */
function reachOver(places: Places, span: XY): XY {
  let [low, high] = [Infinity, -Infinity];
  for (const points of places)
    points.forEach(([x, y], i) => {
      const xs = [x, points[i - 1]?.[0] ?? x, points[i + 1]?.[0] ?? x];
      if (Math.max(...xs) >= span[0] && Math.min(...xs) <= span[1] && !Number.isNaN(y))
        [low, high] = [Math.min(low, y), Math.max(high, y)];
    });
  return high > low ? spanAbout(middle([low, high]), HEADROOM * (high - low)) : WHOLE[1];
}

/** The part to show for a wanted one. Unless `isBox`, its height follows the data, so that no peak is cut off. */
export function settlePart(places: Places, [x, y]: Part, isBox = false): Part {
  const span = spanAbout(middle(x), length(x));
  if (isBox) return [span, spanAbout(middle(y), length(y))];
  return length(span) >= 1 ? WHOLE : [span, reachOver(places, span)];
}

/** `about` stays where it is on the screen. */
export function scaledPart(part: Part, factor: number, about: XY = [middle(part[0]), middle(part[1])]): Part {
  const scale = (axis: 0 | 1): XY => [
    about[axis] + factor * (part[axis][0] - about[axis]),
    about[axis] + factor * (part[axis][1] - about[axis]),
  ];
  return [scale(0), scale(1)];
}

/** By shares of what is in view. */
export function shiftedPart(part: Part, by: XY): Part {
  const shift = (axis: 0 | 1): XY =>
    spanAbout(middle(part[axis]) + by[axis] * length(part[axis]), length(part[axis]));
  return [shift(0), shift(1)];
}

/** The chart of one part, at a width. Dots and notes are not clipped to the frame, so those beyond it go. */
export function partChart({ chart, domains }: Plotted, part: Part, width: number): Chart {
  const [x, y] = [chart.x, chart.y].map((axis, i) => {
    const [low, high] = part[i].map((share) => valueAlong(axis, domains[i], share));
    return { ...axis, domain: part === WHOLE ? domains[i] : ([low, high] as const) };
  });
  const shows = (point: XY): boolean =>
    part === WHOLE || (isWithin(point[0], x.domain) && isWithin(point[1], y.domain));
  return {
    ...chart,
    x,
    y,
    width,
    series: chart.series.map((item) =>
      item.style === 'dots' || item.points.length === 1
        ? { ...item, points: item.points.filter(shows) }
        : item,
    ),
    notes: chart.notes?.filter(({ at }) => shows(at)),
  };
}
