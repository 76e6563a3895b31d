// The thresholds at which a file's samples or times are doubted, mended or refused.
import { describe, expect, it } from 'vitest';
import { checkedValues, widthIn } from '../../bindings/record/formats/block.js';
import { inferStep, rises } from '../../bindings/record/formats/columns/times.js';
import { evenlySampled } from '../../bindings/record/formats/digitised.js';
import { recordFile } from '../../bindings/record/formats/file.js';
import { horizontalAt, scaledUnitAt } from '../../bindings/record/formats/labels.js';
import { channelsToRecords } from '../../bindings/record/reading/channels.js';
import { isZip } from '../../bindings/common/archives/zip.js';
import { closeToAll } from '../support/bounds.js';

describe('a channel', () => {
  const channel = (values, more) => ({ samples: Float64Array.from(values), unit: 'g', dt: 0.01, ...more });
  const doubts = (...input) =>
    channelsToRecords('a', 'a format', [channel(...input)], {})
      .warnings.map(({ message }) => message)
      .join();

  it('is doubted above 5 g, above a step of 0.1 s, or without motion', () => {
    expect(doubts([0, -5], { dt: 0.1 })).toBe('');
    expect(doubts([0, -5.01])).toContain('peak of 5.01 g');
    expect(doubts([0, 1], { dt: 0.101 })).toContain('step of 0.101 s');
    expect(doubts([0, 0])).toContain('every sample is zero');
  });

  it('of 100 samples is doubted if its mean is over a tenth of its peak, and of 20 if over three tenths', () => {
    const offset = (count, length) => doubts(Array(length).fill(0).fill(-2, 0, count));
    expect([offset(10, 100), offset(29, 99), offset(19, 19), offset(6, 20)]).toEqual(['', '', '', '']);
    expect(offset(7, 20)).toContain('mean is -0.7 g');
    expect(offset(11, 100)).toContain('mean is -0.22 g against a peak of 2 g');
  });

  it('may be 5 % and a last digit from the peak that its header states', () => {
    expect([0.521, 0.479].map((peak) => doubts([0, peak], { statedPeak: '-0.500' }))).toEqual(['', '']);
    expect(doubts([0, 0.5255], { statedPeak: '0.500' })).toBe('');
    expect(doubts([0, 0.5265432], { statedPeak: '0.500' })).toContain(
      'peak of 0.5, but the samples reach 0.526543.',
    );
    expect(doubts([0, 0.4735], { statedPeak: '0.500' })).toContain('peak of 0.5');
    expect(doubts([0, 1], { statedPeak: '0.0' })).toBe('');
  });

  it('is named by its label, or by its number if labels do not tell it apart', () => {
    const names = (...labels) =>
      channelsToRecords(
        'a',
        'a format',
        labels.map((component) => channel([0, 1], { component })),
        {},
      ).records.map(({ name }) => name);
    expect([names('N'), names('N', 'E'), names('N', 'N'), names('N', undefined)]).toEqual([
      ['a'],
      ['a N', 'a E'],
      ['a channel 1 N', 'a channel 2 N'],
      ['a channel 1 N', 'a channel 2'],
    ]);
    expect(() => channelsToRecords('a', 'a format', [channel([0, 1]), channel([0])], {})).toFailWith(
      'invalid-record',
      'channel 2:',
    );
    const three = Array(3).fill(channel([0, 1], { station: 'S', orientation: 'horizontal' }));
    expect(channelsToRecords('a', 'a format', three, {}).records.map(({ station }) => station)).toEqual([
      'S, channel 1',
      'S, channel 2',
      'S, channel 3',
    ]);
  });

  it('may end in up to nine zeros that its header does not count', () => {
    const check = (...rest) => Array.from(checkedValues([1, 2, ...rest], { count: 2, line: 0 }));
    expect([check(0), check(...Array(9).fill(0))]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(() => check(...Array(10).fill(0))).toFailWith('invalid-record', /holds 12$/);
    expect(() => check(0, 1)).toFailWith('invalid-record', /holds 4$/);
    expect(() => checkedValues([1], { count: 2, line: 0 })).toFailWith('invalid-record', 'may be cut short');
  });
});

it('knows the fractions of g, and brings a bearing within one turn', () => {
  expect(['g', 'g/10', '%g', 'mg', 'µg', 'g x 10'].map((text) => scaledUnitAt(text)?.factor)).toEqual([
    1,
    0.1,
    0.01,
    0.001,
    1e-6,
    undefined,
  ]);
  expect([-450, -0.5, 0, 0.5, 360, 450].map((azimuth) => horizontalAt('a', azimuth).azimuth)).toEqual([
    270, 359.5, 0, 0.5, 0, 90,
  ]);
});

it('finds the width of a field in a Fortran format', () => {
  expect(['(8f9.6)', 'Format= (10I8)', '(1P5E15.7)', '(cm)'].map(widthIn)).toEqual([9, 8, 15, undefined]);
});

it('drops the padding after the last line of a file', () => {
  expect(['12\0', '12\x1a\0\0'].map((text) => recordFile(text).lines)).toEqual([['12'], ['12']]);
});

it('knows a zip archive, even an empty one, by its first four bytes', () => {
  const starts = ['PK\x03\x04', 'PK\x05\x06', 'PK\x03\x06', 'PK\x05\x04', 'QK\x03\x04', 'PL\x03\x04'];
  expect(starts.map((start) => isZip(Buffer.from(start)))).toEqual([true, true, false, false, false, false]);
});

describe('a digitised film', () => {
  const sample = (...pairs) => evenlySampled(Float64Array.from(pairs.flat()), 0);

  it('is sampled from its first time to its last, more finely if its points are under 0.004 s apart', () => {
    expect([...sample([2, 1], [2.01, 5], [2.02, -3]).samples]).toEqual(closeToAll([1, 3, 5, 1, -3], 9));
    expect([0.0039, 0.004].map((step) => sample([0, 0], [step, 1], [2 * step, 0]).dt)).toEqual([
      0.002, 0.005,
    ]);
  });

  it('takes a small step back in time as a jump', () => {
    expect([...sample([0, 0], [0.01, 2], [-0.01, 6], [0.02, 8]).samples]).toEqual(
      closeToAll([0, 1, 6, 7, 8], 9),
    );
    expect([...sample([0, 0], [0.01, 2], [0.01, 6]).samples]).toEqual([0, 1, 6]);
  });

  it('is refused for a step back of over 0.02 s, a gap of over 1 s, or too few values', () => {
    expect(sample([0, 0], [1, 1]).samples).toHaveLength(201);
    expect(() => sample([0, 0], [1.01, 1])).toFailWith('invalid-record', '1.01 s after 0 s at point 2');
    expect(() => sample([0, 0], [0.5, 1], [0.479, 1])).toFailWith('invalid-record', 'at point 3');
    expect(() => sample([0, 0])).toFailWith('invalid-record', 'found 2 values');
    expect(() => sample([0, 0], [1, 1], [2])).toFailWith('invalid-record', 'found 5 values');
  });
});

describe('a column of times', () => {
  const series = (length, at) => Float64Array.from({ length }, (_, i) => at(i));
  const infer = (times) =>
    inferStep(
      Float64Array.from(times),
      Array.from(times, (_, i) => i),
    );

  it('rises at 8 % of its rows, and falls at no more than a twentieth of those', () => {
    expect([8, 7, 0].map((ups) => rises(series(100, (i) => Math.min(i, ups))))).toEqual([true, false, false]);
    expect([20, 19].map((ups) => rises(series(ups + 2, (i) => (i === 1 ? -1 : i))))).toEqual([true, false]);
  });

  it.each([
    0.02,
    0.025,
    1 / 300,
    0.0123,
    0.01234,
    0.012345,
    0.0123456,
    0.012345678,
    0.01234567891,
    0.0123456789123,
  ])('gives the simplest step, %d, from a late start', (dt) => {
    expect(infer(series(200, (i) => 3 + i * dt))).toEqual({ dt, warnings: [] });
  });

  it('may stray by 2 % of a step, or by its last digit', () => {
    const strayed = (share) => series(20, (i) => 0.01 * (i + (i === 9 ? share : 0)));
    expect([0.01912345, -0.01912345].map((share) => infer(strayed(share)).dt)).toEqual([0.01, 0.01]);
    expect(() => infer(strayed(0.02112345))).toFailWith(
      'invalid-record',
      /line 10: .*found 0.0902112345 s after 0.08 s: the steps are uneven/,
    );
    expect(infer(series(200, (i) => Number((i / 256).toFixed(3))))).toEqual({ dt: 1 / 256, warnings: [] });
  });

  it.each([40, 60, 64, 80, 120, 125, 128, 150, 160, 200, 250, 256, 300, 400, 500, 512, 1000, 1024, 2000])(
    'printed to a hundredth is taken, with a warning if need be, as %i a second',
    (rate) => {
      const { dt, warnings } = infer(series(1500, (i) => Number((i / rate).toFixed(2))));
      expect([dt, warnings.length]).toEqual([1 / rate, rate === 40 ? 0 : 1]);
    },
  );

  it.each([
    [[0, 0.01, 0.02, 0.04, 0.05], /line 4: .*step of 0.01 s, found 0.04 s after 0.02 s: there is a gap/],
    [[0, 0.01, 0.02, 0.045, 0.055], /line 4: .*uneven/],
    [[0, 0.01, 0.01, 0.02, 0.03], /line 3: .*a row is repeated/],
    [[0, 0.01, 0.02, 0.01, 0.02, 0.03], /line 4: .*runs backwards/],
    [Array.from({ length: 40 }, (_, i) => (i / 300) * (1 + i / 4000)), /line 1: .*drift from 0.00333417 s/],
  ])('is refused with the cause and the line (%#)', (times, cause) => {
    expect(() => infer(times)).toFailWith('invalid-record', cause);
  });
});
