import { NearfaultError } from '../../common/errors.js';
import type { JobData, JobOutcome } from '../executor.js';

export interface Pool {
  /** A job with a signal has its thread to itself, since aborting ends the thread. */
  run(job: JobData, signal?: AbortSignal): Promise<JobOutcome>;
  /** Settles once a job that is given goes straight to a thread. */
  ready: Promise<unknown>;
  close(): Promise<void>;
}

/** With `feeding`, its thread only hands jobs on to so many others. */
export function startPool(threads: number, jobsPerThread: number, feeding?: number): Pool {
  const starting = import('piscina').then(({ Piscina }) => {
    const pool = new Piscina<JobData, JobOutcome>({
      filename: new URL('./thread.js', import.meta.url).href,
      ...(feeding && { name: 'handOn', workerData: feeding }),
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: jobsPerThread,
      recordTiming: false,
      // Flags such as --input-type or --inspect are for the main script alone.
      execArgv: [],
    });
    // A thread's failure also rejects its jobs.
    return pool.on('error', () => {});
  });
  return {
    async run(job, signal) {
      try {
        return await (await starting).run(job, { signal });
      } catch (cause) {
        throw new NearfaultError('executor-failed', `A thread failed: ${(cause as Error).message}`, {
          cause,
        });
      }
    },
    ready: starting,
    close: async () => (await starting).destroy(),
  };
}
