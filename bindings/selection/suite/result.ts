import type { SiteSpecificSpectrum } from '../../hazard/design/result.js';
import type { MotionChange } from '../matching/change.js';
import type { RecordMetadata } from '../metadata.js';
import type { PairOrientation } from './candidates.js';
import type { PairMeasure, SuiteCode } from './codes.js';
import type { SuiteRule } from './rules.js';

/** One pair of a suite. */
export interface SuitePair {
  /** Its two records in the library. */
  name: string;
  /** The whole factor on both components. */
  scale: number;
  /** The verdict on the pair as it is delivered. */
  isPulse: boolean;
  /** s; null without a pulse. */
  pulsePeriod: number | null;
  /** The same before matching, s. */
  seedPulsePeriod: number | null;
  /** Null where the scaled seed has no pulse. */
  pulseKept: boolean | null;
  orientation: PairOrientation;
  /** The turn, in degrees from the first recorded component towards the second. */
  angle: number;
  /** As delivered. `azimuth` is in degrees from north, `dt` in s and `pga` in g. */
  components: {
    name: string;
    direction: string;
    azimuth: number | null;
    dt: number;
    npts: number;
    pga: number;
  }[];
  earthquake: string | null;
  station: string | null;
  metadata: RecordMetadata | null;
  /** What matching did to the scaled seed; null without matching. */
  change: MotionChange | null;
  /** At the suite's `periods`, by its `measure`, g. */
  sa: number[];
}

/** Pairs of records selected and scaled, or matched, under the rules of a code. No compliance is claimed. */
export interface RecordSuite {
  code: SuiteCode;
  match: 'none' | 'mean' | 'each';
  /** Whether every rule in `rules` is met. */
  passes: boolean;
  rules: SuiteRule[];
  /** Those with a pulse first. */
  pairs: SuitePair[];
  /** The target in words. */
  description: string;
  nearFault: boolean;
  /** How many pulses were asked for, from what probability and on what ground; null where nothing set them. */
  pulses: { wanted: number | null; probability: number | null; basis: string };
  /** The pairs in the library, and those of them within the limits. */
  library: { pairs: number; usable: number };
  replaced: { rejected: string; replacement: string }[];
  measure: PairMeasure;
  /** Where the rules are checked, s. */
  periods: number[];
  /** Without the code's factor, g. */
  target: number[];
  /** Of the pairs, g. */
  mean: number[];
  /** The standard deviation of their ln Sa; null for a single pair. */
  scatter: number[] | null;
  /** The same of the scaled seeds; null without matching. */
  seedScatter: number[] | null;
  /** Where the target is the site's own MCE_R. */
  mce?: SiteSpecificSpectrum;
}
