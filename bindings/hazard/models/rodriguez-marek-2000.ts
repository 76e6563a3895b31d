import type { PeriodRelation } from '../pulse-model.js';

const citation =
  'Rodriguez-Marek A (2000), quoted by Yazgan U (2003), thesis, Middle East Technical University.';

export const rodriguezMarek2000Tv: PeriodRelation = {
  id: 'rodriguez-marek-2000-tv',
  name: 'Rodriguez-Marek (2000)',
  purpose: 'duration of the largest velocity pulse',
  citation,
  evidence: 'seen',
  evidenceNote: 'As Yazgan (2003) quotes it in eq. 2.4; it may be the fit for soil sites.',
  ranges: {},
  predicts: 'Tv',
  // Yazgan (2003), eq. 2.4.
  intercept: -5.81,
  slope: 0.97,
  sigma: 0.51,
};

export const rodriguezMarek2000Tpv: PeriodRelation = {
  id: 'rodriguez-marek-2000-tpv',
  name: 'Rodriguez-Marek (2000)',
  purpose: 'period of the peak pseudo-velocity',
  citation,
  evidence: 'seen',
  evidenceNote: 'As Yazgan (2003) quotes it in eq. 2.5; it may be the fit for soil sites.',
  ranges: {},
  predicts: 'Tpv',
  // Yazgan (2003), eq. 2.5.
  intercept: -5.66,
  slope: 0.91,
  sigma: 0.61,
};
