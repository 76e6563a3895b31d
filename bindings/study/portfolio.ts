// Every structure under every record as one stream of jobs, so that no thread or machine waits between structures.
import type { Task } from '../batch/executor.js';
import type { RunControl } from '../batch/progress.js';
import { runAllOrFail, type Stream } from '../batch/schedule.js';
import { traceTask } from '../batch/tasks/ida.js';
import type { Accelerogram } from '../record/record.js';
import type { RecordIda } from '../risk/ida.js';
import type { DynamicModel } from './structures/dynamic-model.js';

/** Results by structure, and then by record. `records` is gone through once for each structure. */
export async function underEachRecord<Own, Result>(
  stage: string,
  task: Task<Own & { record: Accelerogram }, Result>,
  structures: readonly Own[],
  records: Stream<Accelerogram>,
  control: RunControl,
): Promise<Result[][]> {
  const count = records.length ?? 0;
  const jobs = {
    length: structures.length * count,
    *[Symbol.iterator]() {
      for (const own of structures) for (const record of records) yield { ...own, record };
    },
  };
  const results = await runAllOrFail(stage, task, jobs, control);
  return structures.map((_, i) => results.slice(i * count, (i + 1) * count));
}

export function traceAll(
  models: readonly DynamicModel[],
  records: Stream<Accelerogram>,
  control: RunControl,
): Promise<RecordIda[][]> {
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
  return underEachRecord('IDA curves', traceTask, structures, records, control);
}
