// From a grid of members to the kernel's unknowns, elements and springs.
// Members carry no gravity load and every rule is the same in both directions, so a symmetric frame sways
// antisymmetrically. Only its left half is then modelled, with each member counted twice.
import { within } from '../../common/errors.js';
import { RIGID, SUPPORT, type Mesh, type MeshHinge, type MeshMember } from '../../kernel/frame.js';
import { sum } from '../../numerics/statistics.js';
import { combinedTraits } from '../hysteresis/behaviour.js';
import type { Traits } from '../hysteresis/definition.js';
import { hingeParts, type HingePart } from './hinge.js';
import { isPinned, type Layout } from './layout.js';
import type { Member } from './schema.js';

/** Where a hinge is. */
export interface HingePlace {
  member: 'beam' | 'column';
  /** From 1 at the ground. A beam belongs to the storey below it. */
  storey: number;
  /** A beam's bay or a column's line, from 1 at the left. */
  position: number;
  end: 'left' | 'right' | 'bottom' | 'top';
  /** A self-centering `connection` yields when its gap opens. */
  part: 'hinge' | 'connection';
  /** rad. */
  yieldRotation: number;
}

export interface FrameMesh extends Mesh {
  /** Every hinge that can yield, with the index of the mesh's hinge that moves as it does. */
  places: { place: HingePlace; index: number; workCapacity?: number }[];
  /** Of all its hinges together. */
  traits: Traits;
}

/** A spring's stiffness over its member's in double curvature, 6EI/L. */
const SPRING_FACTOR = 11;
const NO_DAMPER = { coefficient: 0, exponent: 1 };

function isSymmetric({ bays, storeys }: Layout): boolean {
  const mirrored = (items: readonly unknown[]): boolean =>
    JSON.stringify(items) === JSON.stringify(items.toReversed());
  return mirrored(bays) && storeys.every(({ beams, columns }) => mirrored(beams) && mirrored(columns));
}

interface Floor {
  sway: number;
  turns: number[];
  lifts: number[];
}

/** The unknowns, floor by floor from the ground, which keeps the matrix within a band two floors wide. */
function numberFloors(
  layout: Layout,
  lines: number,
  centreLine: number,
): { floors: Floor[]; unknowns: number } {
  const held = new Array<number>(lines).fill(SUPPORT);
  const floors: Floor[] = [{ sway: SUPPORT, turns: held, lifts: held }];
  let unknowns = 0;
  layout.storeys.forEach(({ beams, columns }, i) => {
    const [turns, lifts] = [[...held], [...held]];
    for (let line = 0; line < lines; line++) {
      const meeting = [beams[line - 1], beams[line], columns[line], layout.storeys[i + 1]?.columns[line]];
      if (beams.length > 0 && meeting.some((member) => member && !isPinned(member))) turns[line] = unknowns++;
      if (layout.stretches && line !== centreLine) lifts[line] = unknowns++;
    }
    floors.push({ sway: unknowns++, turns, lifts });
  });
  return { floors, unknowns };
}

interface Element {
  place: Pick<HingePlace, 'member' | 'storey' | 'position'>;
  member: Member;
  length: number;
  unknowns: MeshMember['unknowns'];
  /** The position of the mirror image that it also stands for. The middle beam is its own: it ends on a roller at midspan. */
  mirror?: number;
}

