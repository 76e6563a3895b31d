// The stage of `assess` for frames: modes, and storey drifts at each return period by three methods.
import type { StartPlan } from '../../batch/plans.js';
import { driftsTask } from '../../batch/tasks/ida.js';
import { within } from '../../common/errors.js';
import { counted } from '../../common/format.js';
import { asJobs, type Plan } from '../../common/jobs/plan.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import { unreachable } from '../../hazard/results/uniform-hazard.js';
import { quantile } from '../../numerics/statistics.js';
import type { Motion } from '../../pulse/suite.js';
import { memberDamage, overstrainWarnings, type MemberDamage } from '../../structure/frame/members/damage.js';
import type { HingePlace } from '../../structure/frame/mesh.js';
import type { FrameModel } from '../../structure/frame/model.js';
import { describeModes, type FrameModes } from '../../structure/frame/modes.js';
import { driftsAtRoof, stateAtRoof } from '../../structure/frame/push/push-state.js';
import { pushedHinges, type FramePushover } from '../../structure/frame/pushover.js';
import type { FrameResponse } from '../../structure/frame/response.js';
import { hazardDrifts, type HazardDrifts } from '../frames.js';
import type { PreparedFrame, PreparedStructure } from '../structures/prepare.js';
import { whyNoHazard, type StudyContext } from './context.js';
import type { SolvedTarget } from './targets.js';

/** Medians over the motions of one kind, in which a collapse counts as infinite. They are null if half collapsed. */
export interface SimulatedDrifts {
  /** Without those on which the solver failed. */
  records: number;
  collapsed: number;
  peakDrifts: number[] | null;
  /** Their sizes. */
  residualDrifts: number[] | null;
  /** g. */
  peakAccelerations: number[] | null;
}

/** Storey drifts at one return period, from the ground up. Any `sections` and `panels` go with `hingeRotations`. */
export interface AssessedDrifts extends MemberDamage {
  /** Years. */
  returnPeriod: number;
  /** Those of the pushover at each target displacement; null where that is. */
  pushover: Record<'pulse' | 'noPulse' | 'nearSource' | 'ordinary', number[] | null>;
  /** The size of each hinge's rotation at the near-source target (the ordinary one, with no sources), rad. */
  hingeRotations: number[] | null;
  /** Elastic, by CQC. */
  spectrum: Omit<HazardDrifts, 'returnPeriod'>;
  /** By response history of the frame, with each motion scaled to `sa`, g, at the first period. */
  simulated: { sa: number; pulse: SimulatedDrifts | null; noPulse: SimulatedDrifts | null } | null;
}

/** What an assessment adds for a frame: its modes, hinges and drifts. */
export interface FrameAssessment extends FrameModes, Pick<FramePushover, 'pattern' | 'endedBy'> {
  /** Those that can yield, in the order of `hingeRotations`. */
  hinges: HingePlace[];
  /** In the order of the study's return periods. */
  drifts: AssessedDrifts[];
}

function medianDrifts(all: readonly FrameResponse[]): SimulatedDrifts | null {
  const responses = all.filter(({ status }) => status !== 'not-converged');
  if (responses.length === 0) return null;
  const collapsed = responses.filter(({ status }) => status === 'collapsed').length;
  const median = (key: 'peakDrifts' | 'residualDrifts' | 'peakAccelerations'): number[] | null =>
    2 * collapsed >= responses.length
      ? null
      : responses[0].peakDrifts.map((_, i) =>
          quantile(
            responses.map((run) => (run.status === 'completed' ? Math.abs(run[key]?.[i] ?? 0) : Infinity)),
            0.5,
          ),
        );
  return {
    records: responses.length,
    collapsed,
    peakDrifts: median('peakDrifts'),
    residualDrifts: median('residualDrifts'),
    peakAccelerations: median('peakAccelerations'),
  };
}

interface Simulated {
  simulated: AssessedDrifts['simulated'][];
  warnings: Warning[];
}

