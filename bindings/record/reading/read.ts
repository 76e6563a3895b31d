import * as z from 'zod';
import { NearfaultError, within } from '../../common/errors.js';
import { checkFileSize } from '../../common/limits.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings } from '../../common/warnings.js';
import { choiceSchema } from '../../table/choose-column.js';
import { MOST_SHEETS } from '../../table/workbook/workbook.js';
import { isStationXml, readStationXml, type Sensor } from '../formats/seed/station-xml.js';
import { timeStepSchema } from '../record.js';
import { readEachFile, sensorsAmong } from './each-file.js';
import { recordsAmong, strictLog } from './read-many.js';
import type { RecordDefaults, RecordSet } from './record-set.js';

export type { RecordDefaults, RecordSet };

/** The options of {@link readRecords}. */
export interface ReadRecordsOptions extends RecordDefaults {
  /** The file's name or path: it names the records and the errors. */
  name: string;
  /** The file's content. */
  data: string | Uint8Array;
  /** For miniSEED that holds counts: the content of its StationXML, unless `data` is an archive with that in it. */
  stationXml?: string | Uint8Array;
}

export const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as [AccelerationUnit];

export const recordDefaultKeys = {
  unit: z.enum(UNIT_NAMES).optional().describe('The unit of files that state none.'),
  dt: timeStepSchema.optional().describe('The time step of files that state none, s.'),
  sheet: z
    .union([choiceSchema, z.array(choiceSchema).min(1).max(MOST_SHEETS)])
    .optional()
    .describe(
      'The sheets to read of any workbook, by name or by number from 1. Default: all that hold a record.',
    ),
};

/** The keys of `RecordDefaults`, from among a command's flags or a study's settings. */
export const pickDefaults = ({ unit, dt, sheet }: RecordDefaults): RecordDefaults => ({ unit, dt, sheet });

export const contentSchema = z.custom<string | Uint8Array>(
  (data) => typeof data === 'string' || Object.prototype.toString.call(data) === '[object Uint8Array]',
  "expected the file's content as a string or a Uint8Array",
);

const optionsSchema = z.strictObject({
  name: z.string().min(1),
  data: contentSchema,
  stationXml: contentSchema.optional(),
  ...recordDefaultKeys,
});

function givenSensors(stationXml: string | Uint8Array): () => readonly Sensor[] {
  const sensors = within('stationXml', () => {
    checkFileSize(stationXml.length);
    if (isStationXml(stationXml)) return readStationXml(stationXml);
    throw new NearfaultError('invalid-input', 'expected the content of an FDSN StationXML file');
  });
  return () => sensors;
}

/**
 * Reads the accelerograms in one file, workbook or archive, recognising each format by content. Accelerations come back in g,
 * and time steps in s.
 *
 * @example
 * ```js
 * import { readRecords } from 'nearfault';
 *
 * const data = 'time (s),acceleration (cm/s2)\n0,1.5\n0.01,-2.5\n0.02,1\n';
 * const { records, warnings } = readRecords({ name: 'site.csv', data });
 * console.log(records[0].dt, records[0].acceleration, warnings);
 * ```
 */
export function readRecords(options: ReadRecordsOptions): RecordSet {
  const { name, data, stationXml, ...defaults } = validate(optionsSchema, options);
  const file = { name, content: () => data };
  const sensors = stationXml === undefined ? sensorsAmong(() => [file]) : givenSensors(stationXml);
  const log = strictLog();
  const records = [...recordsAmong(name, readEachFile(file, { ...defaults, sensors }), log)];
  if (records.length === 0 && log.ifEmpty) throw log.ifEmpty;
  return { records, warnings: mergeWarnings(log.warnings) };
}
