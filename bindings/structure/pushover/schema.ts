import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { percent, rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { quantity } from '../../common/quantity.js';
import { GRAVITY, spectralDisplacement } from '../../common/units.js';
import { keptWarningKeys, reject, rule, type Path } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import { cleanCurve, type CleanCurve } from './clean-curve.js';
import {
  buildingSchema,
  participationFactor,
  systemSchema,
  tabulatedC0,
  tabulatedCm,
} from './code-factors.js';
import { curveFileSchema } from './curve-source.js';
import { deteriorationSchema } from '../hysteresis/capping.js';
import { EQUIVALENT_LOOPS } from '../hysteresis/definition.js';
import { curveSlips } from '../plausibility/strength.js';
import { periodSchema } from '../oscillator/schema.js';

/** [roof displacement in m, base shear in N] pairs. */
export type CapacityCurve = readonly (readonly [number, number])[];

export const pointsSchema = z
  .array(z.tuple([quantity('m').min(-1e4).max(1e4), quantity('N').min(-1e15).max(1e15)]))
  .max(LIMITS.curvePoints);

export const curveSchema = pointsSchema.min(1).transform((points, context): CleanCurve => {
  const cleaned = cleanCurve(points, true);
  return Array.isArray(cleaned) ? reject(context, cleaned) : cleaned;
});

const storeyList = <Item extends z.ZodType>(item: Item): z.ZodOptional<z.ZodArray<Item>> =>
  z.array(item).min(1).max(100).optional();

const givenSchema = z.strictObject({
  period: periodSchema.describe('Fundamental period at the initial stiffness of the curve, s.'),
  weight: quantity('N').positive().max(1e15).describe('Effective seismic weight, N.'),
  c0: z
    .number()
    .min(0.1)
    .max(5)
    .optional()
    .describe(
      'Roof displacement over that of the equivalent oscillator. By default from modeShape, or else storeys.',
    ),
  cm: z
    .number()
    .min(0.1)
    .max(1)
    .optional()
    .describe('Effective mass factor. By default from system, or else 1.'),
  c2: z.number().min(1).max(10).default(1).describe('Factor for degrading hysteresis.'),
  c3: z.number().min(1).max(10).default(1).describe('Factor for dynamic P-Delta effects.'),
  curve: z
    .union([pointsSchema, z.string().min(1), curveFileSchema])
    .describe('[roof displacement in m, base shear in N] pairs, or a file with its columns and units.'),
  hysteresis: z
    .strictObject({
      type: z.enum(EQUIVALENT_LOOPS),
      deterioration: deteriorationSchema.optional(),
    })
    .optional()
    .describe(
      'The loops of the equivalent oscillator in a collapse analysis. By default pinching, with no deterioration.',
    ),
  masses: storeyList(quantity('kg').positive().max(1e14)).describe(
    'Of each floor from the lowest to the roof, kg.',
  ),
  modeShape: storeyList(z.number()).describe('At the same floors, to any scale.'),
  storeys: z.int().min(1).max(100).optional().describe('For the tables of C0 and Cm.'),
  building: buildingSchema
    .optional()
    .describe("The row of C0's table: a shear building and its load pattern, or other."),
  system: systemSchema.optional().describe("The column of Cm's table."),
  degrading: z
    .boolean()
    .optional()
    .describe('Whether C2 applies after FEMA 356 and FEMA 440. Default false.'),
  stabilityCoefficient: quantity('ratio')
    .min(0)
    .max(0.9)
    .optional()
    .describe('θ. It caps C3, and −θ is the part of the descending slope that P-Delta causes.'),
  mechanismDisplacement: quantity('m')
    .positive()
    .optional()
    .describe(
      'For N2: the roof displacement at the plastic mechanism, m. By default N2 iterates on its target.',
    ),
  curveFile: curveFileSchema.optional().describe('Holds the place of a curve whose file is not yet read.'),
  curveWarnings: z
    .array(z.strictObject({ code: z.literal('curve-cleaned'), ...keptWarningKeys }))
    .max(100)
    .optional()
    .describe('What was mended in the curve. Filled in when it is read.'),
});

type Given = z.output<typeof givenSchema>;

/** A structure described by its capacity `curve` (m, N), `period` (s), `weight` (N) and coefficients. */
export type Pushover = z.input<typeof givenSchema>;
/** A pushover structure with its curve read, in m and N, and every default filled in. */
export type ResolvedPushover = Omit<Given, 'c0' | 'cm' | 'curve'> & {
  c0: number;
  cm: number;
  curve: [number, number][];
};

function storeyFault({ c0, masses, modeShape, storeys, system }: Given): [Path, string] | undefined {
  if (masses?.length !== modeShape?.length) {
    const [key, other] = masses ? ['modeShape', masses] : ['masses', modeShape];
    return [
      [key],
      `expected ${other?.length} values, one for each floor, found ${(masses && modeShape?.length) ?? 'none'}`,
    ];
  }
  if (modeShape) {
    const roof = modeShape[modeShape.length - 1];
    if (roof === 0 || modeShape.some((value) => value / roof < 0 || value / roof > 1.2))
      return [
        ['modeShape'],
        'expected a first mode that grows from the lowest floor to the roof, which comes last',
      ];
    if (storeys !== undefined && storeys !== modeShape.length)
      return [['storeys'], `expected ${modeShape.length}, as modeShape has, found ${storeys}`];
  } else if (storeys === undefined) {
    if (c0 === undefined)
      return [['c0'], 'expected a number, or masses with modeShape, or storeys, found nothing'];
    if (system) return [['storeys'], 'expected the number of storeys to go with system, found nothing'];
  }
  return undefined;
}

/** The curve, cleaned once; or the file that it is still to be read from. */
function resolveCurve({
  curve,
  curveFile,
  curveWarnings,
}: Given): Pick<ResolvedPushover, 'curve' | 'curveFile' | 'curveWarnings'> | [Path, string] {
  if (!Array.isArray(curve))
    return { curve: [], curveFile: typeof curve === 'string' ? { file: curve } : curve };
  if (curveFile) return curve.length === 0 ? { curve } : [[], 'expected points or a curveFile, found both'];
  const isClean =
    curve.length > 1 &&
    curve[1][1] > 0 &&
    curve.every(([d, v], i) => (i === 0 ? d === 0 && v === 0 : d > curve[i - 1][0] && v >= 0));
  if (curveWarnings && isClean) return { curve };
  const cleaned = cleanCurve(curve, true);
  if (Array.isArray(cleaned)) return cleaned;
  const notes = cleaned.warnings.map((item) => ({ ...item, code: 'curve-cleaned' as const }));
  return { curve: cleaned.curve, ...(notes.length > 0 && { curveWarnings: notes }) };
}

/** As a study gives it: the curve may be a file, which `loadStudy` reads. */
export const pushoverSchema = givenSchema
  .check(rule<Given>(storeyFault))
  .transform((given, context): ResolvedPushover => {
    const resolved = resolveCurve(given);
    if (Array.isArray(resolved)) return reject(context, [['curve', ...resolved[0]], resolved[1]]);
    const { masses, modeShape, storeys = modeShape?.length ?? 1, mechanismDisplacement = 0 } = given;
    const [end] = resolved.curve.at(-1) ?? [Infinity];
    if (mechanismDisplacement > end)
      return reject(context, [
        ['mechanismDisplacement'],
        `expected at most ${end} m, where the curve ends, found ${mechanismDisplacement}`,
      ]);
    return {
      ...given,
      c0:
        given.c0 ??
        (masses && modeShape ? participationFactor(masses, modeShape) : tabulatedC0(storeys, given.building)),
      cm: given.cm ?? tabulatedCm(storeys, given.period, given.system),
      ...resolved,
    };
  });

const UNREAD =
  'the curve is a file that has not been read. Open the study with loadStudy, or pass in what readPushover gives';

export const inlinePushoverSchema = pushoverSchema.check(
  rule(({ curveFile }) => curveFile && [['curve'], UNREAD]),
);

export function initialStiffness(curve: CapacityCurve): number {
  if (curve.length === 0) throw new NearfaultError('invalid-study', UNREAD);
  return curve[1][1] / curve[1][0];
}

/** The effective mass of the first mode over the whole mass, as the period and the initial stiffness imply it. */
export function modalMassRatio({ period, weight, c0, curve }: ResolvedPushover): number {
  return (initialStiffness(curve) * c0 * spectralDisplacement(1, period)) / weight;
}

/** What was mended in the curve, and signs of a wrong unit: period, weight and initial stiffness imply a modal mass. */
export function consistencyWarnings(pushover: ResolvedPushover): Warning[] {
  const { period, curve, weight, masses, storeys = 1, curveWarnings = [] } = pushover;
  const warnings: Warning[] = [...curveWarnings];
  const massRatio = modalMassRatio(pushover);
  if (massRatio < 0.4 || massRatio > 1.5) {
    const message =
      `the period of ${period} s and the curve's initial stiffness of ${rounded(initialStiffness(curve))} N/m imply a modal mass of ` +
      `${percent(massRatio)} of the weight; 60 to 100 % is usual. Check that the curve is in m and N, and the weight in N.`;
    warnings.push(warning('inconsistent-structure', message));
  } else warnings.push(...curveSlips(pushover));
  if (!masses && storeys > 1 && pushover.c0 === tabulatedC0(storeys, pushover.building)) {
    const message = `C0 = ${rounded(pushover.c0)} is from a table after FEMA 356 that was not checked against the standard. A mode shape gives a better one.`;
    warnings.push(warning('unconfirmed-model', message));
  }
  const share = masses ? (sum(masses) * GRAVITY) / weight : 1;
  if (Math.abs(share - 1) > 0.1) {
    const message = `the masses weigh ${rounded(share)} times the weight. Check that they are in kg: N2 depends on their size.`;
    warnings.push(warning('inconsistent-structure', message));
  }
  return warnings;
}
