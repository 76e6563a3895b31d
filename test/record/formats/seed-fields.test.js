// The fields of miniSEED that most files leave blank, at the places that the SEED 2.4 manual gives them.
import { describe, expect, it } from 'vitest';
import { accelerometersAmong, traceToChannel } from '../../../bindings/record/formats/seed/channels.js';
import { isMiniSeed, readTraces } from '../../../bindings/record/formats/seed/records.js';
import { readStationXml } from '../../../bindings/record/formats/seed/station-xml.js';
import { close } from '../../support/close.js';
import { itHasEdges, told } from '../../support/ranges.js';
import { record, sensor, START, stationXml, version3 } from './seed.js';

const trace = (bytes) => readTraces(bytes)[0].join();
/** A record of plain integers, with some of its 16-bit fields replaced. */
function patched(fields, settings = {}) {
  const bytes = record([1, 2, 3], { encoding: 3, ...settings });
  for (const [at, value] of Object.entries(fields))
    bytes[settings.little ? 'writeUInt16LE' : 'writeUInt16BE'](value, Number(at));
  return bytes;
}

it.each([false, true])('reads the last day of a leap year after 2047, little-endian: %s', (little) =>
  expect(trace(patched({ 20: 2096, 22: 366 }, { little })).startTime).toBe(
    Date.UTC(2096, 11, 31, 3, 4, 5) / 1000,
  ),
);

it('follows the chain of blockettes to the microseconds and the exact rate', () => {
  const bytes = patched({ 50: 80, 80: 1001, 82: 96, 96: 100 });
  bytes.writeInt8(-40, 85);
  bytes.writeFloatBE(62.5, 100);
  const { startTime, dt } = trace(bytes);
  expect([startTime - START, dt]).toEqual([expect.closeTo(-40e-6, 6), 0.016]);
});

it('takes five letters of the station, and a time correction unless bit 1 says that it is applied', () => {
  const bytes = record([1, 2], { correction: 5000, flags: 1 });
  bytes.write('HILLS01', 8);
  expect(trace(bytes)).toMatchObject({ codes: ['XX', 'HILLS', '01', 'HNE'], startTime: START + 0.5 });
});

it('knows version 2 by its opening, its hour and its year together', () =>
  expect(
    [patched({ 24: 23 << 8 }), patched({ 24: 24 << 8 }), patched({ 20: 2400 }), patched({ 6: 0x5820 })].map(
      isMiniSeed,
    ),
  ).toEqual([true, false, false, false]));

it('reads the nanoseconds of version 3, a negative rate as a step, and past its extra headers', () => {
  const { startTime, dt, samples } = trace(
    version3([4, 5], 3, { nanoseconds: 25e7, rate: -0.02, extra: '{"a":1}' }),
  );
  expect([startTime - START, dt, [...samples]]).toEqual([0.25, 0.02, [4, 5]]);
});

it('passes over records with no samples, with text or with no rate, and keeps one with a single sample', () =>
  expect(
    [patched({ 30: 0 }), patched({ 52: 1 }), patched({ 32: 0 }), patched({ 30: 1 })].map(
      (bytes) => readTraces(bytes).length,
    ),
  ).toEqual([0, 0, 0, 1]));

itHasEdges([
  ['fail their check', 16, 17, (count) => trace(patched({ 30: count }))],
  ['fail their check', 40, 39, (offset) => trace(patched({ 44: offset }))],
  ['promises 32 bytes', 7, 5, (power) => trace(patched({ 54: power << 8 }))],
  ['time or rate is impossible', 59, 60, (minute) => trace(patched({ 24: (3 << 8) + minute }))],
  [
    'it has no header',
    5,
    63,
    (at) => trace(Buffer.concat([patched({}), Buffer.alloc(64, ' ').fill('x', at, at + 1)])),
  ],
  // 100 samples a second against 10 501/105 and 9501/95.
  [
    'rate changes',
    105,
    95,
    (by) => trace(Buffer.concat([patched({}), patched({}, { late: 0.03, rate: [100 * by + 1, -by] })])),
  ],
]);

