import { exp, log, square } from '../../kernel/math.js';
import { atPeriod, type DirectivityModel } from '../directivity/model.js';
import { ranges } from './terms.js';

const geometry: DirectivityModel['geometry'] = {
  form: 'bayless-2024',
  largestCoefficients: [0.54],
  leastMagnitude: 6,
  reach: () => 80,
};

const PERIODS = [0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10];

function version(data: string, amplitude: number, width: number, explained: number[]): DirectivityModel {
  return {
    id: `bayless-2024-${data}`,
    name: `Bayless et al. (2024, ${data})`,
    purpose: 'directivity',
    citation: 'Bayless J et al. (2024). USGS award report G22AP00199.',
    evidence: 'checked',
    evidenceNote: "Reproduces 600 values from Bayless' Matlab within 0.002 in ln Sa. Strike-slip only.",
    ranges: ranges({ magnitude: [6, 8], period: [0.01, 10] }),
    geometry,
    strikeSlipOnly: true,
    at: (period) => ({
      // A bell in log10 T, about a period that grows with magnitude.
      coefficients: (magnitude) => [
        amplitude * exp(-square((log(period) / Math.LN10 + 2.15 - 0.404 * magnitude) / width) / 2),
      ],
      explained: atPeriod(PERIODS, explained, period),
    }),
  };
}

export const bayless2024Simulations = version(
  'simulations',
  0.54,
  0.38,
  [0, 0.0003, 0.011, 0.038, 0.072, 0.107, 0.143, 0.172, 0.189, 0.195, 0.206, 0.2],
);

export const bayless2024Recordings = version(
  'recordings',
  0.34,
  0.26,
  [0, 0.0024, 0.0074, 0.024, 0.041, 0.064, 0.076, 0.091, 0.11, 0.124, 0.145, 0.157],
);
