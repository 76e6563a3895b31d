import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../support/cli.js';
import { at2Text, G, noise, pulseRecord } from '../support/motions.js';

const header = (component) => `Quake, 1/2/2000, Hill, ${component}`;
const FILES = {
  'in/a.AT2': at2Text(pulseRecord(2), header(0)),
  'in/b.AT2': at2Text(noise(1, { count: 3000 }), header(90)),
  'in/up.AT2': at2Text(noise(2), header('UP')),
};

it('info lists each channel', () => {
  const { records } = workspace(FILES).json('info', 'in');
  expect(records[0]).toMatchObject({
    name: 'a.AT2',
    dt: 0.01,
    npts: 3000,
    station: 'Hill',
    azimuth: 0,
    pgv: expect.closeTo(0.87, 2),
  });
  expect(records[2].orientation).toBe('vertical');
});

it('pairs for --rotd and Shahi-Baker, leaving the vertical out', () => {
  const { json, run } = workspace(FILES);
  const { spectra, warnings } = json('spectrum', 'in', '--rotd', '--periods', '1');
  expect([spectra.length, spectra[0].rotD100[0] > spectra[0].rotD50[0], warnings[0].code]).toEqual([
    1,
    true,
    'unpaired-record',
  ]);
  expect(json('pulse', 'in/a.AT2', 'in/b.AT2', '--method', 'shahi-baker-2014').pulses).toMatchObject([
    { isPulse: true, name: 'a.AT2 + b.AT2' },
  ]);
  expect(run('spectrum', 'in/a.AT2', 'in/up.AT2', '--rotd')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('vertical'),
  });
});

it.each([['info'], ['spectrum'], ['spectrum', '--fourier'], ['pulse'], ['ratios']])(
  '%s %s draws a figure in which names stay text',
  (...command) => {
    const { run, path } = workspace({ '<b>&.AT2': FILES['in/a.AT2'] });
    expect(run(...command, '<b>&.AT2', '--plot', 'figure.svg').status).toBe(0);
    const svg = readFileSync(path('figure.svg'), 'utf8');
    expect(svg).toMatch(/^<svg xmlns.*&#60;b&#62;&#38;/s);
    expect(svg).not.toMatch(/NaN|<b>/);
  },
);

it('convert rotates, processes and writes, and replaces nothing unasked', () => {
  const { json, run, path } = workspace(FILES);
  const args = [
    'convert',
    'in',
    '--rotate',
    'fault-normal',
    '--strike',
    '90',
    '--trim',
    '5,15',
    '--scale',
    '2',
    '--out',
    'normal.txt',
    '--out-unit',
    'm/s2',
  ];
  expect(json(...args).records).toMatchObject([{ file: 'normal.txt', npts: 1001 }]);
  expect(Number(readFileSync(path('normal.txt'), 'utf8').split('\n')[500])).toBeWithin(
    -2 * G * pulseRecord(2).acceleration[1000],
    1e-5,
  );
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  json('convert', 'in', '--to', 'csv', '--out', 'tables');
  expect(json('info', 'tables').records.map(({ pga }) => pga)).toEqual(
    json('info', 'in').records.map(({ pga }) => expect.closeTo(pga, 9)),
  );
});

it('synthesize writes pairs that stay marked as synthetic', () => {
  const { json, path } = workspace();
  json('synthesize', '--magnitude', '7', '--distance', '6', '--vs30', '500', '--count', '2', '--out', 'made');
  expect(readdirSync(path('made'))).toHaveLength(4);
  expect(json('pulse', 'made', '--method', 'shahi-baker-2014').pulses).toHaveLength(2);
  json('synthesize', '--amplitude', '1', '--pulse-period', '2', '--out', 'pulse.AT2');
  expect(json('info', 'pulse.AT2').records[0].event).toMatch(/^Synthetic/);
});
