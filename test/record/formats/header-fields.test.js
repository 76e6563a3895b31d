// The fields of headers that the ordinary sample files leave blank.
import { describe, expect, it } from 'vitest';
import { readValues } from '../../../bindings/record/formats/block.js';
import {
  largerPeak,
  offGroundBelow,
  parseInstant,
  unroundedStep,
  utcSeconds,
} from '../../../bindings/record/formats/facts.js';
import { recordFile } from '../../../bindings/record/formats/file.js';
import { parseDirection, scaledUnitAt } from '../../../bindings/record/formats/labels.js';
import { plainHead } from '../../../bindings/record/formats/plain.js';
import { itHasEdges, told } from '../../support/ranges.js';
import { asa, at2, cosmos, cwb, read, sac, smc } from '../samples.js';

const first = (data) => read(data, { unit: 'cm/s2' }).records[0];
const START = Date.UTC(2000, 0, 2, 3, 4, 5) / 1000;

it.each([
  [0, 1900, 2200],
  [1, 1, 12],
  [2, 1, 366],
  [3, 0, 24],
  [4, 0, 59],
  [5, 0, 61],
])('part %d of a time runs from %d to %d', (part, least, most) =>
  expect(
    [least - 1, least, most, most + 1].map(
      (value) => utcSeconds([2000, 1, 2, 3, 4, 5].with(part, value)) !== undefined,
    ),
  ).toEqual([false, true, true, false]),
);

it.each([
  ['59', 2059],
  ['60', 1960],
  ['99', 1999],
  ['00', 2000],
])('the year %s is %d', (year, full) =>
  expect(parseInstant(`2/1/${year} 03:04:05`, 'day')).toBe(Date.UTC(full, 0, 2, 3, 4, 5) / 1000),
);

it('rounds a 32-bit step back to a whole rate, or else to seven digits', () =>
  expect(
    [1 / 30, 0.0124456789, 0.01 * (1 + 3e-7), 0.0100001, 0.0099999].map((dt) =>
      unroundedStep(Math.fround(dt)),
    ),
  ).toEqual([1 / 30, 0.01244568, 0.01, 0.0100001, 0.0099999]));

it('takes the larger of one or two extremes, and a sensor below 5 m to be in a borehole', () => {
  expect([[], [-3], [2, -3]].map(largerPeak)).toEqual([undefined, '3', '3']);
  expect([5, 5.1].map(offGroundBelow)).toEqual([undefined, '5.1 m below the surface']);
});

it.each([
  ['%g', 'g', 0.01],
  ['mg', 'g', 0.001],
  ['µg', 'g', 1e-6],
  ['um/s2', 'm/s2', 1e-6],
  ['nm/s2', 'm/s2', 1e-9],
])('%s is %s times %d', (name, unit, factor) => expect(scaledUnitAt(name)).toEqual({ unit, factor }));

it('reads bearings in words, and in degrees up to 360', () =>
  expect(['South', 'Oeste', '360', '361'].map((label) => parseDirection(label).azimuth)).toEqual([
    180,
    270,
    0,
    undefined,
  ]));

it.each([
  ['a b\n~\r\nc\nd', { lines: ['a b', '~'], ends: [4, 7] }],
  ['a\nb\n', { lines: ['a', 'b'], ends: [2, 4] }],
  ['a\nb', undefined],
  ['a\rb\nc\n', undefined],
  ['a\x1f\nb\n', undefined],
  ['a\x7f\nb\n', undefined],
  [`${'a'.repeat(4093)}\nb\n`, { ends: [4094, 4096] }],
  [`${'a'.repeat(4094)}\nb\n`, undefined],
])('takes the short cut through two lines of plain ASCII, case %#', (content, head) => {
  const found = plainHead(recordFile(Buffer.from(content)), 2);
  expect([found && { ends: found.ends, lines: found.lines.filter(Boolean) }]).toMatchObject([head]);
});

