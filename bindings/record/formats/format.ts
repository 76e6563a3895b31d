import { NearfaultError } from '../../common/errors.js';
import type { AccelerationUnit } from '../../common/units.js';
import type { Warning } from '../../common/warnings.js';
import type { Accelerogram } from '../record.js';
import type { ScaledUnit } from './labels.js';
import type { Sensor } from './seed/station-xml.js';

export { faultAt } from '../../table/faults.js';

/** A file's content. Line numbers in code count from 0, and in messages from 1. */
export interface RecordFile {
  /** Empty where the content was given as text. */
  bytes: Uint8Array;
  /** Decoded on first use. There is always at least one. */
  readonly lines: readonly string[];
  /** Those of every StationXML that was given with it. They are looked for on first use. */
  sensors(): readonly Sensor[];
}

/** One channel as its file holds it. Conversion to g happens once, after the reader. */
export interface Channel extends Omit<Accelerogram, 'name' | 'dt' | 'acceleration' | 'reading'> {
  samples: Float64Array;
  /** Undefined where the file does not say. */
  unit: AccelerationUnit | undefined;
  /** What turns the samples into `unit`: 0.1 for a file in g/10. */
  factor?: number;
  dt: number | undefined;
  /** What gave the unit and the step, where that was no fixed place in a header. */
  unitFrom?: string;
  stepFrom?: string;
  /** The peak as the header prints it, to check the samples against. */
  statedPeak?: string;
  /** Where it is not that of the samples. */
  peakUnit?: ScaledUnit;
  /** Where the sensor is, if that may not be the surface of the ground: "on a bridge". */
  offGround?: string;
  /** True where the file does not say that it holds acceleration. */
  unlabelled?: boolean;
  /** True where the agency has neither filtered the motion nor corrected its baseline. */
  uncorrected?: boolean;
  warnings?: Warning[];
}

export interface Format {
  id: string;
  name: string;
  /** Cheap, and never throws. */
  detect(file: RecordFile): boolean;
  read(file: RecordFile): Channel[];
}

export function notAcceleration(quantity: string, advice: string): NearfaultError {
  return new NearfaultError('not-acceleration', `this file holds ${quantity}, not acceleration. ${advice}`);
}
