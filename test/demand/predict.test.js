import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  coefficientMethod,
  PERIOD_RELATIONS,
  predictRatios,
  RATIO_MODELS,
  responseSpectrum,
} from '../../bindings/index.js';
import { pulseRecord } from '../support/motions.js';
import { describeWithShared } from '../support/shared.js';
import { checkValues, codes, plastic } from './support.js';

const at = (model, strength, period, inputs) =>
  predictRatios({ model, periods: [period], strengthRatios: [strength], ...inputs });
const ratio = (...args) => at(...args).ratios[0][0];
/** With Tp = 20 s every period here is beyond 1 s, where C1 is 1. */
const atRatio = (model, strength, x) => at(model, strength, 20 * x, { pulsePeriod: 20, vs30: 400 });

it.each([
  ['iervolino-2012', 4, 0.4, { pulsePeriod: 1 }, 1.838181],
  ['ruiz-garcia-2011', 4, 1, { pulsePeriod: 1 }, 1 + 0.0633 - 0.293 * Math.exp(-2.375 * Math.log(0.92) ** 2)],
  ['esfahanian-2015', 4, 0.6, { pulsePeriod: 1, vs30: 400 }, 1.036717 * (1 + 3 / 90 / 0.36)],
  ['yazgan-2003-pulse', 4, 0.5, {}, 1.817514],
  ['yazgan-2003-no-pulse', 4, 0.5, {}, 1.691625],
  ['yazgan-2003-normalised', 4, 1, { pulseDuration: 2, pulsePeriod: 9 }, 1.397633],
  ['fema-440', 4, 0.3, { vs30: 400, pulsePeriod: 2 }, 1.37037],
  ['fema-356', 4, 0.3, { cornerPeriod: 0.5 }, 1.25],
  ['fema-356-uncapped', 4, 0.3, { cornerPeriod: 0.5 }, 1.5],
])('%s at R = %s and T = %s s', (model, strength, period, inputs, expected) => {
  const result = at(model, strength, period, inputs);
  expect(result.ratios[0][0]).toBeWithin(expected, 1e-6);
  expect(result.warnings).toEqual([]);
  expect(result.model.statistic).toBe(model.startsWith('yazgan') ? 'median' : 'mean');
});

it('gives the scatter of the ratio and of its logarithm', () => {
  const { standardDeviation, dispersion } = atRatio('iervolino-2012', 4, 0.4);
  expect(standardDeviation[0][0]).toBeWithin(0.8358226, 1e-6);
  expect(dispersion[0][0]).toBeWithin(Math.sqrt(Math.log(1 + (0.8358226 / 1.838181) ** 2)), 1e-6);
  expect(atRatio('iervolino-2012', 1.5, 0.4).standardDeviation[0][0]).toBeWithin(0.3383849 / 2, 1e-6);
});

it('is 1 while elastic, and otherwise positive or refused, for every model', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(number(1, 30), number(0.01, 10), number(0.1, 20), (strength, period, pulsePeriod) => {
      for (const { id } of RATIO_MODELS) {
        const inputs = { pulsePeriod, vs30: 300, cornerPeriod: 0.6 };
        expect(ratio(id, 0.9, period, inputs)).toBe(1);
        let value;
        try {
          value = ratio(id, strength, period, inputs);
        } catch (error) {
          expect(error.message).toMatch(/gives no value there\. Use/);
          continue;
        }
        expect(value > 0.3 && value < Infinity, id).toBe(true);
      }
    }),
  );
});

describe('outside its terms, a model', () => {
  it('warns', () => {
    expect(codes(atRatio('esfahanian-2015', 4, 0.2))).toEqual(['outside-model-range']);
    expect(codes(atRatio('ruiz-garcia-2011', 4, 0.5))).toEqual(['outside-model-range']);
    expect(codes(at('yazgan-2003-pulse', 9, 4))).toEqual(['outside-model-range', 'outside-model-range']);
    expect(codes(atRatio('yazgan-2003-normalised', 4, 0.5))).toEqual(['different-measure']);
    expect(codes(atRatio('esfahanian-refit-oblique', 4, 0.1))).toEqual(['own-fit', 'held-at-limit']);
  });

  it('refuses, or names the input that it lacks', () => {
    expect(() => atRatio('esfahanian-2015', 6.5, 0.5)).toFailWith('out-of-range', 'Use iervolino-2012');
    expect(() => at('yazgan-2003-no-pulse', 4, 0.05)).toFailWith('out-of-range', 'below the limit of 0.1 s');
    expect(() => at('iervolino-2012', 4, 1)).toFailWith('invalid-input', 'pulsePeriod');
    expect(() => at('fema-440', 4, 1)).toFailWith('invalid-input', 'vs30');
    expect(() => at('fema-356', 4, 1)).toFailWith('invalid-input', 'cornerPeriod');
  });

  it('says so in a target too: a median, Tp for Tv, and pulses held at its edge', () => {
    const pulsePeriods = { periods: [2, 20], probabilities: [0.75, 0.25] };
    const result = coefficientMethod({
      pushover: plastic(1),
      sa: 0.4,
      vs30: 400,
      pulsePeriods,
      pulseRatio: 'yazgan-2003-normalised',
    });
    const held = ((4 ** (1 + 1.4975 * Math.exp(-0.24)) - 1) / Math.exp(0.85 * Math.exp(-0.38)) + 1) / 4;
    expect(result.displacementRatio).toBeWithin(0.75 * 1.397633 + 0.25 * held, 1e-6);
    expect(codes(result)).toEqual(['different-measure', 'different-measure', 'held-at-limit']);
  });
});

