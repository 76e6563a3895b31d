import * as xml from 'fast-xml-parser';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import type { Fault } from '../fault.js';
import { fileSchema, textOf, type FileOptions } from './file.js';
import { faultsOfNrml } from './nrml.js';

/**
 * The simple faults of an OpenQuake NRML source model, in longitude and latitude. Every other source is named in a
 * warning; pass the warnings on as `sourceWarnings`, so that they reach the results.
 */
export function readSourceModel(options: FileOptions): { faults: Fault[]; warnings: Warning[] } {
  const file = validate(fileSchema, options);
  return faultsOfNrml(xml, textOf(file), file.name);
}
