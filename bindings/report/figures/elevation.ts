// A frame drawn to scale, with its supports, dampers and hinges.
import { show } from '../../common/shown-units.js';
import { isPinned, layOutFrame, type Layout } from '../../structure/frame/layout.js';
import type { HingePlace } from '../../structure/frame/mesh.js';
import { floorLevels } from '../../structure/frame/model.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { markup, type Content, type Markup } from '../html.js';
import { COLOURS, MARGINS, type Figure } from './chart.js';

const [WIDTH, TOP, LEFT, RIGHT] = [400, 52, MARGINS.marginLeft, 24];
const [TALLEST, BELOW] = [250, 30];
const HINGE_COLOURS = { hinge: COLOURS.pulse, connection: COLOURS.nearSource };
/** The rotation, rad, at which a hinge's dot reaches its full size. */
export const FULL_ROTATION = 0.04;

interface Grid {
  xs: number[];
  /** From the ground up. */
  ys: number[];
  /** The radius of a hinge that has not yielded. */
  dot: number;
}

const n = (value: number): string => value.toFixed(1);

/** How far from its joint a hinge is drawn. One in series lies further in. */
function hingeCentre(
  { xs, ys, dot }: Grid,
  place: Omit<HingePlace, 'yieldRotation' | 'part'>,
  inner = false,
): [number, number] {
  const { member, storey, position, end } = place;
  const inset = dot * (inner ? 7 : 3);
  if (member === 'beam')
    return [end === 'left' ? xs[position - 1] + inset : xs[position] - inset, ys[storey]];
  return [xs[position - 1], end === 'bottom' ? ys[storey - 1] - inset : ys[storey] + inset];
}

function drawMembers(grid: Grid, { storeys, pinnedBase }: Layout): Content {
  const { xs, ys, dot } = grid;
  const last = xs[xs.length - 1];
  const columns = xs.map((x) => `M${n(x)},${n(ys[0])}V${n(ys[ys.length - 1])}`);
  const beams = ys.slice(1).map((y) => `M${n(xs[0])},${n(y)}H${n(last)}`);
  const supports = xs.map((x) => `M${n(x)},${n(ys[0])}${pinnedBase ? 'l5,8h-10z' : 'h7v4h-14v-4z'}`);
  const bay = Math.floor((xs.length - 2) / 2);
  const dampers = storeys.map(({ damper }, i) => {
    if (!damper?.coefficient) return undefined;
    const [middle, level] = [(xs[bay] + xs[bay + 1]) / 2, (ys[i] + ys[i + 1]) / 2];
    return markup`<path d="M${n(xs[bay])},${n(ys[i])}L${n(xs[bay + 1])},${n(ys[i + 1])}" stroke="${COLOURS.noPulse}"/><rect x="${n(middle - 2 * dot)}" y="${n(level - dot)}" width="${n(4 * dot)}" height="${n(2 * dot)}" fill="${COLOURS.noPulse}"/>`;
  });
  const pins = storeys.flatMap((storey, i) =>
    (['beam', 'column'] as const).flatMap((member) =>
      storey[`${member}s`].flatMap((item, j) =>
        (!isPinned(item)
          ? []
          : member === 'beam'
            ? (['left', 'right'] as const)
            : (['bottom', 'top'] as const)
        ).map((end) => {
          const [x, y] = hingeCentre(grid, { member, storey: i + 1, position: j + 1, end });
          return markup`<rect x="${n(x - dot)}" y="${n(y - dot)}" width="${n(2 * dot)}" height="${n(2 * dot)}" fill="#fff" stroke="currentColor"/>`;
        }),
      ),
    ),
  );
  return [
    dampers,
    markup`<path d="${[...columns, ...beams].join('')}" stroke="currentColor" stroke-width="${n(0.6 * dot)}" stroke-linecap="square"/><path d="${supports.join('')}"/>`,
    pins,
  ];
}

