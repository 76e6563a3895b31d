import { NearfaultError } from './errors.js';

/** The most that nearfault accepts of anything a user can count. Checked before work starts. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  studyBytes: 8 * 1024 * 1024,
  samples: 10_000_000,
  stepsPerOscillator: 2_000_000_000,
  records: 100_000,
  periods: 10_000,
  strengthRatios: 100,
  oscillators: 100_000,
  ratios: 20_000_000,
  hazardPeriods: 200,
  returnPeriods: 50,
  levels: 1000,
  faults: 1000,
  tracePoints: 1000,
  structures: 100,
  threads: 256,
  curvePoints: 100_000,
  storeys: 100,
  bays: 30,
  layers: 100,
  fibres: 1_000_000,
  frameSteps: 50_000_000,
} as const;

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${LIMITS.fileBytes / 1024 / 1024} MiB, found ${Math.ceil(bytes / 1024 / 1024)} MiB`,
  );
}
