// What directivity adds to the design shaking, as colours on a map.
import type { Point } from '../../../hazard/geometry/plane.js';
import { markup, type Markup } from '../../html.js';
import { projectLine, type Bounds, type Viewport } from './viewport.js';

/** Near-source over classical Sa at the middle of each cell, row by row from the south-west. */
export interface RatioGrid {
  bounds: Bounds;
  columns: number;
  rows: number;
  ratios: readonly number[];
}

export interface ShadeClass {
  /** The least change that it holds, %. */
  least: number;
  colour: string;
  text: string;
}

/** Light to dark, after ColorBrewer's YlOrBr. */
const RAMP = ['#fff7bc', '#fee391', '#fec44f', '#fe9929', '#ec7014', '#cc4c02', '#993404'];
const LESS: ShadeClass[] = [
  { least: -Infinity, colour: '#3182bd', text: 'below −10 %' },
  { least: -10, colour: '#9ecae1', text: '−10 to −5 %' },
  { least: -5, colour: '#c6dbef', text: '−5 to −1 %' },
];
const UNCHANGED: ShadeClass = { least: -1, colour: 'none', text: 'within 1 %' };
export const SHADE_OPACITY = 0.8;

/** The classes that the ratios span, from the lowest. */
export function shadeClasses(ratios: readonly number[]): ShadeClass[] {
  const [lowest, most] = [Math.min, Math.max].map((pick) => 100 * (ratios.reduce((a, b) => pick(a, b)) - 1));
  const step = [2, 5, 10, 20, 50].find((size) => size * RAMP.length >= most) ?? 100;
  const edges = RAMP.map((_, i) => Math.max(1, i * step)).filter((edge, i) => i === 0 || edge < most);
  const more = edges.map((least, i) => ({
    least,
    colour: RAMP[i],
    text: i + 1 < edges.length ? `${least} to ${edges[i + 1]} %` : `${least} % or more`,
  }));
  return [...LESS.filter((_, i) => lowest < (LESS[i + 1] ?? UNCHANGED).least), UNCHANGED, ...more];
}

/** One path for each class, of its runs of cells. */
export function shadingLayer(view: Viewport, { bounds, columns, rows, ratios }: RatioGrid): Markup {
  const classes = shadeClasses(ratios);
  const found = ratios.map((ratio) => classes.findLastIndex(({ least }) => 100 * (ratio - 1) >= least));
  const paths = classes.map(() => '');
  for (let start = 0, end = 1; start < found.length; start = end++) {
    while (end % columns > 0 && found[end] === found[start]) end++;
    paths[found[start]] +=
      `M${start % columns},${Math.floor(start / columns)}h${end - start}v1h${start - end}z`;
  }
  const middle: Point = [(bounds[0] + bounds[2]) / 2, 0];
  const [, [left, bottom], [right, top]] = projectLine(view, [
    middle,
    [bounds[0], bounds[1]],
    [bounds[2], bounds[3]],
  ]);
  const matrix = [(right - left) / columns, 0, 0, (top - bottom) / rows, left, bottom].map(
    (term) => +term.toFixed(4),
  );
  return markup`<g class="shading" transform="matrix(${matrix.join(' ')})" opacity="${SHADE_OPACITY}" shape-rendering="crispEdges">${classes.map(
    ({ colour }, i) => colour !== UNCHANGED.colour && markup`<path d="${paths[i]}" fill="${colour}"/>`,
  )}</g>`;
}
