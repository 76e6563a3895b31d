// Each processing step on a few samples, with its defaults, its note and its limits.
import { describe, expect, it } from 'vitest';
import { integrateRecord, processRecord } from '../../bindings/index.js';
import { closeToAll, expectBounds } from '../support/bounds.js';
import { G } from '../support/motions.js';

const made = (values, dt = 0.1) => ({ name: 'a', dt, acceleration: Float64Array.from(values) });
const apply = (record, ...steps) => processRecord({ record, steps });
const samples = (record, step) => Array.from(apply(record, step).acceleration);
const spike = (count, place, dt) => made(Array(count).fill(0).with(place, 1), dt);
const RAMP = made([1, 2, 3, 4, 5]);

it('integrates by the trapezoidal rule from rest', () => {
  const { velocity, displacement } = integrateRecord({ record: made([2 / G, 4 / G, -8 / G], 0.5) });
  expect([...velocity, ...displacement]).toEqual(closeToAll([0, 1.5, 0.5, 0, 0.375, 0.875], 14));
});

it('trims to the samples inside the window, forgiving a millionth of a step', () => {
  const trim = (window) => samples(RAMP, { type: 'trim', ...window });
  expect([trim({}), trim({ end: 9 })]).toEqual(Array(2).fill([1, 2, 3, 4, 5]));
  expect(trim({ start: 0.1 + 0.95e-7, end: 0.3 - 0.95e-7 })).toEqual([2, 3, 4]);
  expect(trim({ start: 1.05e-7, end: 0.3 - 1.05e-7 })).toEqual([2, 3]);
  expect(() => trim({ start: 0.1, end: 0.15 })).toFailWith('out-of-range', '0 to 0.4 s, found 0.1 to 0.15');
  expect(() => apply(made([1, 2], 1 / 3), { type: 'trim', start: 1 })).toFailWith(
    'out-of-range',
    '0 to 0.333333 s',
  );
});

it('pads either end alone', () => {
  expect(samples(RAMP, { type: 'pad', before: 0.2 })).toEqual([0, 0, 1, 2, 3, 4, 5]);
  expect(samples(RAMP, { type: 'pad', after: 0.1 })).toEqual([1, 2, 3, 4, 5, 0]);
});

it('tapers a twentieth of each end by default', () => {
  const tapered = samples(made(Array(61).fill(4)), { type: 'taper' });
  for (const end of [tapered, tapered.toReversed()])
    expect(end.slice(0, 5)).toEqual(closeToAll([0, 1, 3, 4, 4], 14));
});

it('removes a line by default, and no more terms than there are samples', () => {
  // The best line through the squares of 0 to 4 is 4x − 2.
  expect(samples(made([0, 1, 4, 9, 16]), { type: 'baseline' })).toEqual(closeToAll([2, -1, -2, -1, 2], 13));
  expect(samples(RAMP, { type: 'baseline', order: 0 })).toEqual([-2, -1, 0, 1, 2]);
  expect(samples(made([3, 7]), { type: 'baseline', order: 9 })).toEqual([0, 0]);
});

describe('filtering', () => {
  it("has the impulse response of SciPy's fourth-order Butterworth filter", () => {
    expect(samples(spike(4, 0, 0.01), { type: 'filter', lowPass: 10, causal: true })).toEqual(
      closeToAll([0.004824343357716228, 0.03072871776808578, 0.09059468195488288, 0.1679448218447372], 14),
    );
  });

  it('gives the end of a record what it would get with a long rest after it', () => {
    const step = { type: 'filter', highPass: 0.5, lowPass: 20, order: 3 };
    const [cut, rested] = [50, 3000].map((count) => samples(spike(count, 49, 0.01), step));
    expect(cut).toEqual(closeToAll(rested.slice(0, 50), 13));
  });
});

