import * as z from 'zod';
import { percent, rounded } from '../../common/format.js';
import { GRAVITY } from '../../common/units.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { dot } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import { recordSchema, scaleSchema, type Accelerogram } from '../../record/record.js';
import type { ResponseStatus } from '../oscillator/response.js';
import { frameHistory, integrate, integrator, type FrameHistory, type Integration } from './integration.js';
import { memberDamage, overstrainWarnings, type MemberDamage } from './members/damage.js';
import type { HingePlace } from './mesh.js';
import { linearWarnings, buildFrameModel, type FrameModel, type FrameMode } from './model.js';
import { frameSchema, storeyCountSchema, type Frame } from './schema.js';
import { superpose } from './superposition.js';

/** The options of {@link frameResponse}. */
export interface FrameResponseOptions {
  frame: Frame;
  record: Accelerogram;
  /** The factor on the record. Default 1. */
  scale?: number;
  /** By default `modal` for a frame with no yielding hinge and no damper, and `direct` for any other. */
  method?: 'modal' | 'direct';
  /** How many modes to superpose; all by default. It implies the `modal` method. */
  modes?: number;
  /** The longest time step, s. The default gives converged drifts. */
  step?: number;
  /** Whether to return the motion and its energy balance. It implies the `direct` method. */
  history?: boolean;
}

/** Lists run from the lowest storey, or the floor above it, upwards. Peaks are those reached before any collapse. */
export interface FrameResponse extends MemberDamage {
  status: ResponseStatus;
  method: 'modal' | 'direct';
  /** When the frame collapsed or the solver failed, s; null if the run completed. */
  time: number | null;
  /** Of the roof, relative to the ground, m. */
  peakDisplacement: number;
  /** Of the roof at rest, signed, m; null unless the run completed. */
  residualDisplacement: number | null;
  /** A ratio. */
  groundStoreyDrift: number;
  /** The largest of any storey, a ratio. */
  maxDrift: number;
  peakDrifts: number[];
  /** Signed; null unless the run completed. */
  residualDrifts: number[] | null;
  /** m. */
  peakDisplacements: number[];
  /** Absolute, g. */
  peakAccelerations: number[];
  /** Those that can yield, with their largest rotations, rad. Empty in a modal analysis. */
  hinges: (HingePlace & { peakRotation: number })[];
  /** Only if asked for. */
  history?: FrameHistory;
}

export type ResponseRun = Omit<Integration, 'peakOnly'> & Pick<FrameResponseOptions, 'method' | 'modes'>;
type Profiles = Omit<
  FrameResponse,
  'peakDisplacement' | 'residualDisplacement' | 'groundStoreyDrift' | 'maxDrift'
>;

export function truncationWarnings(modes: readonly FrameMode[], count?: number): Warning[] {
  const share = sum(modes.slice(0, count).map(({ effectiveMassRatio }) => effectiveMassRatio));
  return share < 0.9
    ? [
        warning(
          'higher-modes',
          `the modes used carry ${percent(share)} of the mass; 90 % is the usual least.`,
        ),
      ]
    : [];
}

function stepWarnings({ modes: [{ period }] }: FrameModel, step: number): Warning[] {
  const message = `a step of ${step} s is over a 150th of the period of ${rounded(period)} s; drifts may be out by more than 1 %.`;
  return step > period / 150 ? [warning('short-period', message)] : [];
}

function modalProfiles(
  model: FrameModel,
  record: Accelerogram,
  run: ResponseRun,
  warnings: Warning[],
): Profiles {
  warnings.push(...linearWarnings(model), ...truncationWarnings(model.modes, run.modes));
  return {
    status: 'completed',
    method: 'modal',
    time: null,
    ...superpose(model, record, { ...run, count: run.modes }),
    residualDrifts: model.heights.map(() => 0),
    hinges: [],
  };
}

