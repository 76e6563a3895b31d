import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { decidingUnits } from '../../common/quantity.js';
import { UNIT_SYSTEMS } from '../../common/shown-units.js';
import { labelSchema, rule, type Path } from '../../common/validate.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { studyKeys, withPulseModel } from '../../hazard/options.js';
import { frameSchema } from '../../structure/frame/schema.js';
import { describeShortStoreys } from '../../structure/frame/short-storeys.js';
import { oscillatorSchema } from '../../structure/oscillator/schema.js';
import { pushoverSchema } from '../../structure/pushover/schema.js';
import { collapseSchema, withPulseAverage } from './collapse-settings.js';
import { checksSchema } from '../checks/schema.js';
import { demandKeys } from './demand-settings.js';
import { recordSettingsSchema } from './record-settings.js';
import { suiteKeys } from './suite-settings.js';

const structureSchema = z
  .strictObject({
    name: labelSchema,
    pushover: pushoverSchema.optional(),
    oscillator: oscillatorSchema.optional(),
    frame: frameSchema.optional(),
    collapse: collapseSchema
      .optional()
      .describe("Replaces the study's collapse settings for this structure."),
    checks: checksSchema.optional(),
  })
  .check(
    rule((structure) => {
      const given = (['pushover', 'oscillator', 'frame'] as const).filter((kind) => structure[kind]);
      return given.length === 1
        ? undefined
        : `expected one of pushover, oscillator and frame, found ${given.join(' and ') || 'none'}`;
    }),
  );

function repeatedName(items: readonly { name: string }[]): [Path, string] | undefined {
  const index = items.findIndex(({ name }, i) => items.findIndex((other) => other.name === name) < i);
  return index < 0
    ? undefined
    : [[index, 'name'], `expected a name of its own, found ${quoted(items[index].name)} again`];
}

const demandUnit = (structure: unknown): 'ratio' | 'm' => (Object(structure).frame ? 'ratio' : 'm');

/** The study's own collapse settings serve every structure that has none. */
function sharedDemandUnit(structures: unknown): 'ratio' | 'm' | undefined {
  const served = Array.isArray(structures) ? structures.filter((one) => !Object(one).collapse) : [];
  const units = new Set(served.map(demandUnit));
  return units.size === 1 ? [...units][0] : undefined;
}

const sectionsSchema = z.strictObject({
  version: z.literal(FORMAT_VERSION),
  title: labelSchema.default('Untitled study').describe('Of the report.'),
  project: labelSchema.optional().describe('The name or number of the job, for the head of the report.'),
  author: labelSchema.optional().describe('Who prepared the study, and will sign its summary.'),
  checker: labelSchema.optional().describe('Who checks it, and will sign beside the author.'),
  date: labelSchema
    .optional()
    .describe("Of the report, printed as it is written. It is never taken from the computer's clock."),
  units: z
    .enum(UNIT_SYSTEMS)
    .optional()
    .describe(
      'What tables and figures show: `si`, the default, or `us`. It changes no input, and JSON stays SI.',
    ),
  ...studyKeys,
  records: recordSettingsSchema.prefault({}),
  ...demandKeys,
  ...suiteKeys,
  collapse: collapseSchema.prefault({}),
  structures: z
    .array(decidingUnits(structureSchema, (structure) => ({ demand: demandUnit(structure) })))
    .max(LIMITS.structures)
    .check(rule<readonly { name: string }[]>(repeatedName))
    .default([]),
});

export const studySchema = decidingUnits(
  sectionsSchema.overwrite(withPulseModel).overwrite(withPulseAverage),
  ({ site, structures }) => ({
    coordinate: site ? (Object(site).lon === undefined ? 'km' : 'deg') : undefined,
    demand: sharedDemandUnit(structures),
  }),
);

/** A study as it is written: the site, faults, hazard settings, records and structures. */
export type Study = z.input<typeof studySchema>;
/** A study with every default filled in. It is itself a valid `Study`. */
export type ResolvedStudy = z.output<typeof studySchema>;
export type ResolvedStructure = ResolvedStudy['structures'][number];

/**
 * The JSON Schema of a study file, for editors.
 *
 * @category Core
 * @example
 * ```js
 * import { studyJsonSchema } from 'nearfault';
 *
 * console.log(JSON.stringify(studyJsonSchema()));
 * ```
 */
export function studyJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(studySchema, { io: 'input', target: 'draft-7' });
  describeShortStoreys(schema);
  return schema;
}

export function missingSection(section: string): NearfaultError {
  return new NearfaultError(
    'invalid-study',
    `this needs the study's "${section}" section, which is missing or empty`,
  );
}
