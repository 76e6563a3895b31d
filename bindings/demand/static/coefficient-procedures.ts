// The coefficient method after FEMA 356, FEMA 440 and ASCE 41, and with Esfahanian's factor for a pulse.
import type { ResolvedConventions } from '../../common/conventions.js';
import { percent, rounded } from '../../common/format.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import type { SpectrumCurve } from '../../spectrum/design-spectrum.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { descentEnd, FALLEN, peakIndex } from '../../structure/pushover/trilinear.js';
import { hardeningWarnings, iterateCoefficients, softeningWarnings } from '../coefficient-loop.js';
import { fema356 } from '../models/fema-356.js';
import { fema440 } from '../models/fema-440.js';
import { resolveRatioModel } from '../models/index.js';
import { choiceWarnings, contextFor, ratioPoint, pointWarnings, ratioAt } from '../ratio-limits.js';
import { asce41C2, fema356C2, fema356C3, fema440C2, largestStrengthRatio } from './coefficients.js';
import type { InstabilityLimit, StaticTarget } from './result.js';
import { scenarioPulsePeriod } from './scenario.js';
import type { PerformanceLevel, ResolvedScenario, StaticProcedure } from './settings.js';

export interface StaticCase {
  procedure: StaticProcedure;
  pushover: ResolvedPushover;
  spectrum: SpectrumCurve;
  vs30?: number;
  performance: PerformanceLevel;
  nearField: boolean;
  scenario?: ResolvedScenario;
  conventions: ResolvedConventions;
}

/** A C2 or C3 above 1 that the structure states replaces the procedure's own. */
function degradation(
  { procedure, pushover, performance, spectrum }: StaticCase,
  strengthRatio: number,
  period: number,
  hardening: number,
): { c2: number; c3: number } {
  if (strengthRatio <= 1) return { c2: 1, c3: 1 };
  let [c2, c3] = [1, 1];
  if (procedure === 'asce-41') c2 = asce41C2(strengthRatio, period);
  else if (procedure === 'fema-356') {
    if (pushover.degrading) c2 = fema356C2(performance, period, spectrum.cornerPeriod);
    c3 = fema356C3(strengthRatio, period, hardening, pushover.stabilityCoefficient);
  } else if (pushover.degrading) c2 = fema440C2(strengthRatio, period);
  return { c2: pushover.c2 > 1 ? pushover.c2 : c2, c3: pushover.c3 > 1 ? pushover.c3 : c3 };
}

function instabilityLimit(
  { pushover, nearField }: StaticCase,
  { fit, period, strengthRatio }: StaticTarget,
  warnings: Warning[],
): InstabilityLimit | null {
  const { curve, stabilityCoefficient } = pushover;
  const descent = strengthRatio > 1 ? descentEnd(curve, fit.yieldShear) : undefined;
  if (!descent) return null;
  // A curve that stops short of 60 % of the yield shear is extended along its slope from the peak.
  const [top, peak] = curve[peakIndex(curve)];
  const floor = FALLEN * fit.yieldShear;
  const fallenAt = top + ((descent.displacement - top) * (peak - floor)) / (peak - descent.shear);
  const slope = (floor - fit.endShear) / (fallenAt - fit.endDisplacement) / fit.stiffness;
  if (!(slope < 0)) return null;
  if (!descent.fallen) {
    const message = `the curve stops at ${percent(descent.shear / fit.yieldShear)} of the yield shear and not at 60 %, so the limit on dynamic instability rests on extending it.`;
    warnings.push(warning('extrapolated-backbone', message));
  }
  if (stabilityCoefficient === undefined) {
    const message =
      'there is no stabilityCoefficient, so none of the descending slope is put down to P-Delta, which raises the limit on dynamic instability.';
    warnings.push(assumption('no-stability-coefficient', message, 'caution'));
  }
  const pDeltaSlope = Math.max(slope, -(stabilityCoefficient ?? 0));
  const limit = largestStrengthRatio(
    fit.endDisplacement / fit.yieldDisplacement,
    period,
    slope,
    pDeltaSlope,
    nearField,
  );
  const permitted = strengthRatio < limit;
  if (!permitted) {
    const message = `the strength ratio of ${rounded(strengthRatio)} reaches the limit of ${rounded(limit)} on dynamic instability, so this procedure is not permitted. Use response histories.`;
    warnings.unshift(warning('dynamic-instability', message));
  }
  return { slope, strengthRatio: limit, permitted };
}

export function coefficientProcedure(given: StaticCase): {
  estimate: StaticTarget | null;
  warnings: Warning[];
} {
  const { procedure, pushover, spectrum, scenario, vs30, conventions } = given;
  const { curve, c0, cm } = pushover;
  const isOriginal = procedure === 'fema-356';
  const ordinary = isOriginal ? fema356 : fema440;
  const context = contextFor(ordinary, { vs30, cornerPeriod: spectrum.cornerPeriod, conventions });
  const pulse = scenario && {
    model: resolveRatioModel(scenario.pulseRatio),
    ...scenarioPulsePeriod(scenario),
  };

  const { estimate: pass, warnings } = iterateCoefficients(pushover, {
    furthest: isOriginal ? Infinity : curve[peakIndex(curve)][0],
    shaking: (period) => ({ sa: spectrum.sa(period) }),
    strengthRatio: (sa, yieldShear) => (sa * cm * pushover.weight) / yieldShear,
    coefficients({ strengthRatio, period, fit }) {
      const point = ratioPoint(strengthRatio, period, pulse?.pulsePeriod ?? NaN);
      const c1 = ratioAt(ordinary, point, context);
      const cN = pulse ? ratioAt(pulse.model, point, context) / c1 : 1;
      return { c1, cN, ...degradation(given, strengthRatio, period, fit.hardening) };
    },
  });
  if (!pass) return { estimate: null, warnings };
  const { displacement, period, shaken, strengthRatio, c1, cN, c2, c3, fit } = pass;
  const estimate: StaticTarget = {
    procedure,
    displacement,
    period,
    sa: shaken.sa,
    strengthRatio,
    c0,
    c1,
    cN,
    c2,
    c3,
    cm,
    pulsePeriod: pulse?.pulsePeriod ?? null,
    fit,
    instability: null,
  };
  warnings.push(...hardeningWarnings(fit, c1 * cN));
  if (pulse) {
    const point = ratioPoint(strengthRatio, period, pulse.pulsePeriod);
    warnings.push(
      ...pointWarnings(pulse.model, [point], conventions),
      ...choiceWarnings(pulse.model),
      ...pulse.warnings,
    );
  }
  if (isOriginal) {
    const uncorrected = c3 === 1 ? softeningWarnings(fit) : [];
    return { estimate, warnings: [...warnings, ...uncorrected, ...spectrum.cornerWarnings] };
  }
  return { estimate: { ...estimate, instability: instabilityLimit(given, estimate, warnings) }, warnings };
}
