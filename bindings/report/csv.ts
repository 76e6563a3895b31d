import Papa from 'papaparse';
import type { Table } from './table.js';

/** Full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvTable({ headings, rows }: Table): string {
  return `${Papa.unparse([headings, ...rows], { newline: '\n', escapeFormulae: /^\s*[=+\-@\t\r]/ })}\n`;
}
