// What commands may replace, and that no fault of a file or a stream loses results.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pulseFiles } from '../batch/support.js';
import { BIN, preloading, workspace } from '../support/cli.js';
import { describeIf } from '../support/needs.js';
import { smallStudy } from '../support/studies.js';

const STUDY = { 'study.json': smallStudy({ records: { synthetic: false } }) };
const PIER = { name: 'Pier', oscillator: { period: 1, yieldSa: 0.2, pDelta: 0.1 } };
const IDA = { ...pulseFiles(3), 'pier.json': { version: 1, structures: [PIER] } };
const ASSESS = ['assess', 'study.json', '--out', 'out'];
const MINE = 'record,magnitude,Tp (s)\nRinaldi,6.7,1.2\n';

const text = (file) => readFileSync(file, 'utf8');
const hidden = (folder) => readdirSync(folder).filter((name) => name.startsWith('.'));
const failed = (status, message) => ({ status, stderr: expect.stringMatching(message) });

describe('an input', () => {
  it('is not replaced under any name, even with --force', () => {
    const { run, path } = workspace(IDA);
    const before = [text(path('pier.json')), text(path('records/100.AT2'))];
    symlinkSync('.', path('here'), 'dir');
    linkSync(path('records/100.AT2'), path('link.svg'));
    for (const line of [
      'ida pier.json --records records --nrml here/pier.json',
      'info records --plot link.svg',
      'convert records --out records',
    ])
      expect(run(...line.split(' '), '--force'), line).toMatchObject(
        failed(2, /is an input of this command/),
      );
    expect([text(path('pier.json')), text(path('records/100.AT2'))]).toEqual(before);
    expect(readdirSync(path('records'))).toHaveLength(3);
  });

  it('is not an earlier figure that lies among the records', () => {
    const { json } = workspace(pulseFiles(1));
    const draw = () =>
      json('info', 'records', '--plot', 'records/traces.svg').warnings.map(({ code }) => code);
    expect(draw()).not.toContain('file-skipped');
    expect(draw()).toContain('file-skipped');
  });
});

describe("a user's file", () => {
  it('is refused before any work, and replaced only with --force', () => {
    const { run, json, path } = workspace({ ...STUDY, 'out/records.csv': MINE });
    expect(run(...ASSESS)).toMatchObject({
      ...failed(2, /^error: out.records.csv exists.*--force/),
      stdout: '',
    });
    expect([readdirSync(path('out')), text(path('out/records.csv'))]).toEqual([['records.csv'], MINE]);
    json(...ASSESS, '--force');
    expect(text(path('out/records.csv'))).toMatch(/^record,pulse,/);

    // Ours are replaced freely, until the user adds to one.
    json(...ASSESS);
    const annotated = text(path('out/risk.csv')).replace('\n', ',checked by\n');
    writeFileSync(path('out/risk.csv'), annotated);
    expect(run(...ASSESS)).toMatchObject(failed(2, /risk.csv exists already/));
    expect([text(path('out/risk.csv')), hidden(path('out'))]).toEqual([annotated, []]);
  });

  it('is told from our figures, also by a command whose flags go straight to the library', () => {
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg"><title>Plan</title></svg>';
    const { run, json, path } = workspace({ 'plan.svg': drawing });
    const predict =
      'predict --model fema-440 --periods 0.5 --strength-ratios 2 --vs30 400 --plot plan.svg'.split(' ');
    expect(run(...predict)).toMatchObject(failed(2, /plan.svg exists already/));
    expect(text(path('plan.svg'))).toBe(drawing);
    json(...predict, '--force');
    json('loops', 'bilinear', '--plot', 'plan.svg');
    expect(text(path('plan.svg'))).toContain('Hysteresis');
  });
});

describe('a side file that cannot be written', () => {
  it('loses neither the printed result nor the next file', () => {
    const { run, path } = workspace(IDA);
    const line = 'ida pier.json --records records --plot pier.json/a.svg --nrml f.xml --json';
    const done = run(...line.split(' '));
    expect(done).toMatchObject(failed(1, /error: pier.json: cannot write it/));
    expect(JSON.parse(done.stdout).structures[0].records).toHaveLength(3);
    expect(text(path('f.xml'))).toContain('id="Pier"');
  });

  it('loses no other file of a report', () => {
    const { run, path } = workspace(STUDY);
    mkdirSync(path('out/warnings.csv'), { recursive: true });
    const done = run(...ASSESS, '--json');
    expect(done).toMatchObject(failed(1, /warnings.csv: cannot write it/));
    expect(text(path('out/result.json'))).toBe(done.stdout);
    expect(readdirSync(path('out'))).toContain('report.html');
  });
});

it('finishes the report though stderr and stdout are closed', async () => {
  const { path, env } = workspace(STUDY);
  const child = spawn(process.execPath, [BIN, ...ASSESS], { cwd: path('.'), env });
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(JSON.parse(text(path('out/result.json'))).warnings.length).toBeGreaterThan(0);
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

  it('a full disk leaves the earlier report whole, and the results are printed', () => {
    const folder = workspace(STUDY);
    const earlier = folder.json(...ASSESS);
    const contents = () => readdirSync(folder.path('out')).map((name) => text(folder.path(`out/${name}`)));
    const before = contents();
    const done = onSmallDisk(folder, `${ASSESS.join(' ')} --json`);
    expect(done).toMatchObject(failed(1, /report.html: cannot write it/));
    expect([JSON.parse(done.stdout), contents()]).toEqual([earlier, before]);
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
