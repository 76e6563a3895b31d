import type { PulseOccurrenceModel, PulsePeriodModel } from '../pulse-model.js';

const source = {
  name: 'Shahi & Baker (2014)',
  citation:
    'Shahi SK, Baker JW (2014). An efficient algorithm to identify strong-velocity pulses in multicomponent ground motions. Bulletin of the Seismological Society of America 104(5).',
  ranges: {},
};

export const shahiBaker2014AnyPulse: PulseOccurrenceModel = {
  ...source,
  id: 'shahi-baker-2014',
  purpose: 'pulse probability',
  evidence: 'seen',
  evidenceNote:
    "Pulses of any cause, in any orientation, as SimCenter's smelt gives them. It predicts 21 strike-slip and 40 other pulses among Californian records that have 24 and 40.",
  strikeSlip: { constant: -0.457, distance: -0.126, length: 0, rootLength: 0.244, angle: -0.013 },
  dipSlip: { constant: -0.304, distance: -0.072, length: 0, rootLength: 0.208, angle: -0.021 },
};

export const shahiBaker2014Directivity: PulseOccurrenceModel = {
  ...source,
  id: 'shahi-baker-2014-directivity',
  purpose: 'pulse probability',
  evidence: 'seen',
  evidenceNote:
    'Directivity pulses in any orientation, as public implementations give them. It predicts 20 strike-slip and 28 other pulses among Californian records that have 23 and 24.',
  strikeSlip: { constant: -0.7897, distance: -0.1378, length: 0, rootLength: 0.3533, angle: -0.02 },
  dipSlip: { constant: -1.483, distance: -0.124, length: 0, rootLength: 0.688, angle: -0.022 },
};

export const shahiBaker2014Period: PulsePeriodModel = {
  ...source,
  id: 'shahi-baker-2014',
  purpose: 'pulse period',
  evidence: 'checked',
  evidenceNote:
    'It is the least-squares line of the authors’ list of 148 directivity pulses: a refit gives −6.251 + 1.085 M, with a dispersion of 0.615.',
  predicts: 'Tp',
  intercept: -6.256,
  slope: 1.084,
  sigma: 0.61,
};
