import type { Executor } from '../../batch/executor.js';
import { webWorkerPool } from '../../batch/web-workers.js';

/** More workers than this cost more to start than they save. */
const MOST_THREADS = 16;

export const cores = (): number => Math.min(MOST_THREADS, navigator.hardwareConcurrency || 2);

/** Runs `work` with a pool of this worker's own. Ending this worker ends the pool too. */
export async function withPool<Result>(
  threads: number,
  work: (executor: Executor) => Promise<Result>,
): Promise<Result> {
  const createWorker = (): Worker => new Worker(new URL('jobs.js', import.meta.url), { type: 'module' });
  const executor = webWorkerPool({ createWorker, threads });
  try {
    return await work(executor);
  } finally {
    await executor.close();
  }
}
