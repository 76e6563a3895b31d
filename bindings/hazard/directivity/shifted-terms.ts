// The terms of a hazard curve under a directivity model.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { blankTerms, shiftTerms, type Terms } from '../../kernel/hazard-terms.js';
import type { FaultRuptures, HypocentreCells } from './cells.js';
import { modelForRake, type DirectivityBranch } from './choice.js';

/** Null where a source has no hypocentres, or the branch leaves it alone. */
export const hypocentreCells = (
  { ruptures }: { ruptures?: FaultRuptures },
  branch: DirectivityBranch,
): HypocentreCells | null => ruptures?.cells(modelForRake(branch, ruptures.rake)) ?? null;

/** σ less the part that a directivity model explains, which the integral over hypocentres puts back. */
export function reducedSigma(sigma: number, explained: number): number {
  if (explained === 0) return sigma;
  if (sigma > explained + 1e-3) return Math.sqrt(sigma * sigma - explained * explained);
  throw new NearfaultError(
    'invalid-input',
    `directivityModel: expected a ground-motion model whose σ is above the ${rounded(explained)} that directivity explains, found ${rounded(sigma)}`,
  );
}

/** A term for each cell, from one for each scenario. */
export const cellTerms = (
  classical: Terms,
  cells: HypocentreCells,
  period: number,
  into = blankTerms(cells.count),
): Terms => shiftTerms(classical, cells, cells.at(period), reducedSigma, into);
