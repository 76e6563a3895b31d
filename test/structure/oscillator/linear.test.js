import { expect, it } from 'vitest';
import { oscillatorResponses, responseHistory } from '../../../bindings/index.js';
import { elasticLanes } from '../../../bindings/kernel/oscillator.js';
import { worstGap } from '../../support/close.js';
import { G, noise, sampled } from '../../support/motions.js';

/** The displacement at time t, as the sum of the closed forms for the record's first step and for each change of slope. */
function duhamel(samples, dt, period, damping) {
  const omega = (2 * Math.PI) / period;
  const [fade, turn] = [damping * omega, omega * Math.sqrt(1 - damping ** 2)];
  const free = (t, u, v) =>
    Math.exp(-fade * t) * (u * Math.cos(turn * t) + ((v + fade * u) / turn) * Math.sin(turn * t));
  const lag = (2 * damping) / omega;
  const slope = (n) => (n < 0 ? 0 : ((samples[n + 1] ?? 0) - (samples[n] ?? 0)) / dt);
  return (t) => {
    let u = samples[0] * (1 + free(t, -1, 0));
    for (let n = 0; n <= samples.length && n * dt < t; n++)
      u += (slope(n) - slope(n - 1)) * (t - n * dt - lag + free(t - n * dt, lag, -1));
    return Math.abs(u) / omega ** 2;
  };
}

const peakOver = (at, count, step, start = 0) =>
  Math.max(...Array.from({ length: count + 1 }, (_, i) => at(start + i * step)));

it.each([
  [[0.7, -0.2, 0.9, 0.4], 0.41, 0.13, 1],
  [[0.7, -0.2, 0.9, 0.4, -0.6], 0.3, 0.6, 3],
  [[0.3, 0.8, 0.6], 2.3, 0.21, 1],
  [[-0.3, -0.8, -0.6, -0.9], 1.9, 0.45, 2],
  [[0.9, 0.8, -0.5, -0.9, -0.8], 1.1, 0.08, 5],
  [[0.5, 0.1, -0.4, -0.9, 0.2, 0.9], 0.7, 0.03, 19],
])(
  'the peaks under %j at %s s are exact, in the record and after it',
  (samples, period, damping, substeps) => {
    const at = duhamel(samples, 0.1, period, damping);
    const [{ during, overall }] = elasticLanes(Float64Array.from(samples), 0.1, [
      { period, damping, substeps },
    ]);
    const step = 0.1 / substeps;
    expect(during).toBeWithin(peakOver(at, (samples.length - 1) * substeps, step), 1e-11);
    const free = peakOver(at, 4000, period / 4000, 0.1 * samples.length + step);
    expect(overall).toBeWithin(Math.max(free, peakOver(at, samples.length * substeps, step)), 1e-6);
  },
);

it('scales the peak of a linear oscillator by the size of the factor', () => {
  const record = sampled(0.1, 3, (t) => 0.3 + t);
  const [{ peakDisplacement }] = oscillatorResponses({
    record,
    oscillators: [{ period: 2, damping: 0.1 }],
    scale: -2.5,
  });
  expect(peakDisplacement).toBeWithin(
    2.5 * G * peakOver(duhamel(record.acceleration, 0.1, 2, 0.1), 4000, 5e-4),
    1e-6,
  );
});

it.each([0.15, 0.5, 0.8, 1.3, 2, 2.7])('a damper of exponent %s obeys its law at every step', (exponent) => {
  for (const coefficient of [0.4, 60]) {
    const oscillator = { period: 0.5, damping: 0.2, damper: { coefficient, exponent } };
    const { velocity, damperForce } = responseHistory({
      record: noise(3, { count: 100 }),
      oscillator,
      scale: 9,
    });
    // Compared as velocities, since the force of a locked damper is far more exact than its motion.
    const implied = damperForce.map(
      (force) => Math.sign(force) * (Math.abs(force * G) / coefficient) ** (1 / exponent),
    );
    const [found, expected] =
      exponent < 1
        ? [implied, velocity]
        : [damperForce, velocity.map((v) => (Math.sign(v) * coefficient * Math.abs(v) ** exponent) / G)];
    expect(worstGap(found.slice(1, 190), expected.slice(1, 190))).toBeLessThan(1e-7);
  }
});
