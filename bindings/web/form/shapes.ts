// The study's schema as the controls that edit it. Nothing here names a key, so a new key gets its control unasked.
import * as z from 'zod';
import type { Path } from '../../common/validate.js';
import { studySchema } from '../../study/schema/study.js';
import { isCollection } from '../document/content.js';

type Kind =
  | { kind: 'number'; unit?: string; suggestions?: readonly unknown[] }
  | { kind: 'text'; suggestions?: readonly unknown[] }
  | { kind: 'choice'; values: readonly unknown[] }
  | { kind: 'flag' }
  /** `takesOne` where a lone item may stand for a list of one. */
  | { kind: 'list'; item: Shape; takesOne?: boolean }
  /** Numbers under names of the user's. */
  | { kind: 'named'; item: Shape }
  | { kind: 'keys'; keys: Readonly<Record<string, Shape>> }
  | { kind: 'forms'; forms: readonly Shape[] };

export type Shape = Kind & { isOptional?: boolean; fallback?: unknown; about?: string };
export type ShapeWith<Name extends Shape['kind']> = Extract<Shape, { kind: Name }>;

export const isTyped = ({ kind }: Shape): boolean => kind === 'number' || kind === 'text';
const isScalar = (shape: Shape): boolean => isTyped(shape) || shape.kind === 'choice';

function unionShape(options: readonly z.core.SomeType[]): Shape {
  // A number that is turned into something else is only a short way to write another of the forms.
  const forms = options
    .filter((option) => !(option instanceof z.ZodPipe && option.in instanceof z.ZodNumber))
    .map(readShape)
    .flatMap((shape) => (shape.kind === 'forms' ? shape.forms : shape))
    .map((shape): Shape => (shape.kind === 'flag' ? { kind: 'choice', values: [true, false] } : shape));
  if (forms.length === 1) return forms[0];
  const typed = forms.find(({ kind }) => kind === 'number') ?? forms.find(isTyped);
  if (typed && forms.every(isScalar)) {
    const suggestions = forms.flatMap((form) => (form.kind === 'choice' ? form.values : [])).filter(Boolean);
    return { ...typed, ...(suggestions.length > 0 && { suggestions }) };
  }
  const list = forms.find((form): form is ShapeWith<'list'> => form.kind === 'list' && isTyped(form.item));
  if (list && forms.every((form) => form === list || isTyped(form))) return { ...list, takesOne: true };
  // The usual texts are picked from the list, like any other form.
  const withUsual = (form: Shape): Shape[] =>
    form.kind === 'text' && form.suggestions
      ? [{ kind: 'choice', values: form.suggestions }, { kind: 'text' }]
      : [form];
  return { kind: 'forms', forms: forms.flatMap(withUsual) };
}

function ownShape(schema: z.core.SomeType): Shape {
  if (schema instanceof z.ZodOptional) return { ...readShape(schema.unwrap()), isOptional: true };
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault)
    return { ...readShape(schema.unwrap()), isOptional: true, fallback: schema.def.defaultValue };
  if (schema instanceof z.ZodNullable) return readShape(schema.unwrap());
  if (schema instanceof z.ZodPipe) return readShape(schema.in);
  if (schema instanceof z.ZodNumber) return { kind: 'number', unit: (schema.def as { unit?: string }).unit };
  if (schema instanceof z.ZodString)
    return { kind: 'text', suggestions: schema.meta()?.examples as string[] | undefined };
  if (schema instanceof z.ZodBoolean) return { kind: 'flag' };
  if (schema instanceof z.ZodEnum) return { kind: 'choice', values: schema.options };
  if (schema instanceof z.ZodLiteral) return { kind: 'choice', values: [...schema.values] };
  if (schema instanceof z.ZodArray) return { kind: 'list', item: readShape(schema.element) };
  if (schema instanceof z.ZodRecord) return { kind: 'named', item: readShape(schema.valueType) };
  if (schema instanceof z.ZodUnion) return unionShape(schema.options);
  if (schema instanceof z.ZodTuple) {
    const items = schema.def.items.map(readShape) as ShapeWith<'number'>[];
    return {
      kind: 'list',
      item: items.every(({ unit }) => unit === items[0].unit) ? items[0] : { kind: 'number' },
    };
  }
  if (schema instanceof z.ZodObject) {
    const keys = Object.entries<z.ZodType>(schema.shape).map(([key, inner]) => [key, readShape(inner)]);
    return { kind: 'keys', keys: Object.fromEntries(keys) };
  }
  throw new Error(`The workbench has no control for a schema of the type ${schema._zod.def.type}.`);
}

const known = new WeakMap<z.core.SomeType, Shape>();

function readShape(schema: z.core.SomeType): Shape {
  let shape = known.get(schema);
  if (!shape) {
    const about = (schema as z.ZodType).description;
    known.set(schema, (shape = { ...ownShape(schema), ...(about && { about }) }));
  }
  return shape;
}

/** One entry of the list from which a form is picked. */
export interface Alternative {
  /** The value, the tag's value, or else the kind of the form. */
  id: string;
  form: Shape;
  /** For one of a choice's values. */
  value?: unknown;
  /** The key, such as `type`, that tells this set of keys from the others, and its value. */
  tag?: readonly [string, unknown];
}

export function listAlternatives({ forms }: ShapeWith<'forms'>): Alternative[] {
  const isTagged = forms.filter(({ kind }) => kind === 'keys').length > 1;
  return forms.flatMap((form): Alternative[] => {
    if (form.kind === 'choice') return form.values.map((value) => ({ id: String(value), form, value }));
    if (form.kind !== 'keys' || !isTagged) return [{ id: form.kind, form }];
    const key = 'type' in form.keys ? 'type' : 'method';
    const { values } = form.keys[key] as ShapeWith<'choice'>;
    return values.map((value) => ({ id: String(value), form, tag: [key, value] }));
  });
}

/** The alternative that a value is written in, if any. */
export function findAlternative(shape: ShapeWith<'forms'>, given: unknown): Alternative | undefined {
  if (given === undefined) return undefined;
  return listAlternatives(shape).find(({ form, value, tag }) => {
    if (form.kind === 'choice') return value === given;
    if (!isCollection(given)) return isTyped(form);
    if (Array.isArray(given)) return form.kind === 'list';
    if (form.kind !== 'keys' || !tag) return form.kind === 'keys' || form.kind === 'named';
    return given[tag[0]] === undefined ? form.keys[tag[0]].isOptional : given[tag[0]] === tag[1];
  });
}

/** The shape of a place. `read` gives the values on the way to it, which decide between forms. */
export function shapeAt(path: Path, read: (path: Path) => unknown): Shape | undefined {
  let shape: Shape | undefined = readShape(studySchema);
  for (const [depth, key] of path.entries()) {
    if (shape?.kind === 'forms')
      shape =
        findAlternative(shape, read(path.slice(0, depth)))?.form ??
        shape.forms.find((form) => form.kind === 'keys' && key in form.keys);
    if (shape?.kind === 'list') shape = shape.item;
    else if (shape?.kind !== 'keys') return undefined;
    // The typical storey takes any of a storey's keys.
    else if (key === 'typical') shape = (shape.keys.storeys as ShapeWith<'list'> | undefined)?.item;
    else shape = Object.hasOwn(shape.keys, key) ? shape.keys[key as string] : undefined;
  }
  return shape;
}
