import { NearfaultError } from '../common/errors.js';

/** A fault in the numbers of a record. `line` counts from 0. */
export function faultAt(line: number, message: string): NearfaultError {
  return new NearfaultError('invalid-record', `line ${line + 1}: ${message}`);
}

/** A fault in any other table. `line` counts from 0. */
export function inputFault(message: string, line?: number): NearfaultError {
  return new NearfaultError('invalid-input', line === undefined ? message : `line ${line + 1}: ${message}`);
}
