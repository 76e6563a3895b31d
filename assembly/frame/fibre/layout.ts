// A force-based member, and the sections at its integration points.
// A section's vectors are (ε₀, φ) or (N, M). A member's hold its two ends, anticlockwise.
import { Shape } from '../../section/section';

/** The solver sees a section as a line: deformation = offset + byAxial·N + byMoment·M. */
export class Point {
  offset: v128;
  byAxial: v128;
  byMoment: v128;
  /** M = shares · end moments + span · the share of gravity. */
  shares: v128;
  deformation: v128;
  /** Where the line was taken. */
  anchor: v128;
  /** At the last committed step; and its change in that step, times the step's rate. */
  held: v128;
  trend: v128;
  /** Of the steel at the top and at the bottom, as magnitudes. */
  peakSteel: v128;
  peakConcrete: f64;
  span: f64;
  /** The length that the point stands for. */
  weight: f64;
  /** The section's slack at the anchor. */
  slack: f64;
  state: usize;
  /** The address of its Base. */
  base: usize;
  /** Whether its line was taken in this step. */
  fresh: bool;
}

/** The start of a line search. */
export class Base {
  deformation: v128;
  forces: v128;
}

export const POINT_SIZE = (offsetof<Point>() + 15) & ~15;

export class FibreMember {
  /** The member's line: forces = K·(elongation and end rotations, less their values with no force). */
  direct: v128;
  byStretch: v128;
  freeTurn: v128;
  turn: v128;
  moments: v128;
  /** The damping moments, and what they would be with no end rotation. */
  damped: v128;
  past: v128;
  heldTurn: v128;
  heldMoments: v128;
  heldDamped: v128;
  /** (1, half the depth): it weighs a deformation by the strain that it can cause. */
  reach: v128;
  /** The same for forces, on the initial stiffness. */
  compliance: v128;
  /** The heights of the highest and lowest steel. */
  steel: v128;
  cross: f64;
  axialStiffness: f64;
  freeStretch: f64;
  axial: f64;
  heldAxial: f64;
  /** The chord's rotation for a unit of movement across the member. */
  chord: f64;
  /** Rayleigh's coefficient times 4·EI₀/L. */
  damping: f64;
  coreEdge: f64;
  // The sections' initial tangent.
  stretching: f64;
  coupling: f64;
  bending: f64;
  /** The share of gravity for which the free deformations hold, or NaN once a section has a new line. */
  share: f64;
  // Addresses in the solution.
  turnA: usize;
  turnB: usize;
  acrossA: usize;
  acrossB: usize;
  alongA: usize;
  alongB: usize;
  shape: Shape;
  /** The addresses of its first point, and of the one after its last. */
  points: usize;
  pointsEnd: usize;
  /** A beam does not: it carries no axial force. */
  stretches: bool;
  /** Whether its sections are exactly linear within their slack. */
  isBilinear: bool;
  /** Whether a section has a new slope. */
  stale: bool;
}
