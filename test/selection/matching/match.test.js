import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  integrateRecord,
  matchRecord,
  readRecords,
  responseSpectrum,
  rotatedSpectrum,
} from '../../../bindings/index.js';
import { addMatchingWavelets } from '../../../bindings/kernel/signal.js';
import { keepsPulse, peakSpectrum, withFineStep } from '../../../bindings/selection/matching/adjust.js';
import { measureChange } from '../../../bindings/selection/matching/change.js';
import { checkingPeriods, matchingPeriods } from '../../../bindings/selection/matching/grid.js';
import { workspace } from '../../support/cli.js';
import { close, worstGap } from '../../support/close.js';
import { at2Text, noise, pulseRecord, sampled } from '../../support/motions.js';
import { describeInCi } from '../../support/needs.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../../support/shared.js';
import { plainStep } from './plain-matching.js';

const MCE = { type: 'asce-7-two-period', sds: 1.2, sd1: 0.8, tl: 8, level: 'mce' };
const mce = (period) => Math.min(1.8, 1.2 / period);
const shaking = (seed, azimuth) => ({ ...noise(seed, { dt: 0.02, count: 800 }), azimuth });
const pair = [shaking(1, 0), shaking(2, 90)];
const pulse = pulseRecord(1);
const withPulse = {
  ...pulse,
  acceleration: noise(4, { count: 1600 }).acceleration.map((value, n) => value + pulse.acceleration[n + 500]),
};
const last = (values) => values[values.length - 1];
const kinds = ({ warnings }) => warnings.map(({ code, kind }) => kind ?? code);

describe('the core', () => {
  const [periods, targets] = [
    [0.3, 0.45, 0.7, 1.5],
    [0.25, 0.2, 0.3, 0.1],
  ];
  const seed = pair.map(({ acceleration }) => acceleration.slice(200, 600));

  it.each([
    [8, false],
    [0, true],
  ])('takes the steps of a plain implementation, with long wavelets from step %s', (longFrom, isLong) => {
    const effort = { tolerance: 0, iterations: 2, longFrom };
    const { components, iterations } = addMatchingWavelets(seed, 0.02, periods, targets, effort);
    const expected = [1, 1 / 3].reduce(
      (motion, ridge) => plainStep(motion, 0.02, periods, targets, ridge, isLong),
      seed,
    );
    expect(iterations).toBe(2);
    components.forEach((samples, k) => expect(worstGap(samples, expected[k])).toBeLessThan(1e-8));
  });

  it('never changes the final velocity or displacement, and knows the spectrum that it reached', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 3, max: 500 }), (number, length) => {
        const record = {
          name: 'a',
          dt: 0.02,
          acceleration: shaking(number).acceleration.slice(200, 200 + length),
        };
        const effort = { tolerance: 0.01, iterations: 5, longFrom: 3 };
        const { components, spectrum } = addMatchingWavelets(
          [record.acceleration],
          0.02,
          periods,
          targets,
          effort,
        );
        const result = { ...record, acceleration: components[0] };
        const [before, after] = [record, result].map((own) => integrateRecord({ record: own }));
        for (const key of ['velocity', 'displacement'])
          expect(last(after[key])).toBeCloseTo(last(before[key]), 9);
        expect(spectrum).toEqual(close(responseSpectrum({ record: result, periods }).psa, 1e-8));
      }),
      { seed: 1, numRuns: 15 },
    );
  });
});

it('gives the RotD100 of a search over angles, also where it takes substeps', () => {
  const periods = [1, 0.05, 0.15, 0.06, 3];
  expect(peakSpectrum(pair, periods)).toEqual(close(rotatedSpectrum({ pair, periods }).rotD100, 5e-5));
});

