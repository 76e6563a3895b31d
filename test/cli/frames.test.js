import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { driftSpectrum, frameModes, framePushover, frameResponse } from '../../bindings/index.js';
import { ROOT, workspace } from '../support/cli.js';
import { expectWithin, imk, steelFrame } from '../support/frames.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { describeInCi } from '../support/needs.js';
import { describeWithShared, shared, sharedJson } from '../support/shared.js';

const frame = steelFrame({ count: 2, beam: imk, column: imk });
const record = pulseRecord(1);
const files = (
  structures = [
    { name: 'steel', frame },
    { name: 'plain', oscillator: { period: 1, yieldSa: 0.2 } },
  ],
) => ({
  'a.AT2': at2Text(record),
  'study.json': { version: 1, records: { files: ['a.AT2'] }, structures },
});

it('gives the modes and pushover of frames, and passes over other structures', () => {
  const { json, path } = workspace(files());
  const modes = json('modes', 'study.json');
  expect(modes.structures[0].modes).toEqual(frameModes({ frame }).modes);
  expect(modes.warnings[0].code).toBe('structure-skipped');
  const { structures } = json(
    'pushover',
    'study.json',
    '--pattern',
    'uniform',
    '--roof-drift',
    '0.03',
    '--plot',
    'curve.svg',
  );
  const { periods, curve } = framePushover({ frame, pattern: 'uniform', roofDrift: 0.03 });
  expect(structures).toMatchObject([{ name: 'steel', periods, curve }]);
  expect(readFileSync(path('curve.svg'), 'utf8')).toContain('Beams yield');
});

it('responds with frames and oscillators in their order, and writes their histories', () => {
  const { json, path } = workspace(files());
  const { responses } = json('respond', 'study.json', '--history', 'out');
  expect(responses.map(({ structure }) => structure)).toEqual(['steel', 'plain']);
  expectWithin(responses[0].peakDrifts, frameResponse({ frame, record }).peakDrifts, 1e-4);
  expect(responses[1]).not.toHaveProperty('peakDrifts');
  const name = readdirSync(path('out')).find((file) => file.startsWith('steel'));
  const [headings, ...rows] = readFileSync(path(`out/${name}`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const roof = rows.map((row) => Math.abs(row[headings.indexOf('floor 2 displacement (m)')]));
  expectWithin([Math.max(...roof)], [responses[0].peakDisplacement], 0.002);
});

it('gives drift estimates, a drift spectrum and an IDA in drift', () => {
  const { json, path } = workspace(files());
  const [{ maxDrift }] = json('drifts', 'study.json', '--plot', 'd.svg').structures[0].comparisons;
  expect(readFileSync(path('d.svg'), 'utf8')).toMatch(/Elastic drifts: steel[^]*a\.AT2[^]*first-mode/);
  expectWithin([maxDrift], [frameResponse({ frame, record, method: 'modal' }).maxDrift], 1e-4);
  const { spectra } = json('drift-spectrum', 'a.AT2', '--periods', '0.5,1', '--stiffness-ratio', '0.5');
  expectWithin(
    spectra[0].maxDrift,
    driftSpectrum({ record, periods: [0.5, 1], stiffnessRatio: 0.5 }).maxDrift,
    1e-4,
  );
  expect(json('ida', 'study.json').structures).toMatchObject([
    { demand: 'storey-drift', records: [{ collapse: { status: 'reached' } }] },
  ]);
});

it('refuses a mechanism by name, as bad input', () => {
  const loose = steelFrame({ base: 'pinned', beam: () => ({ type: 'pin' }) });
  const { status, stderr } = workspace(files([{ name: 'loose', frame: loose }])).run('respond', 'study.json');
  expect(status).toBe(2);
  expect(stderr).toMatch(/study.json: loose: the frame is a mechanism/);
});

describeInCi('the scripts that repeat studies of frames', () => {
  it("reruns Yazgan's study on a folder of records", () => {
    const { path } = workspace({
      'records/a.AT2': at2Text(record),
      'records/b.AT2': at2Text(noise(1, { count: 500 })),
    });
    const script = [join(ROOT, 'examples/yazgan.js'), path('out'), path('records')];
    const { stdout } = spawnSync(process.execPath, script, { encoding: 'utf8' });
    expect(stdout).toMatch(/190 frames × 2 records, 1 with a pulse.*-2\.0 to \+4\.7.*-5\.8 to \+11\.6/s);
    const page = readFileSync(path('out/yazgan.html'), 'utf8');
    expect(page.match(/<h2>Figure/g)).toHaveLength(9);
    expect(page).not.toContain('NaN');
  });

  it("compares Kamaris' designs at six sites, where dampers and distance lower the risk", () => {
    const motions = [
      ...[1, 2, 3].map((seed) => noise(seed, { count: 400 })),
      ...[1, 1.5, 2].map(pulseRecord),
    ];
    const { path } = workspace(
      Object.fromEntries(
        motions.map((motion, i) => [`records/${i}.AT2`, at2Text(motion, `Event, 1/2/2000, Station ${i}, 0`)]),
      ),
    );
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, 'examples/kamaris.js'), path('records')],
      { encoding: 'utf8' },
    );
    expect(stdout, stderr).toMatch(/6 recorded motions, 3 with a pulse\. 0 of \d+ runs did not converge/);
    const [plain, damped] = ['CP3D MRF', 'HP20D MRF'].map((name) =>
      stdout
        .split('\n')
        .find((line) => line.startsWith(name))
        .match(/[\d.]+(?= \()/g)
        .map(Number),
    );
    expect(plain).toHaveLength(6);
    plain.forEach((chance, i) => expect(damped[i]).toBeLessThan(chance));
    expect(plain[2]).toBeLessThan(plain[0]);
  });
});

describeWithShared('the study of steel frames', () => {
  it('runs unchanged, to the drifts of OpenSees', () => {
    const { responses } = workspace().json('respond', shared('studies/steel-frames.yaml'));
    const { runs } = sharedJson('reference/opensees/frame5-response.json');
    ['bilinear', 'bilinear_dampers'].forEach((variant, i) => {
      const expected = runs.find((run) => run.variant === variant && run.scale === 1.5);
      expectWithin(responses[i].peakDrifts, expected.peak_drift, 0.003);
      expectWithin(responses[i].residualDrifts, expected.residual_drift, 0.01);
    });
  });
});
