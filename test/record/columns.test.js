import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noise } from '../support/motions.js';
import { GAL, read } from './samples.js';

const valuesOf = (seed) =>
  Array.from(noise(seed, { count: 240 }).acceleration, (value) => Number(value.toFixed(6)) + 0);
const [A, B] = [valuesOf(1), valuesOf(2)];
const table = (row, values = A) =>
  `${values.map((value, i) => row((i / 100).toFixed(2), value.toFixed(6), i)).join('\n')}\n`;
const PAIRS = table((t, a) => `${t},${a}`);
const CLEAN = `time (s),acceleration (g)\n${PAIRS}`;
const SINGLE = table((_, a) => a);
const wrap = (text, count, separator = ' ') =>
  text.replace(/\n/g, ((i) => () => (++i % count ? separator : '\n'))(0));
const commas = (text, separator) => text.replaceAll(',', separator).replaceAll('.', ',');
const [G, BOTH] = [{ unit: 'g' }, { unit: 'g', dt: 0.01 }];

it.each([
  ['a clean file', CLEAN],
  ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['a legacy code page', Buffer.from(`Séisme\ntemps (s),accélération (g)\n${PAIRS}`, 'latin1')],
  ['semicolons and decimal commas', commas(CLEAN, ';')],
  ['tabs and decimal commas', commas(CLEAN, '\t')],
  [
    'quoted decimal commas',
    commas(
      table((t, a) => `"${t}","${a}"`),
      '|',
    ).replaceAll('|', ','),
    G,
  ],
  ['one column with decimal commas', commas(SINGLE, ''), BOTH],
  [
    'titles and comments',
    `El Centro 1940\n1940\nPGA = 312 (cm/s2)\n\n${CLEAN.replace('\n0.05', '\n# note\n\n0.05')},\n,\n`,
  ],
  ['a row of units', `Time,Acc\ns,g\n${PAIRS}`],
  ['a comment as headings', `# t[s] a[g]\n${PAIRS.replaceAll(',', '  ')}`],
  ['the unit and step in notes', `# Units: g\n# dt = 0.01 s\n${SINGLE}`],
  ['a sampling rate', `Sampling rate: 100 Hz\nacc_g\n${SINGLE}`],
  ['the count and step alone', `240 0.01\n${SINGLE}`, G],
  ['D exponents', table((t, a) => `${t} ${Number(a).toExponential(6).replace('e', 'D')}`), G],
  ['milliseconds', `time (ms),a (g)\n${table((_, a, i) => `${10 * i},${a}`)}`],
  ['columns in reverse', table((t, a) => `${a},${t}`), G],
  ['row numbers and remarks', `,time,acc (g),note\n${table((t, a, i) => `${i},${t},${a},ok`)}`],
  ['velocity beside it', `t,vel (cm/s),acc (g)\n${table((t, a, i) => `${t},${B[i]},${a}`)}`],
  ['typographic minus signs', CLEAN.replaceAll('-', '\u2212')],
  ['rows that wrap', wrap(SINGLE, 8), BOTH],
  ['rows that wrap, the last short', wrap(SINGLE, 7), BOTH],
  ['rows that wrap, under a title of as many words', `El Centro N S acceleration\n${wrap(SINGLE, 5)}`, BOTH],
  ['a title that is no heading', `Time history of Maule (2010)\n${SINGLE}`, BOTH],
  ['shortest numbers and no last line end', A.join('\n'), BOTH],
  ['a title of two words', `Acceleration, g\n${PAIRS.replaceAll(',', ' ')}`, { dt: 0.5 }],
  ['a label before each row', `name,time,acc (g)\n${table((t, a) => `x,${Number(t)},${Number(a)}`)}`],
  ['a closing line', `${CLEAN}End of data\n`],
  ['wrapped pairs', wrap(PAIRS, 3, ','), G],
  ['one long row', SINGLE.trim().replaceAll('\n', ','), BOTH],
])('reads %s', (_, data, options) => {
  const { records } = read(data, options);
  expect(
    records.map(({ name, dt, acceleration }) => [name, dt, Array.from(acceleration, (value) => value + 0)]),
  ).toEqual([['a', 0.01, A]]);
});

it.each([
  ['cm/s²', GAL],
  ['gal', GAL],
  ['m/sec^2', 100 * GAL],
  ['mg', 0.001],
  ['%g', 0.01],
  ['g/10', 0.1],
])('takes the unit %s from a heading or a note', (unit, factor) => {
  for (const header of [`time,acc [${unit}]`, `Acceleration in ${unit}\ntime,value`])
    expect(read(`${header}\n${PAIRS}`, { unit: 'ft/s2' }).records[0].acceleration[100]).toBeWithin(
      A[100] * factor,
      1e-14,
    );
});

