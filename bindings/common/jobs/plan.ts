// A calculation that hands out its repeated work as jobs. Written once, it runs synchronously or on any executor.
import { within } from '../errors.js';

/** One kind of job. Its options and its result are plain data, and the result follows from the options alone. */
export interface Task<Options, Result> {
  kind: string;
  run(options: Options): Result;
}

/** The jobs of one stage. Each is made once, when it is due, so that few records are in memory. Without `costs` that is in order. */
export interface Batch {
  /** What is being done, in words. */
  stage: string;
  task: Task<never, unknown>;
  count: number;
  job(index: number): unknown;
  /** How long each job takes, in any one unit. The longest then start first, so that no thread is left with one at the end. */
  costs?: readonly number[];
}

/** It yields batches, and is given back their results in order. */
export type Plan<Result> = Generator<Batch, Result, unknown[]>;

/** The result of one job for each item. */
export function* asJobs<Item, Options, Result>(
  stage: string,
  task: Task<Options, Result>,
  items: readonly Item[],
  job: (item: Item, index: number) => NoInfer<Options>,
  cost?: (item: Item) => number,
): Plan<Result[]> {
  const costs = cost && items.map(cost);
  return (yield { stage, task, count: items.length, job: (i) => job(items[i], i), costs }) as Result[];
}

/** The plan, with `place` before the message of any error of its own. */
export function* planWithin<Result>(place: string, plan: Plan<Result>): Plan<Result> {
  let results: unknown[] = [];
  for (;;) {
    const step = within(place, () => plan.next(results));
    if (step.done) return step.value;
    results = yield step.value;
  }
}

/** Does every job on this thread. */
export function runNow<Result>(plan: Plan<Result>): Result {
  let step = plan.next([]);
  while (!step.done) {
    const { task, count, job } = step.value;
    step = plan.next(Array.from({ length: count }, (_, i) => task.run(job(i) as never)));
  }
  return step.value;
}
