// Cross-sections side by side, to one scale, with their bars and hoops.
import { rounded } from '../../../common/format.js';
import { inShownUnit, show } from '../../../common/shown-units.js';
import { sectionName } from '../../../structure/section/properties.js';
import type { ConcreteRectangle, ResolvedSection, SteelI } from '../../../structure/section/schema.js';
import { markup, type Markup } from '../../html.js';
import type { Figure } from '../chart.js';
import { n } from './grid.js';
import type { MarkedSection } from './marks.js';

const [WIDTH, LEFT, TOP] = [800, 40, 30];
const [PER_ROW, DEEPEST, LINE] = [6, 90, 13];
const CELL = (WIDTH - LEFT) / PER_ROW;
const MOST_CUTS = 24;

/** About the middle of its top face. */
function steelCut({ depth, flangeWidth, flangeThickness, webThickness }: SteelI, scale: number): Markup {
  const [d, b, tf, tw] = [depth, flangeWidth, flangeThickness, webThickness].map((size) => scale * size);
  const [flange, outstand, web] = [n(tf), n((b - tw) / 2), n(d - 2 * tf)];
  return markup`<path d="M${n(-b / 2)},0h${n(b)}v${flange}h-${outstand}v${web}h${outstand}v${flange}h-${n(b)}v-${flange}h${outstand}v-${web}h-${outstand}z" fill="#9fb6cd" stroke="currentColor" stroke-width="0.6"/>`;
}

function concreteCut({ width, depth, cover, bars, hoops }: ConcreteRectangle, scale: number): Markup {
  const [b, d, c] = [width, depth, cover].map((size) => scale * size);
  const dots = bars.map(({ count, diameter, depth: level }) => {
    const reach = b / 2 - c - (scale * (diameter + (hoops?.diameter ?? 0))) / 2;
    return Array.from(
      { length: count },
      (_, k) =>
        markup`<circle cx="${n(count > 1 ? reach * ((2 * k) / (count - 1) - 1) : 0)}" cy="${n(scale * level)}" r="${n(Math.max(1, (scale * diameter) / 2))}"/>`,
    );
  });
  return markup`<rect x="${n(-b / 2)}" width="${n(b)}" height="${n(d)}" fill="#e5e7eb" stroke="currentColor" stroke-width="0.6"/><rect x="${n(c - b / 2)}" y="${n(c)}" width="${n(b - 2 * c)}" height="${n(d - 2 * c)}" rx="2" fill="none" stroke="currentColor" stroke-width="0.8" stroke-dasharray="${hoops ? 'none' : '2 2'}"/>${dots}`;
}

const size = (value: number): string => rounded(inShownUnit('size', value));

/** As on a drawing: "12Ø18", and "hoops Ø8 at 100". */
function captionLines(mark: string, section: ResolvedSection): string[] {
  const name = sectionName(section);
  const steel = `fy ${show('stress', section.steel.yieldStress, 3)}`;
  if (section.type === 'steel-i') return [...(name === mark ? [] : [name]), steel];
  const { bars, hoops, concrete } = section;
  const counts = new Map<number, number>();
  for (const { count, diameter } of bars) counts.set(diameter, count + (counts.get(diameter) ?? 0));
  return [
    name,
    [...counts].map(([diameter, count]) => `${count}Ø${size(diameter)}`).join(' + '),
    ...(hoops ? [`hoops Ø${size(hoops.diameter)} at ${size(hoops.spacing)}`] : []),
    `fc ${show('stress', concrete.strength, 3)}, ${steel}`,
  ];
}

export function cutsFigure(all: readonly MarkedSection[]): Figure {
  const sections = all.slice(0, MOST_CUTS);
  const breadth = (section: ResolvedSection): number =>
    section.type === 'steel-i' ? section.flangeWidth : section.width;
  const scale = Math.min(
    ...sections.flatMap(({ section }) => [DEEPEST / section.depth, (CELL - 20) / breadth(section)]),
  );
  const rows: Markup[] = [];
  let top = TOP;
  for (let first = 0; first < sections.length; first += PER_ROW) {
    const row = sections
      .slice(first, first + PER_ROW)
      .map((one) => ({ ...one, lines: captionLines(one.mark, one.section) }));
    const foot = scale * Math.max(...row.map(({ section }) => section.depth)) + LINE + 2;
    const cells = row.map(
      ({ mark, section, lines }, i) =>
        markup`<g transform="translate(${n(LEFT + CELL * (i + 0.5))},${n(top)})">${section.type === 'steel-i' ? steelCut(section, scale) : concreteCut(section, scale)}<text y="${n(foot)}" font-weight="600">${mark}</text>${lines.map((line, k) => markup`<text y="${n(foot + LINE * (k + 1))}" font-size="9.5">${line}</text>`)}</g>`,
    );
    rows.push(markup`${cells}`);
    top += foot + LINE * (1.6 + Math.max(...row.map(({ lines }) => lines.length)));
  }
  const title =
    all.length > MOST_CUTS ? `The first ${MOST_CUTS} of ${all.length} sections` : 'Sections, to one scale';
  const body = markup`<text x="56" y="15" font-size="12.5" font-weight="600">${title}</text><g text-anchor="middle">${rows}</g>`;
  return { title, width: WIDTH, height: Math.ceil(top), body };
}
