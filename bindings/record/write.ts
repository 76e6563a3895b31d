import * as z from 'zod';
import { ACCELERATION_UNITS, type AccelerationUnit } from '../common/units.js';
import { validate } from '../common/validate.js';
import { identityLine } from './formats/at2-identity.js';
import { UNIT_NAMES } from './reading/read.js';
import { recordSchema, type Accelerogram } from './record.js';

export const WRITTEN_FORMATS = ['at2', 'csv', 'opensees'] as const;

/** The options of {@link writeRecord}. */
export interface WriteRecordOptions {
  record: Accelerogram;
  /** `opensees` is one value a line, which states neither unit nor step. */
  format: (typeof WRITTEN_FORMATS)[number];
  /** The unit of the values written. Default: g, which other programs assume of any AT2 file. */
  unit?: AccelerationUnit;
}

const optionsSchema = z.strictObject({
  record: recordSchema,
  format: z.enum(WRITTEN_FORMATS),
  unit: z.enum(UNIT_NAMES).default('g'),
});

type Writer = (record: Accelerogram, values: Float64Array, unit: AccelerationUnit) => string[];

/** PEER's "event, station, component" for people, without anything that a program could take for a key or a formula. */
function description({ name, event, station, component, orientation, azimuth }: Accelerogram): string {
  const direction = orientation === 'vertical' ? 'UP' : azimuth === undefined ? component : String(azimuth);
  return [event ?? name, station, direction]
    .filter((part) => part !== undefined)
    .join(', ')
    .replace(/[\p{C}\p{Z}=@]+/gu, ' ')
    .replace(/(n)(pts)/gi, '$1 $2')
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .slice(0, 200);
}

const at2: Writer = (record, values, unit) => {
  const lines = [
    identityLine(record),
    description(record),
    `ACCELERATION TIME SERIES IN UNITS OF ${unit.toUpperCase()}`,
    `NPTS= ${values.length}, DT= ${record.dt} SEC`,
  ];
  // Five fields of 15 to a line, as PEER writes them, leave room for eight digits.
  const field = (value: number): string =>
    (Math.abs(value) < 1e-99 ? 0 : value)
      .toExponential(7)
      .replace(/e([-+])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`)
      .toUpperCase()
      .padStart(15);
  for (let i = 0; i < values.length; i += 5)
    lines.push(Array.from(values.subarray(i, i + 5), field).join(''));
  return lines;
};

/** Holds no text of the user's. A vertical says so, lest it be paired as a horizontal when it is read again. */
const csv: Writer = ({ dt, orientation }, values, unit) => [
  `time (s),${orientation === 'vertical' ? 'vertical ' : ''}acceleration (${unit})`,
  ...Array.from(values, (value, i) => `${Number((i * dt).toPrecision(15))},${value}`),
];

const WRITERS: Record<WriteRecordOptions['format'], Writer> = {
  at2,
  csv,
  opensees: (_, values) => Array.from(values, String),
};

/**
 * A record as the text of a file, in g unless `unit` says otherwise. AT2 keeps its metadata and eight digits; the others
 * keep every digit.
 *
 * @category Core
 * @example
 * ```js
 * import { syntheticPulse, writeRecord } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * console.log(writeRecord({ record, format: 'csv', unit: 'm/s2' }));
 * ```
 */
export function writeRecord(options: WriteRecordOptions): string {
  const { record, format, unit } = validate(optionsSchema, options);
  const values = record.acceleration.map((value) => value / ACCELERATION_UNITS[unit]);
  return `${WRITERS[format](record, values, unit).join('\n')}\n`;
}
