import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { checkFileSize, LIMITS } from '../../common/limits.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings } from '../../common/warnings.js';
import { channelsToRecords } from './channels.js';
import { recordFile } from '../formats/file.js';
import { WORKBOOK } from '../formats/foreign.js';
import { detectFormat } from '../formats/index.js';
import { recordsAmong, strictLog, type Reading } from './read-many.js';
import type { RecordDefaults, RecordSet } from './record-set.js';
import { timeStepSchema } from '../record.js';
import { isZip, zipEntries, type ZipEntry } from './zip.js';

export type { RecordDefaults, RecordSet };

/** Agencies put a zip for each station inside a zip for the event, and no deeper. */
const DEEPEST_ARCHIVE = 3;

/** The options of {@link readRecords}. */
export interface ReadRecordsOptions extends RecordDefaults {
  /** The file's name or path: it names the records and the errors. */
  name: string;
  /** The file's content. */
  data: string | Uint8Array;
}

export const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as [AccelerationUnit];

export const recordDefaultKeys = {
  unit: z.enum(UNIT_NAMES).optional().describe('The unit of files that state none.'),
  dt: timeStepSchema.optional().describe('The time step of files that state none, s.'),
};

export const contentSchema = z.custom<string | Uint8Array>(
  (data) => typeof data === 'string' || Object.prototype.toString.call(data) === '[object Uint8Array]',
  "expected the file's content as a string or a Uint8Array",
);

const optionsSchema = z.strictObject({ name: z.string().min(1), data: contentSchema, ...recordDefaultKeys });

/** What has been unpacked so far. Archives inside an archive share its limits. */
interface Unpacked {
  bytes: number;
  files: number;
}

function filesIn(archive: Uint8Array, unpacked: Unpacked, depth: number): ZipEntry[] {
  if (depth >= DEEPEST_ARCHIVE)
    throw new NearfaultError(
      'limit-exceeded',
      `expected zip archives nested at most ${DEEPEST_ARCHIVE} deep, found more`,
    );
  const entries = zipEntries(archive, LIMITS.records - unpacked.files);
  if (entries.some(({ path }) => path === '[Content_Types].xml' || path === 'mimetype'))
    throw new NearfaultError('unknown-format', WORKBOOK);
  unpacked.files += entries.length;
  for (const { size } of entries) unpacked.bytes += size;
  within('unpacked', () => checkFileSize(unpacked.bytes));
  // Hidden files are left out, as in a folder.
  return entries.filter(({ path }) => !/(^|\/)(\.[^./]|__MACOSX\/)/.test(path));
}

export interface NamedFile {
  name: string;
  /** Called once, so that only one file is in memory at a time. */
  content(): string | Uint8Array;
}

/** Reads a file, or each file of an archive in turn. */
export function* readEachFile(
  file: NamedFile,
  defaults: RecordDefaults,
  unpacked: Unpacked = { bytes: 0, files: 0 },
  depth = 0,
): Generator<Reading> {
  const { name } = file;
  const open = (): RecordSet | ZipEntry[] => {
    const data = file.content();
    return within(name, () => {
      checkFileSize(data.length);
      if (typeof data !== 'string' && isZip(data)) return filesIn(data, unpacked, depth);
      const text = recordFile(data);
      return channelsToRecords(name, detectFormat(text).read(text), defaults);
    });
  };
  let content: Reading['content'] | ZipEntry[];
  try {
    content = open();
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    content = error;
  }
  if (!Array.isArray(content)) return yield { name, content };
  for (const entry of content) {
    const path = `${name}/${entry.path}`;
    yield* readEachFile(
      { name: path, content: () => within(path, entry.content) },
      defaults,
      unpacked,
      depth + 1,
    );
  }
}

/**
 * Reads the accelerograms in one file or zip archive, recognising each format by content. Accelerations come back in g,
 * and time steps in s.
 *
 * @example
 * ```js
 * import { readRecords } from 'nearfault';
 *
 * const data = 'time (s),acceleration (cm/s2)\n0,1.5\n0.01,-2.5\n0.02,1\n';
 * const { records, warnings } = readRecords({ name: 'site.csv', data });
 * console.log(records[0].dt, records[0].acceleration, warnings);
 * ```
 */
export function readRecords(options: ReadRecordsOptions): RecordSet {
  const { name, data, ...defaults } = validate(optionsSchema, options);
  const log = strictLog();
  const records = [...recordsAmong(name, readEachFile({ name, content: () => data }, defaults), log)];
  return { records, warnings: mergeWarnings(log.warnings) };
}
