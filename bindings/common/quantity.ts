// Schemas of numbers that may carry their unit.
import * as z from 'zod';
// Through `z.core`, esbuild would keep all of zod, with every locale, in an app's bundle.
import { $constructor } from 'zod/v4/core';
import { quoted, rounded } from './format.js';
import { QUANTITIES, readQuantity, type KeyUnit } from './unit-text.js';

/** A number, and then something else. Which units fit is left to our own check, which can say why. */
const WITH_UNIT = '^\\s*[-+−]?[0-9.]+.*[^0-9.\\s]';

/** Keys whose unit depends on the rest of the study. */
const DEPENDENT = {
  demand: "A roof displacement in m, or a frame's storey drift",
  level: 'In g, or in m/s for PGV and Arias intensity',
  coordinate: 'In km, or in degrees where the site has lon and lat',
};
type Role = keyof typeof DEPENDENT;
type Decided = Partial<Record<Role, KeyUnit>>;
type Context = z.core.ParseContextInternal & { units?: Decided };

const isRole = (unit: KeyUnit | Role): unit is Role => unit in DEPENDENT;
const suffix = (unit: KeyUnit): string => (unit === 'ratio' ? '' : ` ${unit}`);

function title(unit: KeyUnit | Role): string {
  if (isRole(unit)) return `${DEPENDENT[unit]}: a number, or text with its unit`;
  const [kind, others] = QUANTITIES[unit];
  return `A${kind.slice(1)}: a number${suffix(unit) && ` in ${unit}`}, or text in ${others}`;
}

interface Definition extends z.core.$ZodNumberDef {
  unit: KeyUnit | Role;
}

const initNumber: (schema: z.ZodNumber, definition: Definition) => void = z.ZodNumber.init;

// A kind of number schema, not a pipe into one, so that `.min()` and the rest keep the unit.
const Quantity = $constructor<z.ZodNumber, Definition>('Quantity', (schema, definition) => {
  initNumber(schema, definition);
  const internals = schema._zod;
  const { run = internals.parse, processJSONSchema } = internals;

  // Without checks, zod makes `parse` its `run` once this constructor has returned.
  internals[definition.checks?.length ? 'run' : 'parse'] = (payload, context: Context) => {
    const text = payload.value;
    if (typeof text !== 'string') return run(payload, context);
    const unit = isRole(definition.unit) ? context.units?.[definition.unit] : definition.unit;
    const refuse = (message: string): z.core.ParsePayload => {
      payload.issues.push({ code: 'custom', input: text, message });
      return payload;
    };
    if (!unit)
      return refuse(`expected a plain number, since this key has no one unit here, found ${quoted(text)}`);
    const value = readQuantity(text, unit);
    if (value === undefined) return run(payload, context);
    if (typeof value === 'string') return refuse(value);
    const result = run({ ...payload, value }, context) as z.core.ParsePayload;
    const converted = `${suffix(unit)}, found ${quoted(text)}, which is ${rounded(value, 6)}${suffix(unit)}`;
    for (const issue of result.issues) Object.assign(issue, { converted });
    return result;
  };

  internals.processJSONSchema = (context, json, parameters) => {
    processJSONSchema?.(context, json, parameters);
    Object.assign(json, { type: ['number', 'string'], pattern: WITH_UNIT, title: title(definition.unit) });
  };
});

/**
 * In place of `z.number()`: a number in `unit`, or text with a unit of its own, such as "13 ft". Its TypeScript type
 * stays `number`, since programs read these keys as well as write them.
 */
export const quantity = (unit: KeyUnit | Role): z.ZodNumber =>
  new Quantity({ type: 'number', checks: [], unit });

/** Lets a finished schema decide, from its keys as they are written, the units of the dependent keys inside it. */
export function decidingUnits<Schema extends z.ZodType>(
  schema: Schema,
  decide: (written: Record<string, unknown>) => Decided,
): Schema {
  const { run } = schema._zod;
  schema._zod.run = (payload, context: Context) => {
    const outer = context.units;
    context.units = { ...outer, ...decide(Object(payload.value)) };
    const result = run(payload, context);
    context.units = outer;
    return result;
  };
  return schema;
}
