// Feeds jobs to an executor and hands back their outcomes in the order of the input.
import { sum } from '../numerics/statistics.js';
import {
  holdsCode,
  inProcess,
  captureOutcome,
  unwrapOutcome,
  type JobData,
  type JobOutcome,
  type Task,
} from './executor.js';
import { cancellation, stageReporter, type RunControl } from './progress.js';

/** A job, and the way to do it on this thread. */
export interface Work<Result> {
  job: JobData;
  run(): Result;
}

/** Items that are made only when they are asked for, so that few are in memory at once. */
export interface Stream<Item> extends Iterable<Item> {
  /** How many there are, or the best estimate so far. */
  readonly length?: number;
  /** How long the job of each takes, in any one unit, for the estimate of the time left. */
  readonly costs?: readonly number[];
}

export function mapStream<Item, Made>(items: Stream<Item>, make: (item: Item) => Made): Stream<Made> {
  return {
    get length() {
      return items.length;
    },
    costs: items.costs,
    *[Symbol.iterator]() {
      for (const item of items) yield make(item);
    },
  };
}

/** Outcomes that wait for an earlier, slower job are limited to this many times the executor's capacity. */
const LOOK_AHEAD = 16;

export async function* schedule<Result>(
  stage: string,
  works: Stream<Work<Result>>,
  control: RunControl,
): AsyncGenerator<JobOutcome<Result>, void> {
  const local = inProcess();
  const { executor = local, signal } = control;
  const report = stageReporter(stage, control);
  const source = works[Symbol.iterator]();
  const running = new Set<AbortController>();
  const finished = new Map<number, JobOutcome<Result>>();
  let [started, done, delivered, exhausted] = [0, 0, 0, false];
  const { costs } = works;
  const work: [number, number] | undefined = costs && [0, sum(costs)];
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};
  const onAbort = (): void => wake();

  const start = ({ job, run }: Work<Result>, index: number): void => {
    const controller = new AbortController();
    running.add(controller);
    void (holdsCode(job) ? local : executor)
      .run(job, { signal: controller.signal, here: () => captureOutcome(run) })
      .then(
        (outcome) => void finished.set(index, outcome as JobOutcome<Result>),
        (error: unknown) => void (failure ??= { error }),
      )
      .then(() => {
        running.delete(controller);
        done++;
        if (work) work[0] += costs?.[index] ?? 0;
        wake();
      });
  };
  const hasRoom = (): boolean =>
    running.size < executor.capacity && started - delivered < LOOK_AHEAD * executor.capacity;

  signal?.addEventListener('abort', onAbort);
  try {
    for (let reported = -1; ;) {
      if (signal?.aborted) throw cancellation(signal);
      if (failure) throw failure.error;
      while (!exhausted && hasRoom()) {
        const next = source.next();
        if (next.done) exhausted = true;
        else start(next.value, started++);
      }
      const total = exhausted ? started : Math.max(works.length ?? 0, started, done + 1);
      const outcome = finished.get(delivered);
      if (done > reported && total > 0) report((reported = done), total, work);
      else if (outcome) {
        finished.delete(delivered++);
        yield outcome;
      } else if (delivered < started) await new Promise<void>((resolve) => (wake = resolve));
      else return;
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    for (const controller of running) controller.abort();
    source.return?.();
  }
}

/** The outcome of one task on each of many options. */
export function runTask<Options, Result>(
  stage: string,
  task: Task<Options, Result>,
  all: Stream<Options>,
  control: RunControl,
): AsyncGenerator<JobOutcome<Result>, void> {
  const works = mapStream(all, (options) => ({
    job: { kind: task.kind, options },
    run: () => task.run(options),
  }));
  return schedule(stage, works, control);
}

/** As `runTask`, where no result can be done without: the first refusal is thrown. */
export async function runAllOrFail<Options, Result>(
  stage: string,
  task: Task<Options, Result>,
  all: Stream<Options>,
  control: RunControl,
): Promise<Result[]> {
  const results: Result[] = [];
  for await (const outcome of runTask(stage, task, all, control)) results.push(unwrapOutcome(outcome));
  return results;
}
