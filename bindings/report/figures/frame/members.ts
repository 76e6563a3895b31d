// A frame with each member at its true depth, and marked with its section.
import { show } from '../../../common/shown-units.js';
import type { Layout } from '../../../structure/frame/layout.js';
import { floorLevels } from '../../../structure/frame/model.js';
import { markup, type Content } from '../../html.js';
import type { Figure } from '../chart.js';
import { drawPins, drawSupports, n } from './grid.js';
import type { Marks } from './marks.js';

const [WIDTH, TOP, LEFT, RIGHT, BELOW] = [800, 44, 84, 64, 36];
/** The height that a frame fills if it can, and the most that its marks may stretch it to. */
const [TALL, TALLEST] = [440, 860];
/** A storey this high has room for its marks. */
const ROOMY = 40;
const FILLS = { 'steel-i': '#9fb6cd', 'concrete-rectangle': '#d1d5db' };

export function membersFigure(layout: Layout, marks: Marks): Figure {
  const { bays, storeys } = layout;
  const heights = storeys.map(({ height }) => height);
  const [across, up] = [bays, heights].map((lengths) => [0, ...floorLevels(lengths)]);
  const [span, height] = [across[bays.length], up[heights.length]];
  const lowest = Math.min(...heights);
  const scale = Math.min(
    (WIDTH - LEFT - RIGHT) / span,
    Math.max(TALL / height, ROOMY / lowest),
    TALLEST / height,
  );
  const left = LEFT + (WIDTH - LEFT - RIGHT - scale * span) / 2;
  const ground = TOP + scale * height;
  const [xs, ys] = [across.map((x) => left + scale * x), up.map((y) => ground - scale * y)];
  /** Half a member's depth on the page. */
  const half = (member: 'beam' | 'column', i: number, j: number): number =>
    Math.max(0.75, (scale * (marks.at(member, i + 1, j + 1)?.section.depth ?? 0)) / 2);
  const stride = Math.ceil(13 / (scale * lowest));

  const shapes: Content[] = [];
  const labels: Content[] = [];
  for (const member of ['beam', 'column'] as const)
    for (const [i, storey] of storeys.entries())
      for (const j of storey[`${member}s`].keys()) {
        const marked = marks.at(member, i + 1, j + 1);
        const own = half(member, i, j);
        const above = (level: number): number =>
          level < 0 ? 0 : half('beam', level, Math.min(j, bays.length - 1));
        const [x, y, right, bottom] =
          member === 'beam'
            ? [xs[j], ys[i + 1] - own, xs[j + 1], ys[i + 1] + own]
            : [xs[j] - own, ys[i + 1] - above(i), xs[j] + own, ys[i] - above(i - 1)];
        shapes.push(
          markup`<rect x="${n(x)}" y="${n(y)}" width="${n(right - x)}" height="${n(bottom - y)}" fill="${marked ? FILLS[marked.section.type] : 'currentColor'}"/>`,
        );
        // Where marks would collide, one stands for the like members to its right.
        const isCramped = scale * lowest < 0.7 * ROOMY || scale * Math.min(...bays) < 64;
        const repeats = j > 0 && marks.at(member, i + 1, j) === marked;
        if (!marked || (isCramped && (repeats || i % stride !== 0))) continue;
        labels.push(
          member === 'beam'
            ? markup`<text x="${n((x + right) / 2 + (isCramped ? 22 : 0))}" y="${n(y - 3)}" text-anchor="middle">${marked.mark}</text>`
            : markup`<text x="${n(isCramped && j === 0 ? x - 3 : right + 3)}" y="${n(ys[i + 1] + above(i) + 11)}" text-anchor="${isCramped && j === 0 ? 'end' : 'start'}" font-style="italic">${marked.mark}</text>`,
        );
      }

  const levels = up.map(
    (level, i) =>
      (heights.length - i) % stride === 0 &&
      markup`<text x="${n(Math.max(56, left - 72))}" y="${n(ys[i] + 4)}" text-anchor="end">${show('length', level, 3)}</text>`,
  );
  const widths =
    scale * Math.min(...bays) < 36
      ? markup`<text x="${n(left + (scale * span) / 2)}" y="${n(ground + 22)}" text-anchor="middle">${show('length', span, 3)}</text>`
      : bays.map(
          (bay, j) =>
            markup`<text x="${n((xs[j] + xs[j + 1]) / 2)}" y="${n(ground + 22)}" text-anchor="middle">${show('length', bay, 3)}</text>`,
        );
  const grid = { xs, ys, sways: ys.map(() => 0), dot: Math.min(3.5, (scale * lowest) / 12) };
  const title = 'The frame and its sections';
  const body = markup`<text x="56" y="15" font-size="12.5" font-weight="600">${title}</text>
<g stroke="currentColor" stroke-width="0.6">${shapes}</g>${drawSupports(grid, layout)}${drawPins(grid, layout)}<g font-size="9.5">${labels}</g>${levels}${widths}`;
  return { title, width: WIDTH, height: Math.ceil(ground + BELOW), body };
}