function* simulateDrifts(
  { study, site }: StudyContext,
  name: string,
  { frame, modes: [{ period }] }: FrameModel,
  motions: readonly Motion[],
): Plan<Simulated> {
  const { returnPeriods } = study.hazard;
  if (motions.length === 0 || whyNoHazard(site, period))
    return { simulated: returnPeriods.map(() => null), warnings: [] };
  const hazard = hazardAt(site, period);
  const kind = site.sources.length > 0 ? 'nearSource' : 'classical';
  const levels = returnPeriods.map((years) => (unreachable(site, years) ? null : hazard.level(kind, years)));
  const byMotion = yield* asJobs(
    `Drifts of ${name}`,
    driftsTask,
    motions,
    ({ record }) => ({ frame, levels, record }),
    ({ record }) => record.acceleration.length,
  );
  const failed = byMotion.flat().filter((response) => response?.status === 'not-converged').length;
  const message = `${counted(failed, 'run')} did not converge and are left out of the median drifts.`;
  const simulated = levels.map((sa, j) => {
    const among = (isPulse: boolean): SimulatedDrifts | null =>
      medianDrifts(
        byMotion.flatMap((responses, i) =>
          motions[i].verdict.isPulse === isPulse ? (responses[j] ?? []) : [],
        ),
      );
    return sa === null ? null : { sa, pulse: among(true), noPulse: among(false) };
  });
  return { simulated, warnings: failed > 0 ? [warning('not-converged', message)] : [] };
}

/** All that needs no hazard. */
export function describeFrame({ model, pushed }: PreparedFrame): Omit<FrameAssessment, 'drifts'> {
  const { pattern, endedBy } = pushed();
  return { ...describeModes(model), pattern, endedBy, hinges: pushedHinges(pushed()) };
}

function assessFrame(
  context: StudyContext,
  { name, frame, targets }: { name: string; frame: PreparedFrame; targets: readonly SolvedTarget[] },
  { simulated, warnings }: Simulated,
): { frame: FrameAssessment; warnings: Warning[] } {
  const { study, site } = context;
  const [model, pushed] = [frame.model, frame.pushed()];
  const places = model.members?.mesh.places ?? [];
  const spectra = within(name, () => hazardDrifts(site, model, study.hazard.returnPeriods, {}));
  const drifts = spectra.drifts.map(({ returnPeriod, ...spectrum }, i): AssessedDrifts => {
    const target = targets[i];
    const at = (key: keyof AssessedDrifts['pushover']): number[] | null => driftsAtRoof(pushed, target[key]);
    const design = stateAtRoof(pushed, site.sources.length > 0 ? target.nearSource : target.ordinary);
    const damage = design ? memberDamage(model.members?.mesh, design) : {};
    warnings.push(...overstrainWarnings(damage, `at the target of ${returnPeriod} years,`));
    return {
      returnPeriod,
      pushover: {
        pulse: at('pulse'),
        noPulse: at('noPulse'),
        nearSource: at('nearSource'),
        ordinary: at('ordinary'),
      },
      hingeRotations: design ? places.map(({ index: hinge }) => Math.abs(design.rotations[hinge])) : null,
      ...damage,
      spectrum,
      simulated: simulated[i],
    };
  });
  return {
    frame: { ...describeFrame(frame), drifts },
    warnings: warningsAt(name, [...spectra.warnings, ...warnings]),
  };
}

/** Starts the frames' response histories. The function that it gives takes each structure's targets; its result is undefined for one that is no frame. */
export function startFrames(
  context: StudyContext,
  structures: readonly PreparedStructure[],
  motions: readonly Motion[],
  start: StartPlan,
): (
  solved: readonly { targets: readonly SolvedTarget[] }[],
) => Promise<{ frames: (FrameAssessment | undefined)[]; warnings: Warning[] }> {
  const running = structures.map(
    ({ name, frame }) =>
      frame && { name, frame, histories: start(simulateDrifts(context, name, frame.model, motions)) },
  );
  return async (solved) => {
    const assessed = [];
    for (const [i, own] of running.entries())
      assessed.push(
        own && assessFrame(context, { ...own, targets: solved[i].targets }, await own.histories()),
      );
    return {
      frames: assessed.map((one) => one?.frame),
      warnings: assessed.flatMap((one) => one?.warnings ?? []),
    };
  };
}
