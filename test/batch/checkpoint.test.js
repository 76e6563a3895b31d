import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { withCheckpoint } from '../../bindings/cli/node.js';
import { runJobs } from '../../bindings/index.js';
import { preloading, until, workspace } from '../support/cli.js';
import { all, entriesIn, pulse, pulseFiles } from './support.js';

const job = (i, damping) => ({
  kind: 'responseSpectrum',
  options: { record: pulse(i), periods: [1], damping },
});

async function recalled(file, jobs) {
  const executor = withCheckpoint({ file });
  expect(await all(runJobs({ jobs, executor }))).toEqual(await all(runJobs({ jobs })));
  await executor.close();
  return executor.recalled;
}

it('recalls a job only for the same inputs', async () => {
  const file = workspace().path('c');
  expect(await recalled(file, [job(0), job(1)])).toBe(0);
  expect(await recalled(file, [job(1), job(2), job(0, 0.02)])).toBe(1);
});

it('passes over a damaged line and a line cut short', async () => {
  const file = workspace().path('c');
  const jobs = [job(0), job(1), job(2)];
  await recalled(file, jobs);
  writeFileSync(file, readFileSync(file, 'utf8').replace('"sd":[0.', '"sd":[9.').slice(0, -20));
  expect(await recalled(file, jobs)).toBe(1);
  expect(await recalled(file, jobs)).toBe(3);
});

it('leaves alone a file that is no checkpoint, or is from a later release', () => {
  const { path } = workspace({ notes: 'mine', later: '{"format":"nearfault-checkpoint","version":2}\n' });
  expect(() => withCheckpoint({ file: path('notes') })).toFailWith('invalid-input', 'found another file');
  expect(() => withCheckpoint({ file: path('later') })).toFailWith('invalid-input', 'needs a later release');
  expect(readFileSync(path('notes'), 'utf8')).toBe('mine');
});

it('opens the first version of the format', async () => {
  const file = workspace({ c: '{"format":"nearfault-checkpoint","version":1}\n' }).path('c');
  appendFileSync(file, `${'0'.repeat(64)} ${'0'.repeat(64)} {"result":1}\n`);
  expect(await recalled(file, [job(0)])).toBe(0);
  expect(entriesIn(file)).toBe(2);
});

it.each(['SIGKILL', 'SIGINT'])(
  'resumes after %s with no flag, does nothing twice, and then tidies up',
  async (signal) => {
    const { 'records/104.AT2': last, ...others } = pulseFiles(5);
    // A clock that is set forward makes the run count as long.
    const late = 'const now = performance.now.bind(performance); performance.now = () => now() + 60000;';
    const { path, run, start } = workspace(others, preloading(late));
    const cache = path('.cache/nearfault');
    const kept = () =>
      existsSync(cache) ? readdirSync(cache).map((name) => entriesIn(`${cache}/${name}`)) : [];
    const command = ['ratios', 'records', 'last', '--json'];

    // A pipe holds the run before its last record.
    execFileSync('mkfifo', [path('last')]);
    const stopped = start(...command, '--threads', '1');
    await until(() => kept()[0] === 4);
    stopped.kill(signal);
    expect(await stopped.ended).toBe(signal);

    rmSync(path('last'));
    writeFileSync(path('last'), last);
    const resumed = run(...command, '--threads', '2');
    expect(resumed.stderr).toContain('4 jobs came from the checkpoint');
    expect(resumed.stdout).toBe(run(...command, '--no-checkpoint').stdout);
    expect(kept()).toEqual([]);
  },
);
