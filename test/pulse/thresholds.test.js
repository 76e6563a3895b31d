// Both classifiers against their second implementation, on either side of every threshold.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { classifyPulse } from '../../bindings/index.js';
import { arrival, coarseScales, extract, fineScales } from '../../bindings/pulse/wavelet.js';
import { uniform } from '../support/motions.js';
import { baker2007, shahiBaker2014 } from '../verification/sources/classifiers.js';
import * as motions from './motions.js';

const { DT } = motions;

const record = (velocity, keys = {}, dt = DT) => ({
  name: 'motion',
  dt,
  acceleration: Float64Array.from(velocity, (v, n) => (v - (velocity[n - 1] ?? 0)) / 981 / dt),
  ...keys,
});
const pair = ([first, second], azimuths = [0, 90], dt = DT) =>
  [first, second].map((velocity, i) => record(velocity, { name: `c${i}`, azimuth: azimuths[i] }, dt));

/** Classifies one velocity or two both ways, compares every measure, and returns the second implementation's. */
function classifyBothWays(velocity, dt = DT) {
  const [found, expected] = Array.isArray(velocity[0])
    ? [classifyPulse({ pair: pair(velocity, undefined, dt) }), shahiBaker2014(velocity, dt)]
    : [classifyPulse({ record: record(velocity, {}, dt) }), baker2007(velocity, dt)];
  const { pulse, rank, isPulse, late, pgv, ...measures } = expected;
  expect(found).toMatchObject({ isPulse, late, pgv: expect.closeTo(pgv / 100, 9), traces: { dt } });
  expect(found.method).toBe(rank ? 'shahi-baker-2014' : 'baker-2007');
  for (const [key, value] of Object.entries(measures)) expect(found[key], key).toBeCloseTo(value, 8);
  expect(Math.max(...pulse.map((value, n) => Math.abs(value / 100 - found.traces.pulse[n])))).toBeLessThan(
    1e-9,
  );
  return expected;
}

// Each two sizes were found by bisection on the second implementation.
it.each([
  [
    "Baker's indicator of 0.85",
    'shakingAfter',
    55.4,
    55.44,
    { indicator: expect.closeTo(0.85, 2) },
    { late: false },
  ],
  ["Baker's PGV of 30 cm/s", 'plainPulse', 34.52, 34.5, { pgv: expect.closeTo(30, 1) }, { late: false }],
  ["Baker's late arrival", 'shakingBefore', 19.83, 19.85, {}, { late: true }],
  ["Shahi and Baker's indicator of 0", 'pairShakingAfter', 56.7, 56.75, { rank: 1 }, { late: false }],
  ["Shahi and Baker's late arrival", 'pairShakingBefore', 22.62, 22.64, {}, { late: true }],
  ['the weakest pulse of a later candidate', 'weakSecondPulse', 24.87, 24.85, { rank: 3 }, { rank: 1 }],
  ['the fifth candidate, and no sixth', 'pulseAmongShaking', 84.03, 83.98, { rank: 5 }, { rank: 1 }],
])('turns its verdict at %s', (_, family, passing, failing, pulse, noPulse) => {
  expect(classifyBothWays(motions[family](passing))).toMatchObject({ isPulse: true, ...pulse });
  expect(classifyBothWays(motions[family](failing))).toMatchObject({ isPulse: false, ...noPulse });
});

it('finds a weak pulse whichever component holds it', () => {
  expect(classifyBothWays(motions.weakSecondPulse(24.87).reverse()).isPulse).toBe(true);
});

it('takes the second candidate where only the first fails', () => {
  expect(classifyBothWays(motions.pulseAmongShaking(100))).toMatchObject({ isPulse: true, rank: 2 });
});

it('agrees on short random motions that start and end abruptly', () => {
  const settings = [fc.nat(1e6), fc.integer({ min: 20, max: 120 }), fc.constantFrom(0.03, 0.1, 0.17)];
  fc.assert(
    fc.property(...settings, (seed, length, dt) => {
      const random = uniform(seed);
      const walk = (value = 0) => Array.from({ length }, () => (value = 0.9 * value + 60 * (random() - 0.5)));
      classifyBothWays(walk(), dt);
      classifyBothWays([walk(), walk()], dt);
    }),
    { numRuns: 15 },
  );
});

