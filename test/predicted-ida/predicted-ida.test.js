import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mixMoments } from '../../bindings/predicted-ida/mixture.js';
import {
  backboneDuctilities,
  disaggregate,
  nearSourceIda,
  predictIda,
  pulseIda,
  pulseIdaTables,
} from '../../bindings/index.js';
import { pulseRecord } from '../support/motions.js';
import { describeWithShared, sharedCsv } from '../support/shared.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';
import { checkValues, codes, referenceSuite } from '../demand/support.js';

const CURVES = ['p16', 'p50', 'p84'];
const BACKBONE = { hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.5 };
const backboneOf = (row) => ({
  hardening: row.alpha_h,
  cappingDuctility: row.mu_c,
  postCapSlope: -row.alpha_c_abs,
});
const atRatio = (x) => ({ period: 1, pulsePeriod: 1 / x });

it('gives the equivalent ductility, and the capacities of SPO2IDA', () => {
  expect(backboneDuctilities({ hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 })).toEqual({
    end: 10,
    peak: 10 / 3,
    equivalent: 8,
  });
  const { collapse, p50 } = predictIda({ ...BACKBONE, period: 0.5, ductilities: [0.5, 3, 4.1, 20] });
  [0.5, 2.781746, 3.161925, 3.218949].forEach((expected, i) => expect(p50[i]).toBeWithin(expected, 0.003));
  expect(collapse.p16).toBeWithin(2.356841, 0.003);
  expect(collapse.p84).toBeWithin(4.22275, 0.003);
});

it('ships tables that agree with those of a separate integrator, on the same records', () => {
  const backbone = { hardening: 0.05, cappingDuctility: 3, postCapSlope: -0.3 };
  const { p50, collapse } = predictIda({ ...backbone, period: 0.9, pulsePeriod: 2, ductilities: [3] });
  // The reference's `pulse_ida_lookup`, to the 3 % that it allows another integrator.
  expect(p50[0]).toBeWithin(2.319213, 0.03);
  expect(collapse.p50).toBeWithin(3.032238, 0.03);
});

it('gives finite curves that never fall, over the whole of both ranges', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const ordinary = fc.record({
    period: number(0.1, 4),
    hardening: number(0, 0.9),
    cappingDuctility: number(1, 9),
    postCapSlope: number(-4, -0.02),
  });
  const pulse = fc.record({
    period: fc.constant(1),
    pulsePeriod: number(0.5, 5),
    hardening: number(0, 0.5),
    cappingDuctility: number(1, 6),
    postCapSlope: number(-4, -0.05),
  });
  fc.assert(
    fc.property(fc.oneof(ordinary, pulse), (options) => {
      const ida = predictIda(options);
      for (const key of CURVES)
        expect(ida[key].every((value, i) => value < Infinity && value >= (ida[key][i - 1] ?? 0) - 1e-9)).toBe(
          true,
        );
    }),
    { numRuns: 400 },
  );
});

it('refuses what the models do not cover, and flags their edges', () => {
  for (const changes of [
    { period: 0.25, pulsePeriod: 0.5 },
    atRatio(0.15),
    atRatio(2.5),
    { ...atRatio(1), cappingDuctility: 7 },
    { ...atRatio(1), hardening: 0.6 },
    { period: 5 },
    { period: 1, postCapSlope: -5 },
  ])
    expect(() => predictIda({ ...BACKBONE, ...changes })).toFailWith('out-of-range', 'Use direct IDA');
  expect(() => predictIda({ ...atRatio(1), ductilities: [40] })).toFailWith('out-of-range', 'end at R = 14');
  expect(() => predictIda({ period: 1, cappingDuctility: 3 })).toFailWith('invalid-input', 'postCapSlope');
  expect(codes(predictIda({ ...BACKBONE, period: 0.2 }))).toEqual(['outside-model-range']);
  expect(codes(predictIda({ ...BACKBONE, ...atRatio(1) }))).toEqual(['own-fit']);
});

