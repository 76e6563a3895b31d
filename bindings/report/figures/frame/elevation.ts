// A frame drawn to scale, at rest or deformed, with its supports, dampers and all that can yield.
import { show } from '../../../common/shown-units.js';
import { sum } from '../../../numerics/statistics.js';
import { layOutFrame, type Layout } from '../../../structure/frame/layout.js';
import type { MemberDamage } from '../../../structure/frame/members/damage.js';
import type { HingePlace } from '../../../structure/frame/mesh.js';
import { floorLevels } from '../../../structure/frame/model.js';
import type { ResolvedFrame } from '../../../structure/frame/schema.js';
import { markup, type Content, type Markup } from '../../html.js';
import { COLOURS, MARGINS, type Figure } from '../chart.js';
import { drawPins, drawSupports, n, nearEnd, pinnedEnds, square, type Grid } from './grid.js';

const [WIDTH, TOP, LEFT, RIGHT] = [400, 52, MARGINS.marginLeft, 24];
const [TALLEST, BELOW] = [250, 30];
const HINGE_COLOURS = { hinge: COLOURS.pulse, connection: COLOURS.nearSource };
const [FIBRE_COLOUR, PANEL_COLOUR] = ['#e69f00', '#cc79a7'];
/** The rotation, rad, at which a hinge's dot reaches its full size. */
export const FULL_ROTATION = 0.04;
/** Sways are magnified by a round factor until the largest drift looks nearly this large. */
const SHOWN_DRIFT = 0.25;

/** A state of the frame. */
export interface Deformation extends MemberDamage {
  /** Of each storey, from the ground up. */
  drifts: readonly number[];
  /** In the order of the hinges. */
  rotations: readonly number[];
  /** For one instant of a history: the largest drifts in all of it, so that the drawing keeps its scale and place. */
  peakDrifts?: readonly number[];
}

function centrelines({ xs, ys, sways }: Grid): string {
  const columns = xs.map((x) => `M${ys.map((y, i) => `${n(x + sways[i])},${n(y)}`).join('L')}`);
  const beams = ys
    .slice(1)
    .map((y, i) => `M${n(xs[0] + sways[i + 1])},${n(y)}h${n(xs[xs.length - 1] - xs[0])}`);
  return [...columns, ...beams].join('');
}

function drawDampers({ xs, ys, sways, dot }: Grid, { storeys }: Layout): Content {
  const bay = Math.floor((xs.length - 2) / 2);
  return storeys.map(({ damper }, i) => {
    if (!damper?.coefficient) return undefined;
    const [from, to] = [xs[bay] + sways[i], xs[bay + 1] + sways[i + 1]];
    const [middle, level] = [(from + to) / 2, (ys[i] + ys[i + 1]) / 2];
    return markup`<path d="M${n(from)},${n(ys[i])}L${n(to)},${n(ys[i + 1])}" stroke="${COLOURS.noPulse}"/><rect x="${n(middle - 2 * dot)}" y="${n(level - dot)}" width="${n(4 * dot)}" height="${n(2 * dot)}" fill="${COLOURS.noPulse}"/>`;
  });
}

function drawHinges(grid: Grid, hinges: readonly HingePlace[], rotations?: readonly number[]): Markup[] {
  return hinges.map((place, i) => {
    const before = hinges[i - 1];
    const inSeries =
      before?.part === 'connection' &&
      place.part === 'hinge' &&
      (['member', 'storey', 'position', 'end'] as const).every((key) => before[key] === place[key]);
    const [x, y] = nearEnd(grid, place, inSeries ? 7 : 3);
    const colour = HINGE_COLOURS[place.part];
    const rotation = rotations?.[i] ?? 0;
    const yielded = rotation > place.yieldRotation;
    const radius = grid.dot * (yielded ? 1 + 1.2 * Math.sqrt(Math.min(1, rotation / FULL_ROTATION)) : 1);
    return markup`<circle cx="${n(x)}" cy="${n(y)}" r="${n(radius)}" fill="${yielded ? colour : '#fff'}" stroke="${colour}"/>`;
  });
}

const diamond = ([x, y]: readonly [number, number], size: number): Markup =>
  markup`<path d="M${n(x)},${n(y - size)}l${n(size)},${n(size)}l-${n(size)},${n(size)}l-${n(size)},-${n(size)}z" fill="${FIBRE_COLOUR}" stroke="currentColor" stroke-width="0.5"/>`;

function drawYielding(
  grid: Grid,
  { sections = [], panels = [] }: MemberDamage,
): Record<'fibres' | 'panels', Markup[]> {
  const { xs, ys, sways, dot } = grid;
  return {
    fibres: sections
      .filter(({ peakSteelStrain, yieldStrain }) => peakSteelStrain > yieldStrain)
      .map((place) => diamond(nearEnd(grid, place), 1.7 * dot)),
    panels: panels
      .filter(({ peakRotation, yieldRotation }) => peakRotation > yieldRotation)
      .map(({ storey, position }) =>
        square([xs[position - 1] + sways[storey], ys[storey]], 1.2 * dot, PANEL_COLOUR),
      ),
  };
}

