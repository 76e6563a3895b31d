import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { inProcess, type Executor, type JobOutcome } from '../executor.js';
import { controlKeys } from '../progress.js';
import { decode, encode, jobKey } from './codec.js';
import { openJournal, type Journal } from './journal.js';

/** The options of {@link withCheckpoint}. */
export interface WithCheckpointOptions {
  /** Created if it is missing. */
  file: string;
  /** What runs the jobs that the file lacks. Default: the calling thread. It is closed with the checkpoint. */
  executor?: Executor;
}

/** An executor that keeps its outcomes in a file. */
export interface CheckpointedExecutor extends Executor {
  /** How many outcomes have come from the file. */
  readonly recalled: number;
}

/** Where outcomes are kept, by the key of their job. */
export interface Store {
  read(key: string): JobOutcome | undefined;
  add(key: string, outcome: JobOutcome): void;
  close(): void;
}

export function openStore(file: string): Store {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof NearfaultError) throw cause;
      throw new NearfaultError(
        'cannot-write',
        `${file}: cannot keep a checkpoint there: ${(cause as Error).message}`,
        { cause },
      );
    }
  };
  let journal: Journal | undefined = guarded(() => openJournal(file));
  return {
    read(key) {
      const text = guarded(() => journal?.read(key));
      return text === undefined ? undefined : (decode(text) as JobOutcome);
    },
    add: (key, outcome) => guarded(() => journal?.add(key, encode(outcome))),
    close() {
      journal?.close();
      journal = undefined;
    },
  };
}

export function remembering(executor: Executor, store: Store): CheckpointedExecutor {
  let recalled = 0;
  return {
    get capacity() {
      return executor.capacity;
    },
    get recalled() {
      return recalled;
    },
    async run(job, context) {
      const key = jobKey(job);
      const known = store.read(key);
      if (known) recalled++;
      const outcome = known ?? (await executor.run(job, context));
      if (!known) store.add(key, outcome);
      return outcome;
    },
    async close() {
      store.close();
      await executor.close();
    },
  };
}

const optionsSchema = z.strictObject({ file: z.string().min(1), executor: controlKeys.executor });

/**
 * An executor that writes each outcome to a file and does no job that the file already holds.
 * A job is known by a hash of all its inputs and of this build, so work on other inputs is never used.
 *
 * @remarks
 * The file is text. Its first line is `{"format":"nearfault-checkpoint","version":1}`, and each other line holds a
 * job's hash, a checksum and the outcome as JSON, with long lists of numbers in Base64. A damaged line is passed over.
 *
 * @category Core
 * @example
 * ```js
 * import { runJobs, syntheticPulse } from 'nearfault';
 * import { withCheckpoint } from 'nearfault/node';
 *
 * const executor = withCheckpoint({ file: 'run.checkpoint' });
 * const jobs = [{ kind: 'classifyPulse', options: { record: syntheticPulse({ period: 2, amplitude: 1 }) } }];
 * for await (const { result } of runJobs({ jobs, executor })) console.log(result.pulsePeriod); // s
 * await executor.close();
 * ```
 */
export function withCheckpoint(options: WithCheckpointOptions): CheckpointedExecutor {
  const { file, executor = inProcess() } = validate(optionsSchema, options);
  return remembering(executor, openStore(file));
}
