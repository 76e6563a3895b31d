import type { ResolvedConventions } from '../../common/conventions.js';
import { exp, log, square } from '../../kernel/math.js';
import { acrossStrengths, type RatioLimit, type RatioModel } from '../ratio-model.js';

export const STRENGTHS = [2, 3, 4, 5, 6, 7, 8];

/** θ1 to θ5, for R = 2 to 8: Baltzopoulos (2015), Tables 2.3 and 2.4. */
export const THETA = [
  [0.0151, -0.146, -2.878, 0.066, -47.931],
  [0.0209, -0.23, -2.36, 0.146, -40.966],
  [0.0211, -0.293, -2.375, 0.193, -32.697],
  [0.0198, -0.343, -2.437, 0.217, -27.173],
  [0.0184, -0.384, -2.444, 0.224, -20.973],
  [0.017, -0.417, -2.441, 0.232, -17.211],
  [0.0157, -0.445, -2.434, 0.242, -15.177],
];

/** Table 2.5. */
const S1 = [0.017, 0.0278, 0.0306, 0.0294, 0.0262, 0.0232, 0.0208];
const S2 = [0.0635, 0.0837, 0.0657, 0.0516, 0.0516, 0.0485, 0.04];

const LEAST_RATIO = 0.1;
/** At and below this T/Tp the formula's second term is undefined; its limit is zero. */
const UNDEFINED_BELOW = 0.08;

/** Eq. 2.6 prints the square inside the logarithm; it belongs outside. */
const bump = (t5: number, r: number, x: number): number => exp(t5 * square(log(x + 0.5 + 0.02 * r)));

/** Baltzopoulos (2015), eq. 2.5. */
export function twoBumps([t1, t2, t3, t4, t5]: readonly number[], r: number, x: number): number {
  const valley = x > UNDEFINED_BELOW ? exp(t3 * square(log(x - UNDEFINED_BELOW))) : 0;
  return 1 + (t1 * (r - 1)) / (x * x) + (t2 * valley + t4 * bump(t5, r, x)) / x;
}

/** The formula with a table of coefficients, at any strength ratio above 1. */
export function tabulatedRatio(
  table: readonly (readonly number[])[],
  strengthRatio: number,
  x: number,
  conventions: ResolvedConventions,
): number {
  if (conventions.strengthInterpolation === 'results' || strengthRatio < 2)
    return acrossStrengths(STRENGTHS, strengthRatio, (i) => twoBumps(table[i], STRENGTHS[i], x));
  const r = Math.min(strengthRatio, 8);
  const theta = table[0].map((_, k) => acrossStrengths(STRENGTHS, r, (i) => table[i][k]));
  return twoBumps(theta, r, x);
}

/** The mean C_R. It runs linearly to 1 below R = 2, and is held above R = 8; the caller warns. */
export function pulseDisplacementRatio(
  strengthRatio: number,
  periodRatio: number,
  conventions: ResolvedConventions,
): number {
  if (strengthRatio <= 1) return 1;
  const x = conventions.longPulses === 'hold' ? Math.max(periodRatio, LEAST_RATIO) : periodRatio;
  return tabulatedRatio(THETA, strengthRatio, x, conventions);
}

const STRONGEST: RatioLimit = {
  input: 'strengthRatio',
  side: 'above',
  value: 8,
  action: 'hold',
  remark: () => 'and may be too low',
};
const LONGEST = { input: 'periodRatio', side: 'below', value: LEAST_RATIO } as const;
const LIMITS: Record<ResolvedConventions['longPulses'], RatioLimit[]> = {
  hold: [
    STRONGEST,
    {
      ...LONGEST,
      action: 'hold',
      remark: (period) => period < 0.2 && 'and is unsafe for periods below 0.2 s',
    },
  ],
  extrapolate: [STRONGEST, { ...LONGEST, action: 'flag', breakdown: UNDEFINED_BELOW }],
};

export const iervolino2012: RatioModel = {
  id: 'iervolino-2012',
  name: 'Iervolino et al. (2012)',
  purpose: 'displacement ratio under pulse-like motion',
  citation:
    'Iervolino I, Chioccarelli E, Baltzopoulos G (2012). Inelastic displacement ratio of near-source pulse-like ground motions. Earthquake Engineering and Structural Dynamics 41, 2351-2357.',
  evidence: 'seen',
  evidenceNote: 'Equation and coefficients as printed in Baltzopoulos (2015) and Baltzopoulos et al. (2015).',
  ranges: {
    strengthRatio: { label: 'Strength ratio', min: 2, max: 8 },
    periodRatio: { label: 'T/Tp', min: LEAST_RATIO, max: 2 },
  },
  statistic: 'mean',
  oscillator: 'bilinear with 3 % hardening, 5 % damping',
  motion: 'pulse',
  normalisedBy: 'Tp',
  needs: [],
  limits: ({ longPulses }) => LIMITS[longPulses],
  ratio: ({ strengthRatio, periodRatio }, { conventions }) =>
    tabulatedRatio(THETA, strengthRatio, periodRatio, conventions),
  // Eq. 2.7.
  deviation: ({ strengthRatio, periodRatio: x }) =>
    acrossStrengths(
      STRENGTHS,
      strengthRatio,
      (i) => 0.1 + (S1[i] * (STRENGTHS[i] - 1)) / (x * x) + (S2[i] * bump(THETA[i][4], STRENGTHS[i], x)) / x,
      0,
    ),
};
