// Opens a workbook of any kind, and chooses among its sheets.
// No library serves: read-excel-file is asynchronous and reads no .xls, and every command would load the 1 MB of SheetJS.
import { addUnpacked, type Unpacked } from '../../common/archives/archive.js';
import { isZip, zipEntries } from '../../common/archives/zip.js';
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { decodeText } from '../../common/text.js';
import { sum } from '../../numerics/statistics.js';
import { inputFault } from '../faults.js';
import { isCompoundFile } from './compound-file.js';
import { odsSheets } from './ods.js';
import type { Sheet } from './sheet.js';
import { xlsSheets } from './xls.js';
import { xlsxSheets } from './xlsx.js';

export const MOST_SHEETS = 1000;

export type SheetChoice = string | number;

function zippedSheets(bytes: Uint8Array, unpacked: Unpacked): Sheet[] | undefined {
  const entries = zipEntries(bytes, LIMITS.records);
  const named = (pattern: RegExp): (typeof entries)[number] | undefined =>
    entries.find(({ path }) => pattern.test(path));
  const kind = named(/^mimetype$/);
  if (!kind && !named(/^\[Content_Types\]\.xml$/)) return undefined;
  addUnpacked(unpacked, entries.length, sum(entries.map(({ size }) => size)));
  const [book, content] = [named(/^xl\/workbook\d*\.xml$/i), named(/^content\.xml$/)];
  if (book) return xlsxSheets(entries, book.path);
  if (kind && content && decodeText(kind.content()).includes('spreadsheet'))
    return odsSheets(decodeText(content.content()));
  throw new NearfaultError(
    'unknown-format',
    'this is a document or a binary workbook. Save the sheet as .xlsx or CSV',
  );
}

/** Undefined for a file that is no workbook. */
export function openWorkbook(
  data: string | Uint8Array,
  unpacked: Unpacked = { bytes: 0, files: 0 },
): Sheet[] | undefined {
  if (typeof data === 'string') return undefined;
  const sheets = isCompoundFile(data)
    ? xlsSheets(data)
    : isZip(data)
      ? zippedSheets(data, unpacked)
      : undefined;
  if (sheets && sheets.length > MOST_SHEETS)
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${MOST_SHEETS} sheets, found ${sheets.length}`,
    );
  return sheets;
}

const MOST_LISTED = 20;

export function describeSheets(sheets: readonly Sheet[], among = sheets): string {
  return sheets
    .slice(0, MOST_LISTED)
    .map((sheet) => `${among.indexOf(sheet) + 1} ${quoted(sheet.name)}`)
    .join(', ');
}

const plain = (text: SheetChoice): string => String(text).trim().toLowerCase();

/** By its name, in any case, or by its number from 1. */
export function chosenSheet(sheets: readonly Sheet[], choice: SheetChoice): Sheet {
  const [named, numbered] = [
    sheets.find(({ name }) => plain(name) === plain(choice)),
    sheets[Number(choice) - 1],
  ];
  const sheet = typeof choice === 'number' ? (numbered ?? named) : (named ?? numbered);
  if (sheet) return sheet;
  throw inputFault(`sheet: expected one of ${describeSheets(sheets)}, found ${JSON.stringify(choice)}`);
}

/** Commas part several choices, unless they are in a sheet's name. */
export function chosenSheets(sheets: readonly Sheet[], choices: readonly SheetChoice[]): Sheet[] {
  const parted = choices.flatMap((choice): SheetChoice[] =>
    typeof choice === 'string' && !sheets.some(({ name }) => plain(name) === plain(choice))
      ? choice.split(',')
      : [choice],
  );
  return [...new Set(parted.map((choice) => chosenSheet(sheets, choice)))];
}
