import { describe, expect, it } from 'vitest';
import { displacementRatios, selectRecords, syntheticPulse } from '../../bindings/index.js';
import { expectNear, flat, ORIGIN, said, steadyPulses, tail, total, wholeFault } from '../hazard/worked.js';

const { exp, log, sqrt } = Math;
/** Pulses change nothing, so the level is the median of 0.2 g, and ln Tp is normal about ln 2 with σ 0.4. */
const options = (probability) => ({
  site: ORIGIN,
  faults: [wholeFault({ lowerDepth: 12 })],
  groundMotionModel: flat(),
  pulseModel: probability ? steadyPulses(probability) : 'none',
  period: 2,
  returnPeriod: 100,
  periods: [0.5],
});
const UNKNOWN = {
  event: 'E',
  station: 'S',
  magnitude: null,
  mechanism: '',
  rjb: null,
  rrup: null,
  vs30: null,
  lowestFrequency: null,
};
/** Each spectrum is at 0.5 and 2 s. */
const entry = (name, pulsePeriod, ...spectra) => ({
  ...UNKNOWN,
  rsn: 1,
  pulsePeriod,
  components: spectra.map((psa, i) => ({ file: `${name}${i || ''}`, psa })),
});
const ordinary = (name, lnRatio = 0, sa = 0.1) => entry(name, null, [sa * exp(lnRatio), sa]);
const pulse = (period) => entry(`p${period}`, period, [0.1, 0.1]);
const select = (probability, entries, rest) =>
  selectRecords({ ...options(probability), catalogue: { periods: [0.5, 2], entries }, ...rest });
const names = ({ selected }) => selected.map(({ name }) => name);

describe('records without a pulse', () => {
  // ρ = 1 − sin(0.366 ln 4), and the target at 0.5 s is 0.2 g with this σ.
  const sigma = 0.6 * sqrt(1 - (1 - Math.sin(0.366 * log(4))) ** 2);
  const pair = (centre, spread) =>
    select(0, [ordinary('a', centre - spread), ordinary('b', centre + spread, 0.05)], { count: 2 });

  it('are scaled to the level, with the moments of their logarithms', () => {
    const result = pair(0.1, 0.4);
    result.selected.sort((a, b) => a.scale - b.scale);
    expectNear(result, {
      level: 0.2,
      target: { median: [0.2, 0.2], sigma: [sigma, 0] },
      match: { median: [0.2 * exp(0.1), 0.2], sigma: [0.4, 0] },
      bins: [],
      selected: [
        {
          name: 'a',
          scale: 2,
          weight: 0.5,
          psa: [0.2 * exp(-0.3), 0.2],
          available: false,
          azimuth: null,
          metadata: { station: 'S' },
        },
        { name: 'b', scale: 4, weight: 0.5, psa: [0.2 * exp(0.5), 0.2] },
      ],
    });
    expect(said(result)).toMatch(
      /^2 of the selected records are known only from the catalogue, so their samples are not written.$/,
    );
  });

  it.each([
    [0.199, 0.199, /^$/],
    [-0.199, -0.199, /^$/],
    [0.201, 0, /^[^\n]*median .* by 22 % at 0.5 s.$/],
    [-0.5, 0, /median .* by 65 % at 0.5 s/],
    [0, 0.201, /^[^\n]*σ .* by 0.2 at 0.5 s.$/],
    [0, -0.254, /σ .* by 0.25 at 0.5 s/],
  ])('off by %s in the mean and %s in σ warn %s', (centre, spread, message) => {
    expect(said(pair(centre, sigma + spread), 'poor-match')).toMatch(message);
  });

  it('are left out beyond the largest scale, by their filter, or by name', () => {
    const entries = [
      { ...ordinary('kept', 0, 0.0401), lowestFrequency: 0.5 },
      ordinary('weak', 0, 0.0399),
      { ...ordinary('filtered'), lowestFrequency: 0.51 },
      ordinary('unwanted'),
    ];
    const result = select(0, entries, { count: 1, exclude: ['unwanted'] });
    expect(names(result)).toEqual(['kept']);
    expect(said(result, 'record-skipped')).toMatch(/^1 candidate left out.* at 2 s/);
    expect(said(result, 'unused-override')).toBe('');
    expect(() => select(0, entries, { exclude: ['unwanted'] })).toFailWith(
      'out-of-range',
      'needs 40 records without a pulse, and it has 1 within a scale factor of 5 (2 without',
    );
    expect(() => select(0, [entries[0]], { count: 2 })).toFailWith('out-of-range', /it has 1\.$/);
    expect(() => select(0, entries, { periods: [0.49] })).toFailWith('out-of-range', 'needs 0.49 s');
    expect(() => select(0, entries, { count: 2, pulseCount: 3 })).toFailWith(
      'invalid-input',
      'count of 2, found 3',
    );
  });

  it('are matched by default at 16 periods from T/5 to 3T, as far as the models reach', () => {
    const periods = (rest) =>
      select(0, [], {
        periods: undefined,
        count: 1,
        catalogue: { periods: [0.1, 10], entries: [ordinary('a')] },
        ...rest,
      }).target.periods;
    // The tenth, 2.03 s, gives way to the period itself.
    const band = Array.from({ length: 16 }, (_, i) => (i === 9 ? 2 : 0.4 * 15 ** (i / 15)));
    expectNear(periods(), band, 1e-3);
    expectNear(
      periods({
        groundMotionModel: flat(0.2, 0.6, { ranges: { period: { label: 'T', min: 0.5, max: 4 } } }),
      }),
      band.slice(2, 13),
      1e-3,
    );
  });

  it('are drawn from seed 1 unless told', () => {
    const entries = Array.from({ length: 40 }, (_, i) => ordinary(`r${i}`, Math.sin(7 * i)));
    const [usual, first, second] = [undefined, 1, 2].map((seed) =>
      names(select(0, entries, { count: 6, seed })),
    );
    expect(usual).toEqual(first);
    expect(usual).not.toEqual(second);
  });
});

