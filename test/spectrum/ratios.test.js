import { expect, it } from 'vitest';
import { displacementRatios } from '../../bindings/index.js';
import { G, noise, pulseRecord, sampled } from '../support/motions.js';
import { newmark } from '../support/reference.js';

const records = [noise(1), noise(2), pulseRecord(2)];

it('is the inelastic peak over the elastic one, and 1 where nothing yields', () => {
  const result = displacementRatios({ records, periods: [0.4, 1], strengthRatios: [1, 4], hardening: 0.03 });
  records.forEach((record, i) => {
    const elastic = newmark(record, { period: 1 }).peak;
    const { peak } = newmark(record, {
      period: 1,
      yieldSa: (elastic * 4 * Math.PI ** 2) / G / 4,
      hardening: 0.03,
    });
    expect(result.records[i].ratios[1][1]).toBeWithin(peak / elastic, 0.003);
    expect(result.records[i].ratios[0][0]).toBe(1);
  });
});

it('summarises across records', () => {
  const result = displacementRatios({ records, periods: [0.5], strengthRatios: [4] });
  const values = result.records.map(({ ratios }) => ratios[0][0]).sort((a, b) => a - b);
  const [a, b, c] = values.map(Math.log);
  expect(result.mean[0][0]).toBeWithin((values[0] + values[1] + values[2]) / 3, 1e-12);
  expect(result.median[0][0]).toBe(values[1]);
  expect(result.dispersion[0][0]).toBeWithin(
    Math.sqrt(((a - b) ** 2 + (b - c) ** 2 + (a - c) ** 2) / 6),
    1e-12,
  );
  expect(
    displacementRatios({ records: [records[0]], periods: [0.5], strengthRatios: [4] }).dispersion,
  ).toEqual([[null]]);
});

it('refuses a record of zeros', () => {
  expect(() =>
    displacementRatios({ records: [sampled(0.01, 9, () => 0)], periods: [1], strengthRatios: [2] }),
  ).toFailWith('invalid-record', 'only zeros');
});
