// Facts that the headers of many formats state, each in its own words: when a record starts, and where its sensor is.
import { quoted } from '../../common/format.js';

/** s since 1970 UTC. With `month` 1, `day` may count the days of the year. */
export function utcSeconds(parts: readonly number[]): number | undefined {
  const [year, month, day, hour, minute, second] = parts;
  const most = [2200, 12, 366, 24, 59, 61];
  if (
    !(year >= 1900 && month >= 1 && day >= 1) ||
    !most.every((limit, i) => parts[i] >= 0 && parts[i] <= limit)
  )
    return undefined;
  return Date.UTC(year, month - 1, day, hour, minute) / 1000 + second;
}

const DATE_AND_TIME = /(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})[-T_,\s]+(\d\d?): ?(\d\d?): {0,2}(\d*\.?\d+)/;
const COMPACT = /(\d{4})(\d\d)(\d\d)[T_ ]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)/;

/** The first date and time in a text, as s since 1970 UTC. `first` is what leads a date that ends in its year. */
export function parseInstant(text = '', first?: 'day' | 'month', hoursAhead = 0): number | undefined {
  const match = DATE_AND_TIME.exec(text) ?? COMPACT.exec(text);
  if (!match || (match[1].length < 4 && !first)) return undefined;
  const [a, b, c, ...time] = match.slice(1).map(Number);
  // Accelerographs date from 1933, but those with a clock from the 1970s.
  const year = c >= 100 ? c : c + (c >= 60 ? 1900 : 2000);
  const date = match[1].length === 4 ? [a, b, c] : first === 'day' ? [year, b, a] : [year, a, b];
  const seconds = utcSeconds([...date, ...time]);
  return seconds === undefined ? undefined : seconds - 3600 * hoursAhead;
}

export function isoTime(seconds: number): string {
  return new Date(Math.round(seconds * 1000)).toISOString();
}

const ON_THE_GROUND =
  /^.{0,2}$|free.?field|^(?:ground|surface|ground (?:surface|level)|reference.*|unknown|unspecified)$/i;
const IN_A_STRUCTURE =
  /\b(?:roof|floor|store?y|basement|deck|pier|crest|abutment|(?:down|bore)hole|estructura|azotea|s[oó]tano|piso|cortina|pozo)\b/i;

/** From a field that is kept for the sensor's place in a structure or array. */
export function offGroundAt(location = ''): string | undefined {
  return ON_THE_GROUND.test(location) ? undefined : `at ${quoted(location)}`;
}

/** From free text, such as a station's name, in which only some words speak of a structure. */
export function offGroundIn(texts: readonly (string | undefined)[]): string | undefined {
  return offGroundAt(texts.find((text) => IN_A_STRUCTURE.test(text ?? '')));
}

/** m. A vault or a pit is shallower. */
const BOREHOLE = 5;

export function offGroundBelow(depth: number): string | undefined {
  return depth > BOREHOLE ? `${depth} m below the surface` : undefined;
}

/** The larger of a header's maximum and minimum. */
export function largerPeak(extremes: readonly number[]): string | undefined {
  return extremes.length > 0 ? String(Math.max(...extremes.map(Math.abs))) : undefined;
}

/** The step that was meant before it was rounded to 32 bits. */
export function unroundedStep(delta: number): number {
  const even = 1 / Math.round(1 / delta);
  return Math.abs(even - delta) < 2e-7 * delta ? even : Number(delta.toPrecision(7));
}
