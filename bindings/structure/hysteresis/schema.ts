// Hysteresis rules as users describe them: relative to the initial stiffness and the yield point.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { rule } from '../../common/validate.js';
import { sum } from '../../numerics/statistics.js';
import { shareSchema } from './definition.js';
import { RULES } from './rules/index.js';

type RuleKeys<Rules extends readonly { keys: unknown }[]> = { [Place in keyof Rules]: Rules[Place]['keys'] };

const SIMPLE_RULES = RULES.map(({ keys }) => keys) as unknown as RuleKeys<typeof RULES>;

const simpleSchema = z.discriminatedUnion('type', SIMPLE_RULES);

const partSchema = z.strictObject({
  stiffness: shareSchema.positive().describe('Its share of the initial stiffness.'),
  strength: z.number().positive().max(1000).default(1).describe('Its yield strength over that of the whole.'),
  hysteresis: simpleSchema,
});

export const parallelSchema = z
  .strictObject({ type: z.literal('parallel'), parts: z.array(partSchema).min(1).max(16) })
  .check(
    rule(({ parts }) => {
      const total = sum(parts.map(({ stiffness }) => stiffness));
      return Math.abs(total - 1) > 1e-6
        ? [['parts'], `expected shares of stiffness that sum to 1, found ${rounded(total, 7)}`]
        : undefined;
    }),
  );

export const hysteresisSchema = z.discriminatedUnion('type', [...SIMPLE_RULES, parallelSchema]);

/** A force-displacement rule: its `type`, and parameters relative to the initial stiffness and the yield point. */
export type Hysteresis = z.input<typeof hysteresisSchema>;
export type ResolvedHysteresis = z.output<typeof hysteresisSchema>;
export type SimpleHysteresis = z.output<typeof simpleSchema>;

/** A rule's parts with their own stiffness and strength. A simple rule is its one part. */
export function parallelParts(
  hysteresis: ResolvedHysteresis,
  stiffness: number,
  strength: number,
): z.output<typeof partSchema>[] {
  if (hysteresis.type !== 'parallel') return [{ stiffness, strength, hysteresis }];
  return hysteresis.parts.map((part) => ({
    stiffness: part.stiffness * stiffness,
    strength: part.strength * strength,
    hysteresis: part.hysteresis,
  }));
}
