import { dirname } from 'node:path';
import * as z from 'zod';
import { validate } from '../../common/validate.js';
import { recordDefaultKeys, type RecordDefaults, type RecordSet } from '../../record/read.js';
import { readStudy } from '../../study/parse.js';
import type { ResolvedStudy } from '../../study/schema.js';
import { withDemandInputs } from './demand-inputs.js';
import { withHazardInputs } from './hazard-inputs.js';
import { loadRecords, readBytes } from './read.js';

export interface LoadStudyOptions extends RecordDefaults {
  /** The path of the study file. */
  file: string;
  /** Files, folders or globs that replace the study's records, relative to the working directory. */
  records?: readonly string[];
}

const optionsSchema = z.strictObject({
  file: z.string().min(1),
  records: z.array(z.string().min(1)).optional(),
  ...recordDefaultKeys,
});

/** Reads a study with the source models, curves, spectra and refits that it names. */
export function readStudyFile(file: string): ResolvedStudy {
  return withDemandInputs(withHazardInputs(readStudy({ name: file, data: readBytes(file) }), file), file);
}

/** Reads a study file and its records. The result can be passed to `assess` as it is. */
export function loadStudy(options: LoadStudyOptions): RecordSet & { study: ResolvedStudy } {
  const { file, records: replacements, ...given } = validate(optionsSchema, options);
  const study = readStudyFile(file);
  const source = {
    files: replacements ?? study.records.files,
    unit: given.unit ?? study.records.unit,
    dt: given.dt ?? study.records.dt,
  };
  const set = loadRecords({ ...source, directory: replacements ? '.' : dirname(file) });
  return { study: { ...study, records: { ...study.records, ...source } }, ...set };
}