describe('the scales searched', () => {
  it('run from 17 to 1117 at a step of 0.01 s, and from 35 to 2185 at 0.005 s', () => {
    expect(coarseScales({ dt: 0.01 })).toEqual({ first: 17, step: 22, count: 51 });
    expect(coarseScales({ dt: 0.005 })).toEqual({ first: 35, step: 43, count: 51 });
  });

  it('need a step from 0.0005 to 0.178 s', () => {
    // 0.25/1.4/0.0005 = 357.1, and (15/1.4/0.0005 − 357)/50 = 421.4.
    expect(coarseScales({ dt: 0.0005 })).toEqual({ first: 357, step: 422, count: 51 });
    expect(coarseScales({ dt: 0.178 }).first).toBe(1);
    for (const dt of [0.000499, 0.179])
      expect(() => coarseScales({ dt })).toFailWith('out-of-range', `found ${dt}`);
  });

  it('are refined up to both neighbours, and not past the ends', () => {
    expect([17, 61, 1117].map((scale) => fineScales({ first: 17, step: 22, count: 51 }, scale))).toEqual([
      { first: 17, step: 1, count: 23 },
      { first: 39, step: 1, count: 45 },
      { first: 1095, step: 1, count: 23 },
    ]);
  });
});

it('dates an arrival by the first sample beyond the fraction', () => {
  // The running energies are 4, 5, 6, 7 and 16 sixteenths.
  const signal = Float64Array.of(2, -1, 1, 1, 3);
  expect([0.2, 0.25, 0.4, 0.5, 1].map((fraction) => arrival(signal, fraction))).toEqual([0, 1, 3, 4, 4]);
});

describe('what comes with a verdict', () => {
  const pulse = motions.plainPulse(100);
  const still = pulse.map(() => 0);
  const codes = (options) => classifyPulse(options).warnings.map(({ code }) => code);

  it('has no measures for a motion of zeros, but does for one live component', () => {
    const nothing = {
      isPulse: false,
      late: false,
      pgv: 0,
      pgvRatio: 1,
      energyRatio: 1,
      indicator: null,
      pulseTime: null,
      angle: null,
    };
    expect(classifyPulse({ record: record(still) })).toMatchObject({
      ...nothing,
      azimuth: null,
      warnings: [],
    });
    expect(classifyPulse({ pair: pair([still, still]) })).toMatchObject({ ...nothing, azimuth: null });
    expect(classifyPulse({ pair: pair([still, pulse]) })).toMatchObject({ isPulse: true, azimuth: 90 });
    expect(extract(new Float64Array(9), { scale: 2, centre: 4 })).toMatchObject({
      pgv: 0,
      pgvRatio: 1,
      energyRatio: 1,
    });
  });

  it('gives the azimuth where it is known, and that of a pair from 0 to 180', () => {
    const both = motions.pairShakingAfter(0);
    expect(classifyPulse({ record: record(pulse, { azimuth: 250 }) })).toMatchObject({
      azimuth: 250,
      angle: null,
    });
    expect(classifyPulse({ pair: pair(both, [200, 290]) }).azimuth).toBeCloseTo(45, 9);
    expect(classifyPulse({ pair: pair(both, []) }).azimuth).toBeNull();
  });

  it('warns of a vertical component, and of axes over 2° from a right angle', () => {
    expect(codes({ record: record(pulse, { orientation: 'vertical' }) })).toEqual(['outside-model-range']);
    const skewed = (azimuth) => codes({ pair: pair(motions.pairShakingAfter(0), [0, azimuth]) });
    expect([87.9, 88, 92, 92.1].map(skewed)).toEqual([['uncertain-pair'], [], [], ['uncertain-pair']]);
  });

  it('warns of a pair whose period is at the end of the search', () => {
    const zigzag = still.map((_, n) => (n < 20 ? 50 * Math.sin(2 * n) : 0));
    expect(codes({ pair: pair([zigzag, still]) })).toEqual(['pulse-period-at-limit']);
  });

  it('takes a record or a pair', () => {
    expect(() => classifyPulse({})).toFailWith('invalid-input', 'found neither');
    expect(() => classifyPulse({ record: record(pulse), pair: pair([pulse, still]) })).toFailWith(
      'invalid-input',
      'found both',
    );
  });
});
