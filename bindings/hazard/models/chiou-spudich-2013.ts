import { exp, square } from '../../kernel/math.js';
import { atPeriod, type DirectivityModel } from '../directivity/model.js';
import { ranges } from './terms.js';

// c8 and c8b of Chiou & Youngs (2014).
const PERIODS = [0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10];
const SLOPE = [0, 0.0991, 0.1982, 0.2154, 0.2154, 0.2154, 0.2154, 0.2154, 0.2154, 0.2154, 0.2154];
const PEAK_MAGNITUDE = [4.3745, 4.6099, 5.0376, 5.3411, 5.7688, 6.0723, 6.5, 6.8035, 7.0389, 7.4666, 7.77];

export const chiouSpudich2013: DirectivityModel = {
  id: 'chiou-spudich-2013',
  name: 'Chiou & Spudich (2013)',
  purpose: 'directivity',
  citation:
    'Chiou B, Spudich P (2013). In PEER report 2013/09. With the directivity term of Chiou & Youngs (2014).',
  evidence: 'checked',
  evidenceNote:
    "Its parameter DPP, for one plane in pure strike-slip or dip-slip, and its term reproduce OpenQuake's. Its centring was only seen. It is added to ln Sa after the site term.",
  ranges: ranges({ magnitude: [5.5, 8.5], period: [0.01, 10] }),
  geometry: {
    form: 'chiou-spudich-2013',
    largestCoefficients: [0.2154, -0.2154],
    leastMagnitude: 5.5,
    reach: () => 70,
  },
  bentCaveat: 'is given here for one plane, so a bent rupture is straightened first. That was not checked.',
  at(period) {
    const [slope, peak] = [SLOPE, PEAK_MAGNITUDE].map((row) => atPeriod(PERIODS, row, period));
    return {
      coefficients(magnitude) {
        const perUnit = slope * exp(-0.2695 * square(magnitude - peak));
        return [perUnit, -perUnit];
      },
      explained: 0,
    };
  },
};
