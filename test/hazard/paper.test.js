import { expect, it } from 'vitest';
import { disaggregate, hazardCurves, uniformHazardSpectrum } from '../../bindings/index.js';
import { describeWithShared, sharedJson } from '../support/shared.js';
import { SCENARIOS } from '../support/studies.js';

describeWithShared('the converged hazard of the paper', () => {
  const tables = () => sharedJson('reference/hazard/paper-tables.json');

  it('has its curves within 0.5 %', () => {
    const { sa_g: levels, annual_rates: rates } = tables().hazard_curves;
    for (const [name, expected] of Object.entries(rates)) {
      hazardCurves({ ...SCENARIOS[name], periods: [0.5, 0.75, 1], levels }).curves.forEach((curve, i) => {
        for (const [ours, theirs] of [
          ['classical', 'classical'],
          ['nearSource', 'near_source'],
          ['pulse', 'pulse_part'],
        ]) {
          curve[ours].forEach((rate, j) => expect(rate).toBeWithin(expected[i][theirs][j], 0.005));
        }
      });
    }
  });

  it('has its spectra within 0.5 % under the recommended conventions', () => {
    for (const row of tables().table2_near_source) {
      const options = {
        ...SCENARIOS[row.scenario],
        conventions: 'recommended',
        pulseModel: 'iervolino-cornell-2008',
        returnPeriod: row.return_period_yr,
        periods: [row.period_s],
      };
      expect(uniformHazardSpectrum(options).nearSource[0]).toBeWithin(row.s_capped_sa_g, 0.005);
    }
  });

  it('has its disaggregation', () => {
    const { table3, table2_near_source: table2 } = tables();
    table3.forEach(({ scenario, period_s: period, at_paper_sa: expected }, i) => {
      const options = { ...SCENARIOS[scenario], period, level: table2[i].paper_sa_g };
      const { pulseProbability, pulsePeriods, mean } = disaggregate(options);
      expect(Math.abs(pulseProbability - expected.p_pulse_occurrence)).toBeLessThan(0.003);
      expect(
        Math.abs(
          disaggregate({ ...options, given: 'exceedance' }).pulseProbability - expected.p_pulse_exceedance,
        ),
      ).toBeLessThan(0.003);
      expect(pulsePeriods.mean).toBeWithin(expected.tp_mean_s, 0.005);
      expect(pulsePeriods.standardDeviation).toBeWithin(expected.tp_sd_s, 0.005);
      expect(mean.noPulse.magnitude).toBeWithin(expected.nopulse_mean_m, 0.001);
      expect(mean.noPulse.distance).toBeWithin(expected.nopulse_mean_rjb_km, 0.005);
      expect(mean.noPulse.epsilon).toBeWithin(expected.nopulse_mean_epsilon, 0.005);
      expect(mean.noPulse.epsilonAtMean).toBeWithin(expected.nopulse_epsilon_at_mean, 0.005);
    });
  });

  it("has Kamaris' whole-fault rates within 1 %", () => {
    const faults = [
      {
        name: 'f',
        trace: [
          [0, 0],
          [42, 0],
        ],
        scaling: 'whole-fault',
        magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.05 },
      },
    ];
    for (const row of tables().kamaris_example.sites) {
      const site = { x: row.x_km, y: row.y_km, vs30: 400 };
      const [curve] = hazardCurves({
        site,
        faults,
        conventions: 'paper',
        periods: [0.944],
        levels: [1],
      }).curves;
      expect(curve.classical[0]).toBeWithin(row.rate_classical, 0.01);
      expect(curve.nearSource[0]).toBeWithin(row.rate_near_source, 0.01);
    }
  });
});
