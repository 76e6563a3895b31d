import { spectralDisplacement } from '../common/units.js';
import { warning, type Warning } from '../common/warnings.js';
import { backboneOf } from '../structure/backbone.js';
import { DEFAULT_DAMPING, hysteresisOf, type ResolvedOscillator } from '../structure/oscillator.js';
import { consistencyWarnings, type ResolvedPushover } from '../structure/pushover.js';
import type { ResolvedStructure } from './schema.js';

/** An oscillator's backbone as the pushover curve of a structure of unit weight. */
function pushoverOf(oscillator: ResolvedOscillator): ResolvedPushover {
  const { period, yieldSa = 1, pDelta = 0 } = oscillator;
  const unit = spectralDisplacement(yieldSa, period);
  const curve = backboneOf(hysteresisOf(oscillator), pDelta).map(([ductility, force]): [number, number] => [
    ductility * unit,
    force * yieldSa,
  ]);
  return { period: period / Math.sqrt(1 - pDelta), weight: 1, c0: 1, cm: 1, c2: 1, c3: 1, curve };
}

function ignoredFeatures(oscillator: ResolvedOscillator): Warning[] {
  const { type } = hysteresisOf(oscillator);
  const features = [
    oscillator.damping !== DEFAULT_DAMPING && `damping of ${oscillator.damping}`,
    oscillator.damper && 'damper',
    type !== 'elastic' && type !== 'bilinear' && `${type} loops`,
  ].filter(Boolean);
  const message = `the displacement ratios are for bilinear loops at 5 % damping, so its targets and their check ignore its ${features.join(' and ')}.`;
  return features.length > 0 ? [warning('outside-model-range', message)] : [];
}

/** The capacity curve and coefficients that the coefficient method needs, for any kind of structure. */
export function capacityOf({ pushover, oscillator }: ResolvedStructure): {
  pushover: ResolvedPushover;
  warnings: Warning[];
} {
  if (oscillator) return { pushover: pushoverOf(oscillator), warnings: ignoredFeatures(oscillator) };
  return {
    pushover: pushover as ResolvedPushover,
    warnings: consistencyWarnings(pushover as ResolvedPushover),
  };
}
