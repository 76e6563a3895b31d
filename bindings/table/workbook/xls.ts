// Excel 97 to 2003 (BIFF8): a stream of records, first those of the workbook and then those of each sheet.
import { viewBytes } from '../../common/archives/archive.js';
import { NearfaultError } from '../../common/errors.js';
import { compoundStreams } from './compound-file.js';
import { Grid, type Cell } from './grid.js';
import { damagedWorkbook, numberKind, shownNumber, type NumberKind, type Sheet } from './sheet.js';

const [BEGIN, END, CONTINUE, PASSWORD, CALENDAR, SHEET, STRINGS, FORMAT, STYLE] = [
  0x809, 0x0a, 0x3c, 0x2f, 0x22, 0x85, 0xfc, 0x41e, 0xe0,
];
const [NUMBER, PACKED, PACKED_ROW, SHARED_TEXT, TEXT, FORMULA, FORMULA_TEXT, TRUTH] = [
  0x203, 0x27e, 0xbd, 0xfd, 0x204, 0x06, 0x207, 0x205,
];
const BIFF8 = 0x600;

interface BiffRecord {
  type: number;
  data: DataView;
  /** The data, and that of the records which continue it. */
  pieces: DataView[];
}

/** The records of the part that begins at `start`, without those of any chart inside it. */
function* recordsFrom(stream: Uint8Array, start: number): Generator<BiffRecord> {
  const view = viewBytes(stream);
  for (let at = start, depth = 0; ;) {
    const [type, pieces] = [view.getUint16(at, true), [] as DataView[]];
    do {
      const length = view.getUint16(at + 2, true);
      pieces.push(viewBytes(stream.subarray(at + 4, at + 4 + length)));
      at += 4 + length;
    } while (at + 4 <= stream.length && view.getUint16(at, true) === CONTINUE);
    if (type === BEGIN) depth++;
    if (depth === 0) throw damagedWorkbook('a sheet is not where it should be');
    if (type === END && --depth === 0) return;
    if (depth === 1) yield { type, data: pieces[0], pieces };
  }
}

/** Reads one string after another. Their letters take one byte or two, which each continuing piece says afresh. */
function stringReader(pieces: readonly DataView[], start: number): (lengthBytes?: number) => string {
  let [piece, at] = [0, start];
  const atEnd = (): boolean => at >= pieces[piece].byteLength;
  const take = (bytes: number): number => {
    let value = 0;
    for (let i = 0, scale = 1; i < bytes; i++, scale *= 256) {
      if (atEnd()) [piece, at] = [piece + 1, 0];
      if (piece >= pieces.length) throw damagedWorkbook('a text runs past its end');
      value += i < 4 ? pieces[piece].getUint8(at) * scale : 0;
      at++;
    }
    return value;
  };
  return (lengthBytes = 2) => {
    const [length, flags] = [take(lengthBytes), take(1)];
    const extras = (flags & 8 ? 4 * take(2) : 0) + (flags & 4 ? take(4) : 0);
    let [text, wide] = ['', flags & 1];
    while (text.length < length) {
      if (atEnd()) wide = take(1) & 1;
      text += String.fromCharCode(take(1 + wide));
    }
    take(extras);
    return text;
  };
}

/** A number in 30 bits: whole, or the top of a double; and perhaps in hundredths. */
function unpackNumber(packed: number): number {
  const double = new DataView(new ArrayBuffer(8));
  double.setInt32(0, packed & ~3);
  return (packed & 2 ? packed >> 2 : double.getFloat64(0)) / (packed & 1 ? 100 : 1);
}

interface Book {
  strings: string[];
  kinds: NumberKind[];
  from1904: boolean;
}

function readCells(records: Iterable<BiffRecord>, grid: Grid, { strings, kinds, from1904 }: Book): Grid {
  let formula = [0, 0];
  for (const { type, data, pieces } of records) {
    const short = (at: number): number => data.getUint16(at, true);
    const set = (cell: Cell, across = 0): void => grid.set(short(0), short(2) + across, cell);
    const shown = (value: number, styleAt = 4): Cell => shownNumber(value, kinds[short(styleAt)], from1904);
    if (type === NUMBER || (type === FORMULA && short(12) !== 0xffff)) set(shown(data.getFloat64(6, true)));
    else if (type === PACKED || type === PACKED_ROW)
      for (let at = 4; at + 6 <= data.byteLength; at += 6)
        set(shown(unpackNumber(data.getInt32(at + 2, true)), at), (at - 4) / 6);
    else if (type === SHARED_TEXT) set(strings[data.getUint32(6, true)] ?? '#REF!');
    else if (type === TEXT) set(stringReader(pieces, 6)());
    else if (type === TRUTH) set(data.getUint8(7) ? '#VALUE!' : data.getUint8(6) ? 'TRUE' : 'FALSE');
    else if (type === FORMULA) {
      // Its first byte says whether it gave text, which follows, a truth value, an error or nothing.
      formula = [short(0), short(2)];
      set(['', data.getUint8(8) ? 'TRUE' : 'FALSE', '#VALUE!'][data.getUint8(6)] ?? '');
    } else if (type === FORMULA_TEXT) grid.set(formula[0], formula[1], stringReader(pieces, 0)());
  }
  return grid;
}

function withinBounds<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damagedWorkbook('a record runs past its end', error) : error;
  }
}

function readSheets(bytes: Uint8Array): Sheet[] {
  const streams = compoundStreams(bytes);
  const locked = new NearfaultError('unsupported', 'this workbook needs a password. Save it without one');
  if (streams.has('EncryptedPackage')) throw locked;
  const stream = streams.get('Workbook')?.();
  if (!stream || viewBytes(stream).getUint16(4, true) !== BIFF8)
    throw new NearfaultError(
      'unknown-format',
      'this is a document, or a workbook from before Excel 97. Save the sheet as .xlsx or CSV',
    );
  const book: Book = { strings: [], kinds: [], from1904: false };
  const [codes, listed] = [
    new Map<number, string>(),
    [] as { name: string; hidden: boolean; start: number }[],
  ];
  for (const { type, data, pieces } of recordsFrom(stream, 0)) {
    if (type === PASSWORD) throw locked;
    if (type === CALENDAR) book.from1904 = data.getUint8(0) === 1;
    if (type === FORMAT) codes.set(data.getUint16(0, true), stringReader(pieces, 2)());
    if (type === STYLE)
      book.kinds.push(numberKind(data.getUint16(2, true), codes.get(data.getUint16(2, true))));
    if (type === SHEET && data.getUint8(5) === 0)
      listed.push({
        name: stringReader(pieces, 6)(1),
        hidden: (data.getUint8(4) & 3) > 0,
        start: data.getUint32(0, true),
      });
    if (type === STRINGS) {
      const next = stringReader(pieces, 8);
      for (let left = data.getUint32(4, true); left > 0; left--) book.strings.push(next());
    }
  }
  if (new Set(listed.map(({ start }) => start)).size < listed.length)
    throw damagedWorkbook('its list of sheets is broken');
  const count = { cells: 0 };
  return listed.map(({ start, ...sheet }) => ({
    ...sheet,
    cells() {
      // A sheet ends where the next begins.
      const end = listed.reduce(
        (least, other) => (other.start > start ? Math.min(least, other.start) : least),
        stream.length,
      );
      return withinBounds(() =>
        readCells(recordsFrom(stream.subarray(0, end), start), new Grid(count), book),
      );
    },
  }));
}

export const xlsSheets = (bytes: Uint8Array): Sheet[] => withinBounds(() => readSheets(bytes));
