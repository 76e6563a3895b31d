// The block of numbers that follows a header.
import { quoted } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { faultAt } from './format.js';
import { find, type Promised, type Span } from './header.js';
import { checkLastNumber, MOST_VALUES, parseNumber, scanLine } from '../../table/numbers.js';

/** Appends a line's fields if it is made of whole fields of this width, which may touch. */
function scanFields(text: string, width: number, values: number[]): boolean {
  if (text.length % width !== 0) return false;
  const before = values.length;
  for (let at = 0; at < text.length; at += width) {
    const value = text[at + width - 1] === ' ' ? NaN : parseNumber(text.slice(at, at + width));
    if (Number.isNaN(value) || values.push(value) > MOST_VALUES) {
      values.length = before;
      return false;
    }
  }
  return true;
}

function scanRow(text: string, line: number, values: number[], width: number | undefined): void {
  if (!width || !scanFields(text.trimEnd(), width, values)) scanLine(text, line, values);
}

/** A file cut inside its last field ends out of step with the lines above. */
function checkLastField({ lines, start, end }: Span, width: number): void {
  const [first, second, last] = lines.slice(Math.max(start, end - 3), end);
  if (!last?.trim() || last.endsWith(' ')) return;
  const full = second.trimEnd().length;
  if (first.trimEnd().length === full && full > 4 * width && last.length % width !== full % width)
    throw faultAt(
      end - 1,
      `the file is cut short inside its last number, ${quoted(last.slice(-width).trim())}`,
    );
}

/** Every number of a span. With the `width` of a field, numbers may touch without a sign between them. */
export function readValues(span: Span, width?: number): number[] {
  const { lines, start, end } = span;
  const values: number[] = [];
  for (let line = start; line < end; line++) {
    scanRow(lines[line], line, values, width);
  }
  if (end === lines.length && values.length > 0) {
    checkLastNumber(lines);
    if (width) checkLastField(span, width);
  }
  return values;
}

export function checkedValues(
  values: readonly number[] | Float64Array,
  { count, line, key = 'the header' }: Promised,
): Float64Array {
  // Some writers fill the last line with zeros.
  const padded =
    values.length > count && values.length < count + 10 && values.slice(count).every((value) => value === 0);
  if (values.length === count || padded) return new Float64Array(padded ? values.slice(0, count) : values);
  const hint = values.length < count ? '; the file may be cut short' : '';
  throw faultAt(line, `${key} promises ${count} values, but the file holds ${values.length}${hint}`);
}

/** For the agencies whose files are known to hold a few more values than they promise. */
export function surplusWarning(found: number, { count }: Promised, outcome: string): Warning {
  return warning(
    'suspect-record',
    `the header promises ${count} values, but the file holds ${found}; ${outcome}.`,
  );
}

/** Refuses a sample that the header declares to be missing, which would otherwise be the record's peak. */
export function checkNoneMissing(
  values: readonly number[],
  marks: readonly number[],
  span: Span,
  width?: number,
): void {
  const mark = marks.find((value) => values.includes(value));
  if (mark === undefined) return;
  const holds = (line: number): boolean => {
    const row: number[] = [];
    scanRow(span.lines[line], line, row, width);
    return row.includes(mark);
  };
  let line = span.start;
  while (!holds(line)) line++;
  throw missingSample(line, mark);
}

export function missingSample(line: number, mark: number): Error {
  return faultAt(line, `expected a sample, found ${mark}, which the header declares to mark a missing value`);
}

/** The part of a span from `start` to the first line that matches, or to its end. */
export function until(span: Span, start: number, closing: RegExp): Span {
  return { ...span, start, end: find({ ...span, start }, closing)?.line ?? span.end };
}

/** The field width of a Fortran format such as (8f10.5), if the text has one. */
export function widthIn(text: string): number | undefined {
  return Number(/\(\s*(?:\dP,?)?\d*[FEGDI](\d{1,2})(?:\.\d+)?\s*\)/i.exec(text)?.[1]) || undefined;
}

/** One column of values that are stored row by row. */
export function takeColumn(values: ArrayLike<number>, column: number, width: number): Float64Array {
  const result = new Float64Array(Math.floor(values.length / width));
  for (let row = 0; row < result.length; row++) result[row] = values[row * width + column];
  return result;
}

/** The numbers of a span whose lines each hold `columns` of them, row by row. */
export function readRows(span: Span, columns: number, width?: number): number[] {
  const { lines, start, end } = span;
  const values: number[] = [];
  for (let line = start; line < end; line++) {
    const before = values.length;
    scanRow(lines[line], line, values, width);
    const found = values.length - before;
    if (found !== 0 && found !== columns) throw faultAt(line, `expected ${columns} numbers, found ${found}`);
  }
  checkLastNumber(lines);
  return values;
}
