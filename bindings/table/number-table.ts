// Finds the numbers of a plain file under whatever is written above them, and reads them row by row.
import { quoted } from '../common/format.js';
import { splitCells, MISSING } from './cells.js';
import { detectDialect, type Dialect } from './dialect.js';
import { faultAt } from './faults.js';
import { isContent, lineAt } from './lines.js';
import {
  checkCount,
  checkLastNumber,
  MOST_VALUES,
  notANumber,
  parseNumber,
  scanLine,
  TAIL_LINES,
  tooManyValues,
} from './numbers.js';

const LONGEST_HEADER = 300;
const NUMBERS = /^[-+]?(?:\d+[.,]?\d*|\.\d+)(?:[ed][-+]?\d+)?(?:[-+]\d*\.\d+(?:[ed][-+]?\d+)?)*$/i;

export interface Table {
  dialect: Dialect;
  /** The number of the line that holds each row. */
  rows: number[];
  /** Row by row. A column of text is NaN throughout. */
  values: number[];
  /** Of every row, except that the last may be shorter. */
  width: number;
  /** Numbers alone on the first lines, which give the count of what follows and perhaps its step. */
  preamble: { count: number; dt?: number } | undefined;
}

/** Whether a line is a row of numbers, allowing for so many cells of `remarks`. */
function isRow(line: string, remarks: number): boolean {
  // The last cell of a long line may be cut anywhere.
  const text = (line.length > 200 ? line.slice(0, 200).replace(/[^\d]+$/, '') : line).replaceAll('"', '');
  const words = text.split(/[\s,;|]+/).filter(Boolean);
  if (
    words.every(
      (word) =>
        /^[-+.\d][-+.\ded]*$/i.test(word) && /\d/.test(word) && (NUMBERS.test(word) || word.length > 12),
    )
  )
    return words.length > 0;
  const cells = text
    .split(/[;\t|]/.test(text) ? /[;\t|]/ : ',')
    .map((cell) => cell.trim())
    .filter(Boolean);
  const numbers = cells.filter((cell) => NUMBERS.test(cell));
  // Bearings as headings, "time,0,90", are different whole numbers after a word.
  const bearings =
    !NUMBERS.test(cells[0] ?? '') &&
    numbers.every((cell) => /^\d+$/.test(cell)) &&
    new Set(numbers).size === numbers.length;
  return numbers.length >= 2 && cells.length - numbers.length <= remarks && !bearings;
}

/** The first line of the data: a row of numbers that is mostly followed by others. */
export function firstRow(lines: readonly string[]): number | undefined {
  const content: number[] = [];
  for (let line = 0; line < lines.length && content.length < LONGEST_HEADER; line++)
    if (isContent(lines[line])) content.push(line);
  // A catalogue also mixes words and numbers, but names no columns of time and acceleration.
  const named = content
    .slice(0, 30)
    .some((line) => /^(?=.*(?:^|[,;\t])\W*t(?:ime)?\b)(?=.*(?:^|[,;\t])\W*acc)/i.test(lineAt(lines, line)));
  const known: boolean[] = [];
  const numeric = (i: number): boolean => (known[i] ??= isRow(lines[content[i]], named ? 10 : 1));
  return content.find((line, i) => {
    if (!numeric(i)) return false;
    const next = content.slice(i, i + 10).map((_, j) => numeric(i + j));
    if (next.length === 1)
      return (
        lineAt(lines, line)
          .trim()
          .split(/[\s,;]+/).length >= 8
      );
    // A year or a station's number alone above the headings is a title.
    if (!next[1] && /^\W*\d{3,}\W*$/.test(lineAt(lines, line))) return false;
    return next.filter(Boolean).length >= 0.6 * next.length;
  });
}

