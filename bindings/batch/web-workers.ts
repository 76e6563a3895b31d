// The thread pool of a browser, and the code of its workers.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { callable, validate } from '../common/validate.js';
import type { Executor, JobData, JobOutcome } from './executor.js';
import { performJob } from './jobs.js';

/** The part of a Web Worker that the pool uses. */
export interface JobWorker {
  /** Sends it a job. */
  postMessage(message: unknown): void;
  /** Hears its replies and failures. */
  addEventListener(
    type: 'message' | 'error',
    listener: (event: { type: string; data?: unknown; message?: string }) => void,
  ): void;
  /** Stops it at once. */
  terminate(): void;
}

/** The options of {@link webWorkerPool}. */
export interface WebWorkerPoolOptions {
  /** Starts a worker whose script calls `serveJobs`. */
  createWorker: () => JobWorker;
  /** Default: the cores that the browser reports. */
  threads?: number;
}

type Reply = { outcome: JobOutcome; failure?: undefined } | { failure: string };

interface Thread {
  worker: JobWorker;
  onReply?: (reply: Reply) => void;
}

const optionsSchema = z.strictObject({
  createWorker: callable<() => JobWorker>(),
  threads: z
    .int()
    .min(1)
    .max(LIMITS.threads)
    .default(() => Math.min(LIMITS.threads, globalThis.navigator?.hardwareConcurrency || 2)),
});

/**
 * An executor on Web Workers. They start when there is work, and cancelling stops a job at once.
 *
 * @category Core
 * @example
 * ```js
 * import { webWorkerPool } from 'nearfault';
 *
 * const executor = webWorkerPool({
 *   createWorker: () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
 * });
 * // Pass it to assess or runJobs, and then:
 * await executor.close();
 * ```
 */
export function webWorkerPool(options: WebWorkerPoolOptions): Executor {
  const { createWorker, threads } = validate(optionsSchema, options);
  const all = new Set<Thread>();
  const waiting: (() => void)[] = [];
  let closed = false;

  const startThread = (): Thread => {
    const thread: Thread = { worker: createWorker() };
    thread.worker.addEventListener('message', ({ data }) => thread.onReply?.(data as Reply));
    thread.worker.addEventListener('error', ({ message }) =>
      thread.onReply?.({ failure: message ?? 'its script could not be loaded' }),
    );
    all.add(thread);
    return thread;
  };
  const idleThread = (): Thread | undefined =>
    [...all].find(({ onReply }) => !onReply) ?? (all.size < threads ? startThread() : undefined);
  const wakeAll = (): void => waiting.splice(0).forEach((wake) => wake());

  const ask = (thread: Thread, job: JobData, signal: AbortSignal): Promise<Reply> =>
    new Promise((resolve) => {
      thread.worker.postMessage(job);
      const onAbort = (): void => thread.onReply?.({ failure: 'the job was cancelled' });
      signal.addEventListener('abort', onAbort);
      thread.onReply = (reply) => {
        signal.removeEventListener('abort', onAbort);
        thread.onReply = undefined;
        if (reply.failure !== undefined && all.delete(thread)) thread.worker.terminate();
        resolve(reply);
        wakeAll();
      };
    });

  return {
    capacity: threads,
    async run(job, { signal }) {
      for (;;) {
        signal.throwIfAborted();
        if (closed) throw new NearfaultError('executor-failed', 'The pool of workers is closed.');
        const thread = idleThread();
        if (!thread) {
          await new Promise<void>((resolve) => waiting.push(resolve));
          continue;
        }
        const reply = await ask(thread, job, signal);
        if (reply.failure === undefined) return reply.outcome;
        throw new NearfaultError('executor-failed', `A worker failed: ${reply.failure}`);
      }
    },
    async close() {
      closed = true;
      for (const thread of [...all]) {
        thread.onReply?.({ failure: 'the pool was closed' });
        thread.worker.terminate();
      }
      all.clear();
    },
  };
}

/**
 * Makes the Web Worker that calls it answer a `webWorkerPool`. This is the whole script of such a worker.
 *
 * @category Core
 * @example
 * ```js
 * import { serveJobs } from 'nearfault';
 *
 * if (typeof WorkerGlobalScope !== 'undefined') serveJobs();
 * ```
 */
export function serveJobs(): void {
  if (typeof globalThis.postMessage !== 'function' || 'document' in globalThis)
    throw new NearfaultError('unsupported', 'serveJobs must be called inside a Web Worker.');
  const answer = (job: JobData): Reply => {
    try {
      return { outcome: performJob(job) };
    } catch (error) {
      return { failure: error instanceof Error ? error.message : String(error) };
    }
  };
  addEventListener('message', ({ data }: MessageEvent<JobData>) => postMessage(answer(data)));
}
