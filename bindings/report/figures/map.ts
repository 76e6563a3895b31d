import { validate } from '../../common/validate.js';
import { componentWords } from '../../hazard/components.js';
import { mapOptionsSchema } from '../../hazard/formats/geojson.js';
import type { HazardMap } from '../../hazard/results/map.js';
import { markup } from '../html.js';
import { stackFigures, type Figure } from './chart.js';
import { SHADE_OPACITY, shadeClasses, shadingLayer } from './ground/shading.js';
import { siteMap } from './ground/site-map.js';
import { scaleAt } from './ground/viewport.js';
import { mapKey } from './plan.js';

const [MOST_WIDTH, MOST_HEIGHT, LEAST_SIDE, KEY_WIDTH, TOP] = [760, 580, 160, 150, 24];

function mapFigure(map: HazardMap): Figure {
  const { period, returnPeriod, geographic, bounds, component, classicalComponent } = map;
  const centre = [(bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2] as const;
  const [across, up] = scaleAt(centre[1], geographic).map((km, i) => km * (bounds[i + 2] - bounds[i]));
  const kmPerPixel = Math.max(across / MOST_WIDTH, up / MOST_HEIGHT);
  const [width, height] = [across, up].map((km) => Math.max(LEAST_SIDE, Math.round(km / kmPerPixel)));
  const view = { centre, kmPerPixel, width, height, geographic };
  const ratios = map.points.map(({ ratio }) => ratio);
  const compared = [...new Set([component, classicalComponent])]
    .flatMap((name) => (name ? componentWords(name) : []))
    .join(' over ');
  const title = `Sa(${period} s), ${returnPeriod} years${component ? `: ${compared}` : ''}`;
  const classes = shadeClasses(ratios)
    .reverse()
    .map(
      ({ colour, text }, i) =>
        markup`<g transform="translate(0,${20 + 18 * i})"><rect width="18" height="18" fill="${colour}" fill-opacity="${SHADE_OPACITY}" stroke="#9ca3af" stroke-width="0.5"/><text x="24" y="13">${text}</text></g>`,
    );
  const { key, height: below } = mapKey(map, geographic, width + KEY_WIDTH);
  const body = markup`<text y="15" font-size="12.5" font-weight="600">${title}</text>
<g transform="translate(0,${TOP})">${siteMap(view, map, { shading: shadingLayer(view, { ...map, ratios }) })}
<g transform="translate(${width + 12},0)"><text y="10" font-weight="600">Added by directivity</text>${classes}</g>
<g transform="translate(0,${height})">${key}</g></g>`;
  return {
    title: `Directivity map of ${title}`,
    width: Math.max(width + KEY_WIDTH, 8 * title.length),
    height: TOP + Math.max(height + below, 30 + 18 * classes.length),
    body,
  };
}

/**
 * The figure of a `hazardMap`, as the text of an SVG file.
 *
 * @category Core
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
