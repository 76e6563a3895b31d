// No algorithm tells a directivity pulse from a site effect, so the engineer has the last word.
import * as z from 'zod';
import { quoted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { labelSchema, rule } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import type { Accelerogram } from '../record/record.js';
import { azimuthSchema } from '../record/rotate.js';

const overrideSchema = z
  .strictObject({
    record: labelSchema.describe(
      'A record name, in which * stands for anything. Either component names a pair.',
    ),
    isPulse: z.boolean().optional().describe('By default true, since a period or direction implies a pulse.'),
    pulsePeriod: quantity('s').min(0.05).max(50).optional().describe('s.'),
    azimuth: azimuthSchema
      .optional()
      .describe('The direction in which a pair is analysed, in degrees from north.'),
  })
  .check(
    rule(({ isPulse, pulsePeriod, azimuth }) => {
      if (isPulse === false && pulsePeriod !== undefined)
        return 'expected no pulsePeriod where isPulse is false';
      return (isPulse ?? pulsePeriod ?? azimuth) === undefined
        ? 'expected isPulse, pulsePeriod or azimuth, found none'
        : undefined;
    }),
  );

export const judgementKeys = {
  exclude: z
    .array(labelSchema)
    .max(LIMITS.records)
    .default([])
    .describe('Names of records to leave out; * stands for anything.'),
  overrides: z
    .array(overrideSchema)
    .max(LIMITS.records)
    .default([])
    .describe("Verdicts that replace the classifier's."),
};

/** Your own verdict on one record, in place of the classifier's. */
export type PulseOverride = z.output<typeof overrideSchema>;

/** The engineer's decisions about single records. */
export interface RecordJudgements {
  /** Names of records to leave out; `*` stands for anything. */
  exclude?: readonly string[];
  /** Each names a `record`, and gives its `isPulse`, `pulsePeriod` in s, or `azimuth` in degrees. */
  overrides?: readonly PulseOverride[];
}

function fits(pattern: string, text: string): boolean {
  const [first, ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return text === pattern;
  let position = text.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    const found = position < 0 ? -1 : text.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && text.length - last.length >= position && text.endsWith(last);
}

/** A name matches with or without its extension, and a folder before it is ignored. */
export function names(pattern: string, { name }: { name: string }): boolean {
  const bare = pattern.replace(/^.*[/\\]/, '');
  return [name, name.replace(/\.[^.]*$/, '')].some((text) => fits(pattern, text) || fits(bare, text));
}

export function unusedJudgements(
  { exclude = [], overrides = [] }: RecordJudgements,
  records: readonly Accelerogram[],
): Warning[] {
  return [...exclude, ...overrides.map(({ record }) => record)]
    .filter((pattern) => !records.some((record) => names(pattern, record)))
    .map((pattern) =>
      warning(
        'unused-override',
        `No record is named ${quoted(pattern)}, so its exclusion or override has no effect.`,
      ),
    );
}

export function included(
  records: readonly Accelerogram[],
  { exclude = [] }: RecordJudgements,
): Accelerogram[] {
  return records.filter((record) => !exclude.some((pattern) => names(pattern, record)));
}
