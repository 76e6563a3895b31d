// Times of day in place of seconds: 2024-01-01T08:00:00.01, or 08:00:00.01 alone.
import { isContent, lineAt } from '../../../table/lines.js';
import { parseInstant } from '../facts.js';

const DAY = 86_400;
const DATE = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
/** A row's number may come first. A comma marks decimals only where something else parts the cells. */
const STAMPED = new RegExp(
  String.raw`^(\s*(?:\d+[\s,;]+)?"?)(${DATE}(?:[T,;\t]| +))?(\d\d?):(\d\d):(\d\d(?:\.\d+|,\d+(?=[;\t"]| +[-+\d]))?)(?:Z|[-+]\d\d:\d\d)?(?="?[\s,;|]+"?[-+.\d])`,
);

export interface Clock {
  /** The file, with s from the first row in place of each time. */
  lines: readonly string[];
  /** Counted from 1. */
  column: number;
  /** s since 1970, where the date leaves no doubt. */
  startTime?: number;
}

/** Undefined unless the rows at the file's end start with a time of day. */
export function readClock(lines: readonly string[]): Clock | undefined {
  const tail = lines.slice(-10).filter(isContent).slice(-4, -1);
  if (tail.length === 0 || !tail.every((text) => STAMPED.test(text.slice(0, 100)))) return undefined;
  let first: Omit<Clock, 'lines'> | undefined;
  let [origin, before, days] = [0, 0, 0];
  const replaced = lines.map((text, line) => {
    const match = STAMPED.exec(lineAt(lines, line));
    if (!match) return text;
    const [whole, lead, date = '', hour, minute, written] = match;
    const second = written.replace(',', '.');
    const time = 3600 * Number(hour) + 60 * Number(minute) + Number(second);
    // A date with a cell of its own stays a column of text.
    const dateCell = /[,;\t]$/.test(date) ? `date${date.at(-1)}` : '';
    if (!first) {
      const column = 1 + Number(/\d/.test(lead)) + Number(dateCell !== '');
      first = { column, startTime: parseInstant(`${date.slice(0, -1)} ${hour}:${minute}:${second}`) };
      origin = time;
    } else if (time < before - DAY / 2) days++;
    before = time;
    // Whole microseconds need no decimal mark, so they suit any dialect.
    return `${lead}${dateCell}${Math.round((time + days * DAY - origin) * 1e6)}e-6${text.slice(whole.length)}`;
  });
  return first && { ...first, lines: replaced };
}
