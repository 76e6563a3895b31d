// An official curve gives Sa at one period. The sources say what the rest of the spectrum is, given that Sa.
import { blankTerms, setTerm, termsBetween } from '../../kernel/hazard-terms.js';
import { exceedanceRates, UNCUT } from '../../kernel/hazard.js';
import { exp, log, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { rememberLast } from '../remembered.js';
import { weightedSums, weightProducts, type JointSpectrum } from './cells.js';
import { LEAST_VARIANCE, type ThresholdRate } from './threshold.js';

/** The range of Sa, g. */
const [LOWEST, HIGHEST] = [1e-4, 30];
/** In ln Sa. A capacity that scatters by less than `SHARP` needs the finer steps. */
const [STEP, FINE_STEP, SHARP] = [0.1, 0.025, 0.15];
/** Beyond this many σ a probability is taken as 0 or 1. */
const REACH = 6;
/** A spectrum is left out of a step of Sa where it is this much less likely than the likeliest, in the logarithm. */
const NEGLIGIBLE = 16;

/** Chances in proportion to the exponentials of `lnChance`, the largest being 1. */
function writeChances(chances: Float64Array, lnChance: (index: number) => number): void {
  let most = -Infinity;
  for (let k = 0; k < chances.length; k++) most = Math.max(most, (chances[k] = lnChance(k)));
  for (let k = 0; k < chances.length; k++)
    chances[k] = chances[k] > most - NEGLIGIBLE ? exp(chances[k] - most) : 0;
}

/** The annual rate of each step of Sa, shared among the spectra by their chance of producing it: rates[spectrum][step]. */
function sharedRates(
  spectra: readonly JointSpectrum[],
  anchor: number,
  exceedance: (levels: number[]) => number[],
  step: number,
): Float64Array[] {
  const count = Math.ceil(log(HIGHEST / LOWEST) / step);
  const rates = exceedance(Array.from({ length: count }, (_, j) => LOWEST * exp(j * step)));
  const variances = spectra.map(({ covariance }) => covariance[(anchor * (anchor + 3)) / 2]);
  const centres = spectra.map(({ means }) => means[anchor]);
  const heights = spectra.map(({ rate }, k) => log(rate / Math.sqrt(variances[k])));
  const shared = spectra.map(() => new Float64Array(count));
  const chances = new Float64Array(spectra.length);
  for (let j = 0; j < count; j++) {
    const lnSa = log(LOWEST) + (j + 0.5) * step;
    writeChances(chances, (k) => heights[k] - square(lnSa - centres[k]) / (2 * variances[k]));
    const unit = Math.max(0, rates[j] - (rates[j + 1] ?? 0)) / sum(chances);
    for (let k = 0; k < chances.length; k++) shared[k][j] = unit * chances[k];
  }
  return shared;
}

/** Terms go to the core in batches of this many. */
const BATCH = 4096;

/** The sum of rates[k][j] · Φ(starts[k] + j · rises[k]). */
function passingRate(shared: readonly Float64Array[], starts: Float64Array, rises: Float64Array): number {
  const terms = blankTerms(BATCH);
  const passing = (count: number): number => exceedanceRates(termsBetween(terms, 0, count), UNCUT, [1])[0];
  let [total, count] = [0, 0];
  for (let k = 0; k < shared.length; k++) {
    const rates = shared[k];
    for (let j = 0; j < rates.length; j++) {
      const z = starts[k] + j * rises[k];
      if (z >= REACH) total += rates[j];
      else if (z > -REACH && rates[j] > 0) setTerm(terms, count++, rates[j], z, 1);
      if (count < BATCH) continue;
      total += passing(count);
      count = 0;
    }
  }
  return total + passing(count);
}

/** `anchor` is the place of the period at which `exceedance` gives the annual rate of exceeding levels of Sa. */
export function conditionedRate(
  spectra: readonly JointSpectrum[],
  anchor: number,
  exceedance: (levels: number[]) => number[],
): ThresholdRate {
  const tables = new Map<number, Float64Array[]>();
  const moments = rememberLast((weights: readonly number[]) => {
    const alone = weights.map((_, i) => Number(i === anchor));
    const covariance = (first: readonly number[], second: readonly number[]): Float64Array =>
      weightedSums(spectra, 'covariance', weightProducts(first, second));
    const means = weightedSums(spectra, 'means', weights);
    return { means, own: covariance(weights, weights), cross: covariance(weights, alone) };
  });
  return ({ weights, lnMedian, dispersion }) => {
    const step = dispersion < SHARP ? FINE_STEP : STEP;
    const shared = tables.get(step) ?? sharedRates(spectra, anchor, exceedance, step);
    tables.set(step, shared);
    const { means, own, cross } = moments(weights);
    const first = log(LOWEST) + step / 2;
    const [starts, rises] = [new Float64Array(spectra.length), new Float64Array(spectra.length)];
    spectra.forEach((spectrum, k) => {
      const slope = cross[k] / spectrum.covariance[(anchor * (anchor + 3)) / 2];
      // The scatter of Sa within a step matters only where it is nearly all that there is.
      const sigma = Math.sqrt(
        Math.max(own[k] - slope * cross[k] + square(dispersion), square(slope * step) / 8, LEAST_VARIANCE),
      );
      starts[k] = (means[k] + slope * (first - spectrum.means[anchor]) - lnMedian) / sigma;
      rises[k] = (slope * step) / sigma;
    });
    return passingRate(shared, starts, rises);
  };
}
