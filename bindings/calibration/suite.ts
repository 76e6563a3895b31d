// The motions of a calibration: classified or as listed, each with what is known of its earthquake.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted, quoted } from '../common/format.js';
import { runNow, type Plan } from '../common/jobs/plan.js';
import { LIMITS } from '../common/limits.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { judgeEach, usableRecords } from '../pulse/suite.js';
import { alignPair, groupRecords } from '../record/pair.js';
import { checkedRecordsSchema, recordSchema, type Accelerogram } from '../record/record.js';
import { angleTo, recordAlong } from '../record/rotate.js';
import { pulsePeriodSchema, type Faulting } from '../demand/ratio-model.js';
import { entrySchema, metadataKeys, type RecordListing } from './catalogue.js';

/** What is known of a motion besides its samples. */
export interface MotionMetadata {
  /** The wavelet period Tp, s; null for a motion without a pulse. */
  pulsePeriod: number | null;
  /** Tv, the duration of the largest velocity pulse, s. */
  pulseDuration?: number;
  magnitude?: number;
  mechanism?: Faulting;
  /** m/s. */
  vs30?: number;
}

/** A record, with what a calibration needs to know of it. */
export interface CalibrationMotion extends MotionMetadata {
  record: Accelerogram;
}

export const motionKeys = { pulsePeriod: pulsePeriodSchema.nullable(), ...metadataKeys };
export const motionsSchema = z
  .array(z.object({ record: recordSchema, ...motionKeys }))
  .min(1)
  .max(LIMITS.records);

/** The options of {@link calibrationSuite}. */
export interface CalibrationSuiteOptions {
  records: readonly Accelerogram[];
  /** Several listings of one file are merged. */
  listings?: readonly RecordListing[];
  /** Use only the motions whose listing gives a pulse period. Default false. */
  listedPulses?: boolean;
}

const optionsSchema = z.strictObject({
  records: checkedRecordsSchema.min(1),
  listings: z.array(entrySchema).max(LIMITS.records).default([]),
  listedPulses: z.boolean().default(false),
});

/** A file is known by its name without the folder, the letter case or a text format's extension. */
const bareFileName = (name: string): string =>
  name
    .replace(/^.*[/\\]/, '')
    .replace(/\.(at2|csv|txt|asc|dat)$/i, '')
    .toLowerCase();

function listedMetadata(
  listings: readonly (RecordListing | undefined)[],
): Omit<MotionMetadata, 'pulsePeriod'> {
  const { file, partner, azimuth, pulsePeriod, ...metadata } = listings.reduce<Partial<RecordListing>>(
    (merged, listing) => ({ ...listing, ...merged }),
    {},
  );
  return metadata;
}

const onDemand = (make: () => Accelerogram, metadata: MotionMetadata): CalibrationMotion => ({
  get record() {
    return make();
  },
  ...metadata,
});

/** A motion that is turned has no samples of its own until they are asked for. */
export function* planCalibrationSuite(
  options: CalibrationSuiteOptions,
): Plan<{ motions: CalibrationMotion[]; warnings: Warning[] }> {
  const { records: given, listings, listedPulses } = validate(optionsSchema, options);
  const { records, warnings } = usableRecords(given, {});
  const listed = new Map<string, RecordListing>();
  for (const listing of listings)
    listed.set(bareFileName(listing.file), { ...listed.get(bareFileName(listing.file)), ...listing });
  const byKey = new Map(records.map((record) => [bareFileName(record.name), record]));
  const findListing = ({ name }: Accelerogram): RecordListing | undefined => listed.get(bareFileName(name));

  const taken = new Set<Accelerogram>();
  const motions = records.flatMap((record): CalibrationMotion[] => {
    const { partner, azimuth = 0, pulsePeriod } = findListing(record) ?? {};
    if (pulsePeriod === undefined || taken.has(record)) return [];
    const second = partner === undefined ? record : byKey.get(bareFileName(partner));
    if (!second) {
      const message = `${record.name}: its listed partner ${quoted(partner ?? '')} is not among the records`;
      throw new NearfaultError('invalid-input', message);
    }
    taken.add(record).add(second);
    const along = (): Accelerogram => {
      const pair = second === record ? undefined : alignPair([record, second]);
      return pair ? recordAlong(pair, angleTo(pair, azimuth)) : record;
    };
    return [onDemand(along, { pulsePeriod, ...listedMetadata([record, second].map(findListing)) })];
  });
  const unlisted = listedPulses
    ? []
    : groupRecords(records).filter((own) => !own.some((record) => taken.has(record)));
  for (const [i, suite] of (yield* judgeEach(unlisted)).entries()) {
    warnings.push(...suite.warnings);
    for (const motion of suite.motions) {
      const pulsePeriod = motion.verdict.isPulse ? motion.verdict.pulsePeriod : null;
      motions.push(
        onDemand(() => motion.record, { pulsePeriod, ...listedMetadata(unlisted[i].map(findListing)) }),
      );
    }
  }

  if (motions.length === 0) {
    const wanted = listedPulses ? 'a record listed with a pulse period' : 'a horizontal motion';
    throw new NearfaultError('invalid-input', `expected ${wanted}, found none among ${given.length}`);
  }
  if (listings.length > 0 && !records.some(findListing))
    warnings.push(warning('unused-override', 'No listing names any of the records, so none has an effect.'));
  const absent = [...listed].filter(([key, { pulsePeriod }]) => pulsePeriod && !byKey.has(key));
  if (absent.length > 0) {
    const message = `${counted(absent.length, 'listed pulse')} had no record, the first being ${quoted(absent[0][1].file)}.`;
    warnings.push(warning('unused-override', message));
  }
  return { motions, warnings: mergeWarnings(warnings) };
}

/**
 * Turns records into the motions of a calibration. They are classified as `assess` does it, except those whose
 * listing gives a pulse period.
 *
 * @category Research
 * @example
 * ```js
 * import { calibrationSuite, syntheticPulse } from 'nearfault';
 * const record = syntheticPulse({ period: 2, amplitude: 1 });
 * const { motions } = calibrationSuite({ records: [record], listings: [{ file: record.name, magnitude: 6.5 }] });
 * console.log(motions[0].pulsePeriod, motions[0].magnitude);
 * ```
 */
export function calibrationSuite(options: CalibrationSuiteOptions): {
  motions: CalibrationMotion[];
  warnings: Warning[];
} {
  const { motions, warnings } = runNow(planCalibrationSuite(options));
  return { motions: motions.map((motion) => ({ ...motion })), warnings };
}
