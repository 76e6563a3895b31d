import type { PulsePeriodModel } from '../pulse-model.js';

export const chioccarelliIervolino2010: PulsePeriodModel = {
  id: 'chioccarelli-iervolino-2010',
  name: 'Chioccarelli & Iervolino (2010)',
  purpose: 'pulse period',
  citation:
    "Chioccarelli E, Iervolino I (2010). Near-source seismic demand and pulse-like records: a discussion for L'Aquila earthquake. Earthquake Engineering and Structural Dynamics 39, 1039-1062.",
  evidence: 'unconfirmed',
  evidenceNote:
    'Its median reproduces published values; its dispersion of 0.59 was not checked against the article. A refit to 68 strike-normal pulses gives 0.60 (95 % interval: 0.52 to 0.73).',
  ranges: {},
  predicts: 'Tp',
  // As Esfahanian & Aghakouchak (2015) quote it in eq. 3.
  intercept: -6.19,
  slope: 1.07,
  sigma: 0.59,
};
