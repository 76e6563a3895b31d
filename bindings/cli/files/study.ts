import { dirname, isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { setShownUnits } from '../../common/shown-units.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings } from '../../common/warnings.js';
import { recordDefaultKeys, type RecordDefaults, type RecordSet } from '../../record/reading/read.js';
import type { Accelerogram } from '../../record/record.js';
import { withInputs } from '../../study/schema/named-files.js';
import { readStudy } from '../../study/schema/parse.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { readBytes, streamRecords, type RecordStream } from './read.js';
import { spoolRecords } from './spool.js';

/** The options of {@link loadStudy}. */
export interface LoadStudyOptions extends RecordDefaults {
  /** The path of the study file. */
  file: string;
  /** Files, folders or globs that replace the study's records, relative to the working directory. */
  records?: readonly string[];
  /** As for `loadRecords`. */
  skipUnreadable?: boolean;
}

const optionsSchema = z.strictObject({
  file: z.string().min(1),
  records: z.array(z.string().min(1)).optional(),
  skipUnreadable: z.boolean().optional(),
  ...recordDefaultKeys,
});

/** Reads a study with the source models, curves, spectra and refits that it names. */
function readWithInputs(file: string): ResolvedStudy {
  return withInputs(readStudy({ name: file, data: readBytes(file) }), file, {
    read: (name) => readBytes(isAbsolute(name) ? name : join(dirname(file), name)),
  });
}

/** For a command, whose tables and figures are from now on in the study's units. */
export function readStudyFile(file: string): ResolvedStudy {
  const study = readWithInputs(file);
  setShownUnits(study.units);
  return study;
}

type LoadedStudy = RecordSet & { study: ResolvedStudy };

function load(options: LoadStudyOptions, list: (records: RecordStream) => Accelerogram[]): LoadedStudy {
  const { file, records: replacements, skipUnreadable, ...given } = validate(optionsSchema, options);
  const study = readWithInputs(file);
  const source = {
    files: replacements ?? study.records.files,
    unit: given.unit ?? study.records.unit,
    dt: given.dt ?? study.records.dt,
    sheet: given.sheet ?? study.records.sheet,
  };
  const stream = streamRecords({ ...source, skipUnreadable, directory: replacements ? '.' : dirname(file) });
  const records = list(stream);
  return {
    study: { ...study, records: { ...study.records, ...source } },
    records,
    warnings: mergeWarnings(stream.warnings),
  };
}

/**
 * Reads a study file and its records. The result can be passed to `assess` as it is.
 *
 * @category Core
 * @example
 * ```js
 * import { loadStudy } from 'nearfault/node';
 *
 * const { study, records } = loadStudy({ file: 'study.yaml', records: ['records'] });
 * console.log(study.title, records.length);
 * ```
 */
export function loadStudy(options: LoadStudyOptions): LoadedStudy {
  return load(options, (stream) => [...stream]);
}

export type StudyFlags = Pick<LoadStudyOptions, 'records' | keyof RecordDefaults>;

/** For a command: an unreadable record is reported and left out, and a great many wait on disk. */
export function commandStudy(file: string, { records, unit, dt, sheet }: StudyFlags): LoadedStudy {
  const loaded = load({ file, records, unit, dt, sheet, skipUnreadable: true }, spoolRecords);
  setShownUnits(loaded.study.units);
  return loaded;
}
