// Turns each member into the kernel's elements and springs, and notes where each one lies.
import { GAUGES, RIGID, SUPPORT, type Mesh, type MeshElement } from '../../../kernel/frame/mesh.js';
import { square } from '../../../kernel/math.js';
import type { Traits } from '../../hysteresis/definition.js';
import type { ResolvedSection } from '../../section/schema.js';
import { hingeParts, type HingePart } from '../hinge.js';
import { lobattoPoints, type CutSection } from './fibres.js';
import { DEFAULT_FIBRES, MEMBER_ENDS, type Member } from './schema.js';
import type { MemberPlace, Span } from './spans.js';
import type { Element } from './unknowns.js';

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
  /** rad. With a strength for each direction it is the lesser, or in a pushover that of the way that the hinge turns. */
  yieldRotation: number;
}

export interface PlacedHinge {
  place: HingePlace;
  /** Of the mesh's hinge that moves as it does. */
  index: number;
  workCapacity?: number;
  /** At which it yields, turning anticlockwise and clockwise. */
  yieldRotations: [number, number];
}

/** A place where a fibre member's strains are read. */
export interface Gauge extends MemberPlace {
  end: HingePlace['end'] | 'span';
  section: CutSection;
  /** The kernel's gauges that it takes the largest of. */
  indices: number[];
}

/** The mesh as it is being built. */
export interface Parts {
  members: Mesh['members'][number][];
  fibreMembers: Mesh['fibreMembers'][number][];
  hinges: Mesh['hinges'][number][];
  loads: Mesh['loads'][number][];
  places: PlacedHinge[];
  gauges: Gauge[];
  traits: Traits[];
  /** For each member, the element that stands for it, or for its middle. */
  modelled: { span: Span; list: 'members' | 'fibreMembers'; index: number }[];
  cut(section: ResolvedSection, layers: number, plates?: Member['flangePlates']): CutSection;
}

/** A spring's stiffness over its member's in double curvature, 6EI/L. */
const SPRING_FACTOR = 11;

const memberPlace = ({ member, storey, position }: MemberPlace): MemberPlace => ({
  member,
  storey,
  position,
});

function addHinge(
  parts: Parts,
  { span, mirror }: Element,
  end: number,
  part: HingePart,
  at: Mesh['hinges'][number]['at'],
): void {
  const copies = mirror ? 2 : 1;
  const ends = MEMBER_ENDS[span.member];
  // An anticlockwise moment on a member's first end is negative bending.
  const { yieldRotation: positive, negativeYieldRotation: negative = positive, workCapacity } = part;
  const yieldRotations: [number, number] = end === 0 ? [negative, positive] : [positive, negative];
  const addPlace = (position: number, side: number): void => {
    const { member, storey } = span;
    const yieldRotation = Math.min(positive, negative);
    const place = { member, storey, position, end: ends[side], part: part.part, yieldRotation };
    if (positive < Infinity)
      parts.places.push({ place, index: parts.hinges.length, workCapacity, yieldRotations });
  };
  addPlace(span.position, end);
  if (mirror !== undefined) addPlace(mirror, span.member === 'beam' ? 1 - end : end);
  parts.traits.push(part.traits);
  parts.hinges.push({ at, yieldMoment: copies * part.yieldMoment, springs: part.springs(copies, end === 0) });
}

const signedLength = ({ member }: Span, length: number): number => (member === 'column' ? -length : length);

/** Hands half of an element's load to each of its ends, and returns the load on a metre. */
function spanLoad(parts: Parts, { load }: Span, unknowns: MeshElement['unknowns'], length: number): number {
  if (load > 0)
    for (const unknown of unknowns.across) parts.loads.push({ unknown, force: (-load * length) / 2 });
  return load;
}

/** `inside` are the hinges at its own ends. It is stiffened, and damped more, to make up for `springs` undamped ones. */
function addElastic(
  parts: Parts,
  element: Element,
  length: number,
  inside: readonly HingePart[],
  springs: number,
  stretches: boolean,
): void {
  const { span, mirror } = element;
  const isHalf = mirror === span.position;
  const copies = mirror ? 2 : 1;
  const pinned = [span.pinned[0], span.pinned[1] || isHalf];
  const index = parts.members.length;
  for (let end = 0; end < 2; end++)
    if (!pinned[end]) for (const part of inside) addHinge(parts, element, end, part, { member: index, end });
  const stiffening = SPRING_FACTOR / (SPRING_FACTOR - springs);
  const modelled = isHalf ? length / 2 : length;
  parts.modelled.push({ span, list: 'members', index });
  parts.members.push({
    unknowns: element.unknowns,
    length: signedLength(span, modelled),
    load: spanLoad(parts, span, element.unknowns, modelled),
    bending: (copies * stiffening * 4 * flexuralStiffness(span, length) * length) / modelled,
    axial: stretches ? (copies * span.modulus * span.area) / length : 0,
    dampingFactor: stiffening,
    ends: [pinned[0] ? 0 : RIGID, pinned[1] ? 0 : RIGID],
  });
}

