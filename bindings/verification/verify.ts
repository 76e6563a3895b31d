import { NearfaultError } from '../common/errors.js';
import { DEMAND } from './cases/demand.js';
import { DESIGN_MOTIONS } from './cases/design-motions.js';
import { ELEMENTARY } from './cases/elementary.js';
import { FRAMES } from './cases/frames.js';
import { SECTIONS } from './cases/sections.js';
import { GROUND_MOTION } from './cases/ground-motion.js';
import { HAZARD } from './cases/hazard.js';
import { HYSTERESIS } from './cases/hysteresis.js';
import { OSCILLATORS } from './cases/oscillators.js';
import { PREDICTED_IDA } from './cases/predicted-ida.js';
import { PULSE_HAZARD } from './cases/pulse-hazard.js';
import { PULSES } from './cases/pulses.js';
import { RATIOS } from './cases/ratio-models.js';
import { RECORDS } from './cases/records.js';
import { RISK } from './cases/risk.js';
import { STATIC_PROCEDURES } from './cases/static-procedures.js';
import { newDigest, type Digest } from './digest.js';
import type { Trial, VerificationBasis } from './trial.js';

/** One value whose answer is known. */
export interface VerificationCase {
  /** The function, rule or model under test. */
  method: string;
  /** The quantity, with its unit. */
  name: string;
  /** Null only with an `error`. */
  expected: number | null;
  /** Null where the method gave no number. */
  obtained: number | null;
  /** The largest difference that passes, in the unit of the quantity. Null only with an `error`. */
  tolerance: number | null;
  passed: boolean;
  basis: VerificationBasis;
  /** Where the expected value comes from. */
  source: string;
  /** Why the method could not be run. */
  error?: string;
}

/** What {@link verify} found. */
export interface Verification {
  /** The release that was verified. */
  nearfault: string;
  /** Whether every case passed. */
  passed: boolean;
  cases: VerificationCase[];
  /** SHA-256 of every bit of every result, in hexadecimal. One release has one digest, in every runtime. */
  digest: string;
}

const TRIALS = [
  ELEMENTARY,
  RECORDS,
  PULSES,
  HYSTERESIS,
  OSCILLATORS,
  FRAMES,
  SECTIONS,
  GROUND_MOTION,
  HAZARD,
  PULSE_HAZARD,
  RATIOS,
  DEMAND,
  STATIC_PROCEDURES,
  DESIGN_MOTIONS,
  PREDICTED_IDA,
  RISK,
];

function runTrial({ method, basis, source, run }: Trial, digest: Digest): VerificationCase[] {
  try {
    const checks = run((result) => (digest.add(result), result));
    return checks.map(({ name, expected, obtained: value, tolerance }) => {
      digest.add(value);
      const obtained = typeof value === 'number' && Number.isFinite(value) ? value : null;
      const passed = obtained !== null && Math.abs(obtained - expected) <= tolerance;
      return { method, name, expected, obtained, tolerance, passed, basis, source };
    });
  } catch (cause) {
    if (cause instanceof NearfaultError && cause.code === 'kernel-unavailable') throw cause;
    digest.add('failed');
    const error = cause instanceof Error ? cause.message : String(cause);
    const nothing = { expected: null, obtained: null, tolerance: null };
    return [{ method, name: 'Runs to its end', ...nothing, passed: false, basis, source, error }];
  }
}

/**
 * Runs built-in cases with known answers through every kernel and method, here and now. It takes a second or two. A case
 * that fails is reported, not thrown. Each case names its unit.
 *
 * @remarks
 * A case's `basis` is `closed-form`, `third-party`, or `second-implementation`: the published equations written again
 * by this project, which tests the code and not the science. The ground-motion coefficients of both implementations
 * come from one transcription, GEM's, which the third-party cases sample. Our own refits and pulse-like IDA tables have
 * no outside answer, and only the digest covers them. An error in a coefficient that the samples do not reach can pass.
 *
 * @category Core
 * @example
 * ```js
 * import { verify } from 'nearfault';
 *
 * const { passed, cases, digest } = verify();
 * console.log(passed, cases.length, digest);
 * ```
 */
export function verify(): Verification {
  const digest = newDigest();
  const cases = TRIALS.flat().flatMap((trial) => runTrial(trial, digest));
  const passed = cases.every((one) => one.passed);
  return { nearfault: PACKAGE_VERSION, passed, cases, digest: digest.hex() };
}
