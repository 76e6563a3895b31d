// Turns the records that a user supplies into the motions that a structure is run through.
import { NearfaultError } from '../common/errors.js';
import { counted, rounded } from '../common/format.js';
import { asJobs, runNow, type Plan } from '../common/jobs/plan.js';
import { warning, type Warning } from '../common/warnings.js';
import { absolutePeak } from '../numerics/statistics.js';
import { withoutDuplicates } from '../record/duplicates.js';
import { identify, isSynthetic, isVertical, orientationWarnings } from '../record/identity.js';
import { alignPair, groupRecords, type RecordPair } from '../record/pair.js';
import type { Accelerogram } from '../record/record.js';
import { angleTo, recordAlong } from '../record/rotate.js';
import { classifyByBaker2007 } from './baker-2007.js';
import { briefVerdict, type PulseClassification, type PulseVerdict } from './classification.js';
import { names, unusedJudgements, type PulseOverride, type RecordJudgements } from './overrides.js';
import { classifyByShahiBaker2014 } from './shahi-baker-2014.js';

/** The verdict on a motion of a study, and where the motion came from. */
export interface MotionVerdict extends PulseVerdict {
  synthetic: boolean;
  /** Whether the study replaced the classifier's verdict, period or direction. */
  overridden: boolean;
  /** Whether it was selected from a library to match the hazard. */
  selected: boolean;
}

/** One horizontal motion, classified. */
export interface Motion {
  record: Accelerogram;
  verdict: MotionVerdict;
  /** The name of its pair, where both components are motions. */
  recording?: string;
  /** The names of the two records that it was rotated from. */
  components?: string[];
  /** The pair that it comes from. */
  source?: Recording;
}

export interface Suite {
  motions: Motion[];
  warnings: Warning[];
}

/** A pair, or a component without a partner. */
export type Recording = RecordPair | readonly [Accelerogram];

/** More than any record has shown, in g: the unit is probably wrong. */
const IMPLAUSIBLE_PGA = 5;

/** Drops what cannot stand for horizontal shaking: exclusions, repeats, verticals and zeros. */
export function usableRecords(
  given: readonly Accelerogram[],
  judgements: RecordJudgements,
): { records: Accelerogram[]; warnings: Warning[] } {
  const { records, warnings } = withoutDuplicates(given);
  const usable = records.filter((record) => {
    const pga = absolutePeak(record.acceleration);
    const exclusion = judgements.exclude?.find((pattern) => names(pattern, record));
    if (exclusion !== undefined) {
      warnings.push(warning('record-skipped', `${exclusion} is excluded by the study and is not used.`));
      return false;
    }
    const fault = isVertical(record)
      ? 'is a vertical component'
      : pga < 1e-12
        ? 'holds no motion'
        : undefined;
    if (fault) warnings.push(warning('record-skipped', `${record.name} ${fault} and is not used.`));
    else if (pga > IMPLAUSIBLE_PGA)
      warnings.push(warning('suspect-record', `${record.name} peaks at ${rounded(pga)} g; check its unit.`));
    return !fault;
  });
  const synthetic = usable.filter(isSynthetic).length;
  if (synthetic > 0)
    warnings.push(
      warning(
        'synthetic-record',
        `${synthetic} of ${counted(usable.length, 'record')} ${synthetic === 1 ? 'is' : 'are'} synthetic, not recorded.`,
      ),
    );
  return {
    records: usable,
    warnings: [...warnings, ...orientationWarnings(usable), ...unusedJudgements(judgements, given)],
  };
}

function classify(recording: Recording, azimuth: number | undefined): PulseClassification {
  if (recording.length === 1) {
    if (azimuth === undefined) return classifyByBaker2007(recording[0]);
    throw new NearfaultError(
      'invalid-input',
      `${recording[0].name}: an override of the azimuth needs both horizontal components, but this one has no partner`,
    );
  }
  const pair = alignPair(recording);
  if (azimuth === undefined) return classifyByShahiBaker2014(pair);
  const angle = angleTo(pair, azimuth);
  return { ...classifyByBaker2007(recordAlong(pair, angle)), angle };
}

