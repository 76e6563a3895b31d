// The pairs of a suite before matching, and each one matched by itself.
import { asJobs, type Plan } from '../../common/jobs/plan.js';
import type { PulseVerdict } from '../../pulse/classification.js';
import type { RecordPair } from '../../record/pair.js';
import { eachComponent, keepsPulse, verdictOn } from './adjust.js';
import { allPeriods, type PeriodRange } from './grid.js';
import { largestChange, matchPartly, type Target } from './one-motion.js';
import { pairLength } from './pair-spectrum.js';

export interface Seed {
  pair: RecordPair;
  /** The classifier's verdict before any matching. */
  found: PulseVerdict;
  /** Whether it has its place in the suite as a pulse, which the engineer may have decided. */
  hasPulse: boolean;
}

/** Whether a result is still of its seed's kind: with the same pulse, or without any. */
export const keepingKind =
  ({ found, hasPulse }: Seed) =>
  (result: RecordPair): boolean =>
    hasPulse ? keepsPulse(found, verdictOn(result)) : found.isPulse || !verdictOn(result).isPulse;

interface SeedMatch {
  seed: Seed;
  range: PeriodRange;
  /** Sa in g at every period that matching looks at. */
  target: { periods: number[]; sa: number[]; corners: number[] };
  /** Matches RotD100, and not each component. */
  together: boolean;
  keepPulse: boolean;
}

function matchSeed({
  seed,
  range,
  target: { periods, sa, corners },
  together,
  keepPulse,
}: SeedMatch): RecordPair {
  const target = { corners, sa: (period: number): number => sa[periods.indexOf(period)] };
  const attempt = (share: number): RecordPair =>
    together
      ? matchPartly(seed.pair, range, target, share).recording
      : eachComponent(seed.pair, (record) => matchPartly([record], range, target, share).recording[0]);
  return keepPulse ? largestChange(seed.pair, keepingKind(seed), attempt).recording : attempt(1);
}

export const MATCH_SEED = { kind: 'matchSeed', run: matchSeed };

export function matchEach(
  seeds: readonly Seed[],
  curve: Target,
  settings: Omit<SeedMatch, 'seed' | 'target'>,
): Plan<RecordPair[]> {
  const periods = allPeriods(settings.range, curve);
  const target = { periods, sa: periods.map(curve.sa), corners: curve.corners };
  const job = (seed: Seed): SeedMatch => ({ seed, target, ...settings });
  return asJobs('Matching', MATCH_SEED, seeds, job, ({ pair }) => pairLength(pair));
}
