import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, workspace } from '../support/cli.js';
import { at2Text, noise, pulseRecord } from '../support/motions.js';
import { describeInCi } from '../support/needs.js';
import { smallStudy } from '../support/studies.js';

const PULSES = [1, 1.6, 2.4, 3.2];
/** Pulses with shaking on top, and two motions without one. */
function recordFolder() {
  const shaken = (period, n) => {
    const [pulse, { acceleration }] = [pulseRecord(period), noise(n + 1, { count: 3000 })];
    return { ...pulse, acceleration: pulse.acceleration.map((value, i) => value + 0.6 * acceleration[i]) };
  };
  const records = [...PULSES.map(shaken), noise(8), noise(9)];
  return {
    ...Object.fromEntries(
      records.map((record, n) => [`records/r${n}.AT2`, at2Text(record, `Test, 1/2/2000, Station ${n}, 90`)]),
    ),
    'list.csv': `file,magnitude,mechanism\n${PULSES.map((_, n) => `r${n}.AT2,${6 + n / 3},reverse\n`).join('')}`,
  };
}
const svg = (path) => expect(readFileSync(path, 'utf8')).toMatch(/^<svg(?!.*NaN)/s);

it('predict prints ratios[period][strength], and refuses with status 2', () => {
  const { json, run, path } = workspace();
  const flags = ['--periods', '0.8,2', '--strength-ratios', '2,4', '--pulse-period', '2', '--vs30', '400'];
  const { ratios } = json('predict', '--model', 'iervolino-2012', ...flags, '--plot', 'p.svg');
  expect(ratios).toEqual(
    [
      [1.223012, 1.838181],
      [0.872001, 0.7753046],
    ].map((row) => row.map((value) => expect.closeTo(value, 5))),
  );
  svg(path('p.svg'));
  expect(run('predict', '--model', 'fema-356', ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cornerPeriod'),
  });
});

it('target reads a curve and a spectrum from files, and keeps the procedures that are possible', () => {
  const pushover = { period: 0.35, weight: 3e6, c0: 1.3, cm: 0.9, curve: 'push.csv' };
  const { json, run, path } = workspace({
    'in/push.csv':
      'Displacement (mm);Base shear (kN)\n-10;-400\n-30;-800\n-60;-1000\n-150;-1100\n-250;-1150\n',
    'in/spectrum.csv': 'T (s),Sa (m/s2)\n0.15,10.2969825\n0.4,10.2969825\n',
    'in/s.json': {
      version: 1,
      static: { spectrum: { type: 'file', file: 'spectrum.csv', cornerPeriod: 0.5 }, vs30: 400 },
      structures: [{ name: 'frame', pushover }],
    },
  });
  const { structures, warnings } = json('target', 'in/s.json', '--plot', 't.svg');
  expect(structures[0].staticTargets).toMatchObject([
    { procedure: 'fema-356', displacement: expect.closeTo(0.04932457, 6) },
    { procedure: 'fema-440' },
    { procedure: 'asce-41', displacement: expect.closeTo(0.06108896, 6) },
    { procedure: 'n2', displacement: null },
  ]);
  expect(warnings.slice(0, 2).map(({ code }) => code)).toEqual(['target-unavailable', 'curve-cleaned']);
  svg(path('t.svg'));
  expect(run('target', 'in/s.json', '--procedures', 'esfahanian-2015').stderr).toContain('scenario');
  expect(json('capacity', 'in/push.csv', '--shear-column', '2', '--plot', 'c.svg').curve[1]).toEqual([
    0.01, 400e3,
  ]);
});

it('predict-ida gives the capacity of SPO2IDA', () => {
  const { json, path } = workspace();
  const { collapse } = json(
    'predict-ida',
    '--period',
    '1',
    '--capping-ductility',
    '1',
    '--post-cap-slope',
    '-0.2',
    '--plot',
    'i.svg',
  );
  expect(collapse.p50).toBeWithin(3.410806, 0.003);
  svg(path('i.svg'));
});

