// The short ways to write a frame's storeys: a `typical` one, a `repeat` count, and a shape's name for a member.
// They are spelled out before the frame is validated, and each error is traced back to where its key was written.
import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import type { Path } from '../../common/validate.js';

type Keys = Record<PropertyKey, unknown>;

const isKeys = (value: unknown): value is Keys =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const repeatSchema = z
  .int()
  .min(1)
  .max(LIMITS.storeys)
  .optional()
  .describe('How many such storeys follow one another. Default 1.');
export const typicalSchema = z
  .looseObject({})
  .optional()
  .describe('The keys that every storey takes, where it does not give its own.');

/** Deeper than any key of a storey, and so an end to YAML that contains itself. */
const DEEPEST = 8;

/** Sets of keys merge, unless they name different types. Anything else replaces, and null removes. */
function merged(base: unknown, own: unknown, depth = 0): unknown {
  if (!isKeys(base) || !isKeys(own) || depth > DEEPEST) return own;
  if (base.type !== undefined && own.type !== undefined && base.type !== own.type) return own;
  const changed = Object.entries(own).filter(([, value]) => value !== undefined);
  const removed = (key: string): boolean => own[key] === null && Object.hasOwn(base, key);
  return Object.fromEntries(
    [
      ...Object.entries(base),
      ...changed.map(([key, value]) => [key, merged(base[key], value, depth + 1)] as const),
    ].filter(([key]) => !removed(key)),
  );
}

function namedMember(member: unknown): unknown {
  if (typeof member === 'string') return { section: { name: member } };
  return isKeys(member) && typeof member.section === 'string'
    ? { ...member, section: { name: member.section } }
    : member;
}

function withNamedMembers(storey: unknown): unknown {
  if (!isKeys(storey)) return storey;
  const members = ['beam', 'column']
    .filter((key) => key in storey)
    .map((key) => [key, namedMember(storey[key])]);
  return { ...storey, ...Object.fromEntries(members) };
}

const valueAt = (value: unknown, path: Path): unknown =>
  path.reduce((inner, key) => (typeof inner === 'object' && inner ? (inner as Keys)[key] : undefined), value);

/** An override that only names a shape keeps the steel of the member that it replaces. */
function withOverrideSteel(storey: unknown): unknown {
  if (!isKeys(storey) || !Array.isArray(storey.overrides)) return storey;
  const overrides = storey.overrides.map((written) => {
    const override = isKeys(written) ? namedMember(written) : written;
    if (!isKeys(override) || !isKeys(override.section) || !override.section.name) return override;
    const steel = valueAt(storey, [override.bay ? 'beam' : 'column', 'section', 'steel']);
    return { ...override, section: { steel, ...override.section } };
  });
  return { ...storey, overrides };
}

/** One storey as it is written, with what it takes from the typical one. */
export const withTypical = (typical: unknown, storey: unknown): unknown =>
  merged(withNamedMembers(typical), withNamedMembers(storey));

/** The frame in full, and for each of its storeys the index of the entry that it came from. */
function spellOut(
  { typical, ...frame }: Keys,
  entries: readonly unknown[],
): { frame: Keys; origins: number[] } {
  const storeys: unknown[] = [];
  const origins: number[] = [];
  for (const [i, entry] of entries.entries()) {
    const storey = withOverrideSteel(withTypical(typical, entry));
    const { repeat, ...rest } = isKeys(storey) ? storey : { repeat: undefined };
    // A count that is not valid stays in, for the schema to refuse.
    const count = repeat === undefined ? undefined : repeatSchema.safeParse(repeat).data;
    for (let k = 0; k < (count ?? 1); k++) {
      storeys.push(count ? rest : storey);
      origins.push(i);
    }
  }
  return {
    frame: { ...frame, ...(typical !== undefined && !isKeys(typical) && { typical }), storeys },
    origins,
  };
}

/** Lets a finished schema of frames take the short forms. */
export function takingShortStoreys<Schema extends z.ZodType>(schema: Schema): Schema {
  const { run } = schema._zod;
  schema._zod.run = (payload, context) => {
    const written = payload.value;
    if (!isKeys(written) || !Array.isArray(written.storeys) || written.storeys.length > LIMITS.storeys)
      return run(payload, context);
    const { frame, origins } = spellOut(written, written.storeys);
    const result = run({ ...payload, value: frame }, context) as z.core.ParsePayload;
    for (const issue of result.issues) {
      const [list, index, ...inside] = issue.path ?? [];
      if (list !== 'storeys' || typeof index !== 'number') continue;
      const own = ['storeys', origins[index]];
      const key = issue.code === 'unrecognized_keys' ? [...inside, issue.keys[0]] : inside;
      const gives = (storey: unknown): boolean => valueAt(withNamedMembers(storey), key) !== undefined;
      const isTypical = gives(written.typical) && !gives(valueAt(written, own));
      Object.assign(issue, { path: [...(isTypical ? ['typical'] : own), ...inside] });
    }
    return result;
  };
  return schema;
}

/** A JSON Schema in which no key is required, and so more than one form of a union may fit. */
function loosened(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(loosened);
  if (!isKeys(node)) return node;
  const { required: _, oneOf, properties, ...rest } = node;
  const loosenEach = (keys: Keys): Keys =>
    Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, loosened(value)]));
  const inner = isKeys(properties) ? loosenEach(properties) : {};
  for (const key of ['beam', 'column', 'section'])
    if (inner[key])
      inner[key] = { anyOf: [inner[key], { type: 'string', description: 'The name of a rolled shape.' }] };
  return {
    ...loosenEach(rest),
    ...(node.type === 'object' && { type: ['object', 'null'] }),
    ...(oneOf !== undefined && { anyOf: loosened(oneOf) }),
    ...(properties !== undefined && { properties: inner }),
  };
}

/** Tells editors of the short forms, in the JSON Schema of a study: a storey may leave any key to `typical`. */
export function describeShortStoreys(node: unknown, pointer = '#'): void {
  if (typeof node !== 'object' || node === null) return;
  const { properties } = node as Keys;
  if (isKeys(properties) && isKeys(properties.typical) && isKeys(properties.storeys)) {
    properties.storeys.items = loosened(properties.storeys.items);
    properties.typical = {
      description: properties.typical.description,
      allOf: [{ $ref: `${pointer}/properties/storeys/items` }],
    };
  } else for (const [key, inner] of Object.entries(node)) describeShortStoreys(inner, `${pointer}/${key}`);
}
