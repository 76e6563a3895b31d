import type { PulseOccurrenceModel } from '../pulse-model.js';

export const iervolinoCornell2008: PulseOccurrenceModel = {
  id: 'iervolino-cornell-2008',
  name: 'Iervolino & Cornell (2008)',
  purpose: 'pulse probability',
  citation:
    'Iervolino I, Cornell CA (2008). Probability of occurrence of velocity pulses in near-source ground motions. Bulletin of the Seismological Society of America 98(5), 2262-2277.',
  evidence: 'unconfirmed',
  evidenceNote:
    'Its coefficients and ranges were not checked against the article. The strike-slip set gives the 18 pulse probabilities of Baltzopoulos et al. (2015) within 0.054. A refit to 98 strike-slip and 198 other records accepts both sets (p = 0.37 and 0.90).',
  ranges: {
    distance: { label: 'Distance', min: 0, max: 30, unit: 'km' },
    length: { label: 'Rupture length towards the site', min: 0, max: 40, unit: 'km' },
    width: { label: 'Rupture width towards the site', min: 0, max: 20, unit: 'km' },
  },
  strikeSlip: {
    constant: 0.859,
    distance: -0.111,
    length: 0.0187,
    rootLength: 0,
    angle: -0.044,
    largestDistance: 30,
    largestLength: 40,
  },
  dipSlip: {
    constant: 0.553,
    distance: -0.055,
    length: -0.0267,
    rootLength: 0,
    angle: -0.027,
    leastDistance: 5,
    largestDistance: 30,
    largestLength: 20,
  },
};
