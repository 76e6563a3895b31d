// Verdicts at the scale at which motions are delivered. The pulse indicator grows with PGV, so scaling can make or unmake a pulse.
import type { PulseOverride } from '../pulse/overrides.js';
import { judge, recordingMotions, type Judgement, type Motion, type Recording } from '../pulse/suite.js';
import { scaled, verdictOn } from './matching/adjust.js';

/** A motion's factor; undefined for one that cannot be chosen anyway. */
type Scale = (motion: Motion) => number | undefined;

/** `holds` if it is what its verdict says, and else what its recording is at its scale, if that is anything else. */
function recheck(
  motion: Motion,
  source: Recording,
  scale: Scale,
  overrides?: readonly PulseOverride[],
): 'holds' | Judgement | undefined {
  const factor = scale(motion);
  if (factor === undefined || motion.verdict.overridden) return 'holds';
  const found = judge(scaled(source, factor), overrides);
  const { isPulse, pulsePeriod, pgv } = found.verdict;
  if (isPulse !== motion.verdict.isPulse || (isPulse && pulsePeriod !== motion.verdict.pulsePeriod))
    return { ...found, verdict: { ...found.verdict, pgv: pgv / factor } };
  // One component of a pair is delivered alone, and is then judged alone.
  return isPulse || source.length === 1 || !verdictOn(scaled([motion.record], factor)).isPulse
    ? 'holds'
    : undefined;
}

/** The motions whose verdict holds once they are scaled. A recording that changes its kind comes back as the other, if that holds. */
export function judgedAtScale(
  motions: readonly Motion[],
  scale: Scale,
  overrides?: readonly PulseOverride[],
): { motions: Motion[]; doubtful: number } {
  const bySource = new Map<Recording, Motion[]>();
  for (const motion of motions) {
    const source = motion.source ?? [motion.record];
    bySource.set(source, [...(bySource.get(source) ?? []), motion]);
  }
  let doubtful = 0;
  const settled = [...bySource].flatMap(([source, own]) => {
    const checks = own.map((motion) => recheck(motion, source, scale, overrides));
    const other = checks.find((check) => typeof check === 'object');
    const changed = other
      ? recordingMotions(source, other).motions.filter(
          (motion) => recheck(motion, source, scale, overrides) === 'holds',
        )
      : [];
    if (changed.length > 0) return changed;
    doubtful += checks.filter((check) => check !== 'holds').length;
    return own.filter((_, i) => checks[i] === 'holds');
  });
  return { motions: settled, doubtful };
}
