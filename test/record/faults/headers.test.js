import { describe, expect, it } from 'vitest';
import { pairRecords, processRecord, rotatePair, writeRecord } from '../../../bindings/index.js';
import { parseInstant } from '../../../bindings/record/formats/facts.js';
import { alignPair } from '../../../bindings/record/pair.js';
import {
  cosmos,
  csmipV1,
  csmipV2,
  cwb,
  esm,
  fixed,
  GAL,
  knet,
  read,
  rows,
  sac,
  smc,
  text,
} from '../samples.js';
import { column, directions, lines, PEAK, said, summary, WAVE } from './support.js';

const UNIT = { unit: 'cm/s2' };
const first = (data) => read(data, UNIT).records[0];
const doubts = (data) =>
  said(read(data, UNIT))
    .split('\n')
    .filter((line) => line.startsWith('suspect'))
    .join();
/** 2000-01-02 03:04:05 UTC: 30 years with 7 leap days, and 1 day, after 1970. */
const START = (30 * 365 + 7 + 1) * 86400 + 3 * 3600 + 4 * 60 + 5;

describe('a start time', () => {
  const shiftedSac = sac();
  new DataView(shiftedSac.buffer).setFloat32(20, 0.25, true);

  it.each([
    ['ESM', esm().replace('NDATA', 'DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20000102_030405.250\nNDATA')],
    ['SAC', shiftedSac],
    ['the text of COSMOS', cosmos({ notes: 'Rcrd start time: 1/02/2000, 03:04: 5.25 UTC' })],
    [
      'the numbers of COSMOS',
      cosmos({ integers: { 40: 2000, 42: 1, 43: 2, 44: 3, 45: 4 }, reals: { 30: 5.25 } }),
    ],
    ['CSMIP', csmipV2().replace('Trigger time: 01/02/00', 'Start time:  1/02/00, 03:04: 5.25 UTC')],
    ['SMC', smc({ more: { 2: 2000, 3: 2, 4: 3, 5: 4, 6: 5, 7: 250 } })],
    ['K-NET', knet().replace('Dir.', 'Record Time       2000/01/02 12:04:20.25\nDir.')],
    ['CWB', cwb().replace('#Record', '#StartTime(GMT+08): 2000/01/02-11:04:05.250\n#Record')],
    ['a note', lines('Start time: 2000-01-02T03:04:05.25', 'dt = 0.01', column())],
  ])('is read from %s', (_, data) => expect(first(data).startTime).toBeCloseTo(START + 0.25, 5));

  it('is not guessed from a date in doubt', () => {
    expect(
      ['02/01/2000 03:04:05', '2000-13-01 03:04:05', '2000-01-02 25:04:05', 'none'].map((words) =>
        parseInstant(words),
      ),
    ).toEqual(Array(4).fill(undefined));
    expect([parseInstant('02/01/2000 03:04:05', 'day'), parseInstant('1/1/70 00:00:01', 'month')]).toEqual([
      START,
      1,
    ]);
  });

  const component = (azimuth, skip, more) => ({
    name: `c${azimuth}`,
    dt: 0.01,
    acceleration: Float64Array.from(WAVE.slice(skip)),
    azimuth,
    station: 'S',
    startTime: START + skip / 100,
    ...more,
  });

  it('aligns a pair, whichever starts later', () => {
    // The same motion on both axes is strongest midway between them. Half a cycle apart, it would be at 135°.
    for (const pair of [
      [component(0, 0), component(90, 20)],
      [component(0, 20), component(90, 0)],
    ]) {
      const rotated = rotatePair({ pair, to: 'maximum-velocity' });
      expect([rotated.record.azimuth, rotated.record.startTime, rotated.record.acceleration.length]).toEqual([
        expect.closeTo(45, 9),
        START + 0.2,
        180,
      ]);
      expect(said(rotated)).toContain(
        `${pair.find(({ startTime }) => startTime > START).name} starts 0.2 s later`,
      );
    }
    expect(alignPair([component(0, 0), component(90, 0)]).warnings).toEqual([]);
  });

  it('tells the recordings of a station apart, whatever their events are called', () => {
    const late = (seconds) => [
      component(0, 0, { event: 'a' }),
      component(90, 0, { event: seconds > 1 ? 'a' : 'b', startTime: START + seconds }),
    ];
    expect([1, 1.02].map((seconds) => pairRecords({ records: late(seconds) }).pairs.length)).toEqual([1, 0]);
    const forced = alignPair(late(60));
    expect([forced.components[0].acceleration.length, said(forced)]).toEqual([
      200,
      expect.stringMatching(/60 s apart.*not aligned/),
    ]);
  });

  it('follows trimming and padding, and survives AT2', () => {
    const steps = [
      { type: 'trim', start: 0.5 },
      { type: 'pad', before: 2, after: 1 },
    ];
    const record = processRecord({ record: component(0, 0), steps });
    expect(first(writeRecord({ record, format: 'at2' })).startTime).toBe(START - 1.5);
  });
});

