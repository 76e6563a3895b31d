import type { PulsePeriodModel } from '../pulse-model.js';

export const shahiBaker2013: PulsePeriodModel = {
  id: 'shahi-baker-2013',
  name: 'Shahi & Baker (2013)',
  purpose: 'pulse period',
  citation:
    'Shahi SK, Baker JW (2013). A probabilistic framework to include the effects of near-fault directivity in seismic hazard assessment. PEER report 2013/15.',
  evidence: 'seen',
  evidenceNote: 'As two public implementations give it.',
  ranges: {},
  predicts: 'Tp',
  intercept: -6.207,
  slope: 1.075,
  sigma: 0.61,
};
