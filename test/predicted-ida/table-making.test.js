import { expect, it } from 'vitest';
import { pulseIda, pulseIdaTables } from '../../bindings/index.js';
import { SHIPPED_TABLES } from '../../bindings/predicted-ida/shipped-tables.js';
import { pulseVelocity, sampled, withVelocity } from '../support/motions.js';
import { messages, near } from '../support/worked.js';

const motion = (period, pulsePeriod) => ({
  pulsePeriod,
  record: withVelocity((t) => pulseVelocity(t, { period, centre: 2 }), 0.02, 200, `pulse-${period}`),
});
const MOTIONS = [motion(1, 1), motion(2, 1)];
const make = (motions, periodRatios) => pulseIdaTables({ motions, suite: 'x', periodRatios });

it('counts fractiles between the direct IDA of two motions, on the grid of the shipped tables', () => {
  const made = make([...MOTIONS, motion(1, null), motion(1, 0.4)], [0.3, 0.6]);
  const { tables } = made;
  expect(tables.records).toEqual([2, 2]);
  expect(messages(made)).toContain('only 2 records; 20 or more');
  for (const key of ['hardenings', 'strengthRatios', 'slopes', 'shares'])
    expect(tables[key]).toEqual(SHIPPED_TABLES[key]);

  // Of two values, the p fractile lies the share p of the way up. The row is that of ac = 0.2 and T/Tp = 0.6.
  const hysteresis = { type: 'pinching', cappingDuctility: 1, postCapSlope: -0.2 };
  const { p16, p50, p84 } = pulseIda({ motions: MOTIONS, periodRatio: 0.6, hysteresis }).fractiles.collapseSa;
  expect([5, 11, 17].map((column) => tables.softening[5][column])).toEqual(near([p84, p50, p16], 0.02));
  for (const row of [tables.hardening[1], tables.softening[5]]) {
    const size = row.length / 3;
    for (let j = 0; j < size; j++) expect((row[j] + row[j + 2 * size]) / 2).toBeCloseTo(row[j + size], 2);
  }
  // With much hardening and little yielding, the oscillator is nearly elastic, and μ is nearly R.
  expect(tables.hardening.at(-1)[13]).toBeWithin(1.25, 0.03);
});

it('refuses too few pulses, and a record of zeros', () => {
  expect(() => make([motion(1, 1), motion(1, 0.99)], [0.3, 1])).toFailWith(
    'invalid-input',
    /T\/Tp = 0.3: .* found 1/,
  );
  expect(() => make([motion(1, 1)])).toFailWith('invalid-input', /T\/Tp = 0.2: .* found 0/);
  expect(() => make([{ pulsePeriod: 1, record: sampled(0.01, 50, () => 0) }], [0.5, 1])).toFailWith(
    'invalid-record',
    'only zeros',
  );
});

it('ships fractiles that are in order', () => {
  const ordered = (row, sign) => row.slice(row.length / 3).every((value, j) => sign * (value - row[j]) >= 0);
  expect(SHIPPED_TABLES.hardening.every((row) => ordered(row, 1))).toBe(true);
  expect(SHIPPED_TABLES.softening.every((row) => ordered(row, -1))).toBe(true);
});
