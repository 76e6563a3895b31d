// The hinges that were derived from a frame's sections.
import { rounded } from '../../common/format.js';
import { inShownUnit, withUnit } from '../../common/shown-units.js';
import type { HingeBackbone } from '../../structure/derived-hinges/derivation.js';
import { layOutFrame } from '../../structure/frame/layout.js';
import type { MemberHinge } from '../../structure/frame/members/derived.js';
import type { ResolvedFrame } from '../../structure/frame/schema.js';
import { markSections } from '../figures/frame/marks.js';
import { tabulate, type Table } from './table.js';

type Group = readonly MemberHinge[];

/** One value if all of the group agree to the digits that are shown, or else the least and the most. */
function spread(values: readonly number[], digits: number): string {
  const ends = [Math.min(...values), Math.max(...values)].map((value) => rounded(value, digits));
  return [...new Set(ends)].join('–');
}

/** Sagging and then hogging, where they differ. */
function eachWay(group: Group, read: (backbone: HingeBackbone) => number, digits = 2): string {
  const ways = [group, group.map((hinge) => hinge.negative ?? hinge)];
  return [...new Set(ways.map((way) => spread(way.map(read), digits)))].join(' / ');
}

/** Such as "1, 3–5". */
function storeyRuns(group: Group): string {
  const storeys = new Set(group.map(({ storey }) => storey));
  const [firsts, lasts] = [-1, 1].map((step) => [...storeys].filter((storey) => !storeys.has(storey + step)));
  return firsts.map((first, i) => spread([first, lasts[i]], 3)).join(', ');
}

/** A row for each section and model, columns first. */
export function derivedHingeTable(frame: ResolvedFrame, hinges: Group): Table {
  const marks = frame.type === 'matrices' ? undefined : markSections(layOutFrame(frame));
  const mark = ({ member, storey, position, section }: MemberHinge): string =>
    marks?.at(member, storey, position)?.mark ?? section;
  const groups = new Map<string, MemberHinge[]>();
  for (const hinge of hinges.toSorted((a, b) => Number(a.member === 'beam') - Number(b.member === 'beam'))) {
    const key = `${hinge.member} ${mark(hinge)} ${hinge.model}`;
    if (!groups.get(key)?.push(hinge)) groups.set(key, [hinge]);
  }
  const across = (group: Group, read: (hinge: MemberHinge) => number, digits = 2): string =>
    spread(group.map(read), digits);
  return tabulate([...groups.values()], {
    Member: ([first]) => `${first.member} ${mark(first)}`,
    Storeys: (group) => storeyRuns(group),
    [withUnit('P', 'force')]: (group) =>
      across(group, ({ compression }) => inShownUnit('force', compression), 3),
    [withUnit('My', 'moment')]: (group) =>
      eachWay(group, ({ yieldMoment }) => inShownUnit('moment', yieldMoment), 3),
    'Mc/My': (group) => eachWay(group, ({ capRatio }) => capRatio, 3),
    'θp (rad)': (group) => eachWay(group, ({ plasticRotation }) => plasticRotation),
    'θpc (rad)': (group) => eachWay(group, ({ postCapRotation }) => postCapRotation),
    'Λ (rad)': (group) => across(group, ({ cumulativeRotation }) => cumulativeRotation),
    ...(hinges.some(({ stiffnessFactor }) => stiffnessFactor !== 1) && {
      'EI/EIg': (group: Group) => across(group, ({ stiffnessFactor }) => stiffnessFactor),
    }),
  });
}
