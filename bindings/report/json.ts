/** JSON leaves these as they are, and a terminal would act on them. */
const escaped = (json: string): string =>
  json.replace(
    /[\u007f-\u009f\u202A-\u202E\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function scalar(key: string, value: unknown): string {
  if (typeof value === 'string') return escaped(JSON.stringify(value));
  if (typeof value !== 'number') return JSON.stringify(value) ?? 'null';
  // JSON would turn these into null, which has a meaning of its own here.
  if (!Number.isFinite(value)) throw new Error(`"${key}" came out as ${value}`);
  return String(value);
}

const members = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== 'function');

/** A value as indented JSON, with each list of numbers on one line. */
function jsonValue(value: unknown, indent = '', key = ''): string {
  if (typeof value !== 'object' || value === null) return scalar(key, value);
  const inner = `${indent}  `;
  if (Array.isArray(value) || value instanceof Float64Array) {
    const items: unknown[] = Array.isArray(value) ? value : Array.from(value);
    if (items.every(Number.isFinite)) return JSON.stringify(items).replaceAll(',', ', ');
    const texts = items.map((item) => jsonValue(item, inner, key));
    if (items.every((item) => item === null || typeof item === 'number')) return `[${texts.join(', ')}]`;
    return `[\n${inner}${texts.join(`,\n${inner}`)}\n${indent}]`;
  }
  const lines = members(value).map(
    ([name, item]) => `${inner}${JSON.stringify(name)}: ${jsonValue(item, inner, name)}`,
  );
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n${indent}}` : '{}';
}

/** Below this depth a value is small enough to be one piece. */
const STREAMED_DEPTH = 7;

const isNumeric = (item: unknown): boolean => item === null || typeof item === 'number';

function* valuePieces(value: unknown, indent: string, key: string): Generator<string> {
  if (
    typeof value !== 'object' ||
    value === null ||
    value instanceof Float64Array ||
    indent.length >= 2 * STREAMED_DEPTH ||
    (Array.isArray(value) && value.every(isNumeric))
  )
    return yield jsonValue(value, indent, key);
  const inner = `${indent}  `;
  let count = 0;
  if (Symbol.iterator in value) {
    for (const item of value as Iterable<unknown>) {
      yield `${count++ ? ',' : '['}\n${inner}`;
      yield* valuePieces(item, inner, key);
    }
    return yield count > 0 ? `\n${indent}]` : '[]';
  }
  for (const [name, item] of members(value)) {
    yield `${count++ ? ',' : '{'}\n${inner}${JSON.stringify(name)}: `;
    yield* valuePieces(item, inner, name);
  }
  yield count > 0 ? `\n${indent}}` : '{}';
}

/** The text of `jsonText` in small pieces, since a large result passes the longest string. Anything iterable is a list. */
export function* jsonPieces(value: unknown): Generator<string> {
  yield* valuePieces(value, '', '');
  yield '\n';
}

/** Text up to this many characters is written at once. */
const BLOCK = 500_000;

/** Joins small pieces into blocks that are worth a write. */
export function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < BLOCK) continue;
    yield text;
    text = '';
  }
  if (text) yield text;
}

export function jsonText(value: unknown): string {
  return `${jsonValue(value)}\n`;
}
