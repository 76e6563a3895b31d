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

const readLines = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

/** A name and its number, which the last colon parts. */
function readNamed(line: string): [string, unknown] {
  const [, name = line, value = ''] = /^(.*):(.*)$/.exec(line) ?? [];
  return [name.trim(), readNumber(value) ?? ''];
}

export const NOTATIONS = {
  number: { show: showValue, read: readNumber },
  text: { show: showValue, read: (text) => text.trim() || undefined },
  list: { show: showList, read: (text) => unlessEmpty(parseItems(keepThousands(text))) },
  /** Names or numbers between commas, of which one alone is no list. */
  oneOrList: {
    show: showList,
    read(text) {
      const items = text.split(/;|,(?!\d)|(?<!\d),/).flatMap((item) => readNumber(item) ?? []);
      return items.length > 1 ? items : items.at(0);
    },
  },
  /** A text on each line. */
  lines: {
    show: (value) => (Array.isArray(value) ? value.join('\n') : showValue(value)),
    read: (text) => unlessEmpty(readLines(text)),
  },
  named: {
    show: (value) =>
      Object.entries(value ?? {})
        .map(([name, item]) => `${name}: ${showValue(item)}`)
        .join('\n'),
    read: (text) => Object.fromEntries(readLines(text).map(readNamed)),
  },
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

export type NotationName = keyof typeof NOTATIONS;

/** For a list with an item such as 5,5, which only its writer can part. */
export function commaAdvice(list: unknown): string | undefined {
  const items: unknown[] = Array.isArray(list) ? list : [];
  const [item, before, after] = items.map((one) => /^(\d+),(\d+)$/.exec(String(one))).find(Boolean) ?? [];
  if (!item) return undefined;
  const one =
    after.length === 3 && before !== '0' ? `${before}${after} or ${before}.${after}` : `${before}.${after}`;
  return `"${item}" may be one number or two. Write ${one} for one, or "${before}, ${after}" with a space for two`;
}
