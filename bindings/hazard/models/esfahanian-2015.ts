import type { PeriodRelation } from '../pulse-model.js';
import { ranges } from './terms.js';

const source = {
  name: 'Esfahanian & Aghakouchak (2015)',
  citation:
    'Esfahanian A, Aghakouchak AA (2015). On the improvement of inelastic displacement demands for near-fault ground motions considering various faulting mechanisms. Earthquakes and Structures 9(3), 673-698.',
  evidence: 'seen',
  evidenceNote: 'Table 5, which gives no dispersion.',
  predicts: 'Tp',
  sigma: null,
} as const;

export const esfahanianStrikeSlip: PeriodRelation = {
  ...source,
  id: 'esfahanian-strike-slip',
  purpose: 'pulse period of strike-slip earthquakes',
  ranges: ranges({ magnitude: [5, 7.5] }),
  // Table 5.
  intercept: -4.756,
  slope: 0.894,
};

export const esfahanianDipSlip: PeriodRelation = {
  ...source,
  id: 'esfahanian-dip-slip',
  purpose: 'pulse period of dip-slip earthquakes',
  ranges: ranges({ magnitude: [5.2, 7.4] }),
  // Table 5.
  intercept: -6.571,
  slope: 1.111,
};

export const esfahanianObliqueRefit = {
  ...source,
  id: 'esfahanian-oblique-refit',
  purpose: 'pulse period of oblique earthquakes',
  evidence: 'unconfirmed',
  evidenceNote:
    "This project's fit to the 37 oblique records of Table 1, 30 of them from Chi-Chi. The printed line is 8.6 times too long.",
  ranges: ranges({ magnitude: [6, 7.6] }),
  // Refitted to Table 1, in place of the line in Table 5.
  intercept: -8.054,
  slope: 1.319,
  sigma: 0.494,
} satisfies PeriodRelation;
