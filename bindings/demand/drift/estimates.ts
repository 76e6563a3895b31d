// The quick estimates of elastic drift, each beside the exact answer.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { rangeWarnings } from '../../common/model.js';
import { rule, validate, type Path } from '../../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { recordsSchema, scaleSchema, type Accelerogram } from '../../record/record.js';
import { elasticDrifts } from '../../spectrum/drift/drift-spectrum.js';
import { shortPeriodWarnings } from '../../spectrum/elastic.js';
import { storeyDrifts } from '../../structure/frame/flexibility.js';
import { linearWarnings, buildFrameModel, type FrameModel } from '../../structure/frame/model.js';
import { frameSchema, type Frame } from '../../structure/frame/schema.js';
import { participation } from '../../structure/frame/superposition.js';
import { gulkanAkkar2002, shearBeamDrift } from './gulkan-akkar-2002.js';
import { fittedAlpha, mirandaDrifts, TYPICAL_ALPHA } from './miranda-1999.js';
import { LEAST_STIFFNESS_RATIO, beamColumnRatio, yazgan2003Drift, yazganFactors } from './yazgan-2003.js';

const METHODS = [
  'first-mode',
  'gulkan-akkar-2002',
  'yazgan-2003',
  'miranda-1999',
  'miranda-reyes-2002',
] as const;

/** `miranda-1999` fits α to the frame, and `miranda-reyes-2002` takes it as 10. */
export type DriftMethod = (typeof METHODS)[number];

/** The options of {@link driftEstimates}. */
export interface DriftEstimatesOptions {
  frame: Frame;
  /** The exact answer is then the response history with all modes. */
  records?: readonly Accelerogram[];
  /** The factor on the records. Default 1. */
  scale?: number;
  /** The duration Tv of each record's largest velocity pulse, s, or null. It serves only to warn of higher modes. */
  pulseDurations?: readonly (number | null)[];
  /** In place of records, the spectral displacement at the first period, m. The exact answer is then the first mode's. */
  sd?: number;
  /** By default every method that suits the frame. One that is named here and does not suit it is an error. */
  methods?: readonly DriftMethod[];
}

/** One method's storey drifts, as ratios, and their errors. */
export interface DriftEstimate {
  method: DriftMethod;
  /** A ratio. */
  groundStoreyDrift: number;
  /** The largest of any storey, a ratio. */
  maxDrift: number;
  /** The estimate over the exact answer, less 1. */
  groundStoreyError: number;
  maxError: number;
}

/** The exact drifts under one record or Sd, and their estimates. */
export interface DriftComparison {
  /** The record's; null for a given Sd. */
  name: string | null;
  /** At the first mode's period and damping, m. */
  sd: number;
  /** A ratio. */
  groundStoreyDrift: number;
  /** The largest of any storey, a ratio. */
  maxDrift: number;
  peakDrifts: number[];
  estimates: DriftEstimate[];
}

/** Quick estimates of a frame's elastic drifts, beside the exact ones. */
export interface DriftEstimates {
  /** s. */
  period: number;
  /** ρ; null for a frame given by its matrices. */
  stiffnessRatio: number | 'rigid' | null;
  /** Yazgan's γMF and γMIDR; null outside their domain. */
  groundStoreyFactor: number | null;
  maxDriftFactor: number | null;
  /** Miranda's α, as fitted; null for one storey, which any α fits. */
  alpha: number | null;
  comparisons: DriftComparison[];
  warnings: Warning[];
}

type Drifts = Pick<DriftEstimate, 'groundStoreyDrift' | 'maxDrift'>;

/** Why a method does not suit the frame, if it does not. */
function objection(method: DriftMethod, storeys: number, ratio: number | undefined): string | undefined {
  if (method !== 'first-mode' && storeys < 2) return 'needs at least 2 storeys';
  if (method !== 'yazgan-2003') return undefined;
  if (ratio === undefined) return 'needs beams and columns, for its stiffness ratio';
  return ratio < LEAST_STIFFNESS_RATIO * (1 - 1e-9)
    ? `needs a stiffness ratio of at least ${LEAST_STIFFNESS_RATIO}, found ${rounded(ratio)}`
    : undefined;
}

