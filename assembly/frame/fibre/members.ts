// Force-based members (Spacone, Filippou and Taucer 1996), with every section on its line. Equilibrium gives the
// sections' forces exactly, and their deformations add up to the member's. Damping acts on the end rotations alone.
import { addTo, at, from, set } from '../../math/array';
import { scratch, zeros } from '../../math/scratch';
import { both, minus, plus, total } from '../../section/pair';
import { forces, isBilinear, newState, readShape, Shape, trySection } from '../../section/section';
import { couplePlaces, placeEntry } from '../faces';
import { gravityShare } from '../loads';
import { addBending, Entry, swapped, Unknown } from '../members';
import { Base, FibreMember, Point, POINT_SIZE } from './layout';

// A row of input starts with the unknowns of an elastic member.
const LENGTH = 6;
const STRETCHES = 7;
const DAMPING = 8;
const LOAD = 9;
const SHAPE = 10;
const STEEL = 11;
const CORE_EDGE = 13;
const POINT_COUNT = 14;
/** The place and weight of each of up to seven points. */
const POINTS = 15;
export const FIBRE_MEMBER_ROW = POINTS + 14;

/** The addresses of a member's entries follow it: those of an elastic member, then those that join stretching to bending. */
const ENTRIES = (offsetof<FibreMember>() + 3) & ~3;
const SIZE = (ENTRIES + (Entry.Count + 8) * 4 + 15) & ~15;

let members: usize = 0;
export let fibreMemberCount = 0;

export function fibreMemberAt(index: i32): FibreMember {
  return changetype<FibreMember>(members + <usize>index * SIZE);
}

export function coupleFibreMembers(rows: usize, count: i32): void {
  for (let n = 0; n < count; n++) {
    const row = from(rows, n * FIBRE_MEMBER_ROW);
    for (let i = 0; i < Unknown.Count; i++)
      for (let j = 0; j <= i; j++) couplePlaces(<i32>at(row, i), <i32>at(row, j));
  }
}

function findEntries(member: FibreMember, row: usize): void {
  let own = changetype<usize>(member) + ENTRIES;
  let joining = own + 4 * Entry.Count;
  for (let i = 0; i < (member.stretches ? Unknown.Count : Unknown.AlongA); i++) {
    for (let j = 0; j <= i; j++) {
      const address = placeEntry(<i32>at(row, i), <i32>at(row, j));
      if (i >= Unknown.AlongA && j < Unknown.AlongA) store<usize>((joining += 4) - 4, address);
      else store<usize>((own += 4) - 4, address);
    }
  }
}

function buildPoints(member: FibreMember, row: usize): void {
  const count = <i32>at(row, POINT_COUNT);
  const length = abs(at(row, LENGTH));
  member.points = zeros(count * <i32>(POINT_SIZE >> 3));
  member.pointsEnd = member.points + <usize>count * POINT_SIZE;
  for (let k = 0; k < count; k++) {
    const point = changetype<Point>(member.points + <usize>k * POINT_SIZE);
    const place = at(row, POINTS + 2 * k);
    point.shares = f64x2(place - 1, place);
    point.span = 0.5 * at(row, LOAD) * length * length * place * (1 - place);
    point.weight = length * at(row, POINTS + 2 * k + 1);
    point.state = newState(member.shape);
    point.base = zeros(<i32>(offsetof<Base>() >> 3));
  }
  trySection(member.shape, changetype<Point>(member.points).state, 0, 0);
  member.stretching = forces().stretching;
  member.coupling = forces().coupling;
  member.bending = forces().bending;
  member.reach = f64x2(1, member.shape.halfDepth);
  member.compliance = f64x2.div(member.reach, f64x2(member.stretching, member.bending));
}

