import { once } from 'node:events';
import { BUILD } from '../../batch/node/codec.js';
import { startQueueWorker } from '../../batch/node/queue-worker.js';
import { counted } from '../../common/format.js';
import { threadCount } from '../control.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { WORKER } from '../definitions/services.js';
import { note, print } from '../output.js';

export async function run(flags: CommandFlags<typeof WORKER>): Promise<void> {
  const threads = threadCount(flags);
  const worker = await startQueueWorker(flags.queue, threads, note);
  const heard = new AbortController();
  const stopped = Promise.race(
    ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: heard.signal })),
  );
  note(`nearfault ${BUILD} is ready for jobs from ${worker.place}, on ${counted(threads, 'thread')}.`);
  await stopped;
  heard.abort();
  note('Finishing the jobs in hand. Press Ctrl-C again to leave them to another worker.');
  const jobs = await worker.stop();
  await print(flags, {
    json: { jobs },
    table: () => ({ headings: ['jobs done'], rows: [[jobs]] }),
    warnings: [],
  });
}
