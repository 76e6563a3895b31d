// What each agency's header says besides the motion, and the line that is named when it is wrong.
import { describe, expect, it } from 'vitest';
import { cosmos, csmipFilm, csmipV2, esm, GAL, itaca, knet, read, sac, SAMPLES, smc } from './samples.js';

const UNIT = { unit: 'cm/s2' };
const sample = (name) => SAMPLES.find(({ title }) => title === name).data;
const first = (data) => read(data, UNIT).records[0];
const messages = (data) =>
  read(data, UNIT)
    .warnings.map(({ message }) => message)
    .join('\n');
const direction = (data) => first(data).azimuth ?? first(data).orientation;
const refuses = (data, cause) => expect(() => read(data, UNIT)).toFailWith('invalid-record', cause);

it.each([
  ['ESM', 'QUAKE, 20000102', 'XX.HILL.HN', 'HNE', ['low cut 0.100 Hz'], false],
  ['old ITACA', '2000-01-02 03:04:05', '1 / Hill', 'WE', ['corners 0.100 - 50.000 Hz'], false],
  ['AFAD text', '2000/01/02 03:04:05 (GMT)', '0101, HILL', 'N-S', undefined, true],
  ['K-NET', '2000/01/02 03:04:00', 'HIL001', 'E-W', ['mean removed'], true],
  ['KiK-net', '2000/01/02 03:04:00', 'HIL001 borehole', 'U-D', ['mean removed'], true],
  ['CSMIP V2', 'Quake, January 2, 2000', '12345, Hill', '90 Deg', undefined, false],
  ['CSMIP V1', 'Quake, January 2, 2000', '12345, Hill', '360 Deg', undefined, true],
  ['COSMOS', 'Quake', 'CE-12345 CGS Hill, Roof', '90 deg', undefined, false],
  ['SMC', '2000 01 02 0304 Quake', 'Hill', '90', ['corrected by the USGS'], false],
  ['GeoNet V2A', '2000 January 02, Quake', 'HILL.20, Hill Farm', 'S30E', ['Instrument corrected'], false],
  ['GeoNet V1A', '2000 January 02, Quake', 'HILL.20, Hill Farm', 'S30E', undefined, true],
  ['CWB', '2000/01/02-03:04:05', 'HIL', 'U', ['offset removed'], true],
  ['BHRC', '2000/01/02 03:04:05', '1234, Hill', 'L1', undefined, true],
  ['little-endian SAC', '2000-01-02 03:04', 'XX.HILL.HN', 'HN1', undefined, false],
])(
  '%s names its event, sensor and processing',
  (title, event, station, component, processing, uncorrected) => {
    const {
      records: [record],
      warnings,
    } = read(sample(title), UNIT);
    expect([record.event, record.station, record.component, record.processing]).toEqual([
      event,
      station,
      component,
      processing,
    ]);
    expect(warnings.map(({ code }) => code)).toEqual([
      ...(uncorrected ? ['uncorrected-record'] : []),
      ...(/Roof|borehole/.test(station) ? ['suspect-record'] : []),
    ]);
  },
);

describe('directions', () => {
  it('in COSMOS come from the code, then the label, then the stream', () => {
    const coded = (code) => direction(cosmos({ label: 'Other', stream: 'XXX', code }));
    expect([0, 1, 360, 361, 400, 401, 402].map(coded)).toEqual([
      undefined,
      1,
      0,
      undefined,
      'vertical',
      'vertical',
      'vertical',
    ]);
    expect([500, 501, 600, 601, 700, 701].map(coded)).toEqual(Array(6).fill('horizontal'));
    const given = [{ code: 45 }, { code: 0, stream: 'HNN' }, { code: 0, label: 'Other' }, { label: 'Up' }];
    expect(given.map((more) => direction(cosmos(more)))).toEqual([45, 90, 90, 'vertical']);
    expect(first(cosmos({ label: 'Other' })).component).toBe('HNE');
  });

  it('in SMC come from the tilt and azimuth, and else from the label', () => {
    const given = [
      [90, 0],
      [90, 360],
      [90, 361],
      [90, -1],
      [-32768, 45],
      [0, 45],
      [45, 45],
    ];
    expect(given.map(([tilt, azimuth]) => direction(smc({ tilt, more: { 14: azimuth } })))).toEqual([
      0,
      0,
      90,
      90,
      90,
      'vertical',
      undefined,
    ]);
  });

  it('in SAC are not trusted where the tilt contradicts the name', () => {
    const given = [
      ['HN1', 180],
      ['HNE', 0],
      ['HN1', 45],
      ['HNE', -12345],
      ['3', -12345],
      ['090', -12345],
    ];
    expect(given.map(([channel, tilt]) => direction(sac({ channel, tilt })))).toEqual([
      'vertical',
      undefined,
      undefined,
      90,
      undefined,
      90,
    ]);
  });

  it('in KiK-net are numbered from the borehole up', () => {
    expect(
      [...'123456'].map((number) => `${first(knet(number)).station} ${direction(knet(number))}`),
    ).toEqual(
      ['borehole', 'surface'].flatMap((place) => [0, 90, 'vertical'].map((way) => `HIL001 ${place} ${way}`)),
    );
  });
});

