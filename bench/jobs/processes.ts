import { spawnSync } from 'node:child_process';

export const BIN = 'dist/cli/main.js';

/** Certificates named in the environment would slow every start alike, and flatter the ratios. */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Run {
  /** From start to exit, in ms. */
  time: number;
  stdout: string;
  stderr: string;
}

export function node(args: readonly string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { time: performance.now() - start, stdout, stderr };
}

const runs = new Map<string, Run>();

/** A long command on so many threads. It is run once, however many rows use it. */
export function onThreads(threads: number, args: readonly string[]): Run {
  const line = [BIN, ...args, '--json', '--threads', String(threads)];
  const run = runs.get(line.join()) ?? node(line);
  runs.set(line.join(), run);
  return run;
}
