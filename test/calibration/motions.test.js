// From a list of records to measured ratios.
import { describe, expect, it } from 'vitest';
import { parseFaulting } from '../../bindings/calibration/catalogue.js';
import { calibrationSuite, measureRatios, readRecordList } from '../../bindings/index.js';
import { noise, pulseVelocity, withVelocity } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { expectRange, messages, near } from '../support/worked.js';
import { codes, sd } from '../demand/support.js';

describe('a list of records', () => {
  const read = (data) => readRecordList({ data }).listings;

  it('reads every column, and an azimuth only for a pair', () =>
    expect(
      read('# note\nfile\tfile_2\tazimuth\ttp\ttv\tvs30\n\na\tb\t30\t1,5\t1\t400\nc\t-\tL\t2\t\t\n'),
    ).toEqual([
      { file: 'a', partner: 'b', azimuth: 30, pulsePeriod: 1.5, pulseDuration: 1, vs30: 400 },
      { file: 'c', pulsePeriod: 2 },
    ]));

  it('keeps names that look like numbers, and knows the words for mechanisms', () => {
    expect(read('file,partner\n1,2')).toEqual([{ file: '1', partner: '2' }]);
    expect(['SS', 'thrust', 'normal oblique', 'other'].map(parseFaulting)).toEqual([
      'strike-slip',
      'dip-slip',
      'oblique',
      undefined,
    ]);
  });

  it('refuses a pulse of a pair with no azimuth, a lone column and an unlikely magnitude', () => {
    expect(() => read('file,partner,tp\n\na,b,2')).toFailWith('invalid-input', /line 3: .*azimuth/);
    for (const text of ['file\na', 'tp,tv\n1,1', ''])
      expect(() => read(text)).toFailWith('invalid-input', 'headings');
    expect(() => read('file,m\na,"6,5"')).toFailWith('invalid-input', 'magnitude');
    expectRange((magnitude) => read(`file,m\na,${magnitude}`), 3, 10);
  });
});

describe('a suite', () => {
  const [north, east] = [0, 90].map((azimuth, i) => ({
    ...noise(i + 1, { count: 300, name: `r${azimuth}.AT2` }),
    azimuth,
    orientation: 'horizontal',
    event: 'e',
    station: 's',
  }));
  const PAIR = { file: 'R0', partner: 'dir/r90.txt', azimuth: 60, pulsePeriod: 2, magnitude: 6 };
  const suite = (listings, more) => calibrationSuite({ records: [north, east], listings, ...more });

  it("turns a listed pair to its azimuth once, and prefers the first file's metadata", () => {
    const { motions, warnings } = suite([
      PAIR,
      { file: 'r0', mechanism: 'oblique' },
      { file: 'r90', pulsePeriod: 3, magnitude: 7, vs30: 300 },
    ]);
    expect(motions).toMatchObject([{ pulsePeriod: 2, magnitude: 6, mechanism: 'oblique', vs30: 300 }]);
    expect(motions[0].record.acceleration[150]).toBeWithin(
      north.acceleration[150] / 2 + (east.acceleration[150] * Math.sqrt(3)) / 2,
      1e-9,
    );
    expect(warnings).toEqual([]);
  });

  it('says which listings had no record', () => {
    expect(() => suite([{ ...PAIR, partner: 'lost' }])).toFailWith('invalid-input', 'listed partner');
    expect(() => suite([], { listedPulses: true })).toFailWith('invalid-input', 'listed with a pulse period');
    expect(messages(suite([PAIR, { file: 'other', vs30: 300 }, { file: 'lost', pulsePeriod: 1 }]))).toMatch(
      /^1 listed pulse had no record, the first being .lost/,
    );
    expect([[], [{ file: 'other' }]].map((listings) => /No listing/.test(messages(suite(listings))))).toEqual(
      [false, true],
    );
  });
});

describe('measuring ratios', () => {
  const record = withVelocity((t) => pulseVelocity(t, { period: 1, centre: 1 }), 0.01, 300);
  const measure = (more) =>
    measureRatios({
      motions: [{ record, pulsePeriod: 2, pulseDuration: 0.5 }],
      periods: [1],
      strengthRatios: [2],
      ...more,
    });

  it('sorts its axes, and agrees with a plain integrator at each point', () => {
    const data = measure({
      periods: undefined,
      periodRatios: [2, 1, 2],
      normalisedBy: 'Tv',
      strengthRatios: [4, 2],
    });
    const expected = [0.5, 1].map((period) => {
      const { peak } = newmark(record, { period });
      return [2, 4].map(
        (strength) => newmark(record, { period, yieldSa: peak / sd(strength, period) }).peak / peak,
      );
    });
    expect(data).toMatchObject({ normalisedBy: 'Tv', grid: [1, 2], strengthRatios: [2, 4], warnings: [] });
    expect(data.motions[0].ratios).toEqual(near(expected, 0.005));
  });

  it('compares with an elastic oscillator that has the same P-Delta', () =>
    expect(
      measure({ pDelta: 0.2, strengthRatios: [1.001], hysteresis: { type: 'bilinear', hardening: 0.99 } })
        .motions[0].ratios,
    ).toEqual(near([[1]], 0.003)));

  it.each([
    [{}, 'elastic-perfectly-plastic, 5 % damping'],
    [
      { hysteresis: { type: 'pinching' }, damping: 0.02, pDelta: 0.01 },
      'pinching, 2 % damping, P-Delta of 0.01',
    ],
    [
      { hysteresis: { type: 'pinching', hardening: 0.1, cappingDuctility: 9, postCapSlope: -0.1 } },
      'pinching with 10 % hardening, capped at a ductility of 9, 5 % damping',
    ],
  ])('describes the oscillator %j', (behaviour, words) => expect(measure(behaviour).oscillator).toBe(words));

  it('counts the motions left out and the runs that collapse', () => {
    const motions = [2, null, 2].map((pulsePeriod) => ({ record, pulsePeriod }));
    const data = measure({
      motions,
      periods: undefined,
      periodRatios: [0.25, 0.3],
      strengthRatios: [1.01, 500],
      pDelta: 0.2,
    });
    expect(messages(data)).toMatch(
      /collapses in 4 of 8 runs.*\nLeft out for having no pulse with a Tp: 1 of 3 motions/,
    );
    expect(codes(measure({ motions }))).toEqual([]);
  });

  it('refuses a grid that it cannot use', () => {
    expect(() => measure({ periodRatios: [1] })).toFailWith('invalid-input', 'both');
    expect(() => measure({ periods: undefined })).toFailWith('invalid-input', 'neither');
    const ratios = (periodRatios, pulsePeriod) => () =>
      measure({ periods: undefined, periodRatios, motions: [{ record, pulsePeriod }] });
    expect(ratios([1], null)).toFailWith('invalid-input', 'found none among 1');
    expect(ratios([1, 50.5], 2)).toFailWith('out-of-range', 'found 2 to 101');
    expect(ratios([0.09, 1], 0.01)).toFailWith('out-of-range', 'found 0.0009 to 0.01');
  });
});
