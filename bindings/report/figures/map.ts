import { validate } from '../../common/validate.js';
import { mapOptionsSchema } from '../../hazard/formats/geojson.js';
import type { HazardMap } from '../../hazard/results/map.js';
import { RADIANS } from '../../hazard/models/terms.js';
import { cos } from '../../kernel/math.js';
import { markup } from '../html.js';
import { chart, COLOURS, MARGINS, stackFigures, type Figure } from './chart.js';
import { alike, traceMiddle, MOST_NAMES } from './plan.js';

/** Light to dark, after ColorBrewer's YlOrBr. */
const RAMP = ['#ffffff', '#fff7bc', '#fee391', '#fec44f', '#fe9929', '#ec7014', '#cc4c02', '#993404'];
/** The decreases, in %, down to which each blue goes. */
const LESS = [
  { least: -Infinity, colour: '#3182bd', text: 'below −10 %' },
  { least: -10, colour: '#9ecae1', text: '−10 to −5 %' },
  { least: -5, colour: '#deebf7', text: '−5 to −1 %' },
];
const [MOST_WIDTH, MOST_HEIGHT, KEY_WIDTH] = [700, 560, 130];

/** The increases, in %, at which the colours start. The first colour is for a change of under 1 %. */
function classEdges(ratios: readonly number[]): number[] {
  const most = 100 * (ratios.reduce((a, b) => Math.max(a, b)) - 1);
  const step = [2, 5, 10, 20, 50].find((size) => size * (RAMP.length - 1) >= most) ?? 100;
  return RAMP.map((_, i) => (i === 0 ? -1 : Math.max(1, (i - 1) * step))).filter(
    (edge, i) => i < 2 || edge < most,
  );
}

function mapFigure({
  period,
  returnPeriod,
  geographic,
  bounds,
  columns,
  rows,
  points,
  site,
  faults,
  component,
  classicalComponent,
}: HazardMap): Figure {
  const [west, south, east, north] = bounds;
  const shape = ((east - west) * (geographic ? cos(((south + north) / 2) * RADIANS) : 1)) / (north - south);
  const across = Math.round(Math.max(40, Math.min(MOST_WIDTH, MOST_HEIGHT * shape)));
  const up = Math.round(Math.max(40, Math.min(MOST_HEIGHT, MOST_WIDTH / shape)));
  const [width, height] = [
    across + MARGINS.marginLeft + MARGINS.marginRight,
    up + MARGINS.marginTop + MARGINS.marginBottom,
  ];
  const within = ([x, y]: readonly [number, number]): boolean =>
    x >= west && x <= east && y >= south && y <= north;
  const names = faults
    .map(({ name, trace }) => ({ at: traceMiddle(trace), text: name }))
    .filter(({ at }) => within(at));
  const compared = [...new Set([component, classicalComponent])].join(' over ');
  const frame = chart({
    title: `Sa(${period} s), ${returnPeriod} years${component ? `: ${compared}` : ''}`,
    width,
    height,
    x: { label: geographic ? 'Longitude (°)' : 'East (km)', domain: [west, east] },
    y: { label: geographic ? 'Latitude (°)' : 'North (km)', domain: [south, north] },
    series: [
      ...alike(
        'Fault trace',
        faults.map(({ trace }) => trace),
        { colour: COLOURS.ink, width: 2 },
      ),
      {
        label: 'Site',
        points: [site].filter(within),
        colour: COLOURS.nearSource,
        style: 'dots',
        symbol: 'triangle',
        width: 2.8,
      },
    ],
    notes: names.length > MOST_NAMES ? [] : names,
  });
  const top = frame.height - height + MARGINS.marginTop;
  const edges = classEdges(points.map(({ ratio }) => ratio));
  const ratioColour = (ratio: number): string =>
    RAMP[edges.findLastIndex((edge) => 100 * (ratio - 1) >= edge)] ??
    LESS[LESS.findLastIndex(({ least }) => 100 * (ratio - 1) >= least)].colour;
  const cells = points.map(
    ({ ratio }, i) =>
      ratioColour(ratio) !== RAMP[0] &&
      markup`<rect x="${i % columns}" y="${rows - 1 - Math.floor(i / columns)}" width="1" height="1" fill="${ratioColour(ratio)}"/>`,
  );
  const key = [
    ...LESS.filter(({ colour }) => points.some(({ ratio }) => ratioColour(ratio) === colour)).map(
      ({ colour, text }) => [colour, text],
    ),
    ...edges.map((edge, i) => [
      RAMP[i],
      i === 0 ? 'within 1 %' : i + 1 < edges.length ? `${edge} to ${edges[i + 1]} %` : `${edge} % or more`,
    ]),
  ]
    .reverse()
    .map(
      ([colour, text], i) =>
        markup`<g transform="translate(0,${20 + 18 * i})"><rect width="18" height="18" fill="${colour}" stroke="#9ca3af" stroke-width="0.5"/><text x="24" y="13">${text}</text></g>`,
    );
  const body = markup`<g transform="translate(${MARGINS.marginLeft},${top}) scale(${across / columns},${up / rows})" shape-rendering="crispEdges">${cells}</g>${frame.body}
<g transform="translate(${width + 4},${top})"><text y="10" font-weight="600">Added by directivity</text>${key}</g>`;
  return {
    title: `Directivity map of ${frame.title}`,
    width: width + KEY_WIDTH,
    height: Math.max(frame.height, top + 30 + 18 * key.length),
    body,
  };
}

/**
 * The figure of a `hazardMap`, as the text of an SVG file.
 *
 * @example
 * ```js
 * import { hazardMap } from 'nearfault';
 * import { mapSvg } from 'nearfault/report';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const map = hazardMap({ site, faults, period: 1, returnPeriod: 975, columns: 4, rows: 3 });
 * console.log(mapSvg({ map }));
 * ```
 */
export function mapSvg(options: { map: HazardMap }): string {
  validate(mapOptionsSchema, options);
  return `${stackFigures(mapFigure(options.map)).text}\n`;
}
