import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { recordSchema, type Accelerogram } from '../../record/record.js';
import { buildFrameModel, type FrameModel } from '../../structure/frame/model.js';
import { frameSchema, stiffnessRatioSchema, storeyCountSchema } from '../../structure/frame/schema.js';
import { driftSums, superposer } from '../../structure/frame/superposition.js';
import { dampingSchema, DEFAULT_DAMPING } from '../../structure/damping.js';
import { periodSchema } from '../../structure/oscillator/schema.js';
import { shortPeriodWarnings } from '../elastic.js';

/** Exact elastic drifts of one frame under one record. */
export interface ElasticDrifts {
  /** The first mode's oscillator's peak, m. */
  sd: number;
  peakDrifts: number[];
}

export function elasticDrifts(
  { modes, heights }: FrameModel,
  count?: number,
): (record: Accelerogram) => ElasticDrifts {
  const used = modes.slice(0, count);
  const peaksUnder = superposer(used, [
    { displacement: used.map((_, n) => Number(n === 0)) },
    ...driftSums(used, heights),
  ]);
  return (record) => {
    const [sd, ...peakDrifts] = peaksUnder(record);
    return { sd, peakDrifts };
  };
}

/** The options of {@link driftSpectrum}. */
export interface DriftSpectrumOptions {
  record: Accelerogram;
  /** The frames' first periods, s. Default 0.2 to 3 in steps of 0.1. */
  periods?: readonly number[];
  /** ρ, or `rigid` for shear buildings, the default. */
  stiffnessRatio?: number | 'rigid';
  /** By default each frame has ten storeys for each second of its period, from 1 to 100. */
  storeyCount?: number;
  /** m. Default 3. */
  storeyHeight?: number;
  /** The ratio in every mode. Default 0.05. */
  damping?: number;
  /** How many modes to superpose; all by default. */
  modes?: number;
}

/** Storey drifts, as ratios, for a frame of each period. */
export interface DriftSpectrum {
  name: string;
  /** s. */
  periods: number[];
  storeyCounts: number[];
  /** A ratio. */
  groundStoreyDrift: number[];
  /** The largest of any storey, a ratio. */
  maxDrift: number[];
  warnings: Warning[];
}

const optionsSchema = z.strictObject({
  record: recordSchema,
  periods: z
    .array(periodSchema)
    .min(1)
    .max(LIMITS.levels)
    .default(Array.from({ length: 29 }, (_, i) => (i + 2) / 10)),
  stiffnessRatio: stiffnessRatioSchema.default('rigid'),
  storeyCount: storeyCountSchema.optional(),
  storeyHeight: z.number().min(0.01).max(250).optional(),
  damping: dampingSchema.default(DEFAULT_DAMPING),
  modes: storeyCountSchema.optional(),
});

/**
 * The ground-storey and largest drift (ratios) of Yazgan's idealised elastic frames under a record, against period (s).
 *
 * @category Research
 * @example
 * ```js
 * import { driftSpectrum, syntheticPulse } from 'nearfault';
 * const record = syntheticPulse({ period: 1.5, amplitude: 0.8 });
 * console.log(driftSpectrum({ record, periods: [0.5, 1, 2], stiffnessRatio: 0.75 }).maxDrift);
 * ```
 */
export function driftSpectrum(options: DriftSpectrumOptions): DriftSpectrum {
  const { record, periods, storeyCount, modes, ...shared } = validate(optionsSchema, options);
  const storeyCounts = periods.map(
    (period) => storeyCount ?? Math.max(1, Math.min(LIMITS.storeys, Math.round(10 * period))),
  );
  const profiles = periods.map((period, i) => {
    const frame = validate(frameSchema, {
      type: 'idealised',
      period,
      storeyCount: storeyCounts[i],
      ...shared,
    });
    return elasticDrifts(buildFrameModel(frame), modes)(record).peakDrifts;
  });
  return {
    name: record.name,
    periods,
    storeyCounts,
    groundStoreyDrift: profiles.map((drifts) => drifts[0]),
    maxDrift: profiles.map(absolutePeak),
    warnings: shortPeriodWarnings(record, periods),
  };
}
