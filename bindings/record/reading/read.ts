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
 * @remarks
 * A record takes its file's name; in a file of several channels the component follows it. Its `reading` says how the
 * file was understood.
 *
 * Plain text may have one column, time and acceleration, several channels, one channel wrapped over rows, or times
 * along the first row. The unit comes from a heading, a row of units or a note such as `Units: g`. The step comes from
 * the times, from a count and a step on the first line, or from a note such as `dt = 10 ms` or `Sampling rate: 100 Hz`.
 * Two different steps or units are refused, as are gaps, uneven times, a count that differs from the header's, and
 * commas that could be separators or decimal marks. Text that is not Unicode is read as Windows-1252.
 *
 * - K-NET and KiK-net counts are scaled and lose their mean, and their CSV loses its stated offsets.
 * - Film records are interpolated linearly: at 0.001 s for USC and Caltech, and at 0.005 s for SMC and CSMIP V1, or
 *   0.002 s where the points are under 0.004 s apart on average.
 * - Binary SAC always needs `unit`, since few files follow the nm/s² that SAC prescribes.
 * - miniSEED 2 and 3 may hold integers, floats or Steim's compressions. Whole numbers are counts: their mean is removed
 *   and the rest divided by the StationXML's sensitivity. A warning says when the analogue response strays over 5 %
 *   from that between 0.1 and 25 Hz. Seismometers are refused. Other numbers are taken as acceleration and need `unit`.
 * - In a workbook, hidden sheets are read only if chosen, and a formula gives its saved value. Workbooks with a
 *   password, and `.xlsb`, are not read.
 * - Archives may be nested 3 deep. Files in them that hold no acceleration are passed over and listed.
 * - A sensor on a structure or over 5 m deep, and a peak over 5 % from the header's, draw a warning. A sample equal to
 *   the declared mark of a missing value is an error.
 *
 * @category Core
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
