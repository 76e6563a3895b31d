import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  fourierSpectrum,
  intensityMeasures,
  readRecords,
  responseSpectrum,
  rotatedSpectrum,
  rotatePair,
} from '../../bindings/index.js';
import { G, noise, sampled } from '../support/motions.js';
import { describeWithShared, shared, sharedCsv, sharedRecord } from '../support/shared.js';

it('measures a cosine as the closed forms do', () => {
  const measures = intensityMeasures({
    record: sampled(0.001, 20_001, (t) => 0.3 * Math.cos(2 * Math.PI * t)),
  });
  const [a, omega] = [0.3 * G, 2 * Math.PI];
  const expected = {
    pga: 0.3,
    pgv: a / omega,
    pgd: (2 * a) / omega ** 2,
    pgaOverPgv: omega / G,
    arias: (Math.PI / 2 / G) * a * a * 10,
    cav: (40 * a) / Math.PI,
    significantDuration: 18,
    significantDuration75: 14,
    velocityPulseDuration: 1,
  };
  for (const [key, value] of Object.entries(expected)) expect(measures[key], key).toBeWithin(value, 1e-4);
  expect(measures.predominantPeriod).toBeWithin(1, 0.017);
});

it("gives an impulse's flat spectra, and warns that it does not end at rest", () => {
  const record = sampled(0.001, 4000, (t) => Number(t === 0.001));
  const measures = intensityMeasures({ record });
  const decay = Math.exp((-0.05 * Math.acos(0.05)) / Math.sqrt(1 - 0.0025));
  expect(measures.housner).toBeWithin(2.4 * 0.001 * G * decay, 1e-4);
  expect([measures.velocityPulseDuration, measures.warnings[0].code]).toEqual([null, 'suspect-record']);
  for (const amplitude of fourierSpectrum({ record }).amplitudes)
    expect(amplitude).toBeWithin(0.001 * G, 1e-12);
});

it('has no NaN for a record of zeros', () => {
  expect(
    Object.values(intensityMeasures({ record: sampled(0.01, 50, () => 0) })).filter(Number.isNaN),
  ).toEqual([]);
});

it('has the Fourier amplitude of the defining sum', () => {
  const record = noise(4, { count: 700 });
  const { frequencies, amplitudes } = fourierSpectrum({ record });
  for (const k of [3, 40, 77, 512]) {
    const part = (wave) =>
      record.acceleration.reduce(
        (sum, value, n) => sum + value * wave(2 * Math.PI * frequencies[k] * n * 0.01),
        0,
      );
    expect(amplitudes[k]).toBeCloseTo(G * 0.01 * Math.hypot(part(Math.cos), part(Math.sin)), 11);
  }
});

it('averages Sa geometrically', () => {
  const { psa, averageSa } = responseSpectrum({ record: noise(1), periods: [0.5, 2] });
  expect(averageSa).toBeWithin(Math.sqrt(psa[0] * psa[1]), 1e-12);
});

it('has the RotD of 180 rotated spectra', () => {
  fc.assert(
    fc.property(
      fc.nat(100),
      fc.constantFrom(0, 0.03, 0.4, 3),
      fc.constantFrom(90, 275),
      (seed, period, azimuth) => {
        const pair = [
          { ...noise(seed, { count: 300 }), azimuth: 0 },
          { ...noise(seed + 1, { count: 310 }), azimuth },
        ];
        const all = Array.from(
          { length: 180 },
          (_, to) => responseSpectrum({ record: rotatePair({ pair, to }).record, periods: [period] }).psa[0],
        );
        const sorted = all.toSorted((a, b) => a - b);
        const { rotD50, rotD100, azimuth100 } = rotatedSpectrum({ pair, periods: [period] });
        expect(rotD50[0]).toBeWithin((sorted[89] + sorted[90]) / 2, 1e-9);
        expect(rotD100[0]).toBeWithin(all[azimuth100[0]], 1e-9);
        expect(rotD100[0]).toBeWithin(sorted[179], 1e-9);
      },
    ),
    { numRuns: 12 },
  );
});

describeWithShared('against reference measures', () => {
  it("has RotD50 within 1e-3 of PEER's from ten samples a cycle", () => {
    const pair = ['360', '090'].map(
      (end) =>
        readRecords({
          name: end,
          data: readFileSync(shared(`reference/spectra/RSN8883_14383980_13849${end}.AT2`)),
        }).records[0],
    );
    for (const row of sharedCsv('reference/spectra/peer_rotd50_rsn8883.csv').filter(
      ({ period_s: period }) => period >= 0.05,
    )) {
      expect(rotatedSpectrum({ pair, periods: [row.period_s], damping: row.damping }).rotD50[0]).toBeWithin(
        row.peer_rotd50_g,
        1e-3,
      );
    }
  });

  it("has SciPy's RotD100", () => {
    for (const row of sharedCsv('reference/spectra/rotd.csv').filter(
      ({ period_s: period }) => period >= 0.1,
    )) {
      const result = rotatedSpectrum({
        pair: [row.file_1, row.file_2].map(sharedRecord),
        periods: [row.period_s],
      });
      expect([result.rotD100[0] / row.lsim_rotd100_g, result.angle100[0]]).toEqual([
        expect.closeTo(1, 5),
        row.lsim_angle100_deg,
      ]);
    }
  });

  it('has the intensity measures', () => {
    for (const row of sharedCsv('reference/spectra/intensity.csv')) {
      const measures = intensityMeasures({ record: sharedRecord(row.file) });
      const expected = {
        pga: row.pga_g,
        pgv: row.eqsig_pgv_cm_s / 100,
        pgd: row.eqsig_pgd_cm / 100,
        arias: row.arias_m_s,
        cav: row.eqsig_cav_m_s,
        significantDuration: row.d5_95_s,
        significantDuration75: row.d5_75_s,
      };
      for (const [key, value] of Object.entries(expected)) expect(measures[key], key).toBeWithin(value, 1e-6);
    }
  });

  // The reference integrates by a running sum, so a few near ties between lobes fall the other way.
  it('has Tg within a grid step, and Tv within 1 % for 97 % of components', () => {
    const rows = sharedCsv('reference/pulse/simple.csv');
    const agreeing = rows.filter((row) => {
      const { predominantPeriod, velocityPulseDuration } = intensityMeasures({
        record: sharedRecord(row.file),
      });
      expect(predominantPeriod, row.file).toBeWithin(row.tpv_s, 0.018);
      return Math.abs(velocityPulseDuration / row.tv_s - 1) < 0.01;
    });
    expect(agreeing.length / rows.length).toBeGreaterThan(0.97);
  });
});
