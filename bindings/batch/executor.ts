// The one contract between calculations and whatever runs them.
import { NearfaultError, type ErrorCode } from '../common/errors.js';

export type { Task } from '../common/jobs/plan.js';

/** A job as it travels: plain data, with no code. */
export interface JobData {
  kind: string;
  options: unknown;
}

/** What came of a job: its result, or why it was refused. Both follow from the job alone, so both can be stored. */
export type JobOutcome<Result = unknown> =
  { result: Result; error?: undefined } | { error: { code: ErrorCode; message: string }; result?: undefined };

/** What an executor is given beside a job. */
export interface JobContext {
  /** Aborted once the outcome is no longer wanted. */
  signal: AbortSignal;
  /** Does the job on the calling thread. */
  here(): JobOutcome;
}

/** Runs jobs: on this thread, on a pool of threads or on a queue. Every executor gives the same bits. */
export interface Executor {
  /** How many jobs it wants at once. It may change during a run. */
  readonly capacity: number;
  /** Rejects only if the executor itself fails. */
  run(job: JobData, context: JobContext): Promise<JobOutcome>;
  /** Ends its threads and connections. */
  close(): Promise<void>;
}

/** Failures of the machine, which another try might not meet. */
const NOT_THE_JOB: readonly ErrorCode[] = ['kernel-unavailable', 'out-of-memory'];

export function captureOutcome<Result>(work: () => Result): JobOutcome<Result> {
  try {
    return { result: work() };
  } catch (error) {
    if (!(error instanceof NearfaultError) || NOT_THE_JOB.includes(error.code)) throw error;
    return { error: { code: error.code, message: error.message } };
  }
}

export function unwrapOutcome<Result>({ result, error }: JobOutcome<Result>): Result {
  if (error) throw new NearfaultError(error.code, error.message);
  return result;
}

/** Whether a job holds a function, such as a user's own model. Those cannot travel, so the job stays on its thread. */
export function holdsCode(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value))
    return typeof value === 'function';
  return Object.values(value).some(holdsCode);
}

/** Often enough for a page to stay responsive and for an abort to be heard, in ms. */
const YIELD_EVERY = 30;

/** Gives the event loop a turn at its first call, and then whenever one is due. */
export function breather(): () => Promise<void> {
  let last = -Infinity;
  return async () => {
    if (performance.now() - last < YIELD_EVERY) return;
    // Timers are slowed in a hidden tab; messages are not.
    await new Promise<void>((resolve) => {
      if (typeof setImmediate === 'function') return void setImmediate(resolve);
      if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });
    last = performance.now();
  };
}

export function inProcess(): Executor {
  const breathe = breather();
  return {
    capacity: 1,
    async run(_, { signal, here }) {
      await breathe();
      signal.throwIfAborted();
      return here();
    },
    close: async () => {},
  };
}
