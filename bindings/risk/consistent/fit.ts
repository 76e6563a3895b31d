// The fragility in the averaged intensity, and the same from resamples of the motions.
import { fitWeights, type WeightFit } from '../../kernel/capacity-fit.js';
import { log, square } from '../../kernel/math.js';
import { studentBound } from '../../numerics/distributions.js';
import { dot } from '../../numerics/matrix.js';
import { seededRandom, type Random } from '../../numerics/random.js';
import { mean } from '../../numerics/statistics.js';

/** One motion, scaled to its capacity. */
export interface SpectrumAtCapacity {
  /** Sa at each period, 5 % damped, g. */
  sa: readonly number[];
  /** True if the motion never reached the limit state, and `sa` is the most that the structure was seen to withstand. */
  censored?: boolean;
  /** Motions with the same label, such as the two components of a pair, are resampled together. */
  recording?: string;
}

export interface ResampledFit {
  fit: WeightFit;
  resamples: WeightFit[];
  /** The mean of ln Sa at capacity, by period. */
  centre: number[];
  /** How many independent recordings reached the limit state. */
  recordings: number;
  /** Percentiles of resamples are too close together for a small sample. This factor widens them to Student's interval. */
  widening: number;
}

export const CONFIDENCE = 0.9;
/** A normal variable lies within ± this with that probability. */
const NORMAL_BOUND = 1.6448536;

const RIDGE = 1;
/** Below this dispersion the ridge falls with its square, so that an elastic limit state keeps all its weight on one period. */
const FULL_RIDGE_FROM = 0.08;
const LEAST_RIDGE = 1e-6;

/** Draws the recordings with replacement, and sets how often each motion then occurs. `owners` gives each motion's recording. */
function drawCounts(random: Random, owners: readonly number[], counts: Float64Array): void {
  const drawn = new Uint32Array(owners[owners.length - 1] + 1);
  for (let i = 0; i < drawn.length; i++) drawn[Math.floor(random.uniform() * drawn.length)]++;
  for (let r = 0; r < owners.length; r++) counts[r] = drawn[owners[r]];
}

/** The motions of each recording, in an order that does not depend on that of the input. */
function byRecording(motions: readonly SpectrumAtCapacity[]): SpectrumAtCapacity[][] {
  const slope = ({ sa }: SpectrumAtCapacity): number => sa[0] / sa[sa.length - 1];
  const groups = new Map<string | number, SpectrumAtCapacity[]>();
  const owners = new Map<string | number, string | number>();
  [...motions]
    .sort((a, b) => slope(a) - slope(b) || a.sa[0] - b.sa[0])
    .forEach((motion, i) => {
      // A scaled copy of a motion has the same spectrum at capacity, and is no further evidence.
      const spectrum = motion.sa.length > 1 ? motion.sa.map(Math.fround).join() : i;
      const key = owners.get(spectrum) ?? motion.recording ?? i;
      owners.set(spectrum, key);
      if (!groups.get(key)?.push(motion)) groups.set(key, [motion]);
    });
  return [...groups.values()];
}

export function recordingsReached(motions: readonly SpectrumAtCapacity[]): number {
  return byRecording(motions.filter(({ censored }) => !censored)).length;
}

/** The first `idle` periods get no weight. */
export function fitWithResamples(
  motions: readonly SpectrumAtCapacity[],
  count: number,
  idle = 0,
): ResampledFit {
  const groups = byRecording(motions);
  const ordered = groups.flat();
  const logs = ordered.map(({ sa }) => sa.map(log));
  const sample = {
    spectra: Float64Array.from(logs.flatMap((spectrum) => spectrum.slice(idle))),
    censored: Float64Array.from(ordered, ({ censored }) => Number(censored === true)),
    counts: new Float64Array(ordered.length).fill(1),
  };
  const { variance } = fitWeights(sample, LEAST_RIDGE);
  const ridge = Math.max(LEAST_RIDGE, RIDGE * Math.min(1, variance / square(FULL_RIDGE_FROM)));
  const whole = fitWeights(sample, ridge);
  const padded = (own: WeightFit): WeightFit => ({
    ...own,
    weights: [...Array<number>(idle).fill(0), ...own.weights],
  });
  const fit = padded(whole);

  const owners = groups.flatMap((group, g) => group.map(() => g));
  const random = seededRandom(1);
  const resamples = Array.from({ length: count }, () => {
    drawCounts(random, owners, sample.counts);
    return padded(fitWeights(sample, ridge, whole));
  });
  const means = fit.weights.map((_, i) => mean(logs.map((spectrum) => spectrum[i])));
  const recordings = recordingsReached(motions);
  const unseen = fit.lnMedian - dot(fit.weights, means);
  return {
    fit,
    resamples,
    centre: means.map((lnSa) => lnSa + unseen),
    recordings,
    widening:
      (Math.sqrt(recordings / (recordings - 1)) * studentBound(CONFIDENCE, recordings - 1)) / NORMAL_BOUND,
  };
}
