import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairRecords, rotatePair } from '../../bindings/index.js';
import { noise, pulseRecord, sampled } from '../support/motions.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

const [north, east] = [noise(1, { count: 200 }), noise(2, { count: 200 })];
const along = (azimuth, more) => ({
  name: `c${azimuth}`,
  dt: 0.01,
  azimuth,
  station: 'S',
  acceleration: north.acceleration.map(
    (value, i) =>
      value * Math.cos((azimuth * Math.PI) / 180) +
      east.acceleration[i] * Math.sin((azimuth * Math.PI) / 180),
  ),
  ...more,
});
const pairNames = (records) =>
  pairRecords({ records }).pairs.map((pair) => pair.map(({ name }) => name).join());

it('rotates to any azimuth, for either handedness and skewed axes', () => {
  const degrees = fc.integer({ min: 0, max: 359 });
  fc.assert(
    fc.property(degrees, fc.constantFrom(90, -90, 85, -97), degrees, (first, turn, to) => {
      const { record } = rotatePair({ pair: [along(first), along((first + turn + 360) % 360)], to });
      expect(record.azimuth).toBeCloseTo(to, 9);
      along(to).acceleration.forEach((value, i) => expect(record.acceleration[i]).toBeCloseTo(value, 12));
    }),
  );
});

it("finds the fault's directions and that of the largest velocity", () => {
  const pair = [along(0), along(90)];
  expect(
    ['fault-normal', 'fault-parallel'].map((to) => rotatePair({ pair, to, strike: 320 }).record.azimuth),
  ).toEqual([50, 320]);
  const pulse = pulseRecord(2);
  const polarised = [0.5, -Math.sqrt(0.75)].map((share) => ({
    ...pulse,
    acceleration: pulse.acceleration.map((value) => share * value),
  }));
  expect(rotatePair({ pair: polarised, to: 'maximum-velocity' })).toMatchObject({
    angle: expect.closeTo(-60, 9),
    warnings: [{ code: 'uncertain-pair' }],
  });
  expect(() => rotatePair({ pair: polarised, to: 10 })).toFailWith('invalid-input', 'azimuth of both');
  expect(() => rotatePair({ pair, to: 'fault-normal' })).toFailWith('invalid-input', 'strike');
});

it('cuts to the shorter component, and warns if that loses motion', () => {
  const { record, warnings } = rotatePair({
    pair: [along(0), along(90, { acceleration: east.acceleration.slice(0, 100) })],
    to: 0,
  });
  expect([record.acceleration.length, warnings[0].message]).toEqual([
    100,
    expect.stringContaining('of its energy'),
  ]);
});

it('pairs by station and direction, and never takes a vertical', () => {
  const up = along(0, { name: 'up', azimuth: undefined, orientation: 'vertical' });
  expect(pairNames([along(0), up, along(90, { station: 'T' }), along(10), along(270), along(100)])).toEqual([
    'c0,c270',
    'c10,c100',
  ]);
  expect(() => rotatePair({ pair: [along(0), up], to: 'maximum-velocity' })).toFailWith(
    'invalid-input',
    'vertical',
  );
  expect(() => rotatePair({ pair: [along(0), along(20)], to: 0 })).toFailWith('invalid-input', '20° apart');
});

it('falls back on names where files say nothing', () => {
  const names = [
    'RSN9_Q_AB-UP.csv',
    'RSN9_Q_AB090.csv',
    'RSN9_Q_AB180.csv',
    'site_Z.txt',
    'site_NS.txt',
    'site_EW.txt',
    'rec000.txt',
    'rec090.txt',
  ];
  expect(pairNames(names.map((name) => sampled(0.01, 5, Math.sin, name)))).toEqual([
    'RSN9_Q_AB090.csv,RSN9_Q_AB180.csv',
    'site_NS.txt,site_EW.txt',
  ]);
});

describeWithShared('the recorded motions', () => {
  it.each(['pulse', 'ordinary'])('in %s pair as their index says', (folder) => {
    const rows = sharedCsv('records/index.csv').filter(
      ({ file, pair_file: partner }) => file.startsWith(folder) && partner,
    );
    const expected = rows
      .filter((row) => row.file < row.pair_file)
      .map((row) => `${row.file},${row.pair_file}`.replaceAll(`${folder}/`, ''));
    expect(
      pairNames(
        rows
          .map(({ file }) => file)
          .sort()
          .map(sharedRecord),
      ).sort(),
    ).toEqual(expected.sort());
  });
});