function drawLegend(
  layout: Layout,
  hinges: readonly HingePlace[],
  yielding: ReturnType<typeof drawYielding>,
): Markup[] {
  const ring = (part: HingePlace['part'], label: string): false | [Markup, string] =>
    hinges.some((hinge) => hinge.part === part) && [
      markup`<circle cx="5" r="3.5" fill="#fff" stroke="${HINGE_COLOURS[part]}"/>`,
      label,
    ];
  const entries: (false | [Markup, string])[] = [
    ring('hinge', 'Hinge'),
    ring('connection', 'Self-centering'),
    yielding.fibres.length > 0 && [diamond([5, 0], 4.5), 'Yielded steel'],
    yielding.panels.length > 0 && [square([5, 0], 3, PANEL_COLOUR), 'Yielded panel'],
    pinnedEnds(layout).length > 0 && [square([5, 0], 3, '#fff'), 'Pin'],
    layout.storeys.some(({ damper }) => damper?.coefficient) && [
      markup`<rect y="-3" width="10" height="6" fill="${COLOURS.noPulse}"/>`,
      'Damper',
    ],
  ];
  let [x, y] = [LEFT, 30];
  return entries
    .filter((entry) => entry !== false)
    .map(([swatch, label]) => {
      const span = 28 + 6 * label.length;
      if (x + span > WIDTH + 10) [x, y] = [LEFT, y + 12];
      const drawn = markup`<g transform="translate(${x},${y})">${swatch}<text x="15" y="4">${label}</text></g>`;
      x += span;
      return drawn;
    });
}

function magnification(drifts: readonly number[]): number {
  const largest = Math.max(0, ...drifts.map(Math.abs));
  return [500, 200, 100, 50, 20, 10, 5, 2].find((factor) => factor * largest <= SHOWN_DRIFT) ?? 1;
}

/** Members are drawn as their chords. What has yielded is filled. A frame given by its matrices has nothing to draw. */
export function elevationFigure(
  name: string,
  frame: ResolvedFrame,
  hinges: readonly HingePlace[],
  deformation?: Deformation,
): Figure | undefined {
  if (frame.type === 'matrices') return undefined;
  const layout = layOutFrame(frame);
  const heights = layout.storeys.map(({ height }) => height);
  const bays = layout.bays.length > 0 ? layout.bays : [2 * heights[0]];
  const factor = magnification(deformation?.peakDrifts ?? deformation?.drifts ?? []);
  const moved = heights.map((height, i) => factor * height * (deformation?.drifts[i] ?? 0));
  const [across, up, sways] = [bays, heights, moved].map((lengths) => [0, ...floorLevels(lengths)]);
  const [span, height] = [across[bays.length], up[heights.length]];
  const room = factor * sum(deformation?.peakDrifts?.map((drift, i) => drift * heights[i]) ?? []);
  const reach = span + Math.max(2 * room, ...sways);
  const scale = Math.min((WIDTH - LEFT - RIGHT) / reach, TALLEST / height);
  const left = LEFT + (WIDTH - LEFT - RIGHT - scale * reach) / 2 + scale * room;
  const ground = TOP + scale * height;
  const grid = {
    xs: across.map((x) => left + scale * x),
    ys: up.map((y) => ground - scale * y),
    sways: sways.map((sway) => scale * sway),
    dot: Math.max(0.5, Math.min(2.6, (scale * Math.min(...heights, ...bays)) / 14)),
  };
  const stride = Math.ceil(14 / (scale * Math.min(...heights)));
  const labels = up.map(
    (level, i) =>
      (heights.length - i) % stride === 0 &&
      markup`<text x="${n(left - scale * room - 12)}" y="${n(grid.ys[i] + 4)}" text-anchor="end">${show('length', level, 3)}</text>`,
  );
  const width =
    layout.bays.length > 0 &&
    markup`<text x="${n(left + (scale * span) / 2)}" y="${n(ground + 22)}" text-anchor="middle">${show('length', span, 3)}</text>`;
  const atRest =
    deformation &&
    markup`<path d="${centrelines({ ...grid, sways: sways.map(() => 0) })}" fill="none" stroke="#d1d5db"/>`;
  const members = markup`<path d="${centrelines(grid)}" fill="none" stroke="currentColor" stroke-width="${n(0.6 * grid.dot)}" stroke-linecap="square"/>`;
  const yielding = drawYielding(grid, deformation ?? {});
  const title = deformation && factor > 1 ? `${name}, sway × ${factor}` : name;
  const body = markup`<text x="${LEFT}" y="15" font-size="12.5" font-weight="600">${title.slice(0, 52)}</text>
${drawLegend(layout, hinges, yielding)}${atRest}${drawDampers(grid, layout)}${members}${drawSupports(grid, layout)}${drawPins(grid, layout)}${yielding.panels}${yielding.fibres}${drawHinges(grid, hinges, deformation?.rotations)}${labels}${width}`;
  return { title, width: WIDTH, height: Math.ceil(ground + BELOW), body };
}
