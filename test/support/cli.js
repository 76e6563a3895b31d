import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'dist/cli/main.js');

/** A process that is killed when the test ends. `stdout` and `stderr` grow as it prints. */
export function background(program, args, options) {
  const child = spawn(program, args, options);
  const running = { stdout: '', stderr: '', kill: (signal) => child.kill(signal) };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (running[name] += text));
  running.ended = new Promise((resolve) => child.on('close', (status, signal) => resolve(status ?? signal)));
  onTestFinished(() => void child.kill('SIGKILL'));
  return running;
}

/** The limit only ends a test that hangs. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 240_000, interval: 20 });

/** The environment in which a command runs this code first. */
export const preloading = (code) => ({
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(code)}`,
});

/** A temporary folder holding these files, and the built command line run inside it. */
export function workspace(files = {}, variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'nearfault-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content, null, 2),
    );
  }
  // Node reads extra certificates at every start, and no command here has a use for them.
  const env = {
    ...process.env,
    NODE_EXTRA_CA_CERTS: undefined,
    XDG_CACHE_HOME: join(folder, '.cache'),
    ...variables,
  };
  const place = { cwd: folder, env };
  const run = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], { ...place, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const start = (...args) => background(process.execPath, [BIN, ...args], place);
  const json = (...args) => {
    const { status, stdout, stderr } = run(...args, '--json');
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { path: (name) => join(folder, name), env, run, start, json };
}

/** A module is loaded again under another address, but what it imports is not. */
const EACH_IN_TURN = `
  const [main, runs] = JSON.parse(process.argv[1]);
  process.execArgv = [];
  for (const [i, [folder, args]] of runs.entries()) {
    process.chdir(folder);
    process.argv = [process.execPath, 'nearfault', ...args];
    await import(main + '?' + i);
    process.stdout.write('\\0' + (process.exitCode ?? 0) + '\\0');
    process.stderr.write('\\0');
    process.exitCode = 0;
  }`;

/** Runs many command lines, each in its own folder of these files. Starting and warming a process costs more than most of them. */
export function inOneProcess(lines, files = {}) {
  const folders = lines.map(() => workspace(files));
  const runs = lines.map((args, i) => [folders[i].path('.'), args]);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', EACH_IN_TURN, JSON.stringify([pathToFileURL(BIN), runs])],
    { env: folders[0].env, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  expect(status, stderr).toBe(0);
  const [printed, logs] = [stdout, stderr].map((text) => text.split('\0'));
  return lines.map((_, i) => ({
    status: Number(printed[2 * i + 1]),
    stdout: printed[2 * i],
    stderr: logs[i],
  }));
}
