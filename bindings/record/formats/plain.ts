// A short cut for well-formed ASCII files: their numbers are read from the bytes, with no text made of them.
// It gives up on anything unusual, so that the general reader alone decides what is an error.
import { readDecimals } from '../../kernel/decimals.js';
import { recordFile } from './file.js';
import type { RecordFile } from './format.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const TILDE = 126;
const HEAD_BYTES = 4096;
/** The core's memory never shrinks, so a larger file is not copied into it. */
const LARGEST_FILE = 64 * 1024 * 1024;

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
  return bytes.length > LARGEST_FILE ? undefined : readDecimals(bytes.subarray(start), count);
}
