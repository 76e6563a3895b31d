import { square } from '../../kernel/math.js';
import type { RatioModel } from '../ratio-model.js';

/** The α of eq. 2 in Baltzopoulos et al. (2015), for site classes B, C and D. */
export function siteFactor(vs30: number): number {
  return vs30 > 760 ? 130 : vs30 > 360 ? 90 : 60;
}

/** Whether a period lies past a branch point. The allowance keeps rounding from switching the branch. */
export const isBeyond = (period: number, branch: number): boolean => period > branch * (1 + 1e-6);

/** Baltzopoulos et al. (2015), eq. 2. Unlike the print, it holds up to and including 1.0 s. */
export function fema440C1(strengthRatio: number, period: number, vs30: number): number {
  if (strengthRatio <= 1 || isBeyond(period, 1)) return 1;
  return 1 + (strengthRatio - 1) / (siteFactor(vs30) * square(Math.max(period, 0.2)));
}

export const fema440: RatioModel = {
  id: 'fema-440',
  name: 'C1 after FEMA 440',
  purpose: 'displacement ratio under ordinary motion',
  citation:
    'FEMA (2005). Improvement of nonlinear static seismic analysis procedures. FEMA 440, Washington DC.',
  evidence: 'seen',
  evidenceNote: 'As Baltzopoulos et al. (2015) quote it; the standard itself was not consulted.',
  ranges: {},
  statistic: 'mean',
  oscillator: 'elastic-perfectly-plastic, 5 % damping',
  motion: 'ordinary',
  normalisedBy: null,
  needs: ['vs30'],
  limits: () => [],
  ratio: ({ strengthRatio, period }, { vs30 }) => fema440C1(strengthRatio, period, vs30),
};