describe('matchRecord', () => {
  it('matches the RotD100 of a pair, and reports the misfit that is left', () => {
    const result = matchRecord({ pair, spectrum: MCE, periods: [0.3, 1.5] });
    const misfits = rotatedSpectrum({ pair: result.records, periods: result.periods }).rotD100.map(
      (sa, j) => sa / mce(result.periods[j]) - 1,
    );
    expect(result.misfit).toBeWithin(Math.max(...misfits.map(Math.abs)), 0.002);
    expect(result.rmsMisfit).toBeWithin(Math.hypot(...misfits) / Math.sqrt(302), 0.005);
    expect(result.misfit).toBeLessThan(0.055);
    expect(result.change.finalDisplacement).toBeLessThan(1e-9);
    expect(result.records[1]).toMatchObject({
      azimuth: 90,
      processing: [expect.stringMatching(/^scaled by/), 'matched to a spectrum from 0.3 to 1.5 s'],
    });
  });

  it.each([[[0.1, 0.2, 0.4, 0.8, 1.6, 3.2]], [matchingPeriods([0.1, 3.2])]])(
    'leaves a record with its own spectrum as it is',
    (periods) => {
      const sa = responseSpectrum({ record: pair[0], periods }).psa.map((value) =>
        Number(value.toPrecision(4)),
      );
      const result = matchRecord({
        record: pair[0],
        spectrum: { type: 'table', periods, sa },
        periods: [0.1, 3.2],
      });
      expect(result.records).toEqual([pair[0]]);
      expect([result.scale, result.iterations, kinds(result)]).toEqual([1, 0, ['already-matched']]);
    },
  );

  it('says when the pulse is lost, and goes only part of the way if asked to keep it', () => {
    const options = { record: withPulse, spectrum: MCE, periods: [0.5, 4] };
    const [whole, kept] = [matchRecord(options), matchRecord({ ...options, keepPulse: true })];
    expect([whole.seedPulse.isPulse, whole.pulseKept, whole.share]).toEqual([true, false, 1]);
    expect(whole.warnings[0]).toMatchObject({ kind: 'pulse-lost', severity: 'critical' });
    expect([kept.pulseKept, kept.share < 1, kinds(kept)]).toEqual([true, true, ['misfit']]);
    expect(kept.misfit).toBeGreaterThan(whole.misfit);
  });

  it('takes a given scale, and squares skewed axes', () => {
    const result = matchRecord({
      pair: [pair[0], { ...pair[1], azimuth: 85 }],
      spectrum: MCE,
      periods: [0.5, 0.6],
      scale: 5,
    });
    expect(result.seeds[0].acceleration[400]).toBe(5 * pair[0].acceleration[400]);
    expect([result.records[1].azimuth, kinds(result)]).toEqual([90, ['large-scale-factor', 'skewed-pair']]);
  });

  it.each([
    [{ periods: [2, 1] }, /shortest period and then the longest/],
    [{ pair }, /one of record and pair, found both/],
    [{ record: sampled(0.01, 100, () => 0) }, /only zeros/],
    [{ spectrum: { type: 'table', periods: [0.5, 3], sa: [1, 1] } }, /needed at 0.2 s/],
    [{ spectrum: { type: 'ec8-type-1', ground: 'A', ag: 0.3, damping: 0.1 } }, /damping: expected 0.05/],
  ])('refuses what it cannot do, case %#', (keys, cause) =>
    expect(() => matchRecord({ record: pair[0], spectrum: MCE, periods: [0.2, 2], ...keys })).toThrow(cause),
  );
});

it('keeps a pulse only within a factor of 1.25 in period and 30° in direction', () => {
  const seed = { isPulse: true, pulsePeriod: 2, angle: 80 };
  const kept = (keys) => keepsPulse(seed, { ...seed, ...keys });
  expect([{ pulsePeriod: 2.49 }, { pulsePeriod: 1.61 }, { angle: 50 }, { angle: -70 }].map(kept)).toEqual(
    Array(4).fill(true),
  );
  expect(
    [{ pulsePeriod: 2.51 }, { pulsePeriod: 1.59 }, { angle: 49 }, { angle: -69 }, { isPulse: false }].map(
      kept,
    ),
  ).toEqual(Array(5).fill(false));
});

