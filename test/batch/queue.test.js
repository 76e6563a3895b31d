import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { Queue, QueueEvents, UnrecoverableError, Worker } from 'bullmq';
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

async function freePort() {
  const { port, close } = await silentServer();
  close();
  return port;
}

async function startRedis(...settings) {
  const port = await freePort();
  const server = background('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--requirepass',
    PASSWORD,
    '--dir',
    workspace().path('.'),
    ...settings,
  ]);
  await until(() => server.stdout.includes('Ready to accept'));
  const client = new Redis(urlOf(port), { maxRetriesPerRequest: null }).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return { url: urlOf(port), port, server, client };
}

/** In a folder of its own, with none of the submitter's files. */
async function startWorker(url, variables) {
  const worker = workspace({}, variables).start('worker', '--queue', url, '--threads', '1');
  await until(() => worker.stderr.includes('is ready'));
  return worker;
}

/** A certificate for localhost, the settings that serve it, and the variables that trust it. */
function ownCertificate() {
  const { path } = workspace();
  const [cert, key] = [path('cert.pem'), path('key.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  expect(spawnSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert]).status).toBe(0);
  const settings = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-auth-clients', 'no'];
  return { cert, key, settings, trust: { NODE_EXTRA_CA_CERTS: cert } };
}

/** Two nodes, of which the first holds no key of the queue. */
async function startCluster() {
  const nodes = [];
  for (const slots of [
    [0, 0],
    [1, 16383],
  ]) {
    const bus = await freePort();
    const node = await startRedis(
      '--cluster-enabled',
      'yes',
      '--cluster-port',
      bus,
      '--cluster-announce-ip',
      '127.0.0.1',
    );
    await node.client.cluster('ADDSLOTSRANGE', ...slots);
    nodes.push({ ...node, bus });
  }
  await nodes[0].client.cluster('MEET', '127.0.0.1', nodes[1].port, nodes[1].bus);
  for (const { client } of nodes)
    await until(async () => /cluster_state:ok/.test(await client.cluster('INFO')));
  return nodes;
}

let fromOneThread;

/** Three records, their output from one thread, and the same command on the queue. */
function threeJobs(variables) {
  const { run, start } = workspace(pulseFiles(3), variables);
  const command = ['pulse', 'records', '--json', '--no-checkpoint'];
  const submit = (url) => start(...command, '--queue', url);
  const expectDone = async (submitted) => {
    fromOneThread ??= run(...command, '--threads', '1').stdout;
    expect([await submitted.ended, submitted.stdout], submitted.stderr).toEqual([0, fromOneThread]);
  };
  return { submit, expectDone };
}

const allWaiting = (client, prefix = 'bull') =>
  until(async () => (await client.llen(`${prefix}:nearfault:wait`)) === 3);

/** Its whole log is notices, progress and this one error. */
async function expectLost(submitted) {
  expect(await submitted.ended).toBe(1);
  expect(submitted.stderr.replace(/^(No worker|Pulses|Resuming).*\n/gm, '')).toMatch(
    /^error: Lost Redis at [^\n]*\n$/,
  );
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
    const block = /```bash\n(.*?)\n```/s.exec(readFileSync(join(ROOT, 'docs/commands.md'), 'utf8'))[1];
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
    const queue = new Queue('nearfault', { connection: client });
    // From the first event, since a job can end before the listener's first read.
    const events = new QueueEvents('nearfault', { connection: client, lastEventId: '0-0' });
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
    await expectLost(orphan);
  });

  it('finishes though its events were trimmed unread, and leaves no result in Redis', async () => {
    const { url, client } = await startRedis();
    const { submit, expectDone } = threeJobs();
    const paused = submit(url);
    await allWaiting(client);
    paused.kill('SIGSTOP');
    // Otherwise the read that is under way would still be answered.
    await client.client('KILL', 'TYPE', 'normal');
    await startWorker(url);
    await until(async () => (await client.zcard('bull:nearfault:completed')) === 3);
    const events = JSON.stringify(await client.xrange('bull:nearfault:events', '-', '+'));
    expect([events.includes('completed'), events.includes('pulsePeriod')]).toEqual([true, false]);
    await client.xtrim('bull:nearfault:events', 'MAXLEN', 0);
    paused.kill('SIGCONT');
    await expectDone(paused);
    expect((await client.keys('*')).filter((key) => /[\da-f]{64}/.test(key))).toEqual([]);
  });

  it("does again what failed for a killed run or was lost, but reports its own jobs' failures", async () => {
    const { url, client } = await startRedis();
    const { submit, expectDone } = threeJobs();
    const killed = submit(url);
    await allWaiting(client);
    killed.kill('SIGKILL');
    await killed.ended;
    const failing = () =>
      new Worker('nearfault', () => Promise.reject(new UnrecoverableError('no memory')), {
        connection: client,
      });
    let broken = failing();
    await until(async () => (await client.zcard('bull:nearfault:failed')) === 3);
    await broken.close();

    const next = submit(url);
    await allWaiting(client);
    await client.flushdb();
    await allWaiting(client);
    const worker = await startWorker(url);
    await expectDone(next);
    worker.kill('SIGTERM');
    await worker.ended;

    broken = failing();
    const unlucky = submit(url);
    expect([await unlucky.ended, unlucky.stderr]).toEqual([
      1,
      expect.stringMatching(/workers: no memory\n$/),
    ]);
    await broken.close();
  });

  it('counts no worker of another database', async () => {
    const { url, port } = await startRedis();
    await startWorker(`${url}/1`);
    const submitted = threeJobs().submit(`${url}/2`);
    await until(() => submitted.stderr.includes(`No worker is connected to 127.0.0.1:${port}/2.`));
  });

  it("works over TLS, sends the server's name, and refuses a certificate that it does not trust", async () => {
    const { cert, key, settings, trust } = ownCertificate();
    const secure = (port) => urlOf(port).replace('redis:', 'rediss:').replace('127.0.0.1', 'localhost');
    const port = await freePort();
    await startRedis('--tls-port', port, ...settings);
    const { submit, expectDone } = threeJobs(trust);
    await startWorker(secure(port), trust);
    await expectDone(submit(secure(port)));
    const wary = threeJobs().submit(secure(port));
    expect([await wary.ended, wary.stderr]).toEqual([1, expect.stringMatching(/Cannot reach.*self.signed/)]);

    const listener = createTlsServer({ cert: readFileSync(cert), key: readFileSync(key) });
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void listener.close());
    submit(secure(listener.address().port));
    const [socket] = await once(listener, 'secureConnection');
    expect(socket.destroy().servername).toBe('localhost');
  });

  it('works on a cluster through any node, and stops when the cluster dies', async () => {
    const nodes = await startCluster();
    const { submit, expectDone } = threeJobs();
    const submitted = submit(nodes[0].url);
    await until(() => submitted.stderr.includes('No worker is connected'));
    const worker = await startWorker(nodes[1].url);
    await expectDone(submitted);

    worker.kill('SIGSTOP');
    const orphan = submit(nodes[0].url);
    await allWaiting(nodes[1].client, '{nearfault}');
    for (const { server } of nodes) server.kill('SIGKILL');
    worker.kill('SIGCONT');
    await expectLost(orphan);
    worker.kill('SIGTERM');
    expect(await worker.ended, worker.stderr).toBe(0);
    expect(worker.stderr).not.toMatch(/^\s+at /m);
  });
});
