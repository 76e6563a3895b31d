// How a capacity curve lies in a file: its columns and units.
import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { choiceSchema } from '../../table/choose-column.js';

/** The size of each unit, in m and in N. */
export const LENGTH_UNITS = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 } as const;
export const FORCE_UNITS = {
  N: 1,
  daN: 10,
  kN: 1e3,
  MN: 1e6,
  kgf: 9.80665,
  tf: 9806.65,
  lbf: 4.4482216152605,
  kip: 4448.2216152605,
} as const;
/** Roof displacement over height. */
export const DRIFT_UNITS = { drift: 1, percent: 0.01 } as const;

const unitNames = <Key extends string>(units: Record<Key, number>): [Key, ...Key[]] =>
  Object.keys(units) as [Key, ...Key[]];

export const curveLayoutKeys = {
  sheet: choiceSchema.optional().describe('Of a workbook: a name, or a number counted from 1.'),
  loadCase: choiceSchema
    .optional()
    .describe('Where the file holds several: a name, or a number counted from 1.'),
  displacementColumn: choiceSchema.optional().describe('A heading, or a number counted from 1.'),
  shearColumn: z
    .union([choiceSchema, z.array(choiceSchema).min(1).max(10_000)])
    .optional()
    .describe('A heading or a number; or a list of them, which are summed.'),
  displacementUnit: z.enum(unitNames({ ...LENGTH_UNITS, ...DRIFT_UNITS })).optional(),
  forceUnit: z.enum(unitNames(FORCE_UNITS)).optional(),
  height: quantity('m')
    .positive()
    .max(1000)
    .optional()
    .describe('Turns a roof drift into a displacement, m.'),
  time: z
    .boolean()
    .optional()
    .describe('Whether OpenSees recorders start with the pseudo-time. Default true.'),
};

/**
 * `displacementColumn` and `shearColumn` are headings, or numbers from 1; several shear columns are summed. Units that
 * the headings do not state are needed as `displacementUnit` and `forceUnit`. A drift also needs the `height` in m.
 * `sheet` chooses among the sheets of a workbook, and `loadCase` among the pushes of a table.
 */
export type CurveLayout = z.output<z.ZodObject<typeof curveLayoutKeys>>;

export const curveFileSchema = z.strictObject({
  file: z
    .string()
    .min(1)
    .describe('A table, or an OpenSees recorder of the roof. Relative to the study file.'),
  reactions: z.string().min(1).optional().describe('The OpenSees recorder of the base reactions.'),
  ...curveLayoutKeys,
});
