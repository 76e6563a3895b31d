import { exp, log, square } from '../../kernel/math.js';
import { atPeriod, type DirectivityModel } from '../directivity/model.js';
import { ranges } from './terms.js';

const PERIODS = [0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10];
const EXPLAINED = [0, 0.008, 0.02, 0.035, 0.051, 0.067, 0.08, 0.084, 0.093, 0.11, 0.139, 0.166, 0.188, 0.199];

export const bayless2020: DirectivityModel = {
  id: 'bayless-2020',
  name: 'Bayless et al. (2020)',
  purpose: 'directivity',
  citation: 'Bayless J, Somerville P, Skarlatoudis A (2020). USGS award report G18AP00092.',
  evidence: 'checked',
  evidenceNote: "Reproduces 1200 values from Bayless' Matlab within 0.0001 in ln Sa.",
  ranges: ranges({ magnitude: [5, 8], period: [0.01, 10] }),
  geometry: { form: 'bayless-2020', largestCoefficients: [0.36], leastMagnitude: 5, reach: () => 80 },
  caveat: 'is centred by magnitude and not by distance, so it need not average to zero round a rupture.',
  at: (period) => ({
    coefficients(magnitude) {
      const held = Math.min(Math.max(magnitude, 5.5), 8);
      const fromPeak = (log(period) / Math.LN10 + 1.209 - 0.2858 * held) / 0.4653;
      return [(0.5469 - 0.0336 * held) * exp(-square(fromPeak) / 2)];
    },
    explained: atPeriod(PERIODS, EXPLAINED, period),
  }),
};