it('makes tables that return the direct IDA of their own records', () => {
  const motions = [1, 1.5, 2].map((pulsePeriod) => ({ pulsePeriod, record: pulseRecord(pulsePeriod) }));
  const { tables, warnings } = pulseIdaTables({ motions, suite: 'three pulses', periodRatios: [0.25, 0.5] });
  expect([tables.records, codes({ warnings })]).toEqual([[2, 3], ['few-records']]);
  const backbone = { cappingDuctility: 1, postCapSlope: -0.2 };
  const direct = pulseIda({ motions, periodRatio: 0.5, hysteresis: { type: 'pinching', ...backbone } });
  expect(predictIda({ ...backbone, ...atRatio(0.5), tables }).collapse.p50).toBeWithin(
    direct.fractiles.collapseSa.p50,
    0.015,
  );
  expect(() => predictIda({ ...atRatio(0.5), tables: { ...tables, softening: [] } })).toFailWith(
    'invalid-input',
    'fit their axes',
  );
});

describe('the mixture over the hazard', () => {
  const setting = paperSetting(CHARACTERISTIC, 100, 3);
  const oscillator = { ...BACKBONE, period: 1 };

  it('gives the check values of eqs 5.13 to 5.16', () => {
    const { mean, variance } = mixMoments([
      { weight: 0.42, ductilities: [4, 7, 12] },
      { weight: 0.28, ductilities: [3, 4, 5.5] },
      { weight: 0.3, ductilities: [3, 4.2, 6] },
    ]);
    expect(mean).toBeWithin(1.63597, 1e-6);
    expect(variance).toBeWithin(0.2583892, 1e-6);
  });

  it('agrees with a sum over the disaggregation, and gives no moments after the first collapse', () => {
    const result = nearSourceIda({ ...setting, ...oscillator, yieldSa: 0.3, levels: [0.15, 0.45, 0.9] });
    const ductilities = Array.from({ length: 201 }, (_, i) => 1 + i * 0.021);
    const over = (level, of) => {
      const { pulseProbability: p, pulsePeriods } = disaggregate({ ...setting, period: 1, level });
      const held = (pulsePeriod) => Math.min(5, Math.max(0.5, pulsePeriod));
      const values = new Map(
        [...new Set(pulsePeriods.periods.map(held))].map((pulsePeriod) => [
          pulsePeriod,
          of(predictIda({ ...oscillator, pulsePeriod, ductilities })),
        ]),
      );
      const pulse = pulsePeriods.periods.reduce(
        (sum, pulsePeriod, i) => sum + pulsePeriods.probabilities[i] * values.get(held(pulsePeriod)),
        0,
      );
      return p * pulse + (1 - p) * of(predictIda({ ...oscillator, ductilities }));
    };
    const normal = (z) => 1 / (1 + Math.exp(-1.5976 * z * (1 + 0.04417 * z * z)));
    expect(result.p50[0]).toBeWithin(0.5, 1e-9);
    expect(result.p50[1]).toBeWithin(
      Math.exp(over(0.45, ({ p50 }) => Math.log(ductilities[p50.findIndex((r) => r >= 1.5)] - 0.01))),
      0.01,
    );
    expect(result.p50[2]).toBeNull();
    expect(result.collapseProbability[2]).toBeWithin(
      over(0.9, ({ collapse: c }) => normal((2 * Math.log(3 / c.p50)) / Math.log(c.p84 / c.p16))),
      0.01,
    );
    expect(codes(result)).toEqual(expect.arrayContaining(['held-at-limit', 'own-fit']));
  });

  it('is SPO2IDA where no pulse can occur', () => {
    const result = nearSourceIda({
      ...paperSetting(CHARACTERISTIC, 100, 60),
      ...oscillator,
      period: 0.5,
      yieldSa: 0.1,
      levels: [0.2, 0.3218949],
    });
    expect(result.pulseProbability).toEqual([0, 0]);
    expect(result.collapseProbability[1]).toBeWithin(0.5, 0.01);
    expect(predictIda({ ...oscillator, period: 0.5, ductilities: [result.p50[0]] }).p50[0]).toBeWithin(
      2,
      1e-6,
    );
  });
});

