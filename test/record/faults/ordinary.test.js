// Spectra that must not pass for records, and ordinary records that must not be refused.
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { at2, cosmos, knetCsv, read, smc } from '../samples.js';
import { column, directions, lines, PEAK, said, summary, WAVE, wrapped } from './support.js';

const GAL = { unit: 'cm/s2' };
const EXPECTED = [0.01, 200, PEAK];

describe('a spectrum', () => {
  const PERIODS = Array.from({ length: 40 }, (_, i) => (i + 1) / 20);
  const sa = (period) => Math.min(0.4 + 4 * period, 1, 0.5 / period).toFixed(4);
  const table = (row, periods = PERIODS) => periods.map((period) => row(period, sa(period)));
  const SPECTRA = {
    "SeismoSignal's": lines(
      'Accelerogram: G:\\hill.txt',
      'Period [sec]\tAcc./Damp.=2.0%\tAcc./Damp.=5.0%',
      table((t, a) => `${t}\t${a}\t${a}`),
    ),
    'in two rows': lines(PERIODS.join(), PERIODS.map(sa).join()),
    'without headings': lines(table((t, a) => `${t} ${a}`)),
    'of displacement': lines(
      '0 0',
      table((t, a) => `${t} ${a * t * t}`),
    ),
    'under T': lines(
      'T (s),Acc (g)',
      table((t, a) => `${t},${a}`),
    ),
    'at uneven periods': lines(table((t, a) => `${t} ${a}`, [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2])),
    'in Spanish': lines(
      'Periodo;Aceleración',
      table((t, a) => `${t};${a}`),
    ),
    'of several tables': lines(
      'Elastic spectra',
      table((t, a) => `${t} ${a}`),
      'Damping 10 %',
      table((t, a) => `${t} ${a}`),
    ),
    "PEER's": lines(
      'PEER STRONG MOTION DATABASE SPECTRUM. PROCESSING BY PACIFIC ENGINEERING.',
      'QUAKE',
      ' 40 .050 FREQ NO FREQ RD',
      table((t, a) => `1 ${t} ${a}`),
    ),
  };

  it.each(Object.keys(SPECTRA))('%s is no record', (kind) =>
    expect(() => read(SPECTRA[kind], GAL)).toFailWith('not-acceleration', 'spectrum'),
  );

  it('is passed over among records, as is a short, wide table', () => {
    const files = {
      ...SPECTRA,
      wide: lines(
        [0, 1, 2].map((row) =>
          WAVE.slice(50, 80)
            .map((value, i) => value * (i % 2 ? 1 : -1) + row)
            .join(),
        ),
      ),
      record: at2(),
    };
    const found = read(
      zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]))),
      { ...GAL, dt: 0.01 },
    );
    expect([found.records.length, said(found)]).toEqual([
      1,
      expect.stringMatching(/^file-skipped .* 10 files/),
    ]);
  });

  it('is not what a half sine, a step or a curve headed as time is taken for', () => {
    const halfSine = lines(WAVE.slice(60, 81).map((value, i) => `${i / 100} ${Math.abs(value)}`));
    for (const file of [halfSine, lines(table((t) => `${t} 1`)), `time,acc\n${SPECTRA['without headings']}`])
      expect(read(file, GAL).records).toHaveLength(1);
  });
});

it('takes a bare 0 at the very end for a zero, and says so', () => {
  const file = [...WAVE.slice(0, -1).map((value) => value.toExponential(14)), '0'].join('\n');
  expect([summary(file, { ...GAL, dt: 0.01 }), said(read(file, { ...GAL, dt: 0.01 }))]).toEqual([
    EXPECTED,
    expect.stringContaining('bare 0'),
  ]);
});

it('takes the promised values of an SMC file with up to a line more', () => {
  const found = read(smc({ more: { 17: 4 } }));
  expect([found.records[0].acceleration.length, said(found)]).toEqual([
    4,
    expect.stringContaining('the last 8 are left out'),
  ]);
  expect(() => read(smc({ more: { 17: 3 } }))).toFailWith('invalid-record', 'promises 3 values');
});

