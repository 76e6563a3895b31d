import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { integrateRecord, processRecord, responseSpectrum } from '../../bindings/index.js';
import { G, noise, sampled } from '../support/motions.js';

const apply = (record, ...steps) => processRecord({ record, steps });
const wave = (hertz, dt = 0.01, count = 8000) => sampled(dt, count, (t) => Math.sin(2 * Math.PI * hertz * t));
const middle = ({ acceleration: a }) => a.subarray(a.length / 4, (3 * a.length) / 4);
const amplitude = (record) =>
  Math.sqrt((2 * middle(record).reduce((sum, value) => sum + value * value, 0)) / middle(record).length);
const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

it('scales, trims, pads and tapers, noting each and leaving the original', () => {
  const record = sampled(0.1, 11, (t) => 1 + Math.round(10 * t));
  const result = apply(
    record,
    { type: 'trim', start: 0.3, end: 0.7 },
    { type: 'taper', fraction: 0.5 },
    { type: 'pad', before: 0.1, after: 0.2 },
    { type: 'scale', factor: 2 },
  );
  expect(largestGap(result.acceleration, [0, 0, 5, 12, 7, 0, 0, 0])).toBeLessThan(1e-12);
  expect([result.acceleration.length, result.processing.length, record.acceleration[5]]).toEqual([8, 4, 6]);
});

describe('baseline correction', () => {
  it.each([0.005, 0.02])('removes a linear drift at dt = %s', (dt) => {
    const record = sampled(dt, 20 / dt + 1, (t) => (0.01 + 0.002 * t) / G);
    expect(integrateRecord({ record }).displacement.at(-1)).toBeWithin(14 / 3, 1e-5);
    expect(
      Math.abs(integrateRecord({ record: apply(record, { type: 'baseline' }) }).displacement.at(-1)),
    ).toBeLessThan(1e-10);
  });

  it('is blind to any polynomial of its order', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 10 }),
        (coefficients) => {
          const record = noise(1, { count: 300 });
          const shifted = {
            ...record,
            acceleration: record.acceleration.map(
              (value, i) => value + coefficients.reduce((sum, c) => (sum * i) / 300 + c, 0),
            ),
          };
          const [a, b] = [record, shifted].map(
            (item) => apply(item, { type: 'baseline', order: coefficients.length - 1 }).acceleration,
          );
          expect(largestGap(a, b)).toBeLessThan(1e-10);
        },
      ),
    );
  });
});

describe('Butterworth filters', () => {
  it('have the closed-form gain, squared when run both ways', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 8 }),
        fc.constantFrom(1, 2, 3),
        fc.boolean(),
        fc.boolean(),
        (order, hertz, low, causal) => {
          const ratio = Math.tan(Math.PI * hertz * 0.01) / Math.tan(Math.PI * 2 * 0.01);
          const gain = 1 / Math.sqrt(1 + ratio ** ((low ? 2 : -2) * order));
          expect(
            amplitude(
              apply(wave(hertz), { type: 'filter', [low ? 'lowPass' : 'highPass']: 2, order, causal }),
            ),
          ).toBeWithin(causal ? gain : gain ** 2, 1e-6);
        },
      ),
    );
  });

  it('shift nothing when zero-phase, and never anticipate when causal', () => {
    const spike = sampled(0.01, 2001, (t) => Number(Math.abs(t - 10) < 1e-9));
    const { acceleration: both } = apply(spike, { type: 'filter', highPass: 0.5, lowPass: 5 });
    expect(largestGap(both, both.toReversed())).toBeLessThan(1e-6);
    expect(
      apply(spike, { type: 'filter', lowPass: 5, causal: true }).acceleration.findIndex(
        (value) => value !== 0,
      ),
    ).toBe(1000);
  });
});

describe('resampling', () => {
  it('keeps what the new step can hold and removes what would alias', () => {
    for (const dt of [0.004, 0.025]) {
      const result = apply(wave(7), { type: 'resample', dt });
      expect(largestGap(middle(result), middle(wave(7, dt, result.acceleration.length)))).toBeLessThan(1e-3);
    }
    expect(amplitude(apply(wave(22), { type: 'resample', dt: 0.025 }))).toBeLessThan(1e-3);
  });

  it('gives the band-limited spectrum of a coarsely sampled wave', () => {
    const record = sampled(
      0.05,
      201,
      (t) => Math.sin(10 * Math.PI * t + Math.PI / 4) * Math.sin((Math.PI * t) / 10) ** 2,
    );
    const { psa } = responseSpectrum({
      record: apply(record, { type: 'resample', dt: 0.001 }),
      periods: [0.01, 0.2],
    });
    expect(psa).toEqual([expect.closeTo(1, 2), expect.closeTo(9.64, 1)]);
  });
});

it('refuses impossible steps by name', () => {
  expect(() => apply(wave(1), { type: 'filter', lowPass: 50 })).toFailWith('out-of-range', 'Nyquist');
  expect(() => apply(wave(1), { type: 'filter', highPass: 5, lowPass: 1 })).toFailWith(
    'invalid-input',
    'highPass below lowPass',
  );
  expect(() => apply(wave(1), { type: 'trim', start: 90 })).toFailWith('out-of-range', '0 to 79.99 s');
  expect(() => apply(wave(1), { type: 'pad', after: 1e6 })).toFailWith('limit-exceeded');
});
