import { percent } from '../common/format.js';
import type { AssessedDrifts } from '../study/stages/frame.js';

/** A sentence to follow a frame's target displacement; nothing for any other structure. */
export function driftWords(drifts: AssessedDrifts | undefined): string {
  const profile = drifts?.pushover.nearSource;
  if (!profile) return '';
  const largest = Math.max(...profile);
  return ` Its largest drift is then ${percent(largest)}, in storey ${profile.indexOf(largest) + 1}.`;
}
