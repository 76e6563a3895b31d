// Motions as they are at the scale at which they are delivered. The pulse indicator grows with PGV, so scaling can make or unmake a pulse.
import { asJobs, type Plan } from '../common/jobs/plan.js';
import type { PulseOverride } from '../pulse/overrides.js';
import { judge, recordingMotions, type Judgement, type Motion, type Recording } from '../pulse/suite.js';
import { responseSpectrum } from '../spectrum/elastic.js';
import { scaled, verdictOn } from './matching/adjust.js';
import { binRatios } from './pulse-bins.js';

/** How a selection scales each candidate, and what it measures. */
export interface Scaling {
  /** At which spectra are matched, s. */
  periods: readonly number[];
  /** Where each is scaled to `level`, s. */
  period: number;
  /** g. */
  level: number;
  maxScale: number;
  /** At which the C_R of pulses is matched; undefined where none is wanted. */
  strengthRatio?: number;
}

export interface Measures {
  /** As recorded, at the periods of the selection, g. */
  psa: number[];
  /** C_R about the period, for a pulse that can be chosen. */
  ratios?: number[];
}

interface RecordingJob {
  recording: Recording;
  judgement: Judgement;
  scaling: Scaling;
  overrides?: readonly PulseOverride[];
}

/** `holds` if a motion is what its verdict says, and else what its recording is at its scale, if that is anything else. */
type Check = 'holds' | Judgement | undefined;

function recheck(motion: Motion, factor: number, { recording, overrides }: RecordingJob): Check {
  const found = judge(scaled(recording, factor), overrides);
  const { isPulse, pulsePeriod, pgv } = found.verdict;
  if (isPulse !== motion.verdict.isPulse || (isPulse && pulsePeriod !== motion.verdict.pulsePeriod))
    return { ...found, verdict: { ...found.verdict, pgv: pgv / factor } };
  // One component of a pair is delivered alone, and is then judged alone.
  return isPulse || recording.length === 1 || !verdictOn(scaled([motion.record], factor)).isPulse
    ? 'holds'
    : undefined;
}

/** Each motion that this judgement makes of the recording. Only one whose verdict holds has measures. */
function examine(judgement: Judgement, job: RecordingJob): { check: Check; measures: Measures | null }[] {
  const { periods, period, level, maxScale, strengthRatio } = job.scaling;
  return recordingMotions(job.recording, judgement).motions.map(({ record, verdict }) => {
    const { psa } = responseSpectrum({ record, periods });
    const factor = level / psa[periods.indexOf(period)];
    const isUsable = factor <= maxScale;
    const check = isUsable && !verdict.overridden ? recheck({ record, verdict }, factor, job) : 'holds';
    if (check !== 'holds') return { check, measures: null };
    const hasRatios = isUsable && verdict.isPulse && strengthRatio !== undefined;
    return {
      check,
      measures: { psa, ...(hasRatios && { ratios: binRatios(record, period, strengthRatio) }) },
    };
  });
}

/** A recording that changes its kind comes back as the other, if that holds. */
function measureAtScale(job: RecordingJob): { changed: Judgement | null; measures: (Measures | null)[] } {
  const first = examine(job.judgement, job);
  const changed = first.map(({ check }) => check).find((check) => typeof check === 'object');
  const second = changed ? examine(changed, job).map(({ measures }) => measures) : [];
  return changed && second.some(Boolean)
    ? { changed, measures: second }
    : { changed: null, measures: first.map(({ measures }) => measures) };
}

export const MEASURE_AT_SCALE = { kind: 'measureAtScale', run: measureAtScale };

/** The motions whose verdict holds once they are scaled, and how many are neither of one kind nor of the other. */
export function* measuredAtScale(
  motions: readonly Motion[],
  scaling: Scaling,
  overrides?: readonly PulseOverride[],
): Plan<{ measured: (Measures & { motion: Motion })[]; doubtful: number }> {
  const bySource = new Map<Recording, Motion[]>();
  for (const motion of motions) {
    const source = motion.source ?? [motion.record];
    bySource.set(source, [...(bySource.get(source) ?? []), motion]);
  }
  const groups = [...bySource];
  const results = yield* asJobs('Measuring the library', MEASURE_AT_SCALE, groups, ([recording, [own]]) => {
    const judgement = { verdict: own.verdict, rotated: own.components !== undefined, warnings: [] };
    return { recording, judgement, scaling, overrides };
  });
  let doubtful = 0;
  const measured = groups.flatMap(([recording, own], i) => {
    const { changed, measures } = results[i];
    if (!changed) doubtful += measures.filter((found) => !found).length;
    return (changed ? recordingMotions(recording, changed).motions : own).flatMap((motion, k) =>
      measures[k] ? { motion, ...measures[k] } : [],
    );
  });
  return { measured, doubtful };
}
