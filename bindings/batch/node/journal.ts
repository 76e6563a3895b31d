// The checkpoint file: a header, then one line for each finished job. Lines are only ever added.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { NearfaultError } from '../../common/errors.js';

const FORMAT = 'nearfault-checkpoint';
const VERSION = 1;
const HEADER = JSON.stringify({ format: FORMAT, version: VERSION });
const HEX = 64;
const NEWLINE = 10;

export interface Journal {
  read(key: string): string | undefined;
  add(key: string, text: string): void;
  close(): void;
}

const checksum = (key: string, text: string): string =>
  createHash('sha256').update(key).update(text).digest('hex');

function readAt(descriptor: number, start: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
}

/** The start and length of every whole line. */
function* wholeLines(descriptor: number, size: number): Generator<[number, number]> {
  const CHUNK = 1 << 20;
  for (let offset = 0, start = 0; offset < size; offset += CHUNK) {
    const chunk = readAt(descriptor, offset, CHUNK);
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, end + 1)) {
      yield [start, offset + end - start];
      start = offset + end + 1;
    }
  }
}

function checkHeader(file: string, head: string): void {
  const version = new RegExp(`^\\{"format":"${FORMAT}","version":(\\d+)`).exec(head)?.[1];
  if (Number(version) === VERSION) return;
  const found = version
    ? `version ${version}, which needs a later release`
    : 'another file, which is left as it is';
  throw new NearfaultError(
    'invalid-input',
    `${file}: expected a checkpoint of version ${VERSION}, found ${found}`,
  );
}

/** Opens or creates the file. Only the places of its lines are held in memory. */
export function openJournal(file: string): Journal {
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openSync(file, 'a+', 0o600);
  const places = new Map<string, [number, number]>();
  try {
    const { size } = fstatSync(descriptor);
    if (size === 0) writeFileSync(descriptor, `${HEADER}\n`);
    else checkHeader(file, readAt(descriptor, 0, 100).toString());
    for (const place of wholeLines(descriptor, size))
      places.set(readAt(descriptor, place[0], HEX).toString(), place);
    // A kill may have cut the last line short.
    if (size > 0 && readAt(descriptor, size - 1, 1)[0] !== NEWLINE) writeFileSync(descriptor, '\n');
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
  return {
    read(key) {
      const place = places.get(key);
      if (!place) return undefined;
      const line = readAt(descriptor, ...place).toString();
      const text = line.slice(2 * HEX + 2);
      return line.slice(HEX + 1, 2 * HEX + 1) === checksum(key, text) ? text : undefined;
    },
    add: (key, text) => writeFileSync(descriptor, `${key} ${checksum(key, text)} ${text}\n`),
    close: () => closeSync(descriptor),
  };
}
