import type { PeriodRelation } from '../pulse-model.js';

export const alaviKrawinkler2001: PeriodRelation = {
  id: 'alavi-krawinkler-2001',
  name: 'Alavi & Krawinkler (2001)',
  purpose: 'period of the peak pseudo-velocity',
  citation:
    'Alavi B, Krawinkler H (2001). Effects of near-fault ground motions on frame structures. Blume Center report 138, Stanford University.',
  evidence: 'seen',
  evidenceNote: 'As Yazgan (2003) quotes it in eq. 2.6.',
  ranges: {},
  predicts: 'Tpv',
  // Yazgan (2003), eq. 2.6.
  intercept: -1.76 * Math.LN10,
  slope: 0.31 * Math.LN10,
  sigma: null,
};
