// Turns a schema's complaints into one message: the place, what was expected, what was found.
import * as z from 'zod';
import { NearfaultError, type ErrorCode } from './errors.js';
import { quoted } from './format.js';
import { nearestWord } from './nearest.js';
import { SEVERITIES } from './warnings.js';

type Issue = z.core.$ZodIssue;
export type Path = readonly PropertyKey[];

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of keys and values',
};

function shown(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' ? TYPE_NAMES.object : String(value);
}

function choices(values: readonly unknown[], found: unknown): string {
  return `expected ${values.length > 1 ? 'one of ' : ''}${values.join(', ')}, found ${shown(found)}`;
}

function commaHint(text: string): string {
  if (/^-?[1-9][\d.,]*,\d{3}\b/.test(text))
    return ' (use a decimal point, no mark for thousands, and a comma and a space between items)';
  return /^-?[\d.]+,[\d.,]+$/.test(text) ? ' (use a decimal point)' : '';
}

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  const found = `found ${shown(issue.input)}`;
  // A quantity that was given with its unit says what that came to.
  const afterLimit = issue.converted ?? `, ${found}`;
  switch (issue.code) {
    case 'invalid_type': {
      const hint = issue.expected === 'number' ? commaHint(String(issue.input)) : '';
      return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}, ${found}${hint}`;
    }
    case 'too_small':
      if (issue.origin === 'string') return `expected some text, ${found}`;
      if (issue.origin === 'array') return `expected at least ${issue.minimum} in the list, ${found}`;
      return `expected a number ${issue.inclusive ? 'of at least' : 'above'} ${issue.minimum}${afterLimit}`;
    case 'too_big':
      if (issue.origin === 'array') return `expected at most ${issue.maximum} in the list, ${found}`;
      return `expected a number ${issue.inclusive ? 'of at most' : 'below'} ${issue.maximum}${afterLimit}`;
    case 'invalid_value':
      return choices(issue.values, issue.input);
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      const nearest = nearestWord(issue.keys[0], known);
      const advice = nearest ? `did you mean "${nearest}"?` : `the keys here are ${known.join(', ')}`;
      return `unknown key ${quoted(issue.keys[0])}; ${advice}`;
    }
    case 'invalid_union': {
      if (!(issue.inst instanceof z.ZodDiscriminatedUnion)) return undefined;
      const key = issue.inst.def.discriminator;
      return choices(
        [...(issue.inst._zod.propValues[key] ?? [])].filter((value) => value !== undefined),
        (issue.input as Record<string, unknown>)[key],
      );
    }
    default:
      return undefined;
  }
}

/** A misspelt key also shows as a missing one, so it goes first. Of a union, take the form that the user attempted. */
function mostTelling(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return issue;
  const forms = issue.errors.map(mostTelling);
  const attempted =
    forms.find(
      ({ code, path }) => path.length > 0 || (code !== 'invalid_type' && code !== 'invalid_value'),
    ) ?? forms[0];
  return { ...attempted, path: [...issue.path, ...attempted.path] };
}

function pathText(path: Path): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

/** Returns the value with its defaults filled in, or throws. `locate` names the file and line of a path. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  code: ErrorCode = 'invalid-input',
  locate?: (path: Path) => string,
): z.output<Schema> {
  // Compiled validators would need `eval`, which a content security policy forbids.
  const result = schema.safeParse(value, { error: describe, jitless: true });
  if (result.success) return result.data;
  const issue = mostTelling(result.error.issues);
  const at = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
  const overLimit = issue.code === 'too_big' && issue.origin === 'array' && issue.maximum > 3;
  const message = [locate?.(at), pathText(issue.path), issue.message].filter(Boolean).join(': ');
  throw new NearfaultError(overLimit ? 'limit-exceeded' : code, message);
}

/** What is wrong with a value, in the form that `rule` takes. */
export function faultIn(schema: z.ZodType, value: unknown): [Path, string] | undefined {
  const { error } = schema.safeParse(value, { error: describe, jitless: true });
  const issue = error && mostTelling(error.issues);
  return issue && [issue.path, issue.message];
}

/** Makes a schema reject its value when `fault` names a problem, optionally at a key inside it. */
export function rule<T>(
  fault: (value: T) => string | [Path, string] | undefined,
): (context: z.core.ParsePayload<T>) => void {
  return (context) => {
    if (context.issues.length > 0) return;
    const problem = fault(context.value);
    if (problem === undefined) return;
    const [path, message] = typeof problem === 'string' ? [[], problem] : problem;
    context.issues.push({ code: 'custom', input: context.value, path: [...path], message });
  };
}

/** Makes a transform reject its value, at a key inside it. */
export function reject(context: z.core.ParsePayload, [path, message]: [Path, string]): never {
  context.issues.push({ code: 'custom', input: context.value, path: [...path], message });
  return z.NEVER;
}

/** A name or title. A bare number, which YAML reads as one, is taken as written. */
export const labelSchema = z.union([z.string().min(1), z.number().transform(String)]);

/** All but the code of a warning that a resolved study keeps from reading its files. */
export const keptWarningKeys = {
  message: z.string(),
  count: z.int().min(1),
  severity: z.enum(SEVERITIES).optional(),
  kind: z.string().optional(),
};

export function callable<T>(): z.ZodType<T, T> {
  return z.custom<T>((value) => typeof value === 'function', 'expected a function');
}
