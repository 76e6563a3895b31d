// Response-spectrum analysis.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { percent, rounded } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY, spectralDisplacement } from '../../common/units.js';
import { rule, validate, type Path } from '../../common/validate.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { exp, log, square } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import { dot, times } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import { dampingCorrection, dampingSchema, DEFAULT_DAMPING } from '../../structure/damping.js';
import { storeyDrifts } from '../../structure/frame/flexibility.js';
import {
  linearWarnings,
  buildFrameModel,
  type FrameModel,
  type FrameMode,
} from '../../structure/frame/model.js';
import { truncationWarnings } from '../../structure/frame/response.js';
import { frameSchema, storeyCountSchema, type Frame } from '../../structure/frame/schema.js';
import { participation } from '../../structure/frame/superposition.js';

/** The options of {@link spectrumAnalysis}. */
export interface SpectrumAnalysisOptions {
  frame: Frame;
  /** s, rising. They must reach the frame's first period. */
  periods: readonly number[];
  /** The pseudo-acceleration at each, g. It is interpolated in the logarithms. */
  sa: readonly number[];
  /** The spectrum's damping ratio. Default 0.05. Modes with another are corrected by Eurocode 8's η. */
  damping?: number;
  /** Default `cqc`. */
  combination?: 'cqc' | 'srss';
  /** How many modes to combine; all by default. */
  modes?: number;
}

/** Estimated elastic peaks, from the lowest storey up. Each is combined from its own modal values. */
export interface SpectrumAnalysis {
  combination: 'cqc' | 'srss';
  /** The Sa of each mode, g, at its own damping. */
  modalSa: number[];
  /** A ratio. */
  groundStoreyDrift: number;
  /** The largest of any storey, a ratio. */
  maxDrift: number;
  peakDrifts: number[];
  /** m. */
  peakDisplacements: number[];
  /** N; the first is the base shear. */
  storeyShears: number[];
}

/** Der Kiureghian's correlation of two modes under white noise. */
function correlation(a: FrameMode, b: FrameMode): number {
  const r = a.period / b.period;
  const above = 8 * Math.sqrt(a.damping * b.damping) * (a.damping + r * b.damping) * r * Math.sqrt(r);
  const below =
    square(1 - r * r) +
    4 * a.damping * b.damping * r * (1 + r * r) +
    4 * (square(a.damping) + square(b.damping)) * r * r;
  return below === 0 ? 1 : above / below;
}

/** Below this share of the mass, holding the spectrum for the modes beyond its short end is not worth a warning. */
const SLIGHT = 0.02;

function modalAccelerations(
  modes: readonly FrameMode[],
  { periods, sa, damping = DEFAULT_DAMPING }: Omit<SpectrumAnalysisOptions, 'frame'>,
  warnings: Warning[],
): number[] {
  const longest = periods[periods.length - 1];
  if (modes[0].period > longest * (1 + 1e-6))
    throw new NearfaultError(
      'out-of-range',
      `the frame's period of ${rounded(modes[0].period)} s lies beyond the spectrum, which ends at ${longest} s`,
    );
  const held = sum(
    modes.filter(({ period }) => period < periods[0] * (1 - 1e-6)).map((mode) => mode.effectiveMassRatio),
  );
  if (held > SLIGHT)
    warnings.push(
      warning(
        'held-at-limit',
        `modes with ${percent(held)} of the mass are shorter than ${periods[0]} s, where the spectrum starts; its first value is used.`,
      ),
    );
  if (Math.abs(dampingCorrection(modes[0].damping) / dampingCorrection(damping) - 1) > 0.01)
    warnings.push(
      assumption(
        'damping-correction',
        `the spectrum is for ${percent(damping)} damping, and is corrected to each mode's by Eurocode 8's η.`,
      ),
    );
  // A period of 0, the peak ground acceleration, has no logarithm; Sa is linear up to the next.
  const start = periods[0] === 0 ? 1 : 0;
  const [xs, ys] = [periods, sa].map((values) => values.slice(start).map((value) => log(value)));
  return modes.map(
    ({ period, damping: own }) =>
      (period < periods[start] ? interpolate(periods, sa, period) : exp(interpolate(xs, ys, log(period)))) *
      (dampingCorrection(own) / dampingCorrection(damping)),
  );
}