describe('records with a pulse', () => {
  // The quintiles of the standard normal, and the mean of the lognormal Tp between two deviates.
  const Z = [-Infinity, -0.841621, -0.253347, 0.253347, 0.841621, Infinity];
  const meanPeriod = (from, to) =>
    (2 * exp(0.08) * (tail(from - 0.4) - tail(to - 0.4))) / (tail(from) - tail(to));

  it('fill five equally likely bins, nearest the mean period of each, and share the weight of an empty one', () => {
    const entries = [
      ...[0.6, 1.2, 1.45, 1.75, 1.6, 1.85, 2.05, 3.5].map(pulse),
      ordinary('a'),
      ordinary('b'),
      ordinary('c'),
    ];
    const result = select(0.7, entries, { count: 10 });
    expectNear(
      result.bins,
      [
        [1, 2, 1],
        [2, 3, 2],
        [1, 2, 1],
        [2, 0, 0],
        [1, 1, 1],
      ].map(([wanted, candidates, selected], i) => ({
        from: 2 * exp(0.4 * Z[i]),
        to: i === 4 ? null : 2 * exp(0.4 * Z[i + 1]),
        meanPulsePeriod: meanPeriod(Z[i], Z[i + 1]),
        wanted,
        candidates,
        selected,
        meanRatio: null,
      })),
      3e-3,
    );
    expectNear(
      result.bins.slice(1, 4).map((bin) => bin.meanPulsePeriod),
      [1, 2, 3].map((i) => meanPeriod(Z[i], Z[i + 1])),
      2e-4,
    );
    expect(names(result).slice(0, 5)).toEqual(['p1.2', 'p1.6', 'p1.75', 'p2.05', 'p3.5']);
    expectNear(
      result.selected.map(({ weight }) => weight),
      [0.175, 0.0875, 0.0875, 0.175, 0.175, 0.1, 0.1, 0.1],
      1e-7,
    );
    expect(said(result, 'small-library')).toMatch(
      /^Pulse periods from 2.21 to 2.8 s: the library has 0 of the 2 .* biases the set.$/,
    );
    expect(said(result)).toContain('chosen by period alone');
  });

  it('from a catalogue are the geometric mean of their components', () => {
    const result = select(0.7, [entry('h', 3, [0.9, 0.2], [0.1, 0.05])], { count: 2, pulseCount: 2 });
    expectNear(result, {
      match: null,
      selected: [{ name: 'h + h1', scale: 2, psa: [0.6, 0.2], weight: 1, pulsePeriod: 3 }],
    });
    expect(said(result, 'few-records')).toContain('no record without a pulse, though those are 30 %');
    const short = select(0.7, [1, 1.6, 2, 2.5, 3].map(pulse), { count: 10, pulseCount: 10 });
    expect(said(short, 'small-library')).toMatch(/above 2.8 s: the library has 1 of the 2 records wanted.$/);
  });

  it('may be missing without a warning up to 5 % of the hazard', () => {
    const warned = (probability) => said(select(probability, [ordinary('a')], { count: 1 }), 'few-records');
    expect([warned(0.049), warned(0.051)]).toEqual([
      '',
      expect.stringContaining('no record with a pulse, though those are 5.1 %'),
    ]);
  });

  const records = Array.from({ length: 14 }, (_, i) => ({
    ...syntheticPulse({ amplitude: 1.5, period: 1.1 * 1.13 ** i }),
    name: `r${i}`,
  }));
  const overrides = records.map(({ name }) => ({ record: name, pulsePeriod: 2 }));
  /** Baltzopoulos (2015), eq. 2.5, for R = 4. */
  const model = (x) =>
    1 +
    (0.0211 * 3) / x ** 2 +
    (-0.293 * exp(-2.375 * log(x - 0.08) ** 2) + 0.193 * exp(-32.697 * log(x + 0.58) ** 2)) / x;

  it.each([0.4, 0.6, 0.9, 1.3, 2])("match the model's C_R as a set, at five periods about %s s", (period) => {
    const periods = [1, 0.7, 0.85, 1.2, 1.4].map((factor) => factor * period);
    const ratios = displacementRatios({ records, periods, strengthRatios: [4], hardening: 0.03 }).records.map(
      (row) => row.ratios.flat(),
    );
    // Every record is put in the middle bin, which wants three.
    const result = selectRecords({
      ...options(0.7),
      period,
      records,
      overrides,
      count: 15,
      pulseCount: 15,
      maxScale: 100,
    });
    const { meanPulsePeriod, targetRatio, meanRatio } = result.bins[2];
    const meanAt = (set, j) => total(set.map((i) => ratios[i][j])) / set.length;
    const error = (set) =>
      Math.hypot(...periods.map((own, j) => log(meanAt(set, j) / model(own / meanPulsePeriod))));
    const best = (others) =>
      records
        .map((_, i) => i)
        .filter((i) => !others.includes(i))
        .reduce((a, b) => (error([...others, b]) < error([...others, a]) ? b : a));
    // One pass fills the slots, and three exchange them.
    const chosen = [];
    for (let step = 0; step < 12; step++)
      chosen[step % 3] = best(chosen.filter((_, slot) => slot !== step % 3));
    expect(names(result)).toEqual(chosen.map((i) => `r${i}`));
    expectNear([targetRatio, meanRatio], [model(period / meanPulsePeriod), meanAt(chosen, 0)]);
    expect(said(result, 'assumed-input')).not.toContain('catalogue');
  });

  it("warn when their C_R is over 35 % off the model's", () => {
    const seen = records.map((record, i) => {
      const result = selectRecords({
        ...options(0.7),
        period: 0.9,
        records: [record],
        overrides: [overrides[i]],
        count: 1,
        maxScale: 100,
      });
      const [{ meanRatio, targetRatio }] = result.bins;
      const poor = Math.abs(log(meanRatio / targetRatio)) > 0.3;
      expect(said(result, 'poor-match').includes('mean C_R')).toBe(poor);
      return poor;
    });
    expect(new Set(seen).size).toBe(2);
  });

  it("take their period and metadata from the catalogue, in place of the catalogue's spectra", () => {
    const catalogue = {
      periods: [0.5, 2],
      entries: [entry('r3', 2.7, [9, 9], [9, 9]), { ...pulse(2), lowestFrequency: 3 }],
    };
    const result = selectRecords({ ...options(0.7), records: [records[3]], catalogue, count: 1 });
    expectNear(result, {
      bins: [{ candidates: 1 }],
      selected: [{ name: 'r3', pulsePeriod: 2.7, available: true, metadata: { station: 'S' } }],
    });
    const unused = selectRecords({
      ...options(0.7),
      records: [records[3]],
      overrides: overrides.slice(3, 5),
      count: 1,
    });
    expect(said(unused, 'unused-override')).toContain('r4');
  });
});
