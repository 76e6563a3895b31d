import * as z from 'zod';
import { NearfaultError, within } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { decodeText } from '../common/text.js';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../common/units.js';
import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import type { Channel, Format } from './formats/format.js';
import { peerAt2 } from './formats/peer-at2.js';
import { recordSchema, timeStepSchema, type Accelerogram } from './record.js';

const FORMATS: readonly Format[] = [peerAt2];

/** What to assume of a file that does not say. A file's own unit and step always win. */
export interface RecordDefaults {
  unit?: AccelerationUnit;
  /** s. */
  dt?: number;
}

export interface ReadRecordsOptions extends RecordDefaults {
  /** The file's name or path: it names the records and the errors. */
  name: string;
  /** The file's content. */
  data: string | Uint8Array;
}

export interface RecordSet {
  records: Accelerogram[];
  warnings: Warning[];
}

const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as [AccelerationUnit];

export const recordDefaultKeys = {
  unit: z.enum(UNIT_NAMES).optional().describe('The unit of files that state none.'),
  dt: timeStepSchema.optional().describe('The time step of files that state none, s.'),
};

export const contentSchema = z.custom<string | Uint8Array>(
  (data) => typeof data === 'string' || Object.prototype.toString.call(data) === '[object Uint8Array]',
  "expected the file's content as a string or a Uint8Array",
);

const optionsSchema = z.strictObject({ name: z.string().min(1), data: contentSchema, ...recordDefaultKeys });

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${LIMITS.fileBytes / 1024 / 1024} MiB, found ${Math.ceil(bytes / 1024 / 1024)} MiB`,
  );
}

function toRecord(name: string, channel: Channel, defaults: RecordDefaults): Accelerogram {
  const { samples, unit = defaults.unit, dt = defaults.dt, ...metadata } = channel;
  if (!unit) {
    throw new NearfaultError(
      'invalid-record',
      `the file states no unit. Give one with --unit or \`unit\`: ${UNIT_NAMES.join(', ')}`,
    );
  }
  if (dt === undefined)
    throw new NearfaultError(
      'invalid-record',
      'the file states no time step. Give one in seconds with --dt or `dt`',
    );
  const factor = ACCELERATION_UNITS[unit];
  const acceleration = factor === 1 ? samples : samples.map((value) => value * factor);
  return validate(recordSchema, { name, dt, acceleration, ...metadata }, 'invalid-record');
}

/** Reads the accelerograms in one file, recognising its format by content. */
export function readRecords(options: ReadRecordsOptions): RecordSet {
  const { name, data, ...defaults } = validate(optionsSchema, options);
  return within(name, () => {
    checkFileSize(data.length);
    const file = { lines: decodeText(data).split(/\r\n?|\n/) };
    const format = FORMATS.find((candidate) => candidate.detect(file));
    if (!format) {
      throw new NearfaultError(
        'unknown-format',
        data.length === 0
          ? 'the file is empty'
          : 'expected a PEER AT2 record, but found no line with NPTS and DT',
      );
    }
    const baseName = name.replace(/^.*[/\\]/, '');
    return {
      records: format.read(file).map((channel) => toRecord(baseName, channel, defaults)),
      warnings: [],
    };
  });
}
