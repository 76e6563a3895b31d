// Changes single values in the text of a study. Comments, and keys that the page has no field for, stay as they are.
import { isCollection as isNested, isScalar, parseDocument, visit, type Document, type Node } from 'yaml';
import { tidyText } from '../../common/text.js';
import type { Path } from '../../common/validate.js';
import { jsonText } from '../../report/json.js';
import { inlineAliases } from '../../study/schema/aliases.js';
import { isSame, valueAt, withValue } from './content.js';

/** A place and its new value; `undefined` removes it. */
export type Change = readonly [Path, unknown];

/** As `readStudy` reads it. */
const parseText = (text: string): Document =>
  parseDocument(tidyText(text).replace(/^([ \t]*)\/\/(?= )/gm, '$1#'), { merge: true, logLevel: 'error' });

/** Undefined if the text is not YAML or JSON. */
export function parseContent(text: string): unknown {
  const document = parseText(text);
  try {
    return document.errors.length > 0 || inlineAliases(document) ? undefined : (document.toJS() ?? {});
  } catch {
    return undefined;
  }
}

/** Otherwise a change to one storey would change every other that is an alias of it. */
function writeOutAliases(document: Document): void {
  visit(document, {
    Alias(_, alias) {
      const copy = alias.resolve(document)?.clone() as Node;
      visit(copy, { Value: (__, node) => void delete node.anchor });
      return Object.assign(copy, { comment: alias.comment, commentBefore: alias.commentBefore });
    },
  });
}

/** Short lists and sets of plain values go on one line. */
function compactNode(document: Document, value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Map: (_, map) => void (map.flow = map.items.every((pair) => !isNested(pair.value))),
    Seq: (_, list) => void (list.flow = list.items.every(isScalar) && JSON.stringify(list).length < 100),
  });
  return node;
}

function attempt(text: string, path: Path, value: unknown, ownCopies: boolean): string | undefined {
  const document = parseText(text);
  try {
    if (ownCopies) writeOutAliases(document);
    if (value === undefined) document.deleteIn(path);
    else document.setIn(path, compactNode(document, value));
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
  } catch {
    // The path leads through an alias, or through something that is no list or set of keys.
    return undefined;
  }
}

function isJson(text: string): boolean {
  return /^\s*(\/\/.*\n\s*)*\{\s*"/.test(text);
}

function withChange(text: string, [path, value]: Change): string {
  const before = parseContent(text);
  const wanted = withValue(before, path, value);
  if (before === undefined || isSame(before, wanted)) return text;
  if (isJson(text)) return jsonText(wanted);
  // The smallest edit that reads back as exactly what is wanted. Rewriting the whole always does.
  for (let depth = path.length; depth >= 0; depth--) {
    const place = path.slice(0, depth);
    for (const ownCopies of [false, true]) {
      const result = attempt(text, place, depth === path.length ? value : valueAt(wanted, place), ownCopies);
      if (result !== undefined && isSame(parseContent(result), wanted)) return result;
    }
  }
  return jsonText(wanted);
}

export const edited = (text: string, changes: readonly Change[]): string => changes.reduce(withChange, text);
