import { describe, expect, it } from 'vitest';
import { mirandaShape } from '../../bindings/demand/drift/miranda-1999.js';
import {
  driftEstimates,
  driftSpectrum,
  frameModes,
  frameResponse,
  spectrumAnalysis,
} from '../../bindings/index.js';
import { expectWithin, steelFrame } from '../support/frames.js';
import { G, noise, pulseRecord } from '../support/motions.js';
import { describeWithShared, sharedJson } from '../support/shared.js';

const idealised = (storeyCount, stiffnessRatio, more) => ({
  type: 'idealised',
  storeyCount,
  stiffnessRatio,
  ...more,
});
const byMethod = ({ comparisons: [{ estimates }] }) =>
  Object.fromEntries(estimates.map((item) => [item.method, item]));

/** Yazgan's factors as the first mode gives them. */
function exactFactors(count, ratio) {
  const [own, shear] = [ratio, 'rigid'].map((rho) => driftEstimates({ frame: idealised(count, rho), sd: 1 }));
  const [{ groundStoreyDrift, maxDrift }] = own.comparisons;
  return {
    own,
    exact: [groundStoreyDrift / shear.comparisons[0].groundStoreyDrift, maxDrift / groundStoreyDrift],
  };
}

describe('quick estimates of drift', () => {
  it("give Yazgan's stated error bands over his 190 frames", () => {
    const rows = [0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 'rigid'].flatMap((ratio) =>
      Array.from({ length: 19 }, (_, i) => {
        const { own, exact } = exactFactors(i + 2, ratio);
        return {
          count: i + 2,
          ground: own.groundStoreyFactor / exact[0],
          max: own.maxDriftFactor / exact[1],
        };
      }),
    );
    const band = (values) =>
      [Math.min(...values), Math.max(...values)].map((value) => Math.round(100 * (value - 1)));
    expect(band(rows.map((row) => row.ground))).toEqual([-2, 5]);
    expect(band(rows.map((row) => row.max))).toEqual([-6, 12]);
    expect(band(rows.filter((row) => row.count >= 3).map((row) => row.max))).toEqual([-2, 5]);
  });

  it("take Yazgan's Tn from the number of storeys, and Gülkan and Akkar's drift from Sd", () => {
    const [usual, slow] = [undefined, 3].map((period) =>
      byMethod(driftEstimates({ frame: idealised(10, 1, { period }), sd: 0.2 })),
    );
    const shear = ((1.27 * 0.2) / 3) * Math.sin(Math.PI / 20);
    const ground = shear * (1 / 1.35 + 1 / 33);
    for (const { 'gulkan-akkar-2002': plain, 'yazgan-2003': fitted } of [usual, slow])
      expectWithin(
        [plain.maxDrift, fitted.groundStoreyDrift, fitted.maxDrift],
        [shear, ground, ground * Math.exp(1 / 2.9 - 0.07)],
        1e-12,
      );
  });

  it("give Miranda's shape the limits of a bending and a shear beam", () => {
    const heights = [0.2, 0.5, 0.8];
    expectWithin(
      heights.map(mirandaShape(0.1).shape),
      heights.map((z) => (20 * z ** 2 - 10 * z ** 3 + z ** 5) / 11),
      0.002,
    );
    expectWithin(
      heights.map(mirandaShape(1000).shape),
      heights.map((z) => (3 * z - z ** 3) / 2),
      0.005,
    );
    const { shape, slope } = mirandaShape(7);
    expectWithin(
      heights.map(slope),
      heights.map((z) => (shape(z + 1e-6) - shape(z - 1e-6)) / 2e-6),
      1e-7,
    );
  });

  it('fit an α that grows with the beams, and then come close to the first mode', () => {
    const results = [0.01, 0.125, 1].map((ratio) => driftEstimates({ frame: idealised(20, ratio), sd: 0.1 }));
    // With flexible beams, α = H·√(GA/EI) = N·√(12ρ).
    expectWithin([results[0].alpha], [20 * Math.sqrt(0.12)], 0.05);
    expect(results[2].alpha).toBeGreaterThan(results[1].alpha);
    for (const result of results)
      expect(Math.abs(byMethod(result)['miranda-1999'].maxError)).toBeLessThan(0.05);
  });

  it('state their error against the response history', () => {
    const [frame, record] = [idealised(12, 0.5), noise(4, { count: 800 })];
    const result = driftEstimates({ frame, records: [record], scale: 2 });
    const [all, first] = [undefined, 1].map((modes) => frameResponse({ frame, record, scale: 2, modes }));
    expectWithin(result.comparisons[0].peakDrifts, all.peakDrifts, 1e-9);
    expectWithin([1 + byMethod(result)['first-mode'].maxError], [first.maxDrift / all.maxDrift], 1e-3);
  });

  it('refuse or flag what lies outside their domain', () => {
    const run = (frame, more) => driftEstimates({ frame, sd: 0.1, ...more });
    expect(() => run(idealised(1, 1), { methods: ['yazgan-2003'] })).toThrow(
      /at least 2 storeys. Use first-mode/,
    );
    expect(() => run(idealised(5, 0.02), { methods: ['yazgan-2003'] })).toThrow(/at least 0.125, found 0.02/);
    expect(byMethod(run(idealised(5, 0.02)))).not.toHaveProperty('yazgan-2003');
    expect(run(idealised(25, 1)).warnings.at(-1).message).toMatch(/25 is above the limit of 20 of Yazgan/);
    expect(run(idealised(20, 1), { pulseDurations: [0.9] }).warnings.map(({ code }) => code)).toEqual([
      'higher-modes',
    ]);
    expect(run(idealised(20, 1), { pulseDurations: [1.1] }).warnings).toEqual([]);
    expectWithin([run(steelFrame()).stiffnessRatio], [(2 * 4e-4) / 6 / ((3 * 8e-4) / 3.5)], 1e-12);
  });
});

