// Runs a plan on an executor, now or while the calling thread does something else.
import type { Batch, Plan } from '../common/jobs/plan.js';
import type { Progress, RunControl } from './progress.js';
import { runAllOrFail } from './schedule.js';

async function runBatch({ stage, task, count, job, costs }: Batch, control: RunControl): Promise<unknown[]> {
  const order = Array.from({ length: count }, (_, i) => i);
  if (costs) order.sort((a, b) => costs[b] - costs[a]);
  const jobs = {
    length: count,
    costs: costs && order.map((i) => costs[i]),
    *[Symbol.iterator]() {
      for (const i of order) yield job(i) as never;
    },
  };
  const results = new Array<unknown>(count);
  (await runAllOrFail(stage, task, jobs, control)).forEach(
    (result, place) => (results[order[place]] = result),
  );
  return results;
}

/** The first refusal of a job is thrown. */
export async function runPlan<Result>(plan: Plan<Result>, control: RunControl): Promise<Result> {
  let step = plan.next([]);
  while (!step.done) step = plan.next(await runBatch(step.value, control));
  return step.value;
}

/** Starts a plan. Its progress and its failure are heard only once its result is asked for, so that both come in a fixed order. */
export type StartPlan = <Result>(plan: Plan<Result>) => () => Promise<Result>;

/** For work with stages of its own to do while others' threads are busy. Jobs that it leaves unfinished are withdrawn. */
export async function withBackground<Result>(
  control: RunControl,
  work: (start: StartPlan) => Promise<Result>,
): Promise<Result> {
  const { executor, signal, onProgress } = control;
  // With one thread nothing is gained, and a fault of the input is found sooner.
  if (!executor || executor.capacity <= 1) return work((plan) => () => runPlan(plan, control));
  const ended = new AbortController();
  const abort = (): void => ended.abort(signal?.reason);
  const start: StartPlan = (plan) => {
    let isAwaited = false;
    let latest: Progress | undefined;
    const running = runPlan(plan, {
      executor,
      signal: ended.signal,
      onProgress: (progress) => (isAwaited ? onProgress?.(progress) : (latest = progress)),
    });
    running.catch(() => {});
    return () => {
      isAwaited = true;
      if (latest) onProgress?.(latest);
      return running;
    };
  };
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  try {
    return await work(start);
  } finally {
    signal?.removeEventListener('abort', abort);
    abort();
  }
}
