// The submitting side of the queue.
import type { Job as QueuedJob, JobsOptions } from 'bullmq';
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { callable, validate } from '../../common/validate.js';
import type { Executor, JobOutcome } from '../executor.js';
import { BUILD, decode, encode, jobKey } from './codec.js';
import { connect, QUEUE_NAME, type Envelope } from './redis.js';

/** The options of {@link connectQueue}. */
export interface ConnectQueueOptions {
  /** `redis://[user:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url: string;
  /** Told of what is worth a line in a log, such as that no worker is connected. */
  onNotice?: (message: string) => void;
}

const optionsSchema = z.strictObject({
  url: z.string(),
  onNotice: callable<(message: string) => void>().optional(),
});

const DAY = 86_400;
/** What a killed submitter leaves behind waits a day for it to return. */
const JOB_OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: { age: DAY },
  removeOnFail: { age: DAY },
};

/** Jobs in Redis for each thread of the workers. It bounds the memory of both Redis and the submitter. */
const JOBS_PER_THREAD = 4;
/** Assumed where Redis will not list its clients. */
const UNKNOWN_THREADS = 64;
/** ms. */
const [LOOK_EVERY, GIVE_UP_AFTER, RESUBMIT_EVERY] = [1000, 8000, 30_000];

/**
 * An executor that sends jobs through Redis to `nearfault worker` on other machines. It needs the packages `bullmq` and `ioredis`.
 *
 * @example
 * ```js
 * import { connectQueue } from 'nearfault/node';
 *
 * if (process.env.REDIS_URL) {
 *   const executor = await connectQueue({ url: process.env.REDIS_URL });
 *   // Pass it to assess or runJobs, and then:
 *   await executor.close();
 * }
 * ```
 */
export async function connectQueue(options: ConnectQueueOptions): Promise<Executor> {
  const { url, onNotice } = validate(optionsSchema, options);
  const { bullmq, client, place, failure } = await connect(url);
  const queue = new bullmq.Queue<Envelope, string>(QUEUE_NAME, { connection: client }).setMaxListeners(0);
  const events = new bullmq.QueueEvents(QUEUE_NAME, { connection: client }).setMaxListeners(0);
  // A lost connection shows as silence, below.
  queue.on('error', () => {});
  events.on('error', () => {});

  const waiting = new Set<(error: unknown) => void>();
  const removals = new Set<Promise<unknown>>();
  let [threads, lastHeard, told] = [0, performance.now(), false];

  const countThreads = async (): Promise<void> => {
    const workers = await queue.getWorkers().catch(() => undefined);
    lastHeard = performance.now();
    threads =
      workers?.reduce(
        (sum, { rawname }) => sum + Number(/threads-(\d+)$/.exec(rawname ?? '')?.[1] ?? UNKNOWN_THREADS),
        0,
      ) ?? UNKNOWN_THREADS;
    if (threads === 0 && waiting.size > 0 && !told)
      onNotice?.(
        `No worker is connected to ${place}. The jobs wait for one: run "nearfault worker --queue" with the same address.`,
      );
    told = threads === 0 && (told || waiting.size > 0);
  };
  let lastLook = performance.now();
  const watch = setInterval(() => {
    const now = performance.now();
    // Time that this thread spent computing is not Redis' silence.
    lastHeard += Math.max(0, now - lastLook - LOOK_EVERY);
    lastLook = now;
    if (now - lastHeard < GIVE_UP_AFTER) return void countThreads();
    for (const reject of waiting) reject(failure('Lost', `no answer for ${GIVE_UP_AFTER / 1000} s`));
  }, LOOK_EVERY);
  void countThreads();

  /** A job that a worker holds cannot be removed; it is finished, and expires. */
  const remove = (id: string): void => {
    const removal = queue
      .remove(id)
      .catch(() => {})
      .finally(() => removals.delete(removal));
    removals.add(removal);
  };

  /** Adding is idempotent, so it is repeated until an answer comes, in case Redis has lost the job. */
  const answerTo = async (envelope: Envelope, jobId: string, signal: AbortSignal): Promise<string> => {
    const add = (): Promise<QueuedJob<Envelope, string>> =>
      queue.add('job', envelope, { ...JOB_OPTIONS, jobId });
    await events.waitUntilReady();
    for (;;) {
      signal.throwIfAborted();
      const queued = await add();
      // It must not keep a process alive that has given up.
      const again = setInterval(
        () => (signal.aborted ? clearInterval(again) : void add().catch(() => {})),
        RESUBMIT_EVERY,
      ).unref();
      try {
        return await queued.waitUntilFinished(events);
      } catch (error) {
        const state = await queued.getState();
        if (state === 'failed')
          throw new NearfaultError(
            'executor-failed',
            `A job failed on the workers: ${(error as Error).message}`,
          );
      } finally {
        clearInterval(again);
      }
    }
  };

  return {
    get capacity() {
      return JOBS_PER_THREAD * Math.max(1, threads);
    },
    async run(job, { signal }) {
      const id = jobKey(job);
      let stop: (error: unknown) => void = () => {};
      try {
        const answer = await new Promise<string>((resolve, reject) => {
          waiting.add((stop = reject));
          signal.addEventListener('abort', () => (remove(id), reject(signal.reason)));
          answerTo({ build: BUILD, job: encode(job) }, id, signal).then(resolve, reject);
        });
        return decode(answer) as JobOutcome;
      } catch (error) {
        throw error instanceof NearfaultError ? error : failure('Cannot use', error);
      } finally {
        waiting.delete(stop);
        if (!signal.aborted) remove(id);
      }
    },
    async close() {
      clearInterval(watch);
      const tidy = Promise.all(removals).then(() => Promise.all([queue.close(), events.close()]));
      await Promise.race([tidy, new Promise((resolve) => setTimeout(resolve, LOOK_EVERY).unref())]).catch(
        () => {},
      );
      void events.disconnect().catch(() => {});
      client.disconnect();
    },
  };
}
