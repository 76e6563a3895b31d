// Which tests stand alone, which lie nearest to a mutant, and how to run them.
import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { applyEdits, type Mutant } from './mutants.js';
import type { Reply, Request } from './protocol.js';

/** These need dist/, a browser or Redis throughout. Single tests elsewhere that do so fail or skip unmutated. */
const NOT_ALONE = [
  'test/{bench,docs,package,web}/**',
  'test/cli/!(init.test.js)',
  '**/{checkpoint,queue,runtimes,threads}.test.js',
];

export const listTestFiles = (): string[] => globSync('test/**/*.test.js', { ignore: NOT_ALONE }).sort();

/** The folders of test/ that drive each folder of the core, besides one of the same name. */
const CORE_TESTS: Record<string, string[]> = {
  frame: ['structure'],
  hysteresis: ['structure'],
  math: ['kernel', 'numerics'],
  modal: ['kernel', 'spectrum'],
  oscillator: ['kernel', 'spectrum', 'structure'],
  signal: ['kernel', 'record'],
  wavelet: ['kernel', 'pulse'],
};

export function isOwnTest({ file }: Mutant, testFile: string): boolean {
  const folder = file.split('/')[1];
  return [folder, ...(CORE_TESTS[folder] ?? [])].includes(testFile.split('/')[1]);
}

/** Higher for a test file that is likelier to notice. */
export function rateNearness(mutant: Mutant, testFile: string): number {
  const words = (path: string): string[] => path.replace(/\..*/, '').split(/[/-]/).slice(1);
  const shared = words(testFile).filter((word) => words(mutant.file).includes(word)).length;
  return (isOwnTest(mutant, testFile) ? 10 : 0) + shared + (testFile.includes('/verification/') ? 5 : 0);
}

/** With no PATH, no browser or Redis is found. */
const env = { ...process.env, CI: undefined, CHROMIUM: undefined, FIREFOX: undefined, PATH: '' };
const LONGEST_WAIT_MS = 900_000;
const FATAL: Record<string, string> = { SIGALRM: 'it never ends', SIGABRT: 'it runs out of memory' };

let runner: ChildProcess | undefined;

export function stopRunner(): void {
  runner?.kill('SIGKILL');
}

export function runTests(request: Request): Promise<Reply> {
  const child = (runner ??= fork(new URL('runner.js', import.meta.url), {
    env,
    execArgv: ['--max-old-space-size=2048'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  }));
  return new Promise((resolve) => {
    const timer = setTimeout(stopRunner, LONGEST_WAIT_MS);
    const finish = (reply: Reply): void => {
      clearTimeout(timer);
      child.removeAllListeners('message').removeAllListeners('exit');
      resolve(reply);
    };
    child.on('message', finish).on('exit', (status, signal) => {
      runner = undefined;
      const cause = FATAL[signal ?? ''];
      finish({
        tests: [],
        failure: cause ?? `the runner ended with ${signal ?? status}`,
        inconclusive: !cause,
      });
    });
    child.send(request);
  });
}

function listImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g))
    listImports(join(dirname(file), `${path}.ts`), found);
  return found;
}

const SPEC_CPU_SECONDS = 40;
const soundSpecs = new Map<string, boolean>();

function runSpec(spec: string): 'passed' | 'failed' | 'inconclusive' {
  // as-pect adds the specs that it is given to those of its configuration, and its launcher needs a PATH.
  const config = 'one-spec.config.js';
  writeFileSync(config, `import all from './as-pect.config.js'; export default { ...all, entries: [] };`);
  const command = [process.execPath, 'node_modules/@as-pect/cli/lib/test.js', '--config', config, spec];
  const limited = `ulimit -c 0; ulimit -S -t ${SPEC_CPU_SECONDS}; exec "$@"`;
  const { status, signal, stdout } = spawnSync('/bin/sh', ['-c', limited, 'sh', ...command], {
    env,
    encoding: 'utf8',
  });
  if (status === 0) return 'passed';
  return signal === 'SIGXCPU' || /\[Result\].*Fail/i.test(stdout) ? 'failed' : 'inconclusive';
}

/** The first as-pect spec that fails with this mutant of the core and passes without it. */
export function findFailingSpec(mutant: Mutant, ownOnly: boolean): string | undefined {
  const original = readFileSync(mutant.file, 'utf8');
  const mutated = applyEdits(mutant.file, [mutant]);
  const isOwn = (spec: string): boolean =>
    mutant.file.includes(basename(spec, '.spec.ts')) ||
    readFileSync(spec, 'utf8').includes(`${mutant.file.slice('assembly'.length, -'.ts'.length)}'`);
  return globSync('assembly/__tests__/**/*.spec.ts')
    .filter((spec) => listImports(spec).has(mutant.file) && (!ownOnly || isOwn(spec)))
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    .find((spec) => {
      writeFileSync(mutant.file, mutated);
      const outcome = runSpec(spec);
      writeFileSync(mutant.file, original);
      if (outcome === 'inconclusive') console.log(`Not counted in ${spec}: as-pect gave no result.`);
      if (outcome !== 'failed') return false;
      if (!soundSpecs.has(spec)) soundSpecs.set(spec, runSpec(spec) === 'passed');
      if (!soundSpecs.get(spec)) console.log(`Left out ${spec}, which fails here unmutated.`);
      return soundSpecs.get(spec);
    });
}
