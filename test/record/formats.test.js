import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { recordFile } from '../../bindings/record/formats/file.js';
import { AGENCY_FORMATS } from '../../bindings/record/formats/index.js';
import { describeWithShared, shared, sharedCsv } from '../support/shared.js';
import {
  caltechFilm,
  cosmos,
  csmipFilm,
  csmipV2,
  esm,
  GAL,
  itaca,
  knet,
  MOTION,
  read,
  sac,
  SAMPLES,
  smc,
} from './samples.js';

const UNIT = { unit: 'cm/s2' };
const first = (data) => read(data, UNIT).records[0];
const claims = (data) => AGENCY_FORMATS.filter(({ detect }) => detect(recordFile(data))).map(({ id }) => id);
const peakOf = ({ acceleration }) => acceleration.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
const messages = (data, options = UNIT) =>
  read(data, options)
    .warnings.map(({ code, message }) => `${code} ${message}`)
    .join('\n');

describe.each(SAMPLES)('$title', ({ id, data, directions }) => {
  it('gives the motion and its directions, under one event and station', () => {
    const { records } = read(data, { unit: id === 'sac' ? 'cm/s2' : 'ft/s2', dt: 0.5 });
    expect(
      records.map(({ orientation, azimuth }) => (orientation === 'vertical' ? (azimuth ?? 'up') : azimuth)),
    ).toEqual(directions);
    expect(new Set(records.map(({ name }) => name)).size).toBe(records.length);
    for (const { dt, acceleration, event, station } of records) {
      expect([dt, acceleration.length, event, station]).toEqual([
        0.01,
        MOTION.length,
        records[0].event,
        records[0].station,
      ]);
      MOTION.forEach((value, i) => expect(acceleration[i]).toBeCloseTo(value * GAL, 6));
      if (id === 'obspy') expect(station).toBe('XX.HILL.HN');
      else if (id !== 'columns') expect(`${event} at ${station}`).toMatch(/(2000|Quake).* at .*hil/i);
    }
    expect(claims(data)).toEqual(id === 'columns' ? [] : [id]);
  });

  it.runIf(id !== 'sac')('reads alike however it was saved', () => {
    for (const saved of [
      data.replaceAll('\n', '\r\n'),
      Buffer.from(`\uFEFF${data}`, 'utf16le'),
      `\n${data}\n\n\x1a`,
      `\`\`\`\n${data}\`\`\`\n`,
    ])
      expect(read(saved)).toEqual(read(data));
  });
});

describe('sensors', () => {
  it('of one station are told apart', () => {
    const station = (data) => first(data).station;
    expect(station(knet('1'))).toBe(station(knet('2')));
    expect(station(knet('2'))).not.toBe(station(knet('5')));
    expect(station(esm({ stream: 'HNN' }))).toBe(station(esm()));
    expect(new Set([esm(), esm({ depth: 30 }), esm({ stream: 'HGE' })].map(station)).size).toBe(3);
    expect(station(smc({ more: { 25: 1 } }))).not.toBe(station(smc({ more: { 25: 12 } })));
    const stations = (labels) => new Set(read(csmipV2(labels)).records.map((record) => record.station)).size;
    expect(stations(['90 Deg', '360 Deg', '90 Deg', '360 Deg'])).toBe(4);
    expect(
      stations(['Roof', 'Roof', 'Base', 'Base'].map((place, i) => `${90 * i} Deg   Location: ${place}`)),
    ).toBe(2);
  });

  it('are vertical on any sign of it', () => {
    for (const data of [
      cosmos({ label: 'Other', code: 0, stream: 'BNZ' }),
      cosmos({ code: 401 }),
      smc({ tilt: 180 }),
      sac({ tilt: 0 }),
      sac({ channel: 'HNZ' }),
    ]) {
      expect(first(data).orientation).toBe('vertical');
      expect(first(data)).not.toHaveProperty('azimuth');
    }
    expect(first(sac({ tilt: -12345 }))).not.toHaveProperty('orientation');
  });
});

it('interpolates film records between their uneven points', () => {
  for (const data of [smc({ film: true }), csmipFilm()]) {
    const { dt, acceleration } = first(data);
    expect([dt, acceleration.length]).toEqual([0.005, 23]);
    acceleration.forEach((value, n) =>
      expect(value).toBeCloseTo((GAL * (MOTION[n >> 1] + MOTION[(n + 1) >> 1])) / 2, 3),
    );
    expect(messages(data)).toMatch(/assumed-in-reading .*interpolated/);
  }
});

it('warns of what may mislead', () => {
  expect(messages(esm())).toBe('');
  expect(messages(esm({ peak: 100 }))).toMatch(/suspect-record .*peak of 100,/);
  expect(messages(csmipV2().split('/&')[0])).toMatch(/no closing line/);
  expect(messages(knet())).toMatch(/^uncorrected-record/);
  expect(messages(smc({ more: { 18: 1, 19: 1 } }))).toMatch(/flags a problem.*\n.*on a building/);
  expect(messages(sac(), { unit: 'g' })).toMatch(/check the unit/);
  expect(messages(sac({ kind: 5 }))).toMatch(/taken as acceleration/);
});

