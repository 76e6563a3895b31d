// The defaults, limits and warning thresholds of the spectra of records.
import { describe, expect, it } from 'vitest';
import {
  displacementRatios,
  fourierSpectrum,
  inelasticSpectrum,
  intensityMeasures,
  responseSpectrum,
  rotatedSpectrum,
} from '../../bindings/index.js';
import { acrossRecords, checkRatioCount } from '../../bindings/spectrum/ratios.js';
import { closeToAll, expectBounds } from '../support/bounds.js';
import { G, sampled } from '../support/motions.js';

const impulse = sampled(0.001, 3, (t) => Number(t === 0.001));
const still = sampled(0.01, 9, () => 0);
const codes = ({ warnings }) => warnings.map(({ code }) => code);

it.each([
  ['elastic', (options) => responseSpectrum({ record: impulse, ...options })],
  ['inelastic', (options) => inelasticSpectrum({ record: impulse, strengthRatio: 2, ...options })],
])('the %s spectrum has 100 periods from 0.05 to 10 s, and needs at least one', (_, spectrum) => {
  const { periods } = spectrum({});
  expect([periods.length, periods[0], periods[99]]).toEqual([100, 0.05, 10]);
  expect(() => spectrum({ periods: [] })).toFailWith('invalid-input', 'at least 1');
});

describe('the elastic spectrum', () => {
  const at = (periods, record = sampled(0.01, 300, (t) => Math.sin(40 * t))) =>
    responseSpectrum({ record, periods });

  it('takes a period of 0, or from 0.001 to 100 s', () => {
    expectBounds((period) => at([period]), { min: 0, max: 100 });
    expect(() => at([0.00099])).toFailWith('invalid-input', '0 or at least 0.001');
    expect(at([0, 0.001]).psv).toEqual([0, expect.closeTo(0.00156, 4)]);
  });

  it('warns below ten samples a cycle, but not for the ground itself', () => {
    expect([at([0, 0.1]), at([0.099])].map(codes)).toEqual([[], ['short-period']]);
    expect(
      at(
        [0.01],
        sampled(1 / 300, 9, () => 0),
      ).warnings[0].message,
    ).toContain('below 0.0333333 s');
    expect(codes(at([1], still))).toEqual([]);
  });

  it('warns once the free vibration would add over 6 %, naming the shortest such period', () => {
    // An undamped oscillator is at sin(2πt/T) of its peak after an impulse: 1/1.051 and 1/1.071 of it here.
    const after = (steps, periods) =>
      responseSpectrum({
        record: sampled(0.001, steps + 2, (t) => Number(t === 0.001)),
        periods,
        damping: 0,
      });
    expect(codes(after(200, [1]))).toEqual([]);
    expect(after(192, [3, 1, 0.5]).warnings[0].message).toContain('first at T = 1 s');
  });
});

it('the rotated spectrum of motion along one line peaks there, and its median is 1/√2 of that', () => {
  const wave = (share, azimuth) => ({ ...sampled(0.01, 201, () => share), azimuth });
  const pair = [wave(0.1 * Math.cos(Math.PI / 6), 170), wave(0.05, 260)];
  // A step doubles the static response of an undamped oscillator.
  expect(rotatedSpectrum({ pair, periods: [0, 0.5], damping: 0 })).toMatchObject({
    rotD100: closeToAll([0.1, 0.2], 12),
    rotD50: closeToAll([0.1 * Math.SQRT1_2, 0.2 * Math.SQRT1_2], 12),
    angle100: [30, 30],
    azimuth100: [20, 20],
  });
});

it('the Fourier spectrum runs from 0 to the Nyquist frequency', () => {
  const { frequencies, amplitudes } = fourierSpectrum({
    record: sampled(0.125, 8, (t) => Math.sin(4 * Math.PI * t)),
  });
  expect([frequencies, amplitudes]).toEqual([[0, 1, 2, 3, 4], closeToAll([0, 0, G / 2, 0, 0], 12)]);
});