/** The shapes follow the rows. The sections have no lines yet. */
export function buildFibreMembers(rows: usize, count: i32, shapeCount: i32, solution: usize): void {
  const shapes = scratch(shapeCount);
  for (let i = 0, input = from(rows, count * FIBRE_MEMBER_ROW); i < shapeCount; i++) {
    const shape = readShape(input);
    store<Shape>(from(shapes, i), shape);
    input = shape.end;
  }
  members = zeros(count * <i32>(SIZE >> 3));
  fibreMemberCount = count;
  for (let i = 0; i < count; i++) {
    const member = fibreMemberAt(i);
    const row = from(rows, i * FIBRE_MEMBER_ROW);
    const places = changetype<usize>(member) + offsetof<FibreMember>('turnA');
    for (let k = 0; k < Unknown.Count; k++) store<usize>(places + 4 * k, from(solution, <i32>at(row, k)));
    member.chord = 1 / at(row, LENGTH);
    member.stretches = at(row, STRETCHES) != 0;
    member.damping = at(row, DAMPING);
    member.steel = v128.load(from(row, STEEL));
    member.coreEdge = at(row, CORE_EDGE);
    member.shape = load<Shape>(from(shapes, <i32>at(row, SHAPE)));
    member.isBilinear = isBilinear(member.shape);
    findEntries(member, row);
    buildPoints(member, row);
  }
}

/** Adds up the sections' flexibilities, and inverts them. */
function findStiffness(member: FibreMember): void {
  let direct = both(0);
  let byStretch = both(0);
  let cross = 0.0;
  let axial = 0.0;
  for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
    const point = changetype<Point>(address);
    const flexibility = f64x2.mul(point.byMoment, both(point.weight));
    const turned = f64x2.mul(point.shares, f64x2.shuffle(flexibility, flexibility, 1, 1));
    direct = plus(direct, turned, point.shares);
    byStretch = plus(byStretch, point.shares, f64x2.shuffle(flexibility, flexibility, 0, 0));
    cross += f64x2.extract_lane(turned, 0) * f64x2.extract_lane(point.shares, 1);
    axial += point.weight * f64x2.extract_lane(point.byAxial, 0);
  }
  const inverse = 1 / (f64x2.extract_lane(direct, 0) * f64x2.extract_lane(direct, 1) - cross * cross);
  member.direct = f64x2.mul(swapped(direct), both(inverse));
  member.cross = -cross * inverse;
  member.stale = false;
  if (!member.stretches) return;
  // That was the stiffness with the length left free.
  const held = endMoments(member, byStretch);
  member.axialStiffness = 1 / (axial - total(f64x2.mul(held, byStretch)));
  member.byStretch = f64x2.mul(held, both(-member.axialStiffness));
  member.direct = minus(member.direct, member.byStretch, held);
  member.cross -= f64x2.extract_lane(member.byStretch, 0) * f64x2.extract_lane(held, 1);
}

function endMoments(member: FibreMember, turn: v128): v128 {
  return plus(f64x2.mul(member.direct, turn), both(member.cross), swapped(turn));
}

function dampingMoments(member: FibreMember, rate: f64, turn: v128): v128 {
  return f64x2.mul(both(rate * member.damping), plus(turn, both(0.5), swapped(turn)));
}

export function assembleFibreMembers(rate: f64): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    if (member.stale) findStiffness(member);
    const entries = changetype<usize>(member) + ENTRIES;
    const damping = rate * member.damping;
    const aa = f64x2.extract_lane(member.direct, 0) + damping;
    const bb = f64x2.extract_lane(member.direct, 1) + damping;
    addBending(entries, member.chord, aa, member.cross + 0.5 * damping, bb, member.axialStiffness);
    if (!member.stretches) continue;
    const a = f64x2.extract_lane(member.byStretch, 0);
    const b = f64x2.extract_lane(member.byStretch, 1);
    const shear = (a + b) * member.chord;
    for (let end: usize = 0, sign = -1.0; end < 2; end++, sign = 1) {
      const joining = entries + 4 * Entry.Count + 16 * end;
      addTo(load<usize>(joining), 0, sign * a);
      addTo(load<usize>(joining, 4), 0, sign * b);
      addTo(load<usize>(joining, 8), 0, sign * shear);
      addTo(load<usize>(joining, 12), 0, -sign * shear);
    }
  }
}

