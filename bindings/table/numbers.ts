// Reads the numbers of a file. Reading dominates short runs, so this is a scanner and not a regular expression.
import { NearfaultError } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { faultAt } from './faults.js';

const [TAB, SPACE, PLUS, COMMA, MINUS, POINT, ZERO, NINE] = [...'\t +,-.09'].map((char) =>
  char.charCodeAt(0),
);
const [LOWER_D, LOWER_E, TO_LOWER, END_OF_FILE] = [100, 101, 32, 26];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A time and three components for the longest record. */
export const MOST_VALUES = 4 * LIMITS.samples;

export function tooManyValues(line: number): NearfaultError {
  return new NearfaultError(
    'limit-exceeded',
    `line ${line + 1}: expected at most ${MOST_VALUES} numbers in a file, found more`,
  );
}

/** mantissa × 10^exponent, where one operation on two exact values rounds as a full decimal conversion does; else NaN. */
function scaledByTen(mantissa: number, digits: number, exponent: number): number {
  if (digits > 15 || exponent < -22 || exponent > 22) return NaN;
  return exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
}

/** Where the last number scanned ends. */
let scanEnd = 0;

/** The number that starts at `start`, or NaN. Accepts Fortran's D exponent. */
function scanNumber(text: string, start: number): number {
  const length = text.length;
  let i = start;
  let code = text.charCodeAt(i);
  const negative = code === MINUS;
  if (negative || code === PLUS) i++;
  let mantissa = 0;
  let digits = 0;
  let exponent = 0;
  let fraction = 0;
  for (; i < length; i++) {
    code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) {
      mantissa = mantissa * 10 + (code - ZERO);
      exponent -= fraction;
      digits++;
    } else if (code === POINT && fraction === 0) fraction = 1;
    else break;
  }
  if (digits === 0) return NaN;
  if (i < length && ((code | TO_LOWER) === LOWER_E || (code | TO_LOWER) === LOWER_D)) {
    code = text.charCodeAt(++i);
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) i++;
    const first = i;
    let power = 0;
    for (; i < length && (code = text.charCodeAt(i)) >= ZERO && code <= NINE; i++)
      power = power * 10 + (code - ZERO);
    if (i === first) return NaN;
    exponent += sign * power;
  }
  scanEnd = i;
  const size = scaledByTen(mantissa, digits, exponent);
  if (Number.isNaN(size)) return Number(text.slice(start, i).replace(/d/i, 'e'));
  return negative ? -size : size;
}

/** The number that a whole text spells, or NaN. */
export function parseNumber(text: string): number {
  const trimmed = text.trim();
  const value = scanNumber(trimmed, 0);
  return scanEnd === trimmed.length && Number.isFinite(value) ? value : NaN;
}

function isGap(code: number): boolean {
  return code === SPACE || code === TAB || code === END_OF_FILE || code === 0xa0;
}

export function notANumber(found: string, line: number): NearfaultError {
  const hint = /^[-+]?\d*,\d+(e[-+]?\d+)?$/i.test(found) ? ' (use a decimal point)' : '';
  return faultAt(line, `expected a number, found ${found === '' ? 'an empty cell' : quoted(found)}${hint}`);
}

/** From its start, so that the date 2000-05-01 is not quoted as the number -01. */
function wordAt(text: string, at: number): string {
  const before = /\S*$/.exec(text.slice(Math.max(0, at - 12), at))?.[0] ?? '';
  return (/^\d{4}-\d\d$/.test(before) ? before : '') + text.slice(at, at + 60).split(/\s/)[0];
}

/** Appends the numbers of a line. Blanks part them, and so does the sign of a field that touches the one before. */
export function scanLine(text: string, line: number, values: number[]): void {
  for (let i = 0, length = text.length; i < length;) {
    if (isGap(text.charCodeAt(i))) {
      i++;
      continue;
    }
    const value = scanNumber(text, i);
    const next = scanEnd < length ? text.charCodeAt(scanEnd) : SPACE;
    // A comma followed by a digit could be a decimal one.
    const listed = next === COMMA && (scanEnd + 1 === length || isGap(text.charCodeAt(scanEnd + 1)));
    if (!Number.isFinite(value) || !(isGap(next) || next === MINUS || next === PLUS || listed))
      throw notANumber(wordAt(text, i), line);
    if (values.push(value) > MOST_VALUES) throw tooManyValues(line);
    i = listed ? scanEnd + 1 : scanEnd;
  }
}

/** Refuses a declared number of samples before anything is allocated for it. */
export function checkCount(count: number, line: number): number {
  if (count > LIMITS.samples) {
    throw new NearfaultError(
      'limit-exceeded',
      `line ${line + 1}: expected at most ${LIMITS.samples} samples, found ${count}`,
    );
  }
  if (!Number.isInteger(count) || count < 2)
    throw faultAt(line, `expected a count of at least 2 samples, found ${count}`);
  return count;
}

/** The size of the last printed digit of a number: 0.001 for -.105, 1 for 1.25E+02. */
export function lastDigitSize(text: string): number {
  const [, decimals = '', power = '0'] = /(?:\.(\d*))?(?:[ed]([-+]?\d+))?$/i.exec(text.trim()) ?? [];
  return Number(`1e${Number(power) - decimals.length}`);
}

/** How many of a file's last lines `shortLastNumber` looks at. */
export const TAIL_LINES = 100;

/** The last number of a file, if it is shorter than the fixed format of those before it. */
export function shortLastNumber(lines: readonly string[]): string | undefined {
  if (!/[\d.]/.test(lines[lines.length - 1].slice(-1))) return undefined;
  const tail = lines
    .slice(-TAIL_LINES)
    .map((text) => text.slice(-2000))
    .join(' ')
    .slice(-2000);
  const numbers = [...tail.matchAll(/\d*(\.\d*(?:[ed][-+]?\d*)?)|\d+/gi)];
  const cut = numbers.pop();
  // Equal lengths show a fixed format only beside a zero that a free one would drop, or Fortran's .1234E-02.
  const fixed = numbers.some(([text]) => /\.\d*0(?:[ed]|$)|^0?\.\d+[ed]/i.test(text));
  const needed = /[ed]/i.test(numbers.at(-1)?.[0] ?? '') ? 3 : 20;
  const sizes = numbers.slice(-needed).map((match) => match[1]?.length ?? 0);
  const even = fixed && sizes.length === needed && sizes.every((size) => size === sizes[0]);
  return cut && even && (cut[1]?.length ?? 0) < sizes[0] ? cut[0] : undefined;
}

/** A file cut inside its last number has the right count and a wrong value: .1234E-02 reads as .1234. */
export function checkLastNumber(lines: readonly string[]): void {
  const cut = shortLastNumber(lines);
  if (cut) throw faultAt(lines.length - 1, `the file is cut short inside its last number, ${quoted(cut)}`);
}
