// What commands may replace, and that no fault of a file or a stream loses results.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pulseFiles } from '../batch/support.js';
import { BIN, preloading, workspace } from '../support/cli.js';
import { describeIf, describeInCi } from '../support/needs.js';
import { smallStudy } from '../support/studies.js';

const STUDY = { 'study.json': smallStudy({ records: { synthetic: false } }) };
const PIER = { name: 'Pier', oscillator: { period: 1, yieldSa: 0.2, pDelta: 0.1 } };
const IDA = { ...pulseFiles(3), 'pier.json': { version: 1, structures: [PIER] } };
const ASSESS = ['assess', 'study.json', '--out', 'out'];
const MINE = 'record,magnitude,Tp (s)\nRinaldi,6.7,1.2\n';

const text = (file) => readFileSync(file, 'utf8');
const hidden = (folder) => readdirSync(folder).filter((name) => name.startsWith('.'));
const failed = (status, message) => ({ status, stderr: expect.stringMatching(message) });

it('replaces no input under any name, even with --force', () => {
  const { run, path } = workspace(pulseFiles(1));
  const before = text(path('records/100.AT2'));
  symlinkSync('records', path('link'), 'dir');
  expect(run('convert', 'records', '--out', 'link', '--force')).toMatchObject(
    failed(2, /is an input of this command/),
  );
  expect(text(path('records/100.AT2'))).toBe(before);
});

describeInCi('whole commands', () => {
  it("refuse a user's file before any work, and finish though stderr and stdout are closed", async () => {
    const { run, path, env } = workspace({ ...STUDY, 'out/records.csv': MINE });
    expect(run(...ASSESS)).toMatchObject({
      ...failed(2, /^error: out.records.csv exists.*--force/),
      stdout: '',
    });
    expect([readdirSync(path('out')), text(path('out/records.csv'))]).toEqual([['records.csv'], MINE]);

    const child = spawn(process.execPath, [BIN, ...ASSESS, '--force'], { cwd: path('.'), env });
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(JSON.parse(text(path('out/result.json'))).warnings.length).toBeGreaterThan(0);
    expect(text(path('out/records.csv'))).toMatch(/^record,pulse,/);

    // Every file of ours is known again, and one that cannot be written loses no other.
    rmSync(path('out/warnings.csv'));
    mkdirSync(path('out/warnings.csv'));
    const done = run(...ASSESS, '--json');
    expect([done.status, done.stderr.match(/^error.*/gm)]).toEqual([
      1,
      [expect.stringContaining('warnings.csv: cannot write it')],
    ]);
    expect(text(path('out/result.json'))).toBe(done.stdout);
  });

  it('lose neither the printed result nor the next file to a figure that cannot be written', () => {
    const { run, path } = workspace(IDA);
    const done = run(
      ...'ida pier.json --records records --plot pier.json/a.svg --nrml f.xml --json'.split(' '),
    );
    expect(done).toMatchObject(failed(1, /error: pier.json: cannot write it/));
    expect(JSON.parse(done.stdout).structures[0].records).toHaveLength(3);
    expect(text(path('f.xml'))).toContain('id="Pier"');
  });

  it('take --force though their flags go straight to the library, and know their own figure', () => {
    const { json, path } = workspace({ 'plan.svg': '<svg/>' });
    json(
      ...'predict --model fema-440 --periods 0.5 --strength-ratios 2 --vs30 400 --plot plan.svg --force'.split(
        ' ',
      ),
    );
    json('loops', 'bilinear', '--plot', 'plan.svg');
    expect(text(path('plan.svg'))).toContain('Hysteresis');
  });
});

describeIf(process.platform !== 'win32', 'it needs a shell and signals', 'on a POSIX system', () => {
  /** With a limit of a few kB on the size of a file. */
  const onSmallDisk = ({ path, env }, line) =>
    spawnSync('sh', ['-c', `ulimit -f 8; exec "$0" "$1" ${line}`, process.execPath, BIN], {
      cwd: path('.'),
      env,
      encoding: 'utf8',
    });

  it('redirected output that is cut short is a failure', () => {
    const done = onSmallDisk(workspace(pulseFiles(2)), 'spectrum records --csv > out.csv');
    expect(done).toMatchObject(failed(1, /^error: the output: cannot write it: .*size of a file\n$/m));
  });

  const signalledWhileWriting = (signal) =>
    preloading(`
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { futimesSync } = fs;
      fs.futimesSync = (...args) => (process.env.SPARED || process.kill(process.pid, '${signal}'), futimesSync(...args));
      syncBuiltinESMExports();`);

  it('Ctrl-C while files are written leaves no hidden folder, and still ends the command', () => {
    const { run, path } = workspace(pulseFiles(2), signalledWhileWriting('SIGINT'));
    expect(run('convert', 'records', '--out', 'out').signal).toBe('SIGINT');
    expect(readdirSync(path('out'))).toEqual(['100.AT2', '101.AT2']);
  });

  it('the next run clears what a kill left', () => {
    const { run, json, path, env } = workspace(pulseFiles(2), signalledWhileWriting('SIGKILL'));
    run('convert', 'records', '--out', 'out');
    expect(hidden(path('out'))).toHaveLength(1);
    env.SPARED = 'yes';
    json('convert', 'records', '--out', 'out');
    expect(hidden(path('out'))).toEqual([]);
  });
});

it.each([
  ['pulse', 'a.AT2', '--queu=redis://:hunter2@127.0.0.1:1'],
  ['pulse', 'a.AT2', '--password=hunter2'],
  ['pulse', 'a.AT2', '--threads', 'rediss://me:hunter2@127.0.0.1:1'],
  ['pulse', 'a.AT2', 'queue', 'redis://:hunter2@127.0.0.1:1', '--json'],
])('keeps the password out of the answer to %s %s %s', (...words) => {
  const { status, stdout, stderr } = workspace().run(...words);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^error: /)]);
  expect(stderr).not.toContain('hunter2');
});