it('calibrates, refits, and uses the saved refit in predict and in a study', () => {
  const { json, run, path } = workspace({
    ...recordFolder(),
    's.json': smallStudy({ demand: { pulseRatio: 'mine.json' } }),
  });
  const suite = ['records', '--list', 'list.csv'];
  const { groups, errors } = json('calibrate', ...suite, '--periods', '0.5,1', '--plot', 'c.svg');
  expect(groups.map(({ group, count }) => `${group} ${count}`)).toEqual([
    'all 6',
    'pulse 4',
    'no-pulse 2',
    'dip-slip 4',
  ]);
  expect(errors.map(({ model }) => model)).toEqual(
    expect.arrayContaining(['esfahanian-refit-dip-slip', 'fema-356']),
  );
  expect(json('pulse-periods', ...suite, '--plot', 'p.svg').onMagnitude[0].count).toBe(4);

  const refit = ['refit', ...suite, '--form', 'esfahanian-2015', '--bootstrap', '20', '--out', 'mine.json'];
  const { fit, fitted } = json(...refit, '--plot', 'r.svg');
  for (const name of ['c', 'p', 'r']) svg(path(`${name}.svg`));
  expect(run(...refit).stderr).toContain('--force');
  const predicted = json(
    'predict',
    '--model',
    'mine.json',
    '--periods',
    '2',
    '--strength-ratios',
    '4',
    '--pulse-period',
    '5',
    '--vs30',
    '400',
  );
  expect(predicted.ratios[0][0]).toBeWithin(fitted[fit.grid.indexOf(0.4)][2], 1e-9);
  const { structures, models } = json('assess', 's.json', '--out', 'out');
  expect(structures[0].targetDisplacements[0].spread[0]).toMatchObject({ model: 'mine', chosen: true });
  expect(models.map(({ id }) => id)).toContain('mine');
});

it('fails with status 1 and saves nothing when a refit does not converge', () => {
  const { run, path } = workspace(recordFolder());
  // So far above T/Tp = 1, the data say nothing of the bump at short periods.
  const { status, stdout } = run(
    'refit',
    'records',
    '--period-ratios',
    '4:9:1',
    '--strength-ratios',
    '4',
    '--out',
    'bad.json',
  );
  expect([status, stdout.includes('DID NOT CONVERGE'), existsSync(path('bad.json'))]).toEqual([
    1,
    true,
    false,
  ]);
});

describeInCi('the scripts that repeat studies of demand', () => {
  it.each([
    'baltzopoulos-2015-ratios',
    'baltzopoulos-2015-ida',
    'baltzopoulos-2015-targets',
    'esfahanian-2015',
    'yazgan-2003-ratios',
  ])('examples/%s.js draws its figures from a folder of records', (name) => {
    const { path } = workspace(recordFolder());
    const { status, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, `examples/${name}.js`), 'records', '--list', 'list.csv'],
      { cwd: path('.'), encoding: 'utf8' },
    );
    expect(status, stderr).toBe(0);
    const page = readFileSync(path(`out/${name}.html`), 'utf8');
    expect(page.match(/<svg/g).length).toBeGreaterThan(5);
    expect(page).not.toContain('NaN');
  });

  it('scripts/pulse-ida-tables.js writes tables that predict-ida reads', () => {
    const { json, path } = workspace(recordFolder());
    const script = [
      join(ROOT, 'scripts/pulse-ida-tables.js'),
      'records',
      '--suite',
      'four pulses',
      '--out',
      'own.json',
    ];
    const { status, stderr } = spawnSync(process.execPath, script, { cwd: path('.'), encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    const { hardening, periodRatios, strengthRatios } = JSON.parse(readFileSync(path('own.json'), 'utf8'));
    const ductility = hardening[periodRatios.indexOf(0.5)][strengthRatios.length + strengthRatios.indexOf(2)];
    const flags = [
      '--period',
      '1',
      '--pulse-period',
      '2',
      '--ductilities',
      String(ductility),
      '--tables',
      'own.json',
    ];
    const { p50, warnings } = json('predict-ida', ...flags);
    expect(p50[0]).toBeWithin(2, 1e-9);
    expect(warnings[0].message).toContain('four pulses');
  });
});
