import * as z from 'zod';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { floorLevels, buildFrameModel, type FrameModel, type FrameMode } from './model.js';
import { frameSchema, type Frame } from './schema.js';

/** The options of {@link frameModes}. */
export interface FrameModesOptions {
  frame: Frame;
}

/** A frame's modes of vibration. */
export interface FrameModes {
  /** The floors' heights above the ground, m. */
  levels: number[];
  /** The floors' masses, kg. */
  masses: number[];
  /** s, longest first. */
  periods: number[];
  /** One for each storey, in the order of `periods`. */
  modes: FrameMode[];
}

export function describeModes({ heights, masses, modes }: FrameModel): FrameModes {
  return {
    levels: floorLevels(heights),
    masses: [...masses],
    periods: modes.map(({ period }) => period),
    modes,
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
