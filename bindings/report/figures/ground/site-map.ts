// The sources and the site on the ground. It needs no plotting library, so a page can redraw it as it is dragged.
import { faultOutline, faultSize } from '../../../hazard/geometry/fault-surface.js';
import { beside, distanceToLine, minus, type Point } from '../../../hazard/geometry/plane.js';
import { backgroundCorners, type ResolvedBackground } from '../../../hazard/sources/background.js';
import type { ResolvedFault } from '../../../hazard/sources/fault.js';
import { markup, type Content, type Markup } from '../../html.js';
import { framed, grid, INK, inset, landLayers, scaleBar } from './furniture.js';
import { alongLine, besidePoint, FONT_SIZE, labelRoom } from './labels.js';
import { isInView, projectLine, scaleAt, viewAround, visiblePath, type Viewport } from './viewport.js';

/** What a map shows, in the study's coordinates. */
export interface Ground {
  site: Point;
  /** With the surface projection of each that dips. */
  faults: readonly { name: string; trace: readonly Point[]; outline?: readonly Point[] }[];
  areas?: readonly { name: string; ring: readonly Point[] }[];
  epicentres?: readonly Point[];
}

export const MAP_COLOURS = { fault: '#b8400a', background: '#6b7280', site: '#0072b2' };
const SITE_SYMBOL = 'm0,-8l7.5,13h-15z';

function surfaceProjection(fault: ResolvedFault, geographic: boolean): Point[] {
  const [origin, [across, up]] = [fault.trace[0], scaleAt(fault.trace[0][1], geographic)];
  const inKm = fault.trace.map(([x, y]): Point => [
    (beside(x, origin[0], geographic) - origin[0]) * across,
    (y - origin[1]) * up,
  ]);
  return faultOutline(inKm, faultSize(fault, geographic)).map(([x, y]) => [
    origin[0] + x / across,
    origin[1] + y / up,
  ]);
}

/** A fine grid of epicentres would hide the faults, and swell the file. */
const MOST_DOTS = 1000;

export function sourcesOnGround(
  sources: { faults?: readonly ResolvedFault[]; background?: readonly ResolvedBackground[] },
  geographic: boolean,
): Omit<Ground, 'site'> {
  const { faults = [], background = [] } = sources;
  const points = background.filter(({ polygon }) => !polygon).flatMap(backgroundCorners);
  return {
    faults: faults.map((fault) => ({
      name: fault.name,
      trace: fault.trace,
      outline: fault.dip < 90 ? surfaceProjection(fault, geographic) : undefined,
    })),
    areas: background.flatMap(({ name, polygon }) =>
      polygon ? { name, ring: [...polygon, polygon[0]] } : [],
    ),
    epicentres: points.filter((_, i) => i % Math.ceil(points.length / MOST_DOTS) === 0),
  };
}

/** More faults than this come from a database. Drawn whole, they would bury those that matter. */
export const MANY_FAULTS = 30;
/** Km: the reach of the pulse models. */
const NEAR = 30;

/** All of a few sources, with `margin` km about them; among many, the neighbourhood of the site out to the nearest. */
export function openingView(
  { site, faults, areas = [], epicentres = [] }: Ground,
  frame: Pick<Viewport, 'width' | 'height' | 'geographic'>,
  margin: number,
): Viewport {
  const near = viewAround([site], NEAR, frame);
  if (faults.length > MANY_FAULTS) {
    const middle: Point = [frame.width / 2, frame.height / 2];
    const pixels = faults.map(({ trace }) =>
      distanceToLine(projectLine(near, trace).map((at) => minus(at, middle))),
    );
    return viewAround(
      [site],
      Math.max(NEAR, pixels.reduce((a, b) => Math.min(a, b)) * near.kmPerPixel + margin),
      frame,
    );
  }
  const lines = [
    ...faults.flatMap(({ trace, outline = [] }) => [trace, outline]),
    ...areas.map(({ ring }) => ring),
  ];
  const whole = viewAround([site, ...lines.flat(), ...epicentres], margin, frame);
  // Any closer, and no coast would be recognised.
  return frame.geographic ? { ...whole, kmPerPixel: Math.max(whole.kmPerPixel, near.kmPerPixel) } : whole;
}

