import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings } from '../../common/warnings.js';
import { readMany, type NamedFile } from '../../record/read-many.js';
import {
  checkFileSize,
  readRecords,
  recordDefaultKeys,
  type RecordDefaults,
  type RecordSet,
} from '../../record/read.js';
import { onFile } from './system-error.js';

export function readBytes(path: string): Uint8Array {
  return onFile('read', path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new NearfaultError('cannot-read', `${path}: expected a file, found a device`);
    within(path, () => checkFileSize(stats.size));
    return readFileSync(path);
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

function readPath(path: string, defaults: RecordDefaults): RecordSet {
  if (!onFile('read', path, () => statSync(path).isDirectory()))
    return readRecords({ name: path, data: readBytes(path), ...defaults });
  const files = filesUnder(path).map((name): NamedFile => ({ name, content: () => readBytes(name) }));
  return readMany(path, files, (name, data) => readRecords({ name, data, ...defaults }));
}

export interface LoadRecordsOptions extends RecordDefaults {
  /** Files, folders, zip archives or globs. In a folder or archive, files that are not records are passed over and listed. */
  files: readonly string[];
  /** What relative paths start from. Default: the working directory. */
  directory?: string;
}

const optionsSchema = z.strictObject({
  files: z.array(z.string().min(1)).max(LIMITS.records),
  directory: z.string().default('.'),
  ...recordDefaultKeys,
});

/** Reads records from disk, in the order given. */
export function loadRecords(options: LoadRecordsOptions): RecordSet {
  const { files, directory, ...defaults } = validate(optionsSchema, options);
  const sets = files.flatMap((pattern) => expand(pattern, directory)).map((path) => readPath(path, defaults));
  return {
    records: sets.flatMap(({ records }) => records),
    warnings: mergeWarnings(sets.flatMap(({ warnings }) => warnings)),
  };
}
