// The one place where a line of delimited text becomes cells.
import { MOST_VALUES } from './numbers.js';

/** What programs write where a number is missing. */
export const MISSING = /^(?:[-+]?(?:nan|inf(?:inity)?|∞)|n\/?a|null|none|#[a-z/0]+[!?]|#n\/a|\*{3,}|-|\?)$/i;

/** The separator that stands for any run of blanks. */
export const BLANKS = ' ';

/** The cells of a row, trimmed. Quotes hold a cell together, as in CSV, unless one of them is never closed. */
export function splitCells(line: string, separator: string): string[] {
  const [text, gap] = separator === BLANKS ? [line.trim(), /\s+/] : [line, separator];
  if (!text.includes('"')) return text.split(gap, MOST_VALUES + 1).map((cell) => cell.trim());
  const parts = text.split('"', MOST_VALUES);
  if (parts.length % 2 === 0) return splitCells(parts.join(''), separator);
  const cells = [''];
  for (const [i, part] of parts.entries()) {
    const [first, ...rest] = i % 2 === 1 ? [part] : part.split(gap, MOST_VALUES);
    cells[cells.length - 1] += first;
    for (const cell of rest) cells.push(cell);
  }
  return cells.map((cell) => cell.trim());
}

/** A cell as a spreadsheet in a decimal-comma locale saves it, with its decimal point restored. */
export function withDecimalPoint(cell: string): string {
  return cell.replace(/^([-+]?\d+),(\d+(?:e[-+]?\d+)?)$/i, '$1.$2');
}
