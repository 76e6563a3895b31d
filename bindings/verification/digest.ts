import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

export interface Digest {
  add(value: unknown): void;
  /** Ends the digest. */
  hex(): string;
}

/** SHA-256 of plain data, bit for bit. Warnings are left out, since their wording is no result. */
export function newDigest(): Digest {
  const hash = sha256.create();
  const addText = (text: string): void => void hash.update(utf8ToBytes(`${text.length}:${text}`));
  const addNumbers = (values: ArrayLike<number>): void => {
    const view = new DataView(new ArrayBuffer(8 * values.length));
    for (let i = 0; i < values.length; i++) {
      // Engines may give a NaN any payload.
      if (Number.isNaN(values[i])) view.setUint32(8 * i + 4, 0x7ff80000, true);
      else view.setFloat64(8 * i, values[i], true);
    }
    addText(`numbers ${values.length}`);
    hash.update(new Uint8Array(view.buffer));
  };
  const add = (value: unknown): void => {
    if (typeof value === 'number') return addNumbers([value]);
    if (typeof value !== 'object' || value === null) return addText(`${typeof value} ${String(value)}`);
    if (value instanceof Float64Array) return addNumbers(value);
    if (Array.isArray(value)) {
      if (value.every((item) => typeof item === 'number')) return addNumbers(value);
      addText(`list ${value.length}`);
      return value.forEach(add);
    }
    const entries = Object.entries(value).filter(([key]) => key !== 'warnings');
    addText(`keys ${entries.length}`);
    for (const [key, item] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
      addText(key);
      add(item);
    }
  };
  return { add, hex: () => bytesToHex(hash.digest()) };
}
