import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { breather, type Executor } from './executor.js';
import { callable } from '../common/validate.js';

/** How far a long calculation has come. */
export interface Progress {
  /** What is being done, in words. */
  stage: string;
  done: number;
  /** While records are still being read, an estimate. */
  total: number;
  /** An estimate for this stage, s; null until there is something to go on. */
  secondsLeft: number | null;
}

/** How a long calculation is cancelled, followed and shared out. */
export interface RunControl {
  /** Aborting rejects the call with the code `aborted`. */
  signal?: AbortSignal;
  /** Called as the work goes on. */
  onProgress?: (progress: Progress) => void;
  /** Where the work is done. Default: on the calling thread. The caller closes it. */
  executor?: Executor;
}

export const controlKeys = {
  signal: z.instanceof(AbortSignal).optional(),
  onProgress: callable<RunControl['onProgress']>().optional(),
  executor: z
    .custom<Executor>(
      (value) => typeof (value as Executor | null)?.run === 'function',
      'expected an executor',
    )
    .optional(),
};

export function cancellation(signal: AbortSignal): NearfaultError {
  return new NearfaultError('aborted', 'The calculation was cancelled.', { cause: signal.reason });
}

/** The rate is taken over this long, so that jobs recalled from a checkpoint are soon forgotten, in ms. */
const RATE_WINDOW = 20_000;

/** Reports one stage, adding the time that remains. Where its steps differ in length, `work` gives what is done and the whole, in any unit. */
export function stageReporter(
  stage: string,
  { onProgress }: RunControl,
): (done: number, total: number, work?: readonly [number, number]) => void {
  let older = { time: performance.now(), spent: 0 };
  let newer = older;
  return (done, total, [spent, whole] = [done, total]) => {
    const time = performance.now();
    if (time - newer.time > RATE_WINDOW && spent > newer.spent) [older, newer] = [newer, { time, spent }];
    const pace = spent > older.spent ? (time - older.time) / 1000 / (spent - older.spent) : null;
    onProgress?.({
      stage,
      done,
      total,
      secondsLeft: pace === null ? null : pace * Math.max(0, whole - spent),
    });
  };
}

/** Maps items in order on this thread, reporting progress and giving the event loop a turn now and then. */
export async function mapWithProgress<Item, Result>(
  stage: string,
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
  control: RunControl,
): Promise<Result[]> {
  const results: Result[] = [];
  const [report, breathe] = [stageReporter(stage, control), breather()];
  for (const [index, item] of items.entries()) {
    report(index, items.length);
    await breathe();
    if (control.signal?.aborted) throw cancellation(control.signal);
    results.push(work(item, index));
  }
  if (items.length > 0) report(items.length, items.length);
  return results;
}
