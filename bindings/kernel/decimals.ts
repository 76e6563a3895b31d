import { withKernel } from './memory.js';

const SPACE = 32;

/** The numbers in ASCII bytes, if there are exactly `count`, all finite, each followed by a blank or a line's end. */
export function readDecimals(bytes: Uint8Array, count: number): Float64Array | undefined {
  // A blank at the end stops every loop of the scan.
  if (count > bytes.length / 2 || !/[ \r\n]/.test(String.fromCharCode(bytes[bytes.length - 1])))
    return undefined;
  return withKernel((core, heap) => {
    const [text, out, inexact] = [heap.putBytes(bytes), heap.zeros(count), heap.zeros(count)];
    const left = core.readDecimals(text, bytes.length, out, count, inexact);
    if (left < 0) return undefined;
    const values = heap.take(out, count);
    for (const index of heap.take(inexact, left)) {
      let word = '';
      for (let i = values[index]; bytes[i] > SPACE; i++) word += String.fromCharCode(bytes[i]);
      values[index] = Number(word);
      if (!Number.isFinite(values[index])) return undefined;
    }
    return values;
  });
}