/** What the classifier and the study make of a recording. It holds no samples, so it is cheap to send and to store. */
export interface Judgement {
  verdict: MotionVerdict;
  /** Whether a pair gives one motion, at the verdict's angle, in place of its two components. */
  rotated: boolean;
  warnings: Warning[];
}

export function judge(recording: Recording, overrides: readonly PulseOverride[] = []): Judgement {
  const override = overrides.findLast(({ record: pattern }) =>
    recording.some((record) => names(pattern, record)),
  );
  const classification = classify(recording, override?.azimuth);
  const verdict: MotionVerdict = {
    ...briefVerdict(classification),
    ...(override && {
      isPulse: override.isPulse ?? true,
      pulsePeriod: override.pulsePeriod ?? classification.pulsePeriod,
    }),
    synthetic: recording.some(isSynthetic),
    overridden: override !== undefined,
    selected: false,
  };
  const warnings = classification.warnings.filter(
    ({ code }) => code !== 'pulse-period-at-limit' || (verdict.isPulse && !override?.pulsePeriod),
  );
  if (override) {
    const words = ({ isPulse, pulsePeriod }: PulseVerdict): string =>
      isPulse ? `a pulse of ${rounded(pulsePeriod ?? 0)} s` : 'no pulse';
    const direction = override.azimuth === undefined ? '' : ` at azimuth ${override.azimuth}`;
    warnings.push(
      warning(
        'overridden-record',
        `${verdict.name}: the study sets ${words(verdict)}${direction}; the classifier found ${words(classification)}.`,
      ),
    );
  }
  return { verdict, rotated: verdict.isPulse || override?.azimuth !== undefined, warnings };
}

/** A pulse-like pair gives one motion, along its pulse. Any other pair gives both its components. */
export function recordingMotions(
  recording: Recording,
  { verdict, rotated, warnings }: Judgement = judge(recording),
): Suite {
  if (recording.length === 1) return { motions: [{ record: recording[0], verdict }], warnings };
  if (rotated) {
    // Made when it is asked for, so that a suite holds no samples of its own.
    const motion = {
      get record(): Accelerogram {
        return recordAlong(alignPair(recording), verdict.angle ?? 0);
      },
      verdict,
      components: recording.map(({ name }) => name),
      source: recording,
    };
    return { motions: [motion], warnings };
  }
  const motions = recording.map((component) => ({
    record: component,
    recording: verdict.name,
    source: recording,
    verdict: {
      ...verdict,
      name: component.name,
      azimuth: identify(component).azimuth ?? null,
      angle: null,
    },
  }));
  return { motions, warnings };
}

export const JUDGE = {
  kind: 'judgeRecording',
  run: ({ recording, overrides }: { recording: Recording; overrides?: readonly PulseOverride[] }) =>
    judge(recording, overrides),
};

/** The motions of each recording. */
export function* judgeEach(
  recordings: readonly Recording[],
  overrides?: readonly PulseOverride[],
): Plan<Suite[]> {
  const judged = yield* asJobs('Finding pulses', JUDGE, recordings, (recording) => ({
    recording,
    overrides,
  }));
  return recordings.map((recording, i) => recordingMotions(recording, judged[i]));
}

export function* classifyRecords(
  records: readonly Accelerogram[],
  judgements: RecordJudgements,
): Plan<Suite> {
  const { records: usable, warnings } = usableRecords(records, judgements);
  const suites = yield* judgeEach(groupRecords(usable), judgements.overrides);
  return {
    motions: suites.flatMap(({ motions }) => motions),
    warnings: [...warnings, ...suites.flatMap((suite) => suite.warnings)],
  };
}

export const buildSuite = (records: readonly Accelerogram[], judgements: RecordJudgements): Suite =>
  runNow(classifyRecords(records, judgements));
