// Turns --threads, --queue and --checkpoint into the executor of a command.
import { inProcess, type Executor } from '../batch/executor.js';
import { commandThreads, fedThreads, threadsSchema } from '../batch/node/threads.js';
import type { RunControl } from '../batch/progress.js';
import { within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import type { ResolvedStudy } from '../study/schema/study.js';
import type { FlagValues } from './definitions/flag.js';
import type { batch } from './definitions/options.js';
import { checkPlannedOutputs } from './files/outputs.js';
import { note } from './output.js';
import { progressBar } from './progress-bar.js';

export type BatchFlags = FlagValues<typeof batch>;

/** How much a command has to do: one record, some, plainly enough for every core, or jobs that may each take long. */
export type Workload = 'single' | 'several' | 'heavy' | 'long-jobs';

/** From this many files on, threads start at once. */
const MANY_FILES = 50;

export const filesWorkload = (files: number): Workload =>
  files <= 1 ? 'single' : files < MANY_FILES ? 'several' : 'heavy';

export function threadCount({ threads }: BatchFlags): number {
  return within('--threads', () => validate(threadsSchema, threads));
}

async function chooseExecutor(flags: BatchFlags, workload: Workload): Promise<Executor> {
  const threads = threadCount(flags);
  if (flags.queue !== undefined)
    return (await import('../batch/node/queue.js')).connectQueue({ url: flags.queue, onNotice: note });
  if (threads === 1) return inProcess();
  // A thread that is deep in a long job of its own could not hand out the next ones.
  if (workload === 'long-jobs') return fedThreads(threads);
  return commandThreads(
    threads,
    workload === 'heavy' || (workload === 'several' && flags.threads !== undefined),
  );
}

/** Runs a whole command, its output included: a checkpoint is dropped only once nothing can be lost. */
export async function withControl(
  flags: BatchFlags,
  workload: Workload,
  command: (control: RunControl) => Promise<void>,
): Promise<void> {
  checkPlannedOutputs();
  let executor = await chooseExecutor(flags, workload);
  const interrupted = new AbortController();
  const interrupt = (): void => interrupted.abort();
  // Elsewhere Ctrl-C simply ends the process. Here it first withdraws the jobs that wait on the queue.
  if (flags.queue !== undefined) process.once('SIGINT', interrupt);
  try {
    const wanted = flags.checkpoint ?? workload !== 'single';
    const checkpoint =
      wanted === false ? undefined : (await import('./checkpoint.js')).commandCheckpoint(executor, flags);
    executor = checkpoint?.executor ?? executor;
    await command({ executor, signal: interrupted.signal, onProgress: progressBar() });
    checkpoint?.finish();
  } finally {
    process.off('SIGINT', interrupt);
    await executor.close();
  }
}

export function studyWorkload({ structures }: ResolvedStudy): Workload {
  return structures.some(({ frame }) => frame) ? 'long-jobs' : 'several';
}