describe('SAC', () => {
  /** The sample with other reals and integers, by their word in the manual, and texts by their byte. */
  function edited({ reals = {}, integers = {}, texts = {} }) {
    const bytes = sac();
    const view = new DataView(bytes.buffer);
    for (const [word, value] of Object.entries(reals)) view.setFloat32(4 * word, value, true);
    for (const [word, value] of Object.entries(integers)) view.setInt32(4 * word, value, true);
    for (const [at, text] of Object.entries(texts)) bytes.set(Buffer.from(text), Number(at));
    return bytes;
  }

  it('undoes the rounding of its step and azimuth', () => {
    expect([1 / 300, 0.01234567].map((step) => first(edited({ reals: { 0: step } })).dt)).toEqual([
      1 / 300,
      0.01234567,
    ]);
    expect([123.4567, 360, 361].map((azimuth) => direction(edited({ reals: { 57: azimuth } })))).toEqual([
      123.4567,
      0,
      'horizontal',
    ]);
  });

  it('dates its event by the origin time', () => {
    // 03:04:05.600 and 54.5 s is just past 03:05.
    const texts = { 448: 'A LONG NAME HERE', 464: '00      ' };
    expect(first(edited({ reals: { 7: 54.5 }, integers: { 75: 600 }, texts }))).toMatchObject({
      event: 'A LONG NAME HERE, 2000-01-02 03:05',
      station: 'XX.HILL.00.HN',
    });
    expect(first(edited({ reals: { 7: 54.5 } })).event).toBe('2000-01-02 03:04');
    expect(first(edited({ integers: { 70: -12345 } })).event).toBeUndefined();
  });

  it('refuses uneven steps, no step and a spectrum', () => {
    refuses(edited({ integers: { 105: 0 } }), 'LEVEN');
    refuses(edited({ reals: { 0: 0 } }), 'DELTA');
    expect(() => read(edited({ integers: { 85: 2 } }), UNIT)).toFailWith(
      'not-acceleration',
      'no time series',
    );
  });
});

it('SMC names its station, floor and structure, and the line of a fault', () => {
  expect(first(smc({ more: { 25: 3, 30: 77 } })).station).toBe('Hill, station 77, floor 3');
  expect(messages(smc({ more: { 19: 3 } }))).toContain('on a dam');
  expect(messages(smc({ kind: '1 UNCORRECTED ACCELEROGRAM' }))).toContain('uncorrected');
  refuses(smc({ more: { 17: 13 } }), /line 14: .*promises 13/);
  refuses(smc().replace('1.0000000E+2', '0.0000000E+0'), /line 18: .*rate above 0/);
  refuses(smc({ kind: '0 UNKNOWN' }), /line 1: .*kind of data/);
});

it('COSMOS may be 1.5 s and a tenth from the duration that it states', () => {
  // Twelve steps of 100 ms are 1.2 s, and 3 − 1.2 = 1.5 + 0.3.
  expect(first(cosmos({ step: 100, seconds: 2.95 })).dt).toBe(0.1);
  refuses(cosmos({ step: 100, seconds: 3.05 }), 'about 3.05 s of motion, found 1.2 s');
  refuses(cosmos({ step: 130 }), 'about 0 s');
  expect(first(cosmos().replace('CE.--', 'CE.02')).station).toMatch(/, location 02$/);
});

