// The submitting side of the queue.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { callable, validate } from '../../common/validate.js';
import type { Executor, JobOutcome } from '../executor.js';
import { followJobs } from './answers.js';
import { decode, encode, jobKey } from './codec.js';
import { atMost, connect, QUEUE_NAME, type Envelope } from './redis.js';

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

/** Jobs in Redis for each thread of the workers. It bounds the memory of both Redis and the submitter. */
const JOBS_PER_THREAD = 4;
/** Assumed where Redis will not list its clients. */
const UNKNOWN_THREADS = 64;
/** ms. */
const [LOOK_EVERY, GIVE_UP_AFTER] = [1000, 8000];

const ignore = (): void => {};

/**
 * An executor that sends jobs through Redis to `nearfault worker` on other machines. It needs the packages `bullmq` and `ioredis`.
 *
 * @remarks
 * `rediss://` checks the certificate against the host's name; name an authority of your own in `NODE_EXTRA_CA_CERTS`.
 * For Redis Cluster, give any node: the keys lie on one node, so a cluster adds failover and not speed.
 *
 * A job that fails for a reason other than its input is tried three times, and a dead worker's jobs go to the others in
 * about ten seconds. Redis that does not answer is an error within 4 s at the start, or 8 s during a run. Finished jobs
 * of a killed run wait a day for it.
 *
 * For a record of 10 000 samples, a job costs the submitting process about 5 ms, Redis 1 ms and the network 110 kB each
 * way, and four jobs wait in Redis for each worker thread. One process therefore feeds at most 200 jobs a second; run
 * several side by side for more. These figures are from one machine.
 *
 * @category Core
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
  const { bullmq, client, prefix, database, place, failure, disconnect } = await connect(url);
  const queue = new bullmq.Queue<Envelope>(QUEUE_NAME, { connection: client, prefix });
  const events = new bullmq.QueueEvents(QUEUE_NAME, { connection: client, prefix, autorun: false });
  // A lost connection shows as silence, below.
  queue.on('error', ignore);
  events.on('error', ignore).run().catch(ignore);
  const answers = followJobs(queue);
  for (const name of ['completed', 'failed', 'removed'] as const)
    events.on(name, ({ jobId }: { jobId: string }) => answers.hint(jobId));

  const waiting = new Set<AbortController>();
  const removals = new Set<Promise<unknown>>();
  let [threads, lastHeard, told] = [0, performance.now(), false];

  const countThreads = async (): Promise<void> => {
    const workers = await queue.getWorkers().catch(() => undefined);
    // Redis lists the clients of all its databases together.
    threads =
      workers
        ?.filter(({ db }) => db === undefined || Number(db) === database)
        .reduce(
          (sum, { rawname }) => sum + Number(/threads-(\d+)$/.exec(rawname ?? '')?.[1] ?? UNKNOWN_THREADS),
          0,
        ) ?? UNKNOWN_THREADS;
    if (threads === 0 && waiting.size > 0 && !told)
      onNotice?.(
        `No worker is connected to ${place}${database ? `/${database}` : ''}. The jobs wait for one: run "nearfault worker --queue" with the same address.`,
      );
    told = threads === 0 && (told || waiting.size > 0);
  };
  const isLost = (): boolean => performance.now() - lastHeard >= GIVE_UP_AFTER;
  let lastLook = performance.now();
  const watch = setInterval(() => {
    const now = performance.now();
    // Time that this thread spent computing, or paused, is not Redis' silence.
    lastHeard += Math.max(0, now - lastLook - LOOK_EVERY);
    lastLook = now;
    // With a key, so that in a cluster it is the queue's own node that answers.
    client.exists(queue.toKey('meta')).then(() => (lastHeard = performance.now()), ignore);
    if (isLost()) {
      for (const job of waiting) job.abort(failure('Lost', `no answer for ${GIVE_UP_AFTER / 1000} s`));
      return;
    }
    void countThreads();
    answers.sweep();
  }, LOOK_EVERY);
  void countThreads();

  /** A job that a worker holds cannot be removed; it is finished, and expires. */
  const removeAfter = (answer: Promise<unknown>, id: string): void => {
    const removal = answer
      .catch(ignore)
      .then(() => queue.remove(id))
      .catch(ignore)
      .finally(() => removals.delete(removal));
    removals.add(removal);
  };

  const shutDown = async (): Promise<void> => {
    clearInterval(watch);
    for (const job of waiting) job.abort(new NearfaultError('executor-failed', 'The queue is closed.'));
    if (client.status === 'ready' && !isLost()) await atMost(GIVE_UP_AFTER, Promise.all(removals));
    await atMost(LOOK_EVERY, Promise.allSettled([queue.close(), events.close()]));
    disconnect();
  };
  let closing: Promise<void> | undefined;

  return {
    get capacity() {
      return JOBS_PER_THREAD * Math.max(1, threads);
    },
    async run(job, { signal }) {
      signal.throwIfAborted();
      if (closing) throw new NearfaultError('executor-failed', 'The queue is closed.');
      const [id, text, stop] = [jobKey(job), encode(job), new AbortController()];
      const onAbort = (): void => stop.abort(signal.reason);
      signal.addEventListener('abort', onAbort);
      waiting.add(stop);
      try {
        const answer = answers.ask(id, text, stop.signal);
        removeAfter(answer, id);
        // A command that was sent to a dead Redis never returns, so the abort does not wait for it.
        const outcome = await new Promise<string>((resolve, reject) => {
          stop.signal.addEventListener('abort', () => reject(stop.signal.reason));
          answer.then(resolve, reject);
        });
        return decode(outcome) as JobOutcome;
      } catch (error) {
        throw error instanceof NearfaultError ? error : failure('Cannot use', error);
      } finally {
        signal.removeEventListener('abort', onAbort);
        waiting.delete(stop);
      }
    },
    close: () => (closing ??= shutDown()),
  };
}