describe('a sensor off the ground', () => {
  it('is quoted from CSMIP, where a bearing from the building is no azimuth', () => {
    const at = (place) => csmipV2([`360 DegR   Location: ${place}`]);
    expect([directions(at('Roof: East Wall')), doubts(at('Roof: East Wall'))]).toEqual([
      ['horizontal'],
      expect.stringContaining('at "Roof: East Wall"'),
    ]);
    expect(['Free Field', 'Ground surface', ''].map((place) => doubts(at(place)))).toEqual(['', '', '']);
  });

  it.each([
    [10, 'on a building'],
    [11, 'on a bridge'],
    [12, 'on a dam'],
    [6, '^$'],
  ])('is named by the code %i of COSMOS', (code, words) =>
    expect(doubts(cosmos({ location: '', integers: { 19: code } }))).toMatch(new RegExp(words)),
  );

  it('is told by its depth, or by a note', () => {
    expect([5, 30].map((depth) => doubts(esm({ depth })))).toEqual([
      '',
      expect.stringContaining('30 m below'),
    ]);
    expect(
      ['Hill', '3rd floor'].map((place) => doubts(lines(`Location: ${place}`, 'dt = 0.01', column()))),
    ).toEqual(['', expect.stringContaining('"3rd floor"')]);
  });
});

it('refuses a sample that is declared missing, and doubts one that looks so', () => {
  const declared = cosmos({
    notes: 'Values used when parameter or data value is unknown/unspecified:   -999, -999.0',
  });
  expect(first(declared).acceleration).toHaveLength(12);
  expect(() => first(declared.replace('   62.5000', ' -999.0000'))).toFailWith(
    'invalid-record',
    'line 42: expected a sample, found -999',
  );
  expect(() => first(smc().replace(' 6.2500E+1', '1.7000E+38'))).toFailWith(
    'invalid-record',
    'missing value',
  );
  const holed = column().with(9, '-9999');
  expect(() => first(lines('Missing value: -9999', 'dt = 0.01', holed))).toFailWith(
    'invalid-record',
    'line 12: expected a sample',
  );
  expect(doubts(lines('dt = 0.01', holed))).toContain('9999, which often marks a missing sample');
});

it.each([
  ['the numbers of COSMOS', (peak) => cosmos({ location: '', reals: { 64: -peak } })],
  [
    'the text of COSMOS',
    (peak) => cosmos({ location: '', notes: `Processed: Max = ${(peak * GAL).toFixed(3)} g at 1 sec` }),
  ],
  ['the numbers of SMC', (peak) => smc({ reals: { 30: 500, 32: -peak } })],
  ['the text of SMC', (peak) => smc().replace('90\n*', `90\npk acc = ${peak}`)],
  [
    'CSMIP V1',
    (peak) =>
      csmipV1([
        `Max  = ${(peak * GAL).toFixed(3)} g , at 1 sec`,
        '12 Accelerogram points at 100 pts/sec in units of g .  Format: (8f9.6)',
      ]),
  ],
  ['CWB', (peak) => cwb().replace('#DataSeq', `#AmplitudeMAX. N:  500.000~ -${peak}.000\n#DataSeq`)],
  ['a note', (peak) => lines(`PGA (m/s2): ${(peak / 100).toFixed(2)}`, 'dt = 0.01', column(5))],
])('checks the peak in %s', (_, file) =>
  expect([doubts(file(1000)), doubts(file(2000))]).toEqual([
    '',
    expect.stringContaining('header gives a peak'),
  ]),
);

it('keeps evenly spaced pairs as they are', () => {
  const pairs = WAVE.flatMap((value, i) => [i / 100, value / 100]);
  const file = text(
    'Uncorrected Accelerogram Data',
    'Chan  1: NS',
    'NO. OF POINTS = 200',
    'UNITS OF UNCOR ACCEL ARE SEC AND M/S2.',
    Array(23).fill('    0'),
    rows(pairs, 10, fixed(7, 3)),
    '/&',
  );
  expect([summary(file), said(read(file))]).toEqual([
    [0.01, 200, PEAK],
    expect.not.stringContaining('uneven'),
  ]);
});
