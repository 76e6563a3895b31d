import { NearfaultError } from '../common/errors.js';
import { counted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { mergeWarnings, warning } from '../common/warnings.js';
import type { RecordSet } from './read.js';

export interface NamedFile {
  name: string;
  /** Called once, so that only one file is in memory at a time. */
  content(): Uint8Array;
}

/** Reads the records among the files of a folder or archive. Other files are listed; a damaged record is an error. */
export function readMany(
  container: string,
  files: readonly NamedFile[],
  read: (name: string, data: Uint8Array) => RecordSet,
): RecordSet {
  if (files.length > LIMITS.records) {
    throw new NearfaultError(
      'limit-exceeded',
      `${container}: expected at most ${LIMITS.records} files, found ${files.length}`,
    );
  }
  const skipped: string[] = [];
  let reason: NearfaultError | undefined;
  const sets = files.flatMap((file) => {
    try {
      return [read(file.name, file.content())];
    } catch (error) {
      if (
        !(error instanceof NearfaultError) ||
        (error.code !== 'unknown-format' && error.code !== 'not-acceleration')
      )
        throw error;
      // A file that is nearly a record explains an empty result best.
      if (reason?.code !== 'not-acceleration') reason = error;
      skipped.push(
        file.name.startsWith(container) ? file.name.slice(container.length).replace(/^[/\\]/, '') : file.name,
      );
      return [];
    }
  });
  if (sets.length === 0)
    throw new NearfaultError(
      'unknown-format',
      `${container}: expected records, found none among ${counted(files.length, 'file')}${reason ? `. ${reason.message}` : ''}`,
    );
  const listed = `${container}: passed over ${counted(skipped.length, 'file')} with no acceleration record: ${skipped.join(', ')}`;
  return {
    records: sets.flatMap(({ records }) => records),
    warnings: mergeWarnings(
      skipped.length > 0 ? [warning('file-skipped', listed)] : [],
      sets.flatMap(({ warnings }) => warnings),
    ),
  };
}
