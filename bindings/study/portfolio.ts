// Every structure under every record as one stream of jobs, so that no thread or machine waits between structures.
import { traceTask } from '../batch/tasks/ida.js';
import { asJobs, type Plan, type Task } from '../common/jobs/plan.js';
import type { Accelerogram } from '../record/record.js';
import type { RecordIda } from '../risk/ida.js';
import type { Shaken } from '../risk/subject.js';
import type { DynamicModel } from './structures/dynamic-model.js';

/** A motion may make its record only when it is asked for. */
type Motions = readonly { record: Accelerogram }[];

/** Roughly, in steps of an oscillator. */
function stepCost(shaken: Shaken): number {
  if (!('frame' in shaken)) return 1;
  // A frame without storeys of its own is linear, and quick.
  return 'storeys' in shaken.frame ? 10 * shaken.frame.storeys.length : 10;
}

/** Results by structure, and then by record. */
export function* underEachRecord<Own extends { shaken: Shaken }, Result>(
  stage: string,
  task: Task<Own & { record: Accelerogram }, Result>,
  structures: readonly Own[],
  motions: Motions,
): Plan<Result[][]> {
  if (structures.length === 0) return [];
  const lengths = motions.map(({ record }) => record.acceleration.length);
  const results = yield* asJobs(
    stage,
    task,
    structures.flatMap((own) => motions.map((_, i) => ({ own, i }))),
    ({ own, i }) => ({ ...own, record: motions[i].record }),
    ({ own, i }) => stepCost(own.shaken) * lengths[i],
  );
  return structures.map((_, i) => results.slice(i * motions.length, (i + 1) * motions.length));
}

export function traceAll(models: readonly DynamicModel[], motions: Motions): Plan<RecordIda[][]> {
  // Only what bears on the curves, so that a checkpoint outlives a change to the fragility's settings.
  const structures = models.map(
    ({ shaken, settings: { rule, limit, slope, limitStates, tolerance, step, maxSa } }) => ({
      shaken,
      settings: {
        rule,
        limit,
        slope,
        limitStates: limitStates.map(({ name, demand }) => ({ name, demand })),
        tolerance,
        step,
        maxSa,
      },
    }),
  );
  return underEachRecord('IDA curves', traceTask, structures, motions);
}
