import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { obspy, read } from '../samples.js';
import { column, directions, lines, PEAK, said, summary, WAVE, wrapped } from './support.js';

const GAL = { unit: 'cm/s2' };
const under = (...notes) => lines(notes, column());

describe('a step', () => {
  it.each([
    '# dt = 0.01 s, pre-event 500 ms',
    'dt = 0.01, Ms = 7.1',
    'dt = 0.01 MS 7.1',
    'dt = 10 ms, recorded at 1 kHz',
    'Time step (ms): 10',
    'Time step in msec = 10',
    'dt_ms,10',
    'dt = 10 [ms]',
    'DT = 1/100 s',
    'dt = 10000 us',
    'delta = 0,01',
    'Sampling rate: 100 Hz (anti-alias 0.04 kHz)',
    'Sampling rate: 0.1 kHz',
    'Sampling rate: 0.01 s',
    'Sampling interval: 100 Hz',
    '100 sps, 2024-01-01T08:00:00',
    '200 samples, 100 sps, 2024 campaign',
    'Channel 2 sps: 100',
    'FS = 2 g, dt = 0.01',
    'sampled at 100 Hz, corner 25 Hz',
    'MUESTREO: 100 muestras/segundo',
    'Tasa de muestreo: 100.0 muestras/seg',
    'NO. OF POINTS:  200  EQUALLY SPACED INTERVALS OF:  0.01  SEC',
    'Sensor spacing 0.5 m, delta = 35.2, dt = 0.01',
    'Sample time: 08:00:00, dt = 0.01',
    'Sample time: 2024 Jan 1, dt = 0.01',
    'dt = 0.01 s (100 samples per second)',
    '采样率：100 Hz',
  ])('is 0.01 s in "%s"', (note) => expect(summary(under(note), GAL)).toEqual([0.01, 200, PEAK]));

  it.each([
    [
      'line 2: expected one time step, found 0.01 s in "dt = 0.01", but 0.005 s on line 1',
      'Original dt = 0.005',
      'Resampled to dt = 0.01',
    ],
    ['expected one time step', 'dt = 0.005 s', 'decimated to 100 Hz'],
    ['expected one time step', 'dt = 0.01, fs = 200'],
    ['it has two units', 'dt (ms) = 10 s'],
    ['its unit is none of', 'dt = 0.5 min'],
    ['its unit is none of', 'dt (ticks) = 0.5'],
    ['may group thousands', 'Sampling rate: 1,000 Hz'],
    ['it would be 10 s', 'dt = 10'],
    ['it would be 100 s', 'Sampling rate = 0.01'],
    ['states no time step', 'Original dt = 0.005, then decimated'],
    ['states no time step', 'Natural frequency 50 Hz, pre-event 500 ms'],
  ])('is refused with "%s" (%#)', (cause, ...notes) =>
    expect(() => read(under(...notes), GAL)).toFailWith('invalid-record', cause),
  );

  it('is settled by a column of times', () =>
    expect(
      summary(
        lines(
          'Original dt = 0.005',
          'New dt = 0.01',
          WAVE.map((value, i) => `${i / 100} ${value}`),
        ),
        GAL,
      )[0],
    ).toBe(0.01));

  it('never takes its unit from another number on the line', () => {
    const other = fc.tuple(
      fc.constantFrom('pre-event', 'delay', 'filter', 'window'),
      fc.nat(999),
      fc.constantFrom('ms', 'kHz', 'Hz', 's'),
    );
    const step = fc.constantFrom(
      'dt = 0.005',
      'dt = 5 ms',
      'dt (s): 0.005',
      'fs = 200',
      'Sampling rate 0.2 kHz',
    );
    fc.assert(
      fc.property(
        other,
        step,
        other,
        fc.constantFrom(', ', '; ', '  '),
        (before, stated, after, gap) =>
          void expect(summary(under([before.join(' '), stated, after.join(' ')].join(gap)), GAL)[0]).toBe(
            0.005,
          ),
      ),
    );
  });
});

