import Papa from 'papaparse';
import { printable } from './html.js';
import { inShownUnits, type Cell, type Table } from './tables/table.js';

/** A table is often printed, so its text keeps no control character but tabs and line ends. */
const harmless = (cell: Cell): Cell =>
  typeof cell === 'string' ? cell.replace(/[^\t\n]+/g, printable) : cell;

/** Full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvLines(rows: Cell[][]): string {
  const cells = rows.map((row) => row.map(harmless));
  return `${Papa.unparse(cells, { newline: '\n', escapeFormulae: /^\s*[=+\-@\t\r]/ })}\n`;
}

const PAGE_ROWS = 10_000;

/** The text of `csvTable` in pieces, since a long table passes the longest string. */
export function csvPages(table: Table): Iterable<string> {
  const { headings, rows } = inShownUnits(table);
  return (function* () {
    yield csvLines([headings]);
    for (let start = 0; start < rows.length; start += PAGE_ROWS)
      yield csvLines(rows.slice(start, start + PAGE_ROWS));
  })();
}

export function csvTable(table: Table, withHeadings = true): string {
  const { headings, rows } = inShownUnits(table);
  return csvLines(withHeadings ? [headings, ...rows] : rows);
}
