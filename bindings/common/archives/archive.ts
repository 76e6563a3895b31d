// What all archives share: their entries, their limits and their checksum.
import { NearfaultError, within } from '../errors.js';
import { checkFileSize, LIMITS } from '../limits.js';

export interface ArchiveEntry {
  path: string;
  /** Unpacked, in bytes. `content` never produces more. */
  size: number;
  content(): Uint8Array;
}

/** What has been unpacked so far. Archives and workbooks inside an archive share its limits. */
export interface Unpacked {
  bytes: number;
  files: number;
}

export function addUnpacked(unpacked: Unpacked, files: number, bytes: number): void {
  unpacked.files += files;
  unpacked.bytes += bytes;
  if (unpacked.files > LIMITS.records)
    throw new NearfaultError('limit-exceeded', `expected at most ${LIMITS.records} files, found more`);
  within('unpacked', () => checkFileSize(unpacked.bytes));
}

export const byPath = (a: ArchiveEntry, b: ArchiveEntry): number => (a.path < b.path ? -1 : 1);

/** Deflate expands at most about a thousandfold, so feeding it this much at a time finds an excess within 16 MiB. */
export const CHUNK = 16384;

export function damagedArchive(kind: string, what: string, cause?: unknown): NearfaultError {
  return new NearfaultError(
    'invalid-record',
    `the ${kind} is damaged or cut short: ${what}. Download it again`,
    { cause },
  );
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export const viewBytes = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const crcTables = new Map<number, Int32Array>();

/** With zip's polynomial by default. */
export function crc32(bytes: Uint8Array, polynomial = 0xedb88320): number {
  const table =
    crcTables.get(polynomial) ??
    Int32Array.from({ length: 256 }, (_, byte) => {
      let crc = byte;
      for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? polynomial ^ (crc >>> 1) : crc >>> 1;
      return crc;
    });
  crcTables.set(polynomial, table);
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
