// The one table of numbers that a file holds, whether it is text or a workbook.
import { NearfaultError, orError, within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { checkFileSize } from '../common/limits.js';
import { readColumns, type ColumnTable } from './columns.js';
import { inputFault } from './faults.js';
import type { SheetText } from './workbook/grid.js';
import type { Sheet } from './workbook/sheet.js';
import { chosenSheet, describeSheets, openWorkbook, type SheetChoice } from './workbook/workbook.js';

type Filled = SheetText & { sheet: Sheet };

/** Faults of the container are worded for records, which most files are. */
function asInput<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof NearfaultError && error.code === 'invalid-record'
      ? inputFault(error.message)
      : error;
  }
}

const inSheet = <Result>({ name }: Sheet, read: () => Result): Result =>
  within(`sheet ${quoted(name)}`, () => asInput(read));

const fill = (sheet: Sheet): Filled => ({ sheet, ...inSheet(sheet, () => sheet.cells().toText()) });

function onlySheet(sheets: readonly Sheet[], suits: (table: ColumnTable) => boolean): Filled {
  const tables = sheets
    .filter(({ hidden }) => !hidden)
    .map(fill)
    .filter(({ hasTable }) => hasTable);
  // A table that cannot be read may be the one that is meant, so it is not passed over.
  const maySuit = ({ text }: Filled): boolean => {
    const table = orError(() => readColumns(text));
    return table instanceof NearfaultError || suits(table);
  };
  const found = tables.length > 1 ? tables.filter(maySuit) : tables;
  if (found.length === 1) return found[0];
  if (tables.length === 0)
    throw inputFault(`expected a sheet with rows of numbers, found none among ${describeSheets(sheets)}`);
  const open = (found.length > 0 ? found : tables).map(({ sheet }) => sheet);
  throw inputFault(
    `sheet: several sheets hold tables, so choose one by its name or number: ${describeSheets(open, sheets)}`,
  );
}

/**
 * Gives `read` the table of a text file, or of a workbook's chosen sheet. Without a choice, the sheet is the only one
 * with a table, or else the only one whose table `suits`.
 */
export function readTableFile<Result>(
  data: string | Uint8Array,
  choice: SheetChoice | undefined,
  suits: (table: ColumnTable) => boolean,
  read: (table: ColumnTable, sheet?: string) => Result,
): Result {
  checkFileSize(data.length);
  const sheets = asInput(() => openWorkbook(data));
  if (!sheets) {
    if (choice !== undefined) throw inputFault('sheet: expected none, since this file is no workbook');
    return read(readColumns(data));
  }
  const { sheet, text, doubts } =
    choice === undefined ? onlySheet(sheets, suits) : fill(chosenSheet(sheets, choice));
  return inSheet(sheet, () => {
    const table = readColumns(text);
    return read({ ...table, doubts: [...doubts, ...table.doubts] }, sheet.name);
  });
}
