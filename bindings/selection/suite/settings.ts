import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { labelSchema, rule } from '../../common/validate.js';
import { givenSpectrumSchema } from '../../spectrum/spectrum-file.js';
import { boundsSchema, limitsSchema } from '../limits.js';
import { periodRangeSchema } from '../matching/grid.js';
import { SUITE_CODES } from './codes.js';

const MOST_PAIRS = 100;
const factorSchema = z.number().min(0.001).max(1000);
const firstModeSchema = quantity('s').min(0.05).max(10);

const keptSchema = z.union([labelSchema, z.strictObject({ record: labelSchema, scale: factorSchema })]);

export const suiteSchema = z
  .strictObject({
    code: z.enum(['asce-7-16', 'asce-7-22', 'ec8', 'tbdy-2018']).describe('Whose rules the suite follows.'),
    spectrum: z
      .discriminatedUnion('type', [
        ...givenSpectrumSchema.options,
        z.strictObject({ type: z.literal('site-specific') }),
      ])
      .optional()
      .describe("The target. Under ASCE 7 the default is site-specific, the site's own MCE_R."),
    periods: periodRangeSchema
      .optional()
      .describe(
        "The shortest and longest period of the rules, s. Default: the code's, for the first-mode periods.",
      ),
    firstModePeriods: z
      .array(firstModeSchema)
      .min(1)
      .max(10)
      .optional()
      .describe("s. Default: those of the study's structures."),
    count: z.int().min(1).max(MOST_PAIRS).optional().describe('Pairs. Default: 11, or 7 under ec8.'),
    pulseCount: z
      .int()
      .min(0)
      .max(MOST_PAIRS)
      .optional()
      .describe('How many have a pulse. Default: from the hazard, or the scenario.'),
    scenario: z
      .strictObject({
        distance: quantity('km').min(0).max(1000).describe('To the rupture, km.'),
        epsilon: z.number().min(-2).max(5),
        model: z.enum(['nist-2011', 'hayden-2014']).default('nist-2011'),
      })
      .optional()
      .describe('From a disaggregation made elsewhere. It sets the share of pulses.'),
    match: z
      .enum(['none', 'mean', 'each'])
      .default('none')
      .describe("What is matched to the target: nothing, the suite's mean, or each pair."),
    keepPulse: z
      .boolean()
      .default(false)
      .describe('With match: each, a pair goes only as far as keeps its pulse.'),
    nearFault: z.boolean().optional().describe("Default: from the study's faults, or true without any."),
    orientation: z
      .enum(['fault', 'pulse', 'recorded'])
      .optional()
      .describe('How pairs are turned. Default: fault near a fault, and else recorded.'),
    limits: limitsSchema
      .extend({
        scale: boundsSchema(factorSchema).default([0.25, 4]),
        pulsePeriod: boundsSchema(quantity('s').min(0)).optional().describe('Of the pairs with a pulse, s.'),
      })
      .prefault({}),
    keep: z
      .array(keptSchema)
      .max(MOST_PAIRS)
      .default([])
      .describe(
        'Pairs that must be in the suite. With a scale each, they are the suite, and are only checked.',
      ),
    replace: z
      .array(labelSchema)
      .max(1000)
      .default([])
      .describe('Pairs that were rejected, in the order of their rejection.'),
  })
  .check(
    rule(({ code, spectrum, count, pulseCount = 0, keep, replace, match }) => {
      if ((spectrum?.type ?? 'site-specific') === 'site-specific' && !code.startsWith('asce'))
        return [
          ['spectrum'],
          `expected a code's spectrum or a table, since ${code} has no site-specific MCE_R`,
        ];
      const scaled = keep.filter((item) => typeof item !== 'string').length;
      if (
        scaled > 0 &&
        (scaled < keep.length || (count ?? scaled) !== scaled || replace.length > 0 || match !== 'none')
      )
        return [
          ['keep'],
          'expected a scale for every pair of the suite or for none, and no replace or match beside scales',
        ];
      const size = scaled || (count ?? SUITE_CODES[code].usualCount);
      const [key, found] = keep.length > size ? ['keep', keep.length] : ['pulseCount', pulseCount];
      return found > size ? [[key], `expected at most the count of ${size}, found ${found}`] : undefined;
    }),
  );

export type SuiteSettings = z.output<typeof suiteSchema>;
