// A storey's damper, whose coefficient has a unit that depends on its exponent.
import * as z from 'zod';
import { quoted } from '../../../common/format.js';
import { splitQuantity, unitSize, withoutNoise } from '../../../common/unit-text.js';
import { reject } from '../../../common/validate.js';
import { pow } from '../../../kernel/math.js';
import { damperSchema } from '../../oscillator/schema.js';

/** As kN/(m/s)^0.5 or kip·(s/in)^0.5. A linear damper needs neither the brackets nor the power. */
const OVER_VELOCITY = /^(\w+) ?\/ ?\((\w+\/\w+)\)(?:\^([\d.]+))?$/;
const TIMES_SLOWNESS = /^(\w+) ?[ ·*-] ?(?:\((\w+)\/(\w+)\)(?:\^([\d.]+))?|(\w+)\/(\w+))$/;

/** The units of force and velocity, and the power of the second. */
function damperUnit(unit: string): [string, string, number] | undefined {
  const over = OVER_VELOCITY.exec(unit);
  if (over) return [over[1], over[2], Number(over[3] ?? 1)];
  const times = TIMES_SLOWNESS.exec(unit);
  return times
    ? [times[1], `${times[3] ?? times[6]}/${times[2] ?? times[5]}`, Number(times[4] ?? 1)]
    : undefined;
}

function readCoefficient(text: string, exponent: number): number | undefined {
  const [value = 0, unit = ''] = splitQuantity(text) ?? [];
  const parts = damperUnit(unit);
  if (parts?.[2] !== exponent) return undefined;
  const [force, velocity] = [unitSize(parts[0], 'N'), unitSize(parts[1], 'm/s')];
  if (typeof force === 'string' || typeof velocity === 'string') return undefined;
  return withoutNoise((value * force) / pow(velocity, exponent));
}

// Like every quantity, it keeps the TypeScript type of a number.
const textSchema = z.string() as unknown as z.ZodNumber;

export const storeyDamperSchema = z
  .strictObject({
    ...damperSchema.shape,
    coefficient: z
      .union([damperSchema.shape.coefficient, textSchema])
      .describe('In N/(m/s)^exponent, or text such as 150 kip/(in/s)^0.5.'),
  })
  .transform((damper, context) => {
    const { exponent } = damper;
    const given: unknown = damper.coefficient;
    if (typeof given !== 'string') return damper;
    const { data } = damperSchema.safeParse({ coefficient: readCoefficient(given, exponent), exponent });
    const example = `2000 kN/(m/s)^${exponent}`;
    const message = `expected a force over a velocity to the power of the exponent, such as "${example}", found ${quoted(given)}`;
    return data ?? reject(context, [['coefficient'], message]);
  });
