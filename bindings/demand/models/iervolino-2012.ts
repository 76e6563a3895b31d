import type { ResolvedConventions } from '../../common/conventions.js';
import type { ModelInfo } from '../../common/model.js';
import { exp, log, square } from '../../kernel/math.js';

export const iervolino2012 = {
  id: 'iervolino-2012',
  name: 'Iervolino et al. (2012)',
  purpose: 'displacement ratio under pulse-like motion',
  citation:
    'Iervolino I, Chioccarelli E, Baltzopoulos G (2012). Inelastic displacement ratio of near-source pulse-like ground motions. Earthquake Engineering and Structural Dynamics 41, 2351-2357.',
  evidence: 'seen',
  evidenceNote: 'Equation and coefficients as printed in Baltzopoulos (2015) and Baltzopoulos et al. (2015).',
  ranges: {
    strengthRatio: { label: 'Strength ratio', min: 2, max: 8 },
    periodRatio: { label: 'T/Tp', min: 0.1, max: 2 },
  },
} satisfies ModelInfo;

/** θ1 to θ5, for R = 2 to 8. */
const THETA = [
  [0.0151, -0.146, -2.878, 0.066, -47.931],
  [0.0209, -0.23, -2.36, 0.146, -40.966],
  [0.0211, -0.293, -2.375, 0.193, -32.697],
  [0.0198, -0.343, -2.437, 0.217, -27.173],
  [0.0184, -0.384, -2.444, 0.224, -20.973],
  [0.017, -0.417, -2.441, 0.232, -17.211],
  [0.0157, -0.445, -2.434, 0.242, -15.177],
];

/** At and below this T/Tp the formula's second term is undefined; its limit is zero. */
export const UNDEFINED_BELOW = 0.08;

/** Baltzopoulos et al. (2015), eq. 4. */
function formula([t1, t2, t3, t4, t5]: readonly number[], r: number, x: number): number {
  const valley = x > UNDEFINED_BELOW ? exp(t3 * square(log(x - UNDEFINED_BELOW))) : 0;
  return 1 + (t1 * (r - 1)) / (x * x) + (t2 * valley + t4 * exp(t5 * square(log(x + 0.5 + 0.02 * r)))) / x;
}

/** The mean C_R. It runs linearly to 1 below R = 2, and is held above R = 8; the caller warns. */
export function pulseDisplacementRatio(
  strengthRatio: number,
  periodRatio: number,
  conventions: ResolvedConventions,
): number {
  if (strengthRatio <= 1) return 1;
  const x =
    conventions.longPulses === 'hold'
      ? Math.max(periodRatio, iervolino2012.ranges.periodRatio.min)
      : periodRatio;
  if (strengthRatio < 2) return 1 + (strengthRatio - 1) * (formula(THETA[0], 2, x) - 1);
  const r = Math.min(strengthRatio, 8);
  const below = Math.min(Math.floor(r), 7);
  const between = (low: number, high: number): number => low + (r - below) * (high - low);
  const [lower, upper] = [THETA[below - 2], THETA[below - 1]];
  return conventions.strengthInterpolation === 'results'
    ? between(formula(lower, below, x), formula(upper, below + 1, x))
    : formula(
        lower.map((theta, i) => between(theta, upper[i])),
        r,
        x,
      );
}
