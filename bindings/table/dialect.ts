// How a table parts its cells and marks its decimals.
import { quoted } from '../common/format.js';
import { faultAt } from './faults.js';

export interface Dialect {
  /** Undefined where blanks part the cells. */
  separator: string | undefined;
  decimalComma: boolean;
}

/** `rows` are the numbers of the lines that hold data. All are consulted, since a record may start with whole zeros. */
export function detectDialect(lines: readonly string[], rows: readonly number[]): Dialect {
  const rowWith = (pattern: RegExp): number | undefined => rows.find((line) => pattern.test(lines[line]));
  const has = (pattern: RegExp): boolean => rowWith(pattern) !== undefined;
  const first = lines[rows[0]];
  const marked = [';', '|'].find((mark) => first.includes(mark));
  if (!has(/,/))
    return {
      separator: marked ?? (/[a-cf-z"].*\t|\t.*[a-cf-z"]/i.test(first.slice(0, 300)) ? '\t' : undefined),
      decimalComma: false,
    };
  if (marked) return { separator: marked, decimalComma: has(/\d,\d/) };
  if (has(/"[-+]?\d+,\d+(?:e[-+]?\d+)?"/i))
    return { separator: first.includes('\t') ? '\t' : ',', decimalComma: true };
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
