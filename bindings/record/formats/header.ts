// Finds what a text header states, and words what is wrong with it.
import { quoted } from '../../common/format.js';
import { lineAt } from '../../table/lines.js';
import { faultAt, notAcceleration } from './format.js';
import { otherQuantityAt, scaledUnitAt, type ScaledUnit } from './labels.js';
import { checkCount, parseNumber } from '../../table/numbers.js';

export { lineAt };

/** The lines from `start` up to, but not including, `end`. */
export interface Span {
  lines: readonly string[];
  start: number;
  end: number;
}

/** A header's value and the line that holds it. */
export interface Field {
  line: number;
  text: string;
}

/** Up to `count` lines, from the first that is not blank. */
export function firstLines(lines: readonly string[], count: number, from = 0, end = lines.length): Span {
  let start = from;
  while (start < end - 1 && lines[start].trim() === '') start++;
  return { lines, start, end: Math.min(end, start + count) };
}

/** The first match in a span: the pattern's first group, or all of it. */
export function find({ lines, start, end }: Span, pattern: RegExp): Field | undefined {
  for (let line = start; line < end; line++) {
    const match = pattern.exec(lineAt(lines, line));
    if (match) return { line, text: (match[1] ?? match[0]).trim() };
  }
  return undefined;
}

export function need(span: Span, pattern: RegExp, expected: string): Field {
  const field = find(span, pattern);
  if (field) return field;
  throw faultAt(span.start, `expected ${expected} in the header that starts here, found none`);
}

export function findText(span: Span, pattern: RegExp): string | undefined {
  return find(span, pattern)?.text.replace(/\s+/g, ' ') || undefined;
}

/** The parts that are present, as one text. */
export function joined(parts: readonly (string | false | undefined)[], separator = ', '): string | undefined {
  return present(parts)?.join(separator);
}

export function present(parts: readonly (string | false | undefined)[]): string[] | undefined {
  const kept = parts.map((part) => (part || '').replace(/\s+/g, ' ').trim()).filter(Boolean);
  return kept.length > 0 ? kept : undefined;
}

export function positive({ line, text }: Field, what: string): number {
  const value = parseNumber(text);
  if (!(value > 0)) throw faultAt(line, `expected ${what} above 0, found ${quoted(text)}`);
  return value;
}

/** A number of samples that a header promises. */
export interface Promised {
  count: number;
  line: number;
  /** What the header calls it. */
  key?: string;
}

export function promised(field: Field, key?: string): Promised {
  return { count: checkCount(positive(field, 'a number of samples'), field.line), line: field.line, key };
}

/** `advice` says what to use instead of a velocity or displacement. */
export function statedUnit({ line, text }: Field, advice: string): ScaledUnit {
  const unit = scaledUnitAt(text);
  if (unit) return unit;
  const other = otherQuantityAt(text);
  if (other) throw notAcceleration(other, advice);
  throw faultAt(line, `expected a unit of acceleration, found ${quoted(text.trim())}`);
}

/** The channels of a file that holds one after another, each beginning with a line that matches. */
export function splitSections(lines: readonly string[], opening: RegExp): Span[] {
  const starts: number[] = [];
  for (let line = 0; line < lines.length; line++) if (opening.test(lineAt(lines, line))) starts.push(line);
  return starts.map((start, i) => ({ lines, start, end: starts[i + 1] ?? lines.length }));
}
