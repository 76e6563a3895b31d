import { uniformHazardSpectrum, type UniformHazardSpectrumOptions } from '../../../bindings/index.js';
import { chart, COLOURS, nthStyle, type Figure, type XY } from '../../../bindings/report/figures/chart.js';
import { markup, type Markup } from '../../../bindings/report/html.js';
import { logSpaced, sheet } from './layout.js';

const line = (from: XY, to: XY, colour: string, width = 1, dash = 'none'): Markup =>
  markup`<path d="M${from.join()}L${to.join()}" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dash}"/>`;
const text = ([x, y]: XY, words: string, colour = COLOURS.ink, anchor = 'middle'): Markup =>
  markup`<text x="${x}" y="${y}" fill="${colour}" font-size="12" text-anchor="${anchor}">${words}</text>`;
const heading = (words: string): Markup =>
  markup`<text x="20" y="15" font-size="12.5" font-weight="600">${words}</text>`;
const dot = ([x, y]: XY): Markup => markup`<circle cx="${x}" cy="${y}" r="5" fill="${COLOURS.ink}"/>`;
const house = ([x, y]: XY): Markup =>
  markup`<path d="M${x - 6},${y}v-9l6,-6l6,6v9z" fill="${COLOURS.nearSource}"/>`;

/** The point at this distance from `from`, on the way to `to`. */
function towards(from: XY, to: XY, distance: number): XY {
  const share = distance / Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [Math.round(from[0] + share * (to[0] - from[0])), Math.round(from[1] + share * (to[1] - from[1]))];
}

const angle = (vertex: XY, from: XY, to: XY): Markup =>
  markup`<path d="M${towards(vertex, from, 70).join()}A70,70 0 0 0 ${towards(vertex, to, 70).join()}" fill="none" stroke="${COLOURS.ink}"/>`;

function plan(): Figure {
  const [epicentre, site, nearest]: XY[] = [
    [110, 140],
    [330, 75],
    [330, 140],
  ];
  // Each front left the rupture's tip, which runs at 0.8 of the speed of the waves.
  const fronts = [0, 1, 2, 3].map((step) => {
    const radius = 84 - 21 * step;
    return markup`<circle cx="${epicentre[0] + 0.8 * (84 - radius)}" cy="140" r="${radius}" fill="none" stroke="#c3c8d0"/>`;
  });
  const body = markup`${heading('A strike-slip fault, in plan')}${fronts}
${line([20, 140], [380, 140], COLOURS.ordinary, 2)}${line(epicentre, nearest, COLOURS.pulse, 5)}
${line(epicentre, site, COLOURS.ink, 1, '4 3')}${line(site, nearest, COLOURS.ink, 1, '1 3')}${angle(epicentre, nearest, site)}
${dot(epicentre)}${house(site)}${text([330, 52], 'Site')}${text([74, 158], 'Epicentre')}${text([208, 131], 'θ')}
${text([280, 158], 's: rupture towards the site', COLOURS.pulse)}${text([338, 112], 'R', COLOURS.ink, 'start')}
${text([196, 200], 'Wave fronts pile up ahead', COLOURS.ordinary, 'start')}`;
  return { title: 'Plan', width: 400, height: 235, body };
}

function section(): Figure {
  const [top, bottom, site]: XY[] = [
    [250, 75],
    [90, 215],
    [170, 75],
  ];
  const hypocentre = towards(bottom, top, 30);
  const body = markup`${heading('A dipping fault, in section')}
<rect x="20" y="75" width="360" height="150" fill="#f3f4f6"/>${line([20, 75], [380, 75], COLOURS.ink)}
${line(top, bottom, COLOURS.ordinary, 2)}${line(hypocentre, top, COLOURS.pulse, 5)}
${line(hypocentre, site, COLOURS.ink, 1, '4 3')}${angle(hypocentre, top, site)}${dot(hypocentre)}${house(site)}
${text([170, 52], 'Site')}${text([126, 205], 'Hypocentre', COLOURS.ink, 'start')}${text([163, 130], 'φ')}
${text([205, 140], 'd: rupture towards the site', COLOURS.pulse, 'start')}
${text([70, 95], 'Hanging wall', COLOURS.ordinary)}${text([330, 95], 'Footwall', COLOURS.ordinary)}`;
  return { title: 'Section', width: 400, height: 235, body };
}

export const directivityGeometry = (): string => sheet('The geometry of directivity', [plan(), section()]);

const MODELS: Partial<UniformHazardSpectrumOptions>[] = [
  { pulseModel: 'shahi-baker-2011' },
  { directivityModel: 'bayless-2024-simulations' },
  { directivityModel: 'bayless-2024-recordings' },
  { directivityModel: 'bayless-2020' },
  { directivityModel: 'bayless-somerville-2013' },
  { directivityModel: 'chiou-spudich-2013' },
];

function gain(title: string, x: number, y: number): Figure {
  const series = MODELS.map((model, i) => {
    const { periods, classical, nearSource } = uniformHazardSpectrum({
      site: { x, y, vs30: 400 },
      faults: [
        {
          name: 'Main',
          trace: [
            [0, 0],
            [70, 0],
          ],
          lowerDepth: 12,
          magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 },
        },
      ],
      groundMotionModel: 'boore-2014',
      returnPeriod: 2475,
      periods: logSpaced(0.2, 10, 25),
      ...model,
    });
    const points = periods.map((period, j): XY => [period, nearSource[j] / classical[j]]);
    return { label: String(Object.values(model)[0]), points, ...nthStyle(i) };
  });
  return chart({
    title,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Near-source over classical Sa', domain: [0.8, 1.6] },
    series,
    height: 220,
  });
}

export const directivityModels = (): string =>
  sheet('What each model of directivity adds', [
    gain('5 km beyond the end of the fault', 75, 0),
    gain('5 km beside its middle', 35, 5),
  ]);
