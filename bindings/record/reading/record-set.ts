// What every stage of reading takes and gives.
import type { AccelerationUnit } from '../../common/units.js';
import type { Warning } from '../../common/warnings.js';
import type { Accelerogram } from '../record.js';

/** What to assume of a file that does not say. A file's own unit and step always win. */
export interface RecordDefaults {
  unit?: AccelerationUnit;
  /** s. */
  dt?: number;
  /** The sheets to read of any workbook, by name or by number from 1. Default: all that hold a record and are not hidden. */
  sheet?: string | number | (string | number)[];
}

/** Records, and the warnings from reading them. */
export interface RecordSet {
  records: Accelerogram[];
  warnings: Warning[];
}
