import { rounded } from '../common/format.js';
import type { ModelInfo } from '../common/model.js';
import { warning } from '../common/warnings.js';
import { cos, sin } from '../kernel/math.js';
import { strongestScale, strongestWavelets, type Candidate, type Scales } from '../kernel/wavelet.js';
import { absolutePeak } from '../numerics/statistics.js';
import { angleToAzimuth, DEGREE, type AlignedPair } from '../record/pair.js';
import { lineAngle } from '../record/rotate.js';
import type { PulseClassification } from './classification.js';
import {
  arrival,
  coarseScales,
  energyBefore,
  extract,
  fineScales,
  isStill,
  extractionInSi,
  runningVelocity,
  searchLimitWarnings,
  stillMotion,
  type Extraction,
} from './wavelet.js';

export const shahiBaker2014: ModelInfo = {
  id: 'shahi-baker-2014-classification',
  name: 'Shahi & Baker (2014)',
  purpose: 'pulse classification of two components',
  citation:
    'Shahi SK, Baker JW (2014). An efficient algorithm to identify strong-velocity pulses in multicomponent ground motions. Bulletin of the Seismological Society of America 104(5).',
  evidence: 'checked',
  evidenceNote: "Follows the authors' published program, and reproduces PEER's pulse periods.",
  ranges: { pulsePeriod: { label: 'Pulse period', min: 0.25, max: 15, unit: 's' } },
};

const CANDIDATES = 5;

/** The full quadratic; the factorised form in Baltzopoulos (2015), eq. 4.2, changes some verdicts. */
function pulseIndicator({ pgv, pgvRatio, energyRatio }: Extraction): number {
  const p = (0.63 * pgvRatio + 0.777 * energyRatio - 1.208421) / 0.2462717;
  const v = (pgv - 11.58861) / 18.88015;
  return -7.817 - 0.5679 * p * p - 0.1516 * v * v - 3.0253 * p - 1.7396 * v - 2.7156 * p * v;
}

interface Trial {
  angle: number;
  extraction: Extraction;
  indicator: number;
  late: boolean;
  isPulse: boolean;
}

/** cm/s. Below this PGV the indicator is negative whatever the ratios: its largest value is zero at 21.6. */
const WEAKEST_PULSE = 21;

function largestSpeed([first, second]: readonly Float64Array[]): number {
  let largest = 0;
  for (let i = 0, count = first.length; i < count; i++) {
    const squared = first[i] * first[i] + second[i] * second[i];
    if (squared > largest) largest = squared;
  }
  return Math.sqrt(largest);
}

/** Writes the velocity along a candidate's direction, and returns that angle. */
function rotate(
  [first, second]: readonly Float64Array[],
  { coefficients }: Candidate,
  velocity: Float64Array,
): number {
  const angle = lineAngle(...coefficients);
  const [along, across] = [cos(angle * DEGREE), sin(angle * DEGREE)];
  for (let i = 0, count = first.length; i < count; i++) velocity[i] = along * first[i] + across * second[i];
  return angle;
}

function extractAt(
  velocity: Float64Array,
  coarse: Scales,
  { scale, centre }: Candidate,
  workspace: Float64Array,
): Extraction {
  const wavelet = { scale: strongestScale(velocity, fineScales(coarse, scale), centre), centre };
  return extract(velocity, wavelet, workspace);
}

function judge(angle: number, extraction: Extraction): Trial {
  const { velocity, pulse } = extraction;
  const indicator = pulseIndicator(extraction);
  const late = energyBefore(velocity, arrival(pulse, 0.05)) >= 0.17 * energyBefore(velocity, velocity.length);
  return { angle, extraction, indicator, late, isPulse: indicator > 0 && !late };
}

/** Most pulses are the first candidate, so the other four are sought only when it fails and they could pass. */
function chooseCandidate(velocities: readonly Float64Array[], coarse: Scales): Trial {
  const blank = (): Float64Array => new Float64Array(velocities[0].length);
  const [strongest] = strongestWavelets(velocities, coarse, 1);
  const [velocity, workspace] = [blank(), blank()];
  const firstAngle = rotate(velocities, strongest, velocity);
  const first = judge(firstAngle, extractAt(velocity, coarse, strongest, workspace));
  if (first.isPulse || largestSpeed(velocities) < WEAKEST_PULSE) return first;
  const rotated = blank();
  for (const candidate of strongestWavelets(velocities, coarse, CANDIDATES).slice(1)) {
    const angle = rotate(velocities, candidate, rotated);
    if (absolutePeak(rotated) < WEAKEST_PULSE) continue;
    const extraction = extractAt(rotated, coarse, candidate, workspace);
    const trial = pulseIndicator(extraction) > 0 ? judge(angle, extraction) : undefined;
    if (trial?.isPulse) return trial;
  }
  return first;
}

/** The first of five candidates that is a pulse, or the strongest if none is. */
export function classifyByShahiBaker2014(pair: AlignedPair): PulseClassification {
  const { name, components, separation } = pair;
  const { dt } = components[0];
  const coarse = coarseScales(components[0]);
  const velocities = components.map(runningVelocity);
  const method = 'shahi-baker-2014';
  if (velocities.every(isStill))
    return { name, method, azimuth: null, ...stillMotion(velocities[0], dt), warnings: pair.warnings };

  const { angle, extraction, indicator, late, isPulse } = chooseCandidate(velocities, coarse);
  const azimuth = angleToAzimuth(pair, angle);
  const skew = `${name}: their axes are ${rounded(separation)}° apart. Like the authors' program, the classification takes them as at right angles.`;
  return {
    name,
    method,
    isPulse,
    indicator,
    late,
    angle,
    azimuth: azimuth === undefined ? null : azimuth % 180,
    ...extractionInSi(extraction, dt),
    warnings: [
      ...pair.warnings,
      ...(Math.abs(separation - 90) > 2 ? [warning('uncertain-pair', skew)] : []),
      ...searchLimitWarnings(name, dt, coarse, extraction.scale),
    ],
  };
}