export function combineModes(
  model: FrameModel,
  options: Omit<SpectrumAnalysisOptions, 'frame'>,
): SpectrumAnalysis & { warnings: Warning[] } {
  const { combination = 'cqc' } = options;
  const modes = model.modes.slice(0, options.modes);
  const warnings = [...linearWarnings(model), ...truncationWarnings(modes)];
  const modalSa = modalAccelerations(modes, options, warnings);
  const correlations = modes.map((a) =>
    modes.map((b) => (a === b ? 1 : combination === 'cqc' ? correlation(a, b) : 0)),
  );
  const combined = (byMode: readonly number[][]): number[] =>
    model.heights.map((_, i) => {
      const values = byMode.map((row) => row[i]);
      return Math.sqrt(Math.max(0, dot(values, times(correlations, values))));
    });
  const displacements = modes.map((mode, n) =>
    participation(mode).map((x) => x * spectralDisplacement(modalSa[n], mode.period)),
  );
  const forces = modes.map((mode, n) =>
    times(model.massMatrix, participation(mode)).map((x) => x * modalSa[n] * GRAVITY),
  );
  const peakDrifts = combined(displacements.map((row) => storeyDrifts(row, model.heights)));
  return {
    combination,
    modalSa,
    groundStoreyDrift: peakDrifts[0],
    maxDrift: Math.max(...peakDrifts),
    peakDrifts,
    peakDisplacements: combined(displacements),
    storeyShears: combined(forces.map((row) => row.map((_, i) => sum(row.slice(i))))),
    warnings,
  };
}

export const combinationSchema = z.strictObject({
  combination: z.enum(['cqc', 'srss']).optional(),
  modes: storeyCountSchema.optional(),
});

const optionsSchema = combinationSchema
  .extend({
    frame: frameSchema,
    periods: z.array(z.number().min(0).max(1000)).min(1).max(LIMITS.periods),
    sa: z.array(z.number().positive().max(1000)).max(LIMITS.periods),
    damping: dampingSchema.optional(),
  })
  .check(
    rule(({ periods, sa }): [Path, string] | undefined => {
      if (sa.length !== periods.length)
        return [['sa'], `expected ${periods.length} values, one for each period, found ${sa.length}`];
      const fall = periods.findIndex((period, i) => i > 0 && period <= periods[i - 1]);
      return fall < 0
        ? undefined
        : [['periods', fall], `expected a period above ${periods[fall - 1]}, found ${periods[fall]}`];
    }),
  );

/**
 * A frame's elastic drifts (ratios), displacements (m) and shears (N) under a spectrum of Sa (g), by CQC or SRSS.
 *
 * @remarks
 * CQC uses Der Kiureghian's correlations. The spectrum is interpolated in the logarithms and held below its shortest
 * period. For a mode of other damping it is multiplied by Eurocode 8's η = max(0.55, √(10/(5 + ξ))), with ξ in per
 * cent.
 *
 * @category Core
 * @example
 * ```js
 * import { spectrumAnalysis } from 'nearfault';
 * const frame = { type: 'idealised', storeyCount: 8, stiffnessRatio: 0.5 };
 * console.log(spectrumAnalysis({ frame, periods: [0, 0.15, 0.5, 2], sa: [0.4, 1, 1, 0.25] }).peakDrifts);
 * ```
 */
export function spectrumAnalysis(
  options: SpectrumAnalysisOptions,
): SpectrumAnalysis & { warnings: Warning[] } {
  const { frame, ...rest } = validate(optionsSchema, options);
  const model = buildFrameModel(frame);
  const result = combineModes(model, rest);
  return { ...result, warnings: [...model.warnings, ...result.warnings] };
}