function findFreeDeformations(member: FibreMember): void {
  let turn = both(0);
  let stretch = 0.0;
  for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
    const point = changetype<Point>(address);
    const free = f64x2.mul(
      plus(point.offset, point.byMoment, both(gravityShare * point.span)),
      both(point.weight),
    );
    turn = plus(turn, point.shares, f64x2.shuffle(free, free, 1, 1));
    stretch += f64x2.extract_lane(free, 0);
  }
  member.freeTurn = turn;
  member.freeStretch = stretch;
  member.share = gravityShare;
}

/** The forces on the member's line. */
function strain(member: FibreMember, stretch: f64, turn: v128): void {
  const bend = f64x2.sub(turn, member.freeTurn);
  const pull = stretch - member.freeStretch;
  member.moments = plus(endMoments(member, bend), member.byStretch, both(pull));
  member.axial = member.axialStiffness * pull + total(f64x2.mul(member.byStretch, bend));
}

/** Adds the loads that the members put on joints that have not moved. */
export function loadFibreMembers(rate: f64): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    if (member.share != gravityShare) findFreeDeformations(member);
    strain(member, 0, both(0));
    member.past = f64x2.neg(f64x2.add(member.heldDamped, dampingMoments(member, rate, member.heldTurn)));
    const moments = f64x2.add(member.moments, member.past);
    const shear = total(moments) * member.chord;
    addTo(member.turnA, 0, -f64x2.extract_lane(moments, 0));
    addTo(member.turnB, 0, -f64x2.extract_lane(moments, 1));
    addTo(member.acrossA, 0, -shear);
    addTo(member.acrossB, 0, shear);
    if (!member.stretches) continue;
    addTo(member.alongA, 0, member.axial);
    addTo(member.alongB, 0, -member.axial);
  }
}

/** The forces at a point that balance these at the member's ends. */
export function pointForces(point: Point, axial: f64, moments: v128): v128 {
  return f64x2(axial, total(f64x2.mul(point.shares, moments)) + gravityShare * point.span);
}

/** Recovers the forces, and the sections' deformations, from the solution. */
export function deformFibreMembers(rate: f64): void {
  const share = gravityShare;
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    const chord = (at(member.acrossB, 0) - at(member.acrossA, 0)) * member.chord;
    const turn = f64x2.sub(f64x2(at(member.turnA, 0), at(member.turnB, 0)), both(chord));
    strain(member, at(member.alongB, 0) - at(member.alongA, 0), turn);
    member.turn = turn;
    member.damped = f64x2.add(member.past, dampingMoments(member, rate, turn));
    const axial = both(member.axial);
    const moments = member.moments;
    for (let address = member.points, end = member.pointsEnd; address < end; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const moment = total(f64x2.mul(point.shares, moments)) + share * point.span;
      point.deformation = plus(plus(point.offset, point.byAxial, axial), point.byMoment, both(moment));
    }
  }
}

/** Writes each member's peak strains of steel and of concrete: at end A, at end B, and between. Returns the address after. */
export function writeStrains(row: usize): usize {
  for (let i = 0; i < fibreMemberCount; i++, row = from(row, 6)) {
    const member = fibreMemberAt(i);
    memory.fill(row, 0, 6 * 8);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const own = from(row, address == member.points ? 0 : address + POINT_SIZE == member.pointsEnd ? 2 : 4);
      const steel = max(f64x2.extract_lane(point.peakSteel, 0), f64x2.extract_lane(point.peakSteel, 1));
      set(own, 0, max(at(own, 0), steel));
      set(own, 1, max(at(own, 1), point.peakConcrete));
    }
  }
  return row;
}
