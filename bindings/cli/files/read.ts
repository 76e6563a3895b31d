import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { checkFileSize, LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../../common/warnings.js';
import { readEachFile, sensorsAmong } from '../../record/reading/each-file.js';
import { recordsAmong, strictLog, type Reading } from '../../record/reading/read-many.js';
import { recordDefaultKeys, type RecordDefaults, type RecordSet } from '../../record/reading/read.js';
import type { Accelerogram } from '../../record/record.js';
import { noteInput } from './inputs.js';
import { onFile } from './system-error.js';

export function readBytes(path: string): Uint8Array {
  noteInput(path);
  return fileBytes(path);
}

function fileBytes(path: string): Uint8Array {
  return onFile('read', path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new NearfaultError('cannot-read', `${path}: expected a file, found a device`);
    within(path, () => checkFileSize(stats.size));
    return readFileSync(path);
  });
}

/** Files up to this size share one buffer, since fresh memory for each costs more than reading it. */
const SHARED_BYTES = 4 * 1024 * 1024;

/** Like `fileBytes`, but each result is good only until the next call. */
function reusingReader(): (path: string) => Uint8Array {
  const buffer = Buffer.allocUnsafeSlow(SHARED_BYTES);
  return (path) =>
    onFile('read', path, () => {
      const stats = statSync(path);
      if (!stats.isFile() || stats.size >= SHARED_BYTES) return fileBytes(path);
      const descriptor = openSync(path, 'r');
      try {
        const length = readSync(descriptor, buffer, 0, SHARED_BYTES, 0);
        return length === stats.size ? buffer.subarray(0, length) : fileBytes(path);
      } finally {
        closeSync(descriptor);
      }
    });
}

/** Linked folders are not followed, since they can form a loop. */
function filesUnder(folder: string): string[] {
  const entries = onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

function expand(pattern: string, base: string): string[] {
  const path = isAbsolute(pattern) ? pattern : join(base, pattern);
  if (existsSync(path) || !/[*?[{]/.test(pattern)) return [path];
  // Loaded on demand, to keep start-up short.
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof import('tinyglobby');
  const glob = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const matches = globSync(glob, {
    cwd: base,
    expandDirectories: false,
    absolute: isAbsolute(pattern),
  }).sort();
  if (matches.length === 0) throw new NearfaultError('cannot-read', `${path}: no file matches this pattern`);
  return matches.map((match) => (isAbsolute(match) ? match : join(base, match)));
}

/** The options of {@link loadRecords}. */
export interface LoadRecordsOptions extends RecordDefaults {
  /** Files, folders, archives or globs, with the StationXML of any miniSEED among them. In a folder or archive, files that are not records are passed over and listed. */
  files: readonly string[];
  /** What relative paths start from. Default: the working directory. */
  directory?: string;
  /** Turns an unreadable record into a `record-failed` warning, unless none can be read. Default false: it is an error. */
  skipUnreadable?: boolean;
}

/** Records that are read one at a time, as they are asked for. It can be gone through once. */
export interface RecordStream extends Iterable<Accelerogram> {
  /** The number of files: an estimate of the number of records. */
  readonly length: number;
  /** Those of the files read so far. */
  readonly warnings: Warning[];
}

const optionsSchema = z.strictObject({
  files: z.array(z.string().min(1)).max(LIMITS.records),
  directory: z.string().default('.'),
  skipUnreadable: z.boolean().default(false),
  ...recordDefaultKeys,
});

const NO_RECORD = ['unknown-format', 'not-acceleration'];

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/**
 * Reads records from disk one at a time, in the order given, so that any number fit in memory.
 *
 * @category Core
 * @example
 * ```js
 * import { intensityMeasures } from 'nearfault';
 * import { streamRecords } from 'nearfault/node';
 *
 * for (const record of streamRecords({ files: ['records'] })) console.log(intensityMeasures({ record }).pgv); // m/s
 * ```
 */
export function streamRecords(options: LoadRecordsOptions): RecordStream {
  const { files, directory, skipUnreadable, ...defaults } = validate(optionsSchema, options);
  const sources = files
    .flatMap((pattern) => expand(pattern, directory))
    .map((path) => ({ path, names: isFolder(path) ? filesUnder(path) : [path] }));
  const length = sources.reduce((count, { names }) => count + names.length, 0);
  if (length > LIMITS.records)
    throw new NearfaultError('limit-exceeded', `expected at most ${LIMITS.records} files, found ${length}`);

  for (const { path } of sources) noteInput(path);

  const log = strictLog();
  let firstFailure: NearfaultError | undefined;
  if (skipUnreadable) {
    log.onFailure = (error) => {
      firstFailure ??= error;
      log.warnings.push(warning('record-failed', error.message));
    };
  }
  const read = reusingReader();
  const sensors = sensorsAmong(() =>
    sources.flatMap(({ names }) => names.map((name) => ({ name, content: () => readBytes(name) }))),
  );
  function* readings(names: readonly string[]): Generator<Reading> {
    for (const name of names) {
      for (const reading of readEachFile({ name, content: () => read(name) }, { ...defaults, sensors })) {
        // What a folder holds beside its records, such as an earlier report, is no input.
        if (!(reading.content instanceof NearfaultError) || !NO_RECORD.includes(reading.content.code))
          noteInput(name);
        yield reading;
      }
    }
  }
  function* all(): Generator<Accelerogram> {
    for (const { path, names } of sources) {
      for (const record of recordsAmong(path, readings(names), log)) {
        found = true;
        yield record;
      }
    }
    const failure = firstFailure ?? log.ifEmpty;
    if (failure && !found) throw failure;
  }
  let found = false;
  const records = all();
  return { length, warnings: log.warnings, [Symbol.iterator]: () => records };
}

/**
 * Reads records from disk, in the order given.
 *
 * @category Core
 * @example
 * ```js
 * import { loadRecords } from 'nearfault/node';
 *
 * const { records, warnings } = loadRecords({ files: ['records/*.AT2'] });
 * console.log(records.map(({ name }) => name), warnings);
 * ```
 */
export function loadRecords(options: LoadRecordsOptions): RecordSet {
  const stream = streamRecords(options);
  return { records: [...stream], warnings: mergeWarnings(stream.warnings) };
}
