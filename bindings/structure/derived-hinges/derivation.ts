// What every model of a derived hinge takes and gives.
import type { ModelInfo } from '../../common/model.js';

/** The member whose ends the hinges join. */
export interface HingedMember<Section> {
  section: Section;
  /** Of a steel that has none of its own, Pa. */
  elasticModulus: number;
  /** Between the faces of its joints, m. */
  length: number;
  /** From a hinge to the point of no moment, m. */
  shearSpan: number;
  /** Under gravity, N. */
  compression: number;
}

/** The backbone of an `imk` hinge in one direction. */
export interface HingeBackbone {
  /** N·m. */
  yieldMoment: number;
  /** θp, rad. */
  plasticRotation: number;
  /** θpc, rad. */
  postCapRotation: number;
  capRatio: number;
  residualStrength: number;
  /** θu, rad. */
  ultimateRotation?: number;
}

/** The keys of the `imk` hinge that was derived from a section. */
export interface DerivedHinge extends HingeBackbone {
  type: 'imk';
  /** Λ, rad. */
  cumulativeRotation: number;
  /** The share of Λ that the post-cap strength and the unloading stiffness take. */
  softeningShare?: number;
  loops: 'bilinear' | 'peak-oriented';
  /** In hogging, where that differs. */
  negative?: HingeBackbone;
}

export interface Derivation {
  model: ModelInfo;
  hinge: DerivedHinge;
  /** What the formulas took, under the keys of the model's ranges. */
  inputs: Record<string, number>;
  /** The member's EI over that of its gross concrete section. */
  stiffnessFactor?: number;
}
