// Time and peak memory as a job grows. Each size runs in a process of its own, since a peak never falls.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { displacementRatios } from '../../bindings/index.js';
import { logSpaced } from '../../bindings/numerics/statistics.js';
import { convergedSubsteps } from '../../bindings/structure/oscillator/time-step.js';
import { peakMemory } from '../memory.js';
import { benchMotion, SAMPLES } from '../motion.js';
import { bestTime } from '../timing.js';

const USUAL = { records: 10, lengths: 1, periods: 59 };
const STRENGTH_RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8];

export const SIZES = [
  { name: 'Growth: ratios of 10 records', ...USUAL },
  { name: 'Growth: 10 × the length', ...USUAL, lengths: 10 },
  { name: 'Growth: 10 × the records', ...USUAL, records: 100 },
  { name: 'Growth: 10 × the periods', ...USUAL, periods: 590 },
];

export interface Growth {
  /** ns. */
  time: number;
  /** Bilinear steps. */
  units: number;
  /** The process's largest resident size, Node and the records included, in bytes. */
  memory: number;
}

export function runSize(name: string): Growth {
  const size = SIZES.find((item) => item.name === name);
  if (!size) throw new Error(`There is no size called ${name}.`);
  const motion = benchMotion(1);
  // A longer record repeats the shaking, so that it is no easier. Each record has memory of its own.
  const records = Array.from({ length: size.records }, () => {
    const acceleration = new Float64Array(size.lengths * SAMPLES);
    for (let i = 0; i < size.lengths; i++) acceleration.set(motion.acceleration, i * SAMPLES);
    return { ...motion, acceleration };
  });
  const periods = logSpaced(0.1, 3, size.periods);
  const run = (): unknown =>
    displacementRatios({ records, periods, strengthRatios: STRENGTH_RATIOS, hardening: 0.03 });
  run();
  // Repeats would add their garbage to the peak.
  const memory = peakMemory(fs);
  const substeps = periods.reduce((total, period) => total + convergedSubsteps(motion, period), 0);
  return {
    time: bestTime(run),
    units: substeps * STRENGTH_RATIOS.length * size.records * size.lengths * SAMPLES,
    memory,
  };
}

export function measureSize(name: string): Growth {
  const script = new URL('grow.js', import.meta.url);
  return JSON.parse(
    execFileSync(process.execPath, [fileURLToPath(script), name], { encoding: 'utf8' }),
  ) as Growth;
}
