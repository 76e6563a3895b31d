// Maximum likelihood for a lognormal fragility, with intervals from the profile likelihood.
import { exp, log, normalCdf, square } from '../kernel/math.js';
import { chiSquareQuantile, invertRising } from '../numerics/distributions.js';
import { minimise } from '../numerics/minimise.js';
import { mean, standardDeviation } from '../numerics/statistics.js';

/** What was seen at one Sa: capacities equal to it, below it, or above it. */
export interface Observation {
  sa: number;
  at: number;
  below: number;
  above: number;
}

/** A null is an end that the data do not bound. */
export type ConfidenceInterval = [number | null, number | null];

export interface Estimate {
  median: number;
  dispersion: number;
  medianInterval: ConfidenceInterval;
  dispersionInterval: ConfidenceInterval;
}

/** How far, in the logarithm, an interval is followed before it counts as unbounded. */
const REACH = 7;

function logCdf(z: number): number {
  return z > -30 ? log(normalCdf(z)) : -square(z) / 2 - log(-z * Math.sqrt(2 * Math.PI));
}

export function fitByLikelihood(observations: readonly Observation[], confidence: number): Estimate {
  const logs = observations.map(({ sa }) => log(sa));
  /** Minus the log-likelihood of ln median and ln dispersion. */
  const misfit = ([centre, spread]: readonly number[]): number => {
    const precision = exp(-spread);
    return observations.reduce((total, { at, below, above }, i) => {
      const z = (logs[i] - centre) * precision;
      return (
        total + at * (square(z) / 2 + spread) - (below && below * logCdf(z)) - (above && above * logCdf(-z))
      );
    }, 0);
  };
  const rough = minimise(misfit, [mean(logs), log(standardDeviation(logs))], 0.3, 1e-4);
  const best = minimise(misfit, rough.x, 0.01, 1e-9);
  const threshold = best.value + chiSquareQuantile(confidence, 1) / 2;

  const interval = (axis: number): ConfidenceInterval => {
    const profile = (value: number): number =>
      minimise(
        ([other]) => misfit(axis === 0 ? [value, other] : [other, value]),
        [best.x[1 - axis]],
        0.3,
        1e-5,
      ).value;
    const [low, high] = [-1, 1].map((sign) => {
      const away = (distance: number): number => profile(best.x[axis] + sign * distance);
      return away(REACH) < threshold
        ? null
        : exp(best.x[axis] + sign * invertRising(away, threshold, 0, REACH, 20));
    });
    return [low, high];
  };
  return {
    median: exp(best.x[0]),
    dispersion: exp(best.x[1]),
    medianInterval: interval(0),
    dispersionInterval: interval(1),
  };
}