describe('resampling', () => {
  it('spreads a spike as a sinc under a Blackman window of 32 lobes', () => {
    const fine = samples(spike(81, 40, 1), { type: 'resample', dt: 0.25 });
    const lobes = [0, 0.25, 0.5, 1, 1.5, 10.5, 25.5, 31.5, 32.5];
    const expected = [
      1, 0.9000939793, 0.6359911143, 0, -0.2103271793, 0.0193817263, -0.0005195193, -0.0000021933, 0,
    ];
    for (const side of [-4, 4])
      expect(lobes.map((x) => fine[160 + side * x])).toEqual(closeToAll(expected, 9));
  });

  it('cuts off at 0.91 of the new Nyquist frequency, and keeps both end samples', () => {
    const [first, last] = [0, 80].map((place) => samples(spike(81, place), { type: 'resample', dt: 0.2 }));
    for (const coarse of [first, last.toReversed()])
      expect([0, 1, 5, 30].map((j) => coarse[j])).toEqual(
        closeToAll([0.455, 0.0442577, 0.028958, -0.0000883], 6),
      );
  });

  it('keeps the duration, and every bit at the same step', () => {
    const count = (dt) => samples(RAMP, { type: 'resample', dt }).length;
    expect([0.04, 0.15, 0.4 / (2 - 0.95e-6), 0.4 / (2 - 1.05e-6)].map(count)).toEqual([11, 3, 3, 2]);
    expect(samples(RAMP, { type: 'resample', dt: 0.1 })).toEqual([1, 2, 3, 4, 5]);
  });
});

it('notes what each step did', () => {
  const steps = [
    { type: 'trim', start: 0.2, end: 1.1 },
    { type: 'filter', highPass: 0.5, lowPass: 1 },
    { type: 'filter', lowPass: 1, order: 2, causal: true },
  ];
  expect(apply(made([1, 2, 3, 4], 0.3456789012), ...steps).processing).toEqual([
    'trimmed to 0.3456789-1.0370367 s',
    'zero-phase Butterworth of order 4, high-pass 0.5 Hz, low-pass 1 Hz',
    'causal Butterworth of order 2, low-pass 1 Hz',
  ]);
});

it.each([
  ['scale', 'factor', { min: -1000, max: 1000 }],
  ['pad', 'before', { min: 0, max: 1e6 }],
  ['taper', 'fraction', { above: 0, max: 0.5 }],
  ['resample', 'dt', { min: 1e-5, max: 1 }],
  ['baseline', 'order', { min: 0, max: 9 }],
  ['filter', 'order', { min: 1, max: 12 }],
  ['filter', 'lowPass', { min: 0.001 }],
])('states the limits of the %s step on its %s', (type, key, bounds) => {
  expectBounds((value) => apply(RAMP, { type, [key]: value }), bounds);
});

it('refuses a filter with no band, a factor of nothing and too many steps', () => {
  expect(() => apply(RAMP, { type: 'filter' })).toFailWith('invalid-input', 'found neither');
  expect(() => apply(RAMP, { type: 'filter', highPass: 1, lowPass: 1 })).toFailWith(
    'invalid-input',
    'below lowPass',
  );
  expect(() => apply(made([1, 2], 0.3), { type: 'filter', lowPass: 2 })).toFailWith(
    'out-of-range',
    'of 1.66667 Hz',
  );
  expect(() => apply(RAMP, { type: 'scale', factor: 0.99e-9 })).toFailWith(
    'invalid-input',
    'other than zero',
  );
  expect(samples(made([1, 2]), { type: 'scale', factor: -1e-9 })).toEqual([-1e-9, -2e-9]);
  expect(() => apply(RAMP, ...Array(101).fill({ type: 'pad' }))).toFailWith('limit-exceeded', 'at most 100 ');
});

it('takes a record of two samples or more, within ±10000 g', () => {
  expect(apply(made([1e4, -1e4])).name).toBe('a');
  expect(() => apply(made([1]))).toFailWith('invalid-input', 'at least 2 samples');
  expect(() => apply(made([-10_001, 0]))).toFailWith('invalid-input', 'at sample 1,');
  expect(() => apply(made([0, NaN]))).toFailWith('invalid-input', 'at sample 2,');
});
