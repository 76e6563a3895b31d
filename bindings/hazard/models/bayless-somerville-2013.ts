import { atPeriod, type DirectivityModel } from '../directivity/model.js';
import { ranges } from './terms.js';

const geometry: DirectivityModel['geometry'] = {
  form: 'bayless-somerville-2013',
  largestCoefficients: [-0.425, 0.225, -0.176, 0.179],
  leastMagnitude: 5,
  reach: (length, width) => Math.max(length, 2 * width),
};

const PERIODS = [0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10];

/** The rows are the constant and the slope for strike-slip, and then for dip-slip. */
const component = (rows: number[][]): DirectivityModel => ({
  id: 'bayless-somerville-2013',
  name: 'Bayless & Somerville (2013)',
  purpose: 'directivity',
  citation: 'Bayless J, Somerville P (2013). In PEER report 2013/09.',
  evidence: 'checked',
  evidenceNote:
    'Reproduces 750 values from the Fortran of HAZ within 0.0001 in ln Sa. Its rule for oblique rakes was only seen, and implementations differ at 0.75 s.',
  ranges: ranges({ period: [0.01, 10] }),
  geometry,
  at(period) {
    const coefficients = rows.map((row) => atPeriod(PERIODS, row, period));
    return { coefficients: () => coefficients, explained: 0 };
  },
});

/** Each is added to the RotD50 median. */
export const baylessSomerville2013 = {
  rotd50: component([
    // At 0.75 s these zeros are ShakeMap's and OpenSHA's; HAZ has −0.060 and 0.038.
    [0, 0, -0.12, -0.175, -0.21, -0.235, -0.255, -0.275, -0.29, -0.3],
    [0, 0, 0.075, 0.09, 0.095, 0.099, 0.103, 0.108, 0.112, 0.115],
    [0, 0, 0, 0, 0, -0.033, -0.089, -0.133, -0.16, -0.176],
    [0, 0, 0, 0, 0.034, 0.093, 0.128, 0.15, 0.165, 0.179],
  ]),
  'strike-normal': component([
    [0, -0.08, -0.225, -0.3, -0.325, -0.365, -0.39, -0.41, -0.42, -0.425],
    [0, 0.055, 0.11, 0.135, 0.16, 0.185, 0.205, 0.215, 0.22, 0.225],
    [0, 0, 0, 0, 0, -0.034, -0.092, -0.115, -0.122, -0.125],
    [0, 0, 0, 0, 0.056, 0.12, 0.142, 0.16, 0.165, 0.17],
  ]),
  'strike-parallel': component([
    [0, 0, 0.015, 0.03, 0.05, 0.07, 0.08, 0.09, 0.1, 0.108],
    [0, 0, 0, -0.025, -0.04, -0.045, -0.05, -0.06, -0.07, -0.071],
    [0, 0, 0, 0, 0, -0.034, -0.11, -0.175, -0.195, -0.2],
    [0, 0, 0, 0, 0.03, 0.08, 0.12, 0.15, 0.17, 0.175],
  ]),
};
