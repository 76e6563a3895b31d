import type { PeriodRelation } from '../pulse-model.js';

export const somerville1999: PeriodRelation = {
  id: 'somerville-1999',
  name: 'Somerville et al. (1999)',
  purpose: 'duration of the largest velocity pulse',
  citation: 'Somerville et al. (1999), quoted by Yazgan U (2003), thesis, Middle East Technical University.',
  evidence: 'seen',
  evidenceNote: 'As Yazgan (2003) quotes it in eq. 2.3.',
  ranges: {},
  predicts: 'Tv',
  // Yazgan (2003), eq. 2.3.
  intercept: -3 * Math.LN10,
  slope: 0.5 * Math.LN10,
  sigma: null,
};