it('reads past padding and closing lines', () => {
  expect(read(`${smc()}${'\0'.repeat(80)}\r\n`)).toEqual(read(smc()));
  expect(read(cosmos().replace('End-of-data', '/&  ------  End of data'))).toEqual(read(cosmos()));
});

it("reads NIED's CSV of a borehole array, and after a spreadsheet has cut its clock to the minute", () => {
  const { records } = read(knetCsv([...'123456']));
  expect(records.map(({ station, component }) => `${station} ${component}`)).toEqual(
    ['borehole', 'surface'].flatMap((place) => ['N-S', 'E-W', 'U-D'].map((way) => `HIL001 ${place} ${way}`)),
  );
  expect(records[0].startTime).toBe(Date.parse('2000-01-02T03:04:00Z') / 1000);
  const saved = knetCsv()
    .replace(/12:04:[\d.]+/g, '12:04')
    .replaceAll(',', ';')
    .replaceAll('.', ',');
  expect(read(saved).records[2].acceleration).toEqual(records[2].acceleration);
});

describe('times of day', () => {
  // They run through midnight.
  const stamped = (row) =>
    WAVE.map((value, i) =>
      row(...new Date(Date.UTC(2000, 0, 1, 23, 59, 59, 10 * i)).toISOString().split(/[TZ]/, 2), value, i),
    );

  it.each([
    ['ISO 8601', stamped((day, time, value) => `${day}T${time}Z  ${value}`)],
    ['a blank in the date', ['Time,Acc', ...stamped((day, time, value) => `${day} ${time},${value}`)]],
    ['a cell for the date', ['Date,Time,Acc', ...stamped((day, time, value) => `${day},${time},${value}`)]],
    ['decimal commas', stamped((_, time, value) => `${time};${value}`.replaceAll('.', ','))],
    ['row numbers and quotes', stamped((day, time, value, i) => `${i + 1},"${day} ${time}",${value}`)],
  ])('serve as times, with %s', (_, rows) => expect(summary(lines(rows), GAL)).toEqual(EXPECTED));

  it('show a gap', () =>
    expect(() =>
      read(lines(stamped((_, time, value) => `${time} ${value}`).toSpliced(50, 1)), GAL),
    ).toFailWith('invalid-record', /line 51: .*gap/));
});

it.each([6, 9])('takes a count and a step with other numbers after them off rows of %i', (perLine) => {
  const file = (count, cells) =>
    lines(
      'hill  fn  Quake,02 Jan 00,03:04PST; Hill',
      `  ${count}  1.00000E-02  0  0  0.  0.  0.  0.  0.`,
      wrapped(perLine, cells),
    );
  expect([summary(file(200), GAL), summary(file(200, [...column(), '0.000000']), GAL)]).toEqual([
    EXPECTED,
    EXPECTED,
  ]);
  expect(() => read(file(300), GAL)).toFailWith('invalid-record', 'line 2: the header promises 300');
});

it("leaves a header that shares some of K-NET's keys to plain columns", () => {
  const file = lines(
    'Origin Time     02/01/2000 03:04:05',
    'Station Code    HIL',
    'Sampling Rate   100 Hz',
    'Direction       Vert. (V)',
    'Max. Acceleration 200.0 cm/sec2',
    'Acceleration data in cm/sec2',
    column(),
  );
  expect([summary(file), directions(file)]).toEqual([EXPECTED, ['vertical']]);
});

it('reads a record that runs across the page', () =>
  expect(summary(lines(WAVE.map((_, i) => i / 100).join(), WAVE.join()), GAL)).toEqual(EXPECTED));

it('reads the names in a zip as UTF-8, or else in the code page of DOS', () => {
  const archive = (name) => Buffer.from(zipSync({ [name]: Buffer.from(at2()) }));
  const dos = Buffer.from(archive('D#zce.AT2').toString('latin1').replaceAll('D#zce', 'D\x81zce'), 'latin1');
  expect([dos, archive('Düzce.AT2')].map((data) => read(data).records[0].name)).toEqual([
    'Düzce.AT2',
    'Düzce.AT2',
  ]);
});