it.each([
  ['not-acceleration', 'velocity', esm({ type: 'VELOCITY', unit: 'cm/s' })],
  ['not-acceleration', 'response spectrum', esm({ type: 'ACCELERATION RESPONSE SPECTRUM' })],
  ['not-acceleration', 'displacement', itaca('Displacement time series in m')],
  ['not-acceleration', 'velocity', cosmos({ title: 'Velocity data' })],
  ['not-acceleration', 'counts', cosmos({ title: 'Raw acceleration counts' })],
  ['not-acceleration', 'displacement', smc({ kind: '4 DISPLACEMENT' })],
  ['not-acceleration', 'velocity', sac({ kind: 7 })],
  ['not-acceleration', 'seismometer', sac({ kind: 5, channel: 'BHE' })],
  ['unknown-format', 'full or dataless SEED', Buffer.from('000001V 0100093')],
  ['invalid-record', 'about 60 s', cosmos({ seconds: 60 })],
  ['invalid-record', 'real-header value 62', cosmos({ step: -999 })],
  ['invalid-record', 'expected a unit of acceleration', esm({ unit: 'counts' })],
  ['invalid-record', 'NPTS promises 13', sac({ count: 13 })],
  [
    'invalid-record',
    'cut short',
    knet()
      .trimEnd()
      .slice(0, -1)
      .replace(/\n(?=.*\n.*$)/, `\n${'       0 '.repeat(8)}\n`),
  ],
  ['limit-exceeded', '10000000', sac({ count: 1e9 })],
  ['limit-exceeded', '10000000', esm().replace('NDATA: 12', 'NDATA: 1000000000')],
  ['limit-exceeded', '10000000', smc({ more: { 17: 1e9 } })],
  ['limit-exceeded', '10000000', csmipV2().replace('    12 points', '1000000000 points')],
  ['limit-exceeded', '10000000', knet().replace('0.12', '10000000')],
  ['unknown-format', 'empty', ''],
  ['unknown-format', 'Unpack it first', Buffer.from('Rar!')],
])('refuses with %s: %s (%#)', (code, message, data) =>
  expect(() => read(data, UNIT)).toFailWith(code, message),
);

it('gives records or our own error for any damage', () => {
  const files = [
    ...SAMPLES.map(({ data }) => data),
    smc({ film: true }),
    csmipFilm(),
    caltechFilm(),
    zipSync({ a: Buffer.from(esm()) }),
  ];
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc
      .constantFrom('\n', '-', ',', ';', '"', '0', ' ', 'NaN', '1e999', '1e300', '999999999', '(')
      .map((word) => Buffer.from(word)),
  );
  for (const file of files) {
    const edits = fc.array(
      fc.tuple(fc.noBias(fc.nat(file.length)), fc.oneof(fc.nat(3), fc.nat(200), fc.constant(-1)), insert),
      { minLength: 1, maxLength: 3 },
    );
    fc.assert(
      fc.property(edits, (list) => {
        // A cut of -1 overwrites, which keeps binary files in step.
        const data = list.reduce(
          (bytes, [at, cut, added]) =>
            Buffer.concat([
              bytes.subarray(0, at),
              added,
              bytes.subarray(at + (cut < 0 ? added.length : cut)),
            ]),
          Buffer.from(file),
        );
        try {
          return read(data, { ...UNIT, dt: 0.01 }).records.every(
            ({ dt, acceleration, azimuth = 0 }) =>
              dt > 0 && [azimuth, ...acceleration].every(Number.isFinite),
          );
        } catch (error) {
          if (error.name !== 'NearfaultError') throw error;
          return true;
        }
      }),
      { numRuns: 250 },
    );
  }
});

describeWithShared('real files', () => {
  const bytesOf = (path) => readFileSync(shared(`records/${path}`));
  const IDS = { 'afad-asc': 'esm', kiknet: 'knet' };

  it('have the listed count, step and peak, and one format claims each', () => {
    for (const row of sharedCsv('records/formats/index.csv')) {
      const data = bytesOf(`formats/${row.file}`);
      const id = row.format.startsWith('peer') ? 'peer-at2' : (IDS[row.format] ?? row.format);
      expect(claims(data), row.file).toEqual(/column/.test(id) ? [] : [id]);
      if (['cm', 'cm/s'].includes(row.unit)) {
        expect(() => read(data, { unit: 'g' }), row.file).toFailWith('not-acceleration');
        continue;
      }
      const { records } = read(data, {
        unit: /column|sac/.test(id) ? 'g' : undefined,
        dt: id === 'single-column' ? row.dt : undefined,
        stationXml: id === 'miniseed' ? bytesOf('formats/miniseed/CI.CLC.xml') : undefined,
      });
      const record = records[row.channel - 1];
      expect([records.length, record.acceleration.length, record.dt], row.file).toEqual([
        row.channels,
        row.npts,
        row.dt,
      ]);
      // The index has six digits.
      expect(peakOf(record), row.file).toBeWithin(row.peak_g ?? row.peak, 5e-6);
      expect(record.orientation === 'vertical', row.file).toBe(/^(up?|u-d|v2|other)$/i.test(row.component));
    }
  });

  it('of the index all read, without a warning', () => {
    for (const row of sharedCsv('records/index.csv')) {
      const { records, warnings } = read(bytesOf(row.file), row.format === 'at2' ? {} : { unit: row.unit });
      expect([records.length, records[0].acceleration.length, records[0].dt, warnings], row.file).toEqual([
        1,
        row.npts,
        row.dt,
        [],
      ]);
      // The one file in m/s² was made from its peak in g with g = 9.81.
      const peak = row.unit === 'm/s2' ? (row.pga_g * 9.81) / 9.80665 : row.pga_g;
      expect(Math.abs(peakOf(records[0]) - peak), row.file).toBeLessThan(5.01e-6);
    }
  });

  it('that are reports or catalogues are not records', () => {
    for (const path of [
      '../interchange/peer/_SearchResults.csv',
      'index.csv',
      'published.csv',
      'formats/index.csv',
      'README.md',
      'formats/miniseed/CI.CLC.xml',
    ])
      expect(() => read(bytesOf(path), { unit: 'g', dt: 0.01 }), path).toFailWith('unknown-format');
  });
});
