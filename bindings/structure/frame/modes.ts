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