function referenceTables() {
  const [hardening, softening] = ['hardening', 'softening'].map((name) =>
    sharedCsv(`reference/demand/pulse-ida-${name}.csv`),
  );
  const axis = (rows, key) => [...new Set(rows.map((row) => row[key]))];
  const periodRatios = axis(hardening, 'T_over_Tp');
  const table = (rows, key, column) =>
    axis(rows, key).flatMap((value) =>
      periodRatios.map((x) =>
        [16, 50, 84].flatMap((p) =>
          rows.filter((row) => row[key] === value && row.T_over_Tp === x).map((row) => row[column(p)]),
        ),
      ),
    );
  return {
    version: 1,
    suite: 'reference',
    periodRatios,
    records: [],
    hardenings: axis(hardening, 'alpha_h'),
    strengthRatios: axis(hardening, 'R'),
    slopes: axis(softening, 'alpha_c_abs'),
    shares: axis(softening, 't'),
    hardening: table(hardening, 'alpha_h', (p) => `mu${p}`),
    softening: table(softening, 'alpha_c_abs', (p) => `R_on_mu${p}_curve`),
  };
}

describeWithShared('against the reference', () => {
  it('has the geometry and SPO2IDA', () => {
    for (const row of checkValues('backbone_geometry').cases) {
      const [end, peak, equivalent] = [row.mu_end, row.mu_peak, row.mu_eq].map((value) =>
        expect.closeTo(value, 6),
      );
      expect(backboneDuctilities(backboneOf(row))).toEqual({ end, peak, equivalent });
    }
    for (const row of checkValues('spo2ida').cases) {
      const ida = predictIda({
        ...backboneOf(row),
        period: row.T,
        ductilities: [row.mu_c, row.mu_mid, row.mu_end],
      });
      CURVES.forEach((key, k) =>
        [row.R_at_mu_c, row.R_at_mu_mid, row.R_cap].forEach((values, i) =>
          expect(ida[key][i]).toBeWithin(values[k], 0.003),
        ),
      );
    }
  });

  it('looks up its tables', () => {
    const tables = referenceTables();
    for (const row of checkValues('pulse_ida_lookup').cases) {
      const { end } = backboneDuctilities(backboneOf(row));
      const ida = predictIda({
        ...backboneOf(row),
        ...atRatio(row.T_over_Tp),
        tables,
        ductilities: row.t.map((t) => row.mu_c + t * (end - row.mu_c)),
      });
      for (const key of CURVES)
        row[`R_on_mu${key.slice(1)}_curve`].forEach((expected, i) =>
          expect(ida[key][i]).toBeWithin(expected, 1e-5),
        );
    }
  });

  it('has its ten trilinear median capacities within 15 %', () => {
    const rows = sharedCsv('reference/demand/pulse-ida-trilinear.csv').filter(({ t }) => t === 1);
    expect(rows).toHaveLength(60);
    for (const row of rows)
      expect(predictIda({ ...backboneOf(row), ...atRatio(row.T_over_Tp) }).collapse.p50).toBeWithin(
        row.R_on_mu50_curve,
        0.15,
      );
  });

  it('agrees within 15 % with direct IDA of backbones off the grid', () => {
    const motions = referenceSuite();
    for (const [hardening, cappingDuctility, postCapSlope, periodRatio] of [
      [0.07, 2.5, -0.3, 0.35],
      [0.3, 4.5, -1.4, 0.55],
      [0.01, 5, -0.08, 0.9],
      [0.15, 1.6, -0.7, 1.4],
    ]) {
      const backbone = { hardening, cappingDuctility, postCapSlope };
      const direct = pulseIda({ motions, periodRatio, hysteresis: { type: 'pinching', ...backbone } });
      expect(predictIda({ ...backbone, ...atRatio(periodRatio) }).collapse.p50).toBeWithin(
        direct.fractiles.collapseSa.p50,
        0.15,
      );
    }
  });
});
