import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { loadRecords } from '../../../bindings/cli/files/read.js';
import { readTraces } from '../../../bindings/record/formats/seed/records.js';
import { workspace } from '../../support/cli.js';
import { directions, peak, PEAK, said, summary, WAVE } from '../faults/support.js';
import { obspy, read } from '../samples.js';
import { fuzz } from './damage.js';
import { record, sensor, START, stationXml, version3 } from './seed.js';

/** A mean of 500, and a peak 300 from it. */
const COUNTS = [500, 510, 800, 490, 200, 500];
const XML = stationXml(sensor());
const trace = (bytes) => readTraces(bytes)[0].join();
const withSensor = (settings, data = record(COUNTS)) =>
  read(data, { stationXml: stationXml(sensor(settings)) });

it('gives back any counts, in every encoding, byte order and version', () => {
  const run = fc
    .integer({ min: 2, max: 28 })
    .chain((bits) =>
      fc.array(fc.integer({ min: -(2 ** bits), max: 2 ** bits - 1 }), { minLength: 1, maxLength: 15 }),
    );
  const counts = fc.array(run, { minLength: 1, maxLength: 6 }).map((runs) => runs.flat());
  fc.assert(
    fc.property(counts, (samples) => {
      for (const encoding of [3, 5, 10, 11])
        for (const bytes of [
          record(samples, { encoding }),
          record(samples, { encoding, little: true }),
          version3(samples, encoding),
        ]) {
          const found = trace(bytes);
          expect([[...found.samples], found.dt, found.startTime, found.codes.join('.')]).toEqual([
            samples,
            0.01,
            START,
            'XX.HILL..HNE',
          ]);
        }
    }),
  );
  expect([...trace(record([-32768, 7], { encoding: 1 })).samples]).toEqual([-32768, 7]);
});

it('reads the rate from its factor and multiplier, and corrects the time once', () => {
  expect(
    [
      [20, 10],
      [500, -2],
      [-2, 100],
    ].map((rate) => trace(record(COUNTS, { rate })).dt),
  ).toEqual([0.005, 0.004, 0.02]);
  expect([0, 2].map((flags) => trace(record(COUNTS, { correction: 2500, flags })).startTime - START)).toEqual(
    [0.25, 0],
  );
});

describe('records', () => {
  const joined = (...lates) => Buffer.concat(lates.map((late) => record(COUNTS, { late })));

  it('are joined in order of time, each once, past blank ones', () =>
    expect([
      ...trace(Buffer.concat([joined(0.064, 0, 0), Buffer.alloc(128, ' '), joined(0.12)])).samples,
    ]).toEqual([...COUNTS, ...COUNTS, ...COUNTS]));

  it.each([
    ['a gap of 0.006 s at 2000-01-02T03:04:05.066Z', joined(0, 0.066)],
    ['an overlap of 0.02 s', joined(0, 0.04)],
    ['rate changes', Buffer.concat([joined(0), record(COUNTS, { late: 0.06, rate: [200, 1] })])],
    ['byte 128 is damaged or cut short', joined(0, 0.06).subarray(0, 250)],
    ['fail their check', joined(0).fill(1, 75, 76)],
    ['fails its checksum', version3(COUNTS, 3).fill(1, 70, 71)],
  ])('are refused for %s', (cause, data) =>
    expect(() => read(data, { stationXml: XML })).toFailWith('invalid-record', cause),
  );
});

it('takes floats as acceleration in the given unit, unless their name says otherwise', () => {
  const floats = record(WAVE, { encoding: 4 });
  expect(summary(floats, { unit: 'cm/s2', stationXml: XML })).toEqual([0.01, 200, PEAK]);
  expect(() => read(floats)).toFailWith('invalid-record', 'states no unit');
  expect(() => read(floats, { unit: 'g', name: 'XX.HILL..HNE.D.VEL.MP.mseed' })).toFailWith(
    'not-acceleration',
    'velocity',
  );
});

