// A frame between the steps of its pushover.
import type { PushState } from '../../../kernel/frame/static.js';
import { storeyDrifts } from '../flexibility.js';
import { between, pushedRoof, type Push } from '../pushover.js';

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
