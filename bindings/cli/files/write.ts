import { basename } from 'node:path';
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { withStaging } from './staging.js';

/** The options of {@link saveFiles}. */
export interface SaveFilesOptions {
  /** Created if missing. Files of the same names are replaced, and others are left alone. */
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
 * @category Core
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
  const nested = names.find((name) => name !== basename(name));
  if (nested !== undefined)
    throw new NearfaultError('invalid-input', `files: expected a plain file name, found ${nested}`);
  withStaging(directory, (staging) => {
    for (const name of names) staging.add(name, [files[name]]);
    for (const name of names) staging.place(name);
  });
}
