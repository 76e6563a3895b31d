import fc from 'fast-check';
import { expect, it } from 'vitest';
import { modalPeaks, packSums } from '../../bindings/kernel/modal.js';
import { uniform } from '../support/motions.js';

/** Every sum at every step, with nothing skipped, until the motion has died away. */
function plainPeaks(samples, sums, { steps, substeps }) {
  let states = steps.map(() => [0, 0]);
  const peaks = sums.map(() => 0);
  const load = (n) => {
    const [i, share] = [Math.floor(n / substeps), (n % substeps) / substeps];
    return (samples[i] ?? 0) * (1 - share) + (samples[i + 1] ?? 0) * share;
  };
  for (let n = 1; n < samples.length * substeps + 400; n++) {
    states = states.map(([u, v], m) => {
      const { displacement, velocity, oldLoad, newLoad } = steps[m];
      return [0, 1].map(
        (k) => displacement[k] * u + velocity[k] * v + oldLoad[k] * load(n - 1) + newLoad[k] * load(n),
      );
    });
    sums.forEach(({ displacement, velocity, load: weight = 0 }, i) => {
      const total = states.reduce(
        (sum, [u, v], m) => sum + displacement[m] * u + (velocity?.[m] ?? 0) * v,
        weight * load(n),
      );
      peaks[i] = Math.max(peaks[i], Math.abs(total));
    });
  }
  return peaks;
}

it('skips no peak of any sum of modes, during the load or after it', () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(
      fc.nat(1e6),
      upTo(5),
      fc.constantFrom(2, 7, 31, 32, 33, 64, 150),
      upTo(3),
      fc.nat(2),
      fc.constantFrom(0.03, 0.3, 2),
      (seed, modes, length, substeps, full, fastest) => {
        const random = uniform(seed);
        const draw = (count, size = 1) => Array.from({ length: count }, () => size * (2 * random() - 1));
        // Each mode turns by its own angle a step, and loses 1 %.
        const steps = draw(modes, fastest).map((angle) => {
          const [c, s] = [0.99 * Math.cos(angle), 0.99 * Math.sin(angle)];
          return { displacement: [c, -s], velocity: [s, c], oldLoad: draw(2, 0.05), newLoad: draw(2, 0.05) };
        });
        const sums = [
          ...draw(3).map(() => ({ displacement: draw(modes) })),
          ...draw(full).map((load, i) => ({
            displacement: draw(modes, 0.1),
            velocity: draw(modes, i || 0.01),
            load,
          })),
        ];
        const samples = Float64Array.from(draw(length));
        const run = { steps, substeps, tail: 2000 };
        const expected = plainPeaks(samples, sums, run);
        modalPeaks(samples, packSums(sums), run).forEach((peak, i) =>
          expect(peak).toBeWithin(expected[i], 1e-10),
        );
      },
    ),
    { numRuns: 80 },
  );
});

it('follows free vibration for its tail, in whole chunks of 32 steps, and no longer', () => {
  // The first sample gives a velocity of 1, and nothing holds the mass back.
  const peak = (tail) =>
    modalPeaks(Float64Array.of(1, 0), packSums([{ displacement: [1] }]), {
      steps: [{ displacement: [1, 0], velocity: [1, 1], oldLoad: [0, 1], newLoad: [0, 0] }],
      substeps: 1,
      tail,
    })[0];
  expect([1, 32, 33].map(peak)).toEqual([31, 31, 63]);
});
