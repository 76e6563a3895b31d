import fc from 'fast-check';
import { expect, it } from 'vitest';
import { oscillatorResponses } from '../../bindings/index.js';
import { bilinearLanes, elasticLanes, rotatedLanes } from '../../bindings/kernel/oscillator.js';
import { noise, uniform } from '../support/motions.js';

const dt = 0.01;

/** The kernel's recurrence with every step taken, then 200 periods of free vibration. */
function stepped(samples, { period, damping, substeps, yieldDisplacement, hardening }) {
  const theta = (2 * Math.PI * dt) / substeps / period;
  const decay = Math.exp(-2 * damping * theta);
  const half = Math.sin((theta * Math.sqrt(1 - damping ** 2)) / 2);
  const kappa = Math.expm1(-damping * theta) ** 2 + 4 * Math.sqrt(decay) * half ** 2;
  const ground = (i) => {
    const [n, share] = [Math.floor(i / substeps), (i % substeps) / substeps];
    return (1 - share) * (samples[n] ?? 0) + share * (samples[n + 1] ?? 0);
  };
  let [delta, u, z, peak] = [0, 0, 0, 0];
  for (let i = 0, moving = (samples.length + 1) * substeps; i < moving + 1257 / theta; i++) {
    const load =
      i >= moving
        ? 0
        : i > 0
          ? (ground(i - 1) + 4 * ground(i) + ground(i + 1)) / 6
          : (2 * ground(0) + ground(1)) / 6;
    delta =
      decay * delta - kappa * (load * (period / 2 / Math.PI) ** 2 + hardening * u + (1 - hardening) * z);
    u += delta;
    z = Math.max(-yieldDisplacement, Math.min(yieldDisplacement, z + delta));
    peak = Math.max(peak, Math.abs(u));
  }
  return { peak, residual: u };
}

/** Bursts of shaking between lulls, so that oscillators pass in and out of their elastic range. */
function bursts(seed, length) {
  const random = uniform(seed);
  let [value, level] = [0, 1];
  return Float64Array.from({ length }, () => {
    if (random() < 0.005) level = [0, 0.05, 0.3, 1][Math.floor(4 * random())];
    return level * (value = 0.8 * value + random() - 0.5);
  });
}

it('leaps to the same peak and residual as stepping, whether an oscillator yields or not', () => {
  const lane = fc.record({
    period: fc.constantFrom(0.3, 0.7, 2),
    damping: fc.constantFrom(0.02, 0.05, 0.3, 0.99),
    substeps: fc.constantFrom(1, 2, 3, 5, 17),
    hardening: fc.constantFrom(0, 0.05, 0.6),
  });
  const ratio = fc.constantFrom(0.3, 0.999, 1.001, 1.2, 2, 8);
  fc.assert(
    fc.property(
      fc.nat(1e6),
      fc.integer({ min: 2, max: 2500 }),
      lane,
      ratio,
      (seed, length, given, strengthRatio) => {
        const samples = bursts(seed, length).with(0, 0.1);
        const [{ overall: elastic }] = elasticLanes(samples, dt, [given]);
        const oscillator = { ...given, yieldDisplacement: elastic / strengthRatio };
        const [{ peak, residual }] = bilinearLanes(samples, dt, [oscillator]);
        const expected = stepped(samples, oscillator);
        expect(peak).toBeWithin(expected.peak, 1e-8);
        expect(Math.abs(residual - expected.residual)).toBeLessThan(1e-6 * peak);
      },
    ),
    { numRuns: 150 },
  );
});

it('gives each of several hundred oscillators the bits that it has alone', () => {
  const samples = bursts(5, 1500);
  const lanes = Array.from({ length: 600 }, (_, i) => ({
    period: 0.5 + Math.floor(i / 7) / 50,
    damping: i % 5 ? 0.05 : 0,
    substeps: 2,
    yieldDisplacement: 0.001 * 1.6 ** (i % 11),
    hardening: (i % 3) / 20,
  }));
  for (const run of [bilinearLanes, elasticLanes])
    expect(run(samples, dt, lanes)).toEqual(lanes.flatMap((lane) => run(samples, dt, [lane])));
});

it.each(['pinching', 'peak-oriented', 'flag'])(
  'gives %s runs the same bits with their ground motion shared',
  (type) => {
    const record = noise(4);
    const hysteresis = { type, hardening: 0.03, ...(type === 'flag' && { dissipation: 0.5 }) };
    const oscillators = [0.05, 0.3, 0.31, 0.8, 1.5, 0.3].flatMap((period) =>
      [0.03, 0.2, 5].map((yieldSa) => ({ period, yieldSa, hysteresis })),
    );
    expect(oscillatorResponses({ record, oscillators })).toEqual(
      oscillators.flatMap((oscillator) => oscillatorResponses({ record, oscillators: [oscillator] })),
    );
  },
);

it('finds the peak in every direction as a run of each rotated record does', () => {
  const lane = fc.record({
    period: fc.constantFrom(0.05, 0.4, 6),
    damping: fc.constantFrom(0, 0.05),
    substeps: fc.constantFrom(1, 3, 23),
  });
  // From one component alone, through a straight path, to two unrelated ones.
  const mix = fc.constantFrom([0, 0], [1, 0], [-0.4, 0], [0.7, 0.01], [0, 1], [0, 50]);
  fc.assert(
    fc.property(
      fc.nat(1e6),
      fc.integer({ min: 2, max: 1500 }),
      lane,
      mix,
      (seed, length, given, [same, other]) => {
        const x = bursts(seed, length);
        const y = bursts(seed + 1, length).map((value, n) => same * x[n] + other * value);
        const [peaks] = rotatedLanes(x, y, dt, [given]);
        peaks.forEach((peak, degrees) => {
          const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
          const [{ during: expected }] = elasticLanes(
            x.map((value, n) => cos * value + sin * y[n]),
            dt,
            [given],
          );
          expect(Math.abs(peak - expected)).toBeLessThanOrEqual(1e-7 * Math.max(...peaks));
        });
      },
    ),
    { numRuns: 40 },
  );
});
