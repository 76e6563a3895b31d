import { backgroundCorners } from '../../hazard/sources/background.js';
import { faultOutline, faultSize } from '../../hazard/geometry/fault-surface.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { distanceToLine, isGeographic, minus, sitePlane, sitePosition } from '../../hazard/geometry/plane.js';
import { chart, COLOURS, MARGINS, type Figure, type Series, type XY } from './chart.js';

const WIDTH = 820;

/** The height of a plan that holds all the points, and its axes, of equal scale. */
function planAxes(points: readonly XY[]): { height: number; x: XY; y: XY } {
  const extents = [0, 1].map((axis) =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  const [across, up] = extents.map(([low, high]) => high - low);
  const height = up > 0.3 * across ? 420 : 280;
  const sizes = [
    WIDTH - MARGINS.marginLeft - MARGINS.marginRight,
    height - MARGINS.marginTop - MARGINS.marginBottom,
  ];
  const kmPerPixel = Math.max(0.01, across / (sizes[0] - 70), up / (sizes[1] - 70));
  const [x, y] = extents.map(([low, high], axis): XY => [
    (low + high - kmPerPixel * sizes[axis]) / 2,
    (low + high + kmPerPixel * sizes[axis]) / 2,
  ]);
  return { height, x, y };
}

export function traceMiddle(trace: readonly XY[]): XY {
  const [a, b] = [trace[Math.floor((trace.length - 1) / 2)], trace[Math.ceil((trace.length - 1) / 2)]];
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** Lines of one kind, which share one entry in the legend. */
export const alike = (
  label: string,
  lines: readonly (readonly XY[])[],
  look: Omit<Series, 'points'>,
): Series[] => lines.map((points, i) => ({ ...look, points, label: i === 0 ? label : undefined }));

export const MOST_NAMES = 12;
const MOST_DOTS = 1000;

/** A fine grid of epicentres would hide the faults, and swell the file. */
const thinned = (points: readonly XY[]): XY[] =>
  points.filter((_, i) => i % Math.ceil(points.length / MOST_DOTS) === 0);

/** More faults than this, drawn whole, would bury those that matter. */
const MOST_WHOLE = 30;
/** Km: the reach of the pulse models. */
const NEAR = 30;

/** Two corners of a square about the site that reaches the nearest trace. */
function neighbourhood(here: XY, traces: readonly (readonly XY[])[]): XY[] {
  const nearest = Math.min(
    ...traces.map((trace) => distanceToLine(trace.map((point) => minus(point, here)))),
  );
  return [-1, 1].map((side) => [
    here[0] + side * Math.max(NEAR, nearest),
    here[1] + side * Math.max(NEAR, nearest),
  ]);
}

/** In km: about the site where it is given in degrees. */
export function planFigure({ site, faults = [], background = [] }: ResolvedSetting): Figure {
  const geographic = isGeographic(site);
  const inKm = geographic ? sitePlane(site) : (point: XY): XY => point;
  const here = inKm(sitePosition(site));
  const traces = faults.map(({ trace }) => trace.map(inKm));
  const outlines = faults.flatMap((fault, i) =>
    fault.dip < 90 ? [faultOutline(traces[i], faultSize(fault, geographic))] : [],
  );
  const corners = background.map((source) => backgroundCorners(source).map(inKm));
  const isCrowded = faults.length > MOST_WHOLE;
  const { height, x, y } = planAxes(
    isCrowded ? neighbourhood(here, traces) : [here, ...traces.flat(), ...outlines.flat(), ...corners.flat()],
  );
  const names = [
    ...faults.map(({ name }, i) => ({ at: traceMiddle(traces[i]), text: name })),
    ...background.map(({ name }, i) => ({ at: traceMiddle(corners[i].slice(0, 2)), text: name })),
  ];
  const origin = geographic ? ' of the site' : '';
  const areas = corners.filter((_, i) => background[i].polygon).map((ring) => [...ring, ring[0]]);
  return chart({
    title: isCrowded ? 'Plan near the site' : 'Plan',
    width: WIDTH,
    height,
    x: { label: `East${origin} (km)`, domain: x },
    y: { label: `North${origin} (km)`, domain: y },
    series: [
      ...alike('Fault trace', traces, { colour: COLOURS.pulse, width: 3 }),
      ...alike('Dipping fault, from above', outlines, { colour: COLOURS.pulse, width: 1, dash: '4 3' }),
      ...alike('Area source', areas, { colour: COLOURS.ordinary, width: 1.2 }),
      {
        label: 'Point source',
        points: thinned(corners.filter((_, i) => !background[i].polygon).flat()),
        colour: COLOURS.ordinary,
        style: 'dots',
      },
      {
        label: 'Site',
        points: [here],
        colour: COLOURS.nearSource,
        style: 'dots',
        symbol: 'triangle',
        width: 2.8,
      },
    ],
    notes: names.length > MOST_NAMES ? [] : names,
  });
}
