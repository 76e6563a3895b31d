// Values as the forms see them: short ways of writing spelled out, and a storey with what it takes from the typical one.
import type { Path } from '../../common/validate.js';
import { withTypical } from '../../structure/frame/short-storeys.js';
import { isSame, valueAt, withValue } from '../document/content.js';
import type { Change } from '../document/edit.js';

function spelledOut(path: Path, value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const [key, parent] = [path.at(-1), path.at(-2)];
  if (parent === 'sourceFiles' || key === 'curve') return { file: value };
  if (key === 'damping' && parent === 'frame') return { ratio: value };
  if (key === 'section') return { name: value };
  const isMember =
    (key === 'beam' || key === 'column') && (parent === 'typical' || path.at(-3) === 'storeys');
  return isMember ? { section: { name: value } } : value;
}

/** What the study itself writes at a place. */
export const ownValue = (content: unknown, path: Path): unknown =>
  path.reduce((value, key, i) => spelledOut(path.slice(0, i + 1), valueAt(value, [key])), content);

/** How long the path of a storey is: structures, its index, frame, storeys, its index. */
const STOREY = 5;
const isInStorey = (path: Path): boolean => path.length >= STOREY && path[STOREY - 2] === 'storeys';

/** What holds at a place, which in a storey may come from the typical one. */
export function heldValue(content: unknown, path: Path): unknown {
  if (!isInStorey(path)) return ownValue(content, path);
  const typical = valueAt(content, [...path.slice(0, STOREY - 2), 'typical']);
  return (
    valueAt(withTypical(typical, valueAt(content, path.slice(0, STOREY))), path.slice(STOREY)) ?? undefined
  );
}

/** The same place in the resolved study, where repeated storeys are written out. */
export function resolvedPath(content: unknown, path: Path): Path {
  if (!isInStorey(path)) return path;
  const below = Array.from({ length: path[STOREY - 1] as number }, (_, i) =>
    Number(heldValue(content, [...path.slice(0, STOREY - 1), i, 'repeat']) ?? 1),
  );
  return path.with(
    STOREY - 1,
    below.reduce((a, b) => a + b, 0),
  );
}

/** Parts that go when their last key does. */
const OPTIONAL_PARTS: readonly unknown[] = ['damper', 'records', 'gravity'];

/** Keys that cannot stand beside another, and give way to it. */
const DISPLACED: Partial<Record<PropertyKey, string[]>> = {
  section: ['area', 'inertia'],
  fibres: ['hinge'],
  hinge: ['fibres'],
  rate: ['slipMmPerYear'],
  slipMmPerYear: ['rate'],
};

function oneChange(content: unknown, path: Path, value: unknown): Change {
  const short = path.findIndex((_, depth) => {
    const given = valueAt(content, path.slice(0, depth));
    return spelledOut(path.slice(0, depth), given) !== given;
  });
  if (short >= 0) {
    const place = path.slice(0, short);
    const long = withValue(ownValue(content, place), path.slice(short), value);
    return [place, isSame(long, spelledOut(place, value)) ? value : long];
  }
  const parent = path.slice(0, -1);
  const isLastKey = isSame(Object.keys(valueAt(content, parent) ?? {}), path.slice(-1));
  const goes = OPTIONAL_PARTS.includes(parent.at(-1)) && value === undefined && isLastKey;
  return [goes ? parent : path, value];
}

/** Null takes away what the typical storey would give. */
export function removal(content: unknown, path: Path): Change {
  const change = oneChange(content, path, undefined);
  const isInherited =
    typeof path.at(-1) === 'string' && heldValue(withValue(content, ...change), path) !== undefined;
  return isInherited ? oneChange(content, path, null) : change;
}

/** The changes that put a value in its place. Undefined leaves the place to its default, or to the typical storey. */
export function changesToSet(content: unknown, path: Path, value: unknown): Change[] {
  const changes = [oneChange(content, path, value)];
  for (const key of (value !== undefined && DISPLACED[path.at(-1) ?? '']) || []) {
    const changed = changes.reduce((now, change) => withValue(now, ...change), content);
    const other = [...path.slice(0, -1), key];
    if (heldValue(changed, other) !== undefined) changes.push(removal(changed, other));
  }
  return changes;
}