/** The fitted formulas are for uniform frames on a fixed base. Beyond this gap from the first mode, this is not one. */
const IRREGULAR = 0.32;
const HIGHER_MODES_FROM = 2;

export function estimateDrifts(
  model: FrameModel,
  { records, scale = 1, pulseDurations = [], sd = 0, methods: asked }: Omit<DriftEstimatesOptions, 'frame'>,
): DriftEstimates {
  const { heights, modes } = model;
  const { period } = modes[0];
  const ratio = model.members && beamColumnRatio(model.members.layout);
  const warnings = linearWarnings(model);
  const methods = (asked ?? METHODS).filter((method) => {
    const reason = objection(method, heights.length, ratio);
    if (reason && asked)
      throw new NearfaultError('out-of-range', `${method} ${reason}. Use first-mode, which suits any frame.`);
    if (reason) warnings.push(warning('outside-model-range', `${method} is left out: it ${reason}.`));
    return !reason;
  });
  const factors = objection('yazgan-2003', heights.length, ratio)
    ? undefined
    : yazganFactors(heights.length, ratio ?? 1);
  const { groundStoreyFactor = 1, maxDriftFactor = 1 } = factors ?? {};
  const alpha = heights.length > 1 ? fittedAlpha(model) : null;
  const shear = shearBeamDrift(heights.length, heights[0]);
  const firstMode = storeyDrifts(participation(modes[0]), heights).map(Math.abs);
  const perMetre: Record<DriftMethod, Drifts> = {
    'first-mode': { groundStoreyDrift: firstMode[0], maxDrift: absolutePeak(firstMode) },
    'gulkan-akkar-2002': { groundStoreyDrift: shear, maxDrift: shear },
    'yazgan-2003': {
      groundStoreyDrift: groundStoreyFactor * shear,
      maxDrift: maxDriftFactor * groundStoreyFactor * shear,
    },
    'miranda-1999': mirandaDrifts(model, alpha ?? TYPICAL_ALPHA),
    'miranda-reyes-2002': mirandaDrifts(model, TYPICAL_ALPHA),
  };
  if (methods.includes('gulkan-akkar-2002'))
    warnings.push(...rangeWarnings(gulkanAkkar2002, 'storeys', heights.length));
  if (methods.includes('yazgan-2003')) {
    warnings.push(...rangeWarnings(yazgan2003Drift, 'storeys', heights.length));
    if (Math.abs(perMetre['yazgan-2003'].maxDrift / absolutePeak(firstMode) - 1) > IRREGULAR)
      warnings.push(
        warning(
          'outside-model-range',
          'Yazgan (2003) is for uniform frames, and is far from the first mode of this one.',
        ),
      );
  }
  for (const duration of pulseDurations) {
    if (duration !== null && period > HIGHER_MODES_FROM * duration)
      warnings.push(
        warning(
          'higher-modes',
          "the period is more than twice the pulse's duration, where the estimates miss the higher modes.",
        ),
      );
  }

  const compare = (name: string | null, peak: number, peakDrifts: number[]): DriftComparison => {
    const exact = { groundStoreyDrift: peakDrifts[0], maxDrift: absolutePeak(peakDrifts) };
    const estimates = methods.map((method) => {
      const [groundStoreyDrift, maxDrift] = [
        peak * perMetre[method].groundStoreyDrift,
        peak * perMetre[method].maxDrift,
      ];
      const errors = {
        groundStoreyError: groundStoreyDrift / exact.groundStoreyDrift - 1,
        maxError: maxDrift / exact.maxDrift - 1,
      };
      return { method, groundStoreyDrift, maxDrift, ...errors };
    });
    return { name, sd: peak, ...exact, peakDrifts, estimates };
  };
  const driftsUnder = elasticDrifts(model);
  const comparisons = records?.map((record) => {
    const exact = driftsUnder(record);
    if (exact.sd === 0)
      throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
    warnings.push(...shortPeriodWarnings(record, [period]));
    return compare(
      record.name,
      Math.abs(scale) * exact.sd,
      exact.peakDrifts.map((drift) => Math.abs(scale) * drift),
    );
  }) ?? [
    compare(
      null,
      sd,
      firstMode.map((drift) => sd * drift),
    ),
  ];
  return {
    period,
    stiffnessRatio: ratio === Infinity ? 'rigid' : (ratio ?? null),
    groundStoreyFactor: factors?.groundStoreyFactor ?? null,
    maxDriftFactor: factors?.maxDriftFactor ?? null,
    alpha,
    comparisons,
    warnings: mergeWarnings(warnings),
  };
}

