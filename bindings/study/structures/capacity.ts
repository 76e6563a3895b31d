import { within } from '../../common/errors.js';
import { spectralDisplacement } from '../../common/units.js';
import { warning, type Warning } from '../../common/warnings.js';
import { backboneCorners } from '../../structure/hysteresis/backbone.js';
import { hysteresisTraits } from '../../structure/hysteresis/behaviour.js';
import { capacityFrom } from '../../structure/frame/push/capacity.js';
import { DEFAULT_DAMPING } from '../../structure/damping.js';
import { oscillatorHysteresis, type ResolvedOscillator } from '../../structure/oscillator/schema.js';
import { oscillatorSlips } from '../../structure/plausibility/strength.js';
import { consistencyWarnings, type ResolvedPushover } from '../../structure/pushover/schema.js';
import type { PreparedFrame, PreparedStructure } from './prepare.js';

/** The capacity curve and coefficients that the coefficient method needs. */
export interface Capacity {
  pushover: ResolvedPushover;
  /** A frame's include those of its model and its push. */
  warnings: Warning[];
}

/** An oscillator's backbone as the pushover curve of a structure of unit weight. */
function backbonePushover(oscillator: ResolvedOscillator): ResolvedPushover {
  const { period, yieldSa = 1, pDelta = 0 } = oscillator;
  const unit = spectralDisplacement(yieldSa, period);
  const curve = backboneCorners(oscillatorHysteresis(oscillator), pDelta).map(
    ([ductility, force]): [number, number] => [ductility * unit, force * yieldSa],
  );
  return { period: period / Math.sqrt(1 - pDelta), weight: 1, c0: 1, cm: 1, c2: 1, c3: 1, curve };
}

function ignoredFeatures(damping: number, ...others: (string | false | undefined)[]): Warning[] {
  const features = [damping !== DEFAULT_DAMPING && `damping of ${damping}`, ...others].filter(Boolean);
  const message = `the displacement ratios are for bilinear loops at 5 % damping, so its targets and their check ignore its ${features.join(' and ')}.`;
  return features.length > 0 ? [warning('outside-model-range', message)] : [];
}

function oscillatorCapacity(oscillator: ResolvedOscillator): Capacity {
  const hysteresis = oscillatorHysteresis(oscillator);
  const loops = !hysteresisTraits(hysteresis).suitsRatios && `${hysteresis.type} loops`;
  return {
    pushover: backbonePushover(oscillator),
    warnings: [
      ...oscillatorSlips(oscillator),
      ...ignoredFeatures(oscillator.damping, oscillator.damper && 'damper', loops),
    ],
  };
}

function frameCapacity(frame: PreparedFrame): Capacity {
  const [model, pushed] = [frame.model, frame.pushed()];
  const narrow = model.members && model.members.mesh.traits.nearestLoops !== 'bilinear';
  const ignored = ignoredFeatures(
    model.frame.damping.ratio,
    model.hasDampers && 'dampers',
    narrow && 'narrow loops',
  );
  return { pushover: capacityFrom(pushed), warnings: [...model.warnings, ...pushed.warnings, ...ignored] };
}

export function structureCapacity({ name, pushover, oscillator, frame }: PreparedStructure): Capacity {
  if (oscillator) return oscillatorCapacity(oscillator);
  if (frame) return within(name, () => frameCapacity(frame));
  return {
    pushover: pushover as ResolvedPushover,
    warnings: consistencyWarnings(pushover as ResolvedPushover),
  };
}
