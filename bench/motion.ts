import type { Accelerogram } from '../bindings/index.js';

/** As many as El Centro Array 4 has, on which the budgets were set. */
export const SAMPLES = 7818;

/** A seeded stand-in for a near-fault record: enveloped, band-limited noise with a velocity pulse of 3.8 s. */
export function benchMotion(seed: number, pulseVelocity = 1, count = SAMPLES, dt = 0.005): Accelerogram {
  let state = seed;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const waves = Array.from({ length: 200 }, (_, i) => ({
    omega: 2 * Math.PI * 0.15 * 100 ** (i / 199),
    phase: 2 * Math.PI * uniform(),
  }));
  const acceleration = Float64Array.from({ length: count }, (_, n) => {
    const t = (n * dt) % 39.09;
    const noise = waves.reduce(
      (sum, { omega, phase }) => sum + Math.sin(omega * t + phase) * Math.min(1, omega / 8),
      0,
    );
    const x = (2 * Math.PI * (t - 7)) / 3.8;
    const pulse =
      Math.abs(x) < 2 * Math.PI ? Math.sin(x / 2) * Math.sin(x) - 2 * Math.cos(x) * (1 + Math.cos(x / 2)) : 0;
    return (
      0.015 * (t / 6) ** 2 * Math.exp(2 - t / 3) * noise +
      (pulse * pulseVelocity * Math.PI) / (2 * 3.8 * 9.81)
    );
  });
  return { name: `bench-${seed}`, dt, acceleration };
}
