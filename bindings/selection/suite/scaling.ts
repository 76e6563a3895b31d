// The factor on each pair of a suite, within the limits, and the replacement of a pair.
import { log, square } from '../../kernel/math.js';
import { mean, sum } from '../../numerics/statistics.js';
import { bestScale, meanSpectrum, times } from '../matching/grid.js';
import { measureStrength, supplies, type Brief } from './brief.js';
import { turnedPair, type Candidate } from './candidates.js';
import { costBeside, least } from './choose.js';

type Bounds = readonly [number, number];

const held = (value: number, [low, high]: Bounds): number => Math.min(high, Math.max(low, value));

/** Where the mean's highest ratio to the target is over this times its lowest, pairs' factors may part from their best fit. */
const WIDE_BAND = 1.16;
/** By at most this. */
const LEEWAY = 1.5;
const STEPS = [1.1, 1.03];
const MOST_SWEEPS = 20;
/** Left below the largest factor, for the small one that all matched pairs take at the end. */
const MATCHED_ROOM = 1.03;

const meanShape = (candidates: readonly Candidate[], factors: readonly number[]): number[] =>
  meanSpectrum(candidates.map(({ shape, scale }, i) => times(shape, factors[i] / scale)));

/** Each pair's own best factor, or where that leaves the mean uneven, factors near them that even it out. */
export function evenFactors(candidates: readonly Candidate[], { limits }: Brief): number[] {
  let factors = candidates.map(({ scale }) => held(scale, limits.scale));
  const spread = (trial: readonly number[]): { band: number; cost: number } => {
    const shape = meanShape(candidates, trial);
    const centre = mean(shape.map(log));
    // A high power, since only the worst periods count.
    const cost = sum(shape.map((ratio) => square(square(square(log(ratio) - centre)))));
    return { band: Math.max(...shape) / Math.min(...shape), cost };
  };
  for (const step of STEPS) {
    for (let sweep = 0; sweep < MOST_SWEEPS && spread(factors).band > WIDE_BAND; sweep++) {
      candidates.forEach(({ scale }, i) => {
        const near = [1, step, 1 / step].map((by) =>
          held(held(by * factors[i], [scale / LEEWAY, scale * LEEWAY]), limits.scale),
        );
        factors = least(
          near.map((factor) => factors.with(i, factor)),
          (trial) => spread(trial).cost,
        );
      });
    }
  }
  return factors;
}

const known = new WeakMap<Candidate, number[]>();

function unscaledSupplies(candidate: Candidate, brief: Brief): number[] {
  const own = known.get(candidate) ?? supplies(measureStrength(turnedPair(candidate), brief), brief);
  known.set(candidate, own);
  return own;
}

/** The least common multiple of these factors, from `lowest` up, that meets every rule. A factor stops at its limit, so there may be none. */
function meetRules(
  candidates: readonly Candidate[],
  factors: readonly number[],
  brief: Brief,
  lowest: number,
): number[] {
  const all = candidates.map((candidate) => unscaledSupplies(candidate, brief));
  const at = (common: number): number[] => factors.map((factor) => held(common * factor, brief.limits.scale));
  const meets = (trial: number[]): boolean =>
    all[0].every((_, j) => mean(all.map((own, i) => own[j] * trial[i])) >= 1 - 1e-9);
  if (meets(at(lowest))) return at(lowest);
  let [low, high] = [lowest, brief.limits.scale[1] / Math.min(...factors)];
  while (high - low > 1e-7 * high) {
    const middle = (low + high) / 2;
    if (meets(at(middle))) high = middle;
    else low = middle;
  }
  return at(high);
}

/** The final factors of a scaled suite, or those of the seeds of a matched one. */
export function suiteFactors(candidates: readonly Candidate[], brief: Brief): number[] {
  if (brief.match === 'none') return meetRules(candidates, evenFactors(candidates, brief), brief, 0);
  const own = candidates.map(({ scale }) => scale);
  const common =
    brief.match === 'mean'
      ? bestScale(
          meanShape(candidates, own),
          brief.grid.map(() => 1),
        )
      : 1;
  const [low, high] = brief.limits.scale;
  return own.map((scale) => held(common * scale, [low, Math.max(low, high / MATCHED_ROOM)]));
}

/** So many of the best-shaped replacements are tried at the rules' own periods. */
const SHORTLIST = 12;

/**
 * The best of `free` for the place at `index`, with the suite's factors. Analyses may have been run with the other pairs of a
 * scaled suite, so their factors stay if any replacement can meet the rules by itself.
 */
export function replacement(
  free: readonly Candidate[],
  candidates: readonly Candidate[],
  factors: readonly number[],
  index: number,
  brief: Brief,
): { candidate: Candidate; factors: number[] } {
  const cost = costBeside(candidates.toSpliced(index, 1), brief);
  const costs = new Map(free.map((candidate) => [candidate, cost(candidate)]));
  const ranked = [...costs].sort(([, a], [, b]) => a - b).map(([candidate]) => candidate);
  if (brief.match !== 'none')
    return { candidate: ranked[0], factors: suiteFactors(candidates.with(index, ranked[0]), brief) };

  const others = candidates.map((candidate, i) =>
    times(unscaledSupplies(candidate, brief), i === index ? 0 : factors[i]),
  );
  const lacking = meanSpectrum(others).map((supply) => (1 - supply) * candidates.length);
  const offers = ranked.slice(0, SHORTLIST).map((candidate) => {
    const needed = Math.max(...unscaledSupplies(candidate, brief).map((supply, j) => lacking[j] / supply));
    const factor = held(
      held(needed, [candidate.scale / LEEWAY, candidate.scale * LEEWAY]),
      brief.limits.scale,
    );
    const [suite, own] = [candidates.with(index, candidate), factors.with(index, factor)];
    const met = factor >= needed ? own : meetRules(suite, own, brief, 1);
    return { candidate, factors: met, alone: factor >= needed, highest: Math.max(...meanShape(suite, met)) };
  });
  const alone = offers.filter((offer) => offer.alone);
  return least(alone.length > 0 ? alone : offers, ({ highest }) => highest);
}
