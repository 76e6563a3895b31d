// The pulse model as it applies to one fault, and what must be said of that.
import { percent } from '../../common/format.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import type { PulseOccurrence } from '../../kernel/hazard-geometry.js';
import type { PulseLogistic, PulseModel } from '../pulse-model.js';
import type { ResolvedFault } from './fault.js';
import { classifyRake } from './mechanism.js';
import { COLUMN, SCENARIO_ROW, summariseColumn, type Scenarios } from './scenarios.js';
import type { SourceContext } from './source.js';

export const isStrikeSlip = ({ rake }: ResolvedFault): boolean => classifyRake(rake) === 'strike-slip';

export const occurrenceLogistic = (fault: ResolvedFault, { occurrence }: PulseModel): PulseLogistic =>
  isStrikeSlip(fault) ? occurrence.strikeSlip : occurrence.dipSlip;

const NO_PULSES: PulseOccurrence = {
  constant: 0,
  distance: 0,
  length: 0,
  rootLength: 0,
  angle: 0,
  largestDistance: -1,
  largestLength: Infinity,
  holdsLength: false,
  factor: 0,
  alongStrike: true,
};

export function pulseOccurrence(
  fault: ResolvedFault,
  { pulse, longRuptures }: SourceContext,
): PulseOccurrence {
  if (!pulse) return NO_PULSES;
  const { constant, distance, length, rootLength, angle, largestDistance, largestLength } =
    occurrenceLogistic(fault, pulse);
  return {
    constant,
    distance,
    length,
    rootLength,
    angle,
    largestDistance: largestDistance ?? Infinity,
    largestLength: largestLength ?? Infinity,
    holdsLength: longRuptures === 'hold',
    factor: pulse.occurrence.visible?.(pulse.orientation ?? 90, isStrikeSlip(fault)) ?? 1,
    alongStrike: isStrikeSlip(fault),
  };
}

const BEYOND_KNOWN_PULSES = 30;

function hasRemotePulses(scenarios: Scenarios): boolean {
  for (let row = 0; row < scenarios.length; row += SCENARIO_ROW) {
    const isLikely = scenarios[row + COLUMN.pulseRate] > 0.1 * scenarios[row + COLUMN.rate];
    if (isLikely && scenarios[row + COLUMN.rrup] > BEYOND_KNOWN_PULSES) return true;
  }
  return false;
}

export function pulseWarnings(fault: ResolvedFault, context: SourceContext, scenarios: Scenarios): Warning[] {
  if (!context.pulse) return [];
  const { name } = context.pulse.occurrence;
  const {
    leastDistance = 0,
    largestDistance,
    largestLength = Infinity,
  } = occurrenceLogistic(fault, context.pulse);
  const warnings: Warning[] = [];
  if (leastDistance > 0 && summariseColumn(scenarios, 'rrup', true).least < leastDistance) {
    const message = `Ruptures come closer than the limit of ${leastDistance} km of ${name}, which is extrapolated there.`;
    warnings.push(warning('outside-model-range', message));
  }
  if (largestDistance === undefined && hasRemotePulses(scenarios)) {
    const message = `${name} is applied at every distance, and gives some ruptures beyond ${BEYOND_KNOWN_PULSES} km a pulse probability above ${percent(0.1)}. Its range is not known.`;
    warnings.push(warning('outside-model-range', message));
  }
  if (!isStrikeSlip(fault) && summariseColumn(scenarios, 'width', true).most > largestLength) {
    const taken = context.longRuptures === 'hold' ? 'held at its value there' : 'zero';
    const message = `Where more than ${largestLength} km ruptures along dip towards the site, the limit of ${name}, the pulse probability is ${taken}.`;
    warnings.push(warning('held-at-limit', message));
  }
  return warningsAt(fault.name, warnings);
}
