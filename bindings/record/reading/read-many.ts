import { NearfaultError } from '../../common/errors.js';
import { counted } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { RecordSet } from './record-set.js';
import type { Accelerogram } from '../record.js';

/** What one file held, or why it could not be read. */
export interface Reading {
  name: string;
  /** A StationXML holds no record, but serves the others. */
  content: RecordSet | NearfaultError | 'StationXML';
}

export interface ReadingLog {
  warnings: Warning[];
  /** Given each damaged record. It throws, or notes it and lets the reading go on. */
  onFailure(error: NearfaultError): void;
  /** What to say if no record is found anywhere, although nothing failed. */
  ifEmpty?: NearfaultError;
}

export function strictLog(): ReadingLog {
  return {
    warnings: [],
    onFailure(error) {
      throw error;
    },
  };
}

/** The records of a file, folder or archive, one at a time. Files inside it that are no records are listed. */
export function* recordsAmong(
  source: string,
  readings: Iterable<Reading>,
  log: ReadingLog,
): Generator<Accelerogram> {
  const skipped: string[] = [];
  let reason: NearfaultError | undefined;
  let [found, stations] = [0, false];
  const listAt = log.warnings.length;
  for (const { name, content } of readings) {
    if (content === 'StationXML') {
      stations = true;
      log.ifEmpty ??= new NearfaultError(
        'unknown-format',
        `${name}: this is StationXML, which holds no record. Give it together with its miniSEED`,
      );
      continue;
    }
    if (!(content instanceof NearfaultError)) {
      log.warnings.push(...content.warnings);
      yield* content.records;
    } else if (
      name === source ||
      (content.code !== 'unknown-format' && content.code !== 'not-acceleration')
    ) {
      log.onFailure(content);
    } else {
      // A file that is nearly a record explains an empty result best.
      if (reason?.code !== 'not-acceleration') reason = content;
      skipped.push(name.startsWith(source) ? name.slice(source.length).replace(/^[/\\]/, '') : name);
      continue;
    }
    found++;
  }
  const files = counted(skipped.length, 'file');
  if (found === 0 && (skipped.length > 0 || !stations))
    log.onFailure(
      new NearfaultError(
        'unknown-format',
        `${source}: expected records, found none among ${files}${reason ? `. ${reason.message}` : ''}`,
      ),
    );
  else if (skipped.length > 0)
    log.warnings.splice(
      listAt,
      0,
      warning(
        'file-skipped',
        `${source}: passed over ${files} with no acceleration record: ${skipped.join(', ')}`,
      ),
    );
}