describe('counts', () => {
  it('lose their mean and are divided by the sensitivity, however they are stored', () => {
    for (const data of [record(COUNTS), record(COUNTS, { encoding: 4 })]) {
      const { records, warnings } = read(data, { stationXml: XML });
      expect([[...records[0].acceleration], records[0].azimuth]).toEqual([
        [0, 0.01, 0.3, -0.01, -0.3, 0].map((value) => expect.closeTo(value, 12)),
        80,
      ]);
      expect(warnings.map(({ code }) => code)).toEqual(['uncorrected-record']);
    }
    expect(peak(withSensor({ unit: 'nm/s**2', sensitivity: 1e-6 / 9.80665 }).records[0])).toBe(0.3);
    expect(summary(obspy({ unit: 'Counts', factor: 2 }), { stationXml: XML })[2]).toBe(2);
  });

  it('take the sensor of their own time', () => {
    const epochs = [
      sensor({ dates: 'endDate="2000-01-02T03:04:05Z"', sensitivity: 1 }),
      sensor({ dates: 'startDate="2000-01-02T03:04:05Z"' }),
      sensor({ dates: 'startDate="2000-01-02T03:04:06Z"', sensitivity: 2 }),
    ];
    expect(summary(record(COUNTS), { stationXml: stationXml(...epochs) })[2]).toBe(0.3);
  });

  it.each([
    ['not-acceleration', 'Give its StationXML', undefined],
    ['not-acceleration', 'needs a full response correction', stationXml(sensor({ unit: 'M/S' }))],
    ['invalid-record', 'gives no sensitivity for it', stationXml(sensor({ channel: 'HNN' }))],
    ['invalid-record', 'describes it twice', stationXml(sensor(), sensor({ sensitivity: 5 }))],
    ['invalid-record', 'XML is damaged', XML.slice(0, -30)],
    ['invalid-input', 'expected the content of an FDSN StationXML', '<nrml/>'],
  ])('are refused as %s: %s', (code, cause, xml) =>
    expect(() => read(record(COUNTS), { unit: 'g', stationXml: xml })).toFailWith(code, cause),
  );

  it('draw a warning where the response is not flat, or its stages disagree', () => {
    // A pole at f0 gives 1/√(1 + (f/f0)²) at 25 Hz: 0.707 for 25 Hz, 0.941 for 69.5 Hz, and 0.954 for 80 Hz.
    const cornered = (hertz) => said(withSensor({ poles: [[-2 * Math.PI * hertz, 0]] }));
    expect(cornered(25)).toMatch(/at 25 Hz is 29 % below.*needs a full response correction/);
    expect([cornered(69.5), cornered(80)].map((words) => words.includes('response'))).toEqual([true, false]);
    expect(said(withSensor({ sensitivity: 100, gain: 110 }))).toContain('its stages multiply to 110');
    expect(said(withSensor({ depth: 40 }))).toContain('40 m below');
  });

  it('of several channels take their directions from the sensors, and leave a seismometer out', () => {
    const data = Buffer.concat(['HN1', 'HHZ', 'HN2', 'HN3'].map((channel) => record(COUNTS, { channel })));
    const xml = stationXml(
      sensor({ channel: 'HN1', dip: -90 }),
      sensor({ channel: 'HN2', azimuth: 170 }),
      sensor({ channel: 'HN3', dip: -35 }),
    );
    expect(directions(data, { stationXml: xml })).toEqual(['vertical', 170, undefined]);
    expect(said(read(data, { stationXml: xml }))).toContain('passed over XX.HILL..HHZ');
    expect(() => read(record(COUNTS, { channel: 'BHE' }))).toFailWith('not-acceleration', 'seismometer');
  });

  it('find their StationXML among the files, in the folder or in the archive', () => {
    const files = { 'a.mseed': record(COUNTS), 'z.xml': Buffer.from(XML) };
    const directory = workspace(files).path('.');
    const sets = [['.'], ['a.mseed', 'z.xml'], ['z.xml', '*.mseed']].map((names) =>
      loadRecords({ files: names, directory }),
    );
    for (const set of [...sets, read(zipSync(files))])
      expect([set.records.map(peak), said(set)]).toEqual([[0.3], expect.not.stringContaining('z.xml')]);
    expect(() => loadRecords({ files: ['z.xml'], directory })).toFailWith(
      'unknown-format',
      'together with its miniSEED',
    );
  });
});

it('gives records or our own error for any damage', () => {
  const finite = ({ records }) =>
    expect(records.every(({ dt, acceleration }) => dt > 0 && acceleration.every(Number.isFinite))).toBe(true);
  for (const file of [
    Buffer.concat([record(COUNTS), record(COUNTS, { late: 0.06, encoding: 10, little: true })]),
    record([0.5, -1.5], { encoding: 4 }),
    version3(COUNTS, 11),
  ])
    fuzz(file, (data) => finite(read(data, { stationXml: XML, unit: 'g' })));
  fuzz(Buffer.from(XML), (xml) => finite(read(record(COUNTS), { stationXml: xml })));
});
