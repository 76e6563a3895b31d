import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { numericText } from '../../table/lines.js';
import type { RecordFile } from './format.js';

/** Room for a blank line after each sample of the longest record. */
const MOST_LINES = 2 * LIMITS.samples + 1000;
const [END_OF_FILE, SPACE] = [26, 32];

function decodeLines(data: string | Uint8Array): string[] {
  const text = numericText(data);
  // DOS and tape copies fill their last block.
  let end = text.length;
  for (let at = end - 1; at >= 0 && text.charCodeAt(at) <= SPACE; at--)
    if (text.charCodeAt(at) === END_OF_FILE || text.charCodeAt(at) === 0) end = at;
  const lines = text.slice(0, end).split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES)
    throw new NearfaultError('limit-exceeded', `expected at most ${MOST_LINES} lines, found more`);
  return lines;
}

export function recordFile(data: string | Uint8Array, sensors: RecordFile['sensors'] = () => []): RecordFile {
  let lines: string[] | undefined;
  return {
    bytes: typeof data === 'string' ? new Uint8Array() : data,
    sensors,
    get lines() {
      return (lines ??= decodeLines(data));
    },
  };
}