describe('a unit', () => {
  const both = (note) => [under(note, 'dt = 0.01'), under('dt = 0.01', note)];

  it.each([
    '# Acceleration in cm/s2, scaled to PGA 0.3 g',
    'Acceleration in gal scaled to 0.2 g',
    'Acceleration (gal) (peak 0.2 g)',
    'PGA = 0.2 g; units: cm/s2',
    'Unidades: cm/seg/seg',
    'Aceleración (cm/seg2)',
    'UNCORRECTED ACCELERATION          UNIT: CM/SEC/SEC',
    'Acceleration in gal, converted from g',
    'Acceleration (gal) from G:\\records\\in g\\hill.txt',
  ])('is cm/s² in "%s"', (note) => {
    for (const file of both(note)) expect(summary(file, { unit: 'ft/s2' })).toEqual([0.01, 200, PEAK]);
  });

  it.each([
    'Accelerogram: G:\\records\\hill.txt',
    'Accelerogram scaled to 0.3 g',
    'PGA (g) 0.3',
    'Soil class (G)',
    'Acceleration at site G',
    'Full scale: 2 g',
    'Original units: g',
  ])('is not given by "%s"', (note) => {
    for (const file of both(note)) expect(() => read(file)).toFailWith('invalid-record', 'states no unit');
  });

  it('is refused where a note and a heading disagree, or the samples are counts', () => {
    expect(() => read(under('Units: gal', 'dt = 0.01', 'acc (g)'))).toFailWith(
      'invalid-record',
      'found g in "acc (g)", but cm/s2 on line 1',
    );
    expect(() => read(under('Units: counts', 'dt = 0.01'), GAL)).toFailWith('not-acceleration', 'counts');
  });
});

it("reads ObsPy's rate, and not the year after it", () =>
  expect(summary(obspy()).slice(0, 2)).toEqual([0.01, 12]));

it("reads the text of China's and Chile's networks", () => {
  const china = lines(
    'STATION: 00HIL 30.000N 100.000E',
    'OBSERVING POINT: GROUND',
    'COMP. UD',
    'UNCORRECTED ACCELERATION  UNIT: CM/SEC/SEC',
    'NO. OF POINTS:  200  EQUALLY SPACED INTERVALS OF:  .005  SEC',
    'PEAK VALUE:  -200.000  AT  .35 SEC  DURATION: 1 SEC',
    'PRE-EVENT TIME: 20 SEC',
    'CSMNC',
    '',
    wrapped(8),
  );
  const chile = lines(
    '# Tiempo de Origen: 2000-01-02T03:04:05.000000Z',
    '# Tasa de muestreo: 200.0 muestras/seg',
    '# Numero total de muestras: 200',
    '# Estacion: HIL Componente: HNZ',
    '# Unidades: m/seg/seg',
    column(0.01),
  );
  for (const file of [china, chile]) {
    expect([...summary(file, { dt: 0.02 }), ...directions(file)]).toEqual([0.005, 200, PEAK, 'vertical']);
    expect(said(read(file))).not.toContain('suspect');
  }
  expect(read(chile).records[0].station).toBe('HIL');
  expect(read(`0001 2000-01-02 03:04:05 BTM\n${china}`).records[0].event).toBe('2000-01-02 03:04');
  expect(() => read(chile.replace('muestras: 200', 'muestras: 201'))).toFailWith(
    'invalid-record',
    'promises 201',
  );
});

it('shows what was inferred, and what of the user went unused', () => {
  const noted = read(under('dt = 10 ms', 'Units: gal', 'Hill'), { unit: 'g', dt: 0.02 });
  expect(noted.records[0].reading).toEqual({
    format: 'plain columns',
    unit: 'cm/s2',
    unitFrom: 'line 2, "Units: gal"',
    stepFrom: 'line 1, "dt = 10 ms"',
  });
  for (const words of [
    'step of 0.01 s is from line 1',
    'unit cm/s2 is from line 2',
    'the unit g is not used',
    'the time step 0.02 s is not used',
  ])
    expect(said(noted)).toContain(words);
  expect(read(under(), { ...GAL, dt: 0.01 }).records[0].reading).toMatchObject({
    unitFrom: 'the user',
    stepFrom: 'the user',
  });
  expect(
    read(
      lines(
        't,a (mg)',
        WAVE.map((value, i) => `${i / 100},${value}`),
      ),
    ).records[0].reading,
  ).toMatchObject({ unit: '0.001 g', unitFrom: 'the heading "a (mg)"', stepFrom: 'the times in "t"' });
});
