// The share of a suite that should have a pulse, where there is no hazard model to ask.
import type { ModelInfo } from '../../common/model.js';
import { exp, square } from '../../kernel/math.js';

export interface PulseShareModel extends ModelInfo {
  /** From the distance to the rupture in km, and the ε of a disaggregation. */
  share(distance: number, epsilon: number): number;
}

const common = {
  purpose: 'share of pulses in a suite',
  ranges: { distance: { label: 'Distance', min: 0, max: 30, unit: 'km' } },
};

export const PULSE_SHARE_MODELS: Record<'nist-2011' | 'hayden-2014', PulseShareModel> = {
  'nist-2011': {
    ...common,
    id: 'nist-2011',
    name: 'NIST GCR 11-917-15',
    citation:
      'NEHRP Consultants Joint Venture (2011). Selecting and Scaling Earthquake Ground Motions for Performing Response-History Analyses. NIST GCR 11-917-15.',
    evidence: 'seen',
    evidenceNote: 'As a public script that cites it has it. Its limit of 30 km is unconfirmed.',
    share: (distance, epsilon) => 1 / (1 + exp(-0.905 + 0.188 * distance - 1.337 * epsilon)),
  },
  'hayden-2014': {
    ...common,
    id: 'hayden-2014',
    name: 'Hayden, Bray & Abrahamson (2014)',
    citation:
      'Hayden CP, Bray JD, Abrahamson NA (2014). Selection of near-fault pulse motions. Journal of Geotechnical and Geoenvironmental Engineering 140(7).',
    evidence: 'unconfirmed',
    evidenceNote: 'Its coefficients were compared with no source.',
    share: (distance, epsilon) =>
      1 / (1 + exp(-3.87 + 1.04 * Math.sqrt(distance) + 15.99 / square(epsilon + 3))),
  },
};