it('CSMIP warns where its length shows that the step was rounded', () => {
  const long = (seconds) =>
    messages(
      csmipV2([' 90 Deg'])
        .replace('Chan  1:  90 Deg\n', `$&Record Length = ${seconds} sec\n`)
        .replace(
          /12 points of accel data equally spaced at {2}.010(.*\n).*\n.*\n/,
          `101 points of accel data equally spaced at  .003$1${'    1.0000   -1.0000\n'.repeat(50)}    0.0000\n`,
        ),
    );
  expect(long(0.25)).toContain('length implies 0.0025 s');
  expect(long(0.3062)).toContain('length implies');
  expect([0.3, 0.3058, 0.352].map(long)).toEqual(['', '', '']);
});

it('CSMIP loses no channel where a closing line is missing, and counts the points of a film', () => {
  expect(read(csmipV2().replace(/\/&.*\n/, '')).records).toHaveLength(2);
  refuses(csmipFilm().replace('=     13', '=     14'), 'promises 28 values');
});

it('splits fields that touch with no sign between them, at the width of each format', () => {
  const start = (data) =>
    Array.from(first(data).acceleration.subarray(0, 2), (value) => Math.round(value / GAL));
  for (const data of [cosmos(), csmipV2(), csmipV2().replaceAll('(8f10.4)', '')])
    expect(start(data.replace('    0.0000  125.0000', '    0.0000125.000000'))).toEqual([0, 125]);
  expect(start(sample('GeoNet V2A').replace('     0.0  1250.0', '     0.01250.000'))).toEqual([0, 125]);
  expect(start(sample('older CSMIP V1').replace(' 0.000000 0.127465', ' 0.0000000.1274645'))).toEqual([
    0, 125,
  ]);
});

it('GeoNet takes the step from its reals if that rounds to the printed one, and scales raw readings', () => {
  const step = (real) => first(sample('GeoNet V2A').replaceAll('  0.0100', real)).dt;
  expect(['  0.0105', '  0.0095', '  0.0094', '  0.0000'].map(step)).toEqual([0.0105, 0.0095, 0.01, 0.01]);
  const doubled = sample('GeoNet V1A').replaceAll('units of 1.00', 'units of 2.00');
  expect(first(doubled).acceleration[1]).toBeWithin(250 * GAL, 1e-12);
  expect(messages(sample('GeoNet V2A').replaceAll('peak  10000.0', 'peak  20000.0'))).toContain(
    'peak of 20000',
  );
  refuses(sample('GeoNet V1A').replace('1.00 mm/s/s', '1.00 counts'), /line 11: .*unit/);
  refuses(sample('GeoNet V1A').replace('units of 1.00', 'units of 0.00'), /line 11: .*unit above 0/);
});

it('CWB checks its length to a second, and its times to a quarter of a step', () => {
  const cwb = sample('CWB');
  expect(first(cwb.replace('0.12', '1.11')).dt).toBe(0.01);
  refuses(cwb.replace('0.12', '1.12'), /line 4: .*promises 112 rows/);
  expect(first(cwb.replace('     0.010', '     0.013')).dt).toBe(0.01);
  refuses(
    cwb.replace('     0.010', '   0.00695'),
    /line 10: expected a step of 0.01 s, found 0.00695 s after 0 s/,
  );
});

it('BHRC takes a duration with or without the last step, if the rate is whole', () => {
  const lasting = (seconds) => sample('BHRC').replaceAll(' .120', seconds);
  expect(first(lasting('1.100')).dt).toBe(1 / 11);
  expect(first(lasting('2.200')).dt).toBe(0.2);
  refuses(lasting('5.000'), 'whole number of samples a second, found 12 in 5 s');
  refuses(sample('BHRC').replace('VOL1', 'VOL2'), 'found volume 2');
});

it('ESM and ITACA are uncorrected without a low cut, and ESM names a buried sensor', () => {
  expect(messages(esm().replace('HZ: 0.100', 'HZ: '))).toContain('uncorrected');
  expect(messages(esm().replace('HZ: 0.100', 'HZ: 0\nPROCESSING: manual'))).toBe('');
  expect(messages(itaca().replace('0.100 - 50.000', ''))).toContain('uncorrected');
  expect(first(esm({ depth: 0.5, stream: 'HN3' }))).toMatchObject({
    station: 'XX.HILL.HN, 0.5 m deep',
    orientation: 'horizontal',
  });
});
