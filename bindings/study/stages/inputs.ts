// Hashes of what an assessment was given, so that whoever repeats it can tell that they have the same.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Accelerogram } from '../../record/record.js';
import type { ResolvedStudy } from '../schema/study.js';

/** SHA-256, in hexadecimal. Content is hashed, not files, so a hash is the same on every machine and in a browser. */
export interface InputHashes {
  /** Of the resolved study as compact JSON, with its list of record files emptied. */
  study: string;
  /** Every record given, used or not: its time step in s and then its samples in g, as little-endian 64-bit floats. */
  records: { name: string; sha256: string }[];
}

function hashRecord({ dt, acceleration }: Accelerogram): string {
  const hash = sha256.create();
  for (const { buffer, byteOffset, byteLength } of [Float64Array.of(dt), acceleration])
    hash.update(new Uint8Array(buffer, byteOffset, byteLength));
  return bytesToHex(hash.digest());
}

export function inputHashes(study: ResolvedStudy, records: readonly Accelerogram[]): InputHashes {
  const text = JSON.stringify({ ...study, records: { ...study.records, files: [] } });
  return {
    study: bytesToHex(sha256(utf8ToBytes(text))),
    records: records.map((record) => ({ name: record.name, sha256: hashRecord(record) })),
  };
}
