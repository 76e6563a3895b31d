// The N2 method, after Annex B of Eurocode 8.
import { NearfaultError } from '../../common/errors.js';
import { GRAVITY, spectralDisplacement } from '../../common/units.js';
import { warning, type Warning } from '../../common/warnings.js';
import { square } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { participationFactor } from '../../structure/pushover/code-factors.js';
import { curveUpTo } from '../../structure/pushover/idealisation.js';
import { initialStiffness, type ResolvedPushover } from '../../structure/pushover/schema.js';
import { peakIndex } from '../../structure/pushover/trilinear.js';
import { beyondCurve, solveFixedPoint } from '../fixed-point.js';
import type { StaticCase } from './coefficient-procedures.js';
import type { StaticTarget } from './result.js';

const LARGEST_RATIO = 3;

/** Γ and m* in kg. Without a mode shape, m* is the mass that gives the structure its period. */
function equivalentSystem({ masses, modeShape, c0, curve, period }: ResolvedPushover): [number, number] {
  if (!masses || !modeShape) return [c0, initialStiffness(curve) * square(period / (2 * Math.PI))];
  return [participationFactor(masses, modeShape), dot(masses, modeShape) / modeShape[modeShape.length - 1]];
}

export function n2Procedure({ pushover, spectrum }: StaticCase): {
  estimate: StaticTarget | null;
  warnings: Warning[];
} {
  const { curve, mechanismDisplacement } = pushover;
  const [gamma, mass] = equivalentSystem(pushover);
  const at = (endDisplacement: number): StaticTarget => {
    const { shear, area } = curveUpTo(curve, endDisplacement);
    const yieldDisplacement = 2 * (endDisplacement - area / shear);
    if (!(yieldDisplacement > 0)) {
      const message = `mechanismDisplacement: expected a point near the peak of the curve, found ${endDisplacement} m, where too much strength is lost`;
      throw new NearfaultError('invalid-input', message);
    }
    // Γ divides both force and displacement, so it cancels from the stiffness.
    const stiffness = shear / yieldDisplacement;
    const period = 2 * Math.PI * Math.sqrt(mass / stiffness);
    const sa = spectrum.sa(period);
    const qu = (sa * GRAVITY * mass * gamma) / shear;
    const short = period < spectrum.cornerPeriod && qu > 1;
    const c1 = short ? Math.min(LARGEST_RATIO, (1 + ((qu - 1) * spectrum.cornerPeriod) / period) / qu) : 1;
    const elastic = yieldDisplacement >= endDisplacement * (1 - 1e-9) && qu <= 1 + 1e-6;
    return {
      procedure: 'n2',
      displacement: gamma * c1 * spectralDisplacement(sa, period),
      period,
      sa,
      strengthRatio: qu,
      c0: gamma,
      c1,
      cN: 1,
      c2: 1,
      c3: 1,
      cm: (gamma * mass * GRAVITY) / pushover.weight,
      pulsePeriod: null,
      fit: {
        elastic,
        yieldShear: shear,
        yieldDisplacement,
        stiffness,
        hardening: elastic ? 1 : 0,
        endDisplacement,
        endShear: shear,
      },
      instability: null,
    };
  };

  const [[peak, strength], [end]] = [curve[peakIndex(curve)], curve[curve.length - 1]];
  const { estimate, warnings } =
    mechanismDisplacement === undefined
      ? solveFixedPoint(curve, (trial) => at(Math.min(trial, peak)))
      : { estimate: at(mechanismDisplacement), warnings: [] };
  if (!estimate) return { estimate, warnings };
  if (estimate.displacement > end)
    return { estimate: null, warnings: [beyondCurve(estimate.displacement, curve)] };
  const lost =
    estimate.displacement > peak && curveUpTo(curve, estimate.displacement).shear < 0.99 * strength;
  const softening = warning(
    'softening-structure',
    'the target lies past the peak of the curve. N2 assumes no loss of strength, so the target may be too low.',
  );
  return { estimate, warnings: [...warnings, ...(lost ? [softening] : []), ...spectrum.cornerWarnings] };
}
