import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { percent, rounded } from '../../common/format.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, mergeWarnings, warning, type Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { PulseVerdict } from '../../pulse/classification.js';
import type { Recording } from '../../pulse/suite.js';
import { pairSchema, type RecordPair } from '../../record/pair.js';
import { recordSchema, type Accelerogram } from '../../record/record.js';
import { designSpectrumSchema, type DesignSpectrum } from '../../spectrum/design-spectrum.js';
import { keepsPulse, noted, peakSpectrum, scaled, scaleNote, squared, verdictOn } from './adjust.js';
import { measureChange, type MotionChange } from './change.js';
import {
  bestScale,
  checkingPeriods,
  cornersWithin,
  matchingPeriods,
  periodRangeSchema,
  rootMeanSquare,
  type PeriodRange,
} from './grid.js';
import {
  CLOSE,
  fivePercentCurve,
  lostPulseWarning,
  keeping,
  largestChange,
  matchNote,
  matchPartly,
  type Target,
} from './one-motion.js';

/** Beyond these, a misfit and a factor on the seed get a warning. */
const [POOR_MISFIT, LARGE_SCALE] = [0.07, 4];

/** The options of {@link matchRecord}. Give one of `record` and `pair`. */
export interface MatchRecordOptions {
  record?: Accelerogram;
  /** Its RotD100 is matched. */
  pair?: RecordPair;
  spectrum: DesignSpectrum;
  /** The shortest and the longest period to match, s. */
  periods: readonly [number, number];
  /** The factor on the seed before it is matched. Default: the one that fits best. */
  scale?: number;
  /** Goes only as far towards the target as keeps the seed's pulse. Default false. */
  keepPulse?: boolean;
}

/** A record or pair matched to a spectrum, and what that did to it. */
export interface MatchedRecord {
  name: string;
  /** One component or two, as given. */
  records: Accelerogram[];
  /** The same before matching, times `scale`. */
  seeds: Accelerogram[];
  /** The target in words. */
  description: string;
  scale: number;
  /** How far it went towards the target: 1, or with `keepPulse` also 0.5, 0.25 or 0. */
  share: number;
  iterations: number;
  /** The largest |Sa/target − 1| at `periods`. */
  misfit: number;
  /** The root mean square of the same. */
  rmsMisfit: number;
  /** 301 over the range, and the target's corners, s. */
  periods: number[];
  /** g. */
  target: number[];
  /** Sa or RotD100 of the result, g. */
  sa: number[];
  /** The verdict on the scaled seed. */
  seedPulse: PulseVerdict;
  /** The verdict on the result. */
  pulse: PulseVerdict;
  /** Whether it is still pulse-like, with Tp within a factor of 1.25 and its direction within 30°. Null where the seed has no pulse. */
  pulseKept: boolean | null;
  change: MotionChange;
  warnings: Warning[];
}

/** A table says nothing between its points, so a record that passes through at least this many of them is left alone. */
const [FEWEST_POINTS, ON_POINT] = [5, 0.002];

function meetsTarget(recording: Recording, range: PeriodRange, target: Target, isTable: boolean): boolean {
  const within = (periods: number[], tolerance: number): boolean =>
    peakSpectrum(recording, periods).every((sa, j) => Math.abs(sa / target.sa(periods[j]) - 1) <= tolerance);
  const points = isTable ? cornersWithin(target, range) : [];
  return (
    (points.length >= FEWEST_POINTS && within(points, ON_POINT)) ||
    within(matchingPeriods(range), CLOSE.tolerance)
  );
}

const optionsSchema = z
  .strictObject({
    record: recordSchema.optional(),
    pair: pairSchema.optional(),
    spectrum: designSpectrumSchema,
    periods: periodRangeSchema,
    scale: z.number().min(0.001).max(1000).optional(),
    keepPulse: z.boolean().default(false),
  })
  .check(
    rule(({ record, pair }) =>
      !record === !pair ? `expected one of record and pair, found ${record ? 'both' : 'neither'}` : undefined,
    ),
  );

