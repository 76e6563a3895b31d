// A command's checkpoint: the user's file, or else one in the cache that lasts until the command succeeds.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Executor, JobOutcome } from '../batch/executor.js';
import { openStore, remembering, type Store } from '../batch/node/checkpoint.js';
import { counted } from '../common/format.js';
import type { FlagValues } from './definitions/flag.js';
import type { batch } from './definitions/options.js';
import { noteInput } from './files/inputs.js';
import { note } from './output.js';

/** A run that ends within this many ms, or this many jobs, writes nothing. */
const [SHORT_RUN, MOST_HELD] = [2000, 300];
const ABANDONED_AFTER = 30 * 86_400_000;

/** Named by the folder and the command line, without the flags that cannot change a result. */
function cacheFile(): string {
  const words = process.argv
    .slice(2)
    .filter(
      (word, i, all) =>
        !/^--(threads|queue|out|plot|nrml|json|csv|force)(=|$)/.test(word) &&
        !/^--(threads|queue|out|plot|nrml)$/.test(all[i - 1]),
    );
  const name = createHash('sha256')
    .update(JSON.stringify([process.cwd(), words]))
    .digest('hex')
    .slice(0, 16);
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
  return join(cache, 'nearfault', `${name}.checkpoint`);
}

function dropAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => /^[\da-f]{16}\.checkpoint$/.test(name))) {
    const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changed > ABANDONED_AFTER) rmSync(join(folder, name), { force: true });
  }
}

/** The user did not ask for this file, so trouble with it is noted and stops nothing. */
function cacheStore(file: string, atOnce: boolean): Store {
  const held: [string, JobOutcome][] = [];
  let store: Store | undefined;
  let broken = false;
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return broken ? undefined : work();
    } catch (error) {
      broken = true;
      note(`This run cannot be resumed. ${(error as Error).message}`);
      return undefined;
    }
  };
  if (existsSync(file)) store = attempt(() => openStore(file));
  return {
    read: (key) => attempt(() => store?.read(key)),
    add: (key, outcome) =>
      attempt(() => {
        held.push([key, outcome]);
        if (!store && (atOnce || performance.now() > SHORT_RUN || held.length > MOST_HELD)) {
          store = openStore(file);
          dropAbandoned(dirname(file));
        }
        if (store) for (const entry of held.splice(0)) store.add(...entry);
      }),
    close: () => store?.close(),
  };
}

export function commandCheckpoint(
  inner: Executor,
  { checkpoint, queue }: FlagValues<typeof batch>,
): { executor: Executor; finish(): void } {
  const file = checkpoint || cacheFile();
  noteInput(file);
  if (existsSync(file)) note(`Resuming from ${file}.`);
  const store = checkpoint ? openStore(file) : cacheStore(file, queue !== undefined);
  const executor = remembering(inner, store);
  return {
    executor,
    finish() {
      if (executor.recalled > 0) note(`${counted(executor.recalled, 'job')} came from the checkpoint.`);
      store.close();
      if (!checkpoint && existsSync(file)) rmSync(file, { force: true });
    },
  };
}
