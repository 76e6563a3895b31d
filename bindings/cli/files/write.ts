import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { onFile } from './system-error.js';

/** The options of {@link saveFiles}. */
export interface SaveFilesOptions {
  /** Created if missing. Other files in it are left alone. */
  directory: string;
  /** The content of each file, by name. */
  files: Readonly<Record<string, string>>;
}

const optionsSchema = z.strictObject({
  directory: z.string().min(1),
  files: z.record(z.string(), z.string()),
});

/**
 * Writes files whole or not at all: none takes its place until all are on the disk.
 *
 * @example
 * ```js
 * import { syntheticPulse, writeRecord } from 'nearfault';
 * import { saveFiles } from 'nearfault/node';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * saveFiles({ directory: 'saved', files: { 'pulse.csv': writeRecord({ record, format: 'csv' }) } });
 * ```
 */
export function saveFiles(options: SaveFilesOptions): void {
  const { directory, files } = validate(optionsSchema, options);
  const names = Object.keys(files);
  onFile('write', directory, () => {
    for (const name of names) {
      if (name !== basename(name))
        throw new NearfaultError('invalid-input', `files: expected a plain file name, found ${name}`);
      if (statSync(join(directory, name), { throwIfNoEntry: false })?.isFile() === false) {
        throw new NearfaultError(
          'cannot-write',
          `${join(directory, name)}: cannot write it: it is not a plain file`,
        );
      }
    }
    const created = mkdirSync(directory, { recursive: true });
    const staging = mkdtempSync(join(directory, '.nearfault-'));
    try {
      for (const name of names) writeFileSync(join(staging, name), files[name]);
      for (const name of names) renameSync(join(staging, name), join(directory, name));
    } catch (error) {
      if (created) rmSync(created, { recursive: true, force: true });
      throw error;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}

export function writeFile(path: string, content: string): void {
  saveFiles({ directory: dirname(path), files: { [basename(path)]: content } });
}
