// A frame at the steps of its pushover, and between them.
import type { Warning } from '../../../common/warnings.js';
import type { PushState } from '../../../kernel/frame/static.js';
import { storeyDrifts } from '../flexibility.js';
import type { FrameModel } from '../model.js';
import type { LoadPattern } from '../schema.js';

/** A pushover with the frame's whole state at each point, from that under gravity alone. */
export interface Push {
  model: FrameModel;
  pattern: LoadPattern;
  states: PushState[];
  endedBy: 'roof-drift' | 'storey-drift' | 'lost-strength' | 'not-converged';
  warnings: Warning[];
}

export const roofDisplacement = ({ displacements }: PushState): number =>
  displacements[displacements.length - 1];

/** How far the push has moved the roof, beyond its sway under gravity, m. Capacity curves and targets are in these terms. */
export const pushedRoof = ({ states }: Push, state: PushState): number =>
  roofDisplacement(state) - roofDisplacement(states[0]);

export function between(from: PushState, to: PushState, share: number): PushState {
  const mix = (key: 'displacements' | 'rotations' | 'strains'): Float64Array =>
    from[key].map((value, i) => value + share * (to[key][i] - value));
  return {
    shear: from.shear + share * (to.shear - from.shear),
    displacements: mix('displacements'),
    rotations: mix('rotations'),
    strains: mix('strains'),
  };
}

/** Undefined beyond the end of the push. */
export function stateAtRoof(pushed: Push, roof: number | null): PushState | undefined {
  if (roof === null) return undefined;
  const { states } = pushed;
  const moved = (state: PushState): number => pushedRoof(pushed, state);
  const next = states.findIndex((state, i) => i > 0 && moved(state) >= roof);
  if (next < 0) return undefined;
  const [from, to] = [states[next - 1], states[next]];
  return between(from, to, (roof - moved(from)) / (moved(to) - moved(from)));
}

export function driftsAtRoof(pushed: Push, roof: number | null): number[] | null {
  const state = stateAtRoof(pushed, roof);
  return state ? storeyDrifts(state.displacements, pushed.model.heights) : null;
}
