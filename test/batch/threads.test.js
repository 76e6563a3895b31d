import { expect, it } from 'vitest';
import { threadPool } from '../../dist/cli/node.js';
import { runJobs } from '../../dist/index.js';
import { workspace } from '../support/cli.js';
import { smallStudy } from '../support/studies.js';
import { all, MIXED_STUDY, pulse, pulseFiles } from './support.js';

it('gives the same outcomes on a pool as in process, also after a cancelled run', async () => {
  const record = pulse(0);
  const oscillator = { period: 1, yieldSa: 0.2, hysteresis: { type: 'bilinear' }, pDelta: 0.1 };
  const jobs = [
    { kind: 'responseSpectrum', options: { record } },
    { kind: 'classifyPulse', options: { record } },
    { kind: 'incrementalAnalysis', options: { records: [record, pulse(3)], oscillator } },
    { kind: 'fourierSpectrum', options: {} },
  ];
  const executor = threadPool({ threads: 2 });
  try {
    const controller = new AbortController();
    const cancelled = runJobs({
      jobs,
      executor,
      signal: controller.signal,
      onProgress: ({ done }) => done && controller.abort(),
    });
    await expect(all(cancelled)).rejects.toMatchObject({ code: 'aborted' });
    const outcomes = await all(runJobs({ jobs, executor }));
    expect(outcomes.map(({ error }) => error?.code)).toEqual([
      undefined,
      undefined,
      undefined,
      'invalid-input',
    ]);
    expect(outcomes).toEqual(await all(runJobs({ jobs })));
  } finally {
    await executor.close();
  }
});

it.each([
  ['ratios', 'records'],
  ['spectrum', 'records'],
  ['pulse', 'records'],
  ['map', 'study.json', '--columns', '2', '--rows', '5'],
])('prints the same bytes from one thread and from two: %s', (...args) => {
  const { run } = workspace({ ...pulseFiles(6), 'study.json': smallStudy() });
  const [one, two] = ['1', '2'].map((threads) => run(...args, '--json', '--threads', threads));
  expect([one.status, two.status], two.stderr).toEqual([0, 0]);
  expect(two.stdout).toBe(one.stdout);
});

it('refuses a count of threads that makes no sense', () => {
  const { status, stderr } = workspace(pulseFiles(1)).run('pulse', 'records', '--threads', '0');
  expect([status, stderr]).toEqual([2, 'error: --threads: expected a number of at least 1, found 0\n']);
});

it.each([[[]], [['--stripes', '0.5,2']]])(
  'traces frames and oscillators alike on one thread and on two: %s',
  (flags) => {
    const { run } = workspace({ ...pulseFiles(3), 'study.json': MIXED_STUDY });
    const [one, two] = ['1', '2'].map((threads) =>
      run('ida', 'study.json', ...flags, '--json', '--threads', threads),
    );
    expect(JSON.parse(one.stdout).structures.map(({ name }) => name)).toEqual(['frame', 'oscillator']);
    expect(two.stdout).toBe(one.stdout);
  },
);
