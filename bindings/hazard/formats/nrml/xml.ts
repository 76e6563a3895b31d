// The elements of an NRML file, and the numbers in them.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { NearfaultError } from '../../../common/errors.js';
import { quoted, rounded } from '../../../common/format.js';
import { sum } from '../../../numerics/statistics.js';

/** Attributes are text under `@name`; children are lists under their own name. */
export type Element = Record<string, unknown>;

export const invalid = (message: string): NearfaultError => new NearfaultError('invalid-input', message);

export const childNames = (parent: Element): string[] =>
  Object.keys(parent).filter((key) => !/^[@#?]/.test(key));

export const children = (parent: Element, name: string): Element[] =>
  (Object.hasOwn(parent, name) ? (parent[name] as unknown[]) : []).map((item) =>
    typeof item === 'object' ? (item as Element) : { '#text': item },
  );

/** The one element at the end of a path of names. A second one would be hazard lost, so it is an error. */
export function child(parent: Element, ...path: string[]): Element {
  return path.reduce((element, name) => {
    const found = children(element, name);
    if (found.length !== 1) throw invalid(`expected <${name}>, found ${found.length || 'none'}`);
    return found[0];
  }, parent);
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** In one pass, so that `&amp;lt;` stays `&lt;`. */
const decoded = (text: unknown): string =>
  String(text ?? '')
    .replace(
      /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
      (whole, name?: string, digits?: string) => {
        if (name) return ENTITIES[name];
        const code = Number(`0${digits}`);
        return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
      },
    )
    .trim();

export const textIn = (element: Element): string => decoded(element['#text']);

export const attribute = (element: Element, name: string): string | undefined =>
  element[`@${name}`] === undefined ? undefined : decoded(element[`@${name}`]);

export const wordsIn = (text: string): string[] => text.split(/\s+/).filter(Boolean);

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

export function numbersIn(text: string | undefined, what: string, count?: number): number[] {
  const words = wordsIn(text ?? '');
  const bad = words.find((word) => !DECIMAL.test(word) || !Number.isFinite(Number(word)));
  if (bad !== undefined || words.length === 0)
    throw invalid(`${what}: expected a number, found ${bad ? quoted(bad) : 'nothing'}`);
  if (count !== undefined && words.length !== count)
    throw invalid(
      `${what}: expected ${count === 1 ? 'one number' : `${count} numbers`}, found ${words.length}`,
    );
  return words.map(Number);
}

export const childNumbers = (parent: Element, name: string): number[] =>
  numbersIn(textIn(child(parent, name)), name);
export const childNumber = (parent: Element, name: string): number =>
  numbersIn(textIn(child(parent, name)), name, 1)[0];
export const attributeNumber = (element: Element, name: string): number =>
  numbersIn(attribute(element, name), name, 1)[0];

/** Files round their weights, so a sum within a hundredth of 1 is made exact. */
export function normalised<Item extends { weight: number }>(items: readonly Item[], what: string): Item[] {
  const total = sum(items.map(({ weight }) => weight));
  if (Math.abs(total - 1) > 0.0101 || items.some(({ weight }) => weight < 0))
    throw invalid(`${what}: expected weights from 0 up that sum to 1, found a sum of ${rounded(total, 6)}`);
  return items.map((item) => ({ ...item, weight: item.weight / total }));
}

/** The `nrml` element of a file. */
export function parseNrml(whole: string): Element {
  // A declaration must come first, but editors and web pages put blank lines before it.
  const text = whole.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw new NearfaultError('unknown-format', `line ${verdict.err.line}: not valid XML: ${verdict.err.msg}`);
  if (/<!ENTITY/.test(text))
    throw new NearfaultError('unsupported', 'expected a source model, found XML that declares entities');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return child(parser.parse(text) as Element, 'nrml');
  } catch (cause) {
    throw new NearfaultError('unknown-format', `not an NRML source model: ${(cause as Error).message}`, {
      cause,
    });
  }
}
