// A published equation fitted to one surface of ratios, and to the resampled ones of a bootstrap.
import { asJobs, type Plan } from '../common/jobs/plan.js';
import { FORMS, type RatioForm, type RatioFormId } from '../demand/models/forms.js';
import { leastSquares } from '../numerics/least-squares.js';
import { sum } from '../numerics/statistics.js';
import type { RatioData } from './measure.js';

/** Values by [grid][strength ratio]. */
export type Surface = number[][];
type Axes = Pick<RatioData, 'grid' | 'strengthRatios'>;

interface Solution {
  coefficients: number[][];
  fitted: Surface;
  failures: string[];
  cost: number;
}

/** Relative errors are minimised, since plain ones would let the large ratios of short periods decide the fit. */
export function solve(
  form: RatioForm,
  { grid, strengthRatios }: Axes,
  measured: Surface,
  starts?: number[][],
): Solution {
  const sets = form.perStrength ? strengthRatios.map((_, j) => [j]) : [[...strengthRatios.keys()]];
  const fits = sets.map((columns, k) => {
    const residuals = (coefficients: readonly number[]): number[] =>
      columns.flatMap((j) =>
        grid.map((x, i) => form.value(coefficients, strengthRatios[j], x) / measured[i][j] - 1),
      );
    const fit = leastSquares(residuals, starts?.[k] ?? form.start(strengthRatios[columns[0]]));
    const failure = fit.failure ?? form.fault?.(fit.x);
    return {
      ...fit,
      failure: failure && `${form.perStrength ? `at R = ${strengthRatios[k]}, ` : ''}${failure}`,
    };
  });
  return {
    coefficients: fits.map(({ x }) => x),
    fitted: grid.map((x) =>
      strengthRatios.map((strength, j) => form.value(fits[form.perStrength ? j : 0].x, strength, x)),
    ),
    failures: fits.flatMap(({ failure }) => failure ?? []),
    cost: sum(fits.map(({ cost }) => cost)),
  };
}

interface Refits extends Axes {
  form: RatioFormId;
  surfaces: Surface[];
  /** The coefficients of the fit to all motions. */
  starts: number[][];
}

/** One fit is too short to be worth sending. */
export const FITS_PER_JOB = 10;

export const BOOTSTRAP_FITS = {
  kind: 'bootstrapFits',
  run: ({ form, surfaces, starts, ...axes }: Refits): Solution[] =>
    surfaces.map((surface) => solve(FORMS[form], axes, surface, starts)),
};

/** Fits so many surfaces, which `resample` draws in turn. */
export function* bootstrapFits(
  draws: number,
  resample: () => Surface,
  fit: Omit<Refits, 'surfaces'>,
): Plan<Solution[]> {
  const sizes = Array.from({ length: Math.ceil(draws / FITS_PER_JOB) }, (_, i) =>
    Math.min(FITS_PER_JOB, draws - i * FITS_PER_JOB),
  );
  const job = (length: number): Refits => ({ ...fit, surfaces: Array.from({ length }, resample) });
  return (yield* asJobs('Bootstrap', BOOTSTRAP_FITS, sizes, job)).flat();
}