/** A damaged first row would otherwise pass for a title, and the record would lose a sample unnoticed. */
function checkLinesAbove(lines: readonly string[], { rows, dialect, width }: Table): void {
  const line = lines.slice(0, rows[0]).findLastIndex(isContent);
  const text = lineAt(lines, line).trim();
  const cells = dialect.separator
    ? splitCells(text, dialect.separator)
    : width === 1
      ? [text]
      : text.split(/\s+/);
  const odd = cells.filter((cell) => cell !== '' && !NUMBERS.test(cell));
  const numeric = odd.length < cells.filter(Boolean).length;
  const damaged = (cell: string): boolean =>
    MISSING.test(cell) ||
    /^[^a-z]*\d[.,]\d[^\s=:]*( ?[a-z/²2]{1,6})?$/i.test(cell) ||
    (numeric && /^[^=:]*\d[.,]\d/.test(cell));
  // A dash is also how a row of units says "none".
  if (
    cells.length === width &&
    odd.length > 0 &&
    odd.every(damaged) &&
    (numeric || odd.some((cell) => cell !== '-'))
  )
    throw notANumber(odd[0], line);
}

type RowReader = (line: number, values: number[]) => void;

function rowReader(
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
  // A column with no number in its first rows holds remarks, or nothing.
  const opening = rows.slice(0, 20).map((line) => splitCells(lines[line], separator));
  const isNumber = (cell = ''): boolean =>
    /^\(?[-+]?[.,]?\d/.test(cell) && !/\d[:/]\d|^\d{4}-\d\d-\d\d/.test(cell);
  const remarks = opening[0].map((_, i) => opening.every((cells) => !isNumber(cells[i])));
  const width = remarks.lastIndexOf(false) + 1;
  return (line, values) => {
    const cells = splitCells(lines[line], separator);
    let end = cells.length;
    while (
      end > 0 &&
      (cells[end - 1] === '' || (end > width && remarks[end - 1] && !isNumber(cells[end - 1])))
    )
      end--;
    for (let i = 0; i < end; i++) {
      const remark = i < width && remarks[i];
      const value = remark ? NaN : parseNumber(pointed(cells[i], line));
      if (Number.isNaN(value) && !remark) throw notANumber(cells[i], line);
      if (values.push(value) > MOST_VALUES) throw tooManyValues(line);
    }
  };
}

/** Takes "1559 0.02" and the like off the top, where the count is that of the rows or values that follow. */
function takePreamble(rows: number[], sizes: number[], values: number[]): Table['preamble'] {
  for (const lines of [1, 2]) {
    const taken = sizes[0] + (lines === 2 ? sizes[1] : 0);
    if (!(taken <= 2)) return undefined;
    const numbers = values.slice(0, taken);
    const count = numbers.find(
      (value) => value >= 10 && (value === values.length - taken || value === rows.length - lines),
    );
    const dt = numbers.find((value) => value !== count);
    if (count === undefined || (dt !== undefined && !(dt > 0 && dt < 1))) continue;
    rows.splice(0, lines);
    sizes.splice(0, lines);
    values.splice(0, taken);
    return { count, dt };
  }
  return undefined;
}

export function readTable(lines: readonly string[], start: number): Table {
  const rows: number[] = [];
  for (let line = start; line < lines.length; line++) if (isContent(lines[line])) rows.push(line);
  if (/^\W*end\b/i.test(lineAt(lines, rows[rows.length - 1])) && rows.length > 1) rows.pop();
  if (rows.length > 1) checkCount(rows.length, start);
  const dialect = detectDialect(lines, rows);
  const read = rowReader(lines, rows, dialect);
  const values: number[] = [];
  const sizes = rows.map((line) => {
    const before = values.length;
    read(line, values);
    return values.length - before;
  });
  const preamble = takePreamble(rows, sizes, values);
  const width = sizes.length > 3 && sizes[1] === sizes[2] ? sizes[1] : sizes[0];
  const odd = sizes.findIndex(
    (size, i) => size > width || size === 0 || (size < width && i < sizes.length - 1),
  );
  if (odd >= 0)
    throw faultAt(
      rows[odd],
      `expected ${width} numbers as in the other rows, found ${sizes[odd]} in ${quoted(lines[rows[odd]].trim())}`,
    );
  const table = { dialect, rows, values, width, preamble };
  if (!preamble) checkLinesAbove(lines, table);
  if (width === 1) checkLastNumber(lines);
  else if (rows.length > 1 && rows.at(-1) === lines.length - 1) {
    // Columns differ in their formats, so the last number is compared with those above it.
    checkLastNumber(
      lines.map((text, line) =>
        line < lines.length - TAIL_LINES ? '' : (/[^\s,;]*$/.exec(text.slice(-40)) ?? [''])[0],
      ),
    );
  }
  return table;
}
