import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Queue, QueueEvents } from 'bullmq';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished } from 'vitest';
import { background, preloading, ROOT, until, workspace } from '../support/cli.js';
import { describeInCi } from '../support/needs.js';
import { entriesIn, MIXED_STUDY, pulseFiles } from './support.js';

const RATIOS = ['--periods', '0.5,1', '--strength-ratios', '2,4', '--json'];

/** Kills a worker as it decodes its first job, which it holds by then. */
const DIES_WITH_A_JOB = `
  const parse = JSON.parse;
  JSON.parse = (...args) => (/^{"kind":/.test(args[0]) ? process.kill(process.pid, 'SIGKILL') : parse(...args));`;

const PASSWORD = 'p@ss-hunter2';
const urlOf = (port, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** A server on a free port that accepts connections and says nothing. */
async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, close: () => server.close() };
}

async function startRedis() {
  const { port, close } = await silentServer();
  close();
  const server = background('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--requirepass',
    PASSWORD,
  ]);
  await until(() => server.stdout.includes('Ready to accept'));
  const client = new Redis(urlOf(port), { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return { url: urlOf(port), port, server, client };
}

/** In a folder of its own, with none of the submitter's files. */
async function startWorker(url) {
  const worker = workspace().start('worker', '--queue', url, '--threads', '1');
  await until(() => worker.stderr.includes('is ready'));
  return worker;
}

// These need redis-server, and sit out the product's own limits on silence.
describeInCi('the queue', () => {
  it('says within seconds that Redis cannot be reached, without the password', async () => {
    const { start } = workspace(pulseFiles(2));
    const [silent, closed] = [await silentServer(), await silentServer()];
    closed.close();
    const runs = [
      [
        start('pulse', 'records', '--queue', urlOf(silent.port)),
        1,
        /Cannot reach Redis at 127.0.0.1:\d+: no answer/,
      ],
      [start('worker', '--queue', urlOf(closed.port)), 1, /Cannot reach Redis at .*ECONNREFUSED/],
      [start('pulse', 'records', '--queue', `${urlOf(closed.port)}x`), 2, /queue: expected redis:/],
    ];
    for (const [run, status, message] of runs) {
      expect([await run.ended, run.stderr]).toEqual([status, expect.stringMatching(message)]);
      expect(run.stderr).not.toContain('hunter2');
    }
  });

  it('prints the bytes of one thread, though the submitter and then a worker are killed', async () => {
    const { url, client } = await startRedis();
    const { path, run, start } = workspace(pulseFiles(5));
    const expected = run('ratios', 'records', ...RATIOS, '--threads', '1').stdout;
    const submit = (...files) => start('ratios', ...files, ...RATIOS, '--queue', url, '--checkpoint', 'c');

    // Each step waits on a state that lasts until the next step ends it.
    const early = submit('records/100.AT2', 'records/101.AT2');
    await until(() => early.stderr.includes('No worker is connected'));
    const leaver = await startWorker(url);
    expect([await early.ended, entriesIn(path('c'))]).toEqual([0, 2]);
    leaver.kill('SIGTERM');
    await leaver.ended;

    const first = submit('records');
    await until(() => client.llen('bull:nearfault:wait'));
    first.kill('SIGKILL');
    await first.ended;

    const second = submit('records');
    await until(() => second.stderr.includes('No worker is connected'));
    const doomed = workspace({}, preloading(DIES_WITH_A_JOB)).start(
      'worker',
      '--queue',
      url,
      '--threads',
      '1',
    );
    expect([await doomed.ended, await client.llen('bull:nearfault:active')]).toEqual(['SIGKILL', 1]);
    const heir = await startWorker(url);

    expect(await second.ended, second.stderr).toBe(0);
    expect(second.stdout).toBe(expected);
    expect(second.stderr).toContain('2 jobs came from the checkpoint');
    heir.kill('SIGTERM');
    expect(await heir.ended).toBe(0);
  });

  it('runs the commands in the manual', async () => {
    const { url } = await startRedis();
    const block = /```bash\n(.*?)\n```/s.exec(readFileSync(join(ROOT, 'docs/batch.md'), 'utf8'))[1];
    const [worker, command] = block.split('\n').map((line) =>
      line
        .replace(/redis:\S+/, url)
        .split(' ')
        .slice(1),
    );
    const { run, start } = workspace({
      ...pulseFiles(3),
      'study.yaml': MIXED_STUDY,
    });
    const working = start(...worker, '--json');
    const { status, stdout, stderr } = run(...command);
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(run(...command.filter((word) => word !== '--queue' && word !== url)).stdout);
    working.kill('SIGINT');
    await working.ended;
    expect(JSON.parse(working.stdout).jobs).toBeGreaterThanOrEqual(3);
  });

  it('refuses jobs of another build, and anything that is not a valid job', async () => {
    const { url, client } = await startRedis();
    const worker = await startWorker(url);
    const build = /nearfault (\S+)/.exec(worker.stderr)[1];
    const [queue, events] = [Queue, QueueEvents].map((Kind) => new Kind('nearfault', { connection: client }));
    const answer = async (data) => (await queue.add('job', data)).waitUntilFinished(events);
    const job = (kind) => JSON.stringify({ kind, options: {} });
    await expect(answer({ build: '0.0.1+abc', job: job('responseSpectrum') })).rejects.toThrow(
      /refuses a job from "0.0.1\+abc"/,
    );
    await expect(answer({ build })).rejects.toThrow(/job: expected text/);
    expect(await answer({ build, job: job('constructor') })).toContain('kind: expected one of');
    expect(await answer({ build, job: job('responseSpectrum') })).toContain('record: expected');
    await events.close();
  });

  it('withdraws its jobs on Ctrl-C, names a wrong password, and gives up on a Redis that dies', async () => {
    const { url, port, server, client } = await startRedis();
    const { run, start } = workspace(pulseFiles(3));
    expect(run('pulse', 'records', '--queue', urlOf(port, 'hunter3')).stderr).toMatch(
      /^error: Cannot reach Redis at [\d.:]+: WRONGPASS[^\n]*\n$/,
    );

    const waiting = () => client.llen('bull:nearfault:wait');
    const interrupted = start('pulse', 'records', '--queue', url);
    await until(async () => (await waiting()) === 3);
    interrupted.kill('SIGINT');
    expect([await interrupted.ended, await waiting()]).toEqual([1, 0]);

    const orphan = start('pulse', 'records', '--queue', url);
    await until(waiting);
    server.kill('SIGKILL');
    expect([await orphan.ended, orphan.stderr]).toEqual([1, expect.stringContaining('Lost Redis')]);
  });
});