it('keeps the station, event and component that notes give', () => {
  expect(read(`# Event: Quake\n# Station: Hill\n# Component: UP\n${CLEAN}`).records[0]).toMatchObject({
    event: 'Quake',
    station: 'Hill',
    orientation: 'vertical',
  });
});

describe('several channels', () => {
  it('are named apart, with directions only where the headings give them', () => {
    const rows = table((t, a, i) => `${t},${a},${B[i]},${-a}`);
    const found = (header) =>
      read(header + rows, G).records.map(({ name, orientation, azimuth }) => [name, orientation, azimuth]);
    expect(found('time,NS,EW,UD\n')).toEqual([
      ['a NS', 'horizontal', 0],
      ['a EW', 'horizontal', 90],
      ['a UD', 'vertical', undefined],
    ]);
    expect(found('time,acc 1,acc 2,acc_z\n').map(([, orientation]) => orientation)).toEqual([
      undefined,
      undefined,
      'vertical',
    ]);
    expect(found('')).toEqual([1, 2, 3].map((n) => [`a channel ${n}`, undefined, undefined]));
  });

  it('are told from wrapped rows', () => {
    const { records, warnings } = read(
      table((_, a, i) => `${a} ${B[i].toFixed(6)}`),
      BOTH,
    );
    expect([records.length, records[1].acceleration[100], warnings[0].code]).toEqual([
      2,
      B[100],
      'assumed-in-reading',
    ]);
  });

  it('do not include an unnamed velocity', () => {
    let velocity = 0;
    const { records, warnings } = read(
      table((t, a, i) => `${t} ${a} ${(velocity += 4.9 * (A[i] + (A[i - 1] ?? 0))).toFixed(4)}`),
      G,
    );
    expect([records.length, warnings[0].message]).toEqual([
      1,
      expect.stringContaining('column 3 as velocity'),
    ]);
  });
});

describe('times', () => {
  it('give the true step although rounded in print', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(60, 80, 128, 200, 256, 300),
        fc.integer({ min: 2, max: 7 }),
        fc.nat(3),
        (rate, digits, start) => {
          expect(
            read(
              table((_, a, i) => `${((i + start) / rate).toFixed(digits)} ${a}`),
              G,
            ).records[0].dt,
          ).toBe(1 / rate);
        },
      ),
      { numRuns: 100 },
    );
  });

  it('show any missing row', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: A.length - 2 }), (row) => {
        expect(() => read(PAIRS.split('\n').toSpliced(row, 1).join('\n'), BOTH)).toFailWith(
          'invalid-record',
          new RegExp(`line ${row + 1}: .*gap`),
        );
      }),
    );
  });
});

it.each([
  ['no unit', PAIRS, {}],
  ['no time step', SINGLE, G],
  ['uneven', CLEAN.replace('\n0.50,', '\n0.503,')],
  ['repeated', CLEAN.replace('\n0.50,', '\n0.49,')],
  ['milliseconds', table((_, a, i) => `${10 * i} ${a}`)],
  ['line 2: expected a number, found "NaN"', CLEAN.replace('\n0.00,', '\nNaN,')],
  ['line 1: expected a number, found "#N/A"', `#N/A\n${SINGLE}`],
  ['line 3: expected a number, found "n/a"', CLEAN.replace(/\n0\.01,.*/, '\n0.01,n/a')],
  ['line 52: expected 2 numbers', CLEAN.replace(/\n0\.50,.*/, '\n0.50,')],
  ['cut short inside its last number', CLEAN.slice(0, -3)],
  ['may part two columns or mark a decimal', commas(PAIRS, ',')],
  ['decimal commas throughout', commas(PAIRS, ';').replace('0,50;', '1.000,50;')],
  ['2 channels or one channel wrapped', table((_, a) => `${a} ${a}`)],
  ['found "counts"', `time,acc (counts)\n${PAIRS}`],
  ['a plain unit', `Units: 0.01 g\n${PAIRS}`],
  ['expected a unit of acceleration', `time,acc x 100 (g)\n${PAIRS}`],
  ['the step of the time column', `dt = 0.02\n${PAIRS}`],
  ['promises 300', `# NPTS: 300\n${SINGLE}`],
  ['only times', `time (s)\n${table((t) => t)}`],
])('refuses, saying: %s', (message, data, options = BOTH) =>
  expect(() => read(data, options)).toFailWith('invalid-record', message),
);

it.each(['time,velocity (cm/s)', 'time (s),value (cm)', 'Velocity time history', 'Period (s),Sa (g)'])(
  'does not take "%s" for acceleration',
  (header) => {
    expect(() => read(`${header}\n${PAIRS}`, BOTH)).toFailWith('not-acceleration');
  },
);
