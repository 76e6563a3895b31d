// The chosen pairs as they are handed over: turned, scaled, perhaps matched, and judged as they then are.
import type { Plan } from '../../common/jobs/plan.js';
import { mean } from '../../numerics/statistics.js';
import type { PulseOverride } from '../../pulse/overrides.js';
import { judge, type MotionVerdict } from '../../pulse/suite.js';
import type { RecordPair } from '../../record/pair.js';
import { keepsPulse, noted, scaled, scaleNote, verdictOn } from '../matching/adjust.js';
import { meanSpectrum } from '../matching/grid.js';
import { matchMean } from '../matching/mean.js';
import { matchNote } from '../matching/one-motion.js';
import { componentSpectra } from '../matching/pair-spectrum.js';
import { matchEach } from '../matching/seed.js';
import { measureStrengths, supplies, type Brief } from './brief.js';
import { turnedPair, type Candidate } from './candidates.js';
import { least } from './choose.js';
import type { Choice } from './select-pairs.js';

export interface Delivered {
  candidate: Candidate;
  /** The whole factor on the recording. */
  scale: number;
  /** The turned recording times that. */
  seed: RecordPair;
  pair: RecordPair;
  seedVerdict: MotionVerdict;
  verdict: MotionVerdict;
  /** Null where the seed has no pulse. */
  pulseKept: boolean | null;
}

function matchSeeds(
  pairs: readonly RecordPair[],
  candidates: readonly Candidate[],
  brief: Brief,
): Plan<RecordPair[]> {
  const { range, aim, keepPulse } = brief;
  const seeds = pairs.map((pair, i) => ({
    pair,
    found: verdictOn(pair),
    hasPulse: candidates[i].verdict.isPulse,
  }));
  const target = {
    corners: brief.target.corners,
    sa: (period: number): number => aim * brief.target.sa(period),
  };
  const together = brief.measure === 'rotd100';
  return brief.match === 'mean'
    ? matchMean(seeds, range, target, together)
    : matchEach(seeds, target, { range, together, keepPulse });
}

/** The largest gap between the mean spectrum of the first components, or of the second, and the mean of both. */
export function directionGap(spectra: readonly (readonly number[][])[]): { gap: number; index: number } {
  const [first, second] = [0, 1].map((k) => meanSpectrum(spectra.map((pair) => pair[k])));
  const gaps = first.map((sa, j) => Math.abs(sa / mean([sa, second[j]]) - 1));
  return { gap: Math.max(...gaps), index: gaps.indexOf(Math.max(...gaps)) };
}

/** Which pairs should have their components change places, so that neither direction of the building is favoured. */
function balancingSwaps(pairs: readonly RecordPair[], { grid }: Brief): boolean[] {
  const spectra = pairs.map((pair) => componentSpectra(pair, grid));
  const gap = (swaps: readonly boolean[]): number =>
    directionGap(spectra.map((own, i) => (swaps[i] ? own.toReversed() : own))).gap;
  const flipped = (swaps: boolean[], i: number, j: number): boolean[] =>
    swaps.map((swap, k) => swap !== (k === i || k === j));
  let swaps = pairs.map(() => false);
  for (let before = Infinity; gap(swaps) < before;) {
    before = gap(swaps);
    for (let i = 0; i < pairs.length; i++)
      swaps = least([swaps, ...pairs.slice(i, i + PARTNERS).map((_, j) => flipped(swaps, i, i + j))], gap);
  }
  return swaps;
}

/** One pair is turned over alone, or with one of the next few. */
const PARTNERS = 11;

export const asksBalance = ({ code, nearFault }: Brief): boolean => code.startsWith('asce') && !nearFault;

export function* deliver(
  { members, factors }: Choice,
  brief: Brief,
  overrides: readonly PulseOverride[] = [],
): Plan<Delivered[]> {
  const candidates = members.map(({ candidate }) => candidate);
  const turned = candidates.map(turnedPair);
  const seeds = turned.map((pair, i) => scaled(pair, factors[i]));
  const isMatched = brief.match !== 'none';
  const matched = isMatched ? yield* matchSeeds(seeds, candidates, brief) : seeds;
  const strengths = isMatched ? yield* measureStrengths(matched, brief) : undefined;
  const common = strengths ? 1 / Math.min(...meanSpectrum(strengths.map((own) => supplies(own, brief)))) : 1;
  const mayTurn =
    asksBalance(brief) &&
    brief.orientation === 'recorded' &&
    brief.keep.every((item) => typeof item === 'string');
  const swaps = mayTurn ? balancingSwaps(matched, brief) : [];

  return candidates.map((candidate, i) => {
    const scale = factors[i] * common;
    const ordered = ([first, second]: RecordPair): RecordPair =>
      swaps[i] ? [second, first] : [first, second];
    const seed = noted(ordered(scaled(turned[i], scale)), scaleNote(scale));
    const pair = isMatched
      ? noted(ordered(scaled(matched[i], common)), scaleNote(scale), matchNote(brief.range))
      : seed;
    const seedVerdict = judge(seed, overrides).verdict;
    if (!isMatched)
      return {
        candidate,
        scale,
        seed,
        pair,
        seedVerdict,
        verdict: seedVerdict,
        pulseKept: seedVerdict.isPulse || null,
      };
    // The engineer's word on a recording says nothing of what matching made of it.
    const found = verdictOn(pair);
    const pulseKept = seedVerdict.isPulse ? keepsPulse(verdictOn(seed), found) : null;
    const verdict =
      seedVerdict.overridden && pulseKept !== false ? seedVerdict : { ...seedVerdict, ...found };
    return { candidate, scale, seed, pair, seedVerdict, verdict, pulseKept };
  });
}