// Each size is the largest difference that a packing holds, so every packing is used at its full width.
it.each([
  [10, [8, 16, 31]],
  [11, [4, 5, 6, 8, 10, 15, 30]],
])('unpacks every kind of word of encoding %d, over several frames', (encoding, sizes) => {
  const samples = sizes.flatMap((bits) =>
    Array.from({ length: 42 }, (_, i) => (i % 2) * (2 ** (bits - 1) - 1)),
  );
  for (const little of [false, true])
    expect([...trace(record(samples, { encoding, little })).samples]).toEqual(samples);
});

describe('a sensor', () => {
  const ID = 'XX.HILL..HN1';
  const SENSOR = {
    id: ID,
    from: 0,
    to: 9,
    sensitivity: 100,
    unit: 'M/S**2',
    poles: [],
    zeros: [],
    gains: [],
  };
  const TRACE = { codes: ID.split('.'), startTime: 1, dt: 0.01, samples: Float64Array.of(1, 2) };
  const channel = (more, dt = 0.01) => traceToChannel({ ...TRACE, dt }, [{ ...SENSOR, ...more }]);
  const twice = (azimuth) =>
    traceToChannel(TRACE, [
      { ...SENSOR, azimuth: 10 },
      { ...SENSOR, azimuth },
    ]);

  it('is horizontal within 5°, and vertical beyond 85°', () =>
    expect([-5, 5.1, 85, -85.1].map((dip) => channel({ dip, azimuth: 10 }).orientation)).toEqual([
      'horizontal',
      undefined,
      undefined,
      'vertical',
    ]));

  itHasEdges([
    ['describes it twice', 10, 11, twice],
    ['multiply to -105.123', 104.9, 105.1234, (gain) => channel({ gains: [-1, gain] })],
    ['multiply to', 95.1, 94.9, (gain) => channel({ gains: [1, gain] })],
    ['multiply to', [5], [5, 1], (gains) => channel({ gains })],
    // Frequencies are checked up to 0.4 of the sampling rate.
    ['at 20 Hz', 0.021, 0.02, (dt) => channel({ poles: [[-25, 0]] }, dt)],
  ]);

  it.each([
    // With its sensitivity at 1 Hz, a root at −3 + 21i gives |3 + 4i|/|3 − 20i| = 0.247 at 25 Hz, and 0.156 at 20 Hz.
    [{ zeros: [[-3, 21]] }, 'at 20 Hz is 84 % below'],
    [{ poles: [[-3, 21]] }, 'at 20 Hz is 540 % above'],
    // √(1 + 1) over √(1 + 1/625).
    [{ zeros: [[-25, 0]] }, 'at 25 Hz is 41 % above'],
    [{ poles: [[-0.2, 0]] }, 'at 0.1 Hz is 356 % above'],
  ])('with %j is worst %s', (roots, words) => expect(told(() => channel(roots))).toContain(words));

  it.each([
    ['LAPLACE (RADIANS/SECOND)', 2 * Math.PI],
    ['LAPLACE (HERTZ)', 1],
  ])('has its poles in %s turned into Hz', (kind, size) => {
    const xml = stationXml(sensor({ poles: [[-3 * size, 4 * size]] })).replace(
      'LAPLACE (RADIANS/SECOND)',
      kind,
    );
    expect(readStationXml(xml)[0].poles).toEqual(close([[-3, 4]]));
  });

  it('is named among the first twelve that are no accelerometers', () => {
    const others = Array.from({ length: 13 }, (_, i) => ({ codes: ['X', `S${i + 1}`, '', 'HHZ'] }));
    expect(told(() => accelerometersAmong(others, () => ({})))).toContain('X.S12..HHZ)');
  });
});
