// A table of numbers under headings, as spreadsheets and analysis programs write it.
import { NearfaultError } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { checkFileSize, LIMITS } from '../common/limits.js';
import { BLANKS, splitCells, MISSING } from './cells.js';
import { inputFault } from './faults.js';
import { isContent, numericText, splitLines, uncommented } from './lines.js';
import { headingCells, readTable, type Table } from './number-table.js';

export interface Column {
  /** With its unit; empty where the file has no headings. */
  heading: string;
  /** NaN throughout for a column of text. */
  values: number[];
  /** Only for a column of text. */
  texts?: string[];
}

export interface ColumnTable {
  columns: Column[];
  /** The line that holds each row, from 0. */
  rows: number[];
  /** Last rows that hold nan or inf, as after a diverged step. They are left out. */
  broken: number;
  /** What the user should know of how it was read, as sentences. */
  doubts: string[];
}

const NUMBER = /^[-+]?(?:\d[\d.,]*|\.\d+)(?:[ed][-+]?\d+)?$/i;
/** Excel's hint of its separator is no part of the table. */
const isTableLine = (text: string): boolean => isContent(text) && !/^sep=.$/i.test(text.trim());

/** The cells of a line, as far as they can be told before the dialect is known. */
function roughCells(line: string): string[] {
  const text = line.slice(0, 2000).replace(/^ +| +$/g, '');
  const separator = [';', '|', '\t'].find((mark) => text.includes(mark));
  if (!separator && /^[-+.,\ded\s]+$/i.test(text)) return text.split(/\s*,\s*|\s+/);
  return separator || text.includes(',') ? splitCells(text, separator ?? ',') : text.split(/\s+/);
}

const numbersIn = (line: string): number => roughCells(line).filter((cell) => NUMBER.test(cell)).length;

/** Whether a line has a number where the row below has one, or starts every cell like one. "Case:,1" is a note. */
function isDamagedRow(line: string, row: string): boolean {
  const [cells, below] = [line, row].map(roughCells);
  const filled = cells.filter(Boolean);
  if (filled.every((cell) => /^\W{0,2}[-+]?[.,]?\d[^a-z]*[a-z ]{0,5}$/i.test(cell) || MISSING.test(cell)))
    return filled.length > 1 || cells.length > 1 || /\d[.,]\d/.test(line);
  return (
    cells.length === below.length &&
    !/[:=]/.test(line) &&
    cells.some((cell, i) => NUMBER.test(cell) && NUMBER.test(below[i]))
  );
}

/** The first row of numbers. A title may hold a number too, so a row has as many as the rows at the end. */
function findFirstRow(lines: readonly string[], content: readonly number[]): number {
  const usual = Math.min(2, Math.max(0, ...content.slice(-5).map((line) => numbersIn(lines[line]))));
  const isRow = (line: number | undefined): boolean => line === undefined || numbersIn(lines[line]) >= usual;
  const index =
    usual === 0
      ? -1
      : content.findIndex(
          (line, i) => isRow(line) && (isRow(content[i + 1]) || !/[a-cf-z]/i.test(lines[line])),
        );
  if (index < 0) throw inputFault('expected rows of numbers, found none');
  // A damaged first row would otherwise pass for a title, and the curve would lose its first slope.
  const above = content[index - 1];
  if (above !== undefined && isDamagedRow(lines[above], lines[content[index]]))
    throw inputFault(`expected headings or a row of numbers, found ${quoted(lines[above].trim())}`, above);
  return content[index];
}

/** In 1,500 or 1.500 the mark may group thousands. Any number that cannot be read so settles it. */
function checkGrouping(lines: readonly string[], { rows, dialect }: Table): void {
  if (!dialect.decimalComma && dialect.separator === ',') return;
  const [marked, grouped] = dialect.decimalComma
    ? [/\d*,\d+/g, /^[1-9]\d{0,2},\d{3}$/]
    : [/\d*\.\d+(?:e)?/gi, /^[1-9]\d{0,2}\.\d{3}$/];
  const found = rows.flatMap((line) => (lines[line].match(marked) ?? []).map((text) => ({ line, text })));
  if (found.length > 0 && found.every(({ text }) => grouped.test(text)))
    throw inputFault(
      `${quoted(found[0].text)} may be a decimal or may group thousands. Save the file without thousands separators, or with another count of decimals`,
      found[0].line,
    );
}

