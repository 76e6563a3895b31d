import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { rule } from '../../common/validate.js';
import { assumption, warning } from '../../common/warnings.js';
import { interpolate } from '../../numerics/interpolate.js';
import { fitCornerPeriod } from '../corner-period.js';
import { ordinateFault, STANDARD_NOT_SEEN, type CodeCurve } from './curve.js';
import { constantFactor, SITE_FACTORS, siteFactors, twoPeriodShape } from './two-period.js';

export const asce7: ModelInfo = {
  id: 'asce-7',
  name: 'the spectra after ASCE 7',
  purpose: 'horizontal design and MCE_R spectra',
  citation:
    'ASCE (2017, 2022). Minimum Design Loads and Associated Criteria for Buildings and Other Structures. ASCE/SEI 7-16 and 7-22.',
  evidence: 'checked',
  evidenceNote: `Reproduces replies of the USGS design services, and EzGM. ${STANDARD_NOT_SEEN}`,
  ranges: {},
};

/** MCE_R over the design spectrum. */
export const MCE_OVER_DESIGN = 1.5;

export const levelSchema = z
  .enum(['design', 'mce'])
  .optional()
  .describe(
    'The design spectrum, or MCE_R at 1.5 times it. Default: design, but mce in a suite under ASCE 7.',
  );

const ordinateSchema = quantity('g').positive().max(10);
const tlSchema = quantity('s').min(1).max(20).describe('The long-period transition, s.');
const commonKeys = {
  level: levelSchema,
  source: z.string().max(300).optional().describe('Where the numbers come from, for reports.'),
};

export const twoPeriodSchema = z.strictObject({
  type: z.literal('asce-7-two-period'),
  sds: ordinateSchema.describe('The design ordinate at short periods, g.'),
  sd1: ordinateSchema.describe('The design ordinate at 1 s, g.'),
  tl: tlSchema,
  ...commonKeys,
});

export const mappedSchema = z.strictObject({
  type: z.literal('asce-7-16'),
  ss: ordinateSchema.describe('The mapped MCE_R at short periods, g.'),
  s1: ordinateSchema.describe('The mapped MCE_R at 1 s, g.'),
  ground: z.enum(['A', 'B', 'B-estimated', 'C', 'D', 'D-default', 'E']).describe('The site class.'),
  tl: tlSchema,
  ...commonKeys,
});

export const multiPeriodSchema = z
  .strictObject({
    type: z.literal('asce-7-22'),
    periods: z.array(quantity('s').min(0).max(10)).min(2).max(LIMITS.periods).describe('Rising, s.'),
    mce: z.array(quantity('g').positive().max(20)).describe('The multi-period MCE_R spectrum, g.'),
    cornerPeriod: quantity('s').min(0.01).max(20).optional().describe('Ts = SD1/SDS, s.'),
    ...commonKeys,
  })
  .check(rule(({ periods, mce }) => ordinateFault(periods, mce, 'mce')));

type Mapped = z.output<typeof mappedSchema>;
export type Asce7Spectrum = z.output<typeof twoPeriodSchema | typeof multiPeriodSchema> | Mapped;

const CLASSES = {
  ...SITE_FACTORS,
  'B-estimated': [constantFactor(1), constantFactor(1)],
  'D-default': [SITE_FACTORS.D[0].map((fa) => Math.max(fa, 1.2)), SITE_FACTORS.D[1]],
  E: [[2.4, 1.7, 1.3, 1.3, 1.3, 1.3], constantFactor(4.2)],
} as const;

export const mappedFactors = ({ ground, ss, s1 }: Mapped): { fa: number; fv: number } =>
  siteFactors(CLASSES[ground], ss, s1);

type Shape = Omit<CodeCurve, 'model'>;

function twoPeriod(sds: number, sd1: number, tl: number, factor: number): Shape {
  const [short, oneSecond] = factor === 1 ? ['SDS', 'SD1'] : ['SMS', 'SM1'];
  return {
    ...twoPeriodShape(factor * sds, factor * sd1, tl),
    description: `${short} = ${rounded(factor * sds, 4)} g, ${oneSecond} = ${rounded(factor * sd1, 4)} g, TL = ${tl} s`,
  };
}

function fromMappedValues(spectrum: Mapped, factor: number): Shape {
  const { ss, s1, ground, tl } = spectrum;
  const { fa, fv } = mappedFactors(spectrum);
  const shape = twoPeriod((fa * ss) / MCE_OVER_DESIGN, (fv * s1) / MCE_OVER_DESIGN, tl, factor);
  const needsStudy = (/^[DE]/.test(ground) && s1 >= 0.2) || (ground === 'E' && ss >= 1);
  const message = `ASCE 7-16 §11.4.8 sends site class ${ground} with Ss = ${ss} g and S1 = ${s1} g to a site-specific study. The tabulated site factors may understate the spectrum there.`;
  return {
    ...shape,
    description: `site class ${ground}, ${shape.description}`,
    warnings: [
      ...shape.warnings,
      ...(needsStudy
        ? [warning('outside-model-range', message, { kind: 'site-study', severity: 'critical' })]
        : []),
    ],
  };
}

function multiPeriod(
  { periods, mce, cornerPeriod }: z.output<typeof multiPeriodSchema>,
  factor: number,
): Shape {
  const message =
    'Between its periods, the multi-period spectrum is taken as straight on linear axes. That rule of ASCE 7-22 is unconfirmed.';
  return {
    description: 'multi-period',
    cornerPeriod: cornerPeriod ?? fitCornerPeriod(periods, mce),
    corners: periods,
    span: [periods[0], periods[periods.length - 1]],
    sa: (period) => (interpolate(periods, mce, period) * factor) / MCE_OVER_DESIGN,
    warnings: [assumption('multi-period-interpolation', message)],
  };
}

export function asce7Spectrum(spectrum: Asce7Spectrum): CodeCurve {
  const [factor, level] = spectrum.level === 'mce' ? [MCE_OVER_DESIGN, 'MCE_R'] : [1, 'design'];
  const shape =
    spectrum.type === 'asce-7-22'
      ? multiPeriod(spectrum, factor)
      : spectrum.type === 'asce-7-16'
        ? fromMappedValues(spectrum, factor)
        : twoPeriod(spectrum.sds, spectrum.sd1, spectrum.tl, factor);
  const source = spectrum.source ? `; ${spectrum.source}` : '';
  return {
    ...shape,
    model: asce7,
    description: `the ${level} spectrum after ASCE 7 (${shape.description}${source})`,
  };
}
