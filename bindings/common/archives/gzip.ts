// Unpacks gzip within the limits. fflate checks no checksum, so that is done here.
import { Gunzip } from 'fflate/browser';
import { NearfaultError } from '../errors.js';
import {
  addUnpacked,
  CHUNK,
  concatenate,
  crc32,
  damagedArchive,
  viewBytes,
  type Unpacked,
} from './archive.js';

const TRAILER = 8;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export function gunzip(packed: Uint8Array, unpacked: Unpacked): Uint8Array {
  // Files that were joined after packing follow one another, each with its own checksum.
  const members: Uint8Array[] = [];
  let chunks: Uint8Array[] = [];
  const endMember = (end: number): void => {
    const member = concatenate(chunks);
    const trailer = viewBytes(packed.subarray(end - TRAILER, end));
    if (trailer.getUint32(0, true) !== crc32(member) || trailer.getUint32(4, true) !== member.length)
      throw damagedArchive('gzip file', 'it fails its checksum');
    addUnpacked(unpacked, 1, 0);
    members.push(member);
    chunks = [];
  };
  const stream = new Gunzip((chunk) => {
    addUnpacked(unpacked, 0, chunk.length);
    chunks.push(chunk);
  });
  stream.onmember = endMember;
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    endMember(packed.length);
  } catch (error) {
    throw error instanceof NearfaultError
      ? error
      : damagedArchive('gzip file', 'it cannot be unpacked', error);
  }
  return members.length === 1 ? members[0] : concatenate(members);
}
