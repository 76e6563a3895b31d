// A short cut for well-formed ASCII files: their numbers are read from the bytes, with no text made of them.
// It gives up on anything unusual, so that the general reader alone decides what is an error.
import { recordFile } from './file.js';
import type { RecordFile } from './format.js';
import { scaledByTen } from './numbers.js';

const [NEWLINE, RETURN, SPACE, PLUS, MINUS, POINT, ZERO, LOWER_E, TILDE] = [
  10, 13, 32, 43, 45, 46, 48, 101, 126,
];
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

/** The numbers from byte `start` on, if there are exactly `count`, each followed by a blank or a line's end. */
export function plainValues(bytes: Uint8Array, start: number, count: number): Float64Array | undefined {
  const end = bytes.length;
  // A blank at the end stops every loop below.
  if (count > end || bytes[end - 1] > SPACE) return undefined;
  const values = new Float64Array(count);
  let found = 0;
  for (let i = start; i < end; i++) {
    let code = bytes[i];
    if (code === SPACE || code === NEWLINE || code === RETURN) continue;
    const first = i;
    const negative = code === MINUS;
    if (negative) code = bytes[++i];
    let mantissa = 0;
    let digits = -i;
    let exponent = 0;
    for (; (code - ZERO) >>> 0 < 10; code = bytes[++i]) mantissa = mantissa * 10 + (code - ZERO);
    digits += i;
    if (code === POINT) {
      exponent = ++i;
      for (code = bytes[i]; (code - ZERO) >>> 0 < 10; code = bytes[++i])
        mantissa = mantissa * 10 + (code - ZERO);
      exponent -= i;
      digits -= exponent;
    }
    if ((code | TO_LOWER) === LOWER_E) {
      const sign = bytes[++i];
      if (sign === MINUS || sign === PLUS) i++;
      let power = 0;
      const from = i;
      for (code = bytes[i]; (code - ZERO) >>> 0 < 10 && i < from + 3; code = bytes[++i])
        power = power * 10 + (code - ZERO);
      if (i === from) return undefined;
      exponent += sign === MINUS ? -power : power;
    }
    if (
      digits === 0 ||
      digits > 40 ||
      found === count ||
      !(code === SPACE || code === NEWLINE || code === RETURN)
    )
      return undefined;
    const size = scaledByTen(mantissa, digits, exponent);
    const value =
      size >= 0 ? (negative ? -size : size) : Number(String.fromCharCode(...bytes.subarray(first, i)));
    if (!Number.isFinite(value)) return undefined;
    values[found++] = value;
  }
  return found === count ? values : undefined;
}
