// Follows jobs on the queue to their ends. Only a job's stored state counts: events can be trimmed unread, so they merely say when to look.
import { randomUUID } from 'node:crypto';
import type { JobsOptions, Queue } from 'bullmq';
import { NearfaultError } from '../../common/errors.js';
import { BUILD } from './codec.js';
import type { Envelope } from './redis.js';

const DAY = 86_400;
/** What a killed submitter leaves behind waits a day for it to return. */
const JOB_OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: { age: DAY },
  removeOnFail: { age: DAY },
};

/** It bounds the load on Redis from a submitter that keeps thousands of jobs waiting. */
const MOST_LOOKS_AT_ONCE = 200;

/** What Redis says while it restarts or fails over. If that lasts, the submitter's watch gives up. */
const PASSING = /CLUSTERDOWN|TRYAGAIN|LOADING|Too many Cluster redirections|Connection is closed/;

export interface Answers {
  /** Submits a job, and gives its outcome as text. */
  ask(id: string, job: string, signal: AbortSignal): Promise<string>;
  /** Says that something has happened to this job. */
  hint(id: string): void;
  /** Looks at the jobs that have gone longest without a look. */
  sweep(): void;
}

export function followJobs(queue: Queue<Envelope>): Answers {
  const submitter = randomUUID();
  /** Those that wait to look again, by job, the longest waiting first. */
  const sleepers = new Map<string, (() => void)[]>();
  const nextHint = (id: string): Promise<void> =>
    new Promise((wake) => sleepers.get(id)?.push(wake) ?? sleepers.set(id, [wake]));
  const hint = (id: string): void => {
    for (const wake of sleepers.get(id) ?? []) wake();
    sleepers.delete(id);
  };

  /** `absent` is a job that Redis lost, or that another submitter with the same job has taken away. */
  const look = async (
    id: string,
    excuse: () => boolean,
  ): Promise<{ outcome: string } | 'absent' | 'pending'> => {
    const state = await queue.getJobState(id);
    if (state !== 'completed' && state !== 'failed') return state === 'unknown' ? 'absent' : 'pending';
    const ended = await queue.getJob(id);
    const outcome = ended?.data.outcome;
    if (outcome !== undefined) return { outcome };
    // Adding a job whose id exists does nothing, so an earlier run's failure would stand for ours.
    if (state === 'failed' && ended?.failedReason && (ended.data.submitter === submitter || !excuse()))
      throw new NearfaultError('executor-failed', `A job failed on the workers: ${ended.failedReason}`);
    await queue.remove(id);
    return 'absent';
  };

  return {
    hint,
    sweep: () => [...sleepers.keys()].slice(0, MOST_LOOKS_AT_ONCE).forEach(hint),
    async ask(id, job, signal) {
      let [isAbsent, excuses] = [true, 1];
      const wake = (): void => hint(id);
      signal.addEventListener('abort', wake);
      try {
        for (;;) {
          signal.throwIfAborted();
          // Asked for before the look, so that no hint falls between them.
          const hinted = nextHint(id);
          const adding = isAbsent;
          try {
            if (adding)
              await queue.add('job', { build: BUILD, submitter, job }, { ...JOB_OPTIONS, jobId: id });
            const found = await look(id, () => excuses-- > 0);
            if (typeof found === 'object') return found.outcome;
            isAbsent = found === 'absent';
            if (isAbsent && !adding) continue;
          } catch (error) {
            if (error instanceof NearfaultError || !PASSING.test(String(error))) throw error;
          }
          await hinted;
        }
      } finally {
        signal.removeEventListener('abort', wake);
        hint(id);
      }
    },
  };
}
