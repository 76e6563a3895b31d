// The stage of `assess` that checks each target by response history of its idealised oscillator.
import { mapWithProgress } from '../../batch/progress.js';
import { warningsAt, type Warning } from '../../common/warnings.js';
import { simulateMotion, summariseSimulation, type SimulatedDisplacement } from '../../demand/simulation.js';
import type { Motion } from '../../pulse/suite.js';
import { joinAlike } from '../alike-warnings.js';
import type { StudyContext } from './context.js';
import { targetLabel, type SolvedTarget } from './targets.js';

/** A frame has response histories of its own, so nothing is missing if its bilinear oscillator has no mean. */
function ofStandIn(item: Warning): Warning {
  if (item.code !== 'simulation-unavailable') return item;
  const message = `in the check of the coefficient method, ${item.message} The frame's own response histories are not affected.`;
  return { ...item, message, severity: 'note', kind: 'stand-in' };
}

/** By structure and then by return period; null without motions, or without an idealisation to run. */
export async function simulateTargets(
  { control }: StudyContext,
  structures: readonly { name: string; frame?: object; targets: readonly SolvedTarget[] }[],
  motions: readonly Motion[],
): Promise<{ simulated: (SimulatedDisplacement | null)[][]; warnings: Warning[] }> {
  const cases = structures
    .flatMap(({ name, frame, targets }) => targets.map((target) => ({ name, frame, target })))
    .filter(({ target: { estimates } }) => motions.length > 0 && (estimates.pulse ?? estimates.noPulse));
  const targets = cases.map(({ target }) => target);
  const byMotion = await mapWithProgress(
    'Running records',
    motions,
    (motion) => simulateMotion(motion, targets),
    control,
  );
  const summaries = new Map(
    cases.map(({ name, frame, target }, i) => {
      const { simulated, warnings } = summariseSimulation(
        target,
        byMotion.flatMap((responses) => responses[i] ?? []),
      );
      const own = frame ? warnings.map(ofStandIn) : warnings;
      return [target, { simulated, warnings: warningsAt(targetLabel(name, target.returnPeriod), own) }];
    }),
  );
  const warnings = [...summaries.values()].flatMap((summary) => summary.warnings);
  // One set of records serves every case, so that it had to be stretched is one matter.
  const stretched = warnings.filter(({ code }) => code === 'large-scale-factor');
  return {
    simulated: structures.map((own) => own.targets.map((target) => summaries.get(target)?.simulated ?? null)),
    warnings: [...warnings.filter((item) => !stretched.includes(item)), ...joinAlike(stretched)],
  };
}