function numberElements(layout: Layout): { elements: Element[]; floors: Floor[]; unknowns: number } {
  const bayCount = layout.bays.length;
  const symmetric = isSymmetric(layout);
  const lines = symmetric ? Math.floor(bayCount / 2) + 1 : bayCount + 1;
  const centreLine = symmetric ? bayCount / 2 : -1;
  const { floors, unknowns } = numberFloors(layout, lines, centreLine);
  const elements = layout.storeys.flatMap(({ height, beams, columns }, i) => {
    const [below, { sway, turns, lifts }] = [floors[i], floors[i + 1]];
    return [
      ...columns.slice(0, lines).map((member, j): Element => ({
        place: { member: 'column', storey: i + 1, position: j + 1 },
        member,
        length: height,
        unknowns: {
          turn: [below.turns[j], turns[j]],
          across: [below.sway, sway],
          along: [below.lifts[j], lifts[j]],
        },
        mirror: symmetric && j !== centreLine ? bayCount + 1 - j : undefined,
      })),
      ...beams.slice(0, symmetric ? Math.ceil(bayCount / 2) : bayCount).map((member, j): Element => ({
        place: { member: 'beam', storey: i + 1, position: j + 1 },
        member,
        length: layout.bays[j],
        unknowns: {
          turn: [turns[j], turns[j + 1] ?? SUPPORT],
          across: [lifts[j], lifts[j + 1] ?? SUPPORT],
          along: [SUPPORT, SUPPORT],
        },
        mirror: symmetric ? bayCount - j : undefined,
      })),
    ];
  });
  return { elements, floors, unknowns };
}

function hingePlaces(
  { place, mirror }: Element,
  end: number,
  { part, yieldRotation }: HingePart,
): HingePlace[] {
  if (yieldRotation === Infinity) return [];
  const ends = place.member === 'beam' ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
  const own = { ...place, end: ends[end], part, yieldRotation };
  if (mirror === undefined) return [own];
  return [own, { ...own, position: mirror, end: ends[place.member === 'beam' ? 1 - end : end] }];
}

function inOrder({ place: a }: { place: HingePlace }, { place: b }: { place: HingePlace }): number {
  const rank = ({ member, position, end }: HingePlace): number =>
    (member === 'beam' ? 1000 : 0) + 2 * position + Number(end === 'right' || end === 'top');
  return a.storey - b.storey || rank(a) - rank(b);
}

export function buildMesh(layout: Layout): FrameMesh {
  const { elements, floors, unknowns } = numberElements(layout);
  const hinges: MeshHinge[] = [];
  const places: FrameMesh['places'] = [];
  const traits: Traits[] = [];
  const members = elements.map((element, index): MeshMember => {
    const { place, member, length, mirror } = element;
    const [isColumn, isHalf, copies] = [place.member === 'column', mirror === place.position, mirror ? 2 : 1];
    const flexural = (layout.elasticModulus * member.inertia) / length;
    const parts = within(`storey ${place.storey}, ${place.member} ${place.position}`, () =>
      hingeParts(member.hinge, SPRING_FACTOR * 6 * flexural),
    );
    const pinned = [
      isPinned(member) || (isColumn && place.storey === 1 && layout.pinnedBase),
      isPinned(member) || isHalf,
    ];
    for (const end of [0, 1].filter((side) => !pinned[side])) {
      for (const part of parts) {
        places.push(
          ...hingePlaces(element, end, part).map((own) => ({
            place: own,
            index: hinges.length,
            workCapacity: part.workCapacity,
          })),
        );
        traits.push(part.traits);
        hinges.push({
          member: index,
          end,
          yieldMoment: copies * part.yieldMoment,
          springs: part.springs(copies),
        });
      }
    }
    // The element is stiffened, and damped more, to make up for its undamped springs.
    const stiffening = SPRING_FACTOR / (SPRING_FACTOR - parts.length);
    const span = isHalf ? length / 2 : length;
    return {
      unknowns: element.unknowns,
      length: isColumn ? -span : span,
      bending: (copies * stiffening * 4 * flexural * length) / span,
      axial: isColumn && layout.stretches ? (copies * layout.elasticModulus * member.area) / length : 0,
      dampingFactor: stiffening,
      ends: [pinned[0] ? 0 : RIGID, pinned[1] ? 0 : RIGID],
    };
  });
  const storeys = layout.storeys.map(({ height, mass, damper = NO_DAMPER }, i) => ({
    unknown: floors[i + 1].sway,
    height,
    mass,
    geometricStiffness: sum(layout.storeys.slice(i).map(({ gravityLoad }) => gravityLoad)) / height,
    damper,
  }));
  return { unknowns, members, storeys, hinges, places: places.sort(inOrder), traits: combinedTraits(traits) };
}
