// The common course of a command that does one thing to each of many records.
import type { Task } from '../batch/executor.js';
import type { RunControl } from '../batch/progress.js';
import { mapStream, runTask, type Stream } from '../batch/schedule.js';
import { NearfaultError } from '../common/errors.js';
import { warning, type Warning } from '../common/warnings.js';
import type { RecordPair } from '../record/pair.js';
import { pickDefaults, type RecordDefaults } from '../record/reading/read.js';
import type { Accelerogram } from '../record/record.js';
import { withControl, filesWorkload, type BatchFlags } from './control.js';
import { streamRecords, type RecordStream } from './files/read.js';
import { Spool } from './files/spool.js';

export interface RecordRun {
  records: RecordStream;
  /** Those of reading and of the jobs so far, in an order that does not depend on the executor. */
  warnings(): Warning[];
  /** Runs a task on each item. An item that is refused is reported, and loses no other. */
  collect<Item extends Accelerogram | RecordPair, Options, Result extends object>(
    stage: string,
    task: Task<Options, Result & { warnings?: Warning[] }>,
    items: Stream<Item>,
    optionsOf: (item: Item) => Options,
  ): Promise<Spool<Omit<Result, 'warnings'>>>;
}

function recordRun(records: RecordStream, control: RunControl): RecordRun {
  const warnings: Warning[] = [];
  return {
    records,
    warnings: () => [...records.warnings, ...warnings],
    async collect(stage, task, items, optionsOf) {
      const results = new Spool<never>();
      let refusal: NearfaultError | undefined;
      const names: string[] = [];
      const jobs = mapStream(items, (item) => {
        names.push('dt' in item ? item.name : item[0].name);
        return optionsOf(item);
      });
      for await (const { result, error } of runTask(stage, task, jobs, control)) {
        const name = names.shift() as string;
        if (error) {
          refusal ??= new NearfaultError(error.code, error.message);
          warnings.push(
            warning(
              'record-failed',
              error.message.includes(name) ? error.message : `${name}: ${error.message}`,
            ),
          );
          continue;
        }
        const { warnings: own = [], ...data } = result;
        warnings.push(...own);
        results.push(data as never);
      }
      if (refusal && results.length === 0) throw refusal;
      return results;
    },
  };
}

export function withRecords(
  files: string[],
  flags: BatchFlags & RecordDefaults,
  command: (run: RecordRun) => Promise<void>,
): Promise<void> {
  const records = streamRecords({ files, ...pickDefaults(flags), skipUnreadable: true });
  const isArchive = records.length === 1 && /\.(?:zip|tar|tar\.gz|tgz)$/i.test(files[0]);
  return withControl(flags, isArchive ? 'several' : filesWorkload(records.length), (control) =>
    command(recordRun(records, control)),
  );
}
