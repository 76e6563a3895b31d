// The fit of capacities of which some are only lower bounds, by expectation-maximisation.
import { addTo, at, from, set } from '../math/array';
import { exp } from '../math/elementary';
import { normalTail } from '../math/normal';
import { beginScratch, scratch } from '../math/scratch';
import { Fit, fitWeights, prepareWeights } from './weights';

const MOST_ITERATIONS = 200;
const LEAST_DISPERSION = 1e-6;

/** The mean of a standard normal variable that is known to exceed `bound`. */
function meanBeyond(bound: f64): f64 {
  if (bound > 8) return bound + 1 / bound;
  return exp(-(bound * bound) / 2) / sqrt(2 * Math.PI) / normalTail(bound);
}

/**
 * `spectra` holds ln Sa at capacity, motion by motion. `censored` is 1 for a lower bound, and `counts` says how often each motion
 * is in the sample. With `resumed`, `fit` holds that of a like sample; without it, any positive weights. False if there is no fit.
 */
export function fitCapacities(
  spectra: usize,
  censored: usize,
  counts: usize,
  motions: i32,
  size: i32,
  ridge: f64,
  resumed: bool,
  fit: usize,
  memory: usize,
): bool {
  beginScratch(memory);
  prepareWeights(motions, size, counts);
  let total = 0.0;
  let complete = true;
  for (let r = 0; r < motions; r++) {
    total += at(counts, r);
    if (at(censored, r) == 1) complete = false;
  }
  if ((complete || !resumed) && !fitWeights(spectra, total, ridge, fit)) return false;
  if (complete) return true;

  const completed = scratch(motions * size);
  const tolerance = resumed ? 1e-3 : 1e-6;
  for (let i = 0, change = Infinity; i < MOST_ITERATIONS && change > tolerance; i++) {
    const lnMedian = at(fit, Fit.LnMedian);
    const variance = at(fit, Fit.Variance);
    const dispersion = max(sqrt(variance), LEAST_DISPERSION);
    let unseen = 0.0;
    for (let r = 0; r < motions; r++) {
      const spectrum = from(spectra, r * size);
      // A censored motion is scaled up to the capacity that the last fit expects of it.
      let raise = 0.0;
      if (at(censored, r) == 1) {
        let intensity = 0.0;
        for (let j = 0; j < size; j++) intensity += at(fit, Fit.Weights + j) * at(spectrum, j);
        const bound = (intensity - lnMedian) / dispersion;
        const expected = meanBeyond(bound);
        raise = (expected - bound) * dispersion;
        unseen += (at(counts, r) / total) * max(0, 1 - expected * (expected - bound)) * variance;
      }
      for (let j = 0; j < size; j++) set(completed, r * size + j, at(spectrum, j) + raise);
    }
    if (!fitWeights(completed, total, ridge, fit)) return false;
    addTo(fit, Fit.Variance, unseen);
    change = abs(at(fit, Fit.LnMedian) - lnMedian) + abs(sqrt(at(fit, Fit.Variance)) - dispersion);
  }
  return true;
}
