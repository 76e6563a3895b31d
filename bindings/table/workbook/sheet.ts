// What the readers of each kind of workbook give, and how a number's format changes its meaning.
import { NearfaultError } from '../../common/errors.js';
import type { Cell, Grid } from './grid.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  cells(): Grid;
}

export function damagedWorkbook(what: string, cause?: unknown): NearfaultError {
  return new NearfaultError('invalid-record', `the workbook is damaged or cut short: ${what}`, { cause });
}

export type NumberKind = 'percent' | 'date' | undefined;

/** `code` is that of a format of the user's own. The others are Excel's, by their number. */
export function numberKind(id: number, code?: string): NumberKind {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    return (id >= 14 && id <= 22) ||
      (id >= 27 && id <= 36) ||
      (id >= 45 && id <= 47) ||
      (id >= 50 && id <= 58)
      ? 'date'
      : undefined;
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  return bare.includes('%') ? 'percent' : /[dmyhs]/i.test(bare) ? 'date' : undefined;
}

/** Days from Excel's day 0 to 1970, and to the day 0 of its older calendar for the Macintosh. */
const [DAYS_TO_1970, DAYS_TO_1904] = [25_569, 1462];

/**
 * A number as its user sees it. Under "Drift (%)", the 0.01 that shows as 1 % must not pass for 0.01 %, nor the day that
 * a spreadsheet made of "1.5" for a number.
 */
export function shownNumber(value: number, kind: NumberKind, from1904 = false): Cell {
  if (!Number.isFinite(value)) return '#NUM!';
  if (kind === 'percent') return `${Number((100 * value).toPrecision(15))}%`;
  if (kind === undefined) return value;
  const days = value + (from1904 ? DAYS_TO_1904 : 0) - DAYS_TO_1970;
  if (!(value >= 0 && days < 1e6)) return '#NUM!';
  return new Date(Math.round(days * 86_400_000)).toISOString().slice(value < 1 ? 11 : 0, -1);
}
