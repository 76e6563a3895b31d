import { isGeographic, sitePosition } from '../../hazard/geometry/plane.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { markup, type Markup } from '../html.js';
import type { Figure } from './chart.js';
import {
  MAP_COLOURS,
  MAP_CREDIT,
  openingView,
  siteMap,
  sourcesOnGround,
  type Ground,
} from './ground/site-map.js';

const LINE = 16;
/** Km about the sources. */
const MARGIN = 8;

/** What the lines mean, and the credit, in rows of a `width`. */
export function mapKey(ground: Ground, geographic: boolean, width: number): { key: Markup; height: number } {
  const { fault, background } = MAP_COLOURS;
  const stroke = (colour: string, size: number, dash = 'none'): Markup =>
    markup`<path d="M0,-4h16" stroke="${colour}" stroke-width="${size}" stroke-dasharray="${dash}"/>`;
  const dot = markup`<circle cx="8" cy="-4" r="2.5" fill="${background}"/>`;
  const entries = [
    { isShown: ground.faults.length > 0, text: 'Fault trace', swatch: stroke(fault, 2.6) },
    {
      isShown: ground.faults.some(({ outline }) => outline),
      text: 'Dipping fault, from above',
      swatch: stroke(fault, 1, '4 3'),
    },
    { isShown: ground.areas?.length, text: 'Area source', swatch: stroke(background, 1.2) },
    { isShown: ground.epicentres?.length, text: 'Point source', swatch: dot },
    { isShown: true, text: geographic ? MAP_CREDIT : 'x is east and y is north, in km' },
  ].filter(({ isShown }) => isShown);
  let [x, y] = [0, LINE];
  const drawn = entries.map(({ text, swatch }) => {
    const [indent, span] = [swatch ? 21 : 0, 6.2 * text.length];
    if (x > 0 && x + indent + span > width) [x, y] = [0, y + LINE];
    const entry = markup`<g transform="translate(${x},${y})">${swatch}<text x="${indent}">${text}</text></g>`;
    x += Math.round(indent + span + 12);
    return entry;
  });
  return { key: markup`${drawn}`, height: y + 5 };
}

/** The site and its sources on a map, `width` by `height` pixels above its key. North is up. */
export function planFigure(
  setting: Pick<ResolvedSetting, 'site' | 'faults' | 'background'>,
  { width = 820, height = 400 } = {},
): Figure {
  const geographic = isGeographic(setting.site);
  const ground = { site: sitePosition(setting.site), ...sourcesOnGround(setting, geographic) };
  const view = openingView(ground, { width, height, geographic }, MARGIN);
  const { key, height: below } = mapKey(ground, geographic, width);
  return {
    title: 'Map of the site and its sources',
    width,
    height: height + below,
    body: markup`${siteMap(view, ground)}<g transform="translate(0,${height})">${key}</g>`,
  };
}
