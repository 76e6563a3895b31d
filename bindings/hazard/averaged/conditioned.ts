// An official curve gives Sa at one period. The sources say what the rest of the spectrum is, given that Sa.
import { exp, log, normalCdf, square } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import { weightProducts, type JointSpectrum } from './cells.js';
import { LEAST_VARIANCE, type ThresholdRate } from './threshold.js';

/** The range of Sa, g. */
const [LOWEST, HIGHEST] = [1e-4, 30];
/** In ln Sa. A capacity that scatters by less than `SHARP` needs the finer steps. */
const [STEP, FINE_STEP, SHARP] = [0.1, 0.025, 0.15];
/** Beyond this many σ a probability is taken as 0 or 1. */
const REACH = 6;
/** A spectrum is left out of a step of Sa where it is this much less likely than the likeliest, in the logarithm. */
const NEGLIGIBLE = 16;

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
  const heights = spectra.map(({ rate }, k) => log(rate / Math.sqrt(variances[k])));
  const shared = spectra.map(() => new Float64Array(count));
  for (let j = 0; j < count; j++) {
    const lnSa = log(LOWEST) + (j + 0.5) * step;
    const logs = spectra.map(
      ({ means }, k) => heights[k] - square(lnSa - means[anchor]) / (2 * variances[k]),
    );
    const most = logs.reduce((a, b) => Math.max(a, b), -Infinity);
    const chances = logs.map((value) => (value > most - NEGLIGIBLE ? exp(value - most) : 0));
    const unit = Math.max(0, rates[j] - (rates[j + 1] ?? 0)) / sum(chances);
    chances.forEach((chance, k) => (shared[k][j] = unit * chance));
  }
  return shared;
}

/** `anchor` is the place of the period at which `exceedance` gives the annual rate of exceeding levels of Sa. */
export function conditionedRate(
  spectra: readonly JointSpectrum[],
  anchor: number,
  exceedance: (levels: number[]) => number[],
): ThresholdRate {
  const tables = new Map<number, Float64Array[]>();
  return ({ weights, lnMedian, dispersion }) => {
    const step = dispersion < SHARP ? FINE_STEP : STEP;
    const shared = tables.get(step) ?? sharedRates(spectra, anchor, exceedance, step);
    tables.set(step, shared);
    const alone = weights.map((_, i) => Number(i === anchor));
    const products = [
      weightProducts(weights, weights),
      weightProducts(weights, alone),
      weightProducts(alone, alone),
    ];
    const first = log(LOWEST) + step / 2;
    let total = 0;
    spectra.forEach(({ means, covariance }, k) => {
      const [own, cross, given] = products.map((product) => dot(product, covariance));
      const slope = cross / given;
      // The scatter of Sa within a step matters only where it is nearly all that there is.
      const sigma = Math.sqrt(
        Math.max(own - slope * cross + square(dispersion), square(slope * step) / 8, LEAST_VARIANCE),
      );
      const start = (dot(weights, means) + slope * (first - means[anchor]) - lnMedian) / sigma;
      const [rates, rise] = [shared[k], (slope * step) / sigma];
      for (let j = 0; j < rates.length; j++) {
        const z = start + j * rise;
        if (z > -REACH && rates[j] > 0) total += z < REACH ? rates[j] * normalCdf(z) : rates[j];
      }
    });
    return total;
  };
}
