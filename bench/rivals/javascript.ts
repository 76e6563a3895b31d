// The oscillators in plain JavaScript: typed arrays and local variables, with no WebAssembly.
import type { Job, Row, Task } from './job.js';
import { PinchingSpring } from './pinching-spring.js';

interface Ground {
  instants: Float64Array;
  averages: Float64Array;
}

function groundAt(samples: readonly number[], parts: number): Ground {
  const steps = (samples.length - 1) * parts;
  const [instants, averages] = [new Float64Array(steps + 1), new Float64Array(steps)];
  for (let n = 0, i = 1; n + 1 < samples.length; n++) {
    const slope = (samples[n + 1] - samples[n]) / parts;
    for (let k = 1; k <= parts; k++) instants[i++] = samples[n] + slope * k;
  }
  for (let i = 1; i < steps; i++) averages[i] = (instants[i - 1] + 4 * instants[i] + instants[i + 1]) / 6;
  averages[0] = instants[1] / 6;
  return { instants, averages };
}

function elasticPeak({ b0, b1, b2, a1, a2 }: Row, { instants }: Ground): number {
  let [next, later, peak] = [0, 0, 0];
  for (let n = 0, count = instants.length; n < count; n++) {
    const x = instants[n];
    const y = b0 * x + next;
    next = b1 * x + later + a1 * y;
    later = b2 * x + a2 * y;
    if (Math.abs(y) > peak) peak = Math.abs(y);
  }
  return peak;
}

function bilinearPeak({ decay, kappa }: Row, { averages }: Ground, limit: number, hardening: number): number {
  const [linear, plastic] = [kappa * hardening, kappa * (1 - hardening)];
  let [delta, u, z, peak] = [0, 0, 0, 0];
  for (let n = 0, count = averages.length; n < count; n++) {
    delta = decay * delta + averages[n] - linear * u - plastic * z;
    u += delta;
    z += delta;
    if (z > limit) z = limit;
    else if (z < -limit) z = -limit;
    if (Math.abs(u) > peak) peak = Math.abs(u);
  }
  return peak;
}

function pinchingPeak(
  { decay, kappa, unit, yieldDisplacement }: Row,
  { averages }: Ground,
  hardening: number,
): number {
  const spring = new PinchingSpring(hardening);
  const gain = unit / yieldDisplacement;
  let [delta, u, peak] = [0, 0, 0];
  for (let n = 0, count = averages.length; n < count; n++) {
    const before = u;
    delta = decay * delta + (gain * averages[n] - kappa * spring.intercept) - kappa * spring.slope * u;
    u += delta;
    if (u < spring.low || u > spring.high || delta * spring.heading < 0) spring.turnCorner(before, u);
    if (Math.abs(u) > peak) peak = Math.abs(u);
  }
  return peak * yieldDisplacement;
}

type Solver = (row: Row, ground: Ground, parameters: readonly number[]) => number | number[];

export const SOLVERS: Partial<Record<Task, Solver>> = {
  elastic: elasticPeak,
  ratios(row, ground, [hardening, ...strengthRatios]) {
    const elastic = elasticPeak(row, ground) / row.unit;
    return strengthRatios.map((ratio) => bilinearPeak(row, ground, elastic / ratio, hardening) / elastic);
  },
  pinching: (row, ground, [hardening]) => pinchingPeak(row, ground, hardening),
};

export function solve({ samples, rows, parameters }: Job, solver: Solver): number[] {
  let ground: Ground;
  return rows.flatMap((row, i) => {
    if (row.substeps !== rows[i - 1]?.substeps) ground = groundAt(samples, row.substeps);
    return solver(row, ground, parameters);
  });
}
