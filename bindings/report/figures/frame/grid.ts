// Where a frame's joints lie on the page, and the marks that all its drawings share.
import { isPinned, type Layout } from '../../../structure/frame/layout.js';
import type { SectionStrains } from '../../../structure/frame/members/damage.js';
import { MEMBER_ENDS } from '../../../structure/frame/members/schema.js';
import { markup, type Markup } from '../../html.js';

export interface Grid {
  xs: number[];
  /** From the ground up. */
  ys: number[];
  /** How far each level is drawn to the right. */
  sways: number[];
  /** The radius of a hinge that has not yielded. */
  dot: number;
}

export const n = (value: number): string => value.toFixed(1);

export type MemberEnd = Pick<SectionStrains, 'member' | 'storey' | 'position' | 'end'>;

/** The point that lies this many dots in from a member's end. */
export function nearEnd(
  { xs, ys, sways, dot }: Grid,
  { member, storey, position, end }: MemberEnd,
  dots = 3,
): [number, number] {
  const isBeam = member === 'beam';
  const below = isBeam ? storey : storey - 1;
  const [x0, y0] = [xs[position - 1] + sways[below], ys[below]];
  const [x1, y1] = [xs[isBeam ? position : position - 1] + sways[storey], ys[storey]];
  const inset = (dots * dot) / (isBeam ? x1 - x0 : y0 - y1);
  const share = end === 'span' ? 0.5 : end === MEMBER_ENDS[member][0] ? inset : 1 - inset;
  return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}

export function pinnedEnds({ storeys }: Layout): MemberEnd[] {
  return storeys.flatMap((storey, i) =>
    (['beam', 'column'] as const).flatMap((member) =>
      storey[`${member}s`].flatMap((item, j) =>
        MEMBER_ENDS[member].flatMap((end) =>
          isPinned(item) || item.pin === end ? [{ member, storey: i + 1, position: j + 1, end }] : [],
        ),
      ),
    ),
  );
}

export const square = (
  [x, y]: readonly [number, number],
  half: number,
  fill: string,
  stroke = 'currentColor',
): Markup =>
  markup`<rect x="${n(x - half)}" y="${n(y - half)}" width="${n(2 * half)}" height="${n(2 * half)}" fill="${fill}" stroke="${stroke}"/>`;

export const drawPins = (grid: Grid, layout: Layout): Markup[] =>
  pinnedEnds(layout).map((end) => square(nearEnd(grid, end), grid.dot, '#fff'));

export function drawSupports({ xs, ys }: Grid, { pinnedBase }: Layout): Markup {
  const supports = xs.map((x) => `M${n(x)},${n(ys[0])}${pinnedBase ? 'l5,8h-10z' : 'h7v4h-14v-4z'}`);
  return markup`<path d="${supports.join('')}"/>`;
}
