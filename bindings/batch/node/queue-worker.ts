// The working side of the queue. It reads data from Redis, and runs only the jobs built into this release.
import * as z from 'zod';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import type { JobData } from '../executor.js';
import { BUILD, decode, encode } from './codec.js';
import { startPool } from './pool.js';
import { atMost, connect, QUEUE_NAME, type Envelope } from './redis.js';

const envelopeSchema = z.object({ build: z.string(), job: z.string().max(LIMITS.fileBytes) });
const jobSchema = z.strictObject({ kind: z.string(), options: z.unknown() });

/** A dead worker's job goes to another after its lock runs out, in ms. Jobs run on threads, so a live worker always renews it. */
const [LOCK, CHECK_STALLED_EVERY] = [6000, 2000];
const MOST_DEATHS = 5;

function jobIn(data: unknown): JobData {
  const { build, job } = validate(envelopeSchema, data);
  if (build !== BUILD)
    throw new Error(
      `this worker runs nearfault ${BUILD} and refuses a job from ${quoted(build)}; install the same version on every machine`,
    );
  return validate(jobSchema, decode(job));
}

export interface QueueWorker {
  /** The host and port of Redis. */
  place: string;
  /** Finishes the jobs in hand and stops. Gives the number of jobs done. */
  stop(): Promise<number>;
}

export async function startQueueWorker(
  url: string,
  threads: number,
  log: (message: string) => void,
): Promise<QueueWorker> {
  const { bullmq, client, prefix, place, failure, disconnect } = await connect(url);
  const pool = startPool(threads, 1);
  let [done, lastComplaint] = [0, ''];
  const worker = new bullmq.Worker<Envelope | null, string | undefined>(
    QUEUE_NAME,
    async (queued) => {
      const { data } = queued;
      // Its last worker died between storing the outcome and saying so.
      if (data?.outcome !== undefined) return undefined;
      let job: JobData;
      try {
        job = jobIn(data);
      } catch (error) {
        throw new bullmq.UnrecoverableError((error as Error).message);
      }
      const outcome = await pool.run(job);
      await queued.updateData({ build: BUILD, outcome: encode(outcome) });
      // For whoever watches the queue with BullMQ's own tools.
      return outcome.error?.message;
    },
    {
      connection: client,
      prefix,
      // Submitters read this to know how many jobs to keep on the queue.
      name: `threads-${threads}`,
      concurrency: threads,
      lockDuration: LOCK,
      stalledInterval: CHECK_STALLED_EVERY,
      maxStalledCount: MOST_DEATHS,
    },
  );
  const complain = (message: string): void => {
    if (message !== lastComplaint) log((lastComplaint = message));
  };
  worker.on('completed', () => void done++);
  worker.on('failed', (_, error) => complain(`A job failed: ${error.message}`));
  worker.on('error', (error) => complain(failure('Trouble with', error).message));
  await worker.waitUntilReady();
  return {
    place,
    async stop() {
      // BullMQ waits without end for a Redis that has gone, also one that goes while the last jobs finish.
      const closed = worker.close(client.status !== 'ready').catch(() => {});
      const answers = (): Promise<boolean> =>
        atMost(LOCK, client.exists(worker.toKey('meta'))).catch(() => false);
      while (!(await atMost(CHECK_STALLED_EVERY, closed)) && (await answers()));
      await pool.close();
      disconnect();
      return done;
    },
  };
}
