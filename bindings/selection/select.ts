import type { ResolvedConventions } from '../common/conventions.js';
import { NearfaultError } from '../common/errors.js';
import { counted, percent } from '../common/format.js';
import { rule, validate } from '../common/validate.js';
import { assumption, mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { conditionalSpectrumAt } from '../hazard/results/conditional-spectrum.js';
import {
  hazardPeriodSchema,
  returnPeriodSchema,
  settingSchema,
  type SeismicSetting,
} from '../hazard/options.js';
import { hazardAt } from '../hazard/integrals/period-hazard.js';
import { buildSiteModel, type SiteModel } from '../hazard/integrals/site-model.js';
import { requireReachable, spectrumPeriods } from '../hazard/results/uniform-hazard.js';
import { exp, log } from '../kernel/math.js';
import { seededRandom } from '../numerics/random.js';
import { logSpaced, sum } from '../numerics/statistics.js';
import { judgementKeys, type RecordJudgements } from '../pulse/overrides.js';
import { buildSuite, type Motion } from '../pulse/suite.js';
import { aboutUsedRecords } from '../pulse/used-warnings.js';
import { identify } from '../record/identity.js';
import { processRecord } from '../record/process.js';
import { recordsSchema, type Accelerogram } from '../record/record.js';
import { binWarnings, distanceWarnings, spectrumWarnings } from './fit-warnings.js';
import { columnMoments, matchSpectrum } from './jayaram-2011.js';
import { measureCandidates, catalogueOverrides, type Candidate, type Library } from './library.js';
import { metadataSchema, type RecordMetadata } from './metadata.js';
import { catalogueSchema, type Catalogue } from './peer-catalogue.js';
import { matchPulses } from './pulse-bins.js';
import {
  selectionKeys,
  type ResolvedSelectionSettings,
  type SelectedRecord,
  type RecordSelection,
  type SelectionSettings,
} from './selection.js';

export interface SelectionRequest extends ResolvedSelectionSettings {
  period: number;
  returnPeriod: number;
  conventions: ResolvedConventions;
}

function matchedPeriods(model: SiteModel, { period, periods }: SelectionRequest): number[] {
  const band = logSpaced(period / 5, 3 * period, 16).filter((own) => Math.abs(log(own / period)) > 0.05);
  const covered = new Set(spectrumPeriods(model, band));
  return [...new Set([...(periods ?? band.filter((own) => covered.has(own))), period])].sort((a, b) => a - b);
}

function tooFew(
  kind: string,
  wanted: number,
  usable: number,
  all: number,
  maxScale: number,
  notes: string,
): NearfaultError {
  const scaling = usable < all ? ` within a scale factor of ${maxScale} (${all} without that limit)` : '';
  return new NearfaultError(
    'out-of-range',
    `The library is too small: the selection needs ${counted(wanted, 'record')} ${kind}, and it has ${usable}${scaling}.${notes}`,
  );
}

/** The candidates without those of an earthquake that has more than its share among the chosen, whose first few stay. */
function withoutCrowding(
  candidates: readonly Candidate[],
  chosen: readonly Candidate[],
  most = Infinity,
): readonly Candidate[] {
  const fellows = (earthquake?: string): Candidate[] =>
    chosen.filter((other) => earthquake && other.earthquake === earthquake);
  return candidates.filter((candidate) => {
    const own = fellows(candidate.earthquake);
    return own.length <= most || own.slice(0, most).includes(candidate);
  });
}

function describeMetadata({ entry, metadata }: Candidate): SelectedRecord['metadata'] {
  if (!metadata) return null;
  const {
    rsn = 0,
    event = '',
    station = '',
    mechanism = '',
    magnitude = null,
    rjb = null,
    rrup = null,
    vs30 = null,
    lowestFrequency = null,
  } = metadata;
  return {
    rsn,
    event,
    station,
    magnitude,
    mechanism,
    rjb,
    rrup,
    vs30,
    pulsePeriod: entry?.pulsePeriod ?? null,
    lowestFrequency,
  };
}

/** The selection, with the motion of each selected record that has one. */
export function selectFrom(
  model: SiteModel,
  library: Library,
  request: SelectionRequest,
): { selection: RecordSelection; motions: (Motion | undefined)[]; warnings: Warning[] } {
  const { period, returnPeriod, count, maxScale, limits } = request;
  requireReachable(model, returnPeriod);
  const hazard = hazardAt(model, period);
  const level = hazard.level('nearSource', returnPeriod);
  const { pulseProbability, pulsePeriods, mean } = hazard.disaggregate(level, 'occurrence');
  const periods = matchedPeriods(model, request);
  const target = conditionalSpectrumAt(model, period, level, mean.noPulse ?? mean.all, periods);
  const { candidates: screened, warnings } = measureCandidates(library, {
    periods,
    period,
    level,
    maxScale,
    limits,
  });
  let candidates: readonly Candidate[] = screened;
  const scaleToLevel = ({ psa }: Candidate): number => level / psa[periods.indexOf(period)];
  const eligible = (hasPulse: boolean, wanted: number, least: number): Candidate[] => {
    const all = candidates.filter(({ pulsePeriod }) => (pulsePeriod !== null) === hasPulse);
    const usable = all.filter((candidate) => scaleToLevel(candidate) <= maxScale);
    if (usable.length < least)
      throw tooFew(
        hasPulse ? 'with a pulse' : 'without a pulse',
        wanted,
        usable.length,
        all.length,
        maxScale,
        warnings.map(({ message }) => ` ${message}`).join('') +
          (candidates.length < screened.length
            ? ` At most ${limits?.perEarthquake} may come from one earthquake.`
            : ''),
      );
    return usable;
  };

  const pulseCount = pulsePeriods ? (request.pulseCount ?? Math.round(count * pulseProbability)) : 0;
  const choose = (): {
    binned: ReturnType<typeof matchPulses>;
    pool: Candidate[];
    spectra: number[][];
    picks: number[];
  } => {
    const binned = pulsePeriods
      ? matchPulses(
          { ...request, pulses: pulsePeriods },
          eligible(true, pulseCount, Math.min(pulseCount, 1)),
          pulseCount,
        )
      : [];
    const pool = eligible(false, count - pulseCount, count - pulseCount);
    const spectra = pool.map((candidate) =>
      candidate.psa.map((value) => log(value * scaleToLevel(candidate))),
    );
    const picks =
      count > pulseCount
        ? matchSpectrum(target, spectra, count - pulseCount, seededRandom(request.seed))
        : [];
    const chosen = [...binned.flatMap((bin) => bin.chosen), ...picks.map((i) => pool[i])];
    const before = candidates.length;
    candidates = withoutCrowding(candidates, chosen, limits?.perEarthquake);
    return candidates.length < before ? choose() : { binned, pool, spectra, picks };
  };
  const { binned, pool, spectra, picks } = choose();
  const moments = picks.length > 0 ? columnMoments(picks.map((i) => spectra[i])) : undefined;
  const match = moments
    ? { median: moments.map(({ centre }) => exp(centre)), sigma: moments.map(({ spread }) => spread) }
    : null;

  const filled = binned.filter(({ chosen }) => chosen.length > 0);
  const weighted = [
    ...filled.flatMap(({ chosen }) =>
      chosen.map((candidate) => ({ candidate, weight: pulseProbability / filled.length / chosen.length })),
    ),
    ...picks.map((i) => ({ candidate: pool[i], weight: (1 - pulseProbability) / picks.length })),
  ];
  const total = sum(weighted.map(({ weight }) => weight));
  if (total < 0.95)
    warnings.push(
      warning(
        'few-records',
        `The set has no record ${picks.length > 0 ? 'with' : 'without'} a pulse, though those are ${percent(1 - total)} of the hazard.`,
      ),
    );
  const selected = weighted.map(({ candidate, weight }): SelectedRecord => {
    const { name, pulsePeriod, psa, motion } = candidate;
    const scale = scaleToLevel(candidate);
    const described = {
      azimuth: (motion && identify(motion.record).azimuth) ?? null,
      available: motion !== undefined,
      metadata: describeMetadata(candidate),
    };
    return {
      name,
      scale,
      weight: weight / total,
      pulsePeriod,
      ...described,
      psa: psa.map((value) => value * scale),
    };
  });
  const missing = selected.filter(({ available }) => !available);
  if (missing.length > 0) {
    const pulses = missing.some(({ pulsePeriod }) => pulsePeriod !== null)
      ? ' Those with a pulse were chosen by period alone, and scaled by their geometric mean; select again with their files.'
      : '';
    warnings.push(
      assumption(
        'catalogue-only',
        `${missing.length} of the selected records are known only from the catalogue, so their samples are not written.${pulses}`,
      ),
    );
  }
  const bins = binned.map(({ bin }) => bin);
  return {
    selection: { period, level, pulseProbability, target, match, bins, selected },
    motions: weighted.map(({ candidate }) => candidate.motion),
    warnings: [
      ...warnings,
      ...bins.flatMap(binWarnings),
      ...(match ? spectrumWarnings(target, match) : []),
      ...(limits?.distance ? [] : distanceWarnings(selected, mean.all.rrup)),
    ],
  };
}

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
    records: recordsSchema.default([]),
    catalogue: catalogueSchema.optional(),
    metadata: metadataSchema.optional(),
  })
  .check(countRule);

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
  const suite = buildSuite(records, judgements);
  const { selection, motions, warnings } = selectFrom(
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
