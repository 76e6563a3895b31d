import { hypot } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import type { Recording } from '../../pulse/suite.js';
import { cumulative, groundVelocity } from '../../record/integrate.js';

/** A matched motion against its scaled seed. The peaks of a pair are lengths of its vector. */
export interface MotionChange {
  /** The result's over the seed's, as are the next three. */
  pga: number;
  pgv: number;
  pgd: number;
  arias: number;
  /** The distance between their final displacements, m. */
  finalDisplacement: number;
}

function vectorPeak([x, y]: readonly Float64Array[]): number {
  let peak = 0;
  for (let i = 0; i < x.length; i++) peak = Math.max(peak, hypot(x[i], y ? y[i] : 0));
  return peak;
}

function measures(recording: Recording): { sizes: number[]; ends: number[] } {
  const [{ dt }] = recording;
  const accelerations = recording.map(({ acceleration }) => acceleration);
  const velocities = recording.map(groundVelocity);
  const displacements = velocities.map((velocity) => cumulative(velocity, dt));
  const energy = dt * sum(accelerations.map((samples) => dot(samples, samples)));
  return {
    sizes: [...[accelerations, velocities, displacements].map(vectorPeak), energy],
    ends: displacements.map((history) => history[history.length - 1]),
  };
}

export function measureChange(seed: Recording, result: Recording): MotionChange {
  const [before, after] = [seed, result].map(measures);
  const [pga, pgv, pgd, arias] = after.sizes.map((size, i) => size / before.sizes[i]);
  const [x, y = 0] = after.ends.map((end, k) => end - before.ends[k]);
  return { pga, pgv, pgd, arias, finalDisplacement: hypot(x, y) };
}
