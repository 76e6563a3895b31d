// A section's fibres together. A shape holds what sections share, and each section has a state of its own.
// A trial starts from the committed state and changes nothing, so there is nothing to revert.
import { at, from } from '../math/array';
import { zeros } from '../math/scratch';
import {
  commitKarsanJirsa,
  commitYassin,
  Cracking,
  Crushing,
  startKarsanJirsa,
  startYassin,
  tryKarsanJirsa,
  tryYassin,
} from './concrete';
import { both, PAIR_ROW, sums, total } from './pair';
import {
  commitBilinear,
  commitMenegottoPinto,
  Curve,
  Kinematic,
  startMenegottoPinto,
  tryBilinear,
  tryMenegottoPinto,
} from './steel';

/** The head of a shape's input: how many pairs follow of each law, and its half depth. */
enum Head {
  KarsanJirsa,
  Yassin,
  Bilinear,
  MenegottoPinto,
  HalfDepth,
  Size = 6,
}

export class Shape {
  halfDepth: f64;
  // For each law: its pairs, their rows, and where their states lie in a section's.
  crushing: usize;
  crushingRows: usize;
  cracking: usize;
  crackingRows: usize;
  crackingAt: usize;
  kinematic: usize;
  kinematicRows: usize;
  kinematicAt: usize;
  curved: usize;
  curvedRows: usize;
  curvedAt: usize;
  stateSize: usize;
  /** The address after its input. */
  end: usize;
}

/** The answer to the latest trial. */
class Forces {
  axial: f64;
  moment: f64;
  /** ∂N/∂ε₀, ∂N/∂φ and ∂M/∂φ. */
  stretching: f64;
  coupling: f64;
  bending: f64;
  /** While no fibre's strain changes by this much, those of Karsan and Jirsa and the bilinear ones keep their state. */
  slack: f64;
}

const FORCES = memory.data(offsetof<Forces>(), 16);

export function forces(): Forces {
  return changetype<Forces>(FORCES);
}

export function readShape(input: usize): Shape {
  const shape = changetype<Shape>(zeros((<i32>(offsetof<Shape>() + 7)) >> 3));
  shape.halfDepth = at(input, Head.HalfDepth);
  shape.crushing = <usize>at(input, Head.KarsanJirsa);
  shape.cracking = <usize>at(input, Head.Yassin);
  shape.kinematic = <usize>at(input, Head.Bilinear);
  shape.curved = <usize>at(input, Head.MenegottoPinto);
  shape.crushingRows = from(input, Head.Size);
  shape.crackingRows = shape.crushingRows + shape.crushing * PAIR_ROW;
  shape.kinematicRows = shape.crackingRows + shape.cracking * PAIR_ROW;
  shape.curvedRows = shape.kinematicRows + shape.kinematic * PAIR_ROW;
  shape.end = shape.curvedRows + shape.curved * PAIR_ROW;
  shape.crackingAt = shape.crushing * offsetof<Crushing>();
  shape.kinematicAt = shape.crackingAt + shape.cracking * offsetof<Cracking>();
  shape.curvedAt = shape.kinematicAt + shape.kinematic * offsetof<Kinematic>();
  shape.stateSize = shape.curvedAt + shape.curved * offsetof<Curve>();
  return shape;
}

/** Whether the forces are exactly linear within their slack. */
export function isBilinear(shape: Shape): bool {
  return shape.crushing + shape.cracking + shape.curved == 0;
}

/** The state of a section that has never been strained. */
export function newState(shape: Shape): usize {
  const state = zeros(<i32>(shape.stateSize >> 3));
  startKarsanJirsa(shape.crushingRows, state, shape.crushing);
  startYassin(shape.crackingRows, state + shape.crackingAt, shape.cracking);
  startMenegottoPinto(shape.curvedRows, state + shape.curvedAt, shape.curved);
  return state;
}

/** Leaves the answer in `forces()`. */
export function trySection(shape: Shape, state: usize, axialStrain: f64, bend: f64): void {
  const strain = both(axialStrain);
  const curvature = both(bend);
  tryKarsanJirsa(shape.crushingRows, state, shape.crushing, strain, curvature);
  if (shape.cracking > 0)
    tryYassin(shape.crackingRows, state + shape.crackingAt, shape.cracking, strain, curvature);
  if (shape.kinematic > 0)
    tryBilinear(shape.kinematicRows, state + shape.kinematicAt, shape.kinematic, strain, curvature);
  tryMenegottoPinto(shape.curvedRows, state + shape.curvedAt, shape.curved, strain, curvature);
  const sum = sums();
  const answer = forces();
  answer.axial = total(sum.force);
  answer.moment = -total(sum.forceY);
  answer.stretching = total(sum.stiffness);
  answer.coupling = -total(sum.stiffnessY);
  answer.bending = total(sum.stiffnessYY);
  answer.slack = f64x2.extract_lane(f64x2.pmin(sum.slack, f64x2.shuffle(sum.slack, sum.slack, 1, 0)), 0);
}

/** `inSlack` spares the fibres that a trial has shown to keep their state. */
export function commitSection(shape: Shape, state: usize, axialStrain: f64, bend: f64, inSlack: bool): void {
  const strain = both(axialStrain);
  const curvature = both(bend);
  if (!inSlack) {
    commitKarsanJirsa(shape.crushingRows, state, shape.crushing, strain, curvature);
    commitBilinear(shape.kinematicRows, state + shape.kinematicAt, shape.kinematic, strain, curvature);
  }
  if (shape.cracking > 0)
    commitYassin(shape.crackingRows, state + shape.crackingAt, shape.cracking, strain, curvature);
  commitMenegottoPinto(shape.curvedRows, state + shape.curvedAt, shape.curved, strain, curvature);
}
