import { describe, expect, it } from 'vitest';
import { oscillatorResponses, responseHistory } from '../../../bindings/index.js';
import { close, worstGap } from '../../support/close.js';
import { G, noise, sampled } from '../../support/motions.js';
import { newmark } from '../../support/reference.js';
import { plainRule, RULES } from '../plain-rules.js';

const respond = (record, oscillator, scale) =>
  oscillatorResponses({ record, oscillators: [oscillator], scale })[0];
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

describe('under a sudden, steady 0.3 g', () => {
  // ω² = 25 less 9 for P-Delta, and c = 0.6 + 1 from the damper: so ω = 4 and ζ = 0.2.
  const oscillator = {
    period: (2 * Math.PI) / 5,
    damping: 0.06,
    pDelta: 0.36,
    damper: { coefficient: 1, exponent: 1 },
  };
  const history = responseHistory({ record: sampled(0.02, 200, () => 0.2), oscillator, scale: 1.5 });
  const [still, damped] = [(-0.3 * G) / 16, Math.sqrt(15.36)];
  const u = (t) =>
    still * (1 - Math.exp(-0.8 * t) * (Math.cos(damped * t) + (0.8 / damped) * Math.sin(damped * t)));
  const v = (t) => ((16 * still) / damped) * Math.exp(-0.8 * t) * Math.sin(damped * t);
  const spent = (t) => -0.3 * G * u(t) - v(t) ** 2 / 2 - 8 * u(t) ** 2;
  const along = (at) => Array.from({ length: 700 }, (_, i) => at(0.005 * i));

  it('steps by 5 ms', () => expect(history.dt).toBe(0.005));

  it.each([
    ['displacement', u],
    ['velocity', v],
    ['acceleration', (t) => -(1.6 * v(t) + 16 * u(t)) / G],
    ['force', (t) => (25 * u(t)) / G],
  ])('the %s is the closed form', (key, at) => expect(worstGap(history[key], along(at))).toBeLessThan(5e-3));

  it('the force of the damper is its velocity', () =>
    expect(
      worstGap(
        history.damperForce.slice(1),
        along((t) => v(t + 0.005) / G),
      ),
    ).toBeLessThan(5e-3));

  it.each([
    ['input', (t) => -0.3 * G * u(t)],
    ['kinetic', (t) => v(t) ** 2 / 2],
    ['spring', (t) => 12.5 * u(t) ** 2],
    ['pDelta', (t) => -4.5 * u(t) ** 2],
    ['damping', (t) => 0.375 * spent(t)],
    ['damper', (t) => 0.625 * spent(t)],
  ])('the %s energy is the closed form', (key, at) =>
    expect(worstGap(history.energy[key], along(at))).toBeLessThan(5e-3),
  );

  it('the error is the gap in those energies', () => {
    const { input, ...stores } = history.energy;
    const gaps = input.map((work, i) => Object.values(stores).reduce((left, store) => left - store[i], work));
    expect(history.energyError).toBeWithin(largest(gaps) / largest(input), 1e-6);
    expect(history).toMatchObject({ ductility: null, residualDisplacement: close(0, 1e-12) });
  });
});

it('takes the input between samples from a straight line', () => {
  // Under a = 0.4 g·t, with ω = 4: u = −0.025 g·(t − sin(4t)/4) and v = −0.025 g·(1 − cos 4t).
  const { energy } = responseHistory({
    record: sampled(0.05, 21, (t) => 0.4 * t),
    oscillator: { period: Math.PI / 2, damping: 0 },
  });
  const [u, v] = [0.375 - Math.sin(1.5) / 4, 1 - Math.cos(1.5)];
  expect(energy.input[75]).toBeWithin((0.025 * G) ** 2 * (8 * u * u + (v * v) / 2), 1e-3);
});

it('has no error where nothing moves', () =>
  expect(responseHistory({ record: sampled(0.01, 9, () => 0), oscillator: { period: 0.7 } })).toMatchObject({
    peakDisplacement: 0,
    energyError: 0,
  }));

it.each([
  [0.01, 0.25, 0.0025],
  [0.01, 0.24, 0.002],
  [0.035, 3, 0.005],
  [0.0051, 3, 0.00255],
  [0.002, 3, 0.002],
])('cuts %s s for a period of %s s into steps of %s s', (dt, period, step) =>
  expect(responseHistory({ record: sampled(dt, 9, (t) => t), oscillator: { period } }).dt).toBeWithin(
    step,
    1e-12,
  ),
);

