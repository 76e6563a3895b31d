// Finds the numbers of a plain file under whatever is written above them, and reads them row by row.
import { quoted } from '../common/format.js';
import { sum } from '../numerics/statistics.js';
import { BLANKS, splitCells, MISSING } from './cells.js';
import { detectDialect, type Dialect } from './dialect.js';
import { faultAt } from './faults.js';
import { isContent, lineAt, uncommented } from './lines.js';
import { checkCount, checkLastNumber, notANumber, shortLastNumber, TAIL_LINES } from './numbers.js';
import { rowReader } from './row-reader.js';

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
  preamble: { count: number; dt?: number; line: number } | undefined;
  /** What the user should know of how it was read, as sentences. */
  doubts: string[];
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
function checkLinesAbove(lines: readonly string[], { rows, dialect, width }: Omit<Table, 'doubts'>): void {
  const line = lines.slice(0, rows[0]).findLastIndex(isContent);
  const text = lineAt(lines, line).trim();
  const separator = dialect.separator ?? (width > 1 && text.includes('\t') ? '\t' : undefined);
  const cells = separator ? splitCells(text, separator) : width === 1 ? [text] : text.split(/\s+/);
  const odd = cells.filter((cell) => cell !== '' && !NUMBERS.test(cell));
  const numeric = odd.length < cells.filter(Boolean).length;
  const damaged = (cell: string): boolean =>
    MISSING.test(cell) ||
    /^[^a-z]*\d[.,]\d[^\s=:]*( ?[a-z/²2]{1,6})?$/i.test(cell) ||
    (numeric && /^[^=:]*\d[.,]\d|^[a-z]+ -?\d+$/.test(cell));
  // A dash is also how a row of units says "none".
  if (
    cells.length === width &&
    odd.length > 0 &&
    odd.every(damaged) &&
    (numeric || odd.some((cell) => cell !== '-'))
  )
    throw notANumber(odd[0], line);
}

/** "2674 0.02 0 0 …": a count and a step with other numbers after them, above rows that do not go on from the count. */
function opensWithCount(text: string, size: number, values: readonly number[]): boolean {
  const [count, dt] = values;
  const whole = /^\s*\d+[\s,;]/.test(text);
  return (
    size > 2 && whole && count >= 50 && dt > 0 && dt <= 0.1 && Math.abs(values[size] - count) > count / 2
  );
}

/** Takes "1559 0.02" and the like off the top, where the count is that of the rows or values that follow. */
function takePreamble(first: string, rows: number[], sizes: number[], values: number[]): Table['preamble'] {
  const [line] = rows;
  const take = (lines: number, count: number, dt: number | undefined): Table['preamble'] => {
    rows.splice(0, lines);
    values.splice(0, sum(sizes.splice(0, lines)));
    return { count, dt, line };
  };
  if (opensWithCount(first, sizes[0], values)) return take(1, values[0], values[1]);
  for (const lines of [1, 2]) {
    const taken = sizes[0] + (lines === 2 ? sizes[1] : 0);
    if (!(taken <= 2)) return undefined;
    const numbers = values.slice(0, taken);
    const count = numbers.find(
      (value) => value >= 10 && (value === values.length - taken || value === rows.length - lines),
    );
    const dt = numbers.find((value) => value !== count);
    if (count !== undefined && (dt === undefined || (dt > 0 && dt < 1))) return take(lines, count, dt);
  }
  return undefined;
}

/** Throws for a file that is cut inside its last number. MATLAB prints a zero as 0 in any format, so that only raises a doubt. */
function doubtEnd(lines: readonly string[], rows: readonly number[], width: number): string[] {
  if (width > 1 && (rows.length < 2 || rows.at(-1) !== lines.length - 1)) return [];
  // Columns differ in their formats, so the last number is compared with those above it.
  const ends =
    width === 1
      ? lines
      : lines.map((text, line) =>
          line < lines.length - TAIL_LINES ? '' : (/[^\s,;]*$/.exec(text.slice(-40)) ?? [''])[0],
        );
  if (shortLastNumber(ends) === '0')
    return ['its last number is a bare 0 with no line end after it; check that the file is not cut short.'];
  checkLastNumber(ends);
  return [];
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
  const preamble = takePreamble(lineAt(lines, start), rows, sizes, values);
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
  return { ...table, doubts: doubtEnd(lines, rows, width) };
}

/** The cells of a line of headings, if there is one for each column, and perhaps for empty ones beyond. */
export function headingCells(
  line: string,
  firstRow: string,
  { dialect, width }: Table,
): string[] | undefined {
  const text = uncommented(line);
  const bare = text.replaceAll('"', '').trim();
  if (dialect.separator && dialect.separator !== BLANKS) {
    const cells = splitCells(text, dialect.separator);
    if (cells.length >= width) return cells;
  }
  if (width === 1) return [bare];
  const split = (gaps: RegExp[]): string[] | undefined =>
    gaps.map((gap) => bare.split(gap)).find((cells) => cells.length === width);
  // Where a heading is empty, as the first of a row of units is, only its place among the tabs tells its column.
  const places = splitCells(firstRow, '\t').flatMap((cell, i) => (cell ? [i] : []));
  const tabbed = text.includes('\t') && places.length === width ? splitCells(text, '\t') : undefined;
  return (
    split([/\s*\t\s*/]) ??
    (tabbed && places.map((place) => tabbed[place] ?? '')) ??
    split([/\s{2,}/, /\s+(?![\s([])/, /\s*[,;]\s*/, /(?<=[)\]])\s+/])
  );
}
