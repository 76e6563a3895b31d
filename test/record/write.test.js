import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeRecord } from '../../bindings/record/write.js';
import { sampled } from '../support/motions.js';
import { read } from './samples.js';

const again = (record, format, unit) =>
  read(
    writeRecord({ record, format, unit }),
    format === 'opensees' ? { unit, dt: record.dt } : { unit: 'ft/s2' },
  ).records[0];

const words = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 12 }),
  fc.constantFrom(
    'a\nNPTS= 2, DT= 1 SEC',
    'NPTS= 2, DT= 1',
    '2 1 NPTS, DT',
    'VELOCITY TIME SERIES IN UNITS OF CM/S',
    '=cmd()',
    '```',
    'a, b\u2028c',
  ),
);
const motions = fc.record({
  name: words,
  dt: fc.constantFrom(0.005, 0.01, 1 / 256, 1 / 300, 0.0123456789, 1e-5, 1),
  acceleration: fc.float64Array({ min: -3, max: 3, noNaN: true, minLength: 2, maxLength: 40 }),
});
const details = fc.record(
  {
    event: words,
    station: words,
    component: words,
    orientation: fc.constantFrom('horizontal', 'vertical'),
    azimuth: fc.double({ min: 0, max: 360, noNaN: true }),
    processing: fc.array(words, { maxLength: 3 }),
  },
  { requiredKeys: [], noNullPrototype: true },
);

it.each([
  ['at2', 5.1e-8],
  ['csv', 1e-15],
  ['opensees', 1e-15],
])('%s comes back within %d, in any unit', (format, tolerance) => {
  fc.assert(
    fc.property(motions, fc.constantFrom('g', 'm/s2', 'cm/s2', 'in/s2'), (record, unit) => {
      const { dt, acceleration } = again(record, format, unit);
      expect([dt, acceleration.length]).toEqual([record.dt, record.acceleration.length]);
      record.acceleration.forEach((value, i) =>
        expect(Math.abs(acceleration[i] - value)).toBeLessThanOrEqual(tolerance * Math.abs(value) + 1e-99),
      );
    }),
    { numRuns: 200 },
  );
});

it("AT2 keeps the metadata, and users' text cannot pass for its header", () => {
  fc.assert(
    fc.property(motions, details, (motion, metadata) => {
      const record = { ...motion, ...metadata };
      expect(again(record, 'at2')).toEqual({
        ...metadata,
        name: 'a',
        dt: motion.dt,
        acceleration: expect.anything(),
        reading: { format: 'PEER AT2', unit: 'g', unitFrom: 'the header', stepFrom: 'the header' },
      });
      const lines = writeRecord({ record, format: 'at2' }).split('\n');
      expect(lines.findIndex((line) => /npts|=/i.test(line))).toBe(3);
      expect(lines[1]).not.toMatch(/^[-+@\s]/);
    }),
    { numRuns: 200 },
  );
});

it('applies a unit once', () => {
  const { records } = read('time (s),acc (cm/s2)\n0,100\n0.01,0\n');
  expect(
    writeRecord({ record: records[0], format: 'opensees', unit: 'm/s2' }).split('\n').map(Number)[0],
  ).toBeCloseTo(1, 14);
  for (const format of ['at2', 'csv'])
    expect(again(again(records[0], format, 'cm/s2'), format).acceleration[0]).toBeCloseTo(0.10197, 5);
});

it('marks a vertical in CSV', () => {
  expect(again({ ...sampled(0.01, 5, Math.sin), orientation: 'vertical' }, 'csv').orientation).toBe(
    'vertical',
  );
});

it('refuses an unknown format', () => {
  expect(() => writeRecord({ record: sampled(0.01, 5, Math.sin), format: 'sac' })).toFailWith(
    'invalid-input',
    'at2, csv, opensees',
  );
});
