import { NearfaultError } from '../common/errors.js';
import type { ModelInfo } from '../common/model.js';
import type { ConditionalSpectrum } from '../hazard/results/conditional-spectrum.js';
import { log, square } from '../kernel/math.js';
import { cholesky, dot, type Matrix } from '../numerics/matrix.js';
import type { Random } from '../numerics/random.js';
import { mean, sum } from '../numerics/statistics.js';
import { bestUnused, improveChoice } from './best-subset.js';

export const jayaram2011: ModelInfo = {
  id: 'jayaram-2011',
  name: 'Jayaram, Lin & Baker (2011)',
  purpose: 'selection of ordinary records',
  citation:
    'Jayaram N, Lin T, Baker JW (2011). A computationally efficient ground-motion selection algorithm for matching a target response spectrum mean and variance. Earthquake Spectra 27(3).',
  evidence: 'seen',
  evidenceNote: "Follows the steps and defaults of the authors' published program.",
  ranges: {},
};

const TRIALS = 20;
const PASSES = 2;
const [SPREAD_WEIGHT, SKEW_WEIGHT] = [2, 0.3];

/** The mean, standard deviation (divisor n) and skewness of each column. */
export function columnMoments(rows: Matrix): { centre: number; spread: number; skew: number }[] {
  return rows[0].map((_, j) => {
    const centre = mean(rows.map((row) => row[j]));
    const offsets = rows.map((row) => row[j] - centre);
    const spread = Math.sqrt(mean(offsets.map(square)));
    return {
      centre,
      spread,
      skew: spread > 1e-9 ? mean(offsets.map((offset) => square(offset / spread) * (offset / spread))) : 0,
    };
  });
}

/** The covariance is singular at the conditioning period, and nearly so between close periods, hence the small ridge. */
function factorCovariance(covariance: Matrix): Matrix {
  for (const ridge of [1e-10, 1e-6, 1e-4, 1e-3, 1e-2]) {
    const factor = cholesky(covariance.map((row, i) => row.map((value, j) => value + (i === j ? ridge : 0))));
    if (factor) return factor;
  }
  throw new NearfaultError(
    'out-of-range',
    'The conditional covariance of these periods is not positive definite; use fewer of them.',
  );
}

/** The indices of `count` scaled log-spectra whose mean and variance match the target. */
export function matchSpectrum(
  target: ConditionalSpectrum,
  spectra: Matrix,
  count: number,
  random: Random,
): number[] {
  const centres = target.median.map(log);
  const factor = factorCovariance(target.covariance);
  const draw = (): number[] => {
    const normals = centres.map(() => random.normal());
    return centres.map((centre, j) => centre + dot(factor[j], normals));
  };
  const misfit = (centre: number, spread: number, j: number): number =>
    square(centre - centres[j]) + SPREAD_WEIGHT * square(spread - target.sigma[j]);
  const trials = Array.from({ length: TRIALS }, () => Array.from({ length: count }, draw));
  const scores = trials.map((rows) =>
    sum(
      columnMoments(rows).map(
        ({ centre, spread, skew }, j) =>
          misfit(centre, spread, j) + (target.sigma[j] > 0 ? SKEW_WEIGHT * square(skew) : 0),
      ),
    ),
  );

  const chosen: number[] = [];
  for (const drawn of trials[scores.indexOf(Math.min(...scores))]) {
    chosen.push(
      bestUnused(spectra.length, chosen, (candidate) =>
        sum(drawn.map((value, j) => square(spectra[candidate][j] - value))),
      ),
    );
  }
  return improveChoice(chosen, spectra.length, PASSES, (others) => {
    const totals = centres.map((_, j) => sum(others.map((i) => spectra[i][j])));
    const squares = centres.map((_, j) => sum(others.map((i) => square(spectra[i][j]))));
    return (candidate) =>
      spectra[candidate].reduce((error, value, j) => {
        const centre = (totals[j] + value) / count;
        return (
          error +
          misfit(centre, Math.sqrt(Math.max(0, (squares[j] + square(value)) / count - square(centre))), j)
        );
      }, 0);
  });
}
