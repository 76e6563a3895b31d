import { expect, it } from 'vitest';
import { booreAtkinson2008 } from '../../bindings/hazard/models/boore-atkinson-2008.js';
import { describeWithShared, sharedCsv } from '../support/shared.js';

const predict = (measure, vs30, magnitude, rjb, rake = 0) =>
  booreAtkinson2008.predictor(measure, { vs30 })({ magnitude, rjb, rake });

it("gives the epsilons of Baltzopoulos et al.'s Table 4", () => {
  for (const [period, sa, rjb, epsilon] of [
    [0.75, 0.221, 48.5, 0.865],
    [1, 0.167, 52.6, 0.897],
  ]) {
    const { lnMedian, sigma } = predict(period, 400, 7, rjb);
    expect((Math.log(sa) - lnMedian) / sigma).toBeCloseTo(epsilon, 2);
  }
});

it('interpolates in ln T and never extrapolates', () => {
  const [short, middle, long] = [1, Math.sqrt(1.5), 1.5].map((period) => predict(period, 300, 6, 10));
  expect(middle.lnMedian).toBeCloseTo((short.lnMedian + long.lnMedian) / 2, 12);
  expect(middle.sigma).toBeCloseTo((0.647 + 0.679) / 2, 12);
  expect(() => predict(12, 300, 6, 10)).toFailWith('out-of-range', '0.01 to 10 s');
});

describeWithShared('Boore & Atkinson 2008 against OpenSHA', () => {
  it('is within 0.6 %', () => {
    const rows = sharedCsv('reference/hazard/verification/ba08.csv').filter(({ quantity }) =>
      ['median', 'sigma'].includes(quantity),
    );
    expect(rows.length).toBeGreaterThan(200);
    for (const row of rows) {
      const { lnMedian, sigma } = predict(row.imt, row.vs30, row.mag, row.rjb, row.rake);
      expect(row.quantity === 'median' ? Math.exp(lnMedian) : sigma).toBeWithin(row.value, 0.006);
    }
  });
});
