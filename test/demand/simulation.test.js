import { expect, it } from 'vitest';
import { simulatedDisplacement, targetDisplacement } from '../../bindings/index.js';
import { G, noise, pulseRecord } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { CHARACTERISTIC, FOUR_STOREY, paperSetting } from '../support/studies.js';

const target = targetDisplacement({
  ...paperSetting(CHARACTERISTIC),
  pushover: FOUR_STOREY,
  returnPeriod: 2475,
});

function roofDisplacement(record, { period, sa, yieldSa, fit }) {
  const scale = (sa * G * (period / 2 / Math.PI) ** 2) / newmark(record, { period }).peak;
  return (
    FOUR_STOREY.c0 *
    scale *
    newmark(record, { period, yieldSa: yieldSa / scale, hardening: fit.hardening }).peak
  );
}

it('averages pulses bin by bin, and mixes them with the others by the pulse probability', () => {
  const [pulses, others] = [[1, 1.5, 9].map(pulseRecord), [noise(1), noise(2)]];
  const result = simulatedDisplacement({ target, records: [...pulses, ...others] });
  const [a, b, c] = pulses.map((record) => roofDisplacement(record, target.estimates.pulse));
  const [d, e] = others.map((record) => roofDisplacement(record, target.estimates.noPulse));
  expect(result.bins.map(({ records }) => records)).toEqual([2, 0, 0, 0, 1]);
  expect(result.pulse).toBeWithin(((a + b) / 2 + c) / 2, 0.003);
  expect(result.noPulse).toBeWithin((d + e) / 2, 0.003);
  expect(result.nearSource).toBeWithin(
    target.pulseProbability * result.pulse + (1 - target.pulseProbability) * result.noPulse,
    1e-12,
  );
  expect(result.warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['empty-bin', 'thin-bin', 'few-records']),
  );
});

it('cuts the bins at equal probabilities', () => {
  const { periods, probabilities } = target.disaggregation.pulsePeriods;
  simulatedDisplacement({ target, records: [pulseRecord(2), noise(1)] }).bins.forEach(({ from }, i) => {
    expect(
      Math.abs(probabilities.reduce((sum, p, j) => sum + (periods[j] < from ? p : 0), 0) - i / 5),
    ).toBeLessThan(0.01);
  });
});

it('uses a repeated record once, and no vertical one', () => {
  const records = [
    pulseRecord(2),
    noise(1),
    { ...noise(1), name: 'copy' },
    { ...noise(2), orientation: 'vertical' },
  ];
  const { responses, warnings } = simulatedDisplacement({ target, records });
  expect(responses).toHaveLength(2);
  expect(warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['duplicate-record', 'record-skipped']),
  );
});

it('throws where a branch has no records', () => {
  expect(() => simulatedDisplacement({ target, records: [noise(1)] })).toFailWith(
    'invalid-input',
    'no record with a pulse',
  );
});