describeWithShared('quick estimates against check values', () => {
  it("match Miranda's boundary-value solution and Yazgan's factors", () => {
    const { miranda_shape, yazgan_drift } = sharedJson('reference/demand/check-values.json');
    for (const { alpha, z, psi } of miranda_shape.cases.filter(({ a }) => a === 0))
      expectWithin(z.map(mirandaShape(alpha).shape), psi, 1e-6);
    for (const row of yazgan_drift.cases) {
      const { own, exact } = exactFactors(row.N, row.rho);
      expectWithin(
        [
          own.groundStoreyFactor,
          own.maxDriftFactor,
          ...exact,
          3 * byMethod(own)['gulkan-akkar-2002'].maxDrift,
        ],
        [row.gamma_MF, row.gamma_MIDR, row.exact_gamma_MF, row.exact_gamma_MIDR, row.shear_factor],
        1e-6,
      );
    }
  });
});

describe('response-spectrum analysis', () => {
  const storey = { height: 3, mass: 1e5, stiffness: 1e8 };
  const frame = { type: 'shear', storeys: [storey, storey] };
  const flat = { periods: [0, 5], sa: [1, 1] };

  it('matches the closed form of two equal storeys, by SRSS and by CQC', () => {
    const golden = (1 + Math.sqrt(5)) / 2;
    const [first, second] = [1, -1].map((sign) => 2e5 * G * (0.5 + sign / Math.sqrt(5)));
    const r = 1 / golden ** 2;
    const correlation = (8 * 0.0025 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 0.01 * r * (1 + r) ** 2);
    for (const [combination, cross] of [
      ['srss', 0],
      ['cqc', correlation],
    ]) {
      const { storeyShears, peakDrifts } = spectrumAnalysis({ frame, ...flat, combination });
      const base = Math.sqrt(first ** 2 + second ** 2 + 2 * cross * first * second);
      expectWithin([storeyShears[0], ...peakDrifts], [base, base / 3e8, storeyShears[1] / 3e8], 1e-9);
    }
  });

  it('interpolates in the logarithms, and corrects for damping with a warning', () => {
    const { periods } = frameModes({ frame });
    expectWithin(
      spectrumAnalysis({ frame, periods: [0.1, 1], sa: [2, 0.2] }).modalSa,
      periods.map((period) => 0.2 / period),
      1e-12,
    );
    const { modalSa, warnings } = spectrumAnalysis({ frame: { ...frame, damping: 0.02 }, ...flat });
    expectWithin(modalSa, [Math.sqrt(10 / 7), Math.sqrt(10 / 7)], 1e-12);
    expect(warnings[0].message).toMatch(/Eurocode 8/);
  });

  it('refuses a spectrum that stops short of the first period, and flags one that starts late', () => {
    expect(() => spectrumAnalysis({ frame, periods: [0.1, 0.2], sa: [1, 1] })).toThrow(/beyond the spectrum/);
    expect(spectrumAnalysis({ frame, periods: [0.2, 1], sa: [1, 1] }).warnings[0].code).toBe('held-at-limit');
  });
});

it('draws a drift spectrum from idealised frames, whichever periods are asked for', () => {
  const record = pulseRecord(1.5);
  const { maxDrift, groundStoreyDrift, storeyCounts } = driftSpectrum({
    record,
    periods: [0.4, 1.5, 3],
    stiffnessRatio: 0.5,
  });
  const single = frameResponse({ frame: idealised(15, 0.5), record });
  expect(storeyCounts).toEqual([4, 15, 30]);
  expectWithin([maxDrift[1], groundStoreyDrift[1]], [single.maxDrift, single.groundStoreyDrift], 1e-9);
  expect(maxDrift[1]).toBeGreaterThan(Math.max(maxDrift[0], maxDrift[2]));
});
