// The stage of `assess` that checks each target by response history of its idealised oscillator.
import { mapWithProgress } from '../../batch/progress.js';
import { warningsAt, type Warning } from '../../common/warnings.js';
import { simulateMotion, summariseSimulation, type SimulatedDisplacement } from '../../demand/simulation.js';
import type { Motion } from '../../pulse/suite.js';
import type { StudyContext } from './context.js';
import { targetLabel, type SolvedTarget } from './targets.js';

/** By structure and then by return period; null without motions, or without an idealisation to run. */
export async function simulateTargets(
  { control }: StudyContext,
  structures: readonly { name: string; targets: readonly SolvedTarget[] }[],
  motions: readonly Motion[],
): Promise<{ simulated: (SimulatedDisplacement | null)[][]; warnings: Warning[] }> {
  const cases = structures
    .flatMap(({ name, targets }) => targets.map((target) => ({ name, target })))
    .filter(({ target: { estimates } }) => motions.length > 0 && (estimates.pulse ?? estimates.noPulse));
  const targets = cases.map(({ target }) => target);
  const byMotion = await mapWithProgress(
    'Running records',
    motions,
    (motion) => simulateMotion(motion, targets),
    control,
  );
  const summaries = new Map(
    cases.map(({ name, target }, i) => {
      const { simulated, warnings } = summariseSimulation(
        target,
        byMotion.flatMap((responses) => responses[i] ?? []),
      );
      return [target, { simulated, warnings: warningsAt(targetLabel(name, target.returnPeriod), warnings) }];
    }),
  );
  return {
    simulated: structures.map((own) => own.targets.map((target) => summaries.get(target)?.simulated ?? null)),
    warnings: [...summaries.values()].flatMap(({ warnings }) => warnings),
  };
}
