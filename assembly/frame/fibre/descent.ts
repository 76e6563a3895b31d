// The sections' part in a descent of the step's potential. It mirrors that of the hinges.
import { both, plus, total } from '../../section/pair';
import { Base, Point, POINT_SIZE } from './layout';
import { fibreMemberAt, fibreMemberCount, pointForces } from './members';
import { fitsFibres, keepSlopesFresh, setPointLine, strainBetween, tryPoint } from './points';

/** Puts every section on its initial tangent, through the last committed step. */
export function beginPointDescent(): void {
  keepSlopesFresh();
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      changetype<Base>(point.base).deformation = point.held;
      changetype<Base>(point.base).forces = both(0);
    }
  }
  linePointsAtBase(1);
}

export function linePointsAtBase(stiffening: f64): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      setPointLine(member, point, changetype<Base>(point.base).deformation, stiffening);
    }
  }
}

function partWay(start: v128, end: v128, share: f64): v128 {
  return plus(start, f64x2.sub(end, start), both(share));
}

export function pointSlope(share: f64): f64 {
  let slope = 0.0;
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const base = changetype<Base>(point.base);
      const carried = partWay(base.forces, pointForces(point, member.axial, member.moments), share);
      const resisted = tryPoint(member, point, partWay(base.deformation, point.deformation, share));
      const move = f64x2.sub(point.deformation, base.deformation);
      slope += point.weight * total(f64x2.mul(move, f64x2.sub(resisted, carried)));
    }
  }
  return slope;
}

/** The largest change of strain from the base to the latest solution. */
export function longestPointMove(): f64 {
  let longest = 0.0;
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      longest = max(
        longest,
        strainBetween(member, point.deformation, changetype<Base>(point.base).deformation),
      );
    }
  }
  return longest;
}

export function movePointBases(share: f64): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const base = changetype<Base>(point.base);
      base.deformation = partWay(base.deformation, point.deformation, share);
      base.forces = partWay(base.forces, pointForces(point, member.axial, member.moments), share);
    }
  }
}

export function pointsFit(): bool {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE)
      if (!fitsFibres(member, changetype<Point>(address))) return false;
  }
  return true;
}
