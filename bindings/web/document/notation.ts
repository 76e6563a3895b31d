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
const SEPARATOR = /\s*(?:;|(?<!\d),|,(?!\d))[\s,;]*|\s+(?=[-+−.\d])(?!(?<=ft\s+)[\d.]+\s*in)/;

/** 5,5 and 2,475 and 1.234,5 may each be one number, and so may the end of 475,2,475. */
const ONE_NUMBER =
  /^[-+]?\d+,\d+(?![\d.,])|^[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+$|(^|,)[-+]?[1-9]\d{0,2},\d{3}(?!\d)/;

/** A comma between digits parts items only in a text that has no other separator. Otherwise it stays, and is refused. */
function parseItems(text: string, isPoint = false): unknown[] {
  const words = text.split(SEPARATOR).filter((word) => word.trim() !== '');
  const commasPart = words.length === 1 && (isPoint || !ONE_NUMBER.test(words[0].trim()));
  return (commasPart ? words[0].split(',') : words).flatMap((item) => readNumber(item) ?? []);
}

/** In 2 475 the space may mark thousands. As 2,475 it stays together, and is refused. */
const keepThousands = (text: string): string =>
  text.replace(/(?<![\d.])([1-9]\d?)[^\S\t](?=\d{3}(?!\d))/g, '$1,');

const showList = (value: unknown): string =>
  Array.isArray(value) ? value.map(showValue).join(', ') : showValue(value);
const unlessEmpty = (list: unknown[]): unknown[] | undefined => (list.length > 0 ? list : undefined);

export const NOTATIONS = {
  number: { show: showValue, read: readNumber },
  text: { show: showValue, read: (text) => text.trim() || undefined },
  list: { show: showList, read: (text) => unlessEmpty(parseItems(keepThousands(text))) },
  /** A point on each line. */
  points: {
    show: (value) => (Array.isArray(value) ? value.map(showList).join('\n') : showValue(value)),
    read: (text) =>
      unlessEmpty(
        text
          .split('\n')
          .map((line) => parseItems(line, true))
          .filter(({ length }) => length > 0),
      ),
  },
} satisfies Record<string, Notation>;
