import { availableParallelism } from 'node:os';
import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { breather, type Executor } from '../executor.js';
import { startPool, type Pool } from './pool.js';

/** The options of {@link threadPool}. */
export interface ThreadPoolOptions {
  /** Default: the cores. */
  threads?: number;
}

export const threadsSchema = z
  .int()
  .min(1)
  .max(LIMITS.threads)
  .default(() => Math.min(LIMITS.threads, availableParallelism()));

/**
 * An executor on worker threads, which leaves the calling thread free. Cancelling stops a job at once.
 *
 * @category Core
 * @example
 * ```js
 * import { runJobs, syntheticPulse } from 'nearfault';
 * import { threadPool } from 'nearfault/node';
 *
 * const executor = threadPool({ threads: 2 });
 * const jobs = [1, 2, 4].map((period) => ({ kind: 'classifyPulse', options: { record: syntheticPulse({ period, amplitude: 1 }) } }));
 * for await (const { result } of runJobs({ jobs, executor })) console.log(result.pulsePeriod); // s
 * await executor.close();
 * ```
 */
export function threadPool(options: ThreadPoolOptions = {}): Executor {
  const { threads } = validate(z.strictObject({ threads: threadsSchema }), options);
  const pool = startPool(threads, 1);
  return { capacity: 2 * threads, run: (job, { signal }) => pool.run(job, signal), close: pool.close };
}

/** Enough jobs to outlast the longest stage that a command does on its own thread. */
const BACKLOG = 32;

/**
 * For a command with long jobs. One more thread, which is all but idle, holds a backlog and hands each job to the first
 * that is free. So none waits while the command's own thread is deep in a calculation.
 */
export async function fedThreads(threads: number): Promise<Executor> {
  const pool = startPool(1, Number.MAX_SAFE_INTEGER, threads);
  await pool.ready;
  // An empty job is refused, but it starts a thread and loads its code while the command prepares the real ones.
  for (let i = 0; i < threads; i++) pool.run({ kind: 'traceRecord', options: null }).catch(() => {});
  return { capacity: 2 * threads + BACKLOG, run: (job) => pool.run(job), close: pool.close };
}

/** Starting a thread repays itself after about this much work, in ms. */
const WORTH_THREADS = 100;
/** A thread is given enough jobs to last while the caller's is busy with one of its own: more of them if they are short. */
const [LONG_JOB, FEWEST_AHEAD, MOST_AHEAD] = [100, 2, 8];
/** With more threads than this, feeding them is work enough for the caller's. */
const MOST_TO_HELP = 4;

/** For a command, whose own thread has nothing else to do: it counts as one of the threads, and the others start once they are worth it. */
export function commandThreads(threads: number, startAtOnce: boolean): Executor {
  const helps = threads <= MOST_TO_HELP;
  const others = helps ? threads - 1 : threads;
  let pool: Pool | undefined = startAtOnce ? startPool(others, MOST_AHEAD) : undefined;
  let [spent, doneHere, busy] = [0, 0, false];
  const worksHere = (): boolean => helps || !pool;
  const ahead = (): number =>
    doneHere === 0
      ? FEWEST_AHEAD
      : Math.max(FEWEST_AHEAD, Math.min(MOST_AHEAD, Math.floor((LONG_JOB * doneHere) / spent)));
  return {
    get capacity() {
      return Number(worksHere()) + (pool ? others * ahead() : 0);
    },
    async run(job, { signal, here }) {
      if (pool && (busy || !worksHere())) return pool.run(job);
      busy = true;
      try {
        // Lets the other threads be heard and fed first.
        await breather()();
        signal.throwIfAborted();
        const start = performance.now();
        const outcome = here();
        spent += performance.now() - start;
        doneHere++;
        if (spent > WORTH_THREADS) pool ??= startPool(others, MOST_AHEAD);
        return outcome;
      } finally {
        busy = false;
      }
    },
    close: async () => pool?.close(),
  };
}