/** EI/L. */
function flexuralStiffness({ modulus, inertia, stiffnessFactor }: Span, length: number): number {
  return (stiffnessFactor * modulus * inertia) / length;
}

const springStiffness = (span: Span, length: number): number =>
  SPRING_FACTOR * 6 * flexuralStiffness(span, length);

/** Returns the kernel's gauges: at end A, at end B, and between them. */
function addFibres(
  parts: Parts,
  span: Span,
  section: CutSection,
  unknowns: MeshElement['unknowns'],
  length: number,
): number[] {
  const index = parts.fibreMembers.length;
  parts.traits.push(section.traits);
  parts.fibreMembers.push({
    unknowns,
    length: signedLength(span, length),
    load: spanLoad(parts, span, unknowns, length),
    bending: (4 * section.bending) / length,
    stretches: span.member === 'column',
    section,
    points: lobattoPoints((span.fibres ?? DEFAULT_FIBRES).points),
  });
  return [0, 1, 2].map((gauge) => GAUGES * index + gauge);
}

function addFibreMember(parts: Parts, { span, unknowns, freeTurns }: Element, section: CutSection): void {
  const [a, b] = unknowns.turn.map((turn, end) => freeTurns[end] ?? turn);
  parts.modelled.push({ span, list: 'fibreMembers', index: parts.fibreMembers.length });
  const gauges = addFibres(parts, span, section, { ...unknowns, turn: [a, b] }, span.length);
  for (const [i, end] of [...MEMBER_ENDS[span.member], 'span' as const].entries())
    if (!span.pinned[i]) parts.gauges.push({ ...memberPlace(span), end, section, indices: [gauges[i]] });
}

/** From each face: any connection, a length of fibres, and then the hinge of the bare, elastic beam. */
function addPlatedBeam(parts: Parts, element: Element, section: CutSection, plateLength: number): void {
  const { span, unknowns, freeTurns, plateEnds } = element;
  const bare = span.length - 2 * plateLength;
  const spring = springStiffness(span, bare);
  const all = hingeParts(span.hinge, spring);
  const along = [SUPPORT, SUPPORT] as const;
  plateEnds.forEach((stop, end) => {
    const free = freeTurns[end];
    if (free !== undefined) {
      // It then adds as much to the beam's flexibility in double curvature as a hinge does.
      const [connection] = hingeParts(span.hinge, spring * square(span.length / bare));
      addHinge(parts, element, end, connection, { joint: [unknowns.turn[end], free] });
    }
    const ordered = (outer: number, inner: number): [number, number] =>
      end === 0 ? [outer, inner] : [inner, outer];
    const own = {
      turn: ordered(free ?? unknowns.turn[end], stop.turn),
      across: ordered(unknowns.across[end], stop.lift),
      along,
    };
    const indices = addFibres(parts, span, section, own, plateLength);
    parts.gauges.push({ ...memberPlace(span), end: MEMBER_ENDS.beam[end], section, indices });
  });
  const [left, right] = plateEnds;
  const middle = {
    ...element,
    unknowns: { turn: [left.turn, right.turn], across: [left.lift, right.lift], along } as const,
  };
  addElastic(
    parts,
    middle,
    bare,
    all.filter(({ part }) => part === 'hinge'),
    all.length,
    false,
  );
}

export function addElement(parts: Parts, element: Element, columnsStretch: boolean): void {
  const { span } = element;
  const { section, fibres, flangePlates, length } = span;
  if (section && fibres) return addFibreMember(parts, element, parts.cut(section, fibres.layers));
  if (section && flangePlates)
    return addPlatedBeam(
      parts,
      element,
      parts.cut(section, DEFAULT_FIBRES.layers, flangePlates),
      flangePlates.length,
    );
  const hinges = hingeParts(span.hinge, springStiffness(span, length));
  addElastic(parts, element, length, hinges, hinges.length, span.member === 'column' && columnsStretch);
}
