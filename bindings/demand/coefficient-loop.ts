// The loop of every coefficient method: idealise the curve at a trial, find Te and R, and multiply the coefficients.
import { percent } from '../common/format.js';
import { spectralDisplacement } from '../common/units.js';
import { warning, type Warning } from '../common/warnings.js';
import { fitBilinear, type BilinearFit } from '../structure/pushover/idealisation.js';
import { initialStiffness, type ResolvedPushover } from '../structure/pushover/schema.js';
import { solveFixedPoint } from './fixed-point.js';

/** The oscillator that stands for the structure at one trial displacement, and the shaking at its period. */
export interface Trial<Shaken> {
  fit: BilinearFit;
  /** Te, s. */
  period: number;
  shaken: Shaken;
  strengthRatio: number;
}

export interface Coefficients {
  /** C1, or a C_R that replaces it. */
  c1: number;
  /** What a pulse multiplies `c1` by. */
  cN: number;
  c2: number;
  c3: number;
}

/** What sets one coefficient method apart from the others. */
export interface CoefficientRules<Shaken extends { sa: number }> {
  /** The curve is idealised no further than this, m. */
  furthest: number;
  shaking(period: number): Shaken;
  /** R = Sa·Cm/(Vy/W). Each method keeps its own order of operations, which fixes the last bit of its results. */
  strengthRatio(sa: number, yieldShear: number): number;
  coefficients(trial: Trial<Shaken>): Coefficients;
}

export type Pass<Shaken> = Trial<Shaken> & Coefficients & { displacement: number };

/** δt = C0·C1·CN·C2·C3·Sd(Te), at the δt that reproduces itself. Null, with a warning, past the curve's end. */
export function iterateCoefficients<Shaken extends { sa: number }>(
  { curve, period: initialPeriod, c0 }: ResolvedPushover,
  rules: CoefficientRules<Shaken>,
): { estimate: Pass<Shaken> | null; warnings: Warning[] } {
  return solveFixedPoint(curve, (reach): Pass<Shaken> => {
    const fit = fitBilinear(curve, Math.min(reach, rules.furthest));
    const period = initialPeriod * Math.sqrt(initialStiffness(curve) / fit.stiffness);
    const shaken = rules.shaking(period);
    // A curve that is straight up to its peak has still yielded beyond it.
    const elastic = fit.elastic && reach <= rules.furthest;
    const strengthRatio = elastic ? 1 : rules.strengthRatio(shaken.sa, fit.yieldShear);
    const { c1, cN, c2, c3 } = rules.coefficients({ fit, period, shaken, strengthRatio });
    // Baltzopoulos et al. (2015), eq. 1, with the C_N of Esfahanian & Aghakouchak (2015), eq. 7.
    const displacement = c0 * c1 * cN * c2 * c3 * spectralDisplacement(shaken.sa, period);
    return { fit, period, shaken, strengthRatio, c1, cN, c2, c3, displacement };
  });
}

export function softeningWarnings({ hardening }: BilinearFit): Warning[] {
  const message = `the idealised curve softens (${percent(hardening)} of its stiffness). The displacement ratios assume that it does not, so the target may be too low.`;
  return hardening < -1e-9 ? [warning('softening-structure', message)] : [];
}

/** The ratios were fitted with little hardening. With much, as after early cracking, R overstates the yielding. */
export function hardeningWarnings({ elastic, hardening }: BilinearFit, displacementRatio: number): Warning[] {
  const message = `the idealised curve keeps ${percent(hardening)} of its stiffness after yield. The displacement ratios assume little, so the target may be much too high.`;
  return !elastic && hardening > 0.5 && displacementRatio > 1.2
    ? [warning('outside-model-range', message)]
    : [];
}
