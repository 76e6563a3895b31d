import * as z from 'zod';
import { quantity } from '../common/quantity.js';
import { labelSchema, rule } from '../common/validate.js';

const demandSchema = quantity('demand').positive().max(1e6);

const stateKeys = {
  name: labelSchema,
  demand: demandSchema.describe('A displacement in m, or a storey drift for a frame.'),
};

/** A list of limit states, each of which may have more keys of its own. */
export function limitStatesSchema<Own extends z.ZodRawShape>(
  own: Own,
): z.ZodDefault<z.ZodArray<z.ZodObject<typeof stateKeys & Own, z.core.$strict>>> {
  const distinct = rule<readonly unknown[]>((states) =>
    new Set(['collapse', ...states.map((state) => (state as { name: string }).name)]).size <= states.length
      ? 'expected distinct names other than "collapse"'
      : undefined,
  );
  return z
    .array(z.strictObject({ ...stateKeys, ...own }))
    .max(20)
    .check(distinct)
    .default([])
    .describe('Further limit states, each reached at a demand.');
}

export const idaKeys = {
  rule: z
    .enum(['instability', 'demand', 'slope'])
    .default('instability')
    .describe('What counts as collapse.'),
  limit: demandSchema
    .optional()
    .describe('For the demand rule: a displacement in m, or a storey drift for a frame.'),
  slope: quantity('ratio')
    .positive()
    .lt(1)
    .default(0.1)
    .describe('For the slope rule: the share of the initial slope.'),
  limitStates: limitStatesSchema({}),
  tolerance: quantity('ratio')
    .min(1e-4)
    .max(0.2)
    .default(0.01)
    .describe('The relative width to which capacities are found.'),
  step: quantity('ratio')
    .min(0.005)
    .max(1)
    .default(0.05)
    .describe('The relative step in Sa as collapse draws near.'),
  maxSa: quantity('g').positive().max(1000).default(50).describe('Where tracing gives up, g.'),
};

export const limitRule = rule<{ rule: string; limit?: number }>(({ rule: kind, limit }) => {
  if (kind === 'demand')
    return limit === undefined
      ? [['limit'], 'expected the demand that counts as collapse, found nothing']
      : undefined;
  return limit === undefined
    ? undefined
    : [['limit'], `expected no limit under the ${kind} rule; set rule to demand`];
});

export const idaSchema = z.strictObject(idaKeys);

/**
 * How an IDA is traced: the collapse `rule` with its `limit` or `slope`, further `limitStates`, the `tolerance` on
 * capacities, the relative `step`, and `maxSa` in g.
 */
export type IdaSettings = z.input<typeof idaSchema>;
export type ResolvedIdaSettings = z.output<typeof idaSchema>;
