import { exp, log, square } from '../../kernel/math.js';
import { classifyRake } from '../sources/mechanism.js';
import type { PulseModel } from '../pulse-model.js';
import { positive, ramp } from './terms.js';

const source = {
  name: 'Shahi & Baker (2011)',
  citation:
    'Shahi SK, Baker JW (2011). An empirically calibrated framework for including the effects of near-fault directivity in probabilistic seismic hazard analysis. Bulletin of the Seismological Society of America 101(2).',
  evidence: 'unconfirmed',
  ranges: {},
} as const;

export const shahiBaker2011: PulseModel = {
  occurrence: {
    ...source,
    id: 'shahi-baker-2011',
    purpose: 'pulse probability',
    evidenceNote:
      'Its logistic forms were seen in a transcription of PEER report 2013/15. The dependence of dip-slip pulses on orientation was not. It predicts 24 strike-slip and 48 other pulses among Californian records that have 24 and 40.',
    strikeSlip: { constant: -0.642, distance: -0.167, length: 0.075, rootLength: 0, angle: 0 },
    dipSlip: { constant: -0.128, distance: -0.055, length: 0.061, rootLength: 0, angle: -0.036 },
    visible: (orientation, strikeSlip) =>
      strikeSlip
        ? 0.67 - 0.0041 * positive(77.5 - orientation)
        : 0.53 - 0.0041 * positive(70.2 - orientation),
  },
  period: {
    ...source,
    id: 'shahi-baker-2011',
    purpose: 'pulse period',
    evidenceNote:
      'Its median was seen in a transcription of PEER report 2013/15; its dispersion of 0.56 was not. A refit to 157 pulses gives 0.52 (95 % interval: 0.47 to 0.59).',
    predicts: 'Tp',
    intercept: -5.73,
    slope: 0.99,
    sigma: 0.56,
  },
  amplification: {
    ...source,
    id: 'shahi-baker-2011',
    purpose: 'spectral amplification by a pulse',
    evidenceNote:
      'The amplification was seen in Iervolino et al. (2026), except the centre of its second branch. It is within 0.21 of the mean residuals of 68 pulse records. The records support the direction of its reductions of σ and of motions without a pulse, whose coefficients were not checked.',
    adjust(u) {
      const [fromPeak, fromDip] = [square(u + 0.127), square(u + 1.56)];
      return {
        shift: u <= log(0.88) ? 1.131 * exp(-3.11 * fromPeak) + 0.058 : 0.924 * exp(-2.11 * fromPeak) + 0.255,
        sigmaFactor: u <= log(0.21) ? 1 - 0.2 * exp(-0.96 * fromDip) : 1 - 0.21 * exp(-0.24 * fromDip),
      };
    },
    withoutPulse(period, { magnitude, rake, rjb }) {
      if (period <= 1 || rjb >= 10) return 0;
      const slope =
        classifyRake(rake) === 'strike-slip' ? -0.0905 * log(Math.min(period, 2)) : -0.029 * log(period);
      return slope * ramp((magnitude - 6) / 0.5) * (10 - rjb);
    },
  },
};
