// The one place where a line of delimited text becomes cells.
import { MOST_VALUES } from './numbers.js';

/** What programs write where a number is missing. */
export const MISSING = /^(?:[-+]?(?:nan|inf(?:inity)?|∞)|n\/?a|null|none|#[a-z/0]+[!?]|#n\/a|\*{3,}|-|\?)$/i;

/** Quotes hold a cell together, as in CSV; or a format scatters them with no meaning; or it has none, so they are text. */
export type Quotes = 'grouping' | 'ignored' | 'text';

/** The cells of a row, trimmed. */
export function splitCells(line: string, separator: string, quotes: Quotes = 'grouping'): string[] {
  const text = quotes === 'ignored' ? line.replaceAll('"', '') : line;
  if (quotes !== 'grouping' || !text.includes('"'))
    return text.split(separator, MOST_VALUES + 1).map((cell) => cell.trim());
  const cells = [''];
  for (const [i, part] of text.split('"', MOST_VALUES).entries()) {
    const [first, ...rest] = i % 2 === 1 ? [part] : part.split(separator, MOST_VALUES);
    cells[cells.length - 1] += first;
    for (const cell of rest) cells.push(cell);
  }
  return cells.map((cell) => cell.trim());
}
