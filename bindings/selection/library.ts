// The candidates for selection: classified records, and catalogue entries whose files are not at hand.
import { NearfaultError } from '../common/errors.js';
import { counted, rounded } from '../common/format.js';
import type { Plan } from '../common/jobs/plan.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { mean } from '../numerics/statistics.js';
import { names, type PulseOverride } from '../pulse/overrides.js';
import type { Motion } from '../pulse/suite.js';
import { findOrigins, reasonWords, whyOutside, type Origin, type RecordLimits } from './limits.js';
import { catalogueMetadata, type RecordMetadata } from './metadata.js';
import type { Catalogue, CatalogueEntry } from './peer-catalogue.js';
import { measuredAtScale, type Measures, type Scaling } from './rescale.js';

export interface Candidate extends Origin, Measures {
  name: string;
  /** s; null without a pulse. */
  pulsePeriod: number | null;
  motion?: Motion;
  entry?: CatalogueEntry;
}

/** PEER's pulse periods stand, unless the user says otherwise. Where it lists none, the classifier decides. */
export function catalogueOverrides(
  catalogue: Catalogue | undefined,
  recordNames: ReadonlySet<string>,
): PulseOverride[] {
  return (catalogue?.entries ?? []).flatMap(({ pulsePeriod, components }) =>
    components.flatMap(({ file }) =>
      pulsePeriod && recordNames.has(file) ? [{ record: file, pulsePeriod }] : [],
    ),
  );
}

function fromCatalogue(catalogue: Catalogue, entry: CatalogueEntry, periods: readonly number[]): Candidate[] {
  const [shortest, longest] = [catalogue.periods[0], catalogue.periods[catalogue.periods.length - 1]];
  const outside = periods.find((period) => period < shortest || period > longest);
  if (outside !== undefined)
    throw new NearfaultError(
      'out-of-range',
      `The catalogue's spectra run from ${shortest} to ${longest} s, but the selection needs ${outside} s.`,
    );
  const places = catalogue.periods.map(log);
  const logs = entry.components.map(({ psa }) =>
    periods.map((period) => interpolate(places, psa.map(log), log(period))),
  );
  const { pulsePeriod, components } = entry;
  if (pulsePeriod === null)
    return components.map(({ file }, i) => ({ name: file, pulsePeriod, psa: logs[i].map(exp), entry }));
  // The pulse's direction is unknown without the files, so the geometric mean stands in for it.
  return [
    {
      name: components.map(({ file }) => file).join(' + '),
      pulsePeriod,
      psa: periods.map((_, j) => exp(mean(logs.map((row) => row[j])))),
      entry,
    },
  ];
}

const UNUSABLE = 'unusable';

export interface Library {
  motions: readonly Motion[];
  /** Of every record that was given, used or not. */
  recordNames: ReadonlySet<string>;
  catalogue?: Catalogue;
  metadata?: readonly RecordMetadata[];
  exclude?: readonly string[];
  overrides?: readonly PulseOverride[];
}

export function* measureCandidates(
  { motions, recordNames, catalogue, metadata = [], exclude = [], overrides }: Library,
  scaling: Scaling,
  limits?: RecordLimits,
): Plan<{ candidates: Candidate[]; warnings: Warning[] }> {
  const { periods, period } = scaling;
  const entries = new Map(
    (catalogue?.entries ?? []).flatMap((entry) => entry.components.map(({ file }) => [file, entry])),
  );
  const listed = (catalogue?.entries ?? [])
    .filter(({ components }) => !components.some(({ file }) => recordNames.has(file)))
    .flatMap((entry) => fromCatalogue(catalogue as Catalogue, entry, periods))
    .filter(
      ({ name }) =>
        !name.split(' + ').some((file) => exclude.some((pattern) => names(pattern, { name: file }))),
    );
  const files = (name: string): { name: string }[] => name.split(' + ').map((file) => ({ name: file }));
  const recordings = [
    ...motions.map((motion) => motion.source ?? [motion.record]),
    ...listed.map(({ name }) => files(name)),
  ];
  const origins = findOrigins(recordings, [...catalogueMetadata(catalogue), ...metadata]);
  const reasons = origins.map(({ metadata: known }) =>
    (known?.lowestFrequency ?? 0) * period > 1 ? UNUSABLE : whyOutside(known, limits),
  );

  const judged = yield* measuredAtScale(
    motions.filter((_, i) => !reasons[i]),
    scaling,
    overrides,
  );
  const byRecord = new Map(recordings.map(([first], i) => [first, origins[i]]));
  const recorded = judged.measured.map(({ motion, ...measures }): Candidate => {
    const { name, isPulse, pulsePeriod } = motion.verdict;
    return {
      name,
      pulsePeriod: isPulse ? pulsePeriod : null,
      ...measures,
      motion,
      entry: entries.get(name.split(' + ')[0]),
      ...byRecord.get(motion.source?.[0] ?? motion.record),
    };
  });

  const unusable = reasons.filter((reason) => reason === UNUSABLE).length;
  const outside = reasons.filter((reason): reason is string => reason !== undefined && reason !== UNUSABLE);
  const notes = {
    filters:
      unusable > 0 &&
      `${counted(unusable, 'candidate')} left out, because their filters make them unusable at ${rounded(period)} s.`,
    'outside-limits': outside.length > 0 && `These are left out: ${reasonWords(outside, 'candidate')}.`,
    'doubtful-verdict':
      judged.doubtful > 0 &&
      `${counted(judged.doubtful, 'candidate')} left out, because once scaled they are neither clearly with a pulse nor without.`,
  };
  return {
    candidates: [
      ...recorded,
      ...listed.flatMap((candidate, i) =>
        reasons[motions.length + i] ? [] : { ...candidate, ...origins[motions.length + i] },
      ),
    ],
    warnings: Object.entries(notes).flatMap(([kind, message]) =>
      message ? warning('record-skipped', message, { kind }) : [],
    ),
  };
}
