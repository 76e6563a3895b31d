// Any part of a study as text or as a table. It walks the data, so a key that is added to the study prints by itself.
import { capitalised } from '../../common/format.js';
import type { Content } from '../html.js';
import { facts, type Fact } from '../sections/layout.js';
import { htmlTable } from '../tables/table.js';
import { numberText, unitAt, type Unit } from './units.js';

type Path = readonly string[];

/** A value with no keys of its own. */
interface Entry {
  path: Path;
  value: unknown;
}

export interface Context {
  /** The keys that hold the data, which decide some units. */
  within?: Path;
  /** That of a limit or a demand. */
  demand?: Unit;
}

/** Longer lists are the content of a file. */
const [MOST_VALUES, MOST_ITEMS] = [500, 40];
/** Kept from reading a file, and listed with the other warnings. */
const NOT_INPUTS = ['sourceWarnings', 'curveWarnings'];

const isKeyed = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function entries(value: unknown, path: Path = []): Entry[] {
  if (isKeyed(value) && Object.keys(value).length > 0)
    return Object.entries(value).flatMap(([key, own]) =>
      NOT_INPUTS.includes(key) ? [] : entries(own, [...path, key]),
    );
  const isNothing = value === undefined || typeof value === 'function';
  return isNothing || (Array.isArray(value) && value.length === 0) ? [] : [{ path, value }];
}

const WORDS: Record<string, string> = { pDelta: 'P-Delta', slipMmPerYear: 'slip' };

/** "yieldMoment" as "yield moment". */
export const keyWords = (key: string): string =>
  WORDS[key] ??
  key.replace(/(?<=[a-z\d])[A-Z](?!a$)/g, (letter) => ` ${letter.toLowerCase()}`).replace(/Sa$/, ' Sa');

function entryUnit({ path, value }: Entry, { within = [], demand }: Context): Unit | undefined {
  if (![value].flat(2).some((one) => typeof one === 'number')) return undefined;
  return ['limit', 'demand'].includes(path[path.length - 1]) ? demand : unitAt([...within, ...path]);
}

export function listText<Item>(
  items: readonly Item[],
  text: (item: Item) => string,
  most = MOST_VALUES,
): string {
  const more = items.length > most ? `, and ${items.length - most} more in result.json` : '';
  return `${items.slice(0, most).map(text).join(', ')}${more}`;
}

/** Without its unit. */
function valueText(entry: Entry, context: Context): string {
  const unit = entryUnit(entry, context);
  const inner = { ...context, within: [...(context.within ?? []), ...entry.path] };
  const text = (value: unknown, isInner = true): string => {
    if (typeof value === 'number') return numberText(value, unit);
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (isKeyed(value)) return isInner ? `(${describe(value, inner)})` : 'with its defaults';
    if (!Array.isArray(value)) return String(value ?? 'none');
    const list = listText(value, (item) => text(item), value.some(isKeyed) ? MOST_ITEMS : MOST_VALUES);
    return isInner ? `(${list})` : list;
  };
  return text(entry.value, false);
}

/** By the key that holds them; those at the top come first, and have no name. */
function entryGroups(all: readonly Entry[], context: Context): [owner: string, text: string][] {
  const groups = new Map<string, string[]>();
  for (const entry of all) {
    const unit = entryUnit(entry, context)?.name;
    const name = keyWords(entry.path.at(-1) ?? '');
    const isCut = Array.isArray(entry.value) && entry.value.length > MOST_VALUES;
    const gap = isCut ? ', all in ' : unit === '°' ? '' : ' ';
    const value = `${valueText(entry, context)}${unit ? gap + unit : ''}`;
    const owner = entry.path.slice(0, -1).map(keyWords).join(', ');
    groups.set(owner, [...(groups.get(owner) ?? []), name ? `${name} = ${value}` : value]);
  }
  return [...groups]
    .sort(([a], [b]) => Number(a !== '') - Number(b !== ''))
    .map(([owner, own]) => [capitalised(owner), own.join('; ')]);
}

const entriesText = (all: readonly Entry[], context: Context): string =>
  entryGroups(all, context)
    .map(([owner, text]) => (owner ? `${owner}: ${text}` : text))
    .join('. ');

/** Such as "period = 0.6 s; weight = 8000 kN. Hysteresis: type = pinching". */
export const describe = (value: unknown, context: Context = {}): string =>
  entriesText(entries(value), context);

const MOST_COLUMNS = 10;

export interface Row {
  label: string;
  data: unknown;
}

/** What all the rows share is said once, and what differs is tabulated, or written out where it is too varied. */
export function comparedRows(heading: string, rows: readonly Row[], context: Context = {}): Content {
  const found = rows.map(({ data }) => new Map(entries(data).map((entry) => [entry.path.join('.'), entry])));
  const examples = new Map(found.flatMap((own) => [...own]));
  const isShared = (key: string): boolean =>
    found.every((own) => JSON.stringify(own.get(key)) === JSON.stringify(found[0].get(key)));
  const shared = [...examples].flatMap(([key, entry]) => (isShared(key) ? entry : []));
  const isName = (key: string): boolean => /\b(name|mark)$/.test(key);
  const varying = [...examples]
    .filter(([key]) => !isShared(key))
    .sort(([a], [b]) => Number(isName(b)) - Number(isName(a)));
  const title = (entry: Entry): string => {
    const { path } = entry;
    const unit = entryUnit(entry, context);
    const last = path[path.length - 1];
    const isClear = last !== 'type' && varying.filter(([, other]) => other.path.at(-1) === last).length === 1;
    const name = (isClear && !path.includes('gravity') ? [last] : path).map(keyWords).join(' ');
    return `${capitalised(name)}${unit ? `, ${unit.name}` : ''}`;
  };
  const cells = (own: Map<string, Entry>): (string | null)[] => {
    const present = varying.map(([key]) => own.get(key));
    return varying.length > MOST_COLUMNS
      ? [
          entriesText(
            present.flatMap((entry) => entry ?? []),
            context,
          ),
        ]
      : present.map((entry) => (entry ? valueText(entry, context) : null));
  };
  const headings = varying.length > MOST_COLUMNS ? ['Its own'] : varying.map(([, entry]) => title(entry));
  const every = `Every ${heading.toLowerCase()}`;
  const groups = entryGroups(shared, context);
  const common: Fact[] =
    varying.length > 0
      ? groups.map(([owner, text]) => [owner ? `${every}: ${owner.toLowerCase()}` : every, text])
      : [
          [heading, rows.map(({ label }) => label).join(', ')],
          ...groups.map(([owner, text]): Fact => [owner || 'Values', text]),
        ];
  return [
    varying.length > 0 &&
      htmlTable(
        { headings: [heading, ...headings], rows: rows.map(({ label }, i) => [label, ...cells(found[i])]) },
        undefined,
        { labels: 1 },
      ),
    shared.length > 0 && facts(common),
  ];
}