function drawHinges(grid: Grid, hinges: readonly HingePlace[], rotations?: readonly number[]): Markup[] {
  return hinges.map((place, i) => {
    const before = hinges[i - 1];
    const inSeries =
      before?.part === 'connection' &&
      place.part === 'hinge' &&
      (['member', 'storey', 'position', 'end'] as const).every((key) => before[key] === place[key]);
    const [x, y] = hingeCentre(grid, place, inSeries);
    const colour = HINGE_COLOURS[place.part];
    const rotation = rotations?.[i] ?? 0;
    const yielded = rotation > place.yieldRotation;
    const radius = grid.dot * (yielded ? 1 + 1.2 * Math.sqrt(Math.min(1, rotation / FULL_ROTATION)) : 1);
    return markup`<circle cx="${n(x)}" cy="${n(y)}" r="${n(radius)}" fill="${yielded ? colour : '#fff'}" stroke="${colour}"/>`;
  });
}

function drawLegend({ storeys }: Layout, hinges: readonly HingePlace[]): Markup[] {
  const ring = (part: HingePlace['part'], label: string): false | [Markup, string] =>
    hinges.some((hinge) => hinge.part === part) && [
      markup`<circle cx="5" r="3.5" fill="#fff" stroke="${HINGE_COLOURS[part]}"/>`,
      label,
    ];
  const entries: (false | [Markup, string])[] = [
    ring('hinge', 'Hinge'),
    ring('connection', 'Self-centering'),
    storeys.some(({ beams, columns }) => [...beams, ...columns].some(isPinned)) && [
      markup`<rect x="2" y="-3" width="6" height="6" fill="#fff" stroke="currentColor"/>`,
      'Pin',
    ],
    storeys.some(({ damper }) => damper?.coefficient) && [
      markup`<rect y="-3" width="10" height="6" fill="${COLOURS.noPulse}"/>`,
      'Damper',
    ],
  ];
  let x = LEFT;
  return entries
    .filter((entry) => entry !== false)
    .map(([swatch, label]) => {
      const drawn = markup`<g transform="translate(${x},32)">${swatch}<text x="15" y="4">${label}</text></g>`;
      x += 30 + 6 * label.length;
      return drawn;
    });
}

/** With `rotations`, hinges that have yielded are filled. A frame given by its matrices has nothing to draw. */
export function elevationFigure(
  title: string,
  frame: ResolvedFrame,
  hinges: readonly HingePlace[],
  rotations?: readonly number[],
): Figure | undefined {
  if (frame.type === 'matrices') return undefined;
  const layout = layOutFrame(frame);
  const heights = layout.storeys.map(({ height }) => height);
  const bays = layout.bays.length > 0 ? layout.bays : [2 * heights[0]];
  const [across, up] = [bays, heights].map((lengths) => [0, ...floorLevels(lengths)]);
  const [span, height] = [across[bays.length], up[heights.length]];
  const scale = Math.min((WIDTH - LEFT - RIGHT) / span, TALLEST / height);
  const left = LEFT + (WIDTH - LEFT - RIGHT - scale * span) / 2;
  const ground = TOP + scale * height;
  const grid = {
    xs: across.map((x) => left + scale * x),
    ys: up.map((y) => ground - scale * y),
    dot: Math.max(0.5, Math.min(2.6, (scale * Math.min(...heights, ...bays)) / 14)),
  };
  const stride = Math.ceil(14 / (scale * Math.min(...heights)));
  const labels = up.map(
    (level, i) =>
      (heights.length - i) % stride === 0 &&
      markup`<text x="${n(left - 12)}" y="${n(grid.ys[i] + 4)}" text-anchor="end">${show('length', level, 3)}</text>`,
  );
  const width =
    layout.bays.length > 0 &&
    markup`<text x="${n(left + (scale * span) / 2)}" y="${n(ground + 22)}" text-anchor="middle">${show('length', span, 3)}</text>`;
  const body = markup`<text x="${LEFT}" y="15" font-size="12.5" font-weight="600">${title.slice(0, 52)}</text>
${drawLegend(layout, hinges)}${drawMembers(grid, layout)}${drawHinges(grid, hinges, rotations)}${labels}${width}`;
  return { title, width: WIDTH, height: Math.ceil(ground + BELOW), body };
}
