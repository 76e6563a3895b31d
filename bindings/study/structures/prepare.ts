import { within } from '../../common/errors.js';
import { buildFrameModel, type FrameModel } from '../../structure/frame/model.js';
import type { Push } from '../../structure/frame/push/push-state.js';
import { push } from '../../structure/frame/push/push.js';
import type { ResolvedStructure } from '../schema/study.js';

export interface PreparedFrame {
  model: FrameModel;
  /** Made on first use, since an IDA of the whole frame needs none. */
  pushed(): Push;
}

/** A structure of a study, with its frame modelled once and pushed once for all that follows. */
export type PreparedStructure = Omit<ResolvedStructure, 'frame'> & { frame?: PreparedFrame };

/** Throws for a frame that cannot stand. */
export function prepareStructure({ frame, ...structure }: ResolvedStructure): PreparedStructure {
  if (!frame) return structure;
  const model = within(structure.name, () => buildFrameModel(frame));
  let pushed: Push | undefined;
  return { ...structure, frame: { model, pushed: () => (pushed ??= push(model)) } };
}
