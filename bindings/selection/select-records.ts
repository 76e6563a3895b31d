// A selection from the user's own site and library: checked, classified, chosen and scaled.
import { runNow, type Plan } from '../common/jobs/plan.js';
import { rule, validate } from '../common/validate.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import {
  hazardPeriodSchema,
  returnPeriodSchema,
  settingSchema,
  type SeismicSetting,
} from '../hazard/options.js';
import { judgementKeys, type RecordJudgements } from '../pulse/overrides.js';
import { classifyRecords } from '../pulse/suite.js';
import { aboutUsedRecords } from '../pulse/used-warnings.js';
import { processRecord } from '../record/process.js';
import { checkedRecordsSchema, type Accelerogram } from '../record/record.js';
import { catalogueOverrides } from './library.js';
import { metadataSchema, type RecordMetadata } from './metadata.js';
import { catalogueSchema, type Catalogue } from './peer-catalogue.js';
import { selectFrom } from './select.js';
import { selectionKeys, type RecordSelection, type SelectionSettings } from './selection.js';

/** The options of {@link selectRecords}. */
export interface SelectRecordsOptions extends SeismicSetting, SelectionSettings, RecordJudgements {
  /** The structure's period, s. */
  period: number;
  /** Years. */
  returnPeriod: number;
  /** The library. Give these, a catalogue, or both. */
  records?: readonly Accelerogram[];
  catalogue?: Catalogue;
  /** From `readRecordMetadata`, for the limits. A catalogue brings its own. */
  metadata?: readonly RecordMetadata[];
}

export const countRule = rule<{ count: number; pulseCount?: number }>(({ count, pulseCount = 0 }) =>
  pulseCount > count
    ? [['pulseCount'], `expected at most the count of ${count}, found ${pulseCount}`]
    : undefined,
);

const optionsSchema = settingSchema
  .extend({
    ...selectionKeys,
    ...judgementKeys,
    period: hazardPeriodSchema,
    returnPeriod: returnPeriodSchema,
    records: checkedRecordsSchema.default([]),
    catalogue: catalogueSchema.optional(),
    metadata: metadataSchema.optional(),
  })
  .check(countRule);

export function* planSelection(
  options: SelectRecordsOptions,
): Plan<RecordSelection & { records: Accelerogram[]; warnings: Warning[] }> {
  const valid = validate(optionsSchema, options);
  const {
    records,
    catalogue,
    exclude,
    overrides,
    period,
    returnPeriod,
    count,
    pulseCount,
    maxScale,
    strengthRatio,
    periods,
    seed,
    limits,
    metadata,
    ...setting
  } = valid;
  const model = buildSiteModel(setting);
  const recordNames = new Set(records.map(({ name }) => name));
  const judgements = { exclude, overrides: [...catalogueOverrides(catalogue, recordNames), ...overrides] };
  const suite = yield* classifyRecords(records, judgements);
  const { selection, motions, warnings } = yield* selectFrom(
    model,
    { motions: suite.motions, recordNames, catalogue, metadata, ...judgements },
    valid,
  );
  const scaled = motions.flatMap((motion, i) =>
    motion
      ? [
          processRecord({
            record: motion.record,
            steps: [{ type: 'scale', factor: selection.selected[i].scale }],
          }),
        ]
      : [],
  );
  // An exclusion may name a catalogue entry.
  const ofRecords = suite.warnings.filter(({ code }) => code !== 'unused-override' || !catalogue);
  const ofSelected = aboutUsedRecords(
    ofRecords,
    records,
    motions.flatMap((motion) => motion ?? []),
  );
  return { ...selection, records: scaled, warnings: mergeWarnings(warnings, ofSelected, model.warnings) };
}

/**
 * Selects and scales records for the near-source hazard: ordinary ones to match the conditional spectrum, and pulses by
 * bins of their period. `records` holds the scaled motions, in the order of `selected`, for those that are available.
 * Periods are in s, the return period in years, and Sa in g.
 *
 * @remarks
 * Each motion is classified again at its scale, and left out if its kind is then unclear. Without a pulse, the best of
 * 20 sets of spectra is drawn from the target, each takes its nearest record, and two passes of exchanges lower the
 * squared error of the mean plus twice that of σ. With a pulse, each bin's records match the model's C_R at five
 * periods from 0.7 to 1.4 times the structure's. A bin is never filled from its neighbours. A median over 22 % off, a σ
 * over 0.2 off or a C_R over 35 % off draws `poor-match`.
 *
 * PEER's pulse period replaces the classifier's. A catalogue entry without its files is judged by Tp alone and scaled
 * by its geometric mean, so select again once you have the files.
 *
 * @category Core
 * @example
 * ```js
 * import { selectRecords, syntheticPulse } from 'nearfault';
 *
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const { level, selected } = selectRecords({
 *   site: { x: -5, y: 0, vs30: 400 },
 *   faults: [{ name: 'Main', trace: [[0, 0], [60, 0]], magnitudes }],
 *   period: 1,
 *   returnPeriod: 2475,
 *   records: [1, 2, 3, 4, 6].map((period) => syntheticPulse({ amplitude: 1.5, period })),
 *   count: 2,
 *   pulseCount: 2,
 * });
 * console.log(level, selected.map(({ name, scale }) => [name, scale]));
 * ```
 */
export function selectRecords(
  options: SelectRecordsOptions,
): RecordSelection & { records: Accelerogram[]; warnings: Warning[] } {
  return runNow(planSelection(options));
}
