// Turns each row of a table into numbers, and tells its columns of text from damaged numbers.
import { quoted } from '../common/format.js';
import { splitCells } from './cells.js';
import type { Dialect } from './dialect.js';
import { faultAt } from './faults.js';
import { MOST_VALUES, notANumber, parseNumber, scanLine, tooManyValues } from './numbers.js';

type RowReader = (line: number, values: number[]) => void;

const SAMPLED_ROWS = 20;

const startsAsNumber = (cell = ''): boolean =>
  /^\(?[-+]?[.,]?\d/.test(cell) && !/\d[:/]\d|^\d{4}-\d\d-\d\d|^\d\d?\.\d\d?\.\d{4}$/.test(cell);

/** A name such as "1st mode" or "1.2D+L" stays the same for many rows, which numbers with a unit after them do not. */
function areNames(cells: readonly string[]): boolean {
  const worded = cells.every((cell) => /\p{L}/u.test(cell.replace(/[\d.][ed][-+]?\d/i, '')));
  return worded && new Set(cells).size <= Math.max(1, cells.length / 2);
}

/** For each column, whether it holds remarks or nothing. */
function findRemarks(lines: readonly string[], rows: readonly number[], separator: string): boolean[] {
  const stride = Math.ceil(rows.length / SAMPLED_ROWS);
  const [opening, spread] = [rows.slice(0, SAMPLED_ROWS), rows.filter((_, i) => i % stride === 0)].map(
    (chosen) => chosen.map((line) => splitCells(lines[line], separator)),
  );
  return opening[0].map(
    (_, i) =>
      opening.every((cells) => !startsAsNumber(cells[i])) || areNames(spread.map((cells) => cells[i] ?? '')),
  );
}

/** The reader appends NaN for each column of text, but nothing for those after the last column of numbers. */
export function rowReader(
  lines: readonly string[],
  rows: readonly number[],
  { separator, decimalComma }: Dialect,
): RowReader {
  const pointed = (text: string, line: number): string => {
    if (!decimalComma) return text;
    if (/\d\.|\.\d/.test(text))
      throw faultAt(
        line,
        `expected decimal commas throughout and no thousands separators, found ${quoted(text.trim())}`,
      );
    return text.replaceAll(',', '.');
  };
  if (!separator)
    return (line, values) => scanLine(pointed(lines[line], line).replaceAll('"', ' '), line, values);
  const remarks = findRemarks(lines, rows, separator);
  const width = remarks.lastIndexOf(false) + 1;
  const isRemark = (cell: string, i: number): boolean =>
    cell === '' || (i >= width && remarks[i] && Number.isNaN(parseNumber(cell.replace(',', '.'))));
  return (line, values) => {
    const cells = splitCells(lines[line], separator);
    let end = cells.length;
    while (end > 0 && isRemark(cells[end - 1], end - 1)) end--;
    for (let i = 0; i < end; i++) {
      const remark = i < width && remarks[i];
      const value = remark ? NaN : parseNumber(pointed(cells[i], line));
      if (Number.isNaN(value) && !remark) throw notANumber(cells[i], line);
      if (values.push(value) > MOST_VALUES) throw tooManyValues(line);
    }
  };
}
