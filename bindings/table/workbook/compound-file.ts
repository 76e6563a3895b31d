// Microsoft's compound file, the container of .xls: streams in chains of sectors, and short streams in a stream of their own.
import { concatenate, viewBytes } from '../../common/archives/archive.js';
import { damagedWorkbook } from './sheet.js';

/** Places in the header. */
const [SECTOR_SHIFT, DIRECTORY, SHORTEST_LONG, SHORT_TABLE, MORE_TABLES, TABLES] = [30, 48, 56, 60, 68, 76];
const [HEADER, ENTRY, SHORT_SECTOR] = [512, 128, 64];
/** Numbers from here on end a chain, or mark a free sector. */
const NO_SECTOR = 0xfffffffa;

export const isCompoundFile = (bytes: Uint8Array): boolean =>
  [0xd0, 0xcf, 0x11, 0xe0].every((byte, i) => bytes[i] === byte);

const words = (bytes: Uint8Array): number[] => {
  const view = viewBytes(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, true));
};

/** The sectors from `first` on. A chain that is longer than its store runs in a circle. */
function chain(
  store: Uint8Array,
  size: number,
  first: number,
  next: (sector: number, bytes: Uint8Array) => number,
): Uint8Array[] {
  const sectors: Uint8Array[] = [];
  for (let sector = first; !(sector >= NO_SECTOR);) {
    const bytes = store.subarray(sector * size, (sector + 1) * size);
    if (bytes.length === 0 || sectors.push(bytes) > store.length / size + 1)
      throw damagedWorkbook('a chain of its sectors is broken');
    sector = next(sector, bytes);
  }
  return sectors;
}

/** Each stream, by its name. */
export function compoundStreams(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewBytes(bytes);
  const long = (at: number): number => header.getUint32(at, true);
  const size = header.getUint16(SECTOR_SHIFT, true) === 12 ? 4096 : 512;
  const store = bytes.subarray(size);
  const more = chain(store, size, long(MORE_TABLES), (_, sector) => words(sector)[size / 4 - 1]);
  const tables = [
    ...words(bytes.subarray(TABLES, HEADER)),
    ...more.flatMap((sector) => words(sector).slice(0, -1)),
  ]
    .filter((sector) => sector < NO_SECTOR)
    .slice(0, Math.ceil((4 * store.length) / size / size) + 1);
  const table = tables.flatMap((sector) => words(store.subarray(sector * size, (sector + 1) * size)));
  const stream = (first: number): Uint8Array =>
    concatenate(chain(store, size, first, (sector) => table[sector]));
  const directory = stream(long(DIRECTORY));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY) }, (_, i) => {
    const entry = directory.subarray(i * ENTRY, (i + 1) * ENTRY);
    const [first, length] = words(entry.subarray(116));
    return { name: new TextDecoder('utf-16le').decode(entry.subarray(0, 64)).split('\0')[0], first, length };
  });
  const read = ({ first, length }: (typeof entries)[number]): Uint8Array => {
    const isShort = length < long(SHORTEST_LONG);
    const shortTable = isShort ? words(stream(long(SHORT_TABLE))) : [];
    const whole = isShort
      ? concatenate(chain(stream(entries[0].first), SHORT_SECTOR, first, (sector) => shortTable[sector]))
      : stream(first);
    if (whole.length < length) throw damagedWorkbook('a stream is shorter than it says');
    return whole.subarray(0, length);
  };
  // A workbook that is embedded in this one comes later, under the same name.
  return new Map(entries.toReversed().map((entry) => [entry.name, () => read(entry)]));
}
