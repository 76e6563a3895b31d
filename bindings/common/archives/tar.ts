// Lists a tar archive: blocks of 512 bytes, each file under a header. Links and devices hold no data, and are left out.
// No library serves: modern-tar is asynchronous, and nanotar checks no checksum and ignores the prefix of a long path.
import { decodeText } from '../text.js';
import { addUnpacked, byPath, damagedArchive, type ArchiveEntry, type Unpacked } from './archive.js';

const BLOCK = 512;
/** Places in a header, and their lengths. */
const [NAME, SIZE, CHECKSUM, TYPE, MAGIC, PREFIX] = [
  [0, 100],
  [124, 12],
  [148, 8],
  [156, 1],
  [257, 6],
  [345, 155],
];
const LONGEST_PATH = 4096;

function field(header: Uint8Array, [at, length]: readonly number[]): string {
  const bytes = header.subarray(at, at + length);
  return decodeText(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : length));
}

const octal = (text: string): number => (/^ *[0-7]+ *$/.test(text) ? parseInt(text, 8) : NaN);

/** The oldest archives have no magic word, so a header is known by its checksum, which counts its own place as blanks. */
export function isTar(header: Uint8Array): boolean {
  const stated = header.length < BLOCK ? NaN : octal(field(header, CHECKSUM));
  const [at, length] = CHECKSUM;
  return (
    stated > 0 &&
    stated ===
      header
        .subarray(0, BLOCK)
        .reduce((total, byte, i) => total + (i >= at && i < at + length ? 32 : byte), 0)
  );
}

export function tarEntries(bytes: Uint8Array, unpacked: Unpacked): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  let longPath: string | undefined;
  for (let at = 0; ;) {
    const header = bytes.subarray(at, at + BLOCK);
    if (header.length < BLOCK) throw damagedArchive('tar archive', 'its end is missing');
    if (header.every((byte) => byte === 0)) return entries.sort(byPath);
    const size = octal(field(header, SIZE));
    if (!isTar(header) || Number.isNaN(size))
      throw damagedArchive('tar archive', `the header at byte ${at} is broken`);
    addUnpacked(unpacked, 1, 0);
    const data = bytes.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
    const type = field(header, TYPE);
    // GNU and POSIX each put a long path in an entry before its file's.
    if (type === 'L') longPath = field(data, [0, LONGEST_PATH]);
    else if (type === 'x')
      longPath = /^\d+ path=(.*)$/m.exec(decodeText(data.subarray(0, 4 * LONGEST_PATH)))?.[1];
    else if (type !== 'K') {
      const prefix = field(header, MAGIC) === 'ustar' ? field(header, PREFIX) : '';
      const path = (longPath ?? `${prefix && `${prefix}/`}${field(header, NAME)}`).replace(/^\.\//, '');
      if (['', '0', '7'].includes(type) && !path.endsWith('/'))
        entries.push({ path, size, content: () => data });
      longPath = undefined;
    }
  }
}
