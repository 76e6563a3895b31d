import { percent, rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { fitBilinear } from './idealisation.js';
import { DEFAULT_DAMPING } from '../damping.js';
import type { ResolvedOscillator } from '../oscillator/schema.js';
import { initialStiffness, modalMassRatio, type CapacityCurve, type ResolvedPushover } from './schema.js';

/** A smaller loss than this share of the peak is no descending branch. */
const LEAST_LOSS = 0.05;
/** The falling line passes through the curve where it has dropped to this share of the yield shear, as in ASCE 41. */
export const FALLEN = 0.6;
const WELL_DEFINED = 0.8;

/** The last point with the largest base shear. */
export function peakIndex(curve: CapacityCurve): number {
  return curve.reduce((best, [, shear], i) => (shear >= curve[best][1] ? i : best), 0);
}

/** Where the curve has `fallen` to 60 % of the yield shear, or else its lowest point; undefined if it does not descend. */
export function descentEnd(
  curve: CapacityCurve,
  yieldShear: number,
): { displacement: number; shear: number; fallen: boolean } | undefined {
  const top = peakIndex(curve);
  const floor = FALLEN * yieldShear;
  const fallen = curve.findIndex(([, shear], i) => i > top && shear <= floor);
  const lowest = curve.reduce((best, [, shear], i) => (i > top && shear < curve[best][1] ? i : best), top);
  const [displacement, shear] = curve[fallen < 0 ? lowest : fallen];
  if (shear > (1 - LEAST_LOSS) * curve[top][1]) return undefined;
  if (fallen < 0) return { displacement, shear, fallen: false };
  const [before, shearBefore] = curve[fallen - 1];
  return {
    displacement: displacement - ((displacement - before) * (floor - shear)) / (shearBefore - shear),
    shear: floor,
    fallen: true,
  };
}

/** The oscillator whose trilinear backbone fits a capacity curve; undefined if the curve does not descend. */
export function trilinearOscillator(
  pushover: ResolvedPushover,
): { oscillator: ResolvedOscillator; warnings: Warning[] } | undefined {
  const { curve, hysteresis = { type: 'pinching' } } = pushover;
  const initial = initialStiffness(curve);
  const [cap, peak] = curve[peakIndex(curve)];
  const { yieldShear, yieldDisplacement, stiffness, hardening, elastic } = fitBilinear(curve, cap);
  const descent = descentEnd(curve, yieldShear);
  if (!descent) return undefined;
  const { displacement: end, shear: endShear } = descent;

  const backbone = {
    hardening: elastic ? 0 : Math.max(0, hardening),
    cappingDuctility: cap / yieldDisplacement,
    postCapSlope: Math.max(-1000, (endShear - peak) / (end - cap) / stiffness),
    deterioration: hysteresis.deterioration,
  };
  const oscillator: ResolvedOscillator = {
    period: pushover.period * Math.sqrt(initial / stiffness),
    damping: DEFAULT_DAMPING,
    yieldSa: yieldShear / pushover.weight / pushover.cm,
    hysteresis:
      hysteresis.type === 'pinching'
        ? {
            type: 'pinching',
            ...backbone,
            pinchingForce: 0.5,
            pinchingDisplacement: 0.5,
            pinchesBeforeYield: true,
          }
        : { type: hysteresis.type, ...backbone },
  };
  const warnings: Warning[] = [...(pushover.curveWarnings ?? [])];
  if (endShear > WELL_DEFINED * peak) {
    warnings.push(
      warning(
        'extrapolated-backbone',
        `the capacity curve falls only to ${percent(endShear / peak)} of its peak, and collapse rests on extending that slope to zero.`,
      ),
    );
  }
  const stretch = modalMassRatio(pushover) / pushover.cm;
  if (Math.abs(stretch - 1) > 0.1) {
    const message = `its period, weight and stiffness imply cm = ${rounded(modalMassRatio(pushover), 2)}. With ${pushover.cm}, the oscillator for collapse has ${percent(stretch)} of the curve's displacement capacity.`;
    warnings.push(warning('inconsistent-structure', message));
  }
  return { oscillator, warnings };
}
