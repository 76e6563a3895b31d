// Files are written in a hidden folder beside their places, and then renamed, so that none is ever seen half written.
import {
  closeSync,
  futimesSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import { inBlocks } from '../../report/json.js';
import { onFile } from './system-error.js';

export interface Staging {
  /** Writes a file out of sight, and gives its path there. */
  add(name: string, pieces: Iterable<string>): string;
  /** Moves a file that was added into its place. */
  place(name: string): void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const HOST = hostname().replace(/\W/g, '').slice(0, 20);
const ABANDONED_AFTER = 86_400_000;

let holding = 0;

function stopHolding(): void {
  for (const signal of SIGNALS) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  stopHolding();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal that has a listener waits for the event loop, and so for the end of synchronous work. */
function holdSignals(): void {
  stopHolding();
  for (const signal of SIGNALS) process.prependListener(signal, passOn);
  holding++;
  // The loop polls for signals between these two turns.
  setImmediate(() => setImmediate(() => --holding === 0 && stopHolding()));
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes what a run left when it was killed outright. */
function sweep(directory: string): void {
  try {
    for (const name of readdirSync(directory)) {
      const [ours, host, pid] = /^\.nearfault-(?:(\w*)-(\d+)-)?[A-Za-z\d]{6}$/.exec(name) ?? [];
      if (!ours) continue;
      const stats = statSync(join(directory, name));
      const abandoned =
        (host === HOST && hasEnded(Number(pid))) || Date.now() - stats.mtimeMs > ABANDONED_AFTER;
      if (abandoned && stats.isDirectory()) rmSync(join(directory, name), { recursive: true });
    }
  } catch {
    // Tidying is no reason to lose a result.
  }
}

/** From `directory` up to `created`, as far as they are empty. */
function removeEmpty(directory: string, created: string): void {
  try {
    for (let folder = resolve(directory); folder.length >= resolve(created).length; folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // It holds something.
  }
}

/** A folder or a device is never replaced. */
export function checkPlainFile(path: string): void {
  if (onFile('write', path, () => statSync(path, { throwIfNoEntry: false }))?.isFile() === false)
    throw new NearfaultError('cannot-write', `${path}: cannot write it: it is not a plain file`);
}

export function withStaging<T>(directory: string, work: (staging: Staging) => T): T {
  holdSignals();
  const created = onFile('write', directory, () => mkdirSync(directory, { recursive: true }));
  sweep(directory);
  const hidden = onFile('write', directory, () =>
    mkdtempSync(join(directory, `.nearfault-${HOST}-${process.pid}-`)),
  );
  const staged = new Map<string, string>();
  // Files of one set bear one time, which shows later that none has been edited.
  const time = new Date();
  const add = (name: string, target: string, pieces: Iterable<string>): string => {
    checkPlainFile(target);
    const path = join(hidden, String(staged.size));
    const descriptor = openSync(path, 'w');
    try {
      for (const block of inBlocks(pieces)) writeFileSync(descriptor, block);
      stamp(descriptor, time);
    } finally {
      closeSync(descriptor);
    }
    staged.set(name, path);
    return path;
  };
  try {
    return work({
      add: (name, pieces) =>
        onFile('write', join(directory, name), () => add(name, join(directory, name), pieces)),
      place: (name) =>
        onFile('write', join(directory, name), () => {
          if (name.includes('/')) mkdirSync(dirname(join(directory, name)), { recursive: true });
          renameSync(staged.get(name) as string, join(directory, name));
        }),
    });
  } finally {
    rmSync(hidden, { recursive: true, force: true });
    if (created) removeEmpty(directory, created);
  }
}

function stamp(descriptor: number, time: Date): void {
  try {
    futimesSync(descriptor, time, time);
  } catch {
    // Some network shares set their own times.
  }
}