function directProfiles(
  model: FrameModel,
  record: Accelerogram,
  run: ResponseRun,
  warnings: Warning[],
): Profiles {
  const result = integrate(model, record, run);
  const { status, time, storeys, rotations } = result;
  const peakDrifts = storeys.map(({ peakDrift }) => peakDrift);
  if (!model.yields && !model.hasDampers && !model.frame.damping.modes && storeys.length > 2)
    warnings.push(
      assumption(
        'rayleigh-damping',
        'direct integration uses Rayleigh damping in modes 1 and 3, not one ratio in every mode.',
      ),
    );
  if (status === 'not-converged') {
    const message = `${record.name}: the solver failed at ${rounded(time, 4)} s, with a peak drift of ${percent(Math.max(...peakDrifts))}. This is not a collapse.`;
    warnings.push(warning('not-converged', message));
  }
  const damage = memberDamage(model.members?.mesh, result);
  if (status === 'completed') warnings.push(...overstrainWarnings(damage, `under ${record.name},`));
  return {
    status,
    method: 'direct',
    time: status === 'completed' ? null : time,
    peakDrifts,
    peakDisplacements: storeys.map(({ peakDisplacement }) => peakDisplacement),
    peakAccelerations: storeys.map(({ peakAcceleration }) => peakAcceleration / GRAVITY),
    residualDrifts: status === 'completed' ? storeys.map(({ driftAtRest }) => driftAtRest + 0) : null,
    hinges: (model.members?.mesh.places ?? []).map(({ place, index }) => {
      // Spelt out, since spreading is slow enough to show in the time of a small frame.
      const { member, storey, position, end, part, yieldRotation } = place;
      return { member, storey, position, end, part, yieldRotation, peakRotation: rotations[index] };
    }),
    ...damage,
    ...(run.history && { history: frameHistory(result, record.dt) }),
  };
}

export function respondFrame(
  model: FrameModel,
  record: Accelerogram,
  run: ResponseRun,
): FrameResponse & { warnings: Warning[] } {
  const needsSteps = run.history || ((model.yields || model.hasDampers) && run.modes === undefined);
  const method = run.method ?? (needsSteps ? 'direct' : 'modal');
  const warnings = stepWarnings(model, Math.min(run.step ?? 0, record.dt));
  const profiles = (method === 'modal' ? modalProfiles : directProfiles)(model, record, run, warnings);
  const { peakDrifts, peakDisplacements, residualDrifts } = profiles;
  return {
    peakDisplacement: peakDisplacements[peakDisplacements.length - 1],
    residualDisplacement: residualDrifts && dot(residualDrifts, model.heights),
    groundStoreyDrift: peakDrifts[0],
    maxDrift: Math.max(...peakDrifts),
    ...profiles,
    warnings,
  };
}

/** How a run ended, when, and the largest drift of any storey. */
export type PeakDrift = Pick<FrameResponse, 'status' | 'time' | 'maxDrift'>;

/** A frame's peak drift under one record at any scale, with no more work than that needs. */
export function peakDriftUnder(model: FrameModel, record: Accelerogram): (scale: number) => PeakDrift {
  if (!model.yields && !model.hasDampers) return (scale) => respondFrame(model, record, { scale });
  const shake = integrator(model, record, { peakOnly: true });
  return (scale) => {
    const { status, time, storeys } = shake(scale);
    return { status, time, maxDrift: Math.max(...storeys.map(({ peakDrift }) => peakDrift)) };
  };
}

export const responseSettingsSchema = z
  .strictObject({
    method: z.enum(['modal', 'direct']).optional(),
    modes: storeyCountSchema.optional(),
    step: z.number().min(1e-6).max(1).optional(),
    history: z.boolean().optional(),
  })
  .check(
    rule(({ method, modes, history }) => {
      if (history && (method === 'modal' || modes))
        return [['history'], 'expected the direct method, found a modal analysis'];
      return method === 'direct' && modes
        ? [['modes'], 'expected the modal method, found direct']
        : undefined;
    }),
  );

const optionsSchema = responseSettingsSchema.safeExtend({
  frame: frameSchema,
  record: recordSchema,
  scale: scaleSchema.default(1),
});

/**
 * The response of a frame to one record: peak and residual drifts (ratios), floor displacements (m) and accelerations
 * (g), and hinge rotations (rad). Free vibration follows the record until these are settled.
 *
 * @category Core
 * @example
 * ```js
 * import { frameResponse, syntheticPulse } from 'nearfault';
 * const frame = { type: 'idealised', storeyCount: 10, stiffnessRatio: 0.75 };
 * const { peakDrifts } = frameResponse({ frame, record: syntheticPulse({ period: 1.5, amplitude: 0.8 }) });
 * console.log(peakDrifts);
 * ```
 */
export function frameResponse(options: FrameResponseOptions): FrameResponse & { warnings: Warning[] } {
  const { frame, record, ...run } = validate(optionsSchema, options);
  const model = buildFrameModel(frame);
  const response = respondFrame(model, record, run);
  return { ...response, warnings: [...model.warnings, ...response.warnings] };
}
