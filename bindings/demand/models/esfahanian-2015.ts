import { esfahanianStrikeSlip } from '../../hazard/models/esfahanian-2015.js';
import { acrossStrengths, type RatioLimit, type RatioModel } from '../ratio-model.js';
import { fema440, fema440C1 } from './fema-440.js';

export const STRENGTHS = [2, 3, 4, 5, 6];

/** θ1 to θ11 of Table 6, for R = 2 to 6. θ4 is printed with the wrong sign for R = 4 and 5. */
export const THETA = [
  [56.906, -94.409, 52.397, -11.439, 2.0175, -0.6166, 4.5088, -13.159, 19.09, -13.515, 4.5492],
  [31.056, -50.151, 23.072, -3.7251, 1.7586, -2.0747, 14.017, -37.378, 49.282, -31.88, 8.8348],
  [56.038, -74.323, 25.042, -1.1121, 1.4801, -3.0002, 20.252, -53.608, 69.609, -44.089, 11.624],
  [65.453, -84.355, 26.468, -0.0929, 1.3118, -2.9062, 19.666, -52.28, 68.293, -43.582, 11.581],
  [61.594, -76.594, 20.604, 1.9105, 1.0482, -3.011, 20.26, -53.562, 69.622, -44.274, 11.726],
];

/** The T/Tp at which the first and the second polynomial end. The allowance is for the rounding of a quotient. */
export const [FIRST_BRANCH, SECOND_BRANCH] = [0.6 + 1e-12, 2 + 1e-12];

/** C_N, eq. 7. */
export function nearFaultFactor(theta: readonly number[], x: number): number {
  if (x > SECOND_BRANCH) return 1;
  const [from, to] = x <= FIRST_BRANCH ? [0, 5] : [5, 11];
  let value = 0;
  for (let i = from; i < to; i++) value = value * x + theta[i];
  return value;
}

const LIMITS: RatioLimit[] = [
  { input: 'strengthRatio', side: 'above', value: 6, action: 'refuse' },
  {
    input: 'periodRatio',
    side: 'below',
    value: 0.3,
    action: 'flag',
    remark: () => 'and is unsafe: it gives 0.3 to 0.75 of what records do',
  },
];

export const esfahanian2015: RatioModel = {
  id: 'esfahanian-2015',
  name: 'Esfahanian & Aghakouchak (2015)',
  purpose: 'displacement ratio under pulse-like motion, as C_N times C1',
  citation: esfahanianStrikeSlip.citation,
  evidence: 'seen',
  evidenceNote: 'Table 6, with the sign of θ4 reversed for R = 4 and 5, which makes the two branches meet.',
  ranges: {
    strengthRatio: { label: 'Strength ratio', min: 2, max: 6 },
    periodRatio: { label: 'T/Tp', min: 0.3, max: 2 },
  },
  statistic: 'mean',
  oscillator: fema440.oscillator,
  motion: 'pulse',
  normalisedBy: 'Tp',
  needs: ['vs30'],
  limits: () => LIMITS,
  ratio: ({ strengthRatio, period, periodRatio }, { vs30 }) =>
    acrossStrengths(STRENGTHS, strengthRatio, (i) => nearFaultFactor(THETA[i], periodRatio)) *
    fema440C1(strengthRatio, period, vs30),
};