it("takes Ts from a record's spectrum", () => {
  const record = pulseRecord(2);
  const { periods, psa } = responseSpectrum({
    record,
    periods: Array.from({ length: 500 }, (_, i) => 0.02 * (i + 1)),
  });
  const expected = Math.max(...psa.map((sa, i) => sa * periods[i])) / Math.max(...psa);
  const result = at('fema-356-uncapped', 4, 0.5, { record });
  expect(result.cornerPeriod).toBeWithin(expected, 0.005);
  expect(result.ratios[0][0]).toBeWithin((1 + (3 * expected) / 0.5) / 4, 0.005);
});

it('ships refits whose two branches meet, inside their confidence intervals', () => {
  for (const mechanism of ['strike-slip', 'dip-slip', 'oblique']) {
    for (const strength of [2, 4, 6]) {
      const [before, after] = [0.6, 0.6001].map((x) => atRatio(`esfahanian-refit-${mechanism}`, strength, x));
      expect(after.ratios[0][0]).toBeWithin(before.ratios[0][0], 0.04);
      const [low, high] = before.intervals[0][0];
      expect(low < before.ratios[0][0] && before.ratios[0][0] < high).toBe(true);
    }
  }
});

describeWithShared('the check values', () => {
  it('of Iervolino et al.', () => {
    for (const { R, T_over_Tp: x, mean, sigma, flagged = false } of [
      'iervolino_cr',
      'iervolino_cr_project_rules',
    ].flatMap((group) => checkValues(group).cases)) {
      const result = atRatio('iervolino-2012', R, x);
      expect(result.ratios[0][0]).toBeWithin(mean, 1e-6);
      if (sigma) expect(result.standardDeviation[0][0]).toBeWithin(sigma, 1e-6);
      expect(result.warnings.length > 0).toBe(flagged);
    }
  });

  it('of C_N, and not its misprint', () => {
    const { cases, wrong_if: wrong } = checkValues('esfahanian_cn');
    for (const { R, T_over_Tp: x, CN } of cases)
      expect(atRatio('esfahanian-2015', R, x).ratios[0][0]).toBeWithin(CN, 1e-6);
    for (const { R, T_over_Tp: x, CN } of wrong)
      expect(atRatio('esfahanian-2015', R, x).ratios[0][0]).not.toBeWithin(CN, 0.1);
  });

  it('of Yazgan', () => {
    for (const { R, T_or_T_over_Tv: y, ...expected } of checkValues('yazgan_cr').cases) {
      expect(ratio('yazgan-2003-pulse', R, y)).toBeWithin(expected.pulse_3_23a, 1e-6);
      expect(ratio('yazgan-2003-no-pulse', R, y)).toBeWithin(expected.no_pulse_3_23b, 1e-6);
      expect(ratio('yazgan-2003-normalised', R, y, { pulseDuration: 1 })).toBeWithin(
        expected.ratio_3_26,
        1e-6,
      );
    }
  });

  it('of C1', () => {
    for (const { R, Te, Ts: cornerPeriod, ...expected } of checkValues('code_coefficients').cases) {
      expect(ratio('fema-440', R, Te, { vs30: 400 })).toBeWithin(expected.C1_fema440_asce41, 1e-6);
      expect(ratio('fema-356', R, Te, { cornerPeriod })).toBeWithin(expected.C1_fema356, 1e-6);
      expect(ratio('fema-356-uncapped', R, Te, { cornerPeriod })).toBeWithin(
        expected.C1_fema356_uncapped,
        1e-6,
      );
    }
  });

  it('of the pulse period', () => {
    for (const { model, M, period_s: expected } of checkValues('pulse_period').cases)
      expect(Math.exp(PERIOD_RELATIONS[model].intercept + PERIOD_RELATIONS[model].slope * M)).toBeWithin(
        expected,
        1e-6,
      );
  });
});
