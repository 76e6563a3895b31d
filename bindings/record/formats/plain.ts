// A short cut for well-formed ASCII files: their numbers are read from the bytes, with no text made of them.
// It gives up on anything unusual, so that the general reader alone decides what is an error.
import { recordFile } from './file.js';
import type { RecordFile } from './format.js';
import { scaledByTen } from './numbers.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const TILDE = 126;
const TO_LOWER = 32;
const HEAD_BYTES = 4096;

/** The first `count` lines and the byte at which each one's successor starts, if they are plain ASCII. */
export function plainHead(
  { bytes }: RecordFile,
  count: number,
): { lines: readonly string[]; ends: number[] } | undefined {
  const ends: number[] = [];
  for (let i = 0; i < Math.min(bytes.length, HEAD_BYTES) && ends.length < count; i++) {
    const code = bytes[i];
    if (code === NEWLINE) ends.push(i + 1);
    else if (code > TILDE || (code < SPACE && !(code === RETURN && bytes[i + 1] === NEWLINE)))
      return undefined;
  }
  if (ends.length < count) return undefined;
  return { lines: recordFile(bytes.subarray(0, ends[count - 1])).lines, ends };
}

const isBlank = (code: number): boolean => code === SPACE || code === NEWLINE || code === RETURN;
const isDigit = (code: number): boolean => (code - ZERO) >>> 0 < 10;

/** Stores the number at byte `start`, and returns the place of the blank after it; −1 if there is no such number. */
function scan(bytes: Uint8Array, start: number, values: Float64Array, index: number): number {
  const negative = bytes[start] === MINUS;
  let i = negative ? start + 1 : start;
  let mantissa = 0;
  let digits = 0;
  let exponent = 0;
  for (; isDigit(bytes[i]); i++, digits++) mantissa = mantissa * 10 + (bytes[i] - ZERO);
  if (bytes[i] === POINT) {
    for (i++; isDigit(bytes[i]); i++, exponent--) mantissa = mantissa * 10 + (bytes[i] - ZERO);
    digits -= exponent;
  }
  if ((bytes[i] | TO_LOWER) === LOWER_E) {
    const sign = bytes[++i];
    const first = sign === MINUS || sign === PLUS ? ++i : i;
    let power = 0;
    for (; isDigit(bytes[i]) && i < first + 3; i++) power = power * 10 + (bytes[i] - ZERO);
    if (i === first) return -1;
    exponent = sign === MINUS ? exponent - power : exponent + power;
  }
  if (digits === 0 || digits > 40 || !isBlank(bytes[i])) return -1;
  const size = scaledByTen(mantissa, digits, exponent);
  values[index] =
    size >= 0 ? (negative ? -size : size) : Number(String.fromCharCode(...bytes.subarray(start, i)));
  return Number.isFinite(values[index]) ? i : -1;
}

/** Fills `values`, and returns how many numbers there were; −1 if there are too many, or anything else. */
function scanAll(bytes: Uint8Array, start: number, values: Float64Array): number {
  let found = 0;
  for (let i = start, end = bytes.length, most = values.length; i < end; i++) {
    if (isBlank(bytes[i])) continue;
    if (found === most || (i = scan(bytes, i, values, found++)) < 0) return -1;
  }
  return found;
}

/** The numbers from byte `start` on, if there are exactly `count`, each followed by a blank or a line's end. */
export function plainValues(bytes: Uint8Array, start: number, count: number): Float64Array | undefined {
  // A blank at the end stops every loop of the scan.
  if (count > bytes.length || !isBlank(bytes[bytes.length - 1])) return undefined;
  const values = new Float64Array(count);
  return scanAll(bytes, start, values) === count ? values : undefined;
}
