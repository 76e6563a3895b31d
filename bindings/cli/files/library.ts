// A study with its library of records and their catalogue, as `select` and `suite` read them.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { warning } from '../../common/warnings.js';
import type { RecordLimits } from '../../selection/limits.js';
import { isPeerReport, readRecordMetadata } from '../../selection/metadata.js';
import { readPeerCatalogue, type Catalogue } from '../../selection/peer-catalogue.js';
import type { FlagValues } from '../definitions/flag.js';
import type { libraryFlags } from '../definitions/suites.js';
import { readBytes } from './read.js';
import { commandStudy, type StudyFlags } from './study.js';

type Flags = StudyFlags & FlagValues<typeof libraryFlags>;

/** Those of these values that were given. */
export const givenValues = <Values extends object>(values: Values): Partial<Values> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;

export const flagLimits = ({ magnitude, distance, vs30, perEarthquake }: Flags): RecordLimits =>
  givenValues({ magnitude, distance, vs30, perEarthquake });

/** The one named, or else the one that PEER puts beside the files of a download, unless the study has its own. */
function catalogueFile(
  file: string,
  { catalogue, records }: Flags,
  study: ReturnType<typeof commandStudy>['study'],
): string | undefined {
  if (catalogue !== undefined || study.records.catalogue) return catalogue;
  return study.records.files
    .map((folder) => join(resolve(records ? '.' : dirname(file), folder), '_SearchResults.csv'))
    .find(existsSync);
}

/** The study's `records.catalogue` holds the metadata. PEER's report also has spectra, which come as `catalogue`. */
export function loadLibrary(
  file: string,
  flags: Flags,
): ReturnType<typeof commandStudy> & { catalogue?: Catalogue } {
  const { study, records, warnings: reading } = commandStudy(file, flags);
  // A choice from the rest of a library is still a whole result, so a file that cannot be read is no failure.
  const warnings = reading.map((item) =>
    item.code === 'record-failed'
      ? warning('file-skipped', `${item.message.replace(/\.?$/, '.')} It is left out of the library.`, {
          kind: 'unreadable',
          severity: 'caution',
        })
      : item,
  );
  const name = catalogueFile(file, flags, study);
  if (name === undefined) return { study, records, warnings };
  const data = readBytes(name);
  return {
    study: { ...study, records: { ...study.records, catalogue: readRecordMetadata({ name, data }) } },
    records,
    warnings,
    catalogue: isPeerReport(data) ? readPeerCatalogue({ name, data }) : undefined,
  };
}
