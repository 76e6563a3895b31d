import { expect, it } from 'vitest';
import { oscillatorResponses, responseSpectrum } from '../../bindings/index.js';
import { G, noise, sampled } from '../support/motions.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

it('reaches 1/(2ζ) at resonance, in consistent units', () => {
  const record = sampled(0.002, 40_000, (t) => 0.1 * Math.sin(2 * Math.PI * t));
  const { sd, psv, psa } = responseSpectrum({ record, periods: [1, 0] });
  expect(psa[0]).toBeWithin(1, 1e-4);
  expect(sd[0]).toBeWithin(0.2484, 2e-4);
  expect(psv[0]).toBeWithin(G / (2 * Math.PI), 1e-4);
  expect([sd[1], psa[1]]).toEqual([0, expect.closeTo(0.1, 9)]);
});

it('keeps its digits at long periods', () => {
  const { sd } = responseSpectrum({ record: sampled(0.001, 60_000, () => 1), periods: [100], damping: 0 });
  expect(sd[0]).toBeWithin((2 * G) / ((2 * Math.PI) / 100) ** 2, 1e-6);
});

it('names its interpolation and warns below ten samples a cycle', () => {
  const record = sampled(
    0.05,
    201,
    (t) => Math.sin(10 * Math.PI * t + Math.PI / 4) * Math.sin((Math.PI * t) / 10) ** 2,
  );
  const spectrum = responseSpectrum({ record, periods: [0.01, 0.2] });
  expect(spectrum.psa[0]).toBeWithin(0.74, 0.02);
  // 7.82 is the continuous peak. PEER's rule reads it every 30°, and here that is 15° to either side.
  expect(spectrum.psa[1]).toBeWithin(7.82 * Math.cos(Math.PI / 12), 0.002);
  const [converged] = oscillatorResponses({ record, oscillators: [{ period: 0.2 }] });
  expect((converged.peakDisplacement * (10 * Math.PI) ** 2) / G).toBeWithin(7.82, 0.002);
  expect(spectrum).toMatchObject({ interpolation: 'linear', warnings: [{ code: 'short-period' }] });
  expect(responseSpectrum({ record, periods: [0.5] }).warnings).toEqual([]);
});

it('warns when the record ends before the response peaks', () => {
  expect(responseSpectrum({ record: sampled(0.01, 30, () => 1), periods: [5] }).warnings[0].code).toBe(
    'record-ends-early',
  );
});

it('gives 200 periods in one call as in 200 calls', () => {
  const record = noise(3);
  const periods = Array.from({ length: 200 }, (_, i) => 0.01 * 1.035 ** i);
  expect(responseSpectrum({ record, periods }).psa).toEqual(
    periods.map((period) => responseSpectrum({ record, periods: [period] }).psa[0]),
  );
});

describeWithShared('against published spectra', () => {
  it("is within 1e-4 of PEER's", () => {
    const rows = sharedCsv('reference/spectra/peer_psa5.csv');
    for (const file of Object.keys(rows[0]).slice(1)) {
      const { psa } = responseSpectrum({
        record: sharedRecord(file),
        periods: rows.map((row) => row.period_s),
      });
      rows.forEach((row, i) => expect(psa[i]).toBeWithin(row[file], 1e-4));
    }
  });

  it("is within 1e-6 of SciPy's at any damping, from ten samples a cycle", () => {
    for (const row of sharedCsv('reference/spectra/psa.csv').filter(
      (item) => item.period_s >= 10 * item.dt_s,
    )) {
      const { psa } = responseSpectrum({
        record: sharedRecord(row.file),
        periods: [row.period_s],
        damping: row.damping,
      });
      expect(psa[0]).toBeWithin(row.lsim_g, 1e-6);
    }
  });
});