/** More names than one in this many square pixels would hide the faults. */
const ROOM_FOR_A_NAME = 13_000;
/** Among many faults, only so many of the nearest have their planes drawn. */
const MOST_PLANES = 4;

/** An SVG group of the viewport's size. Each fault is a group of the class `fault`, whose `<title>` names it. `shading` goes over the land. */
export function siteMap(view: Viewport, ground: Ground, { shading }: { shading?: Content } = {}): Markup {
  const [site] = projectLine(view, [ground.site]);
  const inView = <Source>(
    source: Source,
    points: readonly Point[],
  ): (Source & { line: Point[]; path: string })[] => {
    const line = projectLine(view, points);
    const path = visiblePath(view, line);
    return path ? [{ ...source, line, path }] : [];
  };
  const faults = ground.faults
    .flatMap((fault) => inView(fault, fault.trace))
    .map((fault) => ({ ...fault, distance: distanceToLine(fault.line.map((at) => minus(at, site))) }))
    .sort((a, b) => a.distance - b.distance);
  const areas = (ground.areas ?? []).flatMap((area) => inView(area, area.ring));
  const isCrowded = ground.faults.length > MANY_FAULTS;
  const planes = (isCrowded ? faults.slice(0, MOST_PLANES) : ground.faults).map(
    ({ outline }) => outline && visiblePath(view, projectLine(view, outline)),
  );
  const dots = (ground.epicentres ?? [])
    .map((point) => projectLine(view, [point])[0])
    .filter((at) => isInView(view, at))
    .map(([x, y]) => `M${x.toFixed(1)},${y.toFixed(1)}h0`);

  const room = labelRoom(view);
  const scale = scaleBar(view, room);
  const region = inset(view, room, site[0] > 0.7 * view.width ? site[1] : 0);
  room.reserve(site[0] - 8, site[1] - 8, site[0] + 8, site[1] + 6);
  const isMarked = isInView(view, site);
  const siteChoices = [1, -1].map((side) => besidePoint('Site', [site[0] + 13 * side, site[1]], side));
  const siteLabel = isMarked && markup`<g class="site">${room.place(siteChoices, MAP_COLOURS.site)}</g>`;
  const { lines, labels } = grid(view, room);
  // The branches of a logic tree repeat a fault, which is named once.
  const names = new Map<string, Markup>();
  for (const source of [...faults, ...areas]) {
    if (names.size > (view.width * view.height) / ROOM_FOR_A_NAME) break;
    const label = !names.has(source.name) && room.place(alongLine(view, source.name, source.line), INK);
    if (label) names.set(source.name, label);
  }

  const { fill, shore, edges } = landLayers(view);
  const { fault, background } = MAP_COLOURS;
  const layers = markup`${fill}${shading && [shading, shore]}${edges}${lines}
<path d="${dots.join('')}" stroke="${background}" stroke-width="${dots.length > 50 ? 2.5 : 6}" stroke-linecap="round"/>
<g fill="none" stroke="${background}" stroke-width="1.2">${areas.map(({ name, path }) => markup`<path d="${path}"><title>${name}</title></path>`)}</g>
<path d="${planes.join('')}" fill="${fault}" fill-opacity="0.07" stroke="${fault}" stroke-width="0.8" stroke-dasharray="4 3"/>
<g fill="none" stroke="${fault}" stroke-width="${isCrowded ? 1.6 : 2.6}" stroke-linecap="round">${faults.map(({ name, path }) => markup`<g class="fault"><title>${name}</title><path d="${path}"/></g>`)}</g>
${region}${scale.bar}${isMarked && markup`<path class="site" d="M${site[0].toFixed(1)},${site[1].toFixed(1)}${SITE_SYMBOL}" fill="${MAP_COLOURS.site}" stroke="#fff" stroke-width="1.2"/>`}
<g class="labels" text-anchor="middle" stroke="#fff" stroke-opacity="0.85" stroke-width="3" paint-order="stroke" pointer-events="none">${[scale.label, siteLabel, labels, ...names.values()]}</g>`;
  return markup`<g class="site-map" font-size="${FONT_SIZE}" stroke-linejoin="round">${framed(view, layers)}</g>`;
}

export const MAP_CREDIT = 'Coasts and borders: Natural Earth';
