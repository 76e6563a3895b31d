import Papa from 'papaparse';
import type { Cell, Table } from './tables/table.js';

/** Full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLines(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: /^\s*[=+\-@\t\r]/ })}\n`;
}

export function csvTable({ headings, rows }: Table): string {
  return csvLines([headings, ...rows]);
}
