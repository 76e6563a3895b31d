// The choice of a directivity model, of its horizontal component and of where ruptures start.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { alternatives, oneOrWeighted, pulseModelBranches, type Weighted } from '../logic-tree.js';
import { baylessSomerville2013 } from '../models/bayless-somerville-2013.js';
import { DIRECTIVITY_MODELS } from '../models/index.js';
import { classifyRake } from '../sources/mechanism.js';
import type { DirectivityModel } from './model.js';

/** The id of a directivity model. `recommended` is Bayless et al. (2024) for strike-slip faults, and (2020) for others. */
export type DirectivityChoice = keyof typeof DIRECTIVITY_MODELS | 'recommended';

const ids = ['recommended', ...Object.keys(DIRECTIVITY_MODELS)] as [DirectivityChoice];

export const directivityKeys = {
  directivityModel: oneOrWeighted(z.enum(ids))
    .optional()
    .describe(
      'A model that shifts the median. It then decides the near-source hazard, which the pulse model only splits.',
    ),
  component: z
    .enum(['rotd50', 'rotd100', 'strike-normal', 'strike-parallel'])
    .optional()
    .describe('Under a directivityModel; the last two need bayless-somerville-2013. Default rotd50.'),
  hypocentres: z
    .enum(['uniform', 'tapered'])
    .optional()
    .describe('Where ruptures start: anywhere, or mostly near the middle and at depth. Default uniform.'),
};

export type DirectivitySetting = {
  [Key in keyof typeof directivityKeys]?: z.output<(typeof directivityKeys)[Key]>;
};

/** One end of the logic tree of directivity. */
export interface DirectivityBranch {
  strikeSlip: DirectivityModel;
  other: DirectivityModel;
}

export const modelForRake = ({ strikeSlip, other }: DirectivityBranch, rake: number): DirectivityModel =>
  classifyRake(rake) === 'strike-slip' ? strikeSlip : other;

export const isDirectional = (
  component: string | undefined,
): component is 'strike-normal' | 'strike-parallel' =>
  component === 'strike-normal' || component === 'strike-parallel';

/** Null where the pulse model decides the near-source hazard. */
export function directivityBranches({
  directivityModel,
  component,
}: DirectivitySetting): Weighted<DirectivityBranch>[] | null {
  if (!directivityModel) return null;
  return alternatives(directivityModel).flatMap(({ model: id, weight }) => {
    if (id === 'recommended') {
      return (['bayless-2024-simulations', 'bayless-2024-recordings'] as const).map((version) => ({
        model: { strikeSlip: DIRECTIVITY_MODELS[version], other: DIRECTIVITY_MODELS['bayless-2020'] },
        weight: weight / 2,
      }));
    }
    const model = isDirectional(component) ? baylessSomerville2013[component] : DIRECTIVITY_MODELS[id];
    return { model: { strikeSlip: model, other: model }, weight };
  });
}

/** Refuses a component that the chosen models do not give. */
export function checkComponent(setting: DirectivitySetting & Parameters<typeof pulseModelBranches>[0]): void {
  const { directivityModel, component } = setting;
  const refuse = (expected: string, found: string): NearfaultError =>
    new NearfaultError('invalid-input', `component: for ${component}, expected ${expected}, found ${found}`);
  const chosen = directivityModel ? alternatives(directivityModel).map(({ model }) => model) : [];
  if (isDirectional(component)) {
    const other = directivityModel
      ? chosen.find((id) => id !== 'bayless-somerville-2013')
      : 'no directivityModel';
    if (other)
      throw refuse('the directivityModel bayless-somerville-2013, the only one that gives it', other);
  } else if (component && !directivityModel && pulseModelBranches(setting).some(({ model }) => model)) {
    throw refuse(
      'a directivityModel, such as recommended, or the pulseModel none',
      'a pulse model, which has a component of its own',
    );
  }
}
