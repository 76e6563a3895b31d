import Papa from 'papaparse';
import { inShownUnits, type Cell, type Table } from './tables/table.js';

/** Full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvLines(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: /^\s*[=+\-@\t\r]/ })}\n`;
}

export function csvTable(table: Table, withHeadings = true): string {
  const { headings, rows } = inShownUnits(table);
  return csvLines(withHeadings ? [headings, ...rows] : rows);
}
