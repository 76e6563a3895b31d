// What is added to a fragility from records before it meets the hazard: modelling uncertainty and spectral shape.
import * as z from 'zod';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { evidenceWarnings, type ModelInfo } from '../common/model.js';
import { quantity } from '../common/quantity.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, hypot, log, pow } from '../kernel/math.js';
import { dot } from '../numerics/matrix.js';
import { mean, standardDeviation } from '../numerics/statistics.js';
import { dispersionSchema, saSchema, type Fragility } from './fragility.js';

export const haselton2011: ModelInfo = {
  id: 'haselton-2011',
  name: 'Haselton et al. (2011)',
  purpose: 'spectral shape adjustment',
  citation:
    'Haselton CB, Baker JW, Liel AB, Deierlein GG (2011). Accounting for ground-motion spectral shape characteristics in structural collapse assessment through an adjustment for epsilon. Journal of Structural Engineering 137(3).',
  evidence: 'unconfirmed',
  evidenceNote: 'Its equations were not checked against the article.',
  ranges: {},
};

export const femaP695: ModelInfo = {
  id: 'fema-p695',
  name: 'Spectral shape factor after FEMA P695',
  purpose: 'spectral shape adjustment',
  citation: 'FEMA (2009). Quantification of building seismic performance factors. FEMA P695, Washington DC.',
  evidence: 'checked',
  evidenceNote: "Reproduces its tables of factors. It holds for that document's far-field records.",
  ranges: {},
};

const epsilonSchema = z.number().min(-5).max(5).describe('In standard deviations above the median Sa.');

const spectralShapeSchema = z.discriminatedUnion('method', [
  z.strictObject({
    method: z.literal('factor'),
    factor: z.number().min(0.2).max(5).describe('On the median.'),
  }),
  z.strictObject({
    method: z.literal('fema-p695'),
    targetEpsilon: epsilonSchema,
    period: quantity('s').positive(),
    ductility: z.number().min(1),
  }),
  z.strictObject({
    method: z.literal('haselton-2011'),
    targetEpsilon: epsilonSchema,
    recordEpsilon: epsilonSchema,
    storeys: z.int().min(1).max(100),
    roofDrift: quantity('ratio').positive().max(1).describe('At the ultimate point of the pushover.'),
  }),
  z
    .strictObject({
      method: z.literal('regression'),
      targetEpsilon: epsilonSchema,
      capacities: z.array(saSchema).min(3).max(LIMITS.records),
      epsilons: z.array(epsilonSchema),
    })
    .check(
      rule(({ capacities, epsilons }) =>
        epsilons.length === capacities.length && standardDeviation(epsilons) > 1e-6
          ? undefined
          : [['epsilons'], 'expected one for each capacity, and not all equal'],
      ),
    ),
]);

/** A given `factor`; `fema-p695`; `haselton-2011`; or a `regression` of the records' capacities on their epsilons. */
export type SpectralShape = z.output<typeof spectralShapeSchema>;

export const adjustmentKeys = {
  totalDispersion: dispersionSchema
    .optional()
    .describe('Record-to-record and modelling dispersion together.'),
  modelDispersion: z.number().min(0).max(3).optional().describe('Modelling dispersion, added in quadrature.'),
  spectralShape: spectralShapeSchema
    .optional()
    .describe('The adjustment of the median under ordinary motions.'),
};

/** What is added to a fragility from records: modelling uncertainty and spectral shape. */
export interface Adjustments {
  /** Record-to-record and modelling dispersion together. A larger record-to-record one is kept, with a warning. */
  totalDispersion?: number;
  /** Modelling dispersion, added in quadrature. Give this or `totalDispersion`. */
  modelDispersion?: number;
  spectralShape?: SpectralShape;
}

export const oneDispersion = rule<Adjustments>(({ totalDispersion, modelDispersion }) =>
  totalDispersion !== undefined && modelDispersion !== undefined
    ? 'expected one of totalDispersion and modelDispersion, found both'
    : undefined,
);

function shapeFactor(shape: SpectralShape): number {
  switch (shape.method) {
    case 'factor':
      return shape.factor;
    case 'fema-p695':
      return exp(
        0.14 *
          pow(Math.min(shape.ductility, 8) - 1, 0.42) *
          (shape.targetEpsilon - 0.6 * Math.max(0, Math.min(1, 1.5 - shape.period))),
      );
    case 'haselton-2011':
      return exp(
        0.4 *
          pow(shape.storeys + 5, 0.35) *
          pow(Math.min(shape.roofDrift, 0.04), 0.38) *
          (shape.targetEpsilon - shape.recordEpsilon),
      );
    case 'regression': {
      const centre = mean(shape.epsilons);
      const offsets = shape.epsilons.map((epsilon) => epsilon - centre);
      return exp(
        (dot(offsets, shape.capacities.map(log)) / dot(offsets, offsets)) * (shape.targetEpsilon - centre),
      );
    }
  }
}

export function shapeModels(shape: SpectralShape | undefined): ModelInfo[] {
  return !shape || shape.method === 'factor' ? [] : [shape.method === 'fema-p695' ? femaP695 : haselton2011];
}

/** A fragility after its adjustments, and the factor that spectral shape put on its median. */
export interface AdjustedFragility extends Fragility {
  spectralShapeFactor: number;
  warnings: Warning[];
}

export function adjust(
  { median, dispersion }: Fragility,
  { totalDispersion, modelDispersion = 0, spectralShape }: Adjustments,
): AdjustedFragility {
  const spectralShapeFactor = spectralShape ? shapeFactor(spectralShape) : 1;
  const warnings = evidenceWarnings(...shapeModels(spectralShape));
  if (dispersion > (totalDispersion ?? Infinity)) {
    const message = `the record-to-record dispersion of ${rounded(dispersion)} exceeds the total of ${totalDispersion}; it is used as it is, with nothing for modelling.`;
    warnings.push(warning('large-dispersion', message));
  }
  return {
    median: median * spectralShapeFactor,
    // Kamaris et al. (2015), eq. 1.
    dispersion: Math.max(totalDispersion ?? 0, hypot(dispersion, modelDispersion)),
    spectralShapeFactor,
    warnings,
  };
}

/** The options of {@link adjustFragility}. */
export interface AdjustFragilityOptions extends Adjustments {
  fragility: Fragility;
}

const optionsSchema = z
  .strictObject({
    fragility: z.object({ median: saSchema, dispersion: dispersionSchema.or(z.literal(0)) }),
    ...adjustmentKeys,
  })
  .check(oneDispersion);

/**
 * Widens a fragility for modelling uncertainty, and moves its median for spectral shape. Medians are in g.
 *
 * @category Research
 * @example
 * ```js
 * import { adjustFragility } from 'nearfault';
 *
 * const { median, dispersion } = adjustFragility({
 *   fragility: { median: 1.5, dispersion: 0.4 },
 *   modelDispersion: 0.3,
 *   spectralShape: { method: 'factor', factor: 1.2 },
 * });
 * console.log(median, dispersion); // 1.8 g, 0.5
 * ```
 */
export function adjustFragility(options: AdjustFragilityOptions): AdjustedFragility {
  const { fragility, ...adjustments } = validate(optionsSchema, options);
  return adjust(fragility, adjustments);
}
