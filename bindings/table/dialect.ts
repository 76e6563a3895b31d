// How a table parts its cells and marks its decimals.
import { quoted } from '../common/format.js';
import { BLANKS } from './cells.js';
import { faultAt } from './faults.js';
import { lineAt } from './lines.js';

export interface Dialect {
  /** Undefined where blanks part cells that are all numbers. */
  separator: string | undefined;
  decimalComma: boolean;
}

/** Anything that is no part of a number or of the gaps between numbers. */
const TEXT = /[^\d\s.,+\-ed]|(?<![\d.])[ed]/i;
const OPENING_ROWS = 20;

/** What parts rows that hold words as well as numbers. The blanks inside a word part nothing. */
function separatorBesideText(opening: readonly string[]): string | undefined {
  const [first] = opening;
  if (first.includes('\t')) return opening.some((row) => TEXT.test(row)) ? '\t' : undefined;
  if (!TEXT.test(first.replaceAll('"', ''))) return undefined;
  if (first.split(',').filter((cell) => /^\s*[-+.\d][-+.\ded]*\s*$/i.test(cell)).length >= 2) return ',';
  return opening.every((row) => /^\s*"?\p{L}.*\s[-+]?[\d.]/u.test(row)) ? BLANKS : undefined;
}

/** `rows` are the numbers of the lines that hold data. All are consulted, since a record may start with whole zeros. */
export function detectDialect(lines: readonly string[], rows: readonly number[]): Dialect {
  const rowWith = (pattern: RegExp): number | undefined => rows.find((line) => pattern.test(lines[line]));
  const has = (pattern: RegExp): boolean => rowWith(pattern) !== undefined;
  const first = lines[rows[0]];
  const marked = [';', '|'].find((mark) => first.includes(mark));
  const besideText = separatorBesideText(rows.slice(0, OPENING_ROWS).map((line) => lineAt(lines, line)));
  if (!has(/,/)) return { separator: marked ?? besideText, decimalComma: false };
  if (marked) return { separator: marked, decimalComma: has(/\d,\d/) };
  if (has(/"[-+]?\d+,\d+(?:e[-+]?\d+)?"/i))
    return { separator: first.includes('\t') ? '\t' : ',', decimalComma: true };
  if (besideText === ',') return { separator: ',', decimalComma: false };
  if (besideText) return { separator: besideText, decimalComma: has(/(?:^|\s)[-+]?\d+,\d/) };
  if (/\d\s+[-+]?[\d.]/.test(first)) return { separator: undefined, decimalComma: has(/\d,\d/) };
  if (has(/\.|,\s|,"/)) return { separator: ',', decimalComma: false };
  // Only whole numbers and commas are left. A whole number is never written 007 or -0, nor decimals with a sign.
  const decimal = rowWith(/,0\d|-0,/);
  const several = has(/,[^,]*,|,[-+]/);
  if (decimal !== undefined && !several) return { separator: undefined, decimalComma: true };
  if (decimal === undefined && several) return { separator: ',', decimalComma: false };
  const line = decimal ?? rowWith(/,/) ?? rows[0];
  throw faultAt(
    line,
    `a comma in ${quoted(lines[line].trim())} may part two columns or mark a decimal. Save the file with decimal points, or with semicolons between columns`,
  );
}
