import type { RatioModel } from '../ratio-model.js';
import { iervolino2012, tabulatedRatio, THETA } from './iervolino-2012.js';

/** Baltzopoulos (2015), eq. 2.4 and Table 2.3: the first three terms of Iervolino et al. */
const WITHOUT_BUMP = THETA.map(([t1, t2, t3]) => [t1, t2, t3, 0, 0]);

export const ruizGarcia2011: RatioModel = {
  ...iervolino2012,
  id: 'ruiz-garcia-2011',
  name: 'Ruiz-García (2011)',
  citation:
    'Ruiz-García J (2011). Inelastic displacement ratios for seismic assessment of structures subjected to forward-directivity near-fault ground motions. Journal of Earthquake Engineering 15; as fitted in Baltzopoulos (2015), eq. 2.4.',
  evidenceNote:
    "The form is Ruiz-García's, who used the predominant period Tg. The coefficients are those of Baltzopoulos (2015), Table 2.3, fitted with Tp.",
  ratio: ({ strengthRatio, periodRatio }, { conventions }) =>
    tabulatedRatio(WITHOUT_BUMP, strengthRatio, periodRatio, conventions),
  deviation: undefined,
  gap: { from: 0.35, to: 0.775, remark: 'it was not fitted there, and misses the peak in demand' },
};