describe('intensity measures', () => {
  it('seek the predominant period on 300 steps from 0.1 to 15 s', () => {
    const find = (period, dt) =>
      intensityMeasures({ record: sampled(dt, 600, (t) => Math.sin((2 * Math.PI * t) / period)) })
        .predominantPeriod;
    expect([find(0.09, 0.005), find(16, 0.5)]).toEqual(closeToAll([0.1, 15], 9));
    // 0.1·150^(150/299).
    expect(find(1.235, 0.05)).toBeCloseTo(1.23505, 4);
    expect(intensityMeasures({ record: still }).predominantPeriod).toBeNull();
  });

  it('warn where the record ends with over a fifth of its peak velocity', () => {
    const ending = (share) =>
      intensityMeasures({ record: { ...still, acceleration: Float64Array.of(0, -1, 0, 1 - share, 0) } });
    expect(codes(ending(0.19))).toEqual([]);
    expect(ending(0.21).warnings[0].message).toContain('ends with 21 %');
  });
});

describe('the inelastic spectrum', () => {
  const at = (more) => inelasticSpectrum({ record: impulse, periods: [1], damping: 0, ...more });

  it('has the equal-energy response to an impulse, however the strength is given', () => {
    // The elastic demand is ω·0.001 g, and μ = (R² + 1)/2.
    const yieldSa = (2 * Math.PI * 0.001) / 3;
    for (const given of [{ strengthRatio: 3 }, { yieldSa }, { ductility: 5 }]) {
      const spectrum = at(given);
      expect(spectrum.strengthRatio[0]).toBeWithin(3, 3e-4);
      expect(spectrum.yieldSa[0]).toBeWithin(yieldSa, 3e-4);
      expect(spectrum.ductility[0]).toBeWithin(5, 1e-3);
      expect(spectrum.warnings).toEqual([]);
    }
  });

  it('finds the strength for any ductility to 0.01 %', () => {
    for (const ductility of [1, 1.01, 1.7, 2.5, 13]) {
      const found = at({ ductility }).ductility[0] / ductility;
      expect(found).toBeGreaterThanOrEqual(1);
      expect(found).toBeLessThan(1.0002);
    }
  });

  it('states its limits', () => {
    expectBounds((strengthRatio) => at({ strengthRatio }), { above: 0, max: 1000 });
    expectBounds((yieldSa) => at({ yieldSa }), { min: 1e-6, max: 100 });
    expectBounds((ductility) => at({ ductility }), { min: 1, max: 100 });
    expect(() => at({})).toFailWith('invalid-input', 'found 0');
    expect(() => at({ yieldSa: 1, ductility: 2 })).toFailWith('invalid-input', 'found 2');
    expect(() => at({ yieldSa: 1, hysteresis: { type: 'elastic' } })).toFailWith(
      'invalid-input',
      'a rule that yields',
    );
    expect(() => at({ yieldSa: 1, record: still })).toFailWith('invalid-record', 'only zeros');
  });
});

describe('displacement ratios', () => {
  const at = (more) =>
    displacementRatios({ records: [impulse], periods: [1], strengthRatios: [2], damping: 0, ...more });

  it('are (R² + 1)/2R under an impulse, with no hardening by default', () => {
    expect(at({ periods: [0.5, 1], strengthRatios: [0.5, 1, 1.5, 4] }).mean).toEqual(
      Array(2).fill(closeToAll([1, 1, 13 / 12, 17 / 8], 3)),
    );
  });

  it('are summarised alike where there are too many to hold at once', () => {
    // The count claims a million records, so that each period is a block of its own.
    const records = {
      length: 1e6,
      [Symbol.iterator]: () => [1, 4].map((x) => ({ ratios: [[x], [2 * x], [3 * x]] })).values(),
    };
    expect(acrossRecords(records, { periods: [1, 2, 3], strengthRatios: [2] })).toEqual({
      mean: [[2.5], [5], [7.5]],
      median: [[2.5], [5], [7.5]],
      dispersion: Array(3).fill(closeToAll([Math.SQRT2 * Math.LN2], 12)),
    });
  });

  it('state their limits', () => {
    expectBounds((ratio) => at({ strengthRatios: [ratio] }), { above: 0, max: 1000 });
    expect(() => at({ hardening: -0.01 })).toFailWith('invalid-input', 'at least 0,');
    for (const key of ['records', 'periods', 'strengthRatios'])
      expect(() => at({ [key]: [] })).toFailWith('invalid-input', 'at least 1');
    const grid = { periods: Array(100), strengthRatios: Array(10) };
    expect(() => checkRatioCount(20_000, grid)).not.toThrow();
    expect(() => checkRatioCount(20_001, grid)).toFailWith('limit-exceeded', 'found 20001000');
  });
});
