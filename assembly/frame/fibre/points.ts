// Keeps each section's line true to its fibres. A step starts with lines taken where the sections are heading, so most
// are right at once. A steel section that is still elastic keeps its line, and its fibres are never visited.
import { both, minus, plus, total } from '../../section/pair';
import { commitSection, forces, trySection } from '../../section/section';
import { FibreMember, Point, POINT_SIZE } from './layout';
import { fibreMemberAt, fibreMemberCount, pointForces } from './members';

/**
 * In a response history, a line serves unchecked within a strain of its anchor: this share of the largest drift so far,
 * between these limits. No error carries to the next step.
 */
const NEAR = 1e-3;
const NEAREST = 5e-7;
const FARTHEST = 2e-5;
/** The share by which a slope may then be out of date. That share of the strain is the tolerance on the forces. */
const STALE = 0.1;
/** Both tolerances, in a static analysis. */
const STATIC_TOLERANCE = 1e-11;
/** The most that a line's anchor is moved in one iteration. A wild trial could otherwise find a false, crushed, equilibrium. */
const LONGEST_MOVE = 0.005;

/** The factor on those strains, for a step shorter than the usual one. */
let fineness = 1.0;
let near = 0.0;
let tolerance = 0.0;
let stale = 0.0;
/** Counts changes of slope, so that the solver knows when its factors are stale. */
export let tangentChanges = 0;
/** Counts the times that a section's fibres have yielded or been crushed further. */
export let yieldings = 0;

/** The most that any fibre's strain differs between two deformations. */
export function strainBetween(member: FibreMember, a: v128, b: v128): f64 {
  return total(f64x2.mul(f64x2.abs(f64x2.sub(a, b)), member.reach));
}

/** The fibres' forces at a trial deformation. The rest of their answer is left in `forces()`. */
export function tryPoint(member: FibreMember, point: Point, deformation: v128): v128 {
  trySection(
    member.shape,
    point.state,
    f64x2.extract_lane(deformation, 0),
    f64x2.extract_lane(deformation, 1),
  );
  return f64x2(forces().axial, forces().moment);
}

/** Takes the line of the latest trial, with its tangent moved a share of the way to the initial one. */
function takeLine(member: FibreMember, point: Point, anchor: v128, stiffening: f64): void {
  const answer = forces();
  const stretching = answer.stretching + stiffening * (member.stretching - answer.stretching);
  const coupling = answer.coupling + stiffening * (member.coupling - answer.coupling);
  const bending = answer.bending + stiffening * (member.bending - answer.bending);
  const determinant = stretching * bending - coupling * coupling;
  // Softening can take a tangent through singularity.
  if (abs(determinant) < 1e-13 * member.stretching * member.bending && stiffening < 1e-4)
    return takeLine(member, point, anchor, 1e-4);
  const inverse = both(1 / determinant);
  const byAxial = f64x2.mul(f64x2(bending, -coupling), inverse);
  const byMoment = f64x2.mul(f64x2(-coupling, stretching), inverse);
  const allowed = member.isBilinear ? 0 : stale;
  if (!(
    strainBetween(member, byAxial, point.byAxial) <= allowed * strainBetween(member, byAxial, both(0)) &&
    strainBetween(member, byMoment, point.byMoment) <= allowed * strainBetween(member, byMoment, both(0))
  )) {
    point.byAxial = byAxial;
    point.byMoment = byMoment;
    member.stale = true;
    tangentChanges++;
  }
  point.offset = minus(minus(anchor, point.byAxial, both(answer.axial)), point.byMoment, both(answer.moment));
  point.anchor = anchor;
  point.slack = answer.slack;
  point.fresh = true;
  member.share = NaN;
}

export function setPointLine(member: FibreMember, point: Point, anchor: v128, stiffening: f64): void {
  tryPoint(member, point, anchor);
  takeLine(member, point, anchor, stiffening);
}

/** From here to the end of the step, every slope is exact. */
export function keepSlopesFresh(): void {
  stale = 0;
}

/** Puts every section on its tangent at the last committed step. */
export function resetPoints(): void {
  keepSlopesFresh();
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE)
      setPointLine(member, changetype<Point>(address), changetype<Point>(address).held, 0);
  }
}

export function setFineness(factor: f64): void {
  fineness = factor;
}

/** First lines for a step. A static one keeps those of the last. */
export function predictPoints(rate: f64, peakDrift: f64): void {
  near = rate > 0 ? fineness * max(NEAREST, min(FARTHEST, NEAR * peakDrift)) : STATIC_TOLERANCE;
  tolerance = rate > 0 ? STALE * near : STATIC_TOLERANCE;
  stale = rate > 0 ? STALE : 0;
  if (rate == 0) return;
  const step = both(1 / rate);
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points, end = member.pointsEnd; address < end; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      if (member.isBilinear && point.slack > 0) continue;
      const heading = plus(point.held, point.trend, step);
      if (point.slack <= 0 || strainBetween(member, heading, point.anchor) > 0.6 * near)
        setPointLine(member, point, heading, 0);
    }
  }
}

/** Whether the fibres carry the forces that the line does. */
export function fitsFibres(member: FibreMember, point: Point): bool {
  const carried = pointForces(point, member.axial, member.moments);
  const error = f64x2.abs(f64x2.sub(tryPoint(member, point, point.deformation), carried));
  return total(f64x2.mul(error, member.compliance)) <= tolerance;
}

/** Gives a new line to each section that has moved far from its anchor. Returns whether every line was right. */
export function revisePoints(): bool {
  let right = true;
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points, end = member.pointsEnd; address < end; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const moved = strainBetween(member, point.deformation, point.anchor);
      if (moved <= near || (member.isBilinear && moved <= point.slack)) continue;
      if (moved <= LONGEST_MOVE) {
        if (!fitsFibres(member, point)) right = false;
        takeLine(member, point, point.deformation, 0);
      } else {
        right = false;
        const move = f64x2.sub(point.deformation, point.anchor);
        setPointLine(member, point, plus(point.anchor, move, both(LONGEST_MOVE / moved)), 0);
      }
    }
  }
  return right;
}

export function commitPoints(rate: f64): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    member.heldAxial = member.axial;
    member.heldMoments = member.moments;
    member.heldTurn = member.turn;
    member.heldDamped = member.damped;
    for (let address = member.points, end = member.pointsEnd; address < end; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const deformation = point.deformation;
      const strain = f64x2.extract_lane(deformation, 0);
      const curvature = f64x2.extract_lane(deformation, 1);
      point.trend = f64x2.mul(f64x2.sub(deformation, point.held), both(rate));
      point.held = deformation;
      point.peakSteel = f64x2.pmax(
        point.peakSteel,
        f64x2.abs(minus(both(strain), member.steel, both(curvature))),
      );
      const crushing = abs(curvature) * member.coreEdge - strain;
      if (crushing > point.peakConcrete) point.peakConcrete = crushing;
      // Any other section is always near its anchor, and its fibres move with that.
      if (member.isBilinear ? strainBetween(member, deformation, point.anchor) <= point.slack : !point.fresh)
        continue;
      const inSlack = !member.isBilinear && point.slack > 0;
      point.fresh = false;
      commitSection(member.shape, point.state, strain, curvature, inSlack);
      if (point.slack < -near) yieldings++;
      if (!inSlack) point.slack = 0;
    }
  }
}
