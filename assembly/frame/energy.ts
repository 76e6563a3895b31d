// Running totals of work, by the trapezoidal rule, in motion relative to the ground.
import { addTo, at, set } from '../math/array';
import { Point, POINT_SIZE } from './fibre/layout';
import { fibreMemberAt, fibreMemberCount, pointForces } from './fibre/members';
import { hingeAt, hingeCount, lineMoment } from './hinges';
import { loadPotential } from './loads';
import { memberAt, memberCount } from './members';
import { massDamping, storeyAt, storeyCount, trialVelocity } from './storeys';

const INPUT = 0;
const KINETIC = 1;
const DAMPING = 2;
const DAMPER = 3;
/** Stored in members, and stored or spent in hinges. */
const SPRING = 4;
/** The potential of gravity: on the leaning column, and on the members. */
const P_DELTA = 5;
export const ENERGY_COUNT = 6;

function dot(a: v128, b: v128): f64 {
  const product = f64x2.mul(a, b);
  return f64x2.extract_lane(product, 0) + f64x2.extract_lane(product, 1);
}

/** What P_DELTA holds beside the leaning column and the loads on joints. */
let spanPotential = 0.0;

/** Counts from the frame as it stands under gravity. */
export function beginWork(): void {
  spanPotential = -loadPotential();
  for (let i = 1; i <= storeyCount; i++) {
    const sway = storeyAt(i).displacement - storeyAt(i - 1).displacement;
    spanPotential += 0.5 * storeyAt(i).geometricStiffness * sway * sway;
  }
  for (let i = 0; i < hingeCount; i++) hingeAt(i).heldMoment = lineMoment(hingeAt(i));
}

function addFibreWork(energy: usize): void {
  for (let i = 0; i < fibreMemberCount; i++) {
    const member = fibreMemberAt(i);
    const turn = f64x2.sub(member.turn, member.heldTurn);
    addTo(energy, DAMPING, 0.5 * dot(f64x2.add(member.damped, member.heldDamped), turn));
    for (let address = member.points; address < member.pointsEnd; address += POINT_SIZE) {
      const point = changetype<Point>(address);
      const move = f64x2.sub(point.deformation, point.held);
      const before = pointForces(point, member.heldAxial, member.heldMoments);
      const after = pointForces(point, member.axial, member.moments);
      addTo(energy, SPRING, 0.5 * point.weight * dot(f64x2.add(before, after), move));
      spanPotential -= point.weight * point.span * f64x2.extract_lane(move, 1);
    }
  }
}

/** Adds a step that is solved but not yet committed. `ground` is its mean acceleration. */
export function addWork(energy: usize, rate: f64, ground: f64): void {
  set(energy, KINETIC, 0);
  set(energy, P_DELTA, 0);
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const move = at(storey.floor, 0) - storey.displacement;
    const sway = at(storey.floor, 0) - at(storeyAt(i - 1).floor, 0);
    const stroke = sway - (storey.displacement - storeyAt(i - 1).displacement);
    const velocity = trialVelocity(storey, rate);
    addTo(energy, INPUT, -storey.mass * ground * move);
    addTo(energy, KINETIC, 0.5 * storey.mass * velocity * velocity);
    addTo(energy, DAMPING, 0.5 * massDamping * storey.mass * (velocity + storey.velocity) * move);
    addTo(energy, DAMPER, 0.5 * (storey.damperForce + storey.heldDamperForce) * stroke);
    addTo(energy, P_DELTA, -0.5 * storey.geometricStiffness * sway * sway);
  }
  for (let i = 0; i < memberCount; i++) {
    const member = memberAt(i);
    const elastic = f64x2.mul(f64x2.sub(member.moment, member.past), f64x2.splat(member.inverseGain));
    const change = f64x2.sub(elastic, member.elasticMoment);
    const bend = f64x2.div(
      f64x2.sub(f64x2.add(change, change), f64x2.shuffle(change, change, 1, 0)),
      f64x2.splat(1.5 * member.bending),
    );
    const force = (member.force - member.pastForce) * member.inverseGain;
    const stretch = member.axial > 0 ? (force - member.elasticForce) / member.axial : 0;
    const stored =
      dot(f64x2.add(elastic, member.elasticMoment), bend) + (force + member.elasticForce) * stretch;
    const whole =
      dot(f64x2.add(member.moment, member.heldMoment), bend) + (member.force + member.heldForce) * stretch;
    addTo(energy, SPRING, 0.5 * stored);
    const lifting = 0.5 * dot(member.spanLoad, bend);
    addTo(energy, DAMPING, 0.5 * (whole - stored) - lifting);
    spanPotential += lifting;
  }
  for (let i = 0; i < hingeCount; i++) {
    const hinge = hingeAt(i);
    addTo(energy, SPRING, 0.5 * (lineMoment(hinge) + hinge.heldMoment) * (hinge.rotation - hinge.held));
    hinge.heldMoment = lineMoment(hinge);
  }
  addFibreWork(energy);
  addTo(energy, P_DELTA, spanPotential + loadPotential());
}
