// Between what is typed in a field and what the study holds. Text that is no number is kept, for the schema to refuse.
import { tidyText } from '../../common/text.js';

export interface Notation {
  show(value: unknown): string;
  /** Undefined for an empty field. */
  read(text: string): unknown;
}

function readNumber(text: string): number | string | undefined {
  const typed = tidyText(text).trim();
  if (typed === '') return undefined;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(typed) && Number.isFinite(Number(typed))
    ? Number(typed)
    : typed;
}

function showValue(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' && Math.abs(value) >= 1e9) return value.toExponential().replace('+', '');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** A space parts two items, but not a number from its unit, nor feet from their inches. */
const parseItems = (text: string): unknown[] =>
  text
    .split(/\s*[,;][\s,;]*|\s+(?=[-+−.\d])(?!(?<=ft\s+)[\d.]+\s*in)/)
    .flatMap((item) => readNumber(item) ?? []);
const showList = (value: unknown): string =>
  Array.isArray(value) ? value.map(showValue).join(', ') : showValue(value);
const unlessEmpty = (list: unknown[]): unknown[] | undefined => (list.length > 0 ? list : undefined);

export const NOTATIONS = {
  number: { show: showValue, read: readNumber },
  text: { show: showValue, read: (text) => text.trim() || undefined },
  list: { show: showList, read: (text) => unlessEmpty(parseItems(text)) },
  /** A point on each line. */
  points: {
    show: (value) => (Array.isArray(value) ? value.map(showList).join('\n') : showValue(value)),
    read: (text) =>
      unlessEmpty(
        text
          .split('\n')
          .map(parseItems)
          .filter(({ length }) => length > 0),
      ),
  },
} satisfies Record<string, Notation>;