function findHeadings(lines: readonly string[], table: Table): string[] {
  const { rows, dialect, width } = table;
  const cellsIn = (line: string): string[] | undefined => {
    const text = uncommented(line);
    return dialect.separator && dialect.separator !== BLANKS && text.includes(dialect.separator)
      ? splitCells(text, dialect.separator)
      : headingCells(line, lines[rows[0]], table);
  };
  const above = lines
    .slice(0, rows[0])
    .filter((text) => /[\p{L}%]/u.test(text))
    .slice(-2)
    .reverse();
  const [lower, upper] = above.map(cellsIn);
  if (!lower) return [];
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const overNumbers = lower.filter((_, i) => i < width && !Number.isNaN(table.values[i]));
  const onlyUnits = overNumbers.every((cell) =>
    /^(?:[([].*[)\]]|\S{0,4}|unitless|\w{1,2}\/s\S+)$/i.test(cell),
  );
  if (upper && onlyUnits && filled(upper) >= Math.max(2, filled(overNumbers)))
    return upper.map((name, i) =>
      lower[i] && lower[i] !== '-' ? `${name} (${lower[i].replace(/^[([]|[)\]]$/g, '')})` : name,
    );
  if (filled(lower) < Math.min(2, width)) return [];
  if (dialect.separator === ',' && lower.length < width)
    throw inputFault(
      `expected ${lower.length} cells as in the headings, found ${width}. Use decimal points, and no thousands separators`,
      rows[0],
    );
  return lower;
}

export function readColumns(data: string | Uint8Array): ColumnTable {
  checkFileSize(data.length);
  const given = splitLines(numericText(data).replaceAll('\x1a', ''));
  const content = [...given.keys()].filter((line) => isTableLine(given[line]));
  if (content.length > LIMITS.curvePoints + 1000)
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${LIMITS.curvePoints} rows, found ${content.length}`,
    );
  // A comma that is the only gap in a row parts columns, since a single column of decimals is of no use here.
  const commasOnly = content.slice(-20).every((line) => !/[;|"]|\d\s+[-+.\d]/.test(given[line]));
  const lines = commasOnly ? given.map((text) => text.replaceAll(',', ', ')) : given;
  const isBroken = (line: number): boolean =>
    /(?:^|[\s,;])[-+]?(?:nan(?:\(ind\))?|inf|1\.#\w+)(?=$|[\s,;])/i.test(lines[line]);
  let broken = 0;
  for (; content.length > 2 && isBroken(content[content.length - 1]); broken++)
    lines[content.pop() ?? 0] = '';

  const start = findFirstRow(lines, content);
  let table: Table;
  try {
    table = readTable(lines, start);
  } catch (error) {
    throw error instanceof NearfaultError && error.code === 'invalid-record'
      ? inputFault(error.message)
      : error;
  }
  const { rows, values, width, preamble } = table;
  if (preamble?.dt !== undefined)
    throw inputFault('expected rows of numbers alone, found a count and a step above them', start);
  if (values.length < rows.length * width)
    throw inputFault(
      `expected ${width} numbers as in the other rows; the file may be cut short`,
      rows[rows.length - 1],
    );
  checkGrouping(lines, table);
  const headings = findHeadings(lines, table);
  const { separator } = table.dialect;
  const cells = separator ? rows.map((line) => splitCells(lines[line], separator)) : [];
  const count = Math.max(width, (cells[0] ?? []).findLastIndex(Boolean) + 1);
  const columns = Array.from({ length: count }, (_, j): Column => {
    const numbers = rows.map((_, i) => (j < width ? values[i * width + j] : NaN));
    const heading = (headings[j] ?? '').replace(/\s+/g, ' ');
    return Number.isNaN(numbers[0])
      ? { heading, values: numbers, texts: cells.map((row) => row[j] ?? '') }
      : { heading, values: numbers };
  });
  return { columns, rows, broken, doubts: table.doubts };
}
