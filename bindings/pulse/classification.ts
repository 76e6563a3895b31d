import type { Warning } from '../common/warnings.js';

/** A pulse classifier: Baker's for one component, or Shahi and Baker's for a pair. */
export type PulseMethod = 'baker-2007' | 'shahi-baker-2014';

/** The verdict on a motion, and the measures behind it. */
export interface PulseVerdict {
  name: string;
  method: PulseMethod;
  isPulse: boolean;
  /** The period of the strongest wavelet, s, whatever the verdict; null for a record with no motion. */
  pulsePeriod: number | null;
  /** The method's pulse indicator; null for a record with no motion. */
  indicator: number | null;
  /** Peak velocity, m/s. */
  pgv: number;
  /** The direction analysed, in degrees clockwise from north; null where the record does not say. */
  azimuth: number | null;
  /** For a pair, that direction in degrees from the first component towards the second. */
  angle: number | null;
  /** Whether the pulse arrives too late in the motion to come from directivity. */
  late: boolean;
  /** The peak velocity left once the pulse is removed, over the original. */
  pgvRatio: number;
  /** The energy left once the pulse is removed, over the original. */
  energyRatio: number;
  /** The time at the middle of the strongest wavelet, s. */
  pulseTime: number | null;
}

/** The verdict on a motion, with the pulse that was extracted. */
export interface PulseClassification extends PulseVerdict {
  /** The velocity analysed and the pulse extracted from it, m/s, at steps of `dt` s. */
  traces: { dt: number; velocity: Float64Array; pulse: Float64Array };
  warnings: Warning[];
}

/** A classification without its traces and warnings, small enough to keep for every record. */
export function briefVerdict(classification: PulseClassification): PulseVerdict {
  const { traces, warnings, ...verdict } = classification;
  return verdict;
}
