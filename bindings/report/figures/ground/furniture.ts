// What tells a reader where a map is: land and sea, a grid, a scale bar, and an inset of the region.
import { beside } from '../../../hazard/geometry/plane.js';
import { markup, type Content, type Markup } from '../../html.js';
import { coastPaths } from './coasts.js';
import { besidePoint, type Room } from './labels.js';
import { projection, roundStep, viewBounds, type Viewport } from './viewport.js';

export const INK = '#1f2937';
const [SEA, LAND, SHORE, GREY] = ['#dcecf5', '#fbfaf6', '#7fa3b8', '#596273'];

/** Cuts the layers at the frame, and draws it. The clip is named by its size, so two of one name are the same. */
export function framed({ width, height }: Viewport, layers: Content): Markup {
  const [id, box] = [`ground-${width}x${height}`, markup`width="${width}" height="${height}"`];
  return markup`<clipPath id="${id}"><rect ${box}/></clipPath><g clip-path="url(#${id})">${layers}<rect ${box} fill="none" stroke="#9ca3af" stroke-width="2"/></g>`;
}

/** The land, which goes under any shading, and its edges, which go over it. A plan in km has neither. */
export function landLayers(view: Viewport): { fill: Markup; shore?: Markup; edges: Content } {
  const sheet = (colour: string): Markup =>
    markup`<rect width="${view.width}" height="${view.height}" fill="${colour}"/>`;
  if (!view.geographic) return { fill: sheet('#fff'), edges: false };
  const { land, borders } = coastPaths(view);
  return {
    fill: markup`${sheet(SEA)}<path class="land" d="${land}" fill="${LAND}" fill-rule="evenodd" stroke="${SHORE}" stroke-width="0.8"/>`,
    shore: markup`<path d="${land}" fill="none" stroke="${SHORE}"/>`,
    edges:
      borders &&
      markup`<path class="borders" d="${borders}" fill="none" stroke="${GREY}" stroke-width="0.8" stroke-dasharray="5 2 1 2"/>`,
  };
}

function gridText(value: number, axis: number, geographic: boolean): string {
  const tidy = Number((axis === 0 ? beside(value, 0, geographic) : value).toFixed(6));
  if (!geographic) return `${axis === 0 ? 'x' : 'y'} ${String(tidy).replace('-', '−')}`;
  return `${Math.abs(tidy)}°${tidy === 0 ? '' : ['EW', 'NS'][axis][tidy > 0 ? 0 : 1]}`;
}

/** Lines at round coordinates, with their values along the top and left edges. */
export function grid(view: Viewport, room: Room): { lines: Markup; labels: Content } {
  const [bounds, project] = [viewBounds(view), projection(view)];
  const ticks = [view.width, view.height].flatMap((pixels, axis) => {
    const [low, high] = [bounds[axis], bounds[axis + 2]];
    const step = roundStep((high - low) * Math.min(0.6, (axis === 0 ? 220 : 160) / pixels));
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => {
      const value = (first + i) * step;
      return { axis, at: project([value, value])[axis], text: gridText(value, axis, view.geographic) };
    });
  });
  const path = ticks.map(({ axis, at }) =>
    axis === 0 ? `M${at.toFixed(1)},0v${view.height}` : `M0,${at.toFixed(1)}h${view.width}`,
  );
  return {
    lines: markup`<path d="${path.join('')}" stroke="${INK}" stroke-opacity="0.12" fill="none"/>`,
    labels: ticks.map(({ axis, at, text }) =>
      room.place([axis === 0 ? { text, at: [at, 10] } : besidePoint(text, [5, at])], GREY),
    ),
  };
}

/** In the bottom left corner. */
export function scaleBar(
  { width, height, kmPerPixel }: Viewport,
  room: Room,
): { bar: Markup; label: Content } {
  const km = roundStep(Math.min(130, width / 3) * kmPerPixel);
  const [end, y] = [10 + km / kmPerPixel, height - 10];
  const label = room.place([besidePoint(`${km} km`, [end + 6, y - 2])], INK);
  room.reserve(0, y - 10, end, height);
  return {
    bar: markup`<path class="scale-bar" d="M10,${y - 6}v6H${end.toFixed(1)}v-6" fill="none" stroke="${INK}" stroke-width="1.5"/>`,
    label,
  };
}

/** Km across the inset. */
const REGION = 1300;

/** The region about the map, in a right-hand corner away from `keepClear`, the height in pixels of what it must not hide. */
export function inset(view: Viewport, room: Room, keepClear: number): Content {
  const size = Math.round(Math.min(96, view.width / 4.5, view.height / 3));
  if (!view.geographic || view.width * view.kmPerPixel > REGION / 2) return false;
  const region = { ...view, width: size, height: size, kmPerPixel: REGION / size };
  const [left, top] = [view.width - size, keepClear > view.height - size - 12 ? 0 : view.height - size];
  room.reserve(left, top, view.width, top + size);
  const [across, up] = [view.width, view.height].map((side) =>
    Math.max(3, Math.round((side * view.kmPerPixel) / region.kmPerPixel)),
  );
  const { fill, edges } = landLayers(region);
  const here = markup`<rect x="${(size - across) / 2}" y="${(size - up) / 2}" width="${across}" height="${up}" fill="none" stroke="${INK}" stroke-width="1.2"/>`;
  return markup`<g class="inset" transform="translate(${left},${top})">${framed(region, [fill, edges, here])}</g>`;
}
