import { spectralDisplacement } from '../common/units.js';
import { warning, type Warning } from '../common/warnings.js';
import {
  DEFAULT_DAMPING,
  hardeningOf,
  yieldStrength,
  type ResolvedOscillator,
} from '../structure/oscillator.js';
import { consistencyWarnings, type ResolvedPushover } from '../structure/pushover.js';
import type { ResolvedStructure } from './schema.js';

/** Farther than any demand, m. */
const UNBOUNDED = 1000;

/** An oscillator's backbone as the pushover curve of a structure of unit weight. */
function backboneOf(oscillator: ResolvedOscillator): ResolvedPushover {
  const { period } = oscillator;
  const stiffness = 1 / spectralDisplacement(1, period);
  const strength = yieldStrength(oscillator) ?? UNBOUNDED * stiffness;
  const hardening = hardeningOf(oscillator);
  const yieldDisplacement = strength / stiffness;
  const reach = hardening < 0 ? -yieldDisplacement / hardening : UNBOUNDED;
  const end: [number, number] = [
    yieldDisplacement + reach,
    Math.max(0, strength + hardening * stiffness * reach),
  ];
  return {
    period,
    weight: 1,
    c0: 1,
    cm: 1,
    c2: 1,
    c3: 1,
    curve: [[0, 0], [yieldDisplacement, strength], end],
  };
}

/** The capacity curve and coefficients that the coefficient method needs, for any kind of structure. */
export function capacityOf({ pushover, oscillator }: ResolvedStructure): {
  pushover: ResolvedPushover;
  warnings: Warning[];
} {
  if (!oscillator)
    return {
      pushover: pushover as ResolvedPushover,
      warnings: consistencyWarnings(pushover as ResolvedPushover),
    };
  const message = `the hazard and the displacement ratios are for 5 % damping, so its targets ignore its damping of ${oscillator.damping}.`;
  const warnings = oscillator.damping === DEFAULT_DAMPING ? [] : [warning('outside-model-range', message)];
  return { pushover: backboneOf(oscillator), warnings };
}