it('refuses more steps than it can keep, or take', () => {
  const oscillator = { period: 0.001 };
  expect(() => responseHistory({ record: sampled(0.1, 1001, () => 0.1), oscillator })).toFailWith(
    'limit-exceeded',
    'needs 10010000',
  );
  expect(() =>
    respond(
      sampled(1, 20001, () => 0.1),
      oscillator,
    ),
  ).toFailWith('limit-exceeded', 'needs 2000100000');
});

describe('every rule', () => {
  const shaking = noise(6, { count: 400 });
  const record = sampled(
    0.01,
    330,
    (t) => shaking.acceleration[Math.round(100 * t)] + 0.06 * Math.sin(5 * t),
  );

  it.each(RULES)('%s gives its plain forces, and one answer with or without a history', (_, hysteresis) => {
    for (const [yieldSa, scale] of [
      [0.17, 1.3],
      [0.12, -1.7],
      [0.08, 2.1],
    ]) {
      const oscillator = { period: 0.6, damping: 0.03, yieldSa, pDelta: 0.015, hysteresis };
      const { displacement, force, ...history } = responseHistory({ record, oscillator, scale });
      let state = plainRule(hysteresis, ((2 * Math.PI) / 0.6) ** 2 / G, yieldSa);
      const expected = displacement.subarray(0, 2000).map((u) => (state = state.to(u)).force);
      expect(worstGap(force, expected)).toBeLessThan(1e-8);
      expect(history).toMatchObject(close(respond(record, oscillator, scale), 1e-5));
      if (history.status === 'completed')
        expect(history.peakDisplacement).toBeWithin(largest(displacement), 1e-6);
    }
  });
});

describe('free vibration', () => {
  const kick = sampled(0.001, 3, (t) => (t === 0.001 ? -70 : 0));

  it.each([0.002, 0.02, 0.3])('ends at the residual of a long run, with a damping of %s', (damping) => {
    const given = { period: 0.8, damping, yieldSa: 0.09, hardening: 0.45 };
    const { hardening, ...oscillator } = given;
    const plain = respond(kick, { ...oscillator, hysteresis: { type: 'bilinear', hardening } });
    const parts = [{ stiffness: 1, hysteresis: { type: 'bilinear', hardening } }];
    const general = respond(kick, { ...oscillator, hysteresis: { type: 'parallel', parts } });
    expect(general).toEqual(close(plain, 1e-6));
    if (damping > 0.1) expect(plain.residualDisplacement).toBeWithin(newmark(kick, given).residual, 1e-3);
  });

  it('leaves an elastoplastic oscillator one yield displacement short of its peak', () => {
    // v²/2 = Fy·(peak − uy/2), with v = 0.07 g·s, Fy = 0.1 g and uy = Fy/25.
    const oscillator = { period: (2 * Math.PI) / 5, damping: 0, yieldSa: 0.1 };
    const parts = [{ stiffness: 1, hysteresis: { type: 'bilinear' } }];
    for (const hysteresis of [undefined, { type: 'parallel', parts }])
      expect(respond(kick, { ...oscillator, hysteresis })).toEqual(
        close(
          {
            status: 'completed',
            peakDisplacement: 0.0265 * G,
            residualDisplacement: 0.0225 * G,
            ductility: 6.625,
          },
          1e-4,
        ),
      );
  });

  it('brings a self-centering oscillator back to plumb', () => {
    const hysteresis = { type: 'bilinear-elastic', hardening: 0.02 };
    const found = respond(kick, { period: 0.5, damping: 0.01, yieldSa: 0.05, hysteresis });
    expect(found.residualDisplacement).toEqual(close(0, 1e-12));
  });
});

// A window is two periods, so the swing of window n is (1 + e^−πζ)·e^−4πζn of the peak.
it.each([
  ['stays on one line', 'peak-oriented', 0.01, 2],
  ['falls to 0.01 % of the peak, at n = 78.7', 'menegotto-pinto', 0.01, 80],
  ['has had a hundred windows', 'menegotto-pinto', 0, 100],
])('watches free vibration until the swing %s', (_, type, damping, windows) => {
  const oscillator = { period: 0.5, damping, yieldSa: 5, hysteresis: { type } };
  const { displacement } = responseHistory({
    record: sampled(0.005, 3, (t) => Number(t === 0.005)),
    oscillator,
  });
  expect(displacement).toHaveLength(3 + 200 * windows);
});
