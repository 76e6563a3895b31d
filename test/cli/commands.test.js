import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildProgram } from '../../bindings/cli/program.js';
import { workspace } from '../support/cli.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { describeWithShared, shared } from '../support/shared.js';
import { smallStudy } from '../support/studies.js';

const FILES = {
  'data/pulse.AT2': at2Text(pulseRecord(2)),
  'data/noise.AT2': at2Text(noise(1), 'Other event, 1/2/2000, Test station, 0'),
  'data/notes.txt': 'Not a record.',
};

describe('commands', () => {
  it('init writes a study that assess runs, and does not overwrite', () => {
    const { run, path } = workspace();
    expect(run('init', 'study.yaml').status).toBe(0);
    expect(run('init', 'study.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    const { status, stdout, stderr } = run('assess', 'study.yaml', '--out', 'a/b');
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringContaining('report.html'),
      expect.stringContaining('[####'),
    ]);
    expect(readdirSync(path('a/b'))).toEqual(
      expect.arrayContaining(['report.html', 'result.json', 'target-displacements.csv']),
    );
  });

  it('assess finds records relative to the study, and prints what it writes', () => {
    const { json, path } = workspace({
      ...FILES,
      'studies/s.json': smallStudy({ records: { files: ['../data/*.AT2'] } }),
    });
    const result = json('assess', 'studies/s.json', '--out', 'out');
    expect(result.records.map(({ name, isPulse }) => [name, isPulse])).toEqual([
      ['noise.AT2', false],
      ['pulse.AT2', true],
    ]);
    expect(JSON.parse(readFileSync(path('out/result.json'), 'utf8'))).toEqual(result);
    expect(
      json('assess', 'studies/s.json', '--records', 'data/noise.AT2').structures[0].targetDisplacements[0]
        .simulated.pulse,
    ).toBeNull();
  });

  it('hazard gives curves, ordinates and disaggregation', () => {
    const { json, run } = workspace({ 's.json': smallStudy() });
    const { version, hazard } = json('hazard', 's.json', '--disaggregate', 'exceedance');
    expect([version, hazard.curves[0].levels, hazard.disaggregation[0].given]).toEqual([
      1,
      [0.01, 0.1, 1],
      'exceedance',
    ]);
    expect(hazard.uniformHazard[0].nearSource).toBeWithin(0.483, 0.005);
    expect(run('hazard', 's.json', '--curves', '--csv').stdout.trim().split('\n')).toHaveLength(4);
  });

  it('spectrum, pulse and ratios keep the order of their input', () => {
    const { json, run } = workspace(FILES);
    const files = ['data/pulse.AT2', 'data/noise.AT2'];
    const { spectra } = json('spectrum', ...files, '--periods', '1,0.1:0.3:0.1', '--damping', '0.1');
    expect(spectra[0].periods).toEqual([1, 0.1, 0.2, 0.3]);
    expect(spectra[1].sd[0]).toBeWithin(newmark(noise(1), { period: 1, damping: 0.1 }).peak, 0.002);
    expect(json('pulse', ...files).pulses[0]).toMatchObject({
      name: 'pulse.AT2',
      isPulse: true,
      pulsePeriod: 2.058,
      azimuth: 90,
    });
    expect(
      json('ratios', ...files, '--periods', '0.5,1', '--strength-ratios', '1,2,4').records[1].ratios[1],
    ).toEqual([1, expect.any(Number), expect.any(Number)]);
    expect(run('spectrum', files[0], '--periods', '1').stdout).toMatch(/Sd \(m\) +PSV \(m\/s\) +PSA \(g\)/);
  });

  it('a folder is read whole, listing what is not a record', () => {
    const { pulses, warnings } = workspace(FILES).json('pulse', 'data');
    expect([pulses.length, warnings]).toEqual([
      2,
      [expect.objectContaining({ code: 'file-skipped', message: expect.stringContaining('notes.txt') })],
    ]);
  });

  it('respond goes structure by structure, with the scale', () => {
    const structures = [
      { name: 'a', oscillator: { period: 1 } },
      { name: 'b', oscillator: { period: 1, yieldSa: 0.1 } },
    ];
    const { json, path } = workspace({
      ...FILES,
      's.json': { version: 1, records: { files: ['data/*.AT2'], scale: 2 }, structures },
    });
    const { responses } = json('respond', 's.json', '--plot', 'loops.svg');
    expect(readFileSync(path('loops.svg'), 'utf8').match(/>Force \/ weight</g)).toHaveLength(4);
    expect(responses.map(({ structure, record }) => structure + record)).toEqual([
      'anoise.AT2',
      'apulse.AT2',
      'bnoise.AT2',
      'bpulse.AT2',
    ]);
    expect(responses[3].peakDisplacement).toBeWithin(
      2 * newmark(pulseRecord(2), { period: 1, yieldSa: 0.05 }).peak,
      0.002,
    );
  });

  it('are listed in groups, with assess first and a line for each', () => {
    const { stdout } = workspace().run('--help');
    expect(stdout.match(/^\w+(?=:$)/gm).join(' ')).toBe(
      'Options Start Records Site Structure Research Services',
    );
    expect(stdout).toMatch(/^Start:\n {2}assess /m);
    expect(stdout).not.toMatch(/^ {8}/m);
  });

  it('each has help with an example, and says what every flag is', () => {
    for (const command of buildProgram(() => {}).commands) {
      let help = '';
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      expect(help).toContain(`Example:\n  nearfault ${command.name()}`);
      for (const { long, description } of command.options)
        expect(description, `${command.name()} ${long}`).not.toMatch(/^(\(|of |in |for |likewise|$)/);
    }
  });

  it('shows the flags of the command that help is asked about', () => {
    expect(workspace().run('help', 'hazard').stdout).toContain('--return-periods <list>');
  });
});

describe('bad input', () => {
  it.each([
    [
      ['assess', 'typo.json', '--out', 'out'],
      /typo\.json: line \d+: unknown key "sites"; did you mean "site"/,
    ],
    [['assess', 's.json', '--out', 'out', '--records', 'cut.AT2'], /cut\.AT2: line/],
    [['assess', 's.json', '--out', 'out', '--records', 'none/*.AT2'], /no file matches/],
    [['hazard', 'missing.yaml'], /missing\.yaml: cannot read it/],
    [['spectrum', 'data/pulse.AT2', '--periods', '-1'], /periods\[0\].*found -1/],
    [['spectrum', 'data/pulse.AT2', '--periods', '0:1:1e-9'], /at most 10000/],
    [['spectrum', 'data/pulse.AT2', '--damping', 'NaN'], /Expected a number/],
    [['respond', 's.json'], /"records"/],
  ])('%j gives one message and writes nothing', (args, message) => {
    const { run, path } = workspace({
      ...FILES,
      's.json': smallStudy(),
      'typo.json': smallStudy({ sites: 1 }),
      'cut.AT2': FILES['data/noise.AT2'].slice(0, 900),
    });
    const { status, stdout, stderr } = run(...args);
    expect([status, stdout, stderr.trim().split('\n').length, existsSync(path('out'))]).toEqual([
      2,
      '',
      1,
      false,
    ]);
    expect(stderr).toMatch(message);
  });

  it('leaves earlier results whole when one file cannot be written', () => {
    const { run, path } = workspace({
      's.json': smallStudy(),
      'out/report.html': 'earlier',
      'out/result.json/blocker': '',
    });
    expect(run('assess', 's.json', '--out', 'out').status).toBe(1);
    expect([readFileSync(path('out/report.html'), 'utf8'), readdirSync(path('out'))]).toEqual([
      'earlier',
      ['report.html', 'result.json'],
    ]);
  });
});

describeWithShared('the main job on recorded motions', () => {
  it('simulates 0.54 and 0.66 of the regression for the five- and six-storey frames', () => {
    const files = ['pulse', 'ordinary'].map((folder) => shared(`records/${folder}/*.AT2`));
    const { structures, warnings } = workspace().json(
      'assess',
      shared('studies/site-a-characteristic.yaml'),
      '--records',
      ...files,
      '--out',
      'out',
    );
    const shares = structures.map(
      ({ targetDisplacements: [{ simulated, pulse }] }) => simulated.pulse / pulse,
    );
    expect(shares.slice(1)).toEqual([expect.closeTo(0.54, 1), expect.closeTo(0.66, 1)]);
    expect(warnings.filter(({ code }) => code === 'duplicate-record')).toHaveLength(6);
  });
});