it('has 80 periods to a decade, and ten samples to the shortest', () => {
  expect([matchingPeriods([0.2, 4]).length, matchingPeriods([0.2, 2]).length]).toEqual([106, 81]);
  expect(checkingPeriods([0.2, 4], { corners: [0.1, 0.5, 4, 8] })).toHaveLength(302);
  const [fine] = withFineStep([{ name: 'a', dt: 0.04, acceleration: Float64Array.of(0, 1, -1) }], 0.2);
  expect([fine.dt, [...fine.acceleration]]).toEqual([0.02, [0, 0.5, 1, 0, -1]]);
});

it('measures a change by the vector of a pair', () => {
  // 0.5 g for 2 s moves the ground by g m; the result has twice that.
  const steady = (factor) => [0.3, 0.4].map((value) => sampled(0.01, 201, () => factor * value));
  expect(measureChange(steady(1), steady(2))).toEqual(
    close({ pga: 2, pgv: 2, pgd: 2, arias: 4, finalDisplacement: 9.80665 }),
  );
});

describeInCi('nearfault match', () => {
  it('writes a matched pair and its figure from the command line', () => {
    const { run, path } = workspace({
      'a.AT2': at2Text(pair[0], 'Event, 1/2/2000, Station, 0'),
      'b.AT2': at2Text(pair[1], 'Event, 1/2/2000, Station, 90'),
      'flat.csv': 'T (s),Sa (g)\n0.1,0.5\n2,0.5\n',
    });
    const { status, stdout } = run(
      'match',
      'a.AT2',
      'b.AT2',
      '--spectrum',
      'flat.csv',
      '--periods',
      '0.3,1',
      '--out',
      'out',
      '--plot',
      'm.svg',
    );
    expect([status, stdout]).toEqual([0, expect.stringMatching(/The scaled seed has no pulse/)]);
    const written = ['a', 'b'].map(
      (name) => readRecords({ name, data: readFileSync(path(`out/${name}.AT2`)) }).records[0],
    );
    expect(rotatedSpectrum({ pair: written, periods: [0.3, 0.55, 1] }).rotD100).toEqual(
      close([0.5, 0.5, 0.5], 0.04),
    );
    expect(readFileSync(path('m.svg'), 'utf8')).toContain('Arias');
  });
});

describeWithShared('matching recorded pairs', () => {
  const pairs = () =>
    sharedCsv('reference/design-motions/matching.csv')
      .slice(0, 6)
      .map(({ files }) => files.split(' ').map(sharedRecord));

  it('starts as two prototypes do', () => {
    const [seed, periods] = [pairs()[3], matchingPeriods([0.2, 4])];
    const samples = seed.map(({ acceleration }) => acceleration.map((value) => 0.9826 * value));
    [
      [0.551, 7.286],
      [0.301, 1.404],
      [0.0875, 0.1334],
    ].forEach((expected, iterations) => {
      const { spectrum } = addMatchingWavelets(samples, seed[0].dt, periods, periods.map(mce), {
        tolerance: 0.02,
        iterations,
        longFrom: 8,
      });
      const ratios = spectrum.map((sa, j) => sa / mce(periods[j]));
      expect([
        Math.max(...ratios.map((ratio) => Math.abs(ratio - 1))),
        Math.hypot(...ratios.map(Math.log)) ** 2,
      ]).toEqual(close(expected, 0.01));
    });
  });

  describeInCi('all six', () => {
    it('end within 7 %, and 1.2 % rms', () => {
      for (const seed of pairs()) {
        const { misfit, rmsMisfit, change } = matchRecord({ pair: seed, spectrum: MCE, periods: [0.2, 4] });
        expect([misfit < 0.07, rmsMisfit < 0.012, change.finalDisplacement < 0.001]).toEqual([
          true,
          true,
          true,
        ]);
      }
    });
  });
});