const optionsSchema = z
  .strictObject({
    frame: frameSchema,
    records: recordsSchema.min(1).optional(),
    scale: scaleSchema.optional(),
    pulseDurations: z.array(z.number().positive().nullable()).max(LIMITS.records).optional(),
    sd: z.number().min(1e-9).max(1000).optional(),
    methods: z.array(z.enum(METHODS)).min(1).max(METHODS.length).optional(),
  })
  .check(
    rule(({ records, sd, scale, pulseDurations }): string | [Path, string] | undefined => {
      if (!records === !sd) return `expected one of records and sd, found ${sd ? 'both' : 'neither'}`;
      if (sd && scale !== undefined) return [['scale'], 'expected records to scale, found sd'];
      const count = records?.length ?? 1;
      return pulseDurations && pulseDurations.length !== count
        ? [['pulseDurations'], `expected ${count}, one for each motion, found ${pulseDurations.length}`]
        : undefined;
    }),
  );

/**
 * Quick estimates of a frame's elastic ground-storey and maximum drift (ratios) from Sd (m) at its first period, each
 * with its error against the exact answer.
 *
 * @remarks
 * With N storeys and a first storey of height h, `gulkan-akkar-2002` is 1.27·(Sd/h)·sin(π/2N). `yazgan-2003` corrects
 * that for the stiffness ratio ρ, which must be 0.125 or more. `miranda-1999` uses the shape of joined flexural and
 * shear cantilevers with α fitted to the frame, and `miranda-reyes-2002` takes α = 10. Every formula needs two storeys.
 *
 * Over Yazgan's 190 frames and 148 near-fault components (`examples/yazgan.js`), the estimate over the exact drift has
 * this mean and standard deviation:
 *
 * | Method | Ground storey | Maximum |
 * | --- | --- | --- |
 * | `first-mode` | 0.95 ± 0.11 | 0.95 ± 0.10 |
 * | `gulkan-akkar-2002` | 1.33 ± 0.35 | 1.01 ± 0.14 |
 * | `yazgan-2003` | 0.99 ± 0.12 | 1.01 ± 0.13 |
 * | `miranda-1999` | 0.86 ± 0.11 | 0.98 ± 0.13 |
 * | `miranda-reyes-2002` | 0.59 ± 0.28 | 0.98 ± 0.14 |
 *
 * @category Research
 * @example
 * ```js
 * import { driftEstimates, syntheticPulse } from 'nearfault';
 * const frame = { type: 'idealised', storeyCount: 10, stiffnessRatio: 0.75 };
 * const records = [syntheticPulse({ period: 1.5, amplitude: 0.8 })];
 * console.table(driftEstimates({ frame, records }).comparisons[0].estimates);
 * ```
 */
export function driftEstimates(options: DriftEstimatesOptions): DriftEstimates {
  const { frame, ...rest } = validate(optionsSchema, options);
  const model = buildFrameModel(frame);
  const result = estimateDrifts(model, rest);
  return { ...result, warnings: [...model.warnings, ...result.warnings] };
}
