import * as z from 'zod';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { describeDerived, type MemberHinge } from './members/derived.js';
import { floorLevels, buildFrameModel, type FrameModel, type FrameMode } from './model.js';
import { frameSchema, type Frame } from './schema.js';

/** The options of {@link frameModes}. */
export interface FrameModesOptions {
  frame: Frame;
}

/** A frame under the gravity loads on its members. */
export interface FrameGravity {
  /** Of the tangent stiffness, s. With concrete fibres, Sa and the coefficient method use the first. */
  periods: number[];
  modes: FrameMode[];
  /** m. */
  roofSway: number;
  /** At the foot of each column, from the left, N. */
  baseCompressions: number[];
  /** On the foot of each column, anticlockwise, N·m. */
  baseMoments: number[];
}

/** A frame's modes of vibration, before any gravity loads. */
export interface FrameModes {
  /** The floors' heights above the ground, m. */
  levels: number[];
  /** The floors' masses, kg. */
  masses: number[];
  /** s, longest first. */
  periods: number[];
  /** One for each storey, in the order of `periods`. */
  modes: FrameMode[];
  /** Absent if the members carry no load. */
  gravity?: FrameGravity;
  /** Absent if no hinge is derived from a section. */
  derivedHinges?: MemberHinge[];
}

export function describeGravity({ gravity }: FrameModel): Pick<FrameModes, 'gravity'> {
  if (!gravity) return {};
  const { modes, state, baseCompressions, baseMoments } = gravity;
  const roofSway = state.displacements[state.displacements.length - 1];
  return {
    gravity: { periods: modes.map(({ period }) => period), modes, roofSway, baseCompressions, baseMoments },
  };
}

export function describeModes(model: FrameModel): FrameModes {
  const { heights, masses, initialModes: modes } = model;
  return {
    levels: floorLevels(heights),
    masses: [...masses],
    periods: modes.map(({ period }) => period),
    modes,
    ...describeGravity(model),
    ...describeDerived(model.members?.mesh.spans),
  };
}

const optionsSchema = z.strictObject({ frame: frameSchema });

/**
 * The periods (s), shapes, participation factors and effective masses (kg) of a frame, with P-Delta if it has it.
 *
 * @remarks
 * The periods are those of the unloaded frame, with concrete uncracked; they set the damping and the modal load
 * pattern. `gravity` has those after the gravity loads.
 *
 * A hinge is a spring of stiffness 11·6EI/L. An element with n springs at each end has 11/(11 − n) times the real
 * inertia and Rayleigh coefficient, which keeps the member's stiffness in double curvature. A fibre beam carries no
 * axial force: a rigid floor that held its length would prestress it, and raises a four-storey concrete frame's
 * strength by 31 % in OpenSees. Its damping is on its initial bending stiffness; the tangent stiffness gives that frame
 * 1 to 13 % more drift.
 *
 * A `krawinkler` panel has the slope 0.95 G·dc·tp·db up to γy = 0.55 fy/(0.95 G), then 0.95 G·bf·tf² up to 4γy, and
 * then `hardening` times the first (Krawinkler 1978; Gupta & Krawinkler 1999, as two implementations give them).
 *
 * @category Core
 * @example
 * ```js
 * import { frameModes } from 'nearfault';
 * const { periods } = frameModes({ frame: { type: 'idealised', storeyCount: 10, stiffnessRatio: 0.75 } });
 * console.log(periods);
 * ```
 */
export function frameModes(options: FrameModesOptions): FrameModes & { warnings: Warning[] } {
  const model = buildFrameModel(validate(optionsSchema, options).frame);
  return { ...describeModes(model), warnings: model.warnings };
}
