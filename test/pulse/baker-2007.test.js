import { expect, it } from 'vitest';
import { classifyPulse } from '../../bindings/index.js';
import { noise, pulseRecord, pulseVelocity, sampled, withVelocity } from '../support/motions.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

it('gives the check values', () => {
  expect(classifyPulse({ record: pulseRecord(2) })).toMatchObject({
    isPulse: true,
    pulsePeriod: 2.058,
    pulseTime: expect.closeTo(10.27, 9),
    pgvRatio: expect.closeTo(0.258732, 6),
    energyRatio: expect.closeTo(0.078157, 6),
  });
});

it('rejects weak pulses, late pulses, plain shaking and silence', () => {
  const verdict = (record) => classifyPulse({ record });
  expect(verdict(withVelocity((t) => pulseVelocity(t, { amplitude: 30 })))).toMatchObject({
    isPulse: false,
    late: false,
  });
  const early = (t) => (t < 15 ? 18 * Math.sin(4 * Math.PI * t) : 0);
  expect(verdict(withVelocity((t) => early(t) + pulseVelocity(t, { centre: 24 })))).toMatchObject({
    isPulse: false,
    late: true,
  });
  expect(verdict(noise(1)).isPulse).toBe(false);
  expect(verdict(sampled(0.01, 100, () => 0))).toMatchObject({ isPulse: false, pulsePeriod: null });
});

it('flags a period at either end of the search', () => {
  const codes = (period) =>
    classifyPulse({
      record: withVelocity((t) => pulseVelocity(t, { period, centre: 50 }), 0.02, 5000),
    }).warnings.map(({ code }) => code);
  expect([codes(0.16), codes(3), codes(22)]).toEqual([
    ['pulse-period-at-limit'],
    [],
    ['pulse-period-at-limit'],
  ]);
});

it('refuses a step too coarse for the shortest pulse', () => {
  expect(() => classifyPulse({ record: sampled(0.2, 100, Math.sin) })).toFailWith('out-of-range', '0.178');
});

describeWithShared('against the reference classifications', () => {
  it('gives the same period and verdict for every component', () => {
    const rows = sharedCsv('reference/pulse/expected.csv').filter(
      (row) => row.input === 'component' && !row.file_1.endsWith('.dat'),
    );
    expect(rows).toHaveLength(319);
    for (const row of rows) {
      expect(classifyPulse({ record: sharedRecord(row.file_1) }), row.file_1).toMatchObject({
        isPulse: row.pulse === 1,
        late: row.late === 1,
        pulsePeriod: expect.closeTo(row.tp_s, 3),
        indicator: expect.closeTo(row.indicator, 5),
      });
    }
  });
});
