// A study as it is written: plain data of any shape, since it may not be valid.
import type { Path } from '../../common/validate.js';

export const isCollection = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

export function valueAt(content: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) => (isCollection(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    content,
  );
}

/** A copy with one value replaced. `undefined` removes the key, or the item of a list. */
export function withValue(content: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  if (value === undefined && valueAt(content, path) === undefined) return content;
  const [key, ...rest] = path;
  const inner = withValue(valueAt(content, [key]), rest, value);
  if (typeof key === 'number')
    return (Array.isArray(content) ? content : []).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  const keys = isCollection(content) && !Array.isArray(content) ? content : {};
  if (inner !== undefined) return { ...keys, [key]: inner };
  return Object.fromEntries(Object.entries(keys).filter(([other]) => other !== key));
}

export function isSame(a: unknown, b: unknown): boolean {
  if (!isCollection(a) || !isCollection(b)) return a === b || Object.is(a, b);
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(a[key], b[key]))
  );
}

export const startsWith = (path: Path, start: Path): boolean => start.every((key, i) => path[i] === key);