describe('SAC', () => {
  /** With reals by their word, and texts by their byte. */
  function changed(reals, texts = {}, settings = {}) {
    const bytes = Buffer.from(sac(settings));
    for (const [word, value] of Object.entries(reals)) bytes.writeFloatLE(value, 4 * word);
    for (const [at, value] of Object.entries(texts)) bytes.write(value, Number(at));
    return bytes;
  }

  it('names the event, the network and the hole, and counts times from its reference', () => {
    const bytes = changed(
      { 5: 1.5, 7: -3600, 34: 12.34567, 57: -30.12345 },
      { 448: 'The great quake!', 464: '10      ' },
    );
    bytes.writeInt32LE(250, 4 * 75);
    const found = read(bytes, { unit: 'cm/s2' });
    expect(found.records[0]).toMatchObject({
      event: 'The great quake!, 2000-01-02 02:04',
      station: 'XX.HILL.10.HN',
      startTime: START + 1.75,
      azimuth: expect.closeTo(329.87655, 9),
    });
    expect(told(() => found)).toContain('12.34567 m below');
  });

  it('passes over what is unset or absurd', () => {
    expect(first(sac()).startTime).toBe(START);
    const { startTime, azimuth } = first(changed({ 5: -2e10, 57: -12345 }));
    expect([startTime, azimuth]).toEqual([undefined, undefined]);
  });

  it('trusts a header that says acceleration over a name that does not', () =>
    expect(first(sac({ channel: 'HHE' })).dt).toBe(0.01));
});

describe('SMC', () => {
  it('has its start, station and floor among its integers, counted from 1', () => {
    const more = { 2: 2000, 3: 2, 4: 3, 5: 4, 6: 5, 7: 250, 25: 3, 30: 117 };
    expect(first(smc({ more }))).toMatchObject({
      startTime: START + 0.25,
      station: 'Hill, station 117, floor 3',
    });
    expect(first(smc({ more: { ...more, 7: -32768 } })).startTime).toBe(START);
  });

  it('is vertical at a tilt of 0, and as named where the tilt is unset', () => {
    expect(first(smc({ tilt: 0 })).orientation).toBe('vertical');
    expect(first(smc({ tilt: -32768 }))).toMatchObject({ azimuth: 90, station: 'Hill' });
  });
});

const block = (...lines) => readValues({ lines, start: 0, end: lines.length }, 4);
const FULL = '   1   2   3   4   5';

itHasEdges([
  ['header gives a peak of 1200', 1000, 1200, (most) => read(smc({ reals: { 30: most, 32: -900 } }))],
  ['header gives a peak of 1200', -1000, -1200, (least) => read(smc({ reals: { 30: 900, 32: least } }))],
  ['the last 8 are left out', 3, 4, (count) => read(smc({ more: { 17: count } }))],
  ['the last 2 are left out', 12, 10, (count) => read(smc({ more: { 17: count } }))],
  ['line 14:', 12, 0, (count) => read(smc({ more: { 17: count } }))],
  ['line 18: expected a sampling rate', 0.5, 0, (rate) => read(smc({ reals: { 2: rate } }))],
  ['header gives a peak of 1200', 1000, 1200, (peak) => read(cosmos({ reals: { 64: peak } }))],
  // An interval is printed to 0.001 s, and must also be within a tenth of the step.
  ['VEL. DE MUESTREO, 0.00833333 s', '0.0088', '0.00886', (step) => read(asa({ rate: 120, step }))],
  ['VEL. DE MUESTREO', '0.00109', '0.001105', (step) => read(asa({ rate: 1000, step }))],
  ['expected INTERVALO', 1, 2, (decimation) => read(asa({ step: '', decimation }))],
  // A time may be out by a quarter of a step and by its rounding.
  ['line 13:', '0.043', '0.044', (time) => read(cwb().replace('0.040', time))],
  [
    'line 3: the file is cut short inside its last number, "6  7"',
    '   6   7',
    '   6  7',
    (last) => block(FULL, FULL, last),
  ],
  ['cut short', FULL.slice(4), FULL, (row) => block(row, row, '   6  7')],
  ['cut short', FULL.slice(4), FULL, (row) => block(row, FULL, '   6  7')],
]);

it.each([400, 401, 402])('COSMOS takes the code %d for a vertical sensor', (code) =>
  expect(first(cosmos({ code, label: '', stream: 'HN3' })).orientation).toBe('vertical'),
);

it.each([
  ['Quake, 90', {}],
  ['Quake, Hill, 90', { azimuth: 90 }],
  ['Quake, 1/2/2000, 90', { azimuth: 90 }],
  ['QUAKE 1/2/2000, Hill, 90', { azimuth: 90, event: 'QUAKE 1/2/2000', station: 'Hill' }],
])('AT2 takes from "%s" only %j', (line, expected) => {
  const { azimuth, event, station, processing } = first(at2().replace(/Quake.*/, line));
  expect({ azimuth, event, station, processing }).toEqual(expected);
});
