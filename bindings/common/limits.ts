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
  /** Structures × return periods × records of an assessment, each of which is a row of its result. */
  responses: 5_000_000,
} as const;

/** Counts that are each allowed may together be too much. They are given by their plural names. */
export function checkProduct(counts: Readonly<Record<string, number>>, most: number, remedy: string): void {
  const values = Object.values(counts);
  const product = values.reduce((a, b) => a * b);
  if (product <= most) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected ${Object.keys(counts).join(' × ')} to be at most ${most}, found ${values.join(' × ')} = ${product}. ${remedy}`,
  );
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${LIMITS.fileBytes / 1024 / 1024} MiB, found ${Math.ceil(bytes / 1024 / 1024)} MiB`,
  );
}
