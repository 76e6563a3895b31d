// The candidates for selection: classified records, and catalogue entries whose files are not at hand.
import { NearfaultError } from '../common/errors.js';
import { counted, rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { interpolate } from '../numerics/interpolate.js';
import { mean } from '../numerics/statistics.js';
import { names, type PulseOverride } from '../pulse/overrides.js';
import type { Motion } from '../pulse/suite.js';
import { responseSpectrum } from '../spectrum/elastic.js';
import type { Catalogue, CatalogueEntry } from './peer-catalogue.js';

export interface Candidate {
  name: string;
  /** s; null without a pulse. */
  pulsePeriod: number | null;
  /** As recorded, at the periods of the selection, g. */
  psa: number[];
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

export interface Library {
  motions: readonly Motion[];
  /** Of every record that was given, used or not. */
  recordNames: ReadonlySet<string>;
  catalogue?: Catalogue;
  exclude?: readonly string[];
}

export function measureCandidates(
  { motions, recordNames, catalogue, exclude = [] }: Library,
  periods: readonly number[],
  period: number,
): { candidates: Candidate[]; warnings: Warning[] } {
  const entries = new Map(
    (catalogue?.entries ?? []).flatMap((entry) => entry.components.map(({ file }) => [file, entry])),
  );
  const recorded = motions.map((motion): Candidate => {
    const { name, isPulse, pulsePeriod } = motion.verdict;
    return {
      name,
      pulsePeriod: isPulse ? pulsePeriod : null,
      psa: responseSpectrum({ record: motion.record, periods }).psa,
      motion,
      entry: entries.get(name.split(' + ')[0]),
    };
  });
  const listed =
    catalogue?.entries
      .filter(({ components }) => !components.some(({ file }) => recordNames.has(file)))
      .flatMap((entry) => fromCatalogue(catalogue, entry, periods)) ?? [];
  const all = [
    ...recorded,
    ...listed.filter(
      ({ name }) =>
        !name.split(' + ').some((file) => exclude.some((pattern) => names(pattern, { name: file }))),
    ),
  ];

  const candidates = all.filter(({ entry }) => (entry?.lowestFrequency ?? 0) * period <= 1);
  const message = `${counted(all.length - candidates.length, 'candidate')} left out, because their filters make them unusable at ${rounded(period)} s.`;
  return { candidates, warnings: candidates.length < all.length ? [warning('record-skipped', message)] : [] };
}