/**
 * Matches one component, or the RotD100 of a pair, to a 5 %-damped spectrum by adding wavelets, and says whether its
 * pulse survived. The final velocity and displacement stay as they were. Periods are in s and Sa in g.
 *
 * @remarks
 * There are 80 periods to a decade. At each, the largest peak of the response and up to three more above the target get
 * a wavelet, whose amplitudes come from damped least squares. Steps go on until the misfit is 2 % (4 % after 15 steps),
 * or 30 times; periods in between that stray then join the rest for up to 24 more. These constants were found by trial.
 * A misfit above 7 % draws a warning.
 *
 * A record with fewer than ten samples to the shortest period is delivered at a finer step. Periods just outside the
 * range change too. A record that already meets the target comes back unchanged.
 *
 * @category Core
 * @example
 * ```js
 * import { matchRecord, syntheticMotion } from 'nearfault';
 *
 * const { pair } = syntheticMotion({ magnitude: 6.5, distance: 10, vs30: 500, pulseLike: true });
 * const spectrum = { type: 'ec8-type-1', ground: 'B', ag: 0.35 };
 * const { misfit, pulseKept, records } = matchRecord({ pair, spectrum, periods: [0.2, 2] });
 * console.log(misfit, pulseKept, records.length);
 * ```
 */
export function matchRecord(options: MatchRecordOptions): MatchedRecord {
  const { record, pair, spectrum, periods: range, keepPulse, ...given } = validate(optionsSchema, options);
  const curve = fivePercentCurve(spectrum);
  const warnings = curve.check(...range);
  const { recording: source, warnings: ofPair } = pair
    ? squared(pair)
    : { recording: [record as Accelerogram] as const, warnings: [] };
  const name = source.map((component) => component.name).join(' + ');
  if (source.every(({ acceleration }) => absolutePeak(acceleration) < 1e-12))
    throw new NearfaultError('invalid-record', `${name}: expected some motion, found only zeros`);

  const grid = matchingPeriods(range);
  const isMet = meetsTarget(scaled(source, given.scale ?? 1), range, curve, spectrum.type === 'table');
  const scale = given.scale ?? (isMet ? 1 : bestScale(peakSpectrum(source, grid), grid.map(curve.sa)));
  const seed: Recording = scale === 1 ? source : noted(scaled(source, scale), scaleNote(scale));
  const seedPulse = verdictOn(seed);
  let iterations = 0;
  const attempt = (part: number): Recording => {
    if (isMet) return seed;
    const matched = matchPartly(seed, range, curve, part);
    iterations += matched.iterations;
    return noted(matched.recording, matchNote(range));
  };
  const { recording, share } =
    keepPulse && seedPulse.isPulse
      ? largestChange(seed, keeping(seedPulse), attempt)
      : { recording: attempt(1), share: 1 };

  const periods = checkingPeriods(range, curve);
  const [sa, target] = [peakSpectrum(recording, periods), periods.map(curve.sa)];
  const misfits = sa.map((value, j) => Math.abs(value / target[j] - 1));
  const misfit = Math.max(...misfits);
  const pulse = verdictOn(recording);
  const pulseKept = seedPulse.isPulse ? keepsPulse(seedPulse, pulse) : null;
  const off = `${percent(misfit)} off the target at ${rounded(periods[misfits.indexOf(misfit)])} s`;
  if (pulseKept === false) warnings.push(lostPulseWarning(name, seedPulse, pulse));
  if (isMet)
    warnings.push(
      assumption(
        'already-matched',
        `${name} meets the target where that is given, and is not changed. It is at most ${off}.`,
      ),
    );
  else if (share < 1 || misfit > POOR_MISFIT) {
    const cause =
      share < 1
        ? `, since ${share > 0 ? `only ${percent(share)} of the change` : 'no change'} keeps its pulse`
        : '';
    warnings.push(warning('poor-match', `${name} is ${off}${cause}.`, { kind: 'misfit' }));
  }
  if (scale > LARGE_SCALE || scale < 1 / LARGE_SCALE)
    warnings.push(
      warning(
        'large-scale-factor',
        `${name} is scaled by ${rounded(scale)}. Check its unit, or take a seed nearer the target.`,
      ),
    );
  return {
    name,
    records: [...recording],
    seeds: [...seed],
    description: curve.description,
    scale,
    share,
    iterations,
    misfit,
    rmsMisfit: rootMeanSquare(misfits),
    periods,
    target,
    sa,
    seedPulse,
    pulse,
    pulseKept,
    change: measureChange(seed, recording),
    warnings: mergeWarnings(warnings, ofPair),
  };
}
